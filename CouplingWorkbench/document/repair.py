"""Revives what lost its Proxy by being saved where the add-on was missing."""

from typing import Any

from . import bill, coupling, drawing, parts
from .dependent_objects import give_view

_RECORDED = {kind.__name__: kind for kind in (bill.Bill, drawing.Sheets, drawing.Stamp)}  # as in FollowsAs
# The first release did not record the class, so a property that only that class has tells it.
_TELLTALES = {"PartName": parts.CouplingPart, "Rows": bill.Bill, "Drawn": drawing.Stamp}


def everything(document: Any) -> list[Any]:
    """The couplings, and all that is made from them. Returns what it revived."""
    revived = coupling.repair(document)
    for obj in document.Objects:
        if obj.TypeId.endswith("Python") and not getattr(obj, "Proxy", True) and (kind := _class_of(obj)):
            obj.Proxy = kind()
            give_view(obj)
            obj.touch()
            revived.append(obj)
    return revived


def _class_of(obj: Any) -> type | None:
    if not (hasattr(obj, "Coupling") and (hasattr(obj, "Shown") or hasattr(obj, "MassEach"))):
        return None
    if recorded := getattr(obj, "FollowsAs", ""):
        return _RECORDED.get(recorded)
    return next((kind for name, kind in _TELLTALES.items() if hasattr(obj, name)), None)
