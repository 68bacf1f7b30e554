"""Tables as spreadsheets and testers save it: any separator, decimal commas, titles, units in the header."""

import csv
import io
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from ..core.errors import InputError
from ..core.units import is_unit, unmistakable, with_unit
from . import workbooks
from .files import read_text
from .workbooks import Numeral, Rows

SUFFIXES = (".csv", ".tsv", ".txt", *workbooks.SUFFIXES)
NUMBER = re.compile(r"[+\-−–±Øø⌀M]?\s*(?:[.,]?\d|[¼-¾⅐-⅞])")  # how one starts
_PIECES = ("pc", "pcs", "pieces", "ea", "qty", "no", "stk", "шт", "#")  # what stands for no unit
_UNITS_LABEL = re.compile(r"(?i)\W*(?:units?|uom|einheit(?:en)?|unités?|ед\.?(?: ?изм\.?)?)\W*")
_UNITS_IN_TITLE = re.compile(r"(?i:\bin |\bunits?:? |[\[(])\s*([^\s,;:()\[\]]+)")
_RULE = re.compile(r"[-–=_\[\]()]*|```\w*")  # a row that says nothing
_HEADING = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\)|,\s*(.+))\s*")


@dataclass(frozen=True)
class Column:
    name: str  # lower case, with underscores
    unit: str  # as the header gives it, or ""
    heading: str = field(default="", repr=False, compare=False)  # as written

    def quantity(self, cell: str) -> str:
        """A cell's text, with the header's unit where it has none of its own."""
        return with_unit(unmistakable(float(cell)) if isinstance(cell, Numeral) else cell, self.unit)


@dataclass(frozen=True)
class Table:
    columns: tuple[Column, ...]  # empty where the file has no header
    rows: tuple[tuple[int, tuple[str, ...]], ...]  # each with its row number in the file, from 1
    decimal: str  # as `units.parse` takes it
    doubts: tuple[str, ...] = ()  # that concern every row


def column(heading: str) -> Column:
    """
    >>> column("Mounting Angle [deg]")
    Column(name='mounting_angle', unit='deg')
    """
    match = _HEADING.fullmatch(heading)
    name, unit = (match[1], match[2] or match[3] or match[4] or "") if match else (heading, "")
    name = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", "_", name.strip())
    return Column(re.sub(r"[\s_-]+", "_", name).lower(), _unit(unit), heading)


def has_number(cells: tuple[str, ...]) -> bool:
    return any(map(NUMBER.match, cells))


def _unit(text: str) -> str:
    unit = text.strip("[]() -–")
    return "" if unit.lower().rstrip(".") in _PIECES else unit


def read_table(
    path: Path,
    is_header: Callable[[tuple[Column, ...]], bool],
    holds_numbers: Callable[[Column], bool] = lambda column: True,
) -> Table:
    """The table under the header: the last row before the numbers that `is_header` accepts, as a title may
    look like one too. Without one, all rows and no columns. Only a column that `holds_numbers` needs a unit, and
    shows the decimal mark.
    """
    doubts: list[str] = []
    if path.suffix.lower() in workbooks.SUFFIXES:
        rows, separator = _sheet(path, is_header, doubts), ""
    else:
        rows, separator = _text_rows(path)
    rows = [row for row in rows if not _RULE.fullmatch("".join(row[1]))]
    columns, start = _header(path, rows, is_header)
    if columns:
        heading = [rows[start - 1][1]]
        numeric = [index for index, each in enumerate(columns) if holds_numbers(each)]
        for index, (number, cells) in enumerate(rows[: start + 1]):
            near = index in (start - 2, start)
            if index == start - 1:
                continue
            if near and (_is_units(cells) or _meant_as_units(cells, numeric, below=index == start)):
                columns = _with_units(f"{path}, row {number}", columns, cells)
                heading.append(cells)
            elif (index < start or not has_number(cells)) and (
                unit := _unit_in_title(cells, columns, numeric, near)
            ):
                doubts.append(
                    f"Row {number} of {path.name} is not read as units, though {unit!r} may be one. "
                    "A unit counts in a column's heading, as in 'torque [kN·m]'."
                )
        rows = [(number, cells) for number, cells in rows[start:] if cells not in heading]
        for number, cells in rows:
            if not has_number(cells) and (_is_units(cells) or is_header(tuple(map(column, cells)))):
                raise InputError(f"{path}, row {number}: a second header. Give each table a file of its own.")
    # A row with numbers is no comment: it may be the design "#2 mill".
    rows = [row for row in rows if not row[1][0].startswith("#") or has_number(row[1][1:])]
    telling = {index for index, each in enumerate(columns) if holds_numbers(each)}
    numbers = {c for _, cells in rows for index, c in enumerate(cells) if index in telling or not columns}
    return Table(columns, tuple(rows), _decimal(numbers, separator) if separator else "", tuple(doubts))


def _text_rows(path: Path) -> tuple[Rows, str]:
    text = read_text(path)
    stated = re.match(r"\s*\"?sep=(.)\"?\n", text, re.IGNORECASE)
    separator = stated[1] if stated else _separator(text)
    try:
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        rows = [(number, tuple(cell.strip() for cell in row)) for number, row in enumerate(reader, 1)]
    except csv.Error as error:
        raise InputError(f"{path} is not a table: {error}.") from None
    rows = [(number, cells) for number, cells in rows[bool(stated) :] if any(cells)]
    for number, cells in rows:
        if any("\n" in cell and cell.count(separator) >= max(len(cells) - 1, 1) for cell in cells):
            raise InputError(
                f"{path}, row {number}: a quotation mark is left open, and swallows the next row."
            )
    return rows, separator


