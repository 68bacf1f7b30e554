"""The report's picture of the marked model."""

import tempfile
from pathlib import Path
from typing import Any

import FreeCADGui as Gui
import numpy as np

from solvers.core.results import Result

from ...document import coupling, exports
from ...geometry.assembly import drawn_parts
from ..qt import QtGui
from . import colours
from .camera import frame

SIZE = (1100, 760)  # pixels


def marked(result: Result, chosen: dict[str, colours.Colour]) -> bytes:
    """A PNG of the coupling alone, from the isometric view, whatever the user's own view shows or hides."""
    with exports.scratch_document(hidden=False) as document, tempfile.TemporaryDirectory() as folder:
        obj = coupling.add(result.design, document)
        colours.paint(obj.ViewObject, drawn_parts(result), chosen)
        view: Any = Gui.getDocument(document.Name).ActiveView
        view.setCameraType("Orthographic")
        frame(obj)
        path = Path(folder, "model.png")
        view.saveImage(str(path), *SIZE, "White")
        _trimmed(QtGui.QImage(str(path))).save(str(path))
        return path.read_bytes()


def _trimmed(image: Any) -> Any:
    """Without its white margins."""
    image = image.convertToFormat(QtGui.QImage.Format_RGB32)
    pixels = np.frombuffer(bytes(image.constBits()), np.uint8).reshape(image.height(), image.width(), 4)
    rows, columns = np.nonzero(pixels.min(axis=2) < 250)
    if not len(rows):
        return image
    return image.copy(*map(int, (columns.min(), rows.min(), np.ptp(columns) + 1, np.ptp(rows) + 1)))
