"""What has flat flanks, on a blank: keyways, lugs, windows, and an outline in place of a cylinder."""

import cmath
import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple

from FreeCAD import Vector

from solvers.elements.bodies import Block, Keyways

from .blank import Blank, X, Z, point, toward
from .brep import Curve, Face, Round, arc, hyperbola, line, require
from .drilling import CLEAR


class Outline(NamedTuple):
    """What takes the place of the profile's cylinder of that `radius`: a hexagon, splines or grooves.

    `corners` run anticlockwise in plan. Each leads straight to the next or, where it says so, round the axis.
    """

    radius: float
    corners: Sequence[tuple[complex, bool]]

    def steps(self) -> list[tuple[complex, complex, bool]]:
        return [(a, b, bent) for (a, bent), (b, _) in itertools.pairwise([*self.corners, self.corners[0]])]

    def ring(self) -> tuple[float, float]:
        """The radii between which it lies."""
        nearest = (
            a if bent else a + (b - a) * min(max((a / (a - b)).real, 0), 1) for a, b, bent in self.steps()
        )
        return min(map(abs, nearest)), max(abs(plan) for plan, _ in self.corners)


class Teeth(NamedTuple):
    """Blocks evenly round the axis, from +x: lugs where they are `added`, and else windows."""

    block: Block
    number: int
    added: bool

    def angles(self) -> list[float]:
        return [math.tau * index / self.number for index in range(self.number)]


def _flank(face: Face, start: Vector, end: Vector) -> Curve:
    """Where a flat that is parallel to the axis meets a turned face."""
    return hyperbola(face.surface, start, end) if face.surface and face.surface.flare else line(start, end)


def band(blank: Blank, outline: Outline) -> int:
    """The side that the outline replaces. Its neighbours must reach past the outline."""
    found = [index for index, ((r0, _), (r1, _)) in enumerate(blank.sides) if r0 == r1 == outline.radius]
    require(len(found) == 1 and not {found[0], blank.after(found[0])} & set(blank.keyed))
    inner, outer = outline.ring()
    for radius, _ in (blank.sides[blank.before(found[0])][0], blank.sides[blank.after(found[0])][1]):
        require(radius > max(outer, outline.radius) + CLEAR or radius < min(inner, outline.radius) - CLEAR)
    return found[0]


def mill_outline(blank: Blank, index: int, outline: Outline) -> None:
    solid, (_, z0), (_, z1) = blank.solid, *blank.sides[index]
    sense, ends = 1 if z1 > z0 else -1, (blank.before(index), blank.after(index))

    def on(side: int, plan: complex) -> Vector:
        (r0, z0), (r1, z1) = blank.sides[side]
        return point(plan, z0 + (z1 - z0) * (abs(plan) - r0) / (r1 - r0))

    walls = []
    for a, b, bent in outline.steps():
        radial = point(a / abs(a))
        if bent:
            wall = solid.round(Round(Vector(), Z, -radial, abs(a)), sense)
        else:
            wall = solid.flat(point(a, z0), outward=point(-1j * sense * (b - a) / abs(b - a)))
        walls.append(wall)
        for side, way in zip(ends, (1, -1), strict=True):
            face, start, end = blank.faces[side], on(side, a), on(side, b)
            curve = (
                arc(Z * start.z, Z, radial, abs(a), 0.0, cmath.phase(b / a))
                if bent
                else _flank(face, start, end)
            )
            solid.edge(curve, *(wall, face)[::way])
    for number, (plan, _) in enumerate(outline.corners):
        start, end = (on(side, plan) for side in ends)
        require((end.z - start.z) * sense > CLEAR)
        solid.edge(line(start, end), walls[number - 1], walls[number])
    blank.joints[index], blank.joints[ends[1]] = (on(side, outline.corners[0][0]) for side in ends)


def keyed_corners(blank: Blank, keyways: Keyways) -> list[int]:
    """Those that the keyways cut away, from the upper end face to the lower."""
    half, corners = keyways.width / 2, blank.corners
    inside = [index for index, (r, _) in enumerate(corners) if r < math.hypot(keyways.top, half) + CLEAR]
    firsts = [index for index in inside if blank.before(index) not in inside]
    require(len(firsts) == 1 and len(inside) > 1 and keyways.number in (1, 2))
    run = [(firsts[0] + step) % len(corners) for step in range(len(inside))]
    upper, lower, (low, high) = corners[run[0]][1], corners[run[-1]][1], sorted((keyways.start, keyways.end))
    require(blank.is_flat(blank.before(run[0])) and blank.is_flat(run[-1]))
    require(low - CLEAR < lower < upper < high + CLEAR)
    for radius, z in (corners[index] for index in run):
        require(half + CLEAR < radius < keyways.top - CLEAR and lower <= z <= upper)
    return run


def mill_keyways(blank: Blank, keyways: Keyways) -> None:
    solid, half, corners = blank.solid, keyways.width / 2, [blank.corners[index] for index in blank.keyed]
    spots = [(math.sqrt(radius**2 - half**2), z) for radius, z in corners]
    spots = [(keyways.top, spots[0][1]), *spots, (keyways.top, spots[-1][1])]
    faces = [blank.faces[index] for index in (blank.before(blank.keyed[0]), *blank.keyed)]
    for way, angle in ((1, 0.0), (-1, math.pi))[: keyways.number]:
        for index, (radius, _) in zip(blank.keyed, corners, strict=True):
            blank.gaps.setdefault(index, []).append((angle, math.asin(half / radius)))
        blank.floors.append(floor := solid.flat(X * (way * keyways.top), X * -way))
        flanks = {side: [Vector(way * x, way * side * half, z) for x, z in spots] for side in (-1, 1)}
        for side, points in flanks.items():
            wall = solid.flat(points[0], Vector(0, -way * side, 0))
            solid.edge(line(points[0], points[-1]), *(floor, wall)[::side])
            for face, ends in zip(faces, itertools.pairwise(points), strict=True):
                solid.edge(_flank(face, *ends), *(wall, face)[::side])
        solid.edge(line(flanks[-1][0], flanks[1][0]), floor, faces[0])
        solid.edge(line(flanks[-1][-1], flanks[1][-1]), faces[-1], floor)


