"""Axial and radial holes in a blank."""

import math
from typing import Any, NamedTuple

import numpy as np
from FreeCAD import Vector

from solvers.elements.bodies import CrossHole, Holes, Keyways

from .blank import Blank, X, Z, point, toward
from .brep import Curve, Face, Round, arc, line, require, row, traced
from .drilling import CLEAR, centres, crossings


class _Drill(NamedTuple):
    """A hole's wall. Angles run round it from its seam, and distances along it from the origin."""

    wall: Round

    def rim(self, distance: float, first: float = 0.0, last: float = math.tau) -> Curve:
        origin, axis, across, radius, _ = self.wall
        return arc(origin + axis * distance, axis, across, radius, first, last)

    def saddle(self, reach: float, first: float = 0.0, last: float = math.tau) -> Curve:
        """Where a radial hole meets the cylinder of radius `reach`, which is negative beyond the axis."""
        origin, axis, across, radius, _ = self.wall
        frame = np.array([row(each) for each in (axis, across, axis.cross(across))])

        def path(angle: Any) -> Any:
            aside = radius * np.sin(angle)
            along = np.copysign(np.sqrt(reach**2 - aside**2), reach)
            return np.column_stack((along, radius * np.cos(angle), aside)) @ frame + row(origin)

        return traced(path, first, last)


def angles(hole: CrossHole) -> list[float]:
    return [math.radians(hole.angle + 360 * index / hole.number) for index in range(hole.number)]


def travel(hole: CrossHole) -> tuple[float, float]:
    return hole.start - hole.overrun[0], hole.end + hole.overrun[1]


def openings(hole: CrossHole) -> list[float]:
    """The angles at which it breaks out, which are two for a hole right through."""
    turns = (0, math.pi) if travel(hole)[0] < -CLEAR else (0,)
    return [angle + turn for angle in angles(hole) for turn in turns]


def bore_ring(blank: Blank, ring: Holes) -> None:
    """Each end opens on a flat face, or is a flat bottom. One hole is made, and placed round the axis."""
    solid, radius, (low, high) = blank.solid, ring.diameter / 2, sorted((float(ring.start), float(ring.end)))
    inner, outer = ring.circle / 2 - radius, ring.circle / 2 + radius
    below, levels = crossings(blank.corners, inner - CLEAR, outer + CLEAR, low, high)
    # Metal begins at each odd crossing of the profile.
    opens = [z in levels for z in (low, high)]
    require(len(levels) == sum(opens) > 0 and (below + opens[0]) % 2 == 1)
    drill = _Drill(Round(point(complex(centres(ring)[0]), 0), Z, X, radius))
    wall = solid.round(drill.wall, -1, ring.number)
    for z, way in ((low, 1), (high, -1)):
        if z in levels:
            end = blank.faces[blank.within(inner, outer, z, z)[0]]
            require(not end.severed)
        else:
            end = solid.flat(Z * z, Z * way, ring.number)
        solid.edge(drill.rim(z), *(end, wall)[::way])
    solid.seam(wall, drill.rim(low).start, drill.rim(high).start)


class _Passage(NamedTuple):
    """The sides that a radial hole meets. Without an `entry` it ends in the metal or a keyway, or goes `through`."""

    leaving: int  # the outer cylinder
    entry: int | None  # a bore
    ledge: int | None  # the flat end of that bore, where the hole breaks through it
    through: bool
    from_keyway: bool


