"""Revives what lost its Proxy by being saved where the add-on was missing."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from . import bill, coupling, drawing, parts
from .dependent_objects import Follower, give_view

# The first release did not record a follower's class, so a property of its own tells.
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
        return next((kind for kind in _descendants(Follower) if kind.__name__ == recorded), None)
    return next((kind for name, kind in _TELLTALES.items() if hasattr(obj, name)), None)


def _descendants(base: type) -> Iterator[type]:
    kinds: list[type] = base.__subclasses__()
    for kind in kinds:
        yield kind
        yield from _descendants(kind)
