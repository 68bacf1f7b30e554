"""What the `couplings` command asks of a running FreeCAD. See programs.py for the other side."""

import zipfile
from pathlib import Path
from typing import Any

import FreeCAD as App

from solvers import InputError, verifying

from .document import coupling, exports
from .gui.view3d.colours import LOOKS


def build(family: str, given: dict[str, Any], output: str) -> None:
    obj = _add(family, given)
    if obj.Verdict == "invalid":
        raise InputError(obj.Message)
    if output.lower().endswith(".fcstd"):
        obj.Document.saveAs(output)
        _add_camera(obj, output)
    else:
        colours = {part.name: LOOKS[part.look] for part in coupling.result_of(obj).parts}
        exports.export(obj, Path(output), colours=colours)


def _add_camera(obj: Any, path: str) -> None:
    """A document saved without a window has no camera, and would open looking at the inside of the bore."""
    box = obj.Shape.BoundBox
    size, turn = box.DiagonalLength, App.Rotation(0.424708, 0.175920, 0.339851, 0.820473)  # isometric
    eye, axis = box.Center + turn.multVec(App.Vector(0, 0, size)), turn.Axis
    camera = (
        f"OrthographicCamera {{ viewportMapping ADJUST_CAMERA position {eye.x} {eye.y} {eye.z} "
        f"orientation {axis.x} {axis.y} {axis.z} {turn.Angle} nearDistance {size / 4} farDistance {2 * size} "
        f"focalDistance {size} height {size} }}"
    )
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(
            "GuiDocument.xml",
            '<?xml version="1.0" encoding="utf-8"?>\n<Document SchemaVersion="1">\n'
            f'<ViewProviderData Count="0">\n</ViewProviderData>\n<Camera settings="{camera}"/>\n</Document>\n',
        )


def mod_folder() -> str:
    return str(Path(App.getUserAppDataDir()) / "Mod")


def show(family: str, given: dict[str, Any]) -> None:
    import FreeCADGui as Gui

    from .gui import workbench
    from .gui.qt import QtCore, QtGui
    from .gui.view3d import camera

    def start() -> None:
        workbench.register()
        Gui.activateWorkbench("CouplingWorkbench")
        for dock in Gui.getMainWindow().findChildren(QtGui.QDockWidget):
            if dock.objectName() in ("Combo View", "Model"):  # the tree, in which to double-click
                dock.show()
                dock.raise_()
        camera.frame(_add(family, given))

    QtCore.QTimer.singleShot(0, start)


def _add(family: str, given: dict[str, Any]) -> Any:
    obj = coupling.add(verifying.create(family, given), App.newDocument())
    obj.Document.recompute()
    return obj