def _passage(blank: Blank, hole: CrossHole, keyways: Keyways | None) -> _Passage:
    radius, (start, end) = hole.diameter / 2, travel(hole)
    low, high = hole.z - radius - CLEAR, hole.z + radius + CLEAR
    met = blank.within(start, math.hypot(end, radius), hole.z - radius, hole.z + radius)
    from_keyway = keyways is not None and start < math.hypot(keyways.top, keyways.width / 2) + CLEAR
    if keyways and from_keyway:
        require(radius + CLEAR < keyways.width / 2 and 0 < start < keyways.top - CLEAR < end)
        require(blank.corners[blank.keyed[-1]][1] < low and high < blank.corners[blank.keyed[0]][1])
        require(hole.angle == 0 and hole.number <= keyways.number)
        met = [index for index in met if index not in blank.keyed[:-1]]
    walls = [index for index in met if blank.is_cylinder(index)]
    entry, leaving = (next((i for i in walls if blank.faces[i].sense == sense), -1) for sense in (-1, 1))
    ledge = next(filter(blank.is_flat, met), -1)
    require(leaving >= 0 and set(met) <= {entry, leaving, ledge} and (ledge < 0 or entry >= 0))
    outer = blank.corners[leaving][0]
    through = start < -outer - CLEAR and entry < 0 and hole.number == 1
    require(end > outer + CLEAR and (through or start > (-CLEAR if entry >= 0 else 0)))
    require(entry < 0 or (blank.corners[entry][0] < outer and not from_keyway))
    for index in walls:
        (reach, z0), (_, z1) = blank.sides[index]
        blank.spare_seam(openings(hole), radius, reach)
        require(start < math.sqrt(reach**2 - radius**2) - CLEAR)
        require((min(z0, z1) < low and max(z0, z1) > high) or (index == entry and ledge >= 0))
    if hole.number > 2:  # or they would run into each other
        nearest = start if entry < 0 or ledge >= 0 else math.sqrt(blank.corners[entry][0] ** 2 - radius**2)
        require(radius + CLEAR < nearest * math.tan(math.pi / hole.number))
    return _Passage(
        leaving, entry if entry >= 0 else None, ledge if ledge >= 0 else None, through, from_keyway
    )


def bore_across(blank: Blank, hole: CrossHole, keyways: Keyways | None) -> None:
    leaving, entry, ledge, through, from_keyway = _passage(blank, hole, keyways)
    solid, outer, (depth, _) = blank.solid, blank.corners[leaving][0], travel(hole)
    up = -1 if entry is not None and ledge == blank.after(entry) else 1  # the seam keeps to the metal
    for index, angle in enumerate(angles(hole)):
        drill = _Drill(Round(Z * hole.z, toward(angle), Z * up, hole.diameter / 2))
        wall, mouth = solid.round(drill.wall, -1), drill.saddle(outer)
        solid.edge(mouth, wall, blank.faces[leaving])
        if entry is not None and ledge is not None:
            solid.seam(wall, _break_through(blank, drill, wall, depth, entry, ledge), mouth.start)
            continue
        if entry is not None:
            rim, face = drill.saddle(blank.corners[entry][0]), blank.faces[entry]
        elif through:
            rim, face = drill.saddle(-outer), blank.faces[leaving]
        elif keyways and from_keyway:
            rim, face = drill.rim(keyways.top), blank.floors[index]
        else:
            rim, face = drill.rim(depth), solid.flat(toward(angle) * depth, toward(angle))
        solid.edge(rim, face, wall)
        solid.seam(wall, rim.start, mouth.start)


def _break_through(blank: Blank, drill: _Drill, wall: Face, depth: float, entry: int, ledge: int) -> Vector:
    """The foot of a pocket that opens into the corner of a recess. Returns where the pocket's seam starts."""
    origin, axis, across, radius, _ = drill.wall
    require(ledge in (blank.before(entry), blank.after(entry)))
    corner = entry if ledge == blank.before(entry) else ledge
    (reach, z), solid, flat = blank.corners[corner], blank.solid, blank.faces[ledge]
    height, far = (z - origin.z) * across.z, max(abs(z - origin.z) for _, z in blank.sides[entry])
    require(abs(height) < radius - CLEAR and far > radius + CLEAR)
    require(min(r for r, _ in blank.sides[ledge]) < depth - CLEAR)
    first, bottom = math.acos(height / radius), solid.flat(axis * depth, axis)
    last = math.tau - first
    near, opening, other = (
        drill.rim(depth, 0.0, first),
        drill.saddle(reach, first, last),
        drill.rim(depth, last),
    )
    solid.edge(near, bottom, wall)
    solid.edge(line(near.end, opening.start), flat, wall)
    solid.edge(opening, blank.faces[entry], wall)
    solid.edge(line(opening.end, other.start), flat, wall)
    solid.edge(other, bottom, wall)
    solid.edge(line(near.end, other.start), bottom, flat)
    half = math.asin(radius * math.sin(first) / reach)
    blank.gaps.setdefault(corner, []).append((math.atan2(axis.y, axis.x), half))
    return near.start
