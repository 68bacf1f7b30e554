"""The rope coupling's own body. Its other parts are plain turned ones."""

import Part
from FreeCAD import Vector

from solvers.families.rope.parts import Rope

from .brep import Round, Solid, half_ellipse, line
from .solids import AXIS, ORIGIN, Shape, direct_brep, draw, stadium


@draw.register
def _rope(body: Rope) -> Shape:
    """A ball at each end would give the same clearances, and fourteen times the triangles."""
    r, length, x = body.diameter / 2, body.length, -body.diameter
    spots = (-r, 0), (0, -r), (r, 0), (r, length), (0, length + r), (-r, length)
    plan = stadium(x, spots).extrude(Vector(-2 * x, 0, 0))
    rod = Part.makeCylinder(r, length + 4 * r, Vector(0, 0, -2 * r))
    return rod.rotated(ORIGIN, AXIS, 90).common(plan)


@direct_brep.register
def _rope_faces(body: Rope) -> Shape:
    """The rod's two halves, and a cylinder of the same radius across each end. They meet in half ellipses."""
    solid, r, x, y = Solid(), body.diameter / 2, Vector(1, 0, 0), Vector(0, 1, 0)
    halves = {side: solid.round(Round(ORIGIN, AXIS, x * -side, r), 1) for side in (1, -1)}
    for up, centre in ((-1, ORIGIN), (1, AXIS * body.length)):
        cap = solid.round(Round(centre, x, AXIS * -up, r), 1)
        for side, half in halves.items():
            solid.edge(half_ellipse(centre, (x * side + AXIS * up) * r, y * (side * r)), *(cap, half)[::up])
    for side, half in halves.items():
        solid.edge(line(y * (side * r), y * (side * r) + AXIS * body.length), half, halves[-side])
    return solid.shape()
