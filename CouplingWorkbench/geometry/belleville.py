"""The Belleville clutch's own bodies."""

import cmath
import itertools
import math
from collections.abc import Callable
from typing import Any

import Part
from FreeCAD import Base, Vector

from solvers.elements.bodies import Point
from solvers.families.belleville.bodies import Diaphragm, Splined, SplitRing, Toothed

from .machining import machined
from .milling import Outline, Teeth
from .solids import AXIS, ORIGIN, Shape, direct_brep, draw, polar, polygon


@draw.register
def _toothed(body: Toothed) -> Shape:
    base, teeth = draw(body.base), _round_the_axis(draw(body.tooth), body.number)
    return base.fuse(teeth) if body.added else base.cut(teeth)


@direct_brep.register
def _milled_teeth(body: Toothed) -> Shape:
    return machined(body.base, teeth=Teeth(body.tooth, body.number, body.added))


@draw.register
def _split_ring(body: SplitRing) -> Shape:
    return polygon(polar(r, body.gap / 2, z) for r, z in body.profile).revolve(ORIGIN, AXIS, 360 - body.gap)


@draw.register
def _splined(body: Splined) -> Shape:
    """The plain cylinder is swapped for the splines' outline, which is quicker than a boolean."""
    spline = body.spline

    def on_cylinder(shape: Shape) -> bool:
        return all(abs(math.hypot(vertex.X, vertex.Y) - spline.inner) < 1e-6 for vertex in shape.Vertexes)

    faces = _spline_outline(body, spline.start).extrude(Vector(0, 0, spline.end - spline.start)).Faces
    for face in draw(body.base).Faces:
        kept = [wire for wire in face.Wires if not on_cylinder(wire)]
        if len(kept) == len(face.Wires):
            faces.append(face)
        elif kept:
            outline = _spline_outline(body, face.Vertexes[0].Z)
            faces.append(Part.makeFace([*(wire.copy() for wire in kept), outline], "Part::FaceMakerBullseye"))
    shell = Part.makeCompound(faces)
    shell.sewShape()
    return Part.Solid(shell.Shells[0])


@direct_brep.register
def _milled_splines(body: Splined) -> Shape:
    root, tip, half = body.spline.inner, body.spline.outer, body.spline.width / 2
    foot = math.sqrt(root**2 - half**2)
    one = complex(foot, -half), complex(tip, -half), complex(tip, half), complex(foot, half)
    turns = (cmath.rect(1, math.tau * index / body.number) for index in range(body.number))
    corners = [(plan * turn, plan == one[-1]) for turn in turns for plan in one]
    return machined(body.base, Outline(root, corners))


def _spline_outline(body: Splined, z: float) -> Shape:
    root, tip, half, pitch = body.spline.inner, body.spline.outer, body.spline.width / 2, 360 / body.number
    foot, turn = math.sqrt(root**2 - half**2), math.degrees(math.asin(half / root))
    flanks = Part.makePolygon([(foot, -half, z), (tip, -half, z), (tip, half, z), (foot, half, z)])
    land = Part.Arc(*(polar(root, angle, z) for angle in (turn, pitch / 2, pitch - turn))).toShape()
    one = Part.Wire([*flanks.Edges, land])
    return Part.Wire([edge for each in _round_the_axis(one, body.number) for edge in each.Edges])


def _round_the_axis(shape: Shape, number: int) -> list[Shape]:
    return [shape.copy().rotate(ORIGIN, AXIS, 360 * index / number) for index in range(number)]


@draw.register
def _diaphragm(body: Diaphragm) -> Shape:
    """Raised from its underside, outlined on the cone itself. Cutting the slots takes twenty times as long."""
    surface, place = _underside(body)
    rim, halves = body.outer / 2, []
    # In two halves, since a face that closes on itself needs a seam, which versions make differently.
    for fingers in (range(body.fingers // 2), range(body.fingers // 2, body.fingers)):
        corners = list(body.outline(fingers))
        corners += [(rim, corners[-1][1]), (rim, corners[0][1]), corners[0]]
        halves.append(Part.Face(surface, Part.Wire([place(*ends) for ends in itertools.pairwise(corners)])))
        halves[-1].validate()
    under = Part.makeCompound(halves)
    under.sewShape()
    return Part.Solid(under.Shells[0].extrude(Vector(0, 0, body.depth)))


def _underside(body: Diaphragm) -> tuple[Any, Callable[[Point, Point], Shape]]:
    """The surface, and what draws on it the arc or the radial line between two (radius, angle) corners."""
    centre = Vector(0, 0, body.pivot)
    if not body.slope:

        def flat(start: Point, end: Point) -> Shape:
            middle = (start[0], (start[1] + end[1]) / 2)
            a, b, c = (
                polar(radius, math.degrees(angle), body.pivot) for radius, angle in (start, middle, end)
            )
            return Part.Arc(a, b, c).toShape() if start[0] == end[0] else Part.makeLine(a, c)

        return Part.Plane(centre, AXIS), flat

    # A cone's u is the angle, and its v the distance along it from the circle that defines it.
    cone, outward = Part.Cone(), -math.copysign(math.hypot(1, body.slope), body.slope)
    cone.Radius, cone.Center, cone.SemiAngle = body.inner / 2, centre, -math.atan(1 / body.slope)

    base: Any = Base  # FreeCAD's type stubs lack its plane geometry
    part: Any = Part

    def conical(start: Point, end: Point) -> Shape:
        a, b = (base.Vector2d(angle, outward * (radius - cone.Radius)) for radius, angle in (start, end))
        return part.Geom2d.Line2dSegment(a, b).toShape(cone)

    return cone, conical
