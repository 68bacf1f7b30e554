"""Recomputing where FreeCAD would not."""

from typing import Any

from solvers.core.errors import InputError


def require_whole(document: Any) -> None:
    """FreeCAD loads a linked file only in part, and can then neither recompute nor save it."""
    if document.Partial:
        raise InputError(
            f"The document {document.Label} is only partly loaded, so nothing in it can be changed. "
            "Double-click it in the tree, or open its file, and try again."
        )


def catch_up(obj: Any) -> None:
    """Recomputes `obj` and all that is made from it, at the end of a recompute that left it behind."""
    made = (each for each in obj.InListRecursive if each.Document == obj.Document and not _only_holds(each))
    for each in (obj, *sorted(made, key=lambda each: len(each.OutListRecursive))):
        each.enforceRecompute()
        if each.recompute():
            each.purgeTouched()
        elif each == obj:
            return


def _only_holds(obj: Any) -> bool:
    return bool(obj.hasExtension("App::GroupExtension") and not obj.isDerivedFrom("Part::Feature"))
