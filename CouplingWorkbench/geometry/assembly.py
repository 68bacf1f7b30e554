"""Parts to placed solids. The copies of a part share one shape."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import Part
from FreeCAD import Placement, Rotation, Vector

from solvers.core import parts
from solvers.core.parts import DRAWN_BY_BOOLEANS
from solvers.core.results import Result

from .solids import AXIS, Released, Shape, polar, solid

DRAWN_SINCE = "0.1.0"  # the version that last changed how a body is drawn. Older shapes are built again


def as_released(result: Result) -> bool:
    """Whether the design is drawn by booleans, to keep the face numbers that other files refer to."""
    return DRAWN_BY_BOOLEANS(result.design)


def as_drawn(result: Result, part: parts.Part) -> parts.Part:
    """The part with the body that a document shows."""
    return replace(part, body=Released(part.body)) if as_released(result) else part


def drawn_parts(result: Result) -> list[parts.Part]:
    return [as_drawn(result, part) for part in result.parts]


def placements(part: parts.Part) -> list[Placement]:
    return [
        Placement(
            polar(ring.radius, angle, ring.z),
            Rotation(AXIS, angle + ring.turn) * Rotation(Vector(0, 1, 0), ring.tilt),
        )
        for ring, angle in part.places()
    ]


def instances(part: parts.Part) -> list[Shape]:
    """A part's placed copies, in the order in which marks count them."""
    shape = solid(part.body)
    return [shape.transformed(place.toMatrix()) for place in placements(part)]


def compound(kinds: Iterable[parts.Part]) -> Shape:
    """One flat compound: every instance of the first part, then of the second, and so on."""
    return Part.makeCompound([shape for part in kinds for shape in instances(part)])


def face_counts(kinds: Sequence[parts.Part], whole: Shape | None = None) -> dict[str, int]:
    """The faces of each part, all its copies together. Their compound, where it is at hand, saves drawing them."""
    copies = [] if whole is None or whole.isNull() else whole.childShapes(False, False)
    stored, counts, first = len(copies) == sum(part.count for part in kinds), {}, 0
    for part in kinds:
        one = copies[first] if stored and part.count else solid(part.body)
        counts[part.name], first = part.count * _faces(one), first + part.count
    return counts


def _faces(shape: Shape) -> int:
    """Called through the class: from 1.0, looking anything up on a compound's child first names all its elements."""
    return Part.Shape.countElement(shape, "Face")
