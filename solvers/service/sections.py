"""Thick parts harden less than bar. Their thickness is known only once the coupling is laid out."""

from ..core.checks import RUNNING
from ..core.design import Design
from ..core.results import Result
from ..core.rounding import round_up
from ..core.rules import auto_rule
from ..duty.load_cases import Solve
from ..materials.grades import SECTIONS


def ruling_section(result: Result) -> float:
    """A rough-machined ring cools as a bar of twice its wall does. It is rounded up to a step of the tables."""
    thickest = max(hub.diameter - hub.bore for hub in result.hubs)
    return next((step for step in SECTIONS if thickest <= step), round_up(thickest, 50))


def solved(design: Design, solve: Solve) -> Result:
    """The running case, with the strength of the section that the parts really have."""
    result = solve(design, RUNNING)
    for _ in range(8 if "ruling_section" in design.derived else 0):
        if (section := ruling_section(result)) <= result.auto["ruling_section"]:
            break
        result = solve(for_section(result, section), RUNNING)
    return result


@auto_rule
def for_section(result: Result, section: float) -> Design:
    """The design to try next: its auto parts are sized again, for the weaker metal."""
    return result.design.pinned({"ruling_section": section})
