"""The change of one parameter that clears a check: found by verifying, so it is known to work."""

import dataclasses
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any

from ..core.checks import SEVERITY, Change, Check, judge
from ..core.design import Design
from ..core.errors import InputError
from ..core.parameters import Parameter
from ..core.results import Result
from ..core.rounding import round_down, round_toward, round_up
from ..core.text import Message, setting, words
from ..duty.load_cases import Service, Solve
from ..service.verify import SERVICE_RULES, service_of
from .stock import next_size

_MOST_MOVES = 8
_FACTORS = (1.02, 1.05, 1.1, 1.15, 1.22, 1.3, 1.45, 1.6, 2, 2.5, 3.2, 5, 8, 16, 40, 100)


class Trials:
    """A design with one parameter changed. A trial judges one check, and shares its running case with the others."""

    def __init__(self, design: Design, solve: Solve) -> None:
        self._design, self._solve = design, solve
        self._running: dict[tuple[str, Any], Service | None] = {}

    def clears(self, check: Check, name: str, value: Any) -> bool:
        try:
            if (name, value) not in self._running:
                self._running[name, value] = None
                design = self._design.changed(**{name: value}).variant(brief=True)
                self._running[name, value] = service_of(design, self._solve)
            service = self._running[name, value]
            if service is None:
                return False
            found = judge([check.rule], service) if check.rule in SERVICE_RULES else service.running.checks
        except InputError:
            return False
        return all(SEVERITY[each.status] < SEVERITY[check.status] for each in found if each.id == check.id)

    def in_full(self, change: Change) -> Sequence[Check]:
        service = self._running[change.parameter, change.value]
        assert service
        return service.checks


def advised(result: Result, solve: Solve, only: str = "") -> Result:
    """`result` with a remedy on each check that does not pass, or on `only` that one."""
    checks, trials = [], Trials(result.design, solve)
    for check in result.checks:
        if check.status != "pass" and only in ("", check.id):
            change = remedy(result, check, trials)
            names = ", ".join(words(move.lstrip("+-")) for move in moves(result, check))
            together = f"No single change clears it. Try changing these together: {names}."
            text = change.text if change else together if names else "No change of the coupling clears it."
            if change and result.design.hidden:
                text += " That counts on the other auto sizes being settled anew, by today's rules."
            check = dataclasses.replace(check, remedy=text, change=change)
        checks.append(check)
    return dataclasses.replace(result, checks=tuple(checks))


def moves(result: Result, check: Check) -> list[str]:
    """A shared check may name a parameter that this family lacks, and one with many causes names too many."""
    found = [move for move in check.fix_by if move.lstrip("+-") in result.design.parameters()]
    return found[:_MOST_MOVES] + [move for move in found[_MOST_MOVES:] if move in check.rule.fix_by]


def remedy(result: Result, check: Check, trials: Trials) -> Change | None:
    """The smallest change of the check's first parameter that clears it and fails nothing new.

    Where every parameter would fail something new, the first that clears it, saying so.
    """
    harmful = None
    for move in moves(result, check):
        for change in _changes(result, check, move, trials):
            failed = (each for each in trials.in_full(change) if each.status == "fail")
            broken = [each.rule.title.lower() for each in failed if each.id not in result.failed]
            if not broken:
                return change
            note = Message("{} That alone would fail other checks: {}.").of(change.text, ", ".join(broken))
            if check.status == "fail":  # a warning is not worth a failure
                harmful = harmful or dataclasses.replace(change, text=note)
    return harmful


def _changes(result: Result, check: Check, move: str, trials: Trials) -> Iterable[Change]:
    parameter = result.design.parameter(move.lstrip("+-"))
    start, clears = result.parameters[parameter.name], partial(trials.clears, check, parameter.name)
    if parameter.kind in ("choice", "flag"):
        return _choices(parameter, start, move[0], clears)
    found = []
    for direction in {"+": (1,), "-": (-1,)}.get(move[0], (-1, 1)):
        if (value := _nearest(parameter, start, direction, clears)) is not None:
            advice = "Raise the {} to {:≥} or more." if direction > 0 else "Lower the {} to {:≤} or less."
            text = Message(advice).of(_named(parameter), setting(parameter.name, value, parameter.unit))
            found.append(Change(parameter.name, value, text))
    return sorted(found, key=lambda change: abs(change.value - start))


def _choices(parameter: Parameter, start: Any, sign: str, clears: Callable[[Any], bool]) -> Iterator[Change]:
    """With "+", only those that are listed after the present one."""
    options: list[Any] = list(parameter.choices or (False, True))
    for option in options[options.index(start) + 1 :] if sign == "+" and start in options else options:
        if option != start and clears(option):
            text = words(option) if isinstance(option, str) else "yes" if option else "no"
            yield Change(parameter.name, option, f"Set the {words(parameter.name)} to {text}.")


def _named(parameter: Parameter) -> str:
    plural = parameter.kind == "count" and parameter.name.endswith(("s", "teeth"))
    return ("number of " if plural and not parameter.name.endswith("class") else "") + words(parameter.name)


def _nearest(
    parameter: Parameter, start: float, direction: int, clears: Callable[[float], bool]
) -> float | None:
    """Step away from `start` until the check clears, then close in on the edge, on round values."""
    failing = start
    for value in _ladder(parameter, start, direction):
        if clears(value):
            break
        failing = value
    else:
        return None
    for _ in range(14):
        middle = _rounded(parameter, (failing + value) / 2, -direction)
        if (middle - failing) * direction <= 0:
            middle = _rounded(parameter, (failing + value) / 2, direction)
        if middle in (failing, value):
            break
        if clears(middle):
            value = middle
        else:
            failing = middle
    return value


def _ladder(parameter: Parameter, start: float, direction: int) -> Iterator[float]:
    end = parameter.high if direction > 0 else parameter.low
    if parameter.kind == "count":
        steps = [start + direction * step for step in range(1, 13)]
        steps += [steps[-1] * factor**direction for factor in _FACTORS]
    elif start > 0:
        steps = [start * factor**direction for factor in _FACTORS]
    else:
        steps = [start + (end - start) * factor / 100 for factor in _FACTORS]
    last = start
    for step in [*steps, end]:
        value = min(max(_rounded(parameter, step, direction), parameter.low), parameter.high)
        if (value - last) * direction > 0 and (value or not parameter.zero_is_none):
            yield (last := value)


def _rounded(parameter: Parameter, value: float, direction: int) -> float:
    """To a stock size where there are any, and a part's dimension to what a drawing would show."""
    if sizes := parameter.stock:
        above, below = next_size(sizes, value * (1 - 1e-9)), next_size(sizes, value * (1 + 1e-9), -1)
        return above if direction > 0 else below
    if parameter.kind == "count":
        return math.ceil(value) if direction > 0 else math.floor(value)
    if parameter.dimension and parameter.unit == "mm":
        step = 1.0 if value >= 10 else 0.1 if value >= 1 else 0.01
        return round_up(value, step) if direction > 0 else round_down(value, step)
    return round_toward(value, direction)
