"""Excel workbooks, in and out, through openpyxl where it is installed."""

import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ..core import units
from ..core.errors import InputError
from ..core.text import exact

SUFFIXES = (".xlsx", ".xlsm")
MOST_UNPACKED = 40_000_000  # bytes. openpyxl needs some fifteen times as much memory
Rows = list[tuple[int, tuple[str, ...]]]


class Numeral(str):
    """A cell that held a number and no text, so that its point is beyond doubt."""


def _openpyxl(path: Path) -> Any:
    try:
        import openpyxl
    except ImportError:
        raise InputError(
            f"{path.name} needs openpyxl. Install it with pip install openpyxl, or use CSV."
        ) from None
    return openpyxl


def read_sheets(path: Path) -> dict[str, Rows]:
    """The rows of each visible sheet that has any, as text. The sheet that was open at saving comes first."""
    written = _load(path, values=False)
    sheets = [sheet for sheet in written.worksheets if sheet.sheet_state == "visible"]
    sheets.sort(key=lambda sheet: sheet is not written.active)
    calculated, found = None, {}
    for sheet in sheets:
        # iter_rows would make every empty cell up to a stray one in the sheet's far corner.
        cells = {place: cell for place, cell in sheet._cells.items() if cell.value is not None}
        texts: dict[int, dict[int, str]] = {}
        for (row, column), cell in cells.items():
            if cell.data_type == "f":
                calculated = calculated or _load(path, values=True)
                cell = calculated[sheet.title].cell(row, column)
            # An empty cell would mean the default. This text is refused wherever a value is needed.
            unknown = cell.value is None and cell.data_type == "n"
            text = "(a formula never calculated: save in Excel)" if unknown else _text(cell)
            if text:
                texts.setdefault(row, {})[column] = text
        for merged in sheet.merged_cells.ranges:
            _spread(texts, merged)
        if texts:
            first = min(map(min, texts.values()))
            found[sheet.title] = [
                (row, tuple(line.get(column, "") for column in range(first, max(line) + 1)))
                for row, line in sorted(texts.items())
            ]
    return found


def _spread(texts: dict[int, dict[int, str]], merged: Any) -> None:
    """A merged cell holds for each design that it spans and, if it is a number, for each column."""

    def is_number(text: str) -> bool:
        return bool(re.match(r"[-+]?\.?\d", text)) and not units.is_unit(text)

    text = texts.get(merged.min_row, {}).get(merged.min_col, "")
    columns = range(merged.min_col, (merged.max_col if isinstance(text, Numeral) else merged.min_col) + 1)
    for row in range(merged.min_row, min(merged.max_row, max(texts)) + 1) if text else ():
        if any(map(is_number, texts.get(row, {}).values())):
            texts[row] |= dict.fromkeys(columns, text)


def _load(path: Path, values: bool) -> Any:
    openpyxl = _openpyxl(path)
    try:
        with zipfile.ZipFile(path) as archive:
            unpacked = sum(each.file_size for each in archive.infolist() if each.filename.endswith(".xml"))
        if unpacked <= MOST_UNPACKED:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # of styles and extensions that it drops
                return openpyxl.load_workbook(path, data_only=values, keep_links=False)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror or error}.") from None
    except Exception:  # a damaged file raises many unrelated kinds
        raise InputError(
            f"{path} is not an Excel workbook, or has a password. Save it as xlsx or CSV."
        ) from None
    raise InputError(f"{path} unpacks to more than {MOST_UNPACKED // 10**6} MB. Save it as CSV.")


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else f"the date {value}" if cell.is_date else str(value).strip()
    # A format may show a unit that the number itself lacks.
    shown = cell.number_format.split(";")[0]
    unit = "".join(quoted or escaped for quoted, escaped in re.findall(r'"([^"]*)"|\\(.)', shown)).strip()
    if "%" in re.sub(r'"[^"]*"|\\.', "", shown):
        value, unit = value * 100, "%"
    value = float(f"{value:.15g}")
    return f"{units.unmistakable(value)} {unit}" if unit and units.is_unit(unit) else Numeral(exact(value))


@contextmanager
def writing(path: Path, name: Path, headings: Sequence[str]) -> Iterator[Callable[[Iterable[Any]], None]]:
    """Gives a function that adds a row. The rows go to disk as they come. `name` is the file as the user knows it."""
    book = _openpyxl(name).Workbook(write_only=True)
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    sheet = book.create_sheet("Couplings")
    sheet.freeze_panes = "A2"
    for index, heading in enumerate(headings, 1):
        sheet.column_dimensions[get_column_letter(index)].width = max(12, len(heading) + 3)

    def cell(value: Any, bold: bool = False) -> Any:
        if not isinstance(value, str) or not value:
            return None if isinstance(value, str) else value
        made = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub("", value))
        made.data_type = "s"  # never a formula
        if bold:
            made.font = Font(bold=True)
        return made

    sheet.append([cell(heading, bold=True) for heading in headings])
    try:
        yield lambda row: sheet.append([cell(value) for value in row])
    except BaseException:
        sheet.close()
        raise
    book.save(path)
