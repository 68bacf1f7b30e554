"""An object for each kind of part. Saved files name this module and its class: never rename either."""

from typing import Any

from FreeCAD import Placement

from solvers import InputError
from solvers.core.parts import Part
from solvers.report.bom import part_title

from ..geometry.assembly import as_drawn, placements
from ..geometry.solids import solid
from . import references
from .coupling import is_coupling, shown_result
from .dependent_objects import Dependent, dependents_of, give_view, put_beside
from .exports import current_result
from .properties import OUTPUT, READ_ONLY, property_name
from .proxy import without_traceback
from .recomputing import require_whole

_PROPERTIES = (
    ("LinkGlobal", "Coupling", "The coupling that this follows.", 0),
    ("String", "PartName", "Which of its parts this is.", READ_ONLY),
    ("Bool", "InPlace", "Stands where its first copy does in the coupling. If not, Placement is yours.", 0),
    ("Integer", "Count", "How many the coupling has.", READ_ONLY | OUTPUT),
    ("String", "MadeOf", "Its material.", READ_ONLY | OUTPUT),
    ("String", "Designation", "Its size or standard.", READ_ONLY | OUTPUT),
    ("Float", "MassEach", "Of one, in kg.", READ_ONLY | OUTPUT),
)


class CouplingPart(Dependent):
    def execute(self, obj: Any) -> None:
        try:
            part = _part(obj)
        except InputError as error:
            without_traceback(error)
            raise
        if obj.InPlace:
            obj.Placement = _place(obj, part)
        shape = solid(part.body).transformed(Placement().toMatrix())
        shape.Placement = obj.Placement
        references.reshape(obj, shape, {part.name: 1}, {part.name: 1})
        obj.Count, obj.MadeOf, obj.Designation, obj.MassEach = part.count, part.material, part.size, part.mass

    def behind(self, obj: Any) -> bool:
        """FreeCAD does not recompute it when a container moves, or when its coupling cannot be built."""
        try:
            part = _part(obj)
        except InputError:
            return bool(obj.isValid())
        if (obj.Count, obj.MassEach) != (part.count, part.mass) and obj.Document.RecomputesFrozen:
            return True
        if not obj.InPlace:
            return False
        wanted, present = _place(obj, part).toMatrix().A, obj.Placement.toMatrix().A
        return any(abs(a - b) > 1e-7 for a, b in zip(wanted, present, strict=True))


def _place(obj: Any, part: Part) -> Placement:
    inside = (obj.getGlobalPlacement() * obj.Placement.inverse()).inverse()
    place: Placement = inside * obj.Coupling.getGlobalPlacement() * placements(part)[0]
    return place


def _part(obj: Any) -> Part:
    result = shown_result(obj.Coupling) if is_coupling(obj.Coupling) else None
    if result is None:
        raise InputError(f"{obj.Label} has no coupling to follow. Set its Coupling, or make a simple copy.")
    if obj.Coupling.Verdict == "invalid":
        raise InputError(f"{obj.Label} is out of date, since {obj.Coupling.Label} is invalid.")
    for part in result.parts:
        if part.name == obj.PartName:
            return as_drawn(result, part)
    raise InputError(f"{obj.Coupling.Label} no longer has a part {obj.PartName}. Delete {obj.Label}.")


def extract(coupling: Any) -> list[Any]:
    """Adds an object for each kind of part that has none yet, in a group, and returns those."""
    document, present = coupling.Document, dependents_of(coupling, CouplingPart)
    have = {obj.PartName for obj in present}
    missing = [part for part in current_result(coupling).parts if part.name not in have]
    if not missing:
        return []
    require_whole(document)
    group = next(filter(None, (obj.getParentGroup() for obj in present)), None)
    if group is None:
        group = document.addObject("App::DocumentObjectGroup", "CouplingParts")
        group.Label = f"{coupling.Label} parts"
        put_beside(group, coupling)
    added = []
    for part in missing:
        obj = document.addObject("Part::FeaturePython", property_name(part.name))
        for kind, name, help, attributes in _PROPERTIES:
            obj.addProperty(f"App::Property{kind}", name, "Part", help, attributes)
        obj.Label, obj.Coupling, obj.PartName, obj.InPlace = part_title(part), coupling, part.name, True
        obj.Proxy = CouplingPart()
        give_view(obj)
        obj.Visibility = False  # it would hide the marks
        group.addObject(obj)
        added.append(obj)
    return added
