"""The workbench. This is all that FreeCAD loads at start."""

from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from .. import paths, window


class CouplingWorkbench(Gui.Workbench):
    MenuText = "Couplings"
    ToolTip = "Design shaft couplings, and see on the model what would fail"
    Icon = paths.icon("workbench")

    def Initialize(self) -> None:
        try:
            paths.require_own_solvers()
        except ImportError as error:
            App.Console.PrintError(f"{error}\n")
            return
        from .commands import couplings

        menu: list[str] = []
        for title, names in couplings.register().items():
            if title:
                self.appendToolbar(title, names)
            menu += [*names, "Separator"]
        self.appendMenu("&Couplings", menu[:-1])

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def _provide(obj: Any) -> None:
    from .commands import containers
    from .view_provider import provide

    containers.watch()
    provide(obj)


def register() -> None:
    window.viewers.add(_provide)
    if "CouplingWorkbench" not in Gui.listWorkbenches():
        Gui.addWorkbench(CouplingWorkbench())
