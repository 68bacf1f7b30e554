"""Sizes and limits, rounded to the side on which they hold."""

import math
from functools import lru_cache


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
