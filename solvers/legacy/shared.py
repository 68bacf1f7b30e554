"""What every family had in format 1."""

from typing import Any

from ..connections.parameters import ShaftEnds
from ..core.design import Design
from ..core.parts import DRAWN_BY_BOOLEANS
from ..core.results import Result
from ..service import sections
from ..service.verify import AVOIDED, SPARING


def _for_section(result: Result, section: float) -> Any:
    """Its parts may have been made, so they stay, and are only judged as weaker."""
    return result.design.pinned(result.dimensions | {"ruling_section": section})


EDITIONS = {
    1: {
        DRAWN_BY_BOOLEANS: True,
        Design.step: lambda design, step: 0.0,
        ShaftEnds.ordered_as: lambda design, material: material.name,
        sections.for_section: _for_section,
        AVOIDED: SPARING,  # its hubs have no set screws
    }
}
