"""The bodies that only the ball clutch has."""

import math
from dataclasses import dataclass

from ...core.parts import Body, Moments
from ...elements.bodies import Holes, Point, drilled, extruded
from .mechanics.entry import LEAD_SLOPE

CLOSED = 1.04  # wire diameters between the turns of a closed end, so that they do not touch


@dataclass(frozen=True)
class Ball(Body):
    diameter: float

    def moments(self) -> Moments:
        volume = math.pi / 6 * self.diameter**3
        second = volume * self.diameter**2 / 20
        return Moments(volume, 0.0, 0.0, second, second, second)


@dataclass(frozen=True)
class Helix(Body):
    """A spring along z from 0 to `length`, of `halves` half turns. The first and the last lie flat.

    Each half turn is a half torus, tilted to its rise. They join without a kink, and cost far less to build,
    mesh and cut than a swept helix.
    """

    wire: float
    diameter: float
    length: float
    halves: float  # whole, except in the continuous optimum

    def heights(self) -> list[float]:
        """Of the wire's centre, where one half turn joins the next."""
        first, last, rise = self.wire / 2, self.length - self.wire / 2, CLOSED * self.wire
        if self.halves < 5:
            return [first, first, last, last]
        inner = int(self.halves) - 4
        step = (last - first - 2 * rise) / inner
        return [first, first, *(first + rise + step * index for index in range(inner + 1)), last, last]

    def moments(self) -> Moments:
        """The wire is taken as spread evenly along z."""
        inner, end = self.halves - 4, CLOSED * self.wire
        rises = [(2, end), (inner, (self.length - self.wire - 2 * end) / inner)] if inner > 0 else []
        rises = rises or [(1, self.length - self.wire)]
        wire = math.pi * (self.diameter + sum(n * math.hypot(self.diameter, rise) for n, rise in rises) / 2)
        area = wire * math.pi / 4 * self.wire**2 / self.length
        return extruded(area, area * self.diameter**2 / 8, area * self.diameter**2 / 8, 0.0, self.length)


def halves_drawn(wire: float, coils: float, length: float) -> int:
    """Grinding takes about a quarter turn of metal off each end. A spring past solid is drawn with what fits."""
    fitting = 4 + int((length - (1 + 2 * CLOSED) * wire) / (CLOSED * wire / 2))
    halves = min(round(2 * coils) + 3, fitting)
    return halves if halves >= 5 else 3


@dataclass(frozen=True)
class Grooved(Body):
    """The sleeve, centred on z = 0, with a groove on +x.

    `floor` and `edge` are the ends of that groove's flank on the +y side. Without `lands`, flanks meet.
    """

    radius: float
    width: float
    grooves: float  # whole, except in the continuous optimum
    floor: Point
    edge: Point
    lands: bool
    holes: Holes
    mouth: float = 0.0  # the radius of the lead-in at the face toward −z; 0 for none

    def moments(self) -> Moments:
        area = polar = 0.0
        for (x0, y0), (x1, y1) in (((self.floor[0], 0.0), self.floor), (self.floor, self.edge)):
            triangle = (x0 * y1 - x1 * y0) / 2
            area += triangle
            polar += triangle * (x0**2 + y0**2 + x0 * x1 + y0 * y1 + x1**2 + y1**2) / 6
        square = self.edge[0] ** 2 + self.edge[1] ** 2
        land = (math.pi / self.grooves - math.atan2(self.edge[1], self.edge[0])) * square / 2
        area = math.pi * self.radius**2 - 2 * self.grooves * (area + land)
        polar = math.pi * self.radius**4 / 2 - 2 * self.grooves * (polar + land * square / 2)
        whole = drilled(extruded(area, polar / 2, polar / 2, -self.width / 2, self.width / 2), (self.holes,))
        return self._less_lead_in(whole) if self.mouth else whole

    def _less_lead_in(self, solid: Moments) -> Moments:
        """Thin shells at Gauss's points: through the lands, whose share of the circle grows, and beyond them."""
        land, floor = math.hypot(*self.edge), self.floor[0]
        first, last = (1 - self.grooves * math.atan2(y, x) / math.pi for x, y in (self.edge, self.floor))
        for inner, outer in ((land, min(floor, self.mouth)), (max(floor, land), self.mouth)):
            for at in (0.2113, 0.7887) if outer > inner else ():
                radius = inner + at * (outer - inner)
                metal = first + (last - first) * (radius - land) / (floor - land) if radius < floor else 1.0
                area, face = math.pi * radius * (outer - inner) * metal, -self.width / 2
                second, end = area * radius**2 / 2, face + (self.mouth - radius) / LEAD_SLOPE
                solid = solid.plus(extruded(area, second, second, face, end), -1)
        return solid


@dataclass(frozen=True)
class Lining(Body):
    """A skin of `thickness` under the flanks and the floor of the groove on +x."""

    floor: Point
    edge: Point
    width: float
    thickness: float
