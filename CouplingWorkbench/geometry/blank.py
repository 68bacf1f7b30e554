"""A turned profile as faces, whose edges wait for what is milled and bored into them.

The profile runs anticlockwise here, so an outer wall runs up and a bore runs down. Side n runs from corner n to the
next, and its face lies on the left of corner n's circle.
"""

import cmath
import math
from collections.abc import Sequence
from typing import Any

from FreeCAD import Vector

from solvers.elements.bodies import Point, edges

from .brep import Face, Round, Solid, arc, require
from .drilling import CLEAR

X, Z = Vector(1, 0, 0), Vector(0, 0, 1)


def point(plan: complex, z: float = 0.0) -> Vector:
    return Vector(plan.real, plan.imag, z)


def toward(angle: float) -> Vector:
    return Vector(math.cos(angle), math.sin(angle), 0)


def enters(side: tuple[Point, Point], inner: float, outer: float, low: float, high: float) -> bool:
    """Whether the box round a side touches that one."""
    (r0, z0), (r1, z1) = side
    return max(r0, r1) >= inner and min(r0, r1) <= outer and max(z0, z1) >= low and min(z0, z1) <= high


class Blank:
    def __init__(self, profile: Sequence[Point]) -> None:
        corners = [(float(r), float(z)) for r, z in profile]
        area = sum(r0 * z1 - r1 * z0 for (r0, z0), (r1, z1) in edges(corners))
        self.corners = corners if area > 0 else corners[::-1]
        self.sides = list(edges(self.corners))
        require(all(math.dist(*side) > CLEAR for side in self.sides))
        self.solid = Solid()
        self.keyed: list[int] = []  # the corners that keyways cut away. The faces between them have no seam
        self.band: int | None = None  # the side that an outline replaces
        # What each corner's circle has lost: the middle and half angles.
        self.gaps: dict[int, list[Point]] = {}
        self.floors: list[Face] = []  # of the keyways

    def turn(self, seam: float) -> None:
        """Makes the faces, with their seams at that angle."""
        self.seam = seam
        self.faces = {index: face for index in range(len(self.sides)) if (face := self._face(index))}
        self.joints = [point(cmath.rect(r, seam), z) for r, z in self.corners]  # where the seams end

    def shape(self) -> Any:
        for index in range(len(self.corners)):
            self._close(index)
        return self.solid.shape()

    def before(self, index: int) -> int:
        return (index - 1) % len(self.sides)

    def after(self, index: int) -> int:
        return (index + 1) % len(self.sides)

    def is_flat(self, side: int) -> bool:
        return self.sides[side][0][1] == self.sides[side][1][1]

    def is_cylinder(self, side: int) -> bool:
        return self.sides[side][0][0] == self.sides[side][1][0]

    def within(self, inner: float, outer: float, low: float, high: float) -> list[int]:
        """The faces that enter that ring, or come near."""
        box = inner - CLEAR, outer + CLEAR, low - CLEAR, high + CLEAR
        return [index for index in self.faces if enters(self.sides[index], *box)]

    def spare_seam(self, angles: Sequence[float], half: float, radius: float) -> None:
        """Openings of that half width, in a cylinder of that radius, must not cross its seam."""
        require(half + CLEAR < radius)
        widest = math.asin((half + CLEAR) / radius)
        require(all(math.cos(angle - self.seam) < math.cos(widest) for angle in angles))

    def _face(self, index: int) -> Face | None:
        (r0, z0), (r1, z1) = self.sides[index]
        if index == self.band or r0 == r1 == 0:
            return None
        severed = index in self.keyed[:-1]
        if z0 == z1:
            face = self.solid.flat(Z * z0, Z * math.copysign(1, r0 - r1))
        else:
            # A cone's tip has no circle, and a side that is all but square would make a poor cone.
            require(min(r0, r1) > CLEAR and abs(z1 - z0) > CLEAR and not 0 < abs(r1 - r0) < CLEAR)
            flare = math.atan((r1 - r0) / (z1 - z0))
            surface = Round(Z * z0, Z, X if severed else toward(self.seam), r0, flare)
            face = self.solid.round(surface, 1 if z1 > z0 else -1)
        face.severed = severed
        return face

    def _close(self, index: int) -> None:
        """What is left of a corner's circle, and the seam of the side that starts there."""
        (radius, z), face = self.corners[index], self.faces.get(index)
        if face and face.surface and not face.severed:
            self.solid.seam(face, self.joints[index], self.joints[self.after(index)])
        if not (face and radius and self.before(index) in self.faces):
            return
        start = 0.0 if index in self.keyed else self.seam
        gaps = sorted(((middle - start) % math.tau, half) for middle, half in self.gaps.get(index, ()))
        stops = [middle + side * half for middle, half in gaps for side in (-1, 1)]
        stops = [*stops[1:], stops[0] + math.tau] if index in self.keyed else [0.0, *stops, math.tau]
        for first, last in zip(stops[::2], stops[1::2], strict=True):
            curve = arc(Z * z, Z, toward(start), radius, first, last)
            self.solid.edge(curve, face, self.faces[self.before(index)])
