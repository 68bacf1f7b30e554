"""What the columns of a table of designs stand for."""

import re
from functools import cache
from typing import NamedTuple

from .. import families
from ..core import names, units
from ..core.parameters import Parameter
from ..reading.tables import Column

# Columns of free text, passed through. Any other unknown name may be a misspelt parameter.
LABELS = ("id", "name", "label", "description", "note", "notes", "comment", "comments", "remarks")


class Meaning(NamedTuple):
    names: tuple[str, ...]  # none where the heading is unknown, and two for `bore`
    column: Column  # with the unit that its bare numbers are in


@cache
def parameters() -> dict[str, Parameter]:
    """Those of all families."""
    return {n: p for name in families.TITLES for n, p in families.family(name).design.parameters().items()}


@cache
def known() -> frozenset[str]:
    return frozenset({*parameters(), "family", "format", *LABELS})


def meaning(column: Column) -> Meaning:
    if meant := names.meant_by(column.name, known()):
        unit = column.unit or names.IMPLIED_UNITS.get(column.name, "")
        return Meaning(meant, Column(column.name, unit if _is_numeric(meant[0]) else "", column.heading))
    # A unit without brackets: "torque_kNm", "Torque in kN·m", "Torque / kNm".
    for gap in re.finditer(r"[ _/]+", "" if column.unit else column.heading[:80]):
        meant = names.meant_by(column.heading[: gap.start()], parameters())
        rest = column.heading[gap.end() :].replace("_", " ")
        for unit in (rest.removeprefix("in "), rest) if meant else ():
            try:
                units.convert(1.0, unit, parameters()[meant[0]].unit)
            except ValueError:
                continue
            if unit not in ("min", "") or not meant[0].endswith(("misalignment", "angle", "life", "day")):
                return Meaning(meant, Column(column.name, unit, column.heading))
    return Meaning((), column)


def _is_numeric(name: str) -> bool:
    return name in parameters() and parameters()[name].kind in ("number", "count", "numbers")


def holds_numbers(column: Column) -> bool:
    """Each cell is one quantity, and so shows the writer's decimal mark. A label, a class or a list does not."""
    return any(name in parameters() and parameters()[name].kind == "number" for name in meaning(column).names)


def is_header(columns: tuple[Column, ...]) -> bool:
    named = [column for column in columns if column.name]
    meant = {column.name: found for column in named if (found := meaning(column).names)}
    if all(map(units.is_unit, meant)):  # kW and rpm are names too
        return False
    count = sum(column.name in meant for column in named)
    return count >= max(len(named) / 2, 1 if ("torque",) in meant.values() else 2)
