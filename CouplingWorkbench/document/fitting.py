"""A coupling fitted to two shafts takes its bores, misalignment and place from them."""

from contextlib import suppress
from typing import Any

import FreeCAD as App
import Part
from FreeCAD import Placement, Vector

from solvers.core.errors import InputError
from solvers.core.results import Result

from ..geometry import shafts
from . import properties

Reference = tuple[Any, str]  # an object, and the path from it to a face or an edge

LINKS = ("DriveShaft", "DrivenShaft")
_MISALIGNMENTS = {"angular_misalignment": "°", "radial_misalignment": " mm"}
_MEASURED = (
    "drive_bore",
    "driven_bore",
    "drive_seat_length",
    "driven_seat_length",
    "shaft_distance",
    *_MISALIGNMENTS,
)
_FRAMES = ("ContainerPlacement", "DriveContainerPlacement", "DrivenContainerPlacement")
# What takes a shape's place in the tree, and hides it.
_REWORKS = ("Part::Boolean", "Part::MultiFuse", "Part::MultiCommon", "Part::FilletBase", "PartDesign::Body")
_ALIGNED = 1e-3  # mm or degrees: below this, a misalignment is the model's noise


def fit(obj: Any, drive: Reference, driven: Reference) -> None:
    """Link a coupling to its shafts. Raises InputError, and changes nothing, where they will not do."""
    references = [_outside(obj, *reference) for reference in (drive, driven)]
    _measure(obj, references)
    if not hasattr(obj, LINKS[0]):
        for name, side in zip(LINKS, ("drive", "driven"), strict=True):
            help = f"A face or an edge at the end of the {side} shaft. Clear it to set the coupling free."
            obj.addProperty("App::PropertyLinkSubGlobal", name, "Shafts", help)
        for name in _FRAMES:
            obj.addProperty(
                "App::PropertyPlacement", name, "Shafts", "Follows containers.", properties.HIDDEN
            )
    for name, (shaft, path) in zip(LINKS, references, strict=True):
        setattr(obj, name, (shaft, [path]))
    obj.MapMode = "Deactivated"


def is_fitted(obj: Any) -> bool:
    return all(getattr(obj, name, None) for name in LINKS)


def measured_names(obj: Any) -> list[str]:
    """The parameters that the shafts set. An expression on one wins, to add an allowance for running."""
    taken, bound = properties.family_of(obj).design.parameters(), properties.bound_parameters(obj)
    names = _MEASURED if is_fitted(obj) else ()
    return [name for name in names if name in taken and name not in bound]


def lock_measured(obj: Any) -> None:
    """Makes the measured parameters read-only, and frees the others. An undo does not do that."""
    names = measured_names(obj)
    for name in _MEASURED:
        stored = properties.property_name(name)
        if hasattr(obj, stored) and ("ReadOnly" in obj.getEditorMode(stored)) != (name in names):
            obj.setEditorMode(stored, int(name in names))


def take_measures(obj: Any) -> Placement | None:
    """Writes the measured parameters. Returns the middle between the shafts, or None where not fitted."""
    if hasattr(obj, LINKS[0]) and not is_fitted(obj) and "ReadOnly" in obj.getEditorMode("DriveBore"):
        App.Console.PrintWarning(
            f"{obj.Label} no longer follows two shafts, and keeps what it last measured.\n"
        )
    lock_measured(obj)
    watch_containers(obj)
    if not is_fitted(obj):
        return None
    values, middle = _measure(obj, _references(obj))
    properties.set_parameters(obj, {name: values[name] for name in measured_names(obj)})
    return middle


def has_moved(obj: Any) -> bool:
    """Whether the shafts now measure otherwise than the coupling says. Raises InputError."""
    if not is_fitted(obj):
        return False
    values, _ = _measure(obj, _references(obj))
    return any(
        abs(properties.stored(obj, properties.property_name(name)) - values[name]) > _ALIGNED
        for name in measured_names(obj)
    )


