"""Output that survives any terminal."""

import codecs
import io
import sys
import time
import unicodedata
from collections.abc import Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")

_PLAIN = {"−": "-", "≥": ">=", "≤": "<=", "·": "*", "×": "x", "°": " deg", "²": "^2", "³": "^3", "µ": "u"}
_PLAIN |= {"√": "sqrt", "“": '"', "”": '"', "…": "...", "–": "-", "±": "+/-"}


def _spell(error: UnicodeError) -> tuple[str, int]:
    """κ becomes kappa."""
    assert isinstance(error, UnicodeEncodeError)
    spelt = ""
    for character in error.object[error.start : error.end]:
        name = unicodedata.name(character, "")
        greek = name.split()[-1].lower() if name.startswith("GREEK") else ""
        spelt += _PLAIN.get(character) or greek or character.encode("ascii", "backslashreplace").decode()
    return spelt, error.end


def prepare() -> None:
    """Spell out what the console's code page lacks."""
    codecs.register_error("couplings.spell", _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="couplings.spell")


def progress(items: Iterable[T], length: int) -> Iterator[T]:
    """Counts the items on standard error, where that is a terminal."""
    shown, due = False, time.monotonic() + 0.2
    for done, item in enumerate(items, 1):
        yield item
        if time.monotonic() > due and sys.stderr.isatty():
            print(f"{done} of {length} ({done / length:.0%})", end="\r", file=sys.stderr, flush=True)
            shown, due = True, time.monotonic() + 0.2
    if shown:
        print(" " * 40, end="\r", file=sys.stderr)
