"""The drawing that shows which dimension is which. The one being edited is picked out."""

import re
from typing import Any

from ... import paths
from .. import theme
from ..qt import Qt, QtCore, QtGui, QtSvg

MOST_HEIGHT = 210
GLOW = "#ffe680"


class Sketch(QtGui.QLabel):
    """In the SVG, a dimension is `<g id="parameter_name">` and draws in currentColor."""

    def __init__(self, family: str) -> None:
        super().__init__(accessibleName="Sketch of the dimensions", alignment=Qt.AlignCenter)
        self._text = (paths.RESOURCES / "sketches" / f"{family}.svg").read_text(encoding="utf-8")
        self._name = ""
        self.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
        self.setStyleSheet("QLabel { background: white; }")

    def heightForWidth(self, width: int) -> int:
        return min(width * 170 // 360, MOST_HEIGHT)

    def shows(self, name: str) -> bool:
        return f'<g id="{name}">' in self._text

    def point_at(self, name: str) -> None:
        self._name = name
        if self.isVisible():
            self._draw()

    def _lit(self) -> str:
        """The dimension is drawn once more, on top, over a glow."""
        found = re.search(rf'<g id="{self._name}">(.*?)</g>', self._text, re.DOTALL)
        if not found:
            return self._text
        lines = re.sub("<text.*?</text>", "", found[1])
        spots = "".join(
            f'<circle cx="{float(x) + 3.7 * len(label)}" cy="{float(y) - 4}" r="{7 + 2.5 * len(label)}" fill="{GLOW}"/>'
            for x, y, label in re.findall(r'<text x="([\d.]+)" y="([\d.]+)"[^>]*>(.*?)<', found[1])
        )
        glow = f'<g color="{GLOW}" stroke-width="7" stroke-linecap="round">{lines}{spots}</g>'
        lit = f'<g color="{theme.LIGHT.accent}" stroke-width="2" font-weight="bold">{found[1]}</g>'
        start, _, end = self._text.replace(found[0], "").rpartition("</g>")
        return f"{start}{glow}{lit}</g>{end}"

    def _draw(self) -> None:
        text = self._lit()
        renderer, ratio = QtSvg.QSvgRenderer(QtCore.QByteArray(text.encode())), self.devicePixelRatioF()
        picture = QtGui.QPixmap(renderer.defaultSize().scaled(self.size() * ratio, Qt.KeepAspectRatio))
        if picture.isNull():  # no room yet
            return
        picture.fill(Qt.white)
        painter = QtGui.QPainter(picture)
        renderer.render(painter)
        painter.end()
        picture.setDevicePixelRatio(ratio)
        self.setPixmap(picture)

    def resizeEvent(self, event: Any) -> None:
        self._draw()

    showEvent = resizeEvent
