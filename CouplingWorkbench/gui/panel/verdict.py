"""Judges the design that the object's properties state, and shows that in the banner and on the pages."""

from collections.abc import Mapping
from typing import Any

from solvers import InputError, verifying
from solvers.core.checks import Check
from solvers.core.quantities import RAD_S_PER_RPM, W_PER_KW
from solvers.core.results import Result
from solvers.core.text import joined
from solvers.duty.parameters import is_duty
from solvers.legacy.editions import TODAY
from solvers.sizing import freezing

from ...document import properties
from ...document.coupling import design_of, result_of
from ..progress import Background
from .entries import Entries
from .form import STEPPED
from .pages import Pages


class Verdict:
    def __init__(self, obj: Any, pages: Pages, entries: Entries) -> None:
        self._obj, self._pages, self._entries = obj, pages, entries
        self.result: Result | None = None  # None while the design is refused
        self.culprit = ""  # the parameter that a refusal names
        self.built: Result | None = None  # before the present run of edits of the duty
        self.note = ""  # on the last edit
        self.sized: dict[str, Any] = {}  # the inputs of the design that Size found
        self.sizing_notes: tuple[str, ...] = ()
        self.example = _example_values(obj, entries.stored())
        self.advice = Background(pages.form)
        pages.checks.tree.itemSelectionChanged.connect(self._select)
        pages.form.tabs.currentChanged.connect(self._turned)

    def judge(self) -> None:
        design, errors = self._pages.design, self._entries.errors
        error, self.result = next(iter(errors.values()), None), None
        if error is None:
            try:
                self.result = result_of(self._obj)
            except InputError as refusal:
                error = design.guided(refusal)
        in_force = dict(self.result.parameters) if self.result else {}
        if self.result:
            in_force["power"] = in_force["torque"] * in_force["speed"] * RAD_S_PER_RPM / W_PER_KW or None
            # Recorded parts are kept in mind through any edit, so that their loss is told.
            recorded = self.built and self.built.design.hidden
            if not self.built or (not recorded and _parts_of(self.built) != _parts_of(self.result)):
                self.built = self.result
        self.culprit = error.parameter if error else ""
        for name, field in design.fields.items():
            field.show_state(in_force.get(name), wrong=name in errors or name == self.culprit)
        if error:
            said = (self._preface(), error.message, self._offer_size())
            self._pages.banner.show_refusal(joined(" ", said))
        self._pages.form.button("freeze").setEnabled(bool(self.result and self.result.dimensions))
        design.count()
        self._show_banner()
        if not design.isVisible():  # else they can wait until typing rests
            self.show_pages()

    def doubt(self, values: Mapping[str, Any]) -> None:
        """Shows any doubt about how these values were read, which the properties do not store."""
        self._entries.remember(values)
        self._show_banner()

    def keepable(self) -> dict[str, Any]:
        """The sizes as they were built, of the dimensions that are still auto. Empty, unless one of them has moved."""
        if not (self.built and self.result):
            return {}
        now = self.result.dimensions
        sizes = {name: size for name, size in self.built.dimensions.items() if name in now}
        return sizes if any(size != now[name] for name, size in sizes.items()) else {}

    def check(self, result: Result) -> Check:
        """The selected check, or else the worst or tightest."""
        chosen = self._pages.checks.chosen()
        return next((check for check in result.checks if check.id == chosen), result.tightest())

    def advise(self, wait: bool = False) -> None:
        """Finds the remedy of the banner's check alone, since each takes a search."""
        if (asked := self.result) is None:
            return
        check = self.check(asked)
        if check.status == "pass" or check.remedy:
            return

        def take(advised: Result) -> None:
            if asked is self.result:
                self.result = advised
                self._show_banner()
                self.show_pages()

        if wait:
            take(verifying.advised(asked, check.id))
        else:
            self.advice.start(lambda: verifying.advised(asked, check.id), lambda done: take(done.result()))

    def show_pages(self) -> None:
        notes = self.sizing_notes
        if not (self.result and self.result.design.inputs() == self.sized):
            notes = tuple(filter(None, [self._resized()]))
        self._pages.checks.show_result(self.result)
        self._pages.values.show_result(self.result, notes)

    def _show_banner(self) -> None:
        if result := self.result:
            offer = self._offer_size()
            resized = "" if offer else self._resized()
            note = self._preface()
            if resized and not self.keepable():  # no button would show it
                note, resized = joined(" ", [note, resized]), ""
            self._pages.banner.show_result(result, self.check(result), resized, note, offer)

    def _select(self) -> None:
        self._obj.ViewObject.Proxy.show_check(self._pages.checks.chosen())
        self._pages.checks.show_working(self.result)
        self._show_banner()
        self.advise()

    def _turned(self, *_: Any) -> None:
        self._pages.checks.tree.clearSelection()
        self.show_pages()

    def _resized(self) -> str:
        return freezing.resized(self.built, self.result) if self.built and self.result else ""

    def _preface(self) -> str:
        return "".join(f"{doubt}\n" for doubt in self._entries.doubts) + self.note

    def _offer_size(self) -> str:
        """A hint for a user who has changed only the example's duty, to one that its parts do not suit."""
        touched = self._entries.touched
        if self.example and not self.sized and touched and touched <= STEPPED and self._parts_unsuited():
            return "These are still the example's parts: press Size."
        return ""

    def _parts_unsuited(self) -> bool:
        """They fail a check, or they cannot be built although every input is valid."""
        if self.result:
            return bool(self.result.failed)
        try:
            design_of(self._obj)
        except InputError:
            return False
        return not self._entries.errors


def _parts_of(result: Result) -> dict[str, Any]:
    inputs = result.design.inputs()
    return {name: inputs[name] for name in inputs if not is_duty(result.design.parameter(name))}


def _example_values(obj: Any, stored: Mapping[str, Any]) -> dict[str, Any]:
    """What the family's example states outside the three steps. Empty where the coupling is not that example."""
    example = verifying.create(obj.Family, properties.family_of(obj).example)
    if {**stored, **TODAY} != example.inputs():
        return {}
    return {name: value for name, value in example.given().items() if name not in STEPPED}
