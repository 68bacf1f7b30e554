"""Carries what is typed in the fields to the object. Only what the user touched is ever written."""

from collections.abc import Iterable, Mapping
from typing import Any

from solvers import InputError
from solvers.core.doubts import doubts_of

from ...document import coupling, properties
from .editing import Editing
from .fields import Field


class Entries:
    def __init__(self, obj: Any, fields: Mapping[str, Field], editing: Editing) -> None:
        self._obj, self._fields, self._editing = obj, fields, editing
        self._design = properties.family_of(obj).design
        self.waiting: dict[str, Field] = {}  # edited, and not yet stored
        self.touched: set[str] = set()  # since the panel opened
        self.errors: dict[str, InputError] = {}
        self._doubted: dict[str, Any] = {}  # values that may have been meant otherwise
        self._implied: dict[str, dict[str, Any]] = {}  # by a field, what its text overwrote in others

    @property
    def doubts(self) -> tuple[str, ...]:
        """Warnings about ambiguous input, such as 20.000. Each lasts until its value is changed."""
        stored = self.stored() if self._doubted else {}
        return doubts_of(*(value for name, value in self._doubted.items() if stored.get(name) == value))

    def remember(self, values: Mapping[str, Any]) -> None:
        """Notes any doubts about values that are stored already."""
        self._doubted |= values

    def stored(self) -> dict[str, Any]:
        return properties.read_parameters(self._obj, evaluated=False)

    def expressions(self, names: Iterable[str]) -> dict[str, str]:
        bound = properties.bound_parameters(self._obj)
        return {name: bound[name] for name in names if name in bound}

    def note(self, field: Field) -> None:
        name = field.parameter.name
        self.waiting.pop(name, None)  # in order, since a later one can replace an earlier
        self.waiting[name] = field
        self.touched.add(name)
        for overwritten in self._implied.values():
            overwritten.pop(name, None)

    def replace(self, values: Mapping[str, Any], expressions: Mapping[str, str]) -> None:
        """Stores values that belong together, from a file, a fix or sizing."""
        with self._editing.writing():
            coupling.store(self._obj, values, expressions)
        self.remember(values)
        self._implied = {name: others for name, others in self._implied.items() if name not in values}
        self.waiting.clear()

    def store(self) -> str | None:
        """Stores the waiting edits. Returns what the user should be told of the last, or None if none was stored."""
        waiting, self.waiting, said = self.waiting, {}, None
        for name, field in waiting.items():
            self.errors.pop(name, None)
            before = self.stored()
            try:
                with self._editing.writing():
                    said, value = self._store(field)
            except InputError as error:
                self.errors[name] = error
                continue
            # A power takes the place of a torque, even of one that could not be read.
            now, replaced = self.stored(), self._design.replaced_by({name: value})
            others = {other for other in now if now[other] != before[other]} | set(replaced)
            later = list(waiting)[list(waiting).index(name) :]
            for other in others - {*later, *self.expressions(others)}:
                self.errors.pop(other, None)
                self._fields[other].show_value(now[other])
        return said

    def _store(self, field: Field) -> tuple[str, Any]:
        parameter, name = field.parameter, field.parameter.name
        if field.expression:
            value = parameter.read(properties.evaluate(self._obj, parameter, field.expression))
        else:
            value = field.value()
        # What the field's last text implied goes with that text.
        overwritten = self._implied.get(name, {})
        before = self.stored() | overwritten
        implied = field.implied(before)
        values = {other: each for other, each in implied.items() if other not in self.expressions(implied)}
        said = coupling.state(self._obj, parameter, value, field.expression)
        coupling.store(self._obj, overwritten | values)
        self._doubted[name] = value
        self._implied[name] = {other: before[other] for other in values}
        return said, value
