"""One search for the coupling as it will be installed, and the cause where it finds nothing."""

import math
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

from ..connections.parameters import SIDES
from ..connections.settle import shaft_for
from ..connections.sizing import beyond_the_fits, beyond_the_keys, reinforcements
from ..core.results import Result
from ..duty import alignment
from ..duty.parameters import Duty
from ..families.base import Family
from ..legacy.editions import TODAY
from .candidates import Candidates
from .search import FAR_OFF, Requirements, RuledOut, Search, StopSearch

PROTRUSION = 0.1  # of its diameter, by which a shaft may stand out of its hub; our assumption


def run(
    family: Family,
    fixed: Mapping[str, Any],
    room: Mapping[str, float],
    candidates: Candidates,
    avoided: Collection[str] = (),
    any_will_do: bool = False,
) -> Search:
    """Each misalignment is raised to its tolerance first, so that the auto dimensions allow for it too."""
    duty, taken = Duty.duty_in(fixed), family.design.parameters()
    raised = alignment.raised(duty, lambda name: fixed.get(name, 0.0) if name in taken else None)
    installed = {**TODAY, **fixed, **{name: float(value) for name, value in raised.items()}}
    asked = Requirements(room["max_diameter"], room["max_length"], widest_gap(fixed), avoided)
    search = Search(candidates, installed, asked, any_will_do)
    search.proofs.append(partial(_whatever_the_size, family))
    with suppress(StopSearch):
        family.size(search)
    for more in reinforcements(fixed) if search.best is None and _wants_keys(family, search) else ():
        doubled = run(family, {**fixed, **more}, room, candidates, avoided, any_will_do)
        # Where a second key mends the keys, what still fails is the true cause.
        if doubled.best or (search.ruled_out and doubled.closest and not doubled.ruled_out):
            return doubled
    return search


def _wants_keys(family: Family, search: Search) -> bool:
    """A key fails, and a search that was taken to its end is not far off for other reasons."""
    if not any("key" in rule.tags and rule.id in in_the_way(search) for rule in family.all_rules):
        return False
    if search.ruled_out or not (search.closest and search.polished):
        return True
    others = [check for check in search.asked.unmet(search.closest) if not check.concerns("key")]
    return sum(-check.reserve for check in others) < FAR_OFF


def widest_gap(fixed: Mapping[str, Any]) -> float:
    """With a wider one, shafts at the given distance would stand out of their hubs among the other parts."""
    if not (duty := Duty.duty_in(fixed)).shaft_distance:
        return math.inf
    shaft = min(fixed.get(f"{side}_bore") or shaft_for(duty.sizing_torque) for side in SIDES)
    return float(duty.shaft_distance + max(duty.shaft_distance_tolerance, 2 * PROTRUSION * shaft))


def _whatever_the_size(family: Family, search: Search, result: Result) -> RuledOut | None:
    """What this design fails, and every other would."""
    unmet = search.asked.unmet(result)
    if climate := next((check for check in unmet if check.id == "temperature_range"), None):
        return RuledOut([climate.id], climate.problem)
    if family.clutch:  # what its hubs carry depends on its springs
        return None
    return beyond_the_keys(search, result, unmet) or beyond_the_fits(search, result, unmet)


def in_the_way(search: Search) -> Sequence[str]:
    if search.ruled_out:
        return search.ruled_out.ids
    return [id for check in search.asked.unmet(search.closest) for id in check.ids] if search.closest else []
