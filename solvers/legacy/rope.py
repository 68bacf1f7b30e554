"""The rope coupling of format 1."""

from ..core.rules import todays
from ..families.rope import layout, parts
from ..families.rope.design import RopeDesign
from ..families.rope.mechanics.plane import Plane


def _flange_load(design: RopeDesign, plane: Plane, stiffness: float, tolerance: float, spin: float) -> float:
    """The ropes count as equally long, and as stretching from pin to pin."""
    area = design.construction.area(design.rope_diameter)
    return todays(layout.flange_load)(design, plane, design.rope_modulus * area / plane.length, 0.0, spin)


EDITIONS = {1: {layout.flange_load: _flange_load, parts.DRILLED_WALLS: 1}}
