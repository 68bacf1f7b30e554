"""Colours the solids of a STEP file. Without a window, FreeCAD writes none."""

import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

_ENTITY = re.compile(r"^#(\d+) ?= ?(\w+)\(((?:'[^']*'|[^';])*)\);", re.M)
# Each of these refers to the one before it.
_FROM_PRODUCT = (
    "PRODUCT_DEFINITION_FORMATION",
    "PRODUCT_DEFINITION",
    "PRODUCT_DEFINITION_SHAPE",
    "SHAPE_DEFINITION_REPRESENTATION",
)
_SOLIDS = ("MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS")
# Likewise, from a colour to the style of both sides of a surface.
_STYLE = (
    "FILL_AREA_STYLE_COLOUR('',#{})",
    "FILL_AREA_STYLE('',(#{}))",
    "SURFACE_STYLE_FILL_AREA(#{})",
    "SURFACE_SIDE_STYLE('',(#{}))",
    "SURFACE_STYLE_USAGE(.BOTH.,#{})",
    "PRESENTATION_STYLE_ASSIGNMENT((#{}))",
)


def add(path: Path, colours: Mapping[str, Sequence[float]]) -> None:
    """`colours` are red, green and blue from 0 to 1, by the name of the product."""
    text = path.read_bytes().decode("latin-1")
    numbers = itertools.count(max(map(int, re.findall(r"^#(\d+)", text, re.M))) + 1)
    lines = []

    def entity(definition: str) -> int:
        number = next(numbers)
        lines.append(f"#{number} = {definition};\n")
        return number

    for name, solids, context in _products(text):
        if name in colours and solids:
            style = entity("COLOUR_RGB('',{:.6f},{:.6f},{:.6f})".format(*colours[name]))
            for template in _STYLE:
                style = entity(template.format(style))
            styled = [entity(f"STYLED_ITEM('color',(#{style}),#{solid})") for solid in solids]
            items = ",".join(f"#{number}" for number in styled)
            entity(f"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',({items}),#{context})")
    data, end, rest = text.rpartition("ENDSEC;")
    path.write_bytes("".join((data, *lines, end, rest)).encode("latin-1"))


def _products(text: str) -> Iterator[tuple[str, list[str], str]]:
    """Each product's name, its solids, and the context of their units."""
    entities = {number: (kind, body) for number, kind, body in _ENTITY.findall(text)}

    def refers_to(number: str) -> list[str]:
        return re.findall(r"#(\d+)", re.sub(r"'[^']*'", "", entities[number][1]))

    # Some schemas write a subtype of the formation.
    chain = [number for number, (kind, _) in entities.items() if kind.startswith(_FROM_PRODUCT)]
    user = {refers_to(number)[0]: number for number in chain}
    for number, (kind, body) in entities.items():
        if kind == "PRODUCT":
            for _ in _FROM_PRODUCT:
                number = user[number]
            *items, context = refers_to(refers_to(number)[1])
            solids = [item for item in items if entities.get(item, ("",))[0] in _SOLIDS]
            yield re.sub(r"[\r\n]", "", body.split("'")[1]), solids, context
