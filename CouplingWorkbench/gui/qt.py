"""Qt as FreeCAD ships it. Its QtGui holds the widgets too, in every version."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide import QtCore, QtGui, QtSvg

Qt: Any = QtCore.Qt

__all__ = ["Qt", "QtCore", "QtGui", "QtSvg"]


def decimal_mark() -> str:
    """ "," under a locale that uses a decimal comma, else ""."""
    return "," if QtCore.QLocale().decimalPoint() == "," else ""


def timer(parent: Any, milliseconds: int, action: Any) -> Any:
    """Runs `action` once, that long after the last `start()`."""
    waiting = QtCore.QTimer(parent, singleShot=True, interval=milliseconds)
    waiting.timeout.connect(action)
    return waiting


def scrolling(widget: Any) -> Any:
    """Up and down only, and without a frame."""
    area = QtGui.QScrollArea(widgetResizable=True, frameShape=QtGui.QFrame.NoFrame, focusPolicy=Qt.NoFocus)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
    area.setWidget(widget)
    return area


def row_height(widget: Any) -> int:
    """Of a field or a button: less than most themes give, so that a laptop shows enough of them."""
    return int(widget.fontMetrics().height()) + 7


def on_click(button: Any, action: Callable[[], object]) -> None:
    """Calls `action` without the argument that Qt would pass."""
    button.clicked.connect(lambda *_: action())


def button(text: str, name: str, tip: str, main: bool = False) -> Any:
    made = QtGui.QPushButton(text, objectName=name, toolTip=tip, autoDefault=False)
    made.setProperty("main", main)
    made.setFixedHeight(row_height(made) + (0 if main else 2))
    return made


def flat_button(text: str, name: str = "", tip: str = "") -> Any:
    made = QtGui.QToolButton(text=text, objectName=name, toolTip=tip, autoRaise=True, focusPolicy=Qt.TabFocus)
    made.setProperty("flat", True)
    made.setToolButtonStyle(Qt.ToolButtonTextBesideIcon)
    made.setFixedHeight(row_height(made))
    return made


def spaced(layout: Any, spacing: int, margins: tuple[int, int, int, int] = (0, 0, 0, 0)) -> Any:
    """The margins are left, top, right and bottom. PySide2 ignores keywords in a layout's constructor."""
    layout.setSpacing(spacing)
    layout.setContentsMargins(*margins)
    return layout


def lay_out_page(page: Any, body: Any, heading: Sequence[Any] = ()) -> Any:
    """A tab's `body`, under a row of widgets of which the first stretches. Returns the grid."""
    grid = QtGui.QGridLayout(page)
    grid.setContentsMargins(0, 2, 0, 0)
    for column, widget in enumerate(heading):
        grid.addWidget(widget, 0, column)
    grid.addWidget(body, 1, 0, 1, grid.columnCount())
    grid.setColumnStretch(0, 1)
    page.setFocusProxy(body)
    return grid


def plain_label(text: str = "", **properties: Any) -> Any:
    """Wraps, and never takes its text for HTML."""
    return QtGui.QLabel(text, textFormat=Qt.PlainText, wordWrap=True, **properties)
