"""FreeCAD's unit schema, as one of the solvers' two systems."""

from contextlib import AbstractContextManager

import FreeCAD as App

from solvers.core import display


def system() -> str:
    """Asked by a length, since the schemas' numbers differ between versions."""
    unit = App.Units.Quantity("100 mm").getUserPreferred()[2]
    return "inch" if unit in ('"', "in", "'", "ft") else "metric"


def users_units() -> AbstractContextManager[None]:
    """Within it, text is written in the units that the user has chosen."""
    return display.using(system())
