"""Objects that are made from a coupling, and keep up with it."""

import ast
from typing import Any

import FreeCAD as App

from .. import window
from .coupling import is_coupling
from .properties import add_hidden
from .proxy import Stateless
from .recomputing import catch_up


class Dependent(Stateless):
    """The Proxy of anything that is made from a coupling."""

    def behind(self, obj: Any) -> bool:
        """Whether `obj` shows something else than its coupling says now."""
        raise NotImplementedError

    def catch_up(self, obj: Any) -> None:
        catch_up(obj)

    def onDocumentRestored(self, obj: Any) -> None:
        give_view(obj)


class DependentSheet(Dependent):
    """A bill or a drawing. `show` writes the coupling's present state, also where FreeCAD skips the object."""

    def adopt(self, obj: Any, coupling: Any) -> None:
        obj.addProperty("App::PropertyLinkGlobal", "Coupling", "Coupling", "The coupling that this follows.")
        add_hidden(obj, "String", "Shown")
        add_hidden(obj, "String", "FollowsAs")
        obj.FollowsAs = type(self).__name__  # for a repair, after the Proxy is lost
        obj.Coupling, obj.Proxy = coupling, self
        give_view(obj)

    def behind(self, obj: Any) -> bool:
        return bool(obj.Shown != _state(obj))

    def onDocumentRestored(self, obj: Any) -> None:
        """Opening judges the coupling afresh, and recomputes nothing."""
        give_view(obj)
        if obj.Shown and ast.literal_eval(obj.Shown)[1] != getattr(obj.Coupling, "Verdict", None):
            self.execute(obj)

    def execute(self, obj: Any) -> bool:
        if obj.Shown != (state := _state(obj)):
            self.show(obj, obj.Coupling if is_coupling(obj.Coupling) else None)
            obj.Shown = state
        return False  # FreeCAD's own class has its turn

    def show(self, obj: Any, coupling: Any) -> None:
        raise NotImplementedError


def _state(obj: Any) -> str:
    names = ("Label", "Verdict", "Verified", "ShapeDigest")
    return repr([getattr(obj.Coupling, name, None) for name in names])


def dependents_of(coupling: Any, kind: type) -> list[Any]:
    found = {obj.Name: obj for obj in coupling.InList if isinstance(getattr(obj, "Proxy", None), kind)}
    return [obj for obj in found.values() if obj.Coupling == coupling]


def give_view(obj: Any) -> None:
    """FreeCAD's plain view provider, which an object lacks when new, or when saved without a window."""
    if getattr(obj.ViewObject, "Proxy", 0) is None:
        obj.ViewObject.Proxy = 0


def put_beside(obj: Any, coupling: Any) -> None:
    """In the Part that holds the coupling. Never in an Assembly, which would count it as a component."""
    home = container = coupling.getParentGeoFeatureGroup()
    while container:
        outer = container.getParentGeoFeatureGroup()
        if container.TypeId.startswith("Assembly::"):
            home = outer
        container = outer
    if home:
        home.addObject(obj)


def _bring_along(objects: list[Any]) -> None:
    for obj in objects:
        # Not through a link, which answers for what it links to.
        proxy = getattr(obj, "Proxy", None) if obj.TypeId.endswith("Python") else None
        if isinstance(proxy, Dependent) and proxy.behind(obj):
            proxy.catch_up(obj)


class _Watch:
    """FreeCAD skips whatever depends on an object with an error. No stale "pass" may stand there either."""

    def slotRecomputedDocument(self, document: Any) -> None:
        _bring_along(document.Objects)

    def slotRecomputedObject(self, obj: Any) -> None:
        """The panel rebuilds its coupling alone, even under Skip recomputes, and nothing would follow."""
        alone = obj.Document.RecomputesFrozen or obj is window.edited
        if alone and not obj.Document.Recomputing and is_coupling(obj):
            _bring_along(obj.InList)


App.addDocumentObserver(_Watch())
