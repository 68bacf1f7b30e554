"""A hub with a flange at its face, as four families have it."""

from collections.abc import Collection
from typing import Protocol

from .bodies import Point, chamfered


class Boss(Protocol):
    """What this needs of a connection."""

    bore: float
    diameter: float
    length: float


def profile(
    hub: Boss,
    rim: float,
    face: float,
    thickness: float,
    chamfer: float,
    step: float = 0.0,
    sharp: Collection[int] = (),
) -> tuple[Point, ...]:
    """It runs along +z from `face`. The corners count from the bore at that face, and `sharp` ones keep their edge."""
    bore, boss, back, end = hub.bore / 2, hub.diameter / 2, face + thickness, face + hub.length
    corners, convex = [(bore, face), (rim, face), (rim, back), (bore, back)], [0, 1, 2, 3]
    if end > back + 1e-6:
        corners[3:], convex[3:] = [(boss, back), (boss, end), (bore, end)], [4, 5]
    return chamfered(corners, chamfer, *(each for each in convex if each not in sharp), step=step)
