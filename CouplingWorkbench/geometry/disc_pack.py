"""The disc-pack coupling's own body, the plate. Its other parts are plain turned ones."""

import cmath
import math

import Part

from solvers.families.disc_pack.mechanics.plate import Plate

from .blank import point
from .solids import AXIS, Shape, direct_brep, draw, polar


@draw.register
def _plate(body: Plate) -> Shape:
    face = Part.makeFace([_outline(body, 1), _outline(body, -1), *_holes(body)], "Part::FaceMakerBullseye")
    return face.extrude(AXIS * body.thickness)


@direct_brep.register
def _punched_plate(body: Plate) -> Shape:
    """Every outline runs anticlockwise, so nothing has to find out which lies inside which."""
    face = Part.Face(Part.Plane(), _outline(body, 1))
    face.cutHoles([wire.reversed() for wire in (_outline(body, -1), *_holes(body))])
    return face.extrude(AXIS * body.thickness)


def _holes(body: Plate) -> list[Shape]:
    centres = (polar(body.circle / 2, 360 * index / body.bolts) for index in range(body.bolts))
    return [Part.Wire(Part.makeCircle(body.hole / 2, centre)) for centre in centres]


def _outline(body: Plate, side: int) -> Shape:
    pitch, edges = body.outline(side), []
    for index in range(body.bolts):
        turn = cmath.rect(1, 2 * math.pi * index / body.bolts)
        for edge in pitch:
            points = [point(turn * plan) for plan in edge]
            edges.append((Part.Arc if len(points) == 3 else Part.LineSegment)(*points).toShape())
    return Part.Wire(edges)
