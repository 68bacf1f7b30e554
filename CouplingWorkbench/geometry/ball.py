"""The ball clutch's own bodies. Its hubs and its cover are plain turned ones."""

import cmath
import itertools
import math

import FreeCAD as App
import MeshPart
import Part
from FreeCAD import Rotation, Vector

from solvers.elements.bodies import Turned
from solvers.families.ball.bodies import Ball, Grooved, Helix, Lining
from solvers.families.ball.mechanics.entry import LEAD_SLOPE

from .blank import point
from .brep import require
from .drilling import centres
from .machining import machined
from .milling import Outline
from .solids import AXIS, ORIGIN, Shape, direct_brep, draw, polar, polygon, revolve


def _meshed(shape: Shape, deviation: float) -> Shape:
    """The exact shape, with a mesh by distance, which `tessellate` keeps where it is fine enough.

    Left to itself, `tessellate` steps by 0.1 rad both ways: 85,000 triangles to a small spring. A window
    would replace this mesh with its own at once.
    """
    if not App.GuiUp:
        MeshPart.meshFromShape(Shape=shape, LinearDeflection=min(deviation, 0.09), AngularDeflection=1.0)
    return shape


@draw.register
def _ball(body: Ball) -> Shape:
    return _meshed(Part.makeSphere(body.diameter / 2), body.diameter / 250)


@draw.register
def _helix(body: Helix) -> Shape:
    radius = body.diameter / 2
    joints = [Vector(radius * (-1) ** index, 0, z) for index, z in enumerate(body.heights())]
    faces = []
    for start, end in itertools.pairwise(joints):
        outward = (start - end).normalize()
        axis = outward.cross(Vector(0, 1, 0)) * math.copysign(1, start.x)
        faces.append(_section(body, start).revolve((start + end) / 2, axis, 180))
    faces += [Part.Face(Part.Wire(_section(body, joint))) for joint in (joints[0], joints[-1])]
    skin = Part.Shell(faces)
    skin.sewShape()
    solid = Part.Solid(skin)
    return _meshed(solid if solid.Volume > 0 else solid.reversed(), body.wire / 25)


def _section(body: Helix, centre: Vector) -> Shape:
    return Part.makeCircle(body.wire / 2, centre, Vector(0, 1, 0))


def _groove(body: Grooved | Lining) -> list[Vector]:
    """The corners of the first groove, on the lower face."""
    (fx, fy), (ex, ey), z = body.floor, body.edge, -body.width / 2
    return [Vector(ex, -ey, z), Vector(fx, -fy, z), Vector(fx, fy, z), Vector(ex, ey, z)]


@draw.register
def _grooved(body: Grooved) -> Shape:
    """One section, extruded: no boolean but the lead-in's, however many grooves."""
    count, z = int(body.grooves), -body.width / 2
    outline = _groove(body)
    grooves = [[Rotation(AXIS, 360 * i / count).multVec(each) for each in outline] for i in range(count)]
    edges = []
    for index, corners in enumerate(grooves):
        following = grooves[(index + 1) % count][0]
        if not body.lands:
            corners = [*corners[:3], following]
        edges += [Part.LineSegment(*pair).toShape() for pair in itertools.pairwise(corners)]
        if body.lands:
            middle = polar(math.hypot(*body.edge), 360 * (index + 0.5) / count, z)
            edges.append(Part.Arc(corners[-1], middle, following).toShape())
    circles = [Part.makeCircle(body.radius, ORIGIN + AXIS * z)]
    circles += [Part.makeCircle(body.holes.diameter / 2, point(centre, z)) for centre in centres(body.holes)]
    wires = [*map(Part.Wire, circles), Part.Wire(edges)]
    sleeve = Part.makeFace(wires, "Part::FaceMakerBullseye").extrude(AXIS * body.width)
    if not body.mouth:
        return sleeve
    inner = 0.9 * min(math.hypot(*body.edge), body.mouth)
    end, outer = z + (body.mouth - inner) / LEAD_SLOPE, body.mouth + LEAD_SLOPE
    return sleeve.cut(revolve(((0, z - 1), (outer, z - 1), (inner, end), (0, end))))


@direct_brep.register
def _milled_grooves(body: Grooved) -> Shape:
    floor, edge, count, half = complex(*body.floor), complex(*body.edge), int(body.grooves), body.width / 2
    one = [(edge.conjugate(), False), (floor.conjugate(), False), (floor, False), (edge, True)]
    corners = [
        (plan * cmath.rect(1, math.tau * index / count), bent)
        for index in range(count // 2, count // 2 + count)  # the seam lies at the first, so toward −x
        for plan, bent in one[: 4 if body.lands else 3]
    ]
    bore = 0.999 * min(abs(edge), floor.real)  # a little inside the grooves, which take its place
    lead_in = (
        [(bore, (body.mouth - bore) / LEAD_SLOPE - half), (body.mouth, -half)]
        if body.mouth
        else [(bore, -half)]
    )
    require(-half <= lead_in[0][1] < half)
    profile = (*lead_in, (body.radius, -half), (body.radius, half), (bore, half))
    holes = (body.holes._replace(start=-half, end=half),) if body.holes.number else ()
    return machined(Turned(profile, holes), Outline(bore, corners))


@draw.register
def _lining(body: Lining) -> Shape:
    face = _groove(body)
    back = [corner + Vector(body.thickness, 0, 0) for corner in reversed(face)]
    return polygon(face + back).extrude(AXIS * body.width)
