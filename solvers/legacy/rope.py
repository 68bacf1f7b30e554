"""The rope coupling of format 1."""

from ..core.rules import todays
from ..elements.wire_rope import CONSTRUCTIONS
from ..families.rope import layout, parts
from ..families.rope.design import RopeDesign
from ..families.rope.mechanics.plane import Plane


def _flange_load(design: RopeDesign, plane: Plane, stiffness: float, tolerance: float, spin: float) -> float:
    """Of equal ropes, that stretch from pin to pin."""
    area = CONSTRUCTIONS[design.rope_construction].area(design.rope_diameter)
    return todays(layout.flange_load)(design, plane, design.rope_modulus * area / plane.length, 0.0, spin)


EDITIONS = {1: {layout.flange_load: _flange_load, parts.DRILLED_WALLS: 1}}
