"""The panel's outer widget. It fills the task view exactly, so that only the open page scrolls."""

from collections.abc import Callable, Mapping
from typing import Any

import FreeCADGui as Gui

from .. import theme
from ..qt import Qt, QtCore, QtGui, row_height, spaced, timer
from .banner import Banner

LEAST_WIDTH = 24  # in heights of a line of text
LEAST_ROWS = 5  # of fields. In less room than that, FreeCAD's own scroll bar appears.


class Frame(QtGui.QWidget):
    def __init__(self, banner: Banner, pages: Mapping[str, Any]) -> None:
        super().__init__(objectName="CouplingPanel")
        self._banner, self._pages = banner, list(pages.values())
        self._colours: theme.Colours | None = None
        self.ctrl_keys = {Qt.Key_PageDown: lambda: self._turn(1), Qt.Key_PageUp: lambda: self._turn(-1)}
        self.tabs = QtGui.QTabWidget(usesScrollButtons=False)
        for title, page in pages.items():
            self.tabs.addTab(page, title)
        self.tabs.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Ignored)
        column = spaced(QtGui.QVBoxLayout(self), 1)
        column.addWidget(banner)
        column.addWidget(self.tabs, 1)
        self.setMinimumWidth(LEAST_WIDTH * self.fontMetrics().height())
        self._fit_soon = timer(self, 0, self._fit)
        self._restyle_soon = timer(self, 0, self.restyle)
        self._opened = False
        for each in (self, self.tabs):
            each.setAttribute(Qt.WA_StyledBackground)
        self.restyle()  # before its widgets are first styled, which is slow to do twice

    def button(self, name: str) -> Any:
        return self.findChild(QtGui.QAbstractButton, name)

    def restyle(self) -> None:
        if (colours := theme.of(self.parentWidget() or Gui.getMainWindow())) is not self._colours:
            self._colours = colours
            self.setStyleSheet(theme.sheet(colours))
            for each in (self._banner, *self._pages):
                if hasattr(each, "restyle"):
                    each.restyle(colours)
        self._fit_soon.start()

    def event(self, event: Any) -> bool:
        kind = event.type()
        if kind == QtCore.QEvent.ShortcutOverride and self._action(event):
            event.accept()  # or a command of FreeCAD's would take it
            return True
        if kind == QtCore.QEvent.Show:
            self.restyle()
        elif kind in (QtCore.QEvent.StyleChange, QtCore.QEvent.PaletteChange) and self.isVisible():
            self._restyle_soon.start()
        elif kind == QtCore.QEvent.LayoutRequest and self.isVisible():
            self._fit_soon.start()
        return bool(super().event(event))

    def keyPressEvent(self, event: Any) -> None:
        focused = self.focusWidget()
        if action := self._action(event):
            action()
        elif event.key() in (Qt.Key_Return, Qt.Key_Enter) and isinstance(focused, QtGui.QAbstractButton):
            focused.click()  # and not FreeCAD's OK
        else:
            super().keyPressEvent(event)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() in (QtCore.QEvent.Resize, QtCore.QEvent.Move):
            self._fit_soon.start()
        return False

    def _action(self, event: Any) -> Callable[[], None] | None:
        held = event.modifiers() & Qt.ControlModifier
        return next((action for key, action in self.ctrl_keys.items() if held and event.key() == key), None)

    def _turn(self, direction: int) -> None:
        self.tabs.setCurrentIndex((self.tabs.currentIndex() + direction) % self.tabs.count())
        self.tabs.currentWidget().setFocus()

    def _fit(self) -> None:
        # Looked up each time: PySide's handles on FreeCAD's own widgets do not last.
        chain = [self]
        while chain[-1] is not None and not chain[-1].inherits("QScrollArea"):
            chain.append(chain[-1].parentWidget())
        if chain[-1] is None or not self.isVisible():
            return
        content, viewport = chain[-3:-1]
        for parent in chain[1:-1]:
            parent.installEventFilter(self)
        below = 0
        for parent in chain[1:-2]:
            if parent.layout():
                below += parent.layout().contentsMargins().bottom() + parent.contentsMargins().bottom()
        room, row = viewport.height() - self.mapTo(content, QtCore.QPoint()).y() - below, row_height(self)
        self._banner.set_lines(2 if room < 18 * row else 4 if room < 24 * row else 9)
        self.setFixedHeight(max(room, self._banner.maximumHeight() + LEAST_ROWS * row))
        if not self._opened:
            self._opened = True
            _widen(chain[-1], content.minimumSizeHint().width() - viewport.width())
            self.tabs.currentWidget().setFocus()


def _widen(area: Any, lacking: int) -> None:
    """Later FreeCADs widen the dock for a panel by themselves. 0.20 would cut it off."""
    dock = area
    while dock is not None and not dock.inherits("QDockWidget"):
        dock = dock.parentWidget()
    if lacking > 0 and dock is not None and dock.parentWidget().inherits("QMainWindow"):
        Gui.getMainWindow().resizeDocks([dock], [dock.width() + lacking], Qt.Horizontal)
