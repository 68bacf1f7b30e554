"""A view's outlines as a flat shape, from which TechDraw draws and measures."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
import Part

from solvers.drawing.ink import Circle, Stroke
from solvers.drawing.plane import Box

from .blank import point
from .solids import Shape, polygon

_MOST_EDGES = 100  # TechDraw's search for faces among them grows with the square
_GAP = 0.002  # mm
_SPECK = 0.01  # mm on paper


def _is_arc(points: Sequence[complex]) -> bool:
    reach = np.abs(points)
    return len(points) > 4 and np.ptp(reach) < 1e-3 * reach.max() and abs(points[0] - points[-1]) > 1e-6


def _edges(stroke: Stroke) -> Iterator[Shape]:
    if isinstance(stroke, Circle):
        yield Part.makeCircle(stroke.radius, point(stroke.centre))
    elif _is_arc(points := stroke.points):
        radius = abs(points[len(points) // 2])
        on_arc = (points[index] * radius / abs(points[index]) for index in (0, len(points) // 2, -1))
        yield Part.Arc(*map(point, on_arc)).toShape()
    else:
        yield from (Part.makeLine(point(a), point(b)) for a, b in pairwise(points) if abs(b - a) > 1e-5)


def _main(strokes: Sequence[Stroke]) -> list[Stroke]:
    """The strokes without the finest detail, in their own order."""
    counts = [1 if isinstance(s, Circle) or _is_arc(s.points) else len(s.points) - 1 for s in strokes]
    lengths = [np.abs(np.diff(s.points)).sum() / count for s, count in zip(strokes, counts, strict=True)]
    chosen, total = [], 0
    for index in sorted(range(len(strokes)), key=lambda index: -lengths[index]):
        if total + counts[index] <= _MOST_EDGES:
            chosen.append(index)
            total += counts[index]
    return [strokes[index] for index in sorted(chosen)]


def _opened(edge: Shape) -> Shape:
    """The edge, shortened by a hair, so that TechDraw finds no face, which would cover the hatching."""
    start, end = edge.ParameterRange
    return edge.Curve.toShape(start, end - (end - start) * min(_GAP / edge.Length, 0.5))


def flat_shape(strokes: Sequence[Stroke], anchors: Sequence[complex], room: Box, scale: float) -> Shape:
    """TechDraw finds a dimension's ends by their numbers, which hidden-line removal gives out.

    So a speck of a triangle leads the shape for each of the `anchors`: the nth is then vertex 3n on any
    FreeCAD. Two bare vertices at the corners of `room`, which are not drawn, fix the view's centre.
    """
    speck = _SPECK / scale
    specks = [Part.Shell([polygon(point(at + step, 1) for step in (0, speck, speck * 1j))]) for at in anchors]
    edges = [_opened(edge) for stroke in _main(strokes) for edge in _edges(stroke)]
    return Part.makeCompound([*specks, *edges, *(Part.Vertex(point(corner)) for corner in room.corners)])
