"""Many designs at once, from a sweep or a table, with a row for each."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, TextIO

from .. import families
from ..core import display, names, units
from ..core.doubts import doubts_of
from ..core.errors import InputError, refuse, unknown
from ..core.parameters import Parameter
from ..core.results import Result
from ..core.text import DESIGNATIONS
from ..core.version import require_format
from ..families.base import Family
from ..reading.tables import Table, read_table
from ..sizing.freezing import resized
from ..verifying import create, verify
from . import columns, output
from .columns import LABELS, Meaning
from .measured import with_files_read

MOST_DESIGNS = 1_000_000
MOST_ROWS = 100_000


class Row(NamedTuple):
    lead: Mapping[str, Any]  # what tells this design from the others
    outcome: Result | InputError
    shared_doubts: tuple[str, ...] = ()

    @property
    def doubts(self) -> tuple[str, ...]:
        own = () if isinstance(self.outcome, InputError) else self.outcome.design.doubts
        return tuple(dict.fromkeys((*self.shared_doubts, *own)))


class Batch(NamedTuple):
    lead: Sequence[str]
    values: Sequence[str]
    length: int
    rows: Iterable[Row]
    units: Mapping[str, str]  # of the columns that have one
    doubts: tuple[str, ...] = ()  # that concern every row


def sweep(name: str, given: Mapping[str, Any], ranges: Mapping[str, str]) -> Batch:
    """Every combination of `ranges`, each "from:to:count"; the last varies fastest. Rows are made as read."""
    family = families.family(name)
    axes = {key: _axis(family.design.parameter(key), text) for key, text in ranges.items()}
    length = math.prod(axis.number for axis in axes.values())
    if length > MOST_DESIGNS:
        raise InputError(
            f"The sweep has {length} designs, and the limit is {MOST_DESIGNS}. Lower the counts."
        )
    first = {key: axis.start for key, axis in axes.items()}
    base = family.design.create(family.design.merged({**given, **first}, first)).given()
    of_axes = (doubt for axis in axes.values() for doubt in axis.doubts)
    doubts = tuple(dict.fromkeys((*of_axes, *doubts_of(*base.values()))))
    if given.get("record"):  # it holds the parts at the point that has its inputs
        base["record"] = given["record"]
    stored = _outcome(name, given) if "record" in base else None
    if "speed" in given and "speed" in axes:  # each row says how its torque has followed from there
        base["speed"] = given["speed"]

    def row(point: Mapping[str, Any]) -> Row:
        outcome, left = _outcome(name, family.design.merged(base, point)), ""
        if isinstance(stored, Result) and stored.design.hidden and isinstance(outcome, Result):
            left = resized(stored, outcome)
        return Row(point, outcome, (*doubts, left) if left else doubts)

    def rows() -> Iterator[Row]:
        for index in range(length):
            point = {}
            for key, axis in reversed(axes.items()):
                index, step = divmod(index, axis.number)
                point[key] = axis.at(step)
            yield row(point)

    values = _value_units([family], axes)
    swept = {key: family.design.parameter(key).unit for key in axes}
    return Batch(list(axes), list(values), length, rows(), swept | values, doubts)


class _Axis(NamedTuple):
    start: float
    end: float
    number: int
    doubts: tuple[str, ...]

    def at(self, step: int) -> float:
        if step in (0, self.number - 1):
            return self.end if step else self.start
        return float(f"{self.start + (self.end - self.start) * step / (self.number - 1):.13g}")


def _axis(parameter: Parameter, text: str) -> _Axis:
    pieces, refused = text.split(":"), partial(refuse, parameter.name, text, "")
    if parameter.kind not in ("number", "count"):
        raise refused("only a number can be swept. Give it one value.")
    if len(pieces) != 3 or not pieces[2].strip().isdecimal() or not 1 <= float(pieces[2]) <= MOST_DESIGNS:
        raise refused(f"write from:to:count, with a whole count of 1 to {MOST_DESIGNS}.")
    start, end, number = parameter.read(pieces[0]), parameter.read(pieces[1]), int(pieces[2])
    if start is None or end is None:
        raise refused("a sweep runs between two numbers.")
    if parameter.kind == "count" and number > 1 and (end - start) % (number - 1):
        raise refused(f"its steps are not whole. Give a count of {abs(end - start) + 1}.")
    doubts = doubts_of(start, end)
    for bare, value, other in ((pieces[0], start, pieces[1]), (pieces[1], end, pieces[0])):
        unit = units.unit_in(other)
        if value and units.is_bare(bare) and unit and _is_foreign(unit, parameter):
            doubts += (
                f"In {parameter.name}={text}, {bare} is read as {parameter.unit}. Give both ends a unit.",
            )
    return _Axis(start, end, number, doubts)


def _is_foreign(unit: str, parameter: Parameter) -> bool:
    try:
        return units.convert(1.0, unit, parameter.unit) != 1
    except ValueError:  # as the minutes of 1°30'
        return False


def table(path: Path, changes: Mapping[str, Any]) -> Batch:
    """A design for each row. `changes` replace cells, and may give the family."""
    found = read_table(path, columns.is_header, columns.holds_numbers)
    meanings = [columns.meaning(column) for column in found.columns]
    headed = [each.names for each in meanings if each.column.name]
    if not headed:
        raise InputError(f"{path} has no header. Its first row names the parameters: family, torque, ...")
    changes = names.renamed(changes, columns.known())
    for name in [*(each.column.name for each in meanings if not each.names), *changes]:
        if name and name not in columns.known():
            raise unknown("parameter", name, sorted(columns.known()))
    for meant in headed:
        if headed.count(meant) > 1:
            raise InputError(f"{path} has two columns named {meant[0]}. Remove one.", meant[0])
    if ("family",) not in headed and "family" not in changes:
        raise InputError(
            f"{path} has no family column. Add one, or add family=rope to the command.", "family"
        )
    if not 0 < len(found.rows) <= MOST_ROWS:
        raise InputError(f"{path} has {len(found.rows)} designs. Give 1 to {MOST_ROWS}.")
    labels = [name for name in LABELS if (name,) in headed]
    present = _families_in(found, meanings, changes)
    for family in present:
        changes = with_files_read(family.design, changes)
    sheet = _Sheet(found, meanings, labels, changes, path.parent)
    values = _value_units(present, ())
    rows = (sheet.row(number, cells) for number, cells in found.rows)
    return Batch(["row", *labels, "family"], list(values), len(found.rows), rows, values, found.doubts)


def _families_in(found: Table, meanings: Sequence[Meaning], changes: Mapping[str, Any]) -> list[Family]:
    if "family" in changes:
        written = {changes["family"]}
    else:
        index = [each.names for each in meanings].index(("family",))
        written = {cells[index] for _, cells in found.rows if index < len(cells)}
    present = set()
    for name in written:
        with suppress(InputError):  # its rows say so
            present.add(families.family(name).name)
    return [families.family(name) for name in families.TITLES if name in present]


class _Sheet(NamedTuple):
    table: Table
    meanings: Sequence[Meaning]
    labels: Sequence[str]
    changes: Mapping[str, Any]
    folder: Path

    def row(self, number: int, cells: Sequence[str]) -> Row:
        given: dict[str, str] = {}
        for (meant, column), cell in zip(self.meanings, cells, strict=False):
            for name in meant if cell else ():
                if len(meant) == 1 or name not in given:  # drive_bore overrides bore
                    given[name] = str(cell) if name in LABELS else column.quantity(cell)
        lead = {"row": number, **{label: given.pop(label, "") for label in self.labels}}
        lead["family"] = self.changes.get("family") or given.get("family", "")
        try:
            named = [bool(each.names) for each in self.meanings] + [False] * len(cells)
            if stray := [cell for cell, has_name in zip(cells, named, strict=False) if cell and not has_name]:
                raise InputError(
                    f"The cell {stray[0][:30]!r} has no heading. Where commas part the cells, quote a decimal comma."
                )
            format = require_format(given.pop("format", 1), "The row")
            design = families.family(str(lead["family"])).design
            lead["family"] = design.family
            replaced = {"family", *self.changes}
            own = {name: cell for name, cell in given.items() if name not in replaced}
            read = {
                name: self._read(design.parameter(name), cell)
                for name, cell in with_files_read(design, own, self.folder).items()
            }
            changes = {name: value for name, value in self.changes.items() if name != "family"}
            merged = design.merged({"format": format, **read}, changes)
        except InputError as error:
            return Row(lead, error, self.table.doubts)
        return Row(lead, _outcome(design.family, merged), self.table.doubts)

    def _read(self, parameter: Parameter, cell: Any) -> Any:
        """A bore stays text, since the design reads its fit and its key's standard from that: 2.5 in H7."""
        if parameter.name not in ("drive_bore", "driven_bore"):
            return parameter.read(cell, self.table.decimal)
        if units.grouping_mark(cell):  # the design does not know this table's decimal mark
            parameter.read(units.FIT.sub("", cell), self.table.decimal)
            return re.sub(r"(?<=[.,]\d{3})", "0", cell, count=1)
        return cell


