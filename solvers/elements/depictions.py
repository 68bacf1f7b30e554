"""How a body is drawn on paper, by the conventions of ISO 128. A family's own bodies register in its sheets.py."""

import cmath
import math
from collections.abc import Sequence
from functools import singledispatch
from typing import NamedTuple

from ..core.parts import Body
from ..core.sheets import Path
from .bodies import Block, Point, RoundEnded, Turned, tube
from .fasteners import Hexagon


class Depiction(NamedTuple):
    """`turned` is the body as it leaves the lathe, with its holes. What is milled on it comes in the other fields.

    Teeth and splines are not hatched: `turned` has their tips, and `voids` covers them down to their roots.
    """

    turned: Turned
    voids: Sequence[Path] = ()  # in the section: outlined, and left unhatched
    pitch: Sequence[tuple[float, float, float]] = ()  # chain lines: the diameter, from z, to z
    milled: Sequence[float] = ()  # diameters of `turned` that `ends` replaces in the end view
    ends: Sequence[Path] = ()  # closed outlines in the end view
    unsized: Sequence[float] = ()  # diameters of `turned` that the solid does not have
    outside: Sequence[Path] = ()  # of a body that is not cut: its closed outline, then lines within that
    ends_from: int = 0  # −1 or 1 where `ends` show only from that end of z

    @property
    def whole(self) -> bool:
        """Fasteners, keys, balls and whatever is solid on its own axis are not sectioned."""
        return bool(self.outside)


@singledispatch
def depict(body: Body) -> Depiction:
    raise NotImplementedError(f"Nothing depicts a {type(body).__name__}")


def rectangle(left: float, right: float, low: float, high: float) -> Path:
    first = complex(left, low)
    return [first, complex(right, low), complex(right, high), complex(left, high), first]


def both_sides(left: float, right: float, inner: float, outer: float) -> list[Path]:
    return [rectangle(left, right, side * inner, side * outer) for side in (1, -1)]


def arc(radius: float, start: float = 0.0, end: float = math.tau, centre: complex = 0j) -> Path:
    steps = max(2, math.ceil(abs(end - start) / math.radians(4)))
    angles = (start + (end - start) * index / steps for index in range(steps + 1))
    points = [centre + cmath.rect(radius, angle) for angle in angles]
    # A circle must close exactly, or what lies on its seam is not hidden by it.
    return [*points[:-1], points[0]] if end - start == math.tau else points


def repeated(pitch: Path, number: int) -> Path:
    """The closed outline of which `pitch` is one of `number` pieces, anticlockwise."""
    points = [point * cmath.rect(1, math.tau * index / number) for index in range(number) for point in pitch]
    return [*points, points[0]]


def from_outside(profile: Sequence[Point]) -> list[Path]:
    """A turned body's outline, and a line at each of its shoulders. The profile starts and ends on the axis."""
    first = next(i for i, (r, _) in enumerate(profile) if r and not profile[i - 1][0])
    corners = [(r, z) for r, z in (*profile[first:], *profile[:first]) if r]
    # A socket is not seen from outside.
    low, high = min(z for _, z in corners), max(z for _, z in corners)
    ends = [i for i, (_, z) in enumerate(corners) if z in (low, high)]
    corners = corners[ends[0] : ends[-1] + 1]
    loop = [complex(z, r) for r, z in corners] + [complex(z, -r) for r, z in reversed(corners)]
    shoulders = {z: max(r for r, at in corners if at == z) for _, z in corners if low < z < high}
    return [[*loop, loop[0]], *([complex(z, -r), complex(z, r)] for z, r in shoulders.items())]


@depict.register
def _turned(body: Turned) -> Depiction:
    on_axis = [z for r, z in body.profile if not r]
    slender = on_axis and max(on_axis) - min(on_axis) > 0.6 * max(r for r, _ in body.profile)
    return Depiction(body, outside=from_outside(body.profile) if slender and not body.holes else ())


@depict.register
def _block(body: Block) -> Depiction:
    """A key, which is never cut."""
    return Depiction(
        Turned(tube(0, 2 * body.outer, body.start, body.end)),
        milled=(2 * body.outer,),
        ends=[rectangle(body.inner, body.outer, -body.width / 2, body.width / 2)],
        outside=[rectangle(body.start, body.end, body.inner, body.outer)],
    )


@depict.register
def _round_ended(body: RoundEnded) -> Depiction:
    return depict(body.block)


@depict.register
def _hexagon(body: Hexagon) -> Depiction:
    flat, radius, corner = body.across_flats / 2, body.diameter / 2, body.across_flats / math.sqrt(3)
    head = [(flat, 0.0), (flat, body.height)]
    shank = [(0.0, -body.shank), (radius, -body.shank), (radius, 0.0)] if body.shank else [(0.0, 0.0)]
    profile = (*shank, *head, (0.0, body.height))
    return Depiction(
        Turned(profile if body.shank else tube(body.diameter, 2 * flat, 0.0, body.height)),
        milled=(2 * flat,),
        ends=[repeated([cmath.rect(corner, math.pi / 6)], 6)],
        outside=[*from_outside(profile), [0j, complex(body.height)]],
    )
