"""Each kind of part's colour. The user's own colours outlive a change of shape."""

from collections.abc import Mapping, Sequence
from typing import Any

import FreeCAD as App

from solvers.core.parts import Part

from ...geometry.assembly import face_counts

Colour = tuple[float, ...]

# None is near the red or amber of a mark.
LOOKS: dict[str, Colour] = {
    "drive": (0.64, 0.74, 0.86),
    "driven": (0.74, 0.82, 0.80),
    "steel": (0.76, 0.77, 0.80),
    "light": (0.92, 0.93, 0.95),
    "dark": (0.36, 0.38, 0.42),
    "brass": (0.84, 0.81, 0.62),
    "lining": (0.38, 0.36, 0.31),
}


def rgb(code: str) -> Colour:
    return tuple(int(code[index : index + 2], 16) / 255 for index in (1, 3, 5))


def colour_of(part: Part, chosen: Mapping[str, Colour]) -> Colour:
    """The one that was chosen for it, or else that of its look."""
    return chosen.get(part.name, LOOKS[part.look])


def face_colours(view: Any) -> list[Colour]:
    if hasattr(view, "ShapeAppearance"):
        return [tuple(material.DiffuseColor[:3]) for material in view.ShapeAppearance]
    return [tuple(colour[:3]) for colour in view.DiffuseColor]


def part_colours(faces: Sequence[Colour], counts: dict[str, int]) -> dict[str, Colour]:
    """Each part's present colour: its first face's. Empty where the colours belong to another shape."""
    found, start = {}, 0
    if len(faces) == 1:
        return dict.fromkeys(counts, faces[0])
    if len(faces) == sum(counts.values()):
        for name, count in counts.items():
            found[name], start = faces[start], start + count
    return found


def _material(colour: Colour) -> Any:
    """Nearly matt: under FreeCAD 1.0's headlight, more gloss turns a face white when it is seen square on."""
    return App.Material(
        DiffuseColor=colour, SpecularColor=(0.05,) * 3, AmbientColor=(0.2,) * 3, Shininess=0.5
    )


def paint_whole(view: Any, colour: Colour) -> None:
    """For an object that is one part."""
    if hasattr(view, "ShapeAppearance"):
        view.ShapeAppearance = [_material(colour)]
    else:
        view.ShapeColor = colour
    view.LineWidth = 1


def paint(view: Any, parts: Sequence[Part], chosen: dict[str, Colour]) -> None:
    """Colours every face as its part."""
    counts, faces = face_counts(parts), []
    for part in parts:
        colour: Any = colour_of(part, chosen)
        if hasattr(view, "ShapeAppearance"):
            material = _material(colour)
            material.Transparency, colour = view.Transparency / 100, material
        else:
            colour = (*colour, view.Transparency / 100)
        faces += [colour] * counts[part.name]
    setattr(view, "ShapeAppearance" if hasattr(view, "ShapeAppearance") else "DiffuseColor", faces)
