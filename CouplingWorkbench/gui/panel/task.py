"""The task panel of every family. All that is done in it is one undo step."""

from __future__ import annotations

import time
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from solvers import InputError, families, verifying
from solvers.core import display
from solvers.core.checks import Check
from solvers.core.design import Design
from solvers.core.quantities import RAD_S_PER_RPM, W_PER_KW
from solvers.core.results import Result
from solvers.core.text import words
from solvers.core.version import require_format
from solvers.duty.parameters import SHARED
from solvers.legacy.editions import TODAY
from solvers.reading import design_file
from solvers.reading.files import write_text
from solvers.sizing import freezing, lightest

from ... import paths
from ...document import fitting, properties
from ...document.coupling import as_built, design_of, entries_of, result_of
from ..commands import workshop
from ..commands.command import ask_path, explained, tell
from ..progress import Cancelled, in_background, tick
from ..qt import Qt, QtCore, QtGui, button, timer
from ..units import users_units
from ..view3d.camera import frame
from .advice import Advice
from .banner import Banner
from .chart_view import ChartView
from .check_list import Checks
from .editing import Editing
from .entries import Entries
from .fields import Field
from .findings import Values
from .form import STEPS, Form, chain
from .frame import Frame
from .rating_view import RatingView
from .sizing_dialog import CompareDialog, SizeDialog, offer_comparing

DESIGN_FILES = "Design files (*.toml);;All files (*)"
FREEZING = "Freeze as built: write out every auto dimension, so that no change of the duty resizes a part"
# The verdict costs a millisecond and the model far more, so the model waits for a longer pause in typing.
# A slow model waits longer still: twice the time that its last rebuild took, within these bounds.
VERDICT_DELAY, MODEL_DELAY, LONGEST_DELAY = 120, 600, 2000  # ms
_STEPPED = {name for names in STEPS.values() for name in names}


_Before = tuple[dict[str, Any], dict[str, str]]  # the values that a fix changed, and their expressions

_open: list[Panel] = []


def edit(obj: Any) -> None:
    Gui.getDocument(obj.Document.Name).setEdit(obj, 0)


def current() -> Panel | None:
    return _open[-1] if _open else None


def show_panel(obj: Any) -> bool:
    if Gui.Control.activeDialog():
        App.Console.PrintWarning("Close the open task panel first.\n")
        return False
    with explained():
        require_format(obj.FormatVersion, obj.Label)
        _open.append(Panel(obj))
        Gui.Selection.clearSelection()  # its colour would hide the model's
        Gui.Control.showDialog(_open[-1])
    return bool(_open)


def close_panel() -> None:
    while _open:
        _open.pop().close()


def _parts_of(result: Result) -> dict[str, Any]:
    return {
        name: value
        for name, value in result.design.inputs().items()
        if not freezing.is_duty(result.design.parameter(name))
    }