class _Tooth(NamedTuple):
    """One of the `Teeth`. Its flanks are numbered −1 and 1, anticlockwise."""

    angle: float
    half: float

    def at(self, x: float, flank: int, z: float) -> Vector:
        return point(complex(x, flank * self.half) * cmath.rect(1, self.angle), z)

    def depth(self, radius: float) -> float:
        """The x at which its flanks meet a cylinder."""
        return math.sqrt(radius**2 - self.half**2)

    def across(self, x: float, z: float) -> Curve:
        return line(self.at(x, -1, z), self.at(x, 1, z))

    def round(self, radius: float, z: float) -> Curve:
        spread = math.asin(self.half / radius)
        return arc(Z * z, Z, -toward(self.angle), radius, math.pi - spread, math.pi + spread)


def mill_teeth(blank: Blank, teeth: Teeth) -> None:
    block, half = teeth.block, teeth.block.width / 2
    met = blank.within(block.inner, math.hypot(block.outer, half), block.start, block.end)
    require(teeth.number < 3 or half + CLEAR < block.inner * math.tan(math.pi / teeth.number))
    for index in met:
        require(blank.is_flat(index) or blank.is_cylinder(index))
        require(min(r for r, _ in blank.sides[index]) > math.hypot(block.inner, half) + CLEAR)
        if blank.is_cylinder(index):
            require(blank.corners[index][0] < block.outer - CLEAR)
            blank.spare_seam(teeth.angles(), half, blank.corners[index][0])
    for angle in teeth.angles():
        (_lug if teeth.added else _window)(blank, met, block, _Tooth(angle, half))


def _lug(blank: Blank, met: Sequence[int], block: Block, tooth: _Tooth) -> None:
    """It stands on an outer cylinder, and touches nothing else."""
    require(len(met) == 1 and blank.is_cylinder(met[0]) and blank.faces[met[0]].sense > 0)
    solid, face, radius = blank.solid, blank.faces[met[0]], blank.corners[met[0]][0]
    foot, levels = tooth.depth(radius), {-1: block.start, 1: block.end}
    tip = solid.flat(tooth.at(block.outer, 0, 0), toward(tooth.angle))
    ends = {up: solid.flat(Z * z, Z * up) for up, z in levels.items()}
    for up, z in levels.items():
        solid.edge(tooth.round(radius, z), *(face, ends[up])[::up])
        solid.edge(tooth.across(block.outer, z), *(ends[up], tip)[::up])
    for flank in (-1, 1):
        wall = solid.flat(tooth.at(foot, flank, 0), toward(tooth.angle + flank * math.pi / 2))
        for x, faces in ((foot, (wall, face)), (block.outer, (tip, wall))):
            solid.edge(line(*(tooth.at(x, flank, z) for z in levels.values())), *faces[::flank])
        for up, z in levels.items():
            ridge = line(tooth.at(foot, flank, z), tooth.at(block.outer, flank, z))
            solid.edge(ridge, *(wall, ends[up])[:: flank * up])


def _window(blank: Blank, met: Sequence[int], block: Block, tooth: _Tooth) -> None:
    """Cut from below through a skirt and a little way into its flange.

    The profile comes down the skirt's bore, runs out under the flange, comes back over it, and goes up the skirt.
    """
    bores = [index for index in met if blank.faces[index].sense < 0]
    require(len(bores) == 1 and len(met) == 4 and blank.after(bores[0]) in met)
    bore, under = bores[0], blank.after(bores[0])
    over, skirt = sorted(set(met) - {bore, under}, key=blank.is_cylinder)
    require(blank.is_flat(under) and blank.is_flat(over) and skirt == blank.after(over))
    solid, (inner, low), (outer, high) = blank.solid, blank.corners[under], blank.corners[skirt]
    require(block.start + CLEAR < low < high < block.end - CLEAR)
    require(inner < outer and blank.is_cylinder(skirt))
    for index, radius in ((under, inner), (skirt, outer)):
        blank.gaps.setdefault(index, []).append((tooth.angle, math.asin(tooth.half / radius)))
    floor, roof = solid.flat(tooth.at(block.outer, 0, 0), -toward(tooth.angle)), solid.flat(Z * block.end, -Z)
    faces = [blank.faces[bore], blank.faces[under], floor, blank.faces[over], blank.faces[skirt], roof]
    near, far = tooth.depth(inner), tooth.depth(outer)
    spots = [
        (near, block.end),
        (near, low),
        (block.outer, low),
        (block.outer, high),
        (far, high),
        (far, block.end),
    ]
    for flank in (-1, 1):
        points = [tooth.at(x, flank, z) for x, z in spots]
        wall = solid.flat(points[0], toward(tooth.angle - flank * math.pi / 2))
        for face, ends in zip(faces, itertools.pairwise([*points, points[0]]), strict=True):
            solid.edge(line(*ends), *(wall, face)[::flank])
    solid.edge(tooth.round(inner, block.end), roof, faces[0])
    solid.edge(tooth.across(block.outer, low), faces[1], floor)
    solid.edge(tooth.across(block.outer, high), floor, faces[3])
    solid.edge(tooth.round(outer, block.end), faces[4], roof)
