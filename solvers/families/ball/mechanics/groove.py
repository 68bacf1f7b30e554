"""A ball in its V groove, in the plane of the balls, and its way out. Lengths in mm, angles in radians.

The groove's middle lies along +x. Its flanks are flat, and meet the lands in sharp edges.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ....core.formulas import formula
from ....core.quantities import Mm, Rad, Ratio

RELIEF = 0.04  # ball radii between a seated ball and the groove's floor

Array = NDArray[np.float64]


class Path(NamedTuple):
    """Stations of a ball riding out, from its seat to the land."""

    twist: Array  # of the hub against the sleeve
    radius: Array  # of the ball's centre
    angle: Array  # from the circumferential direction to the contact's normal


@formula("s = 2·Rl·(π/n − θ)", "Geometry")
def land_between(Rl: Mm, n: Ratio, θ: Rad) -> Mm:
    """What n grooves leave between them of a sleeve's bore of radius Rl. Each opens by the angle θ to either side.

    >>> round(land_between(Rl=50, n=10, θ=0.1), 2)
    21.42
    """
    return 2 * Rl * (math.pi / n - θ)


@formula("r = rc·sin(α) / sin(α + θ)", "Geometry")
def climbed(rc: Mm, α: Rad, θ: Rad) -> Mm:
    """The radius of a ball's centre once the twist θ has driven it up its flank, where its contact angle is
    α + θ. Seated, they are rc and α.

    >>> round(climbed(rc=50, α=math.pi / 6, θ=math.pi / 3), 6)
    25.0
    """
    return rc * math.sin(α) / np.sin(α + θ)


@dataclass(frozen=True)
class Groove:
    ball: float  # radius
    land: float  # radius of the sleeve's bore
    depth: float
    angle: float  # the contact angle
    count: float

    @cached_property
    def centre(self) -> float:
        """Radius of a seated ball's centre."""
        return self.land + self.depth - (1 + RELIEF) * self.ball

    @cached_property
    def flank(self) -> float:
        """The distance of a flank's plane from the axis."""
        return self.centre * math.sin(self.angle) + self.ball

    @cached_property
    def floor(self) -> tuple[float, float]:
        """Where the floor meets a flank."""
        x = self.land + self.depth
        return x, (self.flank - x * math.sin(self.angle)) / math.cos(self.angle)

    @cached_property
    def opening(self) -> float:
        """The angle from the middle at which a flank would meet the sleeve's bore."""
        return math.asin(min(self.flank / self.land, 1.0)) - self.angle

    @cached_property
    def edge(self) -> tuple[float, float]:
        """Radius and angle of a flank's end. Where grooves overlap, that is the crest between them."""
        angle = min(self.opening, math.pi / self.count)
        return self.flank / math.sin(self.angle + angle), angle

    @cached_property
    def land_width(self) -> float:
        return land_between(self.land, self.count, self.opening)

    @cached_property
    def flank_length(self) -> float:
        """Along the flank, from a seated ball's contact to the edge. Negative where it misses the flank."""
        return self.centre * math.cos(self.angle) - self.edge[0] * math.cos(self.angle + self.edge[1])

    @cached_property
    def travel(self) -> float:
        """How far a ball is pushed in to pass the land."""
        return max(self.centre + self.ball - self.edge[0], 0.0)

    @property
    def contact(self) -> tuple[float, float]:
        """Where a seated ball touches the flank on the +y side."""
        return self.centre + self.ball * math.sin(self.angle), self.ball * math.cos(self.angle)

    @cached_property
    def way_out(self) -> Path:
        return self.path()

    def path(self, stations: int = 12) -> Path:
        """Up the flank, then in twice as many stations over its edge."""
        length = max(self.flank_length, 0.0)
        end = math.atan2(length * math.sin(self.angle), self.centre - length * math.cos(self.angle))
        steps = np.arange(2 * stations + 1) / stations
        twist: Any = end * steps[:stations]
        over = self.angle + end + (math.pi / 2 - self.angle - end) * steps**2 / 4
        (radius, angle), side = self.edge, self.ball * np.cos(over)
        beyond = np.sqrt(radius**2 - side**2) - self.ball * np.sin(over)
        return Path(
            np.concatenate((twist, np.maximum(angle - np.arcsin(side / radius), 0.0))),
            np.concatenate((climbed(self.centre, self.angle, twist), np.minimum(beyond, self.centre))),
            np.concatenate((self.angle + twist, over)),
        )


def centre_for(length: float, ball: float, land: float, angle: float) -> float:
    """The radius of a seated ball's centre that leaves this `length` of flank beyond its contact."""
    sin, cos = math.sin(angle), math.cos(angle)
    return math.sqrt(max(land**2 - (ball * cos + length * sin) ** 2, 0.0)) - ball * sin + length * cos
