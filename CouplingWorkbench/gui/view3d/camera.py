"""Pointing the 3D view at a coupling."""

from typing import Any

import FreeCADGui as Gui


def frame(obj: Any) -> None:
    """The isometric view, at once, filled by a coupling that stands alone. Fit All leaves it small."""
    view: Any = Gui.getDocument(obj.Document.Name).ActiveView
    animated = view.isAnimationEnabled()
    view.setAnimationEnabled(False)
    view.viewIsometric()
    view.fitAll()
    view.setAnimationEnabled(animated)
    if view.getCameraType() == "Orthographic":
        diameter, length = obj.OverallDiameter.Value, obj.OverallLength.Value
        margin = 1.5 if obj.ViewObject.DisplayMode == "Running" else 1.25  # for its legend and its bar
        view.getCameraNode().height = margin * max(diameter, 0.58 * diameter + 0.82 * length)
