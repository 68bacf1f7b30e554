"""How far from aligned a fitter leaves the shafts, and how much of an offset their bearings take up."""

import math
from collections.abc import Callable

from ..core.formulas import Lookup
from ..core.numerics import bisect
from ..core.quantities import MRAD_PER_RAD, Deg, Mm, Rpm
from ..standards.tables import figures, rows
from .parameters import Duty

MISALIGNMENTS = ("radial_misalignment", "angular_misalignment", "axial_displacement")

_TABLE = [figures(row) for row in rows("alignment", "duty")]
_SOURCE = "Prüftechnik's ROTALIGN manual, by the row at or below the speed"
_offset = Lookup(
    "The offset that a fitter leaves at the speed n, with the shaft ends E apart.", _SOURCE, Mm, n=Rpm, E=Mm
)
_angle = Lookup("The angle that a fitter leaves at the speed n.", _SOURCE, Deg, n=Rpm)


def tolerances(duty: Duty) -> dict[str, float]:
    """Each misalignment that installing adds. There are none where `alignment` is exact, or there is no speed.

    >>> tolerances(Duty(torque=700, speed=1500))["radial_misalignment"]
    0.09
    """
    if duty.alignment == "exact" or not duty.speed:
        return {}
    row = next((row for row in reversed(_TABLE) if row["speed"] <= duty.speed), _TABLE[0])
    offset, angle, spacer = (row[f"{duty.alignment}_{column}"] for column in ("offset", "angle", "spacer"))
    # Across a long gap, fitters hold the angle at each end of the spacer instead, which allows more offset.
    offset = max(offset, (spacer - angle / 2) / MRAD_PER_RAD * duty.shaft_distance)
    return {
        "radial_misalignment": _offset(offset, n=duty.speed, E=duty.shaft_distance),
        "angular_misalignment": _angle(math.degrees(angle / MRAD_PER_RAD), n=duty.speed),
        "axial_displacement": duty.stated("axial_growth"),
    }


def raised(duty: Duty, stated: Callable[[str], float | None]) -> dict[str, float]:
    """The tolerances that exceed the stated misalignments. `stated` gives None for one that does not apply."""
    found = tolerances(duty).items()
    return {name: value for name, value in found if (own := stated(name)) is not None and own < value}


def offset_taken(offset: float, support: float, force_at: Callable[[float], float]) -> float:
    """The part of the shafts' offset that is left for the coupling, where their supports give.

    `force_at` is the radial force with which the coupling resists a part, and must not fall as that grows.
    `support` is in N/mm, or 0 for rigid. The answer errs upward, by at most 0.1 % of itself or of 1 µm.

    >>> round(offset_taken(0.1, 1000, lambda taken: 3000 * taken), 4)
    0.025
    """
    if not (support and offset):
        return offset
    return bisect(
        lambda taken: force_at(taken) > support * (offset - taken),
        0.0,
        offset,
        close=lambda low, high: high - low <= 1e-3 * max(high, 1e-3),
    )
