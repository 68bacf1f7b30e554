"""How a shop measures the thickness of the teeth."""

import math

from ....core.numerics import newton
from .profile import Involute, SleeveTeeth


def span(involute: Involute) -> tuple[int, float]:
    """The number of teeth over which a disc micrometer touches near the pitch circle, and what it reads.

    The usual tables have 13.8448 modules over 5 of 40 teeth:

    >>> count, width = span(Involute(1, 40, math.radians(20)))
    >>> count, round(width, 4)
    (5, 13.8448)
    """
    count = max(2, round(involute.teeth * involute.angle / math.pi + 0.5))
    return count, 2 * involute.base * ((count - 1) * involute.half_pitch + involute.start(0.0))


def between_pins(teeth: SleeveTeeth) -> tuple[float, float]:
    """The diameter of a pin that touches near the pitch circle, and the distance between two opposite ones."""
    involute, stock = teeth.involute, teeth.backlash / 2
    angle = involute.angle - involute.half_angle(involute.radius, stock)
    decimals = 1 if involute.module > 1 else 2
    pin = round(2 * involute.base * (math.tan(involute.angle) - math.tan(angle)), decimals)
    wanted = involute.start(stock) - pin / (2 * involute.base)
    # The pressure angle at the pin's centre, from its involute function.
    angle = newton(lambda a: (math.tan(a) - a - wanted, math.tan(a) ** 2), angle, -math.pi / 2, math.pi / 2)
    across = math.cos(involute.half_pitch / 2) if involute.teeth % 2 else 1.0
    return pin, 2 * involute.base / math.cos(angle) * across - pin
