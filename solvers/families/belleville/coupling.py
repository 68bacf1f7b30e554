"""The clutch under load: all that its checks read."""

from typing import NamedTuple

from ...core.checks import LoadCase
from ...elements.disc_spring import DiscSpring
from .design import BellevilleDesign
from .layout import Layout
from .mechanics.heat import Engagement
from .mechanics.loads import Loads
from .mechanics.release import Release


class Coupling(NamedTuple):
    design: BellevilleDesign
    case: LoadCase
    spring: DiscSpring
    loads: Loads
    layout: Layout
    release: Release
    heat: Engagement
    least_clamp: float  # N, the force that is counted on
    capacity: float  # N·m, the least torque at which the linings slip