class Panel:
    def __init__(self, obj: Any) -> None:
        self.obj, self.document, self.family = obj, obj.Document, properties.family_of(obj)
        self.result: Result | None = None
        self._fixes: list[_Before] = []
        self._built: Result | None = None  # before the present run of edits of the duty
        self._note = ""  # on the last edit
        self._ending, self._gone = "keep", False
        self._sized: tuple[dict[str, Any], tuple[str, ...]] = (
            {},
            (),
        )  # the design that Size found, and its notes
        self._proxy, obj.Proxy.attended = obj.Proxy, True
        self._editing = Editing(obj)

        self.banner = Banner(self.fix, self.unfix, self.keep, self._show_notes)
        tip = "Find the lightest coupling that passes for this duty (Ctrl+Enter)"
        size = button("Size", "size_now", tip, self.size_now, main=True)
        self.design = Form(self.family, self._edited, self._postpone, size, self._buttons())
        self._entries = Entries(obj, self.design.fields, self._editing)
        self._example = self._example_values()
        self.checks, self.values, self.charts = Checks(self._select), Values(), ChartView(self.family)
        self.rating = RatingView()
        pages = {
            "Design": self.design,
            "Checks": self.checks,
            "Results": self.values,
            "Rating": self.rating,
            "Charts": self.charts,
        }
        keys = {Qt.Key_F: self._find, Qt.Key_Return: self.size_now, Qt.Key_Enter: self.size_now}
        self.form = Frame(self.banner, pages, keys)
        banner = self.banner
        chain(
            [
                banner.notes,
                banner.unfix,
                banner.fix,
                banner.keep,
                self.form.tabs.tabBar(),
                *self.design.tab_order(),
            ]
        )
        self.form.setWindowTitle(families.TITLES[self.family.name])
        self.form.setWindowIcon(Gui.getIcon(paths.icon(self.family.name)))
        self.form.tabs.currentChanged.connect(self._turned)
        self._verdict_soon = timer(self.form, VERDICT_DELAY, self._store_and_judge)
        self._model_soon = timer(self.form, MODEL_DELAY, self._rest)
        self._advice = Advice(self.form, self._take_advice)
        self._reload_soon = timer(self.form, 0, self._reload)
        self._storing = False
        self._reload()
        App.addDocumentObserver(self)

    def _buttons(self) -> Any:
        made = QtGui.QWidget()
        grid = QtGui.QGridLayout(made)
        grid.setContentsMargins(2, 2, 2, 2)
        grid.setSpacing(2)
        limits = "Size within a given room, or keeping some dimensions as they are"
        grid.addWidget(button("Size with limits…", "size", limits, self.size), 0, 0, 1, 3)
        grid.addWidget(button("Freeze as built", "freeze", FREEZING, self.freeze), 0, 3, 1, 3)
        grid.addWidget(button("Open…", "open", "Read a design file", self.open_file), 1, 0, 1, 2)
        grid.addWidget(button("Save…", "save", "Write a design file", self.save_file), 1, 2, 1, 2)
        grid.addWidget(button("Report…", "report", "Save the calculation report", self.report), 1, 4, 1, 2)
        return made

    def _find(self) -> None:
        self.form.tabs.setCurrentWidget(self.design)
        self.design.search.setFocus(Qt.ShortcutFocusReason)

    def _show_notes(self) -> None:
        self.form.tabs.setCurrentWidget(self.values)
        self.values.notes.verticalScrollBar().setValue(0)

    def _turned(self, *_: Any) -> None:
        self.checks.tree.clearSelection()
        self._show_pages()

    # Editing

    def _postpone(self) -> None:
        """Moving on to the next field is typing too."""
        if self._model_soon.isActive():
            self._model_soon.start()

    def _edited(self, field: Field) -> None:
        self._entries.note(field)
        self._note = ""
        self._keep_fixes([])
        self._model_soon.stop()
        self._verdict_soon.start()

    def _store_and_judge(self) -> None:
        self._verdict_soon.stop()
        self._storing = True
        try:
            if (said := self._entries.store()) is not None:
                self._note = said
        finally:
            self._storing = False
        self._judge()
        self._model_soon.start()

    def _judge(self) -> None:
        error, self.result = next(iter(self._entries.errors.values()), None), None
        if error is None:
            try:
                self.result = result_of(self.obj)
            except InputError as refusal:
                error = self.design.guided(refusal)
        in_force = dict(self.result.parameters) if self.result else {}
        if self.result:
            in_force["power"] = in_force["torque"] * in_force["speed"] * RAD_S_PER_RPM / W_PER_KW or None
            if self._built is None or _parts_of(self._built) != _parts_of(self.result):
                self._built = self.result
        self._culprit = error.parameter if error else ""
        for name, field in self.design.fields.items():
            field.show_state(in_force.get(name), wrong=name in self._entries.errors or name == self._culprit)
        if error:
            self.banner.show_refusal(
                " ".join(filter(None, (self._preface(), str(error), self._offer_size())))
            )
        self.form.button("freeze").setEnabled(bool(self.result and self.result.dimensions))
        self.design.count()
        self._show_banner()
        if not self.design.isVisible():  # else they can wait until typing rests
            self._show_pages()

    def _show_pages(self) -> None:
        design, notes = self._sized
        if not (self.result and self.result.design.inputs() == design):
            notes = tuple(filter(None, [self._resized()]))
        self.checks.show_result(self.result)
        self.values.show_result(self.result, notes)

    def doubt(self, values: Mapping[str, Any]) -> None:
        """Shows how these were read, which the coupling's properties cannot remember."""
        self._entries.remember(values)
        self._show_banner()

    def _show_banner(self) -> None:
        if self.result:
            resized = "" if self._offer_size() else self._resized()
            self.banner.show_result(
                self.result, self._check(self.result), resized, self._preface(), self._offer_size()
            )

    def _resized(self) -> str:
        return freezing.resized(self._built, self.result) if self._built and self.result else ""

    def _preface(self) -> str:
        return "".join(f"{doubt}\n" for doubt in self._entries.doubts) + self._note

    def _offer_size(self) -> str:
        """For the newcomer whose duty the example's parts do not suit."""
        unsuited = self.result.failed if self.result else not self._entries.errors and self._duty_is_whole()
        offered = (
            unsuited
            and self._example
            and not self._sized[0]
            and self._entries.touched
            and self._entries.touched <= _STEPPED
        )
        return "These are still the example's parts: press Size." if offered else ""

    def _duty_is_whole(self) -> bool:
        try:
            design_of(self.obj)
        except InputError:
            return False
        return True

    def _rest(self) -> None:
        self._rebuild()
        self._seek_advice()

    def _rebuild(self) -> None:
        self._model_soon.stop()
        if "Touched" in self.obj.State and not self._entries.errors:
            self._storing, start = True, time.monotonic()
            self.obj.recompute()
            self._storing = False
            self._model_soon.setInterval(
                min(max(int(2000 * (time.monotonic() - start)), MODEL_DELAY), LONGEST_DELAY)
            )
            if properties.expressions(self.obj):  # one may read what the rebuild wrote
                self._judge()
            if self.result and self.obj.Verdict == "invalid":
                self.result = None
                self.banner.show_refusal(self.obj.Message)
        self.rating.show_result(self.result)
        self.charts.show_result(self.result)
        self._show_pages()

    def _unadvised(self) -> str:
        """The id of the check in the banner, where it lacks its remedy. Each takes a search, so no other gets one."""
        check = self.result and self._check(self.result)
        return check.id if check and check.status != "pass" and not check.remedy else ""

    def _seek_advice(self) -> None:
        if self.result and (id := self._unadvised()):
            self._advice.seek(self.result, id)

    def _take_advice(self, asked: Result, advised: Result) -> None:
        if asked is self.result:
            self.result = advised
            self._show_banner()
            self._show_pages()

    def _advise(self) -> None:
        if self.result and (id := self._unadvised()):
            self._take_advice(self.result, verifying.advised(self.result, id))

    def flush(self) -> None:
        """Does at once what the timers would."""
        self._store_and_judge()
        self._rebuild()
        self._advise()

    def _reload(self) -> None:
        try:
            given = properties.read_parameters(self.obj)
        except InputError:
            given = properties.read_parameters(self.obj, evaluated=False)
        bound = properties.expressions(self.obj)
        measured = fitting.measured_names(self.obj)
        for name, field in self.design.fields.items():
            field.lock("Measured on the shafts." if name in measured else "")
            if name not in self._entries.waiting:
                field.show_value(given[name], bound.get(properties.property_name(name), ""))
        self._entries.errors.clear()
        self._judge()
        self._model_soon.start()

    def _apply(
        self, values: Mapping[str, Any], expressions: Mapping[str, str] | None = None, note: str = ""
    ) -> None:
        measured = fitting.measured_names(self.obj)
        if held := [
            name
            for name in measured
            if name in values and values[name] != properties.stored(self.obj, properties.property_name(name))
        ]:
            tell(f"Kept as measured on the shafts: {', '.join(held)}. Move or change the shafts instead.")
        values = {name: value for name, value in values.items() if name not in measured}
        freed = (
            f"The {words(n)} no longer follows ={text}."
            for n, text in self._entries.expressions(values).items()
        )
        self._built, self._note = None, " ".join(filter(None, (*freed, note)))
        self._entries.replace(values, expressions)
        self._keep_fixes([])
        self._reload_soon.stop()
        self._reload()
        self._rebuild()
        self._advise()

    def _check(self, result: Result) -> Check:
        """The selected check, or else the worst or tightest."""
        return next((check for check in result.checks if check.id == self.checks.chosen()), result.tightest())

    def _select(self, check_id: str) -> None:
        self.obj.ViewObject.Proxy.show_check(check_id)
        self.checks.show_working(self.result)
        if self.result:
            self._show_banner()
            self._seek_advice()

    # Buttons

    def fix(self) -> None:
        self.flush()
        if self.result and (check := self._check(self.result)).change:
            design, fixes = self.result.design, self._fixes
            values: dict[str, Any] = {check.change.parameter: check.change.value}
            values |= {name: design.parameter(name).default for name in design.replaced_by(values)}
            before = self._before(design, values)
            self._apply(values)
            self._keep_fixes([*fixes, before])
            self.design.reveal(check.change.parameter)

    def _before(self, design: Design, names: Mapping[str, Any]) -> _Before:
        values = {name: value for name, value in design.inputs().items() if name in names}
        return values | {"record": self.obj.Record}, self._entries.expressions(names)

    def unfix(self) -> None:
        *earlier, last = self._fixes
        self._apply(*last)
        self._keep_fixes(earlier)

    def freeze(self) -> None:
        with explained():
            self._apply(as_built(self._sound()))

    def keep(self) -> None:
        """The parts as they were, under the new duty."""
        self._store_and_judge()
        if self._built:
            self._apply(self._built.dimensions)

    def _keep_fixes(self, fixes: list[_Before]) -> None:
        self._fixes = fixes
        self.banner.unfix.setVisible(bool(fixes))

    def _sound(self) -> Result:
        self.flush()
        if self.result is None:
            raise InputError(self.banner.message.text())
        return self.result

    def _example_values(self) -> dict[str, Any]:
        """Where the coupling is its family's example: what that states outside the three steps."""
        example = verifying.create(self.family.name, self.family.example)
        same = {**self._entries.stored(), **TODAY} == example.inputs()
        return {name: value for name, value in example.given().items() if same and name not in _STEPPED}

    def _stated(self) -> Design:
        """Its parts need not fit together, since sizing replaces them."""
        self._store_and_judge()
        if self._entries.errors:
            raise next(iter(self._entries.errors.values()))
        try:
            return design_of(self.obj)
        except InputError as error:
            raise self.design.guided(error) from None

    def _asked(self) -> Design:
        """The example's short life or fine alignment is out of sight, and no part of the user's duty."""
        given = self._stated().given()
        declared = self.family.design.parameters()
        left = {n for n, value in self._example.items() if given.get(n) == value and not declared[n].required}
        left -= {*self._entries.touched, *fitting.measured_names(self.obj)}
        return verifying.create(self.family.name, {n: value for n, value in given.items() if n not in left})

    def size_now(self) -> None:
        with explained(), users_units(), suppress(Cancelled):
            given = lightest.duty_of(self._asked())
            found = in_background("Sizing…", lambda: lightest.size(self.family.name, given, tick))
            if found.result:
                self._adopt(found.result.design, found.notes)
            elif offer_comparing(display.text("\n\n".join(found.notes)), bool(self._example)):
                CompareDialog.asked = {name: value for name, value in given.items() if name in SHARED}
                QtCore.QTimer.singleShot(0, self._compare)  # this panel's button is still being pressed

    def _compare(self) -> None:
        self.reject()
        Gui.runCommand("Coupling_Compare")

    def size(self) -> None:
        with explained(), users_units():
            if design := SizeDialog(self._stated(), self.result is not None).ask():
                self._adopt(design)

    def _adopt(self, design: Design, notes: tuple[str, ...] = ()) -> None:
        """A parameter that comes out the same keeps its expression."""
        old, fixes = design_of(self.obj), self._fixes
        values = {name: value for name, value in design.inputs().items() if value != old.inputs()[name]}
        undo, values["record"] = self._before(old, values), ""
        self._sized = design.inputs(), notes
        self._apply(values, note=display.text(notes[0]) if notes else "")
        self._keep_fixes([*fixes, undo])
        if self.document.Objects == [self.obj]:
            frame(self.obj)

    def open_file(self) -> None:
        if path := ask_path("Open a design file", DESIGN_FILES):
            with explained():
                design = verifying.create(*design_file.read(Path(path)))
                if design.family != self.family.name:
                    raise InputError(
                        f"{path} is of the family {design.family}. Use Couplings → Open design file."
                    )
                self._example = {}
                self._apply(entries_of(design))

    def save_file(self) -> None:
        with explained():
            result = self._sound()
            if path := ask_path("Save the design", DESIGN_FILES, f"{self.family.name}.toml"):
                write_text(Path(path), design_file.written(result))

    def report(self) -> None:
        with explained():
            self._sound()
            workshop.save_report(self.obj)

    # What FreeCAD calls

    def accept(self) -> bool:
        seen = self._entries.doubts
        self._store_and_judge()
        self._rebuild()
        if not set(self._entries.doubts) <= set(seen):
            return False  # once, so that a doubtful reading is seen
        if self.result is None:
            self.form.tabs.setCurrentWidget(self.design)
            self.design.reveal(self._culprit)
            if self._culprit in self.design.fields:
                self.design.fields[self._culprit].editor.setFocus()
            return False
        for doubt in self._entries.doubts:
            App.Console.PrintWarning(f"{self.obj.Label}: {doubt}\n")
        self._leave()
        return True

    def reject(self) -> bool:
        self._ending = "undo"
        self._leave()
        return True

    def _leave(self) -> None:
        # The transaction is settled first: leaving the edit mode would commit it.
        document = Gui.getDocument(self.document.Name)
        close_panel()
        document.resetEdit()

    def close(self) -> None:
        App.removeDocumentObserver(self)
        for waiting in (self._verdict_soon, self._model_soon, self._reload_soon):
            waiting.stop()
        self._advice.drop()
        self.rating.stop()
        self._proxy.attended = False
        Gui.Control.closeDialog()
        if self._gone:
            return
        self.obj.ViewObject.Proxy.show_check("")
        if self._ending == "undo":
            self._editing.cancel()
        else:
            self._editing.keep()

    def slotChangedDocument(self, document: Any, name: str) -> None:
        if name == "UnitSystem":
            self._reload_soon.start()

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if obj == self.obj and not self._storing:
            self._reload_soon.start()

    def slotDeletedObject(self, obj: Any) -> None:
        if obj == self.obj:
            self._gone = True
            close_panel()

    def slotDeletedDocument(self, document: Any) -> None:
        if document == self.document:
            self._gone = True
            close_panel()
