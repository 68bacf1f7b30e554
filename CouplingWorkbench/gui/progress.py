"""Long work runs beside the window, which shows progress after half a second and can cancel it."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import Any, TypeVar

import FreeCADGui as Gui

from solvers.core import display

from ..document import unit_schema
from .qt import Qt, QtCore, QtGui, timer

T = TypeVar("T")

PATIENCE = 0.5  # seconds
# One worker: matplotlib's settings are global.
_worker = ThreadPoolExecutor(1, "couplings")
_job = threading.local()


class Cancelled(Exception):
    def __str__(self) -> str:
        return "Cancelled."


def tick() -> None:
    """For the work to call now and then. It ends work that was cancelled."""
    if hasattr(_job, "cancelled") and _job.cancelled.is_set():
        raise Cancelled


def _start(work: Callable[[], T]) -> tuple[Future[T], threading.Event]:
    """Runs `work` beside the window, until the event is set. It must not touch FreeCAD or Qt.

    What it writes for people, such as a report or a chart, is in the units of FreeCAD's schema.
    """
    cancelled, system = threading.Event(), unit_schema.system()

    def run() -> T:
        _job.cancelled = cancelled
        tick()
        with display.using(system):
            return work()

    return _worker.submit(run), cancelled


class Background:
    """One piece of work at a time, during which the window stays in use."""

    def __init__(self, parent: Any) -> None:
        self._cancelled: threading.Event | None = None  # None while there is no work
        self._look_soon = timer(parent, 30, self._look)

    @property
    def busy(self) -> bool:
        return self._cancelled is not None

    def start(self, work: Callable[[], Any], done: Callable[[Future[Any]], None]) -> None:
        """Cancels any earlier work. `done` is called in the window's thread."""
        self.cancel()
        self._done = done
        self._future, self._cancelled = _start(work)
        self._look_soon.start()

    def cancel(self) -> None:
        if self._cancelled:
            self._cancelled.set()
            self._cancelled = None
            self._look_soon.stop()

    def _look(self) -> None:
        if self._future.done():
            self._cancelled = None
            self._done(self._future)
        else:
            self._look_soon.start()


def in_background(title: str, work: Callable[[], T]) -> T:
    """Waits for the result of `work`. Raises Cancelled, or what the work raises."""
    future, cancelled = _start(work)
    slow = wait([future], PATIENCE).not_done
    if slow and not _show_while(title, "Cancel", lambda: bool(wait([future], 0.03).not_done)):
        cancelled.set()
        raise Cancelled
    return future.result()


def wait_for_freecad(title: str) -> None:
    """Until FreeCAD's own threads rest. Each, as it ends, can start another through the event loop."""
    pool = QtCore.QThreadPool.globalInstance()

    def busy() -> bool:
        for _ in range(3):
            if not pool.waitForDone(30):
                return True
            QtCore.QCoreApplication.processEvents()
        return bool(pool.activeThreadCount())

    if busy():
        _show_while(title, "Hide", busy)


def _show_while(title: str, button: str, busy: Callable[[], bool]) -> bool:
    """False where the button was pressed."""
    parent = QtGui.QApplication.activeModalWidget() or Gui.getMainWindow()
    dialog = QtGui.QProgressDialog(title, button, 0, 0, parent, windowTitle="Couplings")
    dialog.setWindowModality(Qt.ApplicationModal)
    dialog.show()
    while busy() and not dialog.wasCanceled():
        QtCore.QCoreApplication.processEvents()
    finished = not dialog.wasCanceled()
    dialog.hide()
    dialog.deleteLater()
    return finished
