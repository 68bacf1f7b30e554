"""The V-ring that keeps the grease in. It slides on the cover, so the released halves can turn apart."""

import math
from typing import NamedTuple

LIP = 0.9  # of its height: where the lip touches


class VRing(NamedTuple):
    largest: float  # diameter that it is stretched over
    height: float
    width: float  # as fitted
    travel: float  # of its lip, either way


# The usual sections of form A; our assumption.
_SECTIONS = (
    VRing(38, 4, 6, 0.8),
    VRing(68, 5, 7, 1.0),
    VRing(105, 6, 9, 1.2),
    VRing(155, 7, 10.5, 1.5),
    VRing(210, 8, 12, 1.8),
    VRing(math.inf, 15, 20, 4.0),
)


def v_ring(diameter: float) -> VRing:
    return next(ring for ring in _SECTIONS if diameter <= ring.largest)


def unstepped(diameter: float) -> VRing:
    """For the continuous optimum, which cannot cross a step: a line under the sections."""
    return VRing(diameter, 3 + diameter / 50, 4.5 + diameter / 30, 0.8)
