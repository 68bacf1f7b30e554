"""Keeps what is attached to a face, an edge or a vertex on it, when the shape is drawn anew."""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

import FreeCAD as App

from ..geometry.elements import Counts, Renumbering
from ..geometry.solids import Shape

_ELEMENT = re.compile(r"(.*\.)?(Face|Edge|Vertex)(\d+)")
_GONE = 1_000_000  # added to a number, so that FreeCAD finds no such element and shows an error

_Links = list[tuple[Any, tuple[str, ...]]]


def reshape(obj: Any, shape: Shape, old_counts: Counts, new_counts: Counts) -> None:
    """Gives `obj` the shape, and renumbers every reference to it in the open documents."""
    held = [] if obj.Shape.isNull() or not old_counts else list(_references(obj))
    renumbering = Renumbering(obj.Shape, old_counts, shape, new_counts) if held else None
    obj.Shape = shape
    for user, name, links in held:
        assert renumbering
        wanted = [
            (target, tuple(_renamed(obj, user, target, path, renumbering) for path in paths))
            for target, paths in links
        ]
        if wanted != _links(user, name):
            try:
                _relink(user, name, links, wanted)
            except Exception:  # FreeCAD raises several unrelated kinds, and none may stop the recompute
                App.Console.PrintWarning(
                    f"{obj.Label} has renumbered its faces, and {user.Label} cannot follow. Check its {name}.\n"
                )


def _relink(user: Any, name: str, before: _Links, links: _Links) -> None:
    if name == "ExternalGeometry" and hasattr(user, "ExternalGeo"):
        _relink_sketch(user, before, links)
    else:
        setattr(user, name, links if "List" in user.getTypeIdOfProperty(name) else links[0])


def _relink_sketch(sketch: Any, before: _Links, links: _Links) -> None:
    """From 1.0, its links can only be set as they are read from a file, and each curve names its own too."""
    import Sketcher

    old, new = ([(to.Name, path) for to, paths in each for path in paths] for each in (before, links))
    entries = "".join(f'<Link obj="{name}" sub="{path}"/>' for name, path in new)
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        listed = f'<LinkSubList count="{len(new)}">{entries}</LinkSubList>'
        archive.writestr("Persistence.xml", f"<Content>{listed}</Content>")
    renamed = {".".join(one): ".".join(other) for one, other in zip(old, new, strict=True)}
    curves = [Sketcher.ExternalGeometryFacade(curve) for curve in sketch.ExternalGeo]
    for curve in curves:
        curve.Ref = renamed.get(curve.Ref, curve.Ref)
    sketch.restorePropertyContent("ExternalGeometry", bytearray(content.getvalue()))
    sketch.ExternalGeo = [curve.Geometry for curve in curves]


def _renamed(obj: Any, user: Any, target: Any, path: str, renumbering: Renumbering) -> str:
    found = _element_of(obj, target, path)
    if not found or int(found[3]) > _GONE:
        return path
    number = renumbering(found[2], int(found[3]))
    if number is None:
        number = _GONE + int(found[3])
        App.Console.PrintWarning(
            f"{user.Label} refers to a {found[2].lower()} that {obj.Label} no longer has. Choose another.\n"
        )
    return f"{found[1] or ''}{found[2]}{number}"


def _references(obj: Any) -> Iterator[tuple[Any, str, _Links]]:
    above = obj.InListRecursive
    # An Assembly's joints hide their links, so they are found as its members.
    members = [member for each in above for member in getattr(each, "Group", ())]
    for user in {each.FullName: each for each in (*above, *members) if each != obj}.values():
        for name in user.PropertiesList:
            if "LinkSub" in user.getTypeIdOfProperty(name):
                links = _links(user, name)
                if any(_element_of(obj, target, path) for target, paths in links for path in paths):
                    yield user, name, links


def _links(user: Any, name: str) -> _Links:
    value = getattr(user, name) or []
    pairs = value if isinstance(value, list) else [value]
    return [
        (pair[0], (pair[1],) if isinstance(pair[1], str) else tuple(pair[1]))
        if isinstance(pair, tuple)
        else (pair, ())
        for pair in pairs
    ]


def _element_of(obj: Any, target: Any, path: str) -> re.Match[str] | None:
    """Also through containers, links, and the Body that has `obj` as its base."""
    found = _ELEMENT.fullmatch(path)
    owner = target.getSubObject(found[1] or "", retType=1) if found and target else None
    if owner is None:
        return None
    owner = owner.getLinkedObject()
    if owner.TypeId == "PartDesign::FeatureBase":
        owner = owner.BaseFeature
    return found if owner == obj else None
