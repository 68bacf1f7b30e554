"""Using a real FreeCAD window as a user does, and judging it by its pixels."""

import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import FreeCADGui as Gui
import numpy as np

from CouplingWorkbench.gui.panel import task
from CouplingWorkbench.gui.qt import Qt, QtCore, QtGui
from CouplingWorkbench.gui.view3d import camera


def settle(seconds=0.0):
    end = time.monotonic() + seconds
    while True:
        QtGui.QApplication.processEvents()
        QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        if time.monotonic() >= end:
            return
        time.sleep(0.005)


def wait_until(condition, seconds=60):
    """The limit only ends a test that would hang."""
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end, "it never happened"
        settle(0.01)


def pixels(obj=None):
    """The 3D view as RGB. Given a coupling, the isometric view of it."""
    if obj is not None:
        camera.frame(obj)
    # A picture takes its clipping planes from the last frame on the screen, so one must be drawn first.
    Gui.ActiveDocument.ActiveView.redraw()
    settle(0.05)
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder) / "view.png")
        Gui.ActiveDocument.ActiveView.saveImage(path, 800, 600, "Current")
        image = QtGui.QImage(path).convertToFormat(QtGui.QImage.Format_RGBA8888)
    return np.frombuffer(bytes(image.constBits()), np.uint8).reshape(600, 800, 4)[..., :3].astype(int)


def red(picture):
    r, g, b = np.moveaxis(picture, 2, 0)
    return int(((r > 130) & (r > 1.7 * g) & (r > 1.7 * b) & (abs(g - b) < 45)).sum())


def amber(picture):
    r, g, b = np.moveaxis(picture, 2, 0)
    return int(((r > 150) & (g > 0.55 * r) & (g < 0.85 * r) & (b < 0.4 * r)).sum())


def blue(picture):
    r, g, b = np.moveaxis(picture, 2, 0)
    return int(((b > 150) & (b > 2.2 * r) & (b > 1.3 * g)).sum())


# A label's frame alone is about this many pixels, so a marked part must give more.
LABEL = 900


@contextmanager
def screen(width, height):
    """The window at that size, with the console closed."""
    main = Gui.getMainWindow()
    size, docks = main.size(), [dock for dock in main.findChildren(QtGui.QDockWidget) if dock.isVisible()]
    consoles = [dock for dock in docks if dock.objectName() in ("Python console", "Report view")]
    for dock in consoles:
        dock.hide()
    main.resize(width, height)
    try:
        yield
    finally:
        main.resize(size)
        for dock in consoles:
            dock.show()


def open_panel(obj):
    """By the double click."""
    obj.ViewObject.doubleClicked()
    wait_until(task.current().form.isVisible)
    return task.current()


def double_click_in_tree(obj):
    """With the mouse's own events, since FreeCAD's tree opens a transaction of its own."""
    settle(0.3)
    trees = [
        tree
        for tree in Gui.getMainWindow().findChildren(QtGui.QTreeWidget)
        if tree.inherits("Gui::TreeWidget")
    ]
    tree = next(tree for tree in trees if tree.findItems(obj.Label, Qt.MatchRecursive))
    point = QtCore.QPointF(tree.visualItemRect(tree.findItems(obj.Label, Qt.MatchRecursive)[0]).center())
    event = QtGui.QMouseEvent(
        QtCore.QEvent.MouseButtonDblClick, point, point, Qt.LeftButton, Qt.LeftButton, Qt.NoModifier
    )
    QtGui.QApplication.sendEvent(tree.viewport(), event)
    settle()


def press(widget, key, text="", modifiers=Qt.NoModifier):
    for kind in (QtCore.QEvent.KeyPress, QtCore.QEvent.KeyRelease):
        QtGui.QApplication.sendEvent(widget, QtGui.QKeyEvent(kind, key, modifiers, text))


def type_into(editor, text):
    """Replaces the text, key by key."""
    editor.selectAll()
    press(editor, Qt.Key_Backspace)
    for character in text:
        press(editor, Qt.Key_unknown, character)


def enter(name, text):
    """Types in the open panel, and does at once what its timers would."""
    type_into(task.current().design.fields[name].editor, text)
    task.current().flush()


def pick(field, words):
    field.editor.setCurrentIndex(field.editor.findText(words))
    field.editor.activated[int].emit(field.editor.currentIndex())


def click(name, parent=None):
    (parent or task.current().form).findChild(QtGui.QAbstractButton, name).click()
    settle()


def _finish(which):
    def boxes():
        found = Gui.getMainWindow().findChildren(QtGui.QDialogButtonBox)
        return [box for box in found if box.isVisible() and box.button(which)]

    wait_until(boxes, 10)
    boxes()[-1].button(which).click()
    settle()


def ok():
    _finish(QtGui.QDialogButtonBox.Ok)


def cancel():
    _finish(QtGui.QDialogButtonBox.Cancel)


def on_dialog(action, kind=QtGui.QWidget):
    """Runs `action(dialog)` on the next modal dialog of that kind. The list returned gets what it gave or raised."""
    outcome = []

    def look():
        dialog = QtGui.QApplication.activeModalWidget()
        if not isinstance(dialog, kind):
            QtCore.QTimer.singleShot(20, look)
            return
        try:
            outcome.append(action(dialog))
        except Exception as error:
            outcome.append(error)
            dialog.reject()

    QtCore.QTimer.singleShot(20, look)
    return outcome


def choose_file(path):
    """Answers the next file dialog."""

    def answer(dialog):
        dialog.findChild(QtGui.QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    return on_dialog(answer)


def messages():
    """The texts of the open message boxes, which are closed."""
    settle()
    boxes = [box for box in Gui.getMainWindow().findChildren(QtGui.QMessageBox) if box.isVisible()]
    texts = [box.text() for box in boxes]
    for box in boxes:
        box.accept()
    settle()
    return texts
