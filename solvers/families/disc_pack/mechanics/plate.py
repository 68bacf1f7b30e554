"""A plate: a lobe round each bolt, joined by straight links, with fillets between."""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from ....core.parts import Body, Moments
from ....elements.bodies import Holes, drilled, extruded

# A line by its ends, or an arc by its start, middle and end.
Edge = tuple[complex, ...]

FILLET = 0.5  # of a lobe's radius
_NODES, _WEIGHTS = (values.tolist() for values in np.polynomial.legendre.leggauss(4))


@dataclass(frozen=True)
class Plate(Body):
    """From z = 0 to `thickness`, with its first bolt on +x."""

    circle: float
    bolts: int
    lobe: float
    width: float
    hole: float
    thickness: float

    def moments(self) -> Moments:
        """Green's theorem round both edges."""
        area = polar = 0.0
        for side in (1, -1):
            for edge in self.outline(side):
                for point, step in _samples(edge):
                    swept = side * self.bolts * (point.conjugate() * step).imag
                    area, polar = area + swept / 2, polar + swept * abs(point) ** 2 / 4
        holes = Holes(self.bolts, self.circle, self.hole, 0.0, self.thickness)
        return drilled(extruded(area, polar / 2, polar / 2, 0.0, self.thickness), [holes])

    def outline(self, side: int) -> list[Edge]:
        """One pitch of the outer (1) or inner (−1) edge, anticlockwise: round the first bolt, then along its link."""
        bolt, lobe = self.circle / 2, self.lobe / 2
        fillet, along = FILLET * lobe, cmath.rect(1, math.pi / 2 + math.pi / self.bolts)
        across, half = -1j * side * along, math.pi / self.bolts
        off = self.width / 2 + fillet
        run = math.sqrt((lobe + fillet) ** 2 - off**2)
        # Inside, the links may meet before the lobe shows, and one fillet then joins them.
        lobed = side > 0 or math.atan2(off, run) < math.pi / 2 - half - 0.02
        run = run if lobed else off * math.tan(half)
        centre = bolt + run * along + off * across
        start = centre - fillet * across
        link = (start, start + (self.circle * math.sin(half) - 2 * run) * along)
        if not lobed:
            return [(start.conjugate(), centre + fillet, start), link]
        touch = bolt + (centre - bolt) * lobe / (lobe + fillet)
        middle = cmath.rect(fillet, cmath.phase(touch + start - 2 * centre)) + centre
        return [
            (start.conjugate(), middle.conjugate(), touch.conjugate()),
            (touch.conjugate(), complex(bolt + side * lobe), touch),
            (touch, middle, start),
            link,
        ]


def _samples(edge: Edge) -> list[tuple[complex, complex]]:
    """Gauss points along an edge, each with its share of the edge as a vector."""
    if len(edge) == 2:
        middle, half = (edge[0] + edge[1]) / 2, (edge[1] - edge[0]) / 2
        return [(middle + half * x, half * weight) for x, weight in zip(_NODES, _WEIGHTS, strict=True)]
    start, middle, end = edge
    turn = cmath.phase((end - middle) / (middle - start))
    spoke = (end - middle) / (cmath.rect(1, turn) - 1)
    spokes = [spoke * cmath.rect(1, turn * x) for x in _NODES]
    return [(middle - spoke + s, 1j * s * turn * weight) for s, weight in zip(spokes, _WEIGHTS, strict=True)]
