"""Finds the bill's own cells in a Spreadsheet that the user has rearranged, and writes only those."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

Cell = int | float | str
Table = Sequence[Sequence[Cell]]  # headings, a row for each part, and the total

ITEM, PART, COUNT, SIZE = 0, 1, 2, 4
UNUSED = "No longer part of the coupling"
_VERDICT = re.compile(r"PASS|WARN|FAIL|INVALID: this list .*|None: its coupling .*")


def content(cell: Cell) -> str:
    if isinstance(cell, float):
        return f"={cell:.10f} kg"  # as a plain number, a washer's would show as 0.00
    # The apostrophe keeps text from being read as a number, a quantity or a formula.
    return f"'{cell}" if cell and isinstance(cell, str) else str(cell)


def _address(row: int, column: int) -> str:
    """Rows count from 1, and columns from 0."""
    return f"{chr(64 + column // 26) if column > 25 else ''}{chr(65 + column % 26)}{row}"


class Cells:
    """`written` is the table as it was last written. Moved rows and renamed columns are recognised by it."""

    def __init__(self, sheet: Any, headings: Sequence[str], written: list[list[str]] | None) -> None:
        self.sheet, self.headings = sheet, headings
        self._read()
        self.top, self.columns = self._find_headings()
        self.rows: dict[str, int] = {}  # by what the column Part says
        written = self._as_first_released() if written is None else written
        self._find_rows(written)
        self._find_renamed_columns(written)

    def _read(self) -> None:
        self.text: dict[tuple[int, int], str] = {}
        for letters, row in re.findall(r'<Cell address="([A-Z]+)(\d+)"', self.sheet.cells.Content):
            column = ord(letters[-1]) - 65 + (26 * (ord(letters[0]) - 64) if len(letters) > 1 else 0)
            if text := self.sheet.getContents(letters + row).removeprefix("'"):
                self.text[int(row), column] = text
        self.text = dict(sorted(self.text.items()))

    def _find_headings(self) -> tuple[int, dict[int, int]]:
        rows = Counter(row for (row, _), text in self.text.items() if text in self.headings)
        top = rows.most_common(1)[0][0] if rows else 0
        columns: dict[int, int] = {}
        for (row, column), text in self.text.items():
            if row == top and text in self.headings:
                columns.setdefault(self.headings.index(text), column)
        return top, columns

    def _as_first_released(self) -> list[list[str]]:
        """The first release did not store what it wrote. Its rows have an item number, down to the total."""
        written = []
        for row in sorted({row for row, _ in self.text if row > self.top}):
            cells = self._row(row)
            if cells[ITEM].isdigit() or cells[PART] == "Total":
                written.append(cells)
            if cells[PART] == "Total":
                break
        return written

    def _row(self, row: int) -> list[str]:
        return [self.text.get((row, self.columns.get(index, -1)), "") for index in range(len(self.headings))]

    def _find_rows(self, written: list[list[str]]) -> None:
        """Each is the row that holds most of what was written there, so a cell may have been typed over."""
        held: dict[int, set[str]] = {}
        for (row, _), text in self.text.items():
            if row > self.top:
                held.setdefault(row, set()).add(text)
        matches = [
            (len(texts & set(cells)) + (len(cells) if cells[PART] in texts else 0), -row, cells[PART])
            for cells in written
            for row, texts in held.items()
            if cells[PART] in texts or 2 * len(texts & set(cells)) > len(set(cells) - {""})
        ]
        for _, row, title in sorted(matches, reverse=True):
            if title not in self.rows and -row not in self.rows.values():
                self.rows[title] = -row

    def _find_renamed_columns(self, written: list[list[str]]) -> None:
        found = [(self.rows[cells[PART]], cells) for cells in written if cells[PART] in self.rows]
        for index in range(len(self.headings)):
            votes = Counter(
                column
                for row, cells in found
                for (at, column), text in self.text.items()
                if at == row and text == cells[index] and column not in self.columns.values()
            )
            if index not in self.columns and votes and 3 * max(votes.values()) > 2 * len(found):
                self.columns[index] = votes.most_common(1)[0][0]

    def _set(self, row: int, column: int, cell: Cell) -> None:
        self.sheet.set(_address(row, column), content(cell))

    def _shift(self, row: int, by: int) -> None:
        """Inserts or removes one whole row, so that the user's cells and formulas move with ours."""
        (self.sheet.insertRows if by > 0 else self.sheet.removeRows)(str(row), 1)
        self.rows = {title: at + by if at >= row else at for title, at in self.rows.items()}
        if self.top >= row:
            self.top += by
        self._read()

    def start_if_missing(self) -> None:
        """Below all that is there, where the sheet is new or the user has cleared the table."""
        if self.rows or self.top:
            return
        self.top = max((row + 1 for row, _ in self.text), default=0) + 3
        self.columns = {index: index for index in range(len(self.headings))}
        for row, label in ((self.top - 2, "Name"), (self.top - 1, "Verdict")):
            self._set(row, 0, label)
        for column, heading in enumerate(self.headings):
            self._set(self.top, column, heading)
        self.sheet.setStyle(f"A{self.top}:{_address(self.top, len(self.headings) - 1)}", "bold")
        self._read()

    def write_verdict(self, verdict: str) -> None:
        above = self.top or min(self.rows.values(), default=1)
        named = {row for (row, _), text in self.text.items() if text == "Name"}
        places = [at for at, text in self.text.items() if at[0] not in named and _VERDICT.fullmatch(text)]
        ours = [at for at in places if at[0] not in self.rows.values()]
        place = self._beside("Verdict", ours) or next(iter(ours), None)
        if place is None:
            self._shift(above, 1)
            self._set(above, 0, "Verdict")
            place = above, 1
        self._set(*place, verdict)

    def write_name(self, name: str, before: str) -> None:
        places = [at for at, text in self.text.items() if text == before and at[0] < self.top]
        if place := self._beside("Name", places) or next(iter(places), None):
            self._set(*place, name)

    def _beside(self, label: str, known: list[tuple[int, int]]) -> tuple[int, int] | None:
        for (row, column), text in self.text.items():
            if text == label and row != self.top and row not in self.rows.values():
                return next((at for at in known if at[0] == row), (row, column + 1))
        return None

    def write_parts(self, lines: Table) -> list[list[str]]:
        """Returns what to pass as `written` next time."""
        wanted = {str(line[PART]): line for line in lines}
        for title in [title for title in self.rows if title not in wanted]:
            row = self.rows[title]
            if any(at == row and column not in self.columns.values() for at, column in self.text):
                kept: dict[int, Cell] = {PART: title, COUNT: 0, SIZE: UNUSED}  # for the user's cells
                self._write_row(row, [kept.get(index, "") for index in range(len(self.headings))])
            else:
                del self.rows[title]
                self._shift(row, -1)
        last = self.top or min(self.rows.values()) - 1
        for title, line in wanted.items():
            if title not in self.rows:
                if any(row > last for row, _ in self.text):
                    self._shift(last + 1, 1)
                self.rows[title] = last + 1
            last = self.rows[title]
            self._write_row(last, line)
        self._read()
        rows = {title: self._row(row) for title, row in self.rows.items()}
        return [[*cells[:PART], title, *cells[PART + 1 :]] for title, cells in rows.items()]

    def _write_row(self, row: int, line: Sequence[Cell]) -> None:
        for index, column in self.columns.items():
            self._set(row, column, line[index])
