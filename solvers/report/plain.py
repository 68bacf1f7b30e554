"""A result as text for a terminal."""

import math
import textwrap
from collections.abc import Iterable, Sequence
from typing import Any

from .. import families
from ..core import display
from ..core.results import Result
from ..core.text import DESIGNATIONS, Message, shown
from ..sizing.rating import Rated
from .data import not_checked
from .explain import said

_UNLIMITED = {"h": 1e9, "mm": 1e6}
_IN_FULL = 8  # numbers of a list


def any_value(value: Any, unit: str, digits: int = 5, name: str = "") -> str:
    """A parameter or a value of any kind, in a few characters. A designation, known by `name`, stays metric."""
    if name not in DESIGNATIONS and display.unit(unit) != unit:
        if isinstance(value, tuple):
            value = tuple(display.converted(each, unit) for each in value)
        elif not isinstance(value, str):
            value, digits = display.converted(value, unit), min(digits, 6)
        unit = display.unit(unit)
    if isinstance(value, tuple) and 0 < len(value) <= _IN_FULL:
        return "; ".join([*map(shown, value[:-1]), shown(value[-1], unit)])
    if isinstance(value, tuple):
        return f"{len(value)} values, {shown(min(value))} to {shown(max(value), unit)}" if value else "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value if isinstance(value, str) else shown(value, unit, digits)


def columns(rows: Iterable[Sequence[str]], align: str) -> list[str]:
    """`align` has "<" or ">" for each column."""
    rows = list(rows)
    widths = [max(len(row[index]) for row in rows) for index in range(len(align))] if rows else []
    padded = (zip(row, align, widths, strict=True) for row in rows)
    return ["  ".join(f"{cell:{side}{width}}" for cell, side, width in row).rstrip() for row in padded]


def result_value(value: Any, unit: str, digits: int = 5) -> str:
    """JSON has no infinity, so a value that has no limit is a very large number. People read a word.

    >>> result_value(1e9, "h"), result_value(6e6, "mm"), result_value(1.7e-9, "mm"), result_value(2e4, "h")
    ('unlimited', 'unlimited', '0 mm', '20000 h')
    """
    if isinstance(value, float) and value >= _UNLIMITED.get(unit, math.inf):
        return "unlimited"
    if unit == "mm" and isinstance(value, float) and abs(value) < 1e-7:
        value = 0.0
    return any_value(value, unit, digits)


def rated(each: Rated, result: Result) -> tuple[str, str, str]:
    """A rating's cells in the units in use. The figure is rounded down, so that it still passes."""
    title, most, limits = each.cells(result)
    return title, display.text(Message("{:≤}").of(most)), limits


def verdict_line(result: Result) -> str:
    missed = [check.id for check in result.ranked() if check.status != "pass"]
    detail = ", ".join(missed) or f"all {len(result.checks)} checks"
    return f"{families.TITLES[result.design.family]}: {result.verdict.upper()} ({detail})"


def as_text(result: Result) -> str:
    family = families.family(result.design.family)
    lines = [verdict_line(result), ""]
    for check in result.ranked():
        if check.status != "pass":
            lines += [*wrapped(said(check), f"{check.status.upper()} {check.id}: "), ""]
    if result.verdict == "pass":
        lines += [*wrapped(said(result.tightest(), remedy=False), "Tightest: "), ""]
    for hint in result.hints:
        lines += [*wrapped(hint.text, "Note: "), ""]
    table = [("", "Check", "Value", "Limit", "Margin", "Unit", "Id")]
    for check in result.ranked():
        status = check.status if check.status == "pass" else check.status.upper()
        value, limit = (display.bare(number, check.unit) for number in (check.value, check.limit))
        numbers = value, f"{check.sense} {limit}", shown(display.difference(check.margin, check.unit))
        table.append((status, check.rule.title, *numbers, display.unit(check.unit), check.id))
    lines += columns(table, "<<>>><<")
    values = ((f"  {n}", result_value(v, family.all_values[n].unit)) for n, v in result.values.items())
    lines += ["", "Values", *columns(values, "<<")]
    declared = result.design.parameters()
    autos = ((f"  {n}", any_value(v, declared[n].unit, name=n)) for n, v in result.auto.items())
    if result.auto:
        lines += ["", "Auto parameters", *columns(autos, "<<")]
    lines += ["", "Not checked", *(line for text in not_checked(result) for line in wrapped(text, "  - "))]
    return "\n".join(lines) + "\n"


def wrapped(text: str, lead: str) -> list[str]:
    return textwrap.wrap(display.text(text), 110, initial_indent=lead, subsequent_indent="    ")
