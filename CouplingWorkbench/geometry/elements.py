"""Finds a face, an edge or a vertex again in a shape that was drawn anew, and so is numbered anew."""

import math
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

import Part
from FreeCAD import Placement, Vector

from .solids import AXIS, Shape

Counts = Mapping[str, int]  # the copies of each part, in the compound's order

_LISTS = {"Face": "Faces", "Edge": "Edges", "Vertex": "Vertexes"}
_CLOSE = 1e-4


class _Trait(NamedTuple):
    kind: tuple[object, ...]  # what no change of size alters
    ring: tuple[float, float]  # its radius and its z, as shares of the solid's
    angle: float  # about the solid's axis


class Renumbering:
    """From one shape to the next. Each is a compound of parts by `Counts`, or one part alone."""

    def __init__(self, old: Shape, old_counts: Counts, new: Shape, new_counts: Counts) -> None:
        self._old, self._new = _copies(old, old_counts), _copies(new, new_counts)
        self._traits, self._build = cache(_traits), cache(_build)

    def __call__(self, sort: str, number: int) -> int | None:
        """The new number of, say, "Face" 12. None where it is gone."""
        for key, before in self._old.items():
            if number <= (count := before.countElement(sort)):
                if key not in self._new:
                    return None
                after = self._new[key]
                index: int | None = number - 1  # where only its sizes have changed
                if self._build(before) != self._build(after):
                    index = _match(self._traits(before, sort), number - 1, self._traits(after, sort))
                ahead = list(self._new.values())[: list(self._new).index(key)]
                return None if index is None else sum(each.countElement(sort) for each in ahead) + index + 1
            number -= count
        return None


def _copies(shape: Shape, counts: Counts) -> dict[tuple[str, int], Shape]:
    keys = [(name, index) for name, count in counts.items() for index in range(count)]
    return dict(zip(keys, shape.childShapes() if len(keys) > 1 else [shape], strict=False))


def _build(shape: Shape) -> list[int]:
    """The same for two solids that differ only in size. Counts alone would pass one that is numbered another way."""
    faces = [face for shell in shape.childShapes(False, False) for face in shell.childShapes(False, False)]
    return [*map(shape.countElement, _LISTS), *(face.countElement("Edge") for face in faces)]


def _match(old: list[_Trait], index: int, new: list[_Trait]) -> int | None:
    if [each.kind for each in old] == [each.kind for each in new]:
        return index
    sought = old[index]
    before, after = (sorted({e.ring for e in traits if e.kind == sought.kind}) for traits in (old, new))
    if not after:
        return None
    ring = min(after, key=lambda each: math.dist(each, sought.ring))
    if min(before, key=lambda each: math.dist(each, ring)) != sought.ring:
        if len(before) != len(after):
            return None  # that one is another's successor
        ring = after[before.index(sought.ring)]
    alike = [i for i, each in enumerate(new) if (each.kind, each.ring) == (sought.kind, ring)]
    return max(alike, key=lambda i: math.cos(new[i].angle - sought.angle))


def _traits(placed: Shape, sort: str) -> list[_Trait]:
    solid = placed.transformed(Placement().toMatrix())
    solid.Placement = Placement()
    if hasattr(solid, "ElementMap"):
        solid.ElementMap = {}  # or each element would be given its names
    corners = [vertex.Point for vertex in solid.Vertexes]
    low, high = min(point.z for point in corners), max(point.z for point in corners)
    reach = max(_radius(point) for point in corners) or 1.0
    traits = []
    for element in getattr(solid, _LISTS[sort]):
        points = [vertex.Point for vertex in element.Vertexes]
        kind, centre = _kind(element, points)
        z = centre.z if _is_sideways(element) else sum(f(point.z for point in points) for f in (min, max)) / 2
        radius = _radius(centre) if _radius(centre) > _CLOSE else max(map(_radius, points))
        ring = round(radius / reach, 4), round((z - low) / (high - low or 1.0), 4)
        traits.append(_Trait(kind, ring, math.atan2(centre.y, centre.x)))
    return traits


def _kind(element: Shape, points: list[Vector]) -> tuple[tuple[object, ...], Vector]:
    """The element's kind, and a point that says where it lies round the axis: on it, for what is turned."""
    centre = sum(points, Vector()) / len(points)
    if element.ShapeType == "Vertex" or getattr(element, "Degenerated", False):
        return (), centre
    geometry = element.Surface if element.ShapeType == "Face" else element.Curve
    direction = getattr(geometry, "Axis", getattr(geometry, "Direction", Vector()))
    axial = abs(direction.dot(AXIS)) > 1 - _CLOSE
    centre = element.CenterOfMass if _is_sideways(element) else getattr(geometry, "Center", centre)
    sense = None
    if element.ShapeType == "Face":
        u0, u1, v0, v1 = element.ParameterRange
        middle = (u0 + u1) / 2, (v0 + v1) / 2
        normal = element.normalAt(*middle)
        if hasattr(geometry, "Center"):  # a journal or a hole
            out = element.valueAt(*middle) - centre
            sense = normal.x * out.x + normal.y * out.y > 0 if axial else None
        elif axial:
            sense = normal.z > 0
            if element.OuterWire.BoundBox.isInside(Vector(0, 0, points[0].z)):
                centre = Vector()
    return (geometry.TypeId, axial, sense, _radius(centre) < _CLOSE), centre


def _is_sideways(element: Shape) -> bool:
    """A radial hole or a flank. Its vertices say how it was drawn, so its centre of mass must place it."""
    surface = element.Surface if element.ShapeType == "Face" else None
    return isinstance(surface, Part.Cylinder | Part.Plane) and abs(surface.Axis.z) < _CLOSE


def _radius(point: Vector) -> float:
    return math.hypot(point.x, point.y)
