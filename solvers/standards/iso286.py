"""Limits and fits to ISO 286. The tables, in µm, are second-hand, from transcriptions that agree."""

import bisect
import re
from functools import lru_cache
from typing import NamedTuple

from ..core.errors import InputError
from ..core.quantities import UM_PER_MM
from ..core.text import Message
from .tables import rows

_GRADES, _DEVIATIONS = rows("tolerance_grades"), rows("deviations")
_CLASS = re.compile(r"(js|JS|[a-zA-Z])(\d{1,2})")
_BELOW = "cdefgh"  # the shafts whose upper deviation is tabled; of the others, the lower one is


def _cell(table: list[dict[str, str]], size: float, column: str) -> float:
    index = bisect.bisect_left(table, size, key=lambda row: float(row["up_to"]))
    return float(table[index][column])


@lru_cache(maxsize=1024)
def deviations(size: float, grade: str) -> tuple[float, float]:
    """The lower and the upper deviation in mm, of a hole such as "H7" or a shaft such as "k6".

    Raises ValueError for a class that the tables do not have at this size.

    >>> deviations(60, "H7"), deviations(60, "k6"), deviations(18, "P9")
    ((0.0, 0.03), (0.002, 0.021), (-0.061, -0.018))
    """
    try:
        (letter, number), *_ = [match.groups() for match in [_CLASS.fullmatch(grade)] if match and size > 0]
        width = _cell(_GRADES, size, number)
        if letter.lower() == "js":
            lower = -width / 2
        elif letter.islower():
            lower = _shaft(size, letter, int(number), width)
        else:
            lower = _hole(size, letter.lower(), int(number), width)
    except (LookupError, ValueError):
        raise InputError(Message("ISO 286 is not tabled here for {} at {:mm.6}.").of(grade, size)) from None
    return lower / UM_PER_MM + 0.0, (lower + width) / UM_PER_MM + 0.0


def _shaft(size: float, letter: str, number: int, width: float) -> float:
    if letter == "j":
        return _cell(_DEVIATIONS, size, "j6" if number == 5 else f"j{number}")
    if letter == "k" and number > 7:
        return 0.0
    return _cell(_DEVIATIONS, size, letter) - width * (letter in _BELOW)


def _hole(size: float, letter: str, number: int, width: float) -> float:
    if letter == "j":
        return _cell(_DEVIATIONS, size, f"J{number}") - width
    mirrored = -_cell(_DEVIATIONS, size, letter)
    if letter in _BELOW:
        return mirrored
    if (letter, number) == ("m", 6) and 250 < size <= 315:  # the standard's one exception
        return -9 - width
    if not 3 < size <= 500:
        return mirrored - width
    if number <= (8 if letter in "kmn" else 7):  # so that P7/h6 is as tight as H7/p6
        return mirrored - _cell(_GRADES, size, str(number - 1))
    return (0.0 if letter in "kn" else mirrored) - width


class Fit(NamedTuple):
    """A bore on a shaft of the same nominal size. Interferences are in mm, and negative for a clearance."""

    hole: str
    shaft: str
    least: float
    greatest: float

    @property
    def name(self) -> str:
        return f"{self.hole}/{self.shaft}"


@lru_cache(maxsize=1024)
def fit(size: float, name: str) -> Fit:
    """
    >>> fit(60, "H7/k6")
    Fit(hole='H7', shaft='k6', least=-0.028, greatest=0.021)
    """
    hole, shaft = name.split("/")
    (narrowest, widest), (thinnest, thickest) = deviations(size, hole), deviations(size, shaft)
    return Fit(hole, shaft, round(thinnest - widest, 6), round(thickest - narrowest, 6))


def runout(diameter: float, grade: int = 7) -> float:
    """To the datum: the width of this ISO 286 grade, which ordinary turning in one setting holds; our assumption.

    >>> runout(100)
    0.035
    """
    return deviations(min(diameter, 3150), f"H{grade}")[1]
