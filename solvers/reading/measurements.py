"""A gear's accumulated pitch deviations from a table, such as a gear tester's."""

import re
from itertools import accumulate
from pathlib import Path

from ..core import units
from ..core.doubts import doubted, doubts_of
from ..core.errors import InputError
from ..core.parameters import Parameter
from ..core.text import Message, shown
from .tables import Column, column, has_number, read_table
from .workbooks import Rows

_COUNTER = re.compile("tooth|teeth|space|no|nr|number|index|[nizk#№]|зуб|zahn")
_PARTS, _SIDES = ("hub", "sleeve"), ("drive", "driven")
# ISO 1328 tells the single deviation fp from the accumulated Fp by its case alone.
_SINGLE = re.compile(r"(?<![^\W_])f_?[pP][tir]{0,2}(?![^\W\d_])|(?i:single|individual|einzel)")
_ACCUMULATED = re.compile(r"(?<![^\W_])F_?p[kir]{0,2}(?![^\W\d_])|(?i:cumul|total|index|summen|gesamt|накоп)")
_DEVIATION = re.compile(r"(?i)error|deviation|pitch|hub|sleeve|abweichung|teilung|отклонен|погрешн|похибк")
_OTHER = re.compile(
    r"(?i)toler|limit|allow|permi|nominal|run.?out|eccentr|profile|helix|thick|backlash|rough|adjacent|uncertain"
    r"|rundlauf|sprung|допуск|биени|(?<![^\W_])(?:tol|max|min|lead|usl|lsl|tir|fr|fu|rs|ff[aαbβ]?|fh?[aαbβ]|fpb)(?![^\W_])"
    r"|(?-i:[Ff]pT)"
)
_SUMMARY = re.compile(
    r"(?i)\W*(?:max|min|mean|av[eg]|range|sum|total|st(?:d|\.? ?dev|andard)|sigma|tol|limit|spread|median|result"
    r"|f_?[pru]|mittel|макс|мин|сред|размах|допуск|итог)"
)


def read_measurements(path: Path, parameter: Parameter) -> tuple[float, ...]:
    """One value a row, in the parameter's unit. The header or the cells must give the file's unit.

    A column that counts the rows is checked and left out, as are rows of statistics. Of several other columns,
    the one is taken whose name has the parameter's part and side ("hub", "driven"). Single deviations are added up.
    """

    def measures(each: Column) -> bool:
        return _fits(each.unit or _suffix(each), parameter)

    table = read_table(path, lambda columns: any(map(measures, columns)), measures)
    rows = list(table.rows)
    title: tuple[str, ...] = ()
    while rows and not table.columns and not has_number(rows[0][1]):
        title = rows.pop(0)[1]  # titles, and a header without units
    if not rows:
        raise InputError(f"{path} has no measurements. Give one a row, under a header such as 'Fp [µm]'.")
    if columns := table.columns:
        offered = [index for index, each in enumerate(columns) if measures(each)]
    else:
        columns = _unheaded(path, rows, title)
        offered = [len(columns) - 1]
    index = _own_column(path, {index: columns[index] for index in offered}, parameter)
    rows = _teeth(path, rows, columns, offered)
    chosen = columns[index]
    if not chosen.unit and measures(chosen):
        chosen = Column(chosen.name, _suffix(chosen), chosen.heading)
    values: list[float] = []
    for number, cells in rows:
        cell = chosen.quantity(cells[index]) if index < len(cells) else ""
        if any(cells[len(columns) :]):
            raise InputError(
                f"{path}, row {number}: more cells than headings. Quote a decimal comma, or use semicolons."
            )
        if units.is_bare(cell):
            raise InputError(
                f"{path}, row {number}: {cell} could be µm or mm. Put the unit in the header: 'Fp [µm]'.",
                parameter.name,
            )
        try:
            values += parameter.read([cell], table.decimal)
        except InputError as error:
            raise InputError(f"{path}, row {number}: " + error.message, parameter.name) from None
    doubts = doubts_of(*values)
    lead = f"For {parameter.name}, the column {chosen.heading!r} of {path.name} is read as"
    if _is_single(chosen):
        values = _added_up(path, values, chosen, parameter)
        doubts += (f"{lead} single pitch deviations, and added up. If they are accumulated, head it Fp.",)
    elif not _is_deviation(chosen) and re.search(r"[^\W\d_]", chosen.name) and not units.is_unit(chosen.name):
        doubts += (f"{lead} accumulated pitch deviations. If that is right, head it Fp.",)
    found: tuple[float, ...] = parameter.read(doubted(tuple(values), *doubts))
    return found


