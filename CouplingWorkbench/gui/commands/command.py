"""What all commands share: the selection, one undo step, and errors without a traceback."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from solvers import InputError

from ... import paths
from ...document.proxy import Stateless
from ...document.recomputing import require_whole
from ..qt import Qt, QtGui


@dataclass
class Command:
    name: str  # after "Coupling_"
    icon: str
    text: str
    tip: str
    action: Callable[[], None]
    enabled: Callable[[], object] = lambda: True

    def GetResources(self) -> dict[str, str]:
        return {"Pixmap": paths.icon(self.icon), "MenuText": self.text, "ToolTip": self.tip}

    def IsActive(self) -> bool:
        return not Gui.Control.activeDialog() and bool(self.enabled())

    def Activated(self) -> None:
        try:
            with explained():
                self.action()
        except Exception as error:  # the Report view, which gets the details, is often closed
            tell(f"{self.text.rstrip('…')} could not be finished: {error}")
            raise


@contextmanager
def explained() -> Iterator[None]:
    """Shows bad input in a message box."""
    try:
        yield
    except InputError as error:
        tell(str(error))


def warning_box(text: str, button: Any) -> Any:
    box = QtGui.QMessageBox(QtGui.QMessageBox.Warning, "Couplings", text, button, Gui.getMainWindow())
    box.setTextFormat(Qt.PlainText)
    return box


def tell(text: str) -> None:
    box = warning_box(text, QtGui.QMessageBox.Ok)
    box.setAttribute(Qt.WA_DeleteOnClose)
    box.open()


@contextmanager
def undo_step(document: Any, name: str) -> Iterator[None]:
    """One step, recomputed; or nothing at all where the block fails."""
    require_whole(document)
    before = {obj.Name: "Touched" in obj.State for obj in document.Objects}
    document.openTransaction(name)
    try:
        yield
        added = [obj for obj in document.Objects if obj.Name not in before]
        if not document.RecomputesFrozen:
            document.recompute()
        elif ours := [obj for obj in document.Objects if "Touched" in obj.State and not before.get(obj.Name)]:
            document.recompute([*added, *ours], True)  # the user's other edits go on waiting
        for obj in added:
            if isinstance(getattr(obj, "Proxy", None), Stateless) and not obj.isValid():
                raise InputError(f"{name} could not be finished: {obj.getStatusString()}")
    except BaseException:
        document.abortTransaction()
        App.closeActiveTransaction(True)  # one that changed nothing is still open
        raise
    document.commitTransaction()


def chosen_coupling() -> Any:
    """The selected coupling, also through a link or what is made from it. Else the only one, or None."""
    if App.ActiveDocument is None:
        return None
    from ...document.coupling import couplings_in, is_coupling

    picked = [each.getLinkedObject() for each in Gui.Selection.getSelection()]
    meant = [getattr(each, "Coupling", each) if each.TypeId.endswith("Python") else each for each in picked]
    selected = list({obj.FullName: obj for obj in meant if is_coupling(obj)}.values())
    found = selected or couplings_in(App.ActiveDocument)
    return found[0] if len(found) == 1 else None


def ask_path(title: str, filters: str, suggested: str = "") -> str:
    """A file to open or, where a name is suggested, to save. Empty where the user cancels."""
    dialog = QtGui.QFileDialog(Gui.getMainWindow(), title, "", filters)
    if suggested:
        dialog.setAcceptMode(QtGui.QFileDialog.AcceptSave)
        dialog.setDefaultSuffix(suggested.rpartition(".")[2])
        dialog.selectFile(suggested)
        dialog.filterSelected.connect(lambda chosen: _follow_filter(dialog, chosen))
    else:
        dialog.setFileMode(QtGui.QFileDialog.ExistingFile)
    return str(dialog.selectedFiles()[0]) if run(dialog) else ""


def _follow_filter(dialog: Any, chosen: str) -> None:
    """The name's ending decides what is written, so it must agree with the chosen kind of file."""
    if found := re.search(r"\*\.(\w+)", chosen):
        dialog.setDefaultSuffix(found[1])
        for name in dialog.selectedFiles():
            if PurePath(name).suffix:
                dialog.selectFile(PurePath(name).with_suffix(f".{found[1]}").name)


def run(dialog: Any) -> bool:
    """Shows a modal dialog, which then lasts until the event loop is back. True where it is accepted."""
    accepted = dialog.exec() if hasattr(dialog, "exec") else dialog.exec_()
    dialog.deleteLater()
    return bool(accepted)
