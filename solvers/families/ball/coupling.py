"""The ball clutch under load: all that its checks read."""

from typing import NamedTuple

from ...core.checks import LoadCase, Mark, mark
from ...core.design import Autos
from ...elements.hertz import Contact, contact_modulus, point_contact
from .design import BallDesign
from .layout import BEARING_STEEL, Layout
from .mechanics.rim import Rim
from .mechanics.sliding import Sliding
from .mechanics.springs import Spring


class Coupling(NamedTuple):
    design: BallDesign
    case: LoadCase
    auto: Autos
    layout: Layout
    rim: Rim
    spring: Spring
    on_flank: Contact  # both at the top of the band
    on_bore: Contact
    sliding: Sliding

    def every(self, part: str, point: tuple[float, float, float] | None = None) -> Mark:
        """A mark on every ball, spring, bore or flank: released, the balls ratchet through every groove."""
        return mark(part, int(self.rim.groove.count if part == "flank" else self.design.balls), point)


def pressed(layout: Layout, on_flank: float, on_bore: float) -> tuple[Contact, Contact]:
    """A ball's contacts with its flank and with its bore, under these two forces."""
    hub, curvature = layout.drive.material, 1 / layout.rim.groove.ball
    steel = BEARING_STEEL.elastic_modulus, BEARING_STEEL.poisson_ratio
    flank = point_contact(on_flank, curvature, curvature, contact_modulus(*steel, *steel))
    modulus = contact_modulus(*steel, hub.elastic_modulus, hub.poisson_ratio)
    return flank, point_contact(on_bore, curvature, curvature - 2 / layout.rim.bore, modulus)
