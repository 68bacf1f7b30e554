"""What the coupling is good for. That takes hundreds of verifications, so it waits until it is in view."""

from concurrent.futures import Future
from typing import Any

from solvers import InputError
from solvers.core.results import Result
from solvers.report import plain
from solvers.sizing import rating

from ...document.unit_schema import users_units
from ..progress import Background, tick
from ..qt import QtGui, lay_out_page, on_click, plain_label
from .findings import Prose, paragraph


class RatingView(QtGui.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.rated: list[rating.Rated] = []
        self._result: Result | None = None
        self._search = Background(self)
        self.status, self.text = plain_label(), Prose("rating")
        self.button = QtGui.QPushButton(objectName="rate", autoDefault=False)
        on_click(self.button, lambda: self.stop() if self.busy else self._start())
        lay_out_page(self, self.text, (self.status, self.button))

    @property
    def busy(self) -> bool:
        return self._search.busy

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
        if not (self.rated or self.busy):
            self._start()

    def hideEvent(self, event: Any) -> None:
        self.stop()

    def stop(self) -> None:
        if self.busy:
            self._search.cancel()
            self._say("Cancelled.", "Rate")

    def _start(self) -> None:
        if (result := self._result) is None:
            self._say("No rating: the design is invalid.")
            return
        self._search.start(lambda: rating.rate(result, tick), lambda done: self._finish(result, done))
        self._say("Finding the limits…", "Stop")

    def _finish(self, result: Result, done: Future[list[rating.Rated]]) -> None:
        self._say("")
        try:
            self.rated = done.result()
        except InputError as error:
            self._say(str(error))
        else:
            self._show(result)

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
        if each.value is None:
            limits = f"Fails: {limits}"
        elif each.limited_by:
            limits = f"Limited by: {limits}"
        text += f'<tr><td>{paragraph(title, "b")}</td><td align="right">{paragraph(most, "b")}</td></tr>'
        text += f'<tr><td colspan="2" style="padding-bottom: 6px">{paragraph(limits)}</td></tr>'
    return text + "</table>"