def awaits_shafts(obj: Any) -> bool:
    """Whether a shaft was edited, and not yet recomputed."""
    return any(_waits(shaft) for shaft, _ in _references(obj))


def _references(obj: Any) -> list[Reference]:
    links = (obj.DriveShaft, obj.DrivenShaft) if is_fitted(obj) else ()
    return [(shaft, paths[0] if paths else "") for shaft, paths in links]


def place(obj: Any, middle: Placement, result: Result) -> None:
    room = result.envelope
    centring = Placement(Vector(0, 0, -(room.drive_end + room.driven_end) / 2), Placement().Rotation)
    wanted = _frame(obj).inverse() * middle * centring
    if wanted != obj.Placement:
        obj.Placement = wanted


def _measure(obj: Any, references: list[Reference]) -> tuple[dict[str, float], Placement]:
    picked = [_journal(name, *reference) for name, reference in zip(LINKS, references, strict=True)]
    drive, driven = (_finished(obj, side, references, picked) for side in (0, 1))
    try:
        found = shafts.align(drive, driven)
    except ValueError as error:
        raise InputError(
            f"Cannot fit {obj.Label}: {error}. Select the two ends that face each other."
        ) from None
    if found.distance < -_ALIGNED:
        raise InputError(
            f"Cannot fit {obj.Label}: the shafts overlap by {-found.distance:.4g} mm. Move them apart."
        )
    # A distance of 0 would mean that none is given.
    measures = (
        drive.diameter,
        driven.diameter,
        drive.length,
        driven.length,
        max(found.distance, _ALIGNED),
        found.angle,
        found.offset,
    )
    values = {name: round(value, 6) for name, value in zip(_MEASURED, measures, strict=True)}
    parameters = properties.family_of(obj).design.parameters()
    for name, value in values.items():
        if name in parameters:
            parameters[name].read(value)
        elif value > _ALIGNED:
            raise InputError(
                f"{name} = {value:g}{_MISALIGNMENTS[name]} between the shafts, and {obj.Label} takes none. "
                "Align the shafts, or choose another family."
            )
    return values, found.middle


def _journal(role: str, shaft: Any, path: str) -> shafts.Journal:
    """In global coordinates."""
    try:
        whole: Any = Part.getShape(shaft, path, needSubElement=False)
        name = path.rpartition(".")[2]
        if whole.isNull() or not name.startswith(("Face", "Edge")):
            raise ValueError("it is no face or edge")
        return shafts.journal(whole, whole.getElement(name)).moved(_frame(shaft))
    except (ValueError, IndexError, RuntimeError) as error:
        advice = "Select a cylindrical face or a circular edge at the shaft's end."
        raise InputError(f"{role} = {shaft.Label}.{path}: {error}. {advice}") from None


def _finished(
    obj: Any, side: int, references: list[Reference], picks: list[shafts.Journal]
) -> shafts.Journal:
    """A click on a Body names its last feature of that moment. This is the same end after all later ones."""
    (shaft, path), journal, other = references[side], picks[side], picks[1 - side]
    if not journal.length:
        return journal  # a bare circle
    owner, route = _owner(shaft, path)
    before = _shape(shaft, route)

    def within(after: Any, label: str) -> shafts.Journal:
        try:
            return shafts.reworked(journal, before, after, other)
        except ValueError as error:
            raise InputError(f"{LINKS[side]} = {label}: {error}. Fit the coupling again.") from None

    if route and owner.isDerivedFrom("PartDesign::Feature"):
        feature, (owner, route) = owner, _owner(shaft, route[:-1])
        if getattr(owner.getLinkedObject(), "Tip", feature) != feature:
            after = _shape(shaft, route)
            journal, before = within(after, owner.Label), after
    facing = references[1 - side][0]
    later = _successor(owner, [obj] if facing == shaft else [obj, facing])
    # While it waits to be recomputed it tells nothing. The coupling is asked again afterwards.
    if later and not _waits(later) and not later.Shape.isNull():
        frame = _frame(shaft) * shaft.getSubObject(route, retType=3) * owner.Placement.inverse()
        if not within(later.Shape.transformed(frame.toMatrix()), later.Label).ends_as(journal, other):
            raise InputError(
                f"{LINKS[side]} = {owner.Label}, but {later.Label} has since changed that shaft's end. "
                f"Select the end on {later.Label}, and fit the coupling again."
            )
    return journal


