"""A coupling as a file for other programs."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import FreeCAD as App

from solvers import InputError
from solvers.core.parts import Part
from solvers.core.results import Result
from solvers.reading import design_file
from solvers.reading.files import replacing, suffix_of

from ..geometry.assembly import placements
from ..geometry.solids import solid
from . import fitting, step_colours
from .coupling import result_of, shown_result

KINDS = ("step", "stp", "stl")
STL_DEFLECTION = 2e-4  # of each part's size

Paint = Callable[[Any, Part], None]


def current_result(obj: Any) -> Result:
    """The coupling's result. Raises InputError where its shape is out of date, so that none such is sent out."""
    if obj.Verdict == "invalid":
        raise InputError(f"{obj.Label} is invalid, and its shape is out of date. {obj.Message}")
    result, shown = result_of(obj), shown_result(obj)
    if shown is None or shown.design != result.design or fitting.awaits_shafts(obj) or fitting.has_moved(obj):
        raise InputError(f"{obj.Label} has changed since it was built. Recompute the document first.")
    return result


def export(
    obj: Any,
    path: Path,
    paint: Paint | None = None,
    where: Any = None,
    colours: Mapping[str, Sequence[float]] | None = None,
) -> None:
    """At the placement `where`, or else where it stands.

    `paint` colours a part's object, and needs a window. `colours`, by the parts' names, need none.
    """
    kind, result = suffix_of(path, KINDS), current_result(obj)
    where = obj.getGlobalPlacement() if where is None else where
    with replacing(path) as scratch:
        if kind == "stl":
            _write_stl(result, where, scratch)
        else:
            _write_step(obj.Label, result, where, scratch, paint)
            if colours:
                step_colours.add(scratch, colours)
            _add_design(scratch, result)


def _add_design(path: Path, result: Result) -> None:
    """Puts the design in a comment in the STEP header. Asterisks are escaped, since one could end the comment."""
    text = design_file.bare(result).replace("*", r"\u002a")
    path.write_bytes(path.read_bytes().replace(b"ENDSEC;", f"/*\n{text}\n*/\nENDSEC;".encode(), 1))


def _write_stl(result: Result, where: Any, path: Path) -> None:
    import Mesh
    import MeshPart

    whole = Mesh.Mesh()
    for part in result.parts:
        shape = solid(part.body).copy()  # or the view's coarser triangles would be used again
        mesh = MeshPart.meshFromShape(
            Shape=shape,
            LinearDeflection=STL_DEFLECTION * shape.BoundBox.DiagonalLength,
            AngularDeflection=0.3,
        )
        for place in placements(part):
            copy = mesh.copy()
            copy.transform((where * place).toMatrix())
            whole.addMesh(copy)
    whole.write(str(path))


def _write_step(label: str, result: Result, where: Any, path: Path, paint: Paint | None) -> None:
    """An assembly in which each kind of part is stored once, under its name."""
    if paint:
        import ImportGui as writer
    else:
        import Import as writer  # type: ignore[no-redef]

    with scratch_document() as document:
        assembly, links = document.addObject("App::Part", "Assembly"), []
        assembly.Label = label
        for part in result.parts:
            original = document.addObject("Part::Feature", "Part")
            # A copy, or two parts of the same shape would go under one name.
            original.Label, original.Shape = part.name, solid(part.body).copy()
            if paint:
                paint(original, part)
            for number, place in enumerate(placements(part), 1):
                link = document.addObject("App::Link", "Link")
                link.setLink(original)
                link.Label, link.Placement = f"{part.name}_{number}", where * place
                links.append(link)
        assembly.addObjects(links)
        document.recompute()
        writer.export([assembly], str(path), legacy=False)


@contextmanager
def scratch_document(hidden: bool = True) -> Iterator[Any]:
    """For work that must leave no trace in the user's document."""
    active = App.ActiveDocument
    document = App.newDocument("CouplingExport", hidden=hidden, temp=True)
    document.UndoMode = 0
    try:
        yield document
    finally:
        App.closeDocument(document.Name)
        if active:
            App.setActiveDocument(active.Name)
