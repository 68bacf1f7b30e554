"""The family's charts and the shared ones, redrawn as the design changes while they are in view."""

from pathlib import Path
from typing import Any

from solvers import InputError
from solvers.core.results import Result
from solvers.families.base import Chart, Family
from solvers.reading.files import replacing, suffix_of
from solvers.report import plot

from ...document.unit_schema import system, users_units
from ..commands.command import ask_path, explained
from ..progress import Cancelled, in_background, tick
from ..qt import Qt, QtGui, lay_out_page, plain_label, timer


class ChartView(QtGui.QWidget):
    def __init__(self, family: Family) -> None:
        super().__init__()
        self._charts, self._drawn = plot.charts_of(family.name, tick), object()
        self._result: Result | None = None
        self.choice = QtGui.QComboBox(objectName="chart", accessibleName="Chart")
        self.choice.addItems([chart.title for chart in self._charts])
        self.choice.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
        self.save = QtGui.QPushButton("Save…", objectName="save_chart", autoDefault=False)
        self.picture = plain_label(alignment=Qt.AlignTop)
        self.picture.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Ignored)
        self._soon = timer(self, 50, self._draw)
        self.choice.currentIndexChanged.connect(lambda *_: self._soon.start())
        self.save.clicked.connect(self._save)
        lay_out_page(self, self.picture, (self.choice, self.save)).setRowStretch(1, 1)
        self.setFocusProxy(self.choice)

    @property
    def chart(self) -> Chart:
        return self._charts[int(self.choice.currentIndex())]

    def show_result(self, result: Result | None) -> None:
        self._result = result
        self.save.setEnabled(result is not None)
        self._soon.start()

    def showEvent(self, event: Any) -> None:
        self._soon.start()

    resizeEvent = showEvent

    def _draw(self) -> None:
        result, chart, width = self._result, self.chart, max(self.picture.width(), 200)
        wanted = (result and result.design, chart, width, system())
        if not self.isVisible() or wanted == self._drawn:
            return
        self._drawn, ratio = wanted, self.devicePixelRatioF()
        if result is None:
            self.picture.setText("No chart: the design is invalid.")
            return
        inches = (width / 80, max(min(self.picture.height(), 1.3 * width), 200) / 80)
        title = f"Drawing: {chart.title}"
        try:
            image = in_background(title, lambda: plot.render(result, chart, "png", inches, 80 * ratio))
        except (InputError, Cancelled) as error:
            self.picture.setText(str(error))
            return
        picture = QtGui.QPixmap()
        picture.loadFromData(image)
        picture.setDevicePixelRatio(ratio)
        self.picture.setPixmap(picture)

    def _save(self, *_: Any) -> None:
        path = ask_path("Save the chart", "Charts (*.svg *.png)", f"{self.chart.name}.svg")
        if path and self._result:
            with explained(), users_units(), replacing(Path(path)) as scratch:
                scratch.write_bytes(plot.render(self._result, self.chart, suffix_of(Path(path), plot.KINDS)))
