"""Numbers as people read them."""

from __future__ import annotations

import math
import re
from functools import lru_cache


def shown(value: float, unit: str = "", digits: int = 4) -> str:
    """A value to `digits` significant figures, with its unit. Whole digits are never dropped.

    >>> shown(-0.71049, "mm", 2), shown(61.4, "deg"), shown(2e6, "N·m")
    ('−0.71 mm', '61.4°', '2000000 N·m')
    """
    text = f"{value + 0.0:.{digits}g}"
    if "e+" in text and abs(value) < 1e12:
        text = f"{value:.0f}"
    if text.startswith("-"):
        text = "−" + text[1:]
    return text + "°" if unit == "deg" else f"{text} {unit}".rstrip()


def exact(value: float) -> str:
    """The shortest text that reads back as the same float."""
    return repr(float(value)).removesuffix(".0")


def round_toward(value: float, direction: int, digits: int = 3) -> float:
    """Round to `digits` significant figures, up where `direction` is positive, else down.

    >>> round_toward(61.45, -1), round_toward(61.41, +1)
    (61.4, 61.5)
    """
    if value == 0:
        return 0.0
    step = 10.0 ** (math.floor(math.log10(abs(value))) - digits + 1)
    return round_up(value, step) if direction > 0 else round_down(value, step)


@lru_cache(maxsize=1024, typed=True)
def round_up(value: float, step: float = 1.0) -> float:
    """The next multiple of `step`, forgiving floating-point noise. A step of 0 does not round."""
    return float(f"{math.ceil(value / step - 1e-9) * step:.12g}") if step else value


def round_down(value: float, step: float = 1.0) -> float:
    """The previous multiple of `step`, likewise."""
    return float(f"{math.floor(value / step + 1e-9) * step:.12g}") if step else value


def words(name: str) -> str:
    return name.replace("_", " ")


def worded(choice: str) -> str:
    """A choice as people read it. A designation stays as it is.

    >>> worded("medium_shock"), worded("42CrMo4")
    ('Medium shock', '42CrMo4')
    """
    return words(choice).capitalize() if re.fullmatch("[a-z_]+", choice) else choice
