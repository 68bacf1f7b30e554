"""Measures two shafts from a face or an edge of each."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass

import Part
from FreeCAD import Placement, Rotation, Vector

from .solids import AXIS, Shape

_SAME = 1e-4  # mm


@dataclass(frozen=True)
class Journal:
    """A stretch of shaft, chamfers included. For a bare circle both ends are its centre."""

    diameter: float
    axis: Vector
    ends: tuple[Vector, Vector]
    picked: Vector | None = None  # the centre of the edge that says which end is meant

    @property
    def length(self) -> float:
        return float((self.ends[1] - self.ends[0]).Length)

    def moved(self, place: Placement) -> Journal:
        ends = place.multVec(self.ends[0]), place.multVec(self.ends[1])
        picked = None if self.picked is None else place.multVec(self.picked)
        return Journal(self.diameter, place.Rotation.multVec(self.axis), ends, picked)

    def facing(self, other: Journal) -> tuple[Vector, Vector]:
        """The end toward the other shaft, and the direction out of it."""
        target = (other.ends[0] + other.ends[1]) / 2
        aim = target if self.picked is None else self.picked
        end, far = sorted(self.ends, key=lambda point: (point - aim).Length)
        outward = end - far if (end - far).Length > 1e-6 else target - end
        return end, self.axis if self.axis.dot(outward) >= 0 else self.axis * -1

    def ends_as(self, earlier: Journal, other: Journal) -> bool:
        """Whether it offers `other` the same end as `earlier` did, and no less of a seat."""
        moved = (self.facing(other)[0] - earlier.facing(other)[0]).Length
        return bool(max(moved, abs(self.diameter - earlier.diameter), earlier.length - self.length) < _SAME)


@dataclass(frozen=True)
class Alignment:
    middle: Placement  # on the drive shaft's axis, midway between the ends, with z toward the driven shaft
    angle: float  # degrees
    offset: float  # between the axes, in that middle plane
    distance: float  # between the ends, negative where they overlap


def journal(whole: Shape, element: Shape) -> Journal:
    """Raises ValueError, with the reason, where `element` of `whole` is not the outside of a shaft."""
    picked = None
    if element.ShapeType == "Edge" and isinstance(element.Curve, Part.Circle):
        picked, faces = element.Curve.Center, whole.ancestorsOfType(element, Part.Face) if whole.Faces else []
        # The small circle of a chamfer stands for the cylinder behind it.
        faces += [other for face in faces if _is_relief(face) for other in _neighbours(whole, face)]
        cylinders = [face for face in faces if isinstance(face.Surface, Part.Cylinder)]
        if not cylinders:
            return Journal(2 * element.Curve.Radius, element.Curve.Axis, (picked, picked))
        element = cylinders[0]
    if element.ShapeType != "Face" or not isinstance(element.Surface, Part.Cylinder):
        raise ValueError("it is neither a cylindrical face nor a circular edge")
    surface = element.Surface
    axis, origin = surface.Axis, surface.Center
    u0, u1, v0, v1 = element.ParameterRange
    middle = (u0 + u1) / 2, (v0 + v1) / 2
    if element.normalAt(*middle).dot(element.valueAt(*middle) - origin) < 0:
        raise ValueError("it is a hole, not the outside of a shaft")
    reliefs = [face for face in _neighbours(whole, element) if _is_relief(face)]
    points = [vertex.Point - origin for face in (element, *reliefs) for vertex in face.Vertexes]
    along = [point.dot(axis) for point in points if point.cross(axis).Length <= surface.Radius + 1e-6]
    return Journal(2 * surface.Radius, axis, (origin + axis * min(along), origin + axis * max(along)), picked)


def reworked(picked: Journal, before: Shape, after: Shape, other: Journal) -> Journal:
    """What has become of a journal of the shape `before` in the shape `after`. Raises ValueError.

    Of several steps, it is the one nearest to the `other` shaft.
    """
    end, outward = picked.facing(other)

    def steps(shape: Shape) -> list[tuple[float, float, float]]:
        """Where each journal on that axis ends and starts, measured outward from `end`, and its diameter."""
        found = []
        for face in shape.Faces:
            surface = face.Surface
            if (
                isinstance(surface, Part.Cylinder)
                and max(surface.Axis.cross(outward).Length, (surface.Center - end).cross(outward).Length)
                < _SAME
            ):
                with suppress(ValueError):  # a bore
                    each = journal(shape, face)
                    low, high = sorted((point - end).dot(outward) for point in each.ends)
                    found.append((high, low, each.diameter))
        return sorted(found, reverse=True)

    was_last = all(high < _SAME for high, _, _ in steps(before))
    left = [step for step in steps(after) if was_last or step[1] < -_SAME]
    if not left:
        raise ValueError("that shaft end is no longer round")
    high, low, diameter = left[0]
    for further, start, size in left:  # one seat may be several faces
        if abs(size - diameter) < _SAME and further > low - _SAME:
            low = min(low, start)
    tip = end + outward * high
    return Journal(diameter, outward, (end + outward * low, tip), tip)


def _is_relief(face: Shape) -> bool:
    return isinstance(face.Surface, Part.Cone | Part.Toroid)


def _neighbours(whole: Shape, face: Shape) -> list[Shape]:
    """Across its circular edges only, so that a keyway's faces are left out."""
    circles = [edge for edge in face.Edges if not edge.Degenerated and isinstance(edge.Curve, Part.Circle)]
    return [
        other
        for edge in circles
        for other in whole.ancestorsOfType(edge, Part.Face)
        if not other.isSame(face)
    ]


def align(drive: Journal, driven: Journal) -> Alignment:
    """Raises ValueError where the shafts do not face each other."""
    (start, axis), (end, backward) = drive.facing(driven), driven.facing(drive)
    onward = backward * -1
    angle = math.degrees(math.atan2(axis.cross(onward).Length, axis.dot(onward)))
    if angle > 45:
        raise ValueError(f"the shaft ends do not face each other: their axes are {angle:.0f}° apart")
    distance = (end - start).dot(axis)
    middle = start + axis * (distance / 2)
    crossing = end - onward * (distance / 2 / onward.dot(axis))
    return Alignment(Placement(middle, Rotation(AXIS, axis)), angle, (crossing - middle).Length, distance)
