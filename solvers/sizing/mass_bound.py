"""Lets a search drop a candidate by its mass, before its loads and checks are worked out."""

import math
from collections.abc import Iterable

from ..connections import ends
from ..connections.base import Connection
from ..core.checks import LoadCase
from ..core.design import Autos, OverMassBound
from ..core.parts import Part
from ..core.results import Envelope


def bound_mass(
    auto: Autos,
    case: LoadCase,
    hubs: tuple[Connection, Connection],
    parts: Iterable[Part],
    envelope: Envelope,
) -> None:
    """A family calls it once its parts are known. It raises `OverMassBound` at the design's `heaviest`."""
    if auto.design.heaviest < math.inf:
        whole = ends.complete(auto, hubs, parts, envelope, case).parts
        mass = sum(part.mass * part.count for part in whole) * (1 - 1e-12)  # never too much by rounding
        if mass >= auto.design.heaviest:
            raise OverMassBound(mass)
