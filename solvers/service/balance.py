"""The balance grade, and the unbalance that clearances leave."""

from ..core.checks import Outcome, at_most, check, mark
from ..core.formulas import formula
from ..core.quantities import G_PER_KG, MM_PER_M, RAD_S_PER_RPM, GMm, Kg, Mm, MmPerS, Rpm
from ..core.results import Result
from ..core.text import shown
from ..duty.load_cases import Service
from ..duty.parameters import Duty


@formula("[U] = m·G / (2·π·n)", "ISO 21940-11, second-hand")
def permitted_unbalance(m: Kg, G: MmPerS, n: Rpm) -> GMm:
    """The unbalance that the grade G permits in a mass m at the speed n.

    Flender's example has 41.7 µm, by a rounded factor:

    >>> round(permitted_unbalance(m=1, G=6.3, n=1450), 1)
    41.5
    """
    return m * G_PER_KG * G / (n * RAD_S_PER_RPM)


@formula("U = m·e", "The definition of unbalance")
def unbalance(m: Kg, e: Mm) -> GMm:
    """The unbalance of a mass m that its clearance lets sit off centre by e.

    >>> unbalance(m=2, e=0.05)
    100.0
    """
    return m * G_PER_KG * e


def called_for_grade(duty: Duty, diameter: float, length: float) -> float:
    """Flender balances finely above a rim speed of 30 m/s, or of 15 where the coupling is long."""
    if duty.driver == "turbine" or duty.speed > 3600:
        return 2.5
    rim = duty.speed * RAD_S_PER_RPM * diameter / 2 / MM_PER_M
    return 6.3 if rim > (15 if length > 3 * diameter else 30) else 16.0


def permitted(result: Result) -> float:
    return permitted_unbalance(result.values["mass"], result.stated("balance_grade"), result.design.speed)


@check("Unbalance from clearances", "U", GMm, fix_by="-speed")
def balance(service: Service) -> Outcome | None:
    """Parts that can sit off centre in their clearances should not use up the balance grade, since no balancing
    can remove that. This only warns."""
    duty, running = service.duty, service.running
    loose, fixes = running.reactions.clearance_unbalance, duty.fixes.get("balance", "")
    if not (duty.speed and loose):
        return None
    grade = shown(running.stated("balance_grade"))
    problem = (
        f"Loose parts can cause an unbalance of {{value}}, and balance grade G {grade} permits {{limit}}."
    )
    marks = (mark(part.name, part.count) for part in running.parts if part.name in duty.loose_parts)
    return at_most(loose, permitted(running), problem, *marks, severity="warn", fix_by=fixes)