def _suffix(each: Column) -> str:
    return each.name.rpartition("_")[2]


def _fits(unit: str, parameter: Parameter) -> bool:
    try:
        units.convert(1.0, unit, parameter.unit)
    except ValueError:
        return False
    return unit.lower() != "m"  # in a tester's title, m is the module


def _is_single(each: Column) -> bool:
    return bool(_SINGLE.search(each.heading)) and not _ACCUMULATED.search(each.heading)


def _is_deviation(each: Column) -> bool:
    return bool(_ACCUMULATED.search(each.heading) or _DEVIATION.search(each.heading))


def _unheaded(path: Path, rows: Rows, title: tuple[str, ...]) -> tuple[Column, ...]:
    """The columns of a file whose units stand in its cells."""
    width = max(index for _, cells in rows for index, cell in enumerate(cells) if cell) + 1
    if width > 2:
        raise InputError(f"{path} has {width} columns and no header with a unit. Add one: 'tooth, Fp [µm]'.")
    heading = title[width - 1] if len(title) >= width else ""
    return (Column("no", ""),) * (width - 1) + (Column(column(heading).name, "", heading),)


def _own_column(path: Path, columns: dict[int, Column], parameter: Parameter) -> int:
    own = parameter.name.split("_")[0]
    side = "driven" if parameter.name.endswith("driven") else "drive"
    foreign = {*_PARTS, *_SIDES} - {own, side}
    words = {index: set(re.findall(r"[^\W\d_]+", each.name)) for index, each in columns.items()}
    left = [i for i, each in columns.items() if not words[i] & foreign and not _OTHER.search(each.heading)]
    if not left:
        raise InputError(
            f"{path} has no column for {parameter.name}, only {', '.join(each.heading for each in columns.values())}. "
            f"Give the accumulated deviations of the {side} {own}, under a header such as 'Fp [µm]'.",
            parameter.name,
        )
    for word in (own, side):
        left = [index for index in left if word in words[index]] or left
    left = [index for index in left if _ACCUMULATED.search(columns[index].heading)] or left
    left = [index for index in left if not _is_single(columns[index])] or left
    if len(left) > 1:
        listed = ", ".join(columns[index].heading for index in left)
        raise InputError(
            f"{path} has several columns of measurements: {listed}. Name one alone '{side} {own}'."
        )
    return left[0]


def _teeth(path: Path, rows: Rows, columns: tuple[Column, ...], measured: list[int]) -> Rows:
    """Without the rows of statistics. A missing or sorted row would put every later value on the wrong tooth."""

    def counted(cells: tuple[str, ...], index: int) -> str:
        return re.sub(r"[.,]0+$", "", cells[index]) if index < len(cells) else ""

    others = [index for index in range(len(columns)) if index not in measured]
    counters = [i for i in others if _COUNTER.fullmatch(columns[i].name.split("_")[0].rstrip("."))]
    if not counters and 0 in others and [counted(cells, 0) for _, cells in rows[:3]] == ["1", "2", "3"]:
        counters = [0]

    def is_summary(cells: tuple[str, ...]) -> bool:
        numbered = any(counted(cells, index).isdecimal() for index in counters)
        labels = cells if counters else cells[: max(measured[0], 1)]
        return not numbered and any(map(_SUMMARY.match, labels))

    rows = [row for row in rows if not is_summary(row[1])]
    if not rows:
        raise InputError(f"{path} has statistics, but no measurements. Give a row for each tooth.")
    for index in counters:
        first = 0 if counted(rows[0][1], index) == "0" else 1
        for expected, (number, cells) in enumerate(rows, first):
            text = counted(cells, index)
            if text.lstrip("0") != str(expected).lstrip("0") or not text:
                raise InputError(
                    f"{path}, row {number}: number {text!r} stands where {expected} should. Give every row, in order."
                )
    return rows


def _added_up(path: Path, singles: list[float], chosen: Column, parameter: Parameter) -> list[float]:
    sums = [round(each, 12) for each in accumulate(singles)]
    # The pitches of a gear close its circle. We allow half the sums' range for the tester's drift.
    if abs(sums[-1]) > (max(0, *sums) - min(0, *sums)) / 2:
        problem = Message(
            "{}: {} means single pitch deviations, which add up to 0 round a gear, but these add up to {}. "
            "Give the accumulated ones, under the header Fp."
        ).of(path, repr(chosen.heading), shown(sums[-1], parameter.unit))
        raise InputError(problem, parameter.name)
    return sums
