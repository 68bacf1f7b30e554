"""How the ball clutch's own bodies are drawn on paper."""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise

from ...core.sheets import Path
from ...elements.bodies import Turned, tube
from ...elements.depictions import Depiction, arc, depict, rectangle, repeated
from .bodies import Ball, Grooved, Helix
from .mechanics.entry import LEAD_SLOPE


@depict.register
def _ball(body: Ball) -> Depiction:
    radius = body.diameter / 2
    return Depiction(Turned(((0.0, -radius), (radius, 0.0), (0.0, radius))), outside=[arc(radius)])


def cut_coils(wire: float, diameter: float, heights: Sequence[float]) -> list[Path]:
    """A spring in section: its wire on alternate sides at these heights, then the half turns behind the plane."""
    centres = [complex(z, diameter / 2 * (-1) ** index) for index, z in enumerate(heights)]
    found = [arc(wire / 2, centre=centre) for centre in centres]
    for start, end in list(pairwise(centres))[::2]:
        aside = 0.5j * wire * (end - start) / abs(end - start)
        found += [[start + side * aside, end + side * aside] for side in (1, -1)]
    return found


@depict.register
def _helix(body: Helix) -> Depiction:
    room = tube(body.diameter - body.wire, body.diameter + body.wire, 0.0, body.length)
    return Depiction(Turned(room), outside=cut_coils(body.wire, body.diameter, body.heights()))


def groove_outline(body: Grooved) -> Path:
    """Of the groove on +x, anticlockwise."""
    edge, floor = complex(*body.edge), complex(*body.floor)
    return [edge.conjugate(), floor.conjugate(), floor, edge]


@depict.register
def _grooved(body: Grooved) -> Depiction:
    (land, opening), count, half = cmath.polar(complex(*body.edge)), int(body.grooves), body.width / 2
    profile = tube(2 * land, 2 * body.radius, -half, half)
    if body.mouth > land + 1e-6:
        profile = ((body.mouth, -half), *profile[1:], (land, (body.mouth - land) / LEAD_SLOPE - half))
    lands = arc(land, opening, math.tau / count - opening)[1:-1] if body.lands else []
    sides = (1,) if count % 2 else (1, -1)  # an odd number leaves a land opposite the first groove
    return Depiction(
        Turned(profile, (body.holes,)),
        voids=[rectangle(-half - 1, half + 1, 0, side * body.floor[0]) for side in sides],
        milled=[2 * land],
        ends=[repeated([*groove_outline(body), *lands], count)],
    )
