"""The active Part or Assembly: a new coupling joins it, and it stays active after the coupling's panel."""

from functools import cache
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from ...document.coupling import is_coupling
from ..qt import QtCore

_VIEW = "Gui::View3DInventor"


def active(document: Any) -> Any:
    """The active Part or Assembly, or None. It belongs to a 3D view, which need not be the one in front."""
    shown: Any = Gui.getDocument(document.Name)
    for view in (shown.ActiveView, *shown.mdiViewsOfType(_VIEW)):
        if hasattr(view, "getActiveObject"):
            container = view.getActiveObject("assembly") or view.getActiveObject("part")
            if container and container.Document == document:
                return container
    return None


def show_model() -> None:
    """Brings a 3D view to the front, where a Spreadsheet or a drawing is."""
    Gui.activateView(_VIEW, True)


class _Return:
    """An Assembly is active by being in edit mode, which FreeCAD ends for a coupling's panel."""

    _left: tuple[str, str] | None = None  # the Assembly whose edit mode has only just ended
    _owed: tuple[str, str] | None = None

    def slotResetEdit(self, view: Any) -> None:
        # An Assembly's view provider does not tell its object.
        for obj in getattr(App.ActiveDocument, "Objects", ()):
            if obj.TypeId == "Assembly::AssemblyObject" and obj.ViewObject is view:
                self._left = obj.Document.Name, obj.Name
        self.slotDeletedObject(view)

    def slotInEdit(self, view: Any) -> None:
        if self._left and is_coupling(getattr(view, "Object", None)):
            self._owed = self._left
        self._left = None

    def slotDeletedObject(self, view: Any) -> None:
        """Cancel deletes a new coupling while it is being edited."""
        if self._left or self._owed:
            QtCore.QTimer.singleShot(0, self._resume)

    def _resume(self) -> None:
        self._left = None
        if self._owed is None:
            return
        document: Any = App.listDocuments().get(self._owed[0])
        shown: Any = document and Gui.getDocument(document.Name)
        if shown and is_coupling(getattr(shown.getInEdit(), "Object", None)):
            return
        assembly, self._owed = document and document.getObject(self._owed[1]), None
        in_front = assembly and document == App.ActiveDocument
        if in_front and not (shown.getInEdit() or Gui.Control.activeDialog()):
            shown.setEdit(assembly)


@cache
def watch() -> None:
    Gui.addDocumentObserver(_Return())