def _sheet(path: Path, is_header: Callable[[tuple[Column, ...]], bool], doubts: list[str]) -> Rows:
    sheets = workbooks.read_sheets(path)
    tables = [name for name, rows in sheets.items() if _header(path, rows, is_header)[0]] or list(sheets)
    if tables[1:]:
        doubts.append(
            f"Of {path.name}, only the sheet {tables[0]!r} is read, and not {', '.join(tables[1:])}."
        )
    return sheets[tables[0]] if tables else []


def _header(
    path: Path, rows: Rows, is_header: Callable[[tuple[Column, ...]], bool]
) -> tuple[tuple[Column, ...], int]:
    """The columns, and the index of the row that follows their names."""
    columns: tuple[Column, ...] = ()
    start, above = 0, columns
    for index, (_, cells) in enumerate(rows[:50]):
        found = () if has_number(cells) else tuple(map(column, cells))
        if not found and columns:
            break
        if found and is_header(found):
            # A row of units may pass for a header, and would hide the names above it.
            only_units = all(is_unit(unit) for unit in map(_unit, cells[1:] or cells) if unit)
            if only_units and _is_units(cells) and len(above) >= len(cells) and above[len(cells) - 1].name:
                columns, start = _with_units(str(path), above, cells), index
            else:
                columns, start = found, index + 1
        above = found
    return columns, start


def _meant_as_units(cells: tuple[str, ...], numeric: list[int], below: bool) -> bool:
    """Next to the header, a row of units that we do not know. Skipped, it would leave its numbers in ours."""
    texts = [cells[index] for index in numeric if index < len(cells) and _unit(cells[index])]
    if not texts or any(NUMBER.match(cell) and not is_unit(cell) for cell in cells):
        return False
    if _UNITS_LABEL.fullmatch(cells[0]) or all(re.fullmatch(r"[\[(].*[\])]", text) for text in texts):
        return True
    short = all(len(text) <= 12 and text.lower() != "auto" for text in texts)
    if below:
        # With a family or a name it is a design, and is reported as one.
        return short and not cells[0].startswith("#") and len(texts) == len([c for c in cells if _unit(c)])
    return short and not cells[0] and not any(" " in text for text in texts)


def _unit_in_title(
    cells: tuple[str, ...], columns: tuple[Column, ...], numeric: list[int], near: bool
) -> str:
    """What a skipped row may say of the columns that have no unit."""
    bare = [index for index in numeric if not columns[index].unit]
    over = [_unit(cells[index]) for index in bare if index < len(cells)]
    said = [word for cell in cells for word in _UNITS_IN_TITLE.findall(cell)] if bare else []
    likely = [text for text in over if near and text != "auto" and re.fullmatch(r"[a-zµ][^\s\d]{1,7}", text)]
    return next((text for text in over + said if text and is_unit(text)), "".join(likely[:1]))


def _is_units(cells: tuple[str, ...]) -> bool:
    """Some cell is a unit, and none is a number. The first may be the row's own label."""
    units = [unit for unit in map(_unit, cells) if unit]
    numbers = [unit for unit in units if NUMBER.match(unit) and not is_unit(unit)]
    return not numbers and sum(map(is_unit, units)) >= max(1, (len(units) - 1) / 2)


def _with_units(where: str, columns: tuple[Column, ...], cells: tuple[str, ...]) -> tuple[Column, ...]:
    units = [*map(_unit, cells), *[""] * len(columns)]
    for each, unit in zip(columns, units, strict=False):
        if unit and each.unit and unit != each.unit:
            raise InputError(f"{where} gives {each.name} two units, {each.unit} and {unit}. Remove one.")
    pairs = zip(columns, units, strict=False)
    return tuple(Column(each.name, unit or each.unit, each.heading) for each, unit in pairs)


def _separator(text: str) -> str:
    """A tab, semicolon or bar where most lines have one, since commas may then be decimal marks."""
    lines = [re.sub(r'"[^"]*"', "", line) for line in text.split("\n", 200)[:200] if line.strip()]
    having = {mark: sum(mark in line for line in lines) for mark in "\t;|,"}
    best = max("\t;|", key=having.__getitem__)
    return best if having[best] and having[best] >= having[","] / 2 else ","


def _decimal(cells: set[str], separator: str) -> str:
    """The mark with which alone some number can be read, where none can be read only with the other.

    Semicolons come from where a point may part thousands. There the point needs proof, and still stays in doubt.
    """

    def proven(mark: str) -> bool:
        pattern = re.compile(
            rf"[+\-−]?(?:(?:0|\d{{4,}})[{mark}]\d|\d+[{mark}](?:\d{{1,2}}|\d{{4,}})(?![\d.,]))"
        )
        return any(map(pattern.match, cells))

    comma, point = proven(","), proven(".")
    if comma != point:
        return "," if comma else "" if separator == ";" else "."
    return "?" if separator == ";" else ""
