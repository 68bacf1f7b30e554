"""Sizes as a drawing prints them, in the units in use."""

import math

from ..core import display
from ..core.rounding import round_down, round_up
from ..core.sheets import Amount, Roughness, Tolerance
from ..core.text import Quantity
from ..standards.iso286 import deviations


def inches() -> bool:
    return display.unit("mm") != "mm"


def size(length: float, fine: bool = False) -> str:
    """To 0.01 mm or 0.001 in, and one place more where it is `fine`. Inches keep their zeros, as ASME Y14.5 asks.

    >>> size(103.9234), size(40.0), size(0.025, fine=True)
    ('103.92', '40', '0.025')
    """
    text = f"{display.converted(length, 'mm'):.{2 + inches() + fine}f}"
    return text if inches() else text.rstrip("0").rstrip(".")


def zone(width: float) -> str:
    """A geometric tolerance, never rounded up."""
    step = 0.00254 if inches() else 0.001
    return size(max(math.floor(width / step + 1e-6), 1) * step, fine=True)


def limits_of(length: float, tolerance: Tolerance) -> tuple[float, float]:
    return deviations(length, tolerance) if isinstance(tolerance, str) else tolerance


def toleranced(length: float, tolerance: Tolerance = "") -> str:
    """A class is given with its deviations, so that nobody needs the tables.

    >>> toleranced(60, "H7"), toleranced(12.5, (-0.1, 0.1)), toleranced(41.3, (0, 0.2))
    ('60 H7 (+0.03/0)', '12.5 ±0.1', '41.3 (+0.2/0)')
    """
    if not tolerance:
        return size(length)
    lower, upper = limits_of(length, tolerance)
    if lower == -upper:
        limits = f"±{size(upper, True)}"
    else:
        signed = (f"{'+' if x > 0 else '−'}{size(abs(x), True)}" if x else "0" for x in (upper, lower))
        limits = "/".join(signed)
    if isinstance(tolerance, str):
        return f"{size(length, True)} {tolerance} ({limits})"
    return f"{size(length, True)} {limits if lower == -upper else f'({limits})'}"


def worded(sentence: str) -> str:
    return display.text(sentence, _in_inches)


def _in_inches(quantity: Quantity) -> str:
    """A length has the places of a dimension, and below 0.1 in those of a tolerance."""
    if isinstance(quantity, Roughness):
        return roughness(quantity.value).removeprefix("Ra ")
    if quantity.unit != "mm":
        return display.quantity(quantity)
    length = float(f"{quantity.value:.{quantity.digits}g}")
    fine = length < 2.54
    if quantity.side:
        length = (round_up if quantity.side > 0 else round_down)(length, 0.00254 if fine else 0.0254)
    return size(length, fine) + ("" if quantity.bare else " in")


def cell(value: str | Amount) -> str:
    if isinstance(value, str):
        return worded(value)
    return f"{toleranced(*value)} {display.unit('mm')}"


def roughness(ra: float) -> str:
    """In µm, or in the customary steps of µin, of which 1.6 µm is 63."""
    steps = {0.2: 8, 0.4: 16, 0.8: 32, 1.6: 63, 3.2: 125, 6.3: 250, 12.5: 500}
    return f"Ra {steps.get(ra, math.floor(ra / 0.0254))} µin" if inches() else f"Ra {ra:g}"


def scale_text(scale: float) -> str:
    return f"{scale:.3g}:1" if scale >= 1 else f"1:{1 / scale:.3g}"
