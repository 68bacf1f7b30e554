"""Keeps the fields, the object, the verdict and the model in step, each after its own pause in typing."""

import time
from collections.abc import Mapping
from typing import Any

from solvers import InputError
from solvers.core.text import words

from ...document import fitting, properties
from ..commands.command import tell
from ..qt import timer
from .entries import Entries
from .fields import Field
from .pages import Pages
from .verdict import Verdict

# The verdict costs a millisecond and the model far more, so the model waits for a longer pause in typing.
# A slow model waits longer still: twice the time that its last rebuild took, within these bounds.
VERDICT_DELAY, MODEL_DELAY, LONGEST_DELAY = 120, 600, 2000  # ms


class Updater:
    def __init__(self, obj: Any, pages: Pages, entries: Entries, verdict: Verdict) -> None:
        self._obj, self._pages, self._entries, self._verdict = obj, pages, entries, verdict
        self.writing = False  # the object's changes are then our own, and need no reload
        self.reload_soon = timer(pages.form, 0, self.reload)
        self._verdict_soon = timer(pages.form, VERDICT_DELAY, self.store_and_judge)
        self._model_soon = timer(pages.form, MODEL_DELAY, self._rest)
        pages.design.edited.connect(self._edited)
        pages.design.entered.connect(self._postpone)

    def stop(self) -> None:
        for waiting in (self._verdict_soon, self._model_soon, self.reload_soon):
            waiting.stop()

    def flush(self) -> None:
        self.store_and_judge()
        self.rebuild()
        self._verdict.advise(wait=True)

    def store_and_judge(self) -> None:
        self._verdict_soon.stop()
        self.writing = True
        try:
            if (said := self._entries.store()) is not None:
                self._verdict.note = said
        finally:
            self.writing = False
        self._verdict.judge()
        self._model_soon.start()

    def rebuild(self) -> None:
        obj, verdict = self._obj, self._verdict
        self._model_soon.stop()
        if "Touched" in obj.State and not self._entries.errors:
            self.writing, start = True, time.monotonic()
            obj.recompute()
            self.writing = False
            delay = int(2000 * (time.monotonic() - start))
            self._model_soon.setInterval(min(max(delay, MODEL_DELAY), LONGEST_DELAY))
            if properties.expressions(obj):  # one may read what the rebuild wrote
                verdict.judge()
            if verdict.result and obj.Verdict == "invalid":
                verdict.result = None
                self._pages.banner.show_refusal(obj.Message)
        self._pages.rating.show_result(verdict.result)
        self._pages.charts.show_result(verdict.result)
        verdict.show_pages()

    def reload(self) -> None:
        """Shows the object's values in the fields, except in those whose edits still wait."""
        try:
            given = properties.read_parameters(self._obj)
        except InputError:
            given = self._entries.stored()
        bound, measured = properties.bound_parameters(self._obj), fitting.measured_names(self._obj)
        for name, field in self._pages.design.fields.items():
            field.lock("Measured on the shafts." if name in measured else "")
            if name not in self._entries.waiting:
                field.show_value(given[name], bound.get(name, ""))
        self._entries.errors.clear()
        self._verdict.judge()
        self._model_soon.start()

    def apply(self, values: Mapping[str, Any], expressions: Mapping[str, str], note: str) -> None:
        """Stores values that belong together, and rebuilds at once. What the shafts set is left as it is."""
        measured = fitting.measured_names(self._obj)
        stored = {name: properties.stored(self._obj, properties.property_name(name)) for name in measured}
        if held := [name for name in measured if name in values and values[name] != stored[name]]:
            tell(f"Kept as measured on the shafts: {', '.join(held)}. Move or change the shafts instead.")
        values = {name: value for name, value in values.items() if name not in measured}
        bound = self._entries.expressions(values)
        freed = (f"The {words(name)} no longer follows ={text}." for name, text in bound.items())
        self._verdict.note = " ".join(filter(None, (*freed, note)))
        # Recorded parts stay in mind, so that their loss is told.
        if self._verdict.built and not self._verdict.built.design.hidden:
            self._verdict.built = None
        self._entries.replace(values, expressions)
        self.reload_soon.stop()
        self.reload()
        self.rebuild()
        self._verdict.advise(wait=True)

    def _edited(self, field: Field) -> None:
        self._entries.note(field)
        self._verdict.note = ""
        self._model_soon.stop()
        self._verdict_soon.start()

    def _postpone(self) -> None:
        """Moving on to the next field counts as typing, so the model waits again."""
        if self._model_soon.isActive():
            self._model_soon.start()

    def _rest(self) -> None:
        self.rebuild()
        self._verdict.advise()