def _shape(top: Any, route: str) -> Any:
    """In global coordinates."""
    shape: Any = Part.getShape(top, route)
    return shape.transformed(_frame(top).toMatrix())


def _owner(top: Any, path: str) -> Reference:
    """What holds the last step of `path`, and the path to that."""
    route = path[: path.rfind(".") + 1]
    return top.getSubObject(route, retType=1), route


def _successor(shaft: Any, strangers: list[Any]) -> Any:
    """The last of the cuts, fusions and the like that were made of `shaft`, and of none of `strangers`."""
    for user in shaft.InList:
        if any(map(user.isDerivedFrom, _REWORKS)) and not any(s in user.OutListRecursive for s in strangers):
            names = ("Base", "BaseFeature") if user.TypeId == "Part::Cut" else ("Base", "BaseFeature", "Tool")
            if shaft in (*(getattr(user, name, None) for name in names), *getattr(user, "Shapes", ())):
                return _successor(user, strangers) or user
    return None


def _waits(obj: Any) -> bool:
    """Whether it awaits a recompute. A container is left out, since merely hiding what it holds touches it."""
    sources = (obj, *obj.OutListRecursive)
    return any("Touched" in each.State and not each.hasExtension("App::GroupExtension") for each in sources)


def _containers(obj: Any) -> list[Any]:
    """Outermost first."""
    parent = obj.getParentGeoFeatureGroup()
    return [*_containers(parent), parent] if parent else []


def _frame(obj: Any) -> Placement:
    containers = _containers(obj)
    frame: Placement = containers[-1].getGlobalPlacement() if containers else Placement()
    return frame


def _outside(obj: Any, top: Any, path: str) -> Reference:
    """The same element, reached from the outermost object that does not hold the coupling.

    From there, any container that moves the shaft recomputes the coupling, and no link runs in a circle.
    """
    for container in reversed(_containers(top)):
        top, path = container, f"{top.Name}.{path}"
    while top in obj.InListRecursive and "." in path:
        name, _, path = path.partition(".")
        top = top.getSubObject(f"{name}.", retType=1)
    if top == obj or top in obj.InListRecursive or top.Document != obj.Document:
        raise InputError(
            f"{top.Label} cannot carry {obj.Label}. Select two shafts in its document that do not depend on it."
        )
    return top, path


def untangle(obj: Any) -> None:
    """Relinks a shaft that is reached through a container which now holds the coupling, as that is a cycle."""
    holders = _containers(obj)
    for name, (top, path) in zip(LINKS, _references(obj), strict=False):
        if top in holders:
            with suppress(InputError):  # the recompute will say so
                top, path = _outside(obj, top, path)
                setattr(obj, name, (top, [path]))


def watch_containers(obj: Any) -> bool:
    """True where the coupling or a shaft has changed containers. A free coupling lets go of them all.

    A container depends on what it holds, so only a hidden reference can tell when it moves.
    """
    if not hasattr(obj, _FRAMES[-1]):
        return False
    bound, changed = properties.expressions(obj), False
    watched = (obj, obj.DriveShaft[0], obj.DrivenShaft[0]) if is_fitted(obj) else (None,) * 3
    for name, held in zip(_FRAMES, watched, strict=True):
        product = " * ".join(f"{each.Name}.Placement" for each in _containers(held)) if held else ""
        wanted = f"hiddenref({product})" if product else None
        if bound.get(name) != wanted:
            obj.setExpression(name, wanted)
            changed = True
    return changed
