"""Verifying a design of any family."""

import dataclasses
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any

from . import families
from .core import names
from .core.design import Design
from .core.doubts import doubts_of
from .core.errors import InputError
from .core.parameters import LOG
from .core.results import Hint, Result
from .sizing import freezing, lightest, remedies


def create(family: str, given: Mapping[str, Any]) -> Design:
    return families.family(family).design.create(given)


def revised(family: str, given: Mapping[str, Any], changes: Mapping[str, Any]) -> Result:
    """A stored design with `changes`, verified. It says where a change of the duty has resized parts."""
    declared = families.family(family).design
    given, changes = declared.named(given), declared.named(changes)
    design = declared.create(declared.merged(given, changes))
    if not changes:
        return verify(design)
    try:
        with unlogged():
            before = verify(declared.create(given))
    except InputError:
        return verify(design)  # the changes complete it
    if (stored := design.record) and stored.inputs:
        if before.design.hidden or stored.moved(before.record):
            return verify(design)  # its record's own note says what has moved
        if stored.inputs != design.fingerprint:
            design = design.variant(record=None)
    result = verify(design)
    note = freezing.resized(before, result)
    doubts = len(result.design.doubts)
    hints = (*result.hints[:doubts], Hint(note), *result.hints[doubts:])
    return dataclasses.replace(result, hints=hints) if note else result


def verify(design: Design) -> Result:
    """The doubtful readings of the input are its first hints."""
    result = families.family(design.family).verify(design)
    if doubts := design.doubts:
        return dataclasses.replace(result, hints=(*map(Hint, doubts), *result.hints))
    return result


@contextmanager
def unlogged() -> Iterator[None]:
    """For a caller that shows doubtful readings itself."""
    before, LOG.disabled = LOG.disabled, True
    try:
        yield
    finally:
        LOG.disabled = before


def duty_read(given: Mapping[str, Any], *family_names: str) -> tuple[dict[str, Any], tuple[str, ...]]:
    """A duty under its declared names, and the doubts about it."""
    declared = dict(lightest.Room.parameters())
    for name in family_names:
        declared |= families.family(name).design.parameters()
    duty, values = names.renamed(given, declared), []
    for name in filter(declared.__contains__, duty):
        with suppress(InputError):  # sizing says what is wrong with it
            values.append(declared[name].read(duty[name]))
    return duty, doubts_of(*values)


def sized(family: str, given: Mapping[str, Any], start: Design | None = None) -> lightest.Sizing:
    """The doubtful readings of the duty are among its notes, whether or not a design is found."""
    duty, doubts = duty_read(families.family(family).design.named(given), family)
    duty.pop("record", None)  # sizing makes new parts
    with unlogged():
        found = lightest.size(family, duty, start=start)
    rest = [note for note in found.notes if note not in doubts]
    return dataclasses.replace(found, notes=(*rest[:1], *doubts, *rest[1:]))


def advised(result: Result, only: str = "") -> Result:
    """With a remedy on each check that does not pass. Each costs some tens of verifications."""
    return remedies.advised(result, families.family(result.design.family).solve, only)
