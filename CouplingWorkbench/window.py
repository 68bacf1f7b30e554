"""How a coupling gets its view provider without the document knowing of the GUI, which signs up here."""

from collections.abc import Callable
from typing import Any

viewers: set[Callable[[Any], None]] = set()
edited: Any = None  # the coupling whose panel is open


def show(obj: Any) -> None:
    """For a coupling that is new, or has just been opened. Where FreeCAD has no window, nothing happens."""
    for viewer in viewers:
        viewer(obj)
