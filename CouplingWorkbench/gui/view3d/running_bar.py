"""The bar over the 3D view that turns a coupling in the Running display mode."""

import math
import time
from functools import cache
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from solvers.core.motion import STEPS

from ...document.coupling import couplings_in
from .. import theme
from ..qt import Qt, QtCore, QtGui, plain_label, timer
from .player import Player

SHORTCUT = "F8"
_CYCLE = 8.0  # seconds
_WIDTH, _MARGIN = 560, 6  # pixels
# FreeCAD's own shortcuts would take these: Space hides the selection, and Home moves the camera.
_KEY_NAMES = ("Space", "Home", "End", "PageUp", "PageDown", "Left", "Right", "Up", "Down", "Escape")
_KEYS = [getattr(Qt, f"Key_{name}") for name in _KEY_NAMES]
_RESHAPING = [getattr(QtCore.QEvent, name) for name in ("Resize", "Move", "Show", "Hide", "StyleChange")]


class Bar(QtGui.QFrame):
    def __init__(self, player: Player, parent: Any) -> None:
        super().__init__(parent, objectName="CouplingRunningBar")
        self.player, self.title = player, ""
        self.play = QtGui.QPushButton(toolTip="Play or pause (Space)")
        self.slider = QtGui.QSlider(Qt.Horizontal, maximum=STEPS, pageStep=STEPS // 12, minimumWidth=60)
        tip = "How many times its size the misalignment is drawn. The loads are never magnified."
        self.factor = QtGui.QComboBox(accessibleName="Magnification", toolTip=tip)
        self.factor.setSizeAdjustPolicy(QtGui.QComboBox.AdjustToContents)
        self.installed = QtGui.QCheckBox("As installed")
        self.installed.setToolTip("Raise each misalignment to what a fitter leaves at this speed.")
        self.readout = plain_label()
        self.readout.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
        grid = QtGui.QGridLayout(self)
        grid.setContentsMargins(8, 6, 8, 4)
        grid.setVerticalSpacing(2)
        for column, control in enumerate((self.play, self.slider, self.factor, self.installed)):
            grid.addWidget(control, 0, column)
            control.setFocusPolicy(Qt.StrongFocus)
            control.installEventFilter(self)
        grid.addWidget(self.readout, 1, 0, 1, 4)
        grid.setColumnStretch(1, 1)
        self.setFocusProxy(self.slider)

        self._clock, self._started = QtCore.QTimer(self, interval=25), 0.0
        self._clock.timeout.connect(self._advance)
        self.play.clicked.connect(lambda: self.set_playing(not self.playing))
        self.slider.valueChanged.connect(self._slid)
        self.factor.activated.connect(lambda index: player.magnify(self.factor.itemData(index)))
        self.installed.clicked.connect(lambda: player.install(self.installed.isChecked()))
        self._offered: tuple[int, ...] = ()
        player.watcher = self.follow
        self.set_playing(False)

    @property
    def playing(self) -> bool:
        return self._clock.isActive()

    def set_playing(self, playing: bool) -> None:
        self.play.setText("Pause" if playing else "Play")
        self._started = time.monotonic() - self.player.step % STEPS / STEPS * _CYCLE
        if playing:
            Gui.Selection.clearSelection()  # its colour would hide the loads'
            self._clock.start()
        else:
            self._clock.stop()

    def follow(self) -> None:
        """Shows the player's state."""
        player, motion = self.player, self.player.motion
        if motion is None:
            return
        if (offered := motion.magnifications()) != self._offered:
            self._offered = offered
            self.factor.clear()
            for factor in offered:
                self.factor.addItem(f"×{factor}", factor)
        self.factor.setCurrentIndex(offered.index(player.magnification))
        self.factor.setVisible(len(offered) > 1)
        self.installed.setChecked(player.as_installed)
        self.installed.setVisible(player.installable)
        self.slider.setAccessibleName(motion.cycle)
        keys = f"{SHORTCUT} comes here, the arrow keys step, and Space plays."
        self.slider.setToolTip(f"{motion.cycle}. {keys}")
        self.slider.setValue(player.step)
        self.readout.setText(self.title + player.readout(player.step))

    def fitted(self, room: int) -> tuple[int, int]:
        """Takes on the theme, and gives the width and height at which no readout is cut off."""
        if (sheet := _sheet(theme.of(self))) != self.styleSheet():
            self.setStyleSheet(sheet)
        metrics = self.readout.fontMetrics()
        texts = (self.title + self.player.readout(step) for step in range(1, STEPS, 17))
        needed = max(map(metrics.horizontalAdvance, texts)) + 48
        width = min(max(_WIDTH, needed), room)
        self.readout.setFixedHeight(math.ceil(needed / width) * metrics.lineSpacing() + 4)
        return width, self.layout().minimumSize().height() + 2

    def retire(self) -> None:
        self.set_playing(False)
        self.player.watcher = lambda: None
        self.hide()
        self.deleteLater()

    def _slid(self, step: int) -> None:
        if step != self.player.step:
            self.set_playing(False)
            self.player.show(step)

    def _advance(self) -> None:
        """By the clock, so that a slow screen drops frames and keeps the pace."""
        step, motion = int((time.monotonic() - self._started) / _CYCLE * STEPS), self.player.motion
        if motion is None or (step >= STEPS and not motion.loops):
            self.set_playing(False)
            self.player.show(STEPS if motion else self.player.step)
        else:
            self.player.show(step % STEPS)

    def eventFilter(self, control: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.ShortcutOverride and event.key() in _KEYS:
            event.accept()
            return True
        key = event.key() if event.type() == QtCore.QEvent.KeyPress else None
        if key == Qt.Key_Space and control is self.slider:
            self.set_playing(not self.playing)
            return True
        if key == Qt.Key_Escape:  # the keyboard goes back to the view
            self.set_playing(False)
            self.parent().setFocus()
            return True
        return False


def _sheet(c: theme.Colours) -> str:
    """Its own colours throughout: some themes write grey on grey, or hide a slider's handle."""
    return f"""
    #CouplingRunningBar {{ background: {c.ground}; border: 1px solid {c.line}; border-radius: 4px; }}
    QLabel, QCheckBox, QSlider {{ color: {c.ink}; background: none; border: 2px solid transparent; }}
    QPushButton {{ color: {theme.ON_SELECTED}; background: {theme.SELECTED}; font-weight: bold;
        border: 2px solid {theme.SELECTED}; border-radius: 3px; padding: 2px 8px; margin: 0; min-width: 44px; }}
    QComboBox, QComboBox QAbstractItemView {{ color: {c.ink}; background: {c.ground}; min-width: 40px;
        selection-color: {theme.ON_SELECTED}; selection-background-color: {theme.SELECTED}; }}
    QPushButton:focus, QCheckBox:focus, QSlider:focus, QComboBox:focus {{ border: 2px solid {c.ink}; }}
    QSlider {{ min-height: 18px; padding: 0; }}
    QSlider::groove:horizontal {{ background: {c.line}; height: 4px; border: none; margin: 0; }}
    QSlider::sub-page:horizontal, QSlider::add-page:horizontal {{ background: none; border: none; }}
    QSlider::handle:horizontal {{ background: {c.accent}; width: 14px; margin: -5px 0; border: none;
        border-radius: 7px; }}
    """


class _Bars(QtCore.QObject):
    """Keeps a bar for each running coupling that the active view shows. It looks them up afresh after each change,
    so it never holds an object that was deleted."""

    def __init__(self) -> None:
        self.area = Gui.getMainWindow().findChild(QtGui.QMdiArea)
        super().__init__(self.area)
        self.bars: dict[Player, Bar] = {}
        self.soon = timer(self, 0, self._refresh)
        self._place_soon = timer(self, 0, self._place)
        # From FreeCAD 1.0 on, the task panel and the tree may float over the view.
        tabs = Gui.getMainWindow().findChildren(QtGui.QTabWidget)
        self._overlays = [each for each in tabs if each.inherits("Gui::OverlayTabWidget")]
        for watched in (self.area, *self._overlays):
            watched.installEventFilter(self)
        self.area.subWindowActivated.connect(lambda _: self.soon.start())
        self._shortcut = QtGui.QShortcut(QtGui.QKeySequence(SHORTCUT), self.area)
        self._shortcut.activated.connect(self._focus_next)
        App.addDocumentObserver(_Watch())

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() in _RESHAPING and self.bars:
            self._place_soon.start()
        return False

    def _refresh(self) -> None:
        found = _running_in_view()
        for player in self.bars.keys() - found.keys():
            self.bars.pop(player).retire()
        for player, label in found.items():
            if player not in self.bars:
                self.bars[player] = Bar(player, self.area)
            self.bars[player].title = f"{label}:  " if len(found) > 1 else ""
            self.bars[player].follow()
        self._shortcut.setEnabled(bool(found))
        self._place()

    def _place(self) -> None:
        room = self._room()
        bottom = room.bottom()
        for bar in self.bars.values():
            width, height = bar.fitted(room.width() - 2 * _MARGIN)
            bottom -= height + _MARGIN
            bar.setGeometry(room.center().x() - width // 2, bottom, width, height)
            bar.show()
            bar.raise_()

    def _room(self) -> Any:
        """The part of the view that no panel floats over, if that is wide enough."""
        whole = self.area.viewport().geometry()
        room = QtCore.QRect(whole)
        for overlay in self._overlays:
            corner = self.area.mapFromGlobal(overlay.mapToGlobal(QtCore.QPoint()))
            covered = QtCore.QRect(corner, overlay.size())
            if not (overlay.isVisible() and covered.intersects(whole)):
                continue
            if covered.left() > whole.center().x():
                room.setRight(min(room.right(), covered.left()))
            elif covered.right() < whole.center().x():
                room.setLeft(max(room.left(), covered.right()))
            elif covered.top() > whole.center().y():
                room.setBottom(min(room.bottom(), covered.top()))
        return room if room.width() > 0.6 * _WIDTH else whole

    def _focus_next(self) -> None:
        bars, focused = list(self.bars.values()), QtGui.QApplication.focusWidget()
        now = next((index for index, bar in enumerate(bars) if focused and bar.isAncestorOf(focused)), -1)
        bars[(now + 1) % len(bars)].setFocus(Qt.ShortcutFocusReason)


class _Watch:
    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name in ("Visibility", "Label", "LinkedObject"):
            refresh_soon()

    def slotDeletedObject(self, obj: Any) -> None:
        refresh_soon()

    slotCreatedObject = slotDeletedDocument = slotDeletedObject


@cache
def _bars() -> _Bars:
    return _Bars()


def refresh_soon() -> None:
    _bars().soon.start()


def bars() -> list[Bar]:
    return list(_bars().bars.values())


def _running_in_view() -> dict[Player, str]:
    window: Any = Gui.getMainWindow()
    if not (App.ActiveDocument and hasattr(window.getActiveWindow(), "getCameraNode")):
        return {}
    found = {}
    documents: dict[str, Any] = App.listDocuments()
    for document in documents.values():
        for obj in couplings_in(document):
            player = getattr(obj.ViewObject.Proxy, "player", None)
            if player and player.motion and _in_view(obj):
                found[player] = obj.Label
    return found


def _in_view(obj: Any) -> bool:
    """Whether the active document shows it, directly or through a link to it or to its container."""
    links = [each for each in obj.InListRecursive if each.hasExtension("App::LinkBaseExtension")]
    return any(each.Visibility and each.Document == App.ActiveDocument for each in (obj, *links))
