"""The rope coupling under load: all that its checks read."""

from collections.abc import Mapping
from typing import NamedTuple

from ...core.parts import Part
from .design import RopeDesign
from .layout import Layout
from .mechanics.fatigue import Life
from .mechanics.loads import Loads
from .mechanics.plane import Gap, Plane


class Coupling(NamedTuple):
    design: RopeDesign
    plane: Plane
    layout: Layout
    loads: Loads
    life: Life
    parts: Mapping[str, Part]
    to_inner: Gap  # from a rope to the other inner pins
    to_outer: Gap
    to_axis: Gap
