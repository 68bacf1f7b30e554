"""Text in the 3D view. Qt paints it, because Coin's fonts may have no Greek."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import FreeCADGui as Gui
from pivy import coin

from solvers.core import palette
from solvers.core.results import Envelope

from ..qt import Qt, QtCore, QtGui
from .meshes import group, node

_LINE, _POLE, _ROW, _BAR = 24, 36, 19, 96  # pixels


def _font(bold: bool = True) -> Any:
    font = QtGui.QFont(QtGui.QApplication.font())
    font.setPixelSize(14 if bold else 13)
    font.setBold(bold)
    return font


@contextmanager
def _painting(target: Any, width: int, height: int) -> Iterator[Any]:
    ratio = Gui.getMainWindow().devicePixelRatioF()
    image = QtGui.QImage(int(width * ratio), int(height * ratio), QtGui.QImage.Format_RGBA8888)
    image.fill(Qt.transparent)
    painter = QtGui.QPainter(image)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    painter.setFont(_font())
    # Coin counts rows from the bottom.
    painter.translate(0, image.height())
    painter.scale(ratio, -ratio)
    try:
        yield painter
    finally:
        painter.end()
    target.image.setValue(coin.SbVec2s(image.width(), image.height()), 4, bytes(image.constBits()))


def _pinned(point: Sequence[float], image: Any) -> Any:
    return group(node(coin.SoTranslation, translation=tuple(point)), image)


def _width(text: str, bold: bool = True) -> int:
    return QtGui.QFontMetrics(_font(bold)).horizontalAdvance(text)


def label(rows: Sequence[tuple[str, str]], point: Sequence[float], leftward: bool = False) -> Any:
    """Flags of (text, colour) on one pole at `point`, the first lowest. As one picture they can never overlap."""
    widths = [_width(text) + 16 for text, _ in rows]
    width, height = max(widths), _POLE + (_LINE + 4) * len(rows)
    pole = width - 3 if leftward else 3
    image = coin.SoImage()
    image.horAlignment = coin.SoImage.RIGHT if leftward else coin.SoImage.LEFT
    with _painting(image, width, height) as painter:
        painter.setPen(QtGui.QPen(QtGui.QColor(palette.INK), 1.5))
        painter.drawLine(pole, height - _POLE - 4, pole, height - 3)
        painter.setBrush(QtGui.QColor("white"))
        painter.drawEllipse(QtCore.QPointF(pole, height - 3.5), 2.5, 2.5)
        for row, ((text, colour), own) in enumerate(zip(rows, widths, strict=True)):
            top = (_LINE + 4) * (len(rows) - 1 - row)
            box = QtCore.QRectF(1.5 + (width - own if leftward else 0), top + 1.5, own - 3, _LINE - 1)
            painter.setPen(QtGui.QPen(QtGui.QColor(colour), 2.5))
            painter.drawRoundedRect(box, 4, 4)
            painter.setPen(QtGui.QColor("black"))
            painter.drawText(box, text, QtGui.QTextOption(Qt.AlignCenter))
    pinned = _pinned(point, image)
    pinned.setName("CouplingLabel")
    return pinned


def legend(
    title: str,
    ticks: Sequence[str],
    scale: Callable[[float], Sequence[float]],
    keys: Sequence[tuple[str, str]],
    notes: Sequence[str] = (),
) -> Any:
    """A bar that is coloured by `scale` of the fraction, with `ticks` from the bottom up. Under it is a swatch for
    each (colour, text) of `keys`, and then the `notes`."""
    width = max(
        _width(title) + 20,
        *(_width(text) + 46 for text in (*ticks, *(text for _, text in keys))),
        *(_width(note, bold=False) + 20 for note in notes),
    )
    under = _BAR + 42 + _ROW * len(keys)
    height = under + 4 + _ROW * len(notes) + (6 if notes else 0)
    image = coin.SoImage()
    image.vertAlignment = coin.SoImage.HALF
    with _painting(image, width, height) as painter:
        painter.setPen(QtGui.QColor(palette.INK))
        painter.setBrush(QtGui.QColor("white"))
        painter.drawRoundedRect(QtCore.QRectF(0.5, 0.5, width - 1, height - 1), 4, 4)
        painter.drawText(10, 20, title)
        for row in range(_BAR):
            painter.fillRect(10, 32 + row, 18, 2, QtGui.QColor.fromRgbF(*scale(1 - row / (_BAR - 1))))
        for index, tick in enumerate(ticks):
            painter.drawText(36, int(42 + (_BAR - 10) * (1 - index / (len(ticks) - 1))), tick)
        for index, (colour, text) in enumerate(keys):
            painter.setBrush(QtGui.QColor(colour))
            painter.drawRect(QtCore.QRectF(10.5, _BAR + 42.5 + _ROW * index, 17, 13))
            painter.drawText(36, _BAR + 54 + _ROW * index, text)
        painter.setFont(_font(bold=False))
        for index, note in enumerate(notes):
            painter.drawText(10, under + 17 + _ROW * index, note)
    return image


def beside(room: Envelope, image: Any, left: bool = False) -> Any:
    """To the right or the left of a coupling in the isometric, the front and the top view.

    A Coin billboard would keep it there from every side, but aborts FreeCAD when a link is updated.
    """
    image.horAlignment = coin.SoImage.RIGHT if left else coin.SoImage.LEFT
    size = -room.diameter if left else room.diameter
    return _pinned((0.55 * size, 0.22 * size, (room.start + room.end) / 2), image)
