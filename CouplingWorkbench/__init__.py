"""The Coupling Workbench for FreeCAD. Its public name is `make_coupling`.

FreeCAD imports this at start, and the `couplings` command without FreeCAD, so it loads nothing itself.
"""

from typing import Any

__all__ = ["make_coupling"]


def make_coupling(family: str, /, **parameters: Any) -> Any:
    """Add a coupling to the active document and return it.

    Give `format=2` for today's rules. Where a required parameter is missing, the example then fills in. Without
    it, a call builds what it always has. Raises `solvers.InputError`, a ValueError, for a design that cannot
    exist, and then adds nothing.
    """
    import FreeCAD as App

    from .document.coupling import make

    if App.GuiUp:  # a script may have put the add-on on its path, unknown to FreeCAD
        from .gui.workbench import register

        register()

    return make(family, parameters)