def _outcome(family: str, given: Mapping[str, Any]) -> Result | InputError:
    try:
        return verify(create(family, given))
    except InputError as error:
        return error


def _value_units(present: Iterable[Family], taken: Iterable[str]) -> dict[str, str]:
    return {
        name: value.unit
        for family in present
        for name, value in family.all_values.items()
        if not value.listed and name not in taken
    }


def headings(batch: Batch, with_units: bool = False) -> list[str]:
    """Programs find a column by its bare name, so units are added only where they are asked for."""
    titles = (*batch.lead, "verdict", "failed_checks", *batch.values, "message", "doubts")
    known = batch.units if with_units else {}
    return [f"{name} [{_shown_in(name, known[name])}]" if known.get(name) else name for name in titles]


def _shown_in(name: str, unit: str) -> str:
    return unit if name in DESIGNATIONS else display.unit(unit)


def written(batch: Batch, add: Callable[[Iterable[Any]], None]) -> Iterator[Row]:
    """Adds each row to a table as it is made, and hands it on."""

    def cell(name: str, value: Any) -> Any:
        unit = batch.units.get(name, "")
        if isinstance(value, str) or _shown_in(name, unit) == unit:
            return value
        return float(f"{display.converted(value, unit):.12g}")

    for row in batch.rows:
        result = row.outcome
        if isinstance(result, InputError):
            verdict, failed, values, message = "invalid", "", {}, result.message
        else:
            worst = result.ranked()[0]
            verdict, failed, values = result.verdict, " ".join(result.failed), dict(result.values)
            message = "" if worst.status == "pass" else worst.problem
        lead = [cell(name, row.lead[name]) for name in batch.lead]
        figures = [cell(name, values.get(name, "")) for name in batch.values]
        add([*lead, verdict, failed, *figures, display.text(message), " ".join(row.doubts)])
        yield row


def write(batch: Batch, out: TextIO) -> Iterator[Row]:
    """As CSV."""
    return written(batch, output.csv_rows(out, headings(batch)))
