"""Rings of holes through a turned part, made from faces: a boolean takes ten times as long."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import Part
from FreeCAD import Vector

from solvers.elements.bodies import Holes, Point, Turned, edges

CLEAR = 1e-3  # mm of metal all round a hole, short of which a boolean decides


def apart(one: Holes, other: Holes) -> bool:
    lower, upper = sorted(sorted((ring.start, ring.end)) for ring in (one, other))
    if lower[1] + CLEAR < upper[0]:
        return True
    reach = (one.diameter + other.diameter) / 2 + CLEAR
    close = np.abs(centres(one)[:, None] - centres(other)) < reach
    return bool(close.sum() == (one.number if one is other else 0))


def plain_holes(body: Turned) -> list[Holes]:
    """The rings of holes that run from one flat face to another, and meet nothing else."""

    def clear(ring: Holes) -> bool:
        inner, outer = (ring.circle - ring.diameter) / 2 - CLEAR, (ring.circle + ring.diameter) / 2 + CLEAR
        low, high = sorted((ring.start, ring.end))
        keyway = body.keyways and Vector(body.keyways.top, body.keyways.width / 2, 0).Length > inner
        crossed = any(low - hole.diameter < hole.z < high + hole.diameter for hole in body.cross_holes)
        below, levels = crossings(body.profile, inner, outer, low, high)
        return not (keyway or crossed) and below % 2 == 0 and levels == [low, high]

    return [ring for ring in body.holes if clear(ring) and all(apart(ring, other) for other in body.holes)]


def crossings(
    profile: Sequence[Point], inner: float, outer: float, low: float, high: float
) -> tuple[int, list[float]]:
    """How often the profile passes below the rectangle, and the z of each flat face that crosses it.

    No crossing counts where any other edge enters it, or comes near.
    """
    below, levels = 0, []
    for (r0, z0), (r1, z1) in edges(profile):
        if max(r0, r1) < inner or min(r0, r1) > outer:
            continue
        if max(z0, z1) < low - CLEAR or min(z0, z1) > high + CLEAR:
            if (r0 < outer) != (r1 < outer) and z0 < low:
                below += 1
        elif z0 == z1 and min(r0, r1) < inner and max(r0, r1) > outer:
            levels.append(z0)
        else:
            return 0, []
    return below, sorted(levels)


def centres(ring: Holes) -> Any:
    """The holes' centres in plan, as complex numbers."""
    return ring.circle / 2 * np.exp(1j * np.radians(ring.angle + 360 * np.arange(ring.number) / ring.number))


def hole_tools(holes: Iterable[Holes]) -> list[Any]:
    """Exactly as long as stated, so that a blind hole or a counterbore stays one."""
    tools = []
    for ring in holes:
        low, high = sorted((ring.start, ring.end))
        feet = (Vector(centre.real, centre.imag, low) for centre in centres(ring).tolist())
        tools += [Part.makeCylinder(ring.diameter / 2, high - low, foot) for foot in feet]
    return tools


def drilled(solid: Any, rings: Sequence[Holes]) -> Any:
    faces = solid.Faces
    for ring in rings:
        walls = [tool.Faces[0].reversed() for tool in hole_tools([ring])]
        for z in sorted((ring.start, ring.end)):
            # Neighbouring faces run along their common edge in opposite senses.
            rims = [Part.Wire(edge.reversed()) for wall in walls for edge in wall.Edges if _level(edge, z)]
            index = next(i for i, face in enumerate(faces) if _level(face, z) and _covers(face, ring))
            faces[index].cutHoles(rims)
        faces += walls
    return Part.Solid(Part.Shell(faces))


def _level(shape: Any, z: float) -> bool:
    return all(abs(vertex.Z - z) < 1e-6 for vertex in shape.Vertexes)


def _covers(face: Any, ring: Holes) -> bool:
    centre = centres(ring)[0]
    point = Vector(centre.real, centre.imag, face.Vertexes[0].Z)
    return bool(face.isPartOfDomain(*face.Surface.parameter(point)))
