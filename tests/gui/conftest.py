import sys

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from support import window

from CouplingWorkbench.gui.panel import task
from CouplingWorkbench.gui.qt import Qt, QtGui


@pytest.fixture(scope="session", autouse=True)
def workbench():
    QtGui.QApplication.setAttribute(Qt.AA_DontUseNativeDialogs)
    Gui.activateWorkbench("CouplingWorkbench")


@pytest.fixture(autouse=True)
def doc(monkeypatch):
    """A new document. An exception in a Qt slot or a FreeCAD callback fails the test."""
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, trace: raised.append(error))
    reports = [
        view
        for view in Gui.getMainWindow().findChildren(QtGui.QTextEdit)
        if view.objectName() == "Report view"
    ]
    reports[0].clear()
    yield App.newDocument()
    task.close_panel()
    window.settle()
    for name in list(App.listDocuments()):
        App.closeDocument(name)
    assert window.messages() == []
    assert not raised
    assert "Traceback" not in reports[0].toPlainText()
