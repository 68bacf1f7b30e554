"""Where a command's result goes: standard output, or a file that is written whole or not at all."""

import argparse
import csv
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TextIO

from ..core.errors import InputError
from ..core.text import exact
from ..reading import workbooks
from ..reading.files import replacing
from .measured import file_named

_OTHER_FORMATS = (".xls", ".xlsm", ".xlsb", ".ods", ".pdf", ".doc", ".docx")


def _inputs(arguments: argparse.Namespace) -> list[Path]:
    named = [getattr(arguments, "file", None), *map(file_named, arguments.given.values())]
    return [path for path in named if path]


def is_workbook(arguments: argparse.Namespace) -> bool:
    return arguments.output is not None and arguments.output.suffix.lower() == ".xlsx"


@contextmanager
def text(arguments: argparse.Namespace) -> Iterator[TextIO]:
    if arguments.output is None:
        yield sys.stdout
        return
    if is_workbook(arguments) or arguments.output.suffix.lower() in _OTHER_FORMATS:
        raise InputError(
            f"This output is text, which {arguments.output.name} would not be. Give another ending. "
            "Tables of designs, sweeps and bills can be written as .xlsx."
        )
    with (
        replacing(arguments.output, *_inputs(arguments)) as scratch,
        scratch.open("w", encoding="utf-8", newline="") as out,
    ):
        yield out


def as_text_cell(text: str) -> str:
    """Text that a spreadsheet will not run as a formula."""
    return "'" + text if text.lstrip()[:1] in ("=", "+", "-", "@") else text


def csv_rows(out: TextIO, headings: Sequence[str]) -> Callable[[Iterable[Any]], None]:
    """Writes the headings, and gives a function that adds a row."""
    writer = csv.writer(out, lineterminator="\n")
    writer.writerow(headings)
    return lambda cells: writer.writerow(as_text_cell(c) if isinstance(c, str) else exact(c) for c in cells)


@contextmanager
def table(
    arguments: argparse.Namespace, headings: Sequence[str]
) -> Iterator[Callable[[Iterable[Any]], None]]:
    """CSV or, by the output's name, a workbook."""
    if is_workbook(arguments):
        with (
            replacing(arguments.output, *_inputs(arguments)) as scratch,
            workbooks.writing(scratch, arguments.output, headings) as add,
        ):
            yield add
    else:
        with text(arguments) as out:
            yield csv_rows(out, headings)
