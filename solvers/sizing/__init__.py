"""From a duty to a design, and the remedies behind Fix. The families import from here, so this loads nothing."""

import importlib
from typing import Any


def __getattr__(name: str) -> Any:
    """The released versions had these here."""
    if name not in ("size", "compare", "Sizing", "Room", "duty_of"):
        raise AttributeError(name)
    return getattr(importlib.import_module(".lightest", __name__), name)
