"""What the coupling is good for. That takes hundreds of verifications, so it waits until it is in view."""

from __future__ import annotations

from typing import Any

from solvers import InputError
from solvers.core.results import Result
from solvers.report import plain
from solvers.sizing import rating

from ..progress import Job, tick
from ..qt import QtGui, plain_label, timer
from ..units import users_units
from .findings import Prose, paragraph


class RatingView(QtGui.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.rated: list[rating.Rated] = []
        self._result: Result | None = None
        self._job: Job[list[rating.Rated]] | None = None
        self.status, self.text = plain_label(), Prose("rating")
        self.button = QtGui.QPushButton(objectName="rate", autoDefault=False)
        self.button.clicked.connect(lambda *_: self.stop() if self._job else self._start())
        self._look_soon = timer(self, 50, self._look)
        grid = QtGui.QGridLayout(self)
        grid.setContentsMargins(0, 2, 0, 0)
        self.setFocusProxy(self.text)
        grid.addWidget(self.status, 0, 0)
        grid.addWidget(self.button, 0, 1)
        grid.addWidget(self.text, 1, 0, 1, 2)
        grid.setColumnStretch(0, 1)

    @property
    def busy(self) -> bool:
        return self._job is not None

    def show_result(self, result: Result | None) -> None:
        if result and self._result and result.design.inputs() == self._result.design.inputs():
            if self.rated:
                self._show(result)  # the units may have changed
            return
        self.stop()
        self._result, self.rated = result, []
        self.text.show_html("")
        if self.isVisible():
            self._start()

    def showEvent(self, event: Any) -> None:
        if not (self.rated or self._job):
            self._start()

    def hideEvent(self, event: Any) -> None:
        self.stop()

    def stop(self) -> None:
        if self._job:
            self._job.cancel()
            self._job = None
            self._say("Cancelled.", "Rate")

    def _start(self) -> None:
        if (result := self._result) is None:
            self._say("No rating: the design is invalid.")
            return
        self._job = Job(lambda: rating.rate(result, tick))
        self._say("Finding the limits…", "Stop")
        self._look_soon.start()

    def _look(self) -> None:
        if not (self._job and self._result):
            return
        if not self._job.future.done():
            self._look_soon.start()
            return
        job, self._job = self._job, None
        self._say("")
        try:
            self.rated = job.future.result()
        except InputError as error:
            self._say(str(error))
            return
        self._show(self._result)

    def _show(self, result: Result) -> None:
        with users_units():
            self.text.show_html(_table(result, self.rated) + paragraph(rating.METHOD, "small"))

    def _say(self, status: str, button: str = "") -> None:
        for widget, text in ((self.status, status), (self.button, button)):
            widget.setText(text)
            widget.setVisible(bool(text))


def _table(result: Result, rated: list[rating.Rated]) -> str:
    """The limit stands under each figure, since a dock is too narrow for a third column."""
    text = '<table width="100%" cellspacing="0" cellpadding="1">'
    for each in rated:
        title, most, limits = plain.rated(each, result)
        lead = "Fails: " if each.value is None else "Limited by: " * bool(each.limited_by)
        text += f'<tr><td>{paragraph(title, "b")}</td><td align="right">{paragraph(most, "b")}</td></tr>'
        text += f'<tr><td colspan="2" style="padding-bottom: 6px">{paragraph(lead + limits)}</td></tr>'
    return text + "</table>"
