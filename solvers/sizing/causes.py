"""Why a search found nothing, and what to relax."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, TypeVar

from ..connections.settle import shaft_for
from ..connections.sizing import wants_stronger_steel
from ..core.parameters import Parameter
from ..core.results import Result
from ..core.rounding import round_toward, round_up
from ..core.text import Message, joined, setting, shown
from ..duty import alignment
from ..duty.parameters import SHARED, Duty
from ..families.base import Family
from .candidates import Candidates, Tick
from .run import run
from .search import ROOM, Search

T = TypeVar("T")
_APART = ("speed",)  # easing it may harm as well as help


def failure(search: Search) -> str:
    if search.closest is None:
        return joined(" ", ["No design passes.", search.refusal.message if search.refusal else ""])
    unmet = sorted(search.asked.unmet(search.closest), key=lambda check: check.reserve)
    names, values = [check.id for check in unmet], search.closest.values
    names += [limit for limit, value in ROOM.items() if values[value] > getattr(search.asked, limit)]
    how = f" with {search.duty.alignment} alignment" if alignment.tolerances(search.duty) else ""
    ids, reason = search.ruled_out or (names, unmet[0].problem if unmet else "")
    return joined(" ", [f"No design passes{how}. The nearest design fails on {', '.join(ids)}.", reason])


def shorter_life(search: Search) -> list[str]:
    """Where the nearest design falls short in its life alone, no further search is needed."""
    nearest = search.closest
    if nearest is None or nearest.values.get("life", 0) < search.duty.required_life / 10:
        return []
    hours = round_toward(0.99 * nearest.values["life"], -1, 2)
    if 0.01 < hours < search.duty.required_life and search.asked.passes(
        search.candidates.verify(nearest.design.changed(required_life=hours))
    ):
        return [f"Relax required_life: a design passes at {shown(hours, 'h')}."]
    return []


def relaxations(family: Family, fixed: Mapping[str, Any], room: Mapping[str, float], tick: Tick) -> list[str]:
    """The first requirement that, given up alone, lets a design pass."""
    open_room = dict.fromkeys(room, math.inf)

    def best(duty: Mapping[str, Any], within: Mapping[str, float], any_will_do: bool) -> Result | None:
        with Candidates(family.design, family.solve, tick) as candidates:
            return run(family, duty, within, candidates, (), any_will_do).best

    def mildest(
        steps: Sequence[T], passing: Callable[[T, bool], Result | None], lightest: bool = True
    ) -> tuple[T, Result] | None:
        """The first step that will do. The last gives up all that the others do, so it is asked first."""
        if len(steps) > 1 and not passing(steps[-1], True):
            return None
        return next(((step, found) for step in steps if (found := passing(step, not lightest))), None)

    def without_room(dropped: list[str], any_will_do: bool) -> Result | None:
        return best(fixed, {**room, **dict.fromkeys(dropped, math.inf)}, any_will_do)

    def without(freed: list[str], any_will_do: bool) -> Result | None:
        kept = {name: value for name, value in fixed.items() if name not in freed}
        return best(kept, open_room, any_will_do)

    def eased(change: dict[str, Any], any_will_do: bool) -> Result | None:
        changes = {"torque": duty.torque, "lowest_speed": 0.0, **change}
        return best(Duty.merged(fixed, changes), open_room, any_will_do)

    duty, limits = Duty.duty_in(fixed), [limit for limit in room if room[limit] < math.inf]
    if roomier := mildest(_singly_then_all(limits), without_room):
        dropped, found = roomier
        needed = (Message("{} to {:mm.6}").of(name, round_up(found.values[ROOM[name]])) for name in dropped)
        return [Message("Relax {}: a design passes there.").of(joined(" and ", needed))]

    parameters, also = family.design.parameters(), " and the room" if limits else ""
    if wants_stronger_steel(fixed) and best({**fixed, "material": "42CrMo4"}, open_room, True):
        return [f"Relax material{also}: a design passes with the stronger steel 42CrMo4."]
    changed = [name for name in fixed if fixed[name] not in (None, parameters[name].default)]
    own = [name for name in changed if name not in SHARED]
    bores = [name for name in ("drive_bore", "driven_bore") if name in fixed]
    bearings = [name for name in fixed if name in SHARED and name.startswith("allowable_")]
    # A parameter of the family may be a help as well as a limit, so freeing all proves nothing about freeing one.
    for freed in filter(None, [*_singly_then_all(own), bores, bearings]):
        if lightest := without(freed, False):
            values = joined(", ", (f"{name} = " + _value(lightest, name) for name in freed))
            return [Message("Relax {}{}: a design passes with {}.").of(", ".join(freed), also, values)]
    easings = list(_easier(duty, fixed))
    # A search that fails is the slow one. Where none passes with all of these eased, none would with one alone.
    together = {name: steps[-1] for name, steps in easings if steps and name not in _APART}
    if len(together) > 1 and not eased(together, True):
        easings = [(name, steps) for name, steps in easings if name in _APART]
    for name, steps in easings:
        if easier := mildest([{name: value} for value in steps], eased, lightest=False):
            at = _written(parameters[name], easier[0][name])
            return [Message("Relax {}{}: a design passes at {}.").of(name, also, at)]
    return [
        "No single requirement is the cause. Lower the torque, relax several requirements together, or "
        "try another family."
    ]


def _singly_then_all(names: list[str]) -> list[list[str]]:
    return [[name] for name in names[:8]] + ([names] if len(names) > 1 else [])


def _easier(duty: Duty, fixed: Mapping[str, Any]) -> Iterator[tuple[str, Sequence[Any]]]:
    """Each requirement, with ever easier values."""
    if duty.ambient_temperature != (usual := Duty.parameter("ambient_temperature").default):
        yield "ambient_temperature", [usual]
    if duty.reversing:
        yield "reversing", [False]
    least = alignment.tolerances(duty)
    for name in alignment.MISALIGNMENTS:
        if fixed.get(name, 0.0) > least.get(name, 0.0):  # below its tolerance, it changes nothing
            yield name, [share * fixed[name] for share in (0.5, 0.2, 0.0)]
    if duty.peak_torque > duty.design_torque:
        yield "peak_torque", [max(duty.design_torque, duty.torque)]
    if duty.speed and not duty.support_stiffness:
        yield "support_stiffness", [soft * round_up(shaft_for(duty.torque), 10) for soft in (1000, 100)]
    if duty.speed:
        if duty.alignment == "acceptable":
            yield "alignment", ["excellent"]
        yield "required_life", [duty.required_life / 10]
        # A lower speed allows a worse alignment, so neither of these is the easier.
        yield from (("speed", [share * duty.speed]) for share in (0.5, 0.2))
        if duty.alignment != "exact":
            yield "alignment", ["exact"]


def _value(result: Result, name: str) -> str:
    """For a limit that was left out, the value that it would have to allow."""
    limited = result.design.bounded.get(name, name.removeprefix("allowable_"))
    value = result.parameters[name]
    return _written(result.design.parameter(name), result.values.get(limited, value) if value == 0 else value)


def _written(parameter: Parameter, value: Any) -> str:
    if isinstance(value, bool | str):
        return str(value).lower() if isinstance(value, bool) else value
    return setting(parameter.name, value, parameter.unit)
