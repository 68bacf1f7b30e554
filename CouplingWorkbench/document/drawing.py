"""The TechDraw sheets of a coupling. Saved files name this module and its classes: never rename them."""

import re
from pathlib import Path
from typing import Any

import FreeCAD as App

from solvers import drawing
from solvers.core import display
from solvers.core.errors import InputError
from solvers.drawing.page import PAPERS, PROJECTIONS, Style

from .. import window
from . import drawing_page, unit_schema
from .coupling import shown_result
from .dependent_objects import DependentSheet, dependents_of
from .exports import current_result
from .properties import add_hidden

_CHOICES = {"Paper": tuple(PAPERS), "Projection": PROJECTIONS, "Units": display.SYSTEMS}
_GONE = "OUT OF DATE: its coupling is gone."


class Stamp(DependentSheet):
    """For a sheet made by the first release, which is never redrawn. It says when the coupling has changed."""

    def show(self, stamp: Any, coupling: Any) -> None:
        result = shown_result(coupling) if coupling else None
        if result is None:
            text = _GONE
        elif coupling.Verdict != result.verdict or coupling.Verified != stamp.Drawn:
            text = "OUT OF DATE: the coupling has changed. Make a new sheet."
        else:
            text = drawing.verdict(result)
        drawing_page.write_verdict(stamp.Note, text)


class Sheets(DependentSheet):
    """Redraws the pages. A page that the user deleted stays away, and one that is not kept updated says so."""

    def behind(self, obj: Any) -> bool:
        return super().behind(obj) or obj.DrawnWith != _options(obj)

    def execute(self, obj: Any) -> bool:
        """Waits for the end of the recompute, which would otherwise work out every view twice."""
        return False

    def catch_up(self, obj: Any) -> None:
        obj.Shown = ""
        super().execute(obj)

    def onDocumentRestored(self, obj: Any) -> None:
        """Opening judges the coupling afresh, and recomputes nothing."""
        super().onDocumentRestored(obj)
        verdict = f"Verdict: {getattr(obj.Coupling, 'Verdict', '').upper()}"
        for note in filter(None, map(drawing_page.verdict_note, obj.Pages)):
            if not note.Text[0].startswith((verdict, "OUT OF DATE")):
                drawing_page.write_verdict(note, "OUT OF DATE: recompute the document.")
                obj.touch()

    def show(self, obj: Any, coupling: Any) -> None:
        result, notes = shown_result(coupling) if coupling else None, {}
        stale = "OUT OF DATE: the coupling has no such part now."
        if result is None or coupling.Verdict != result.verdict:
            stale = "OUT OF DATE: the coupling is invalid, or not recomputed." if result else _GONE
        elif coupling is window.edited:  # redrawing takes seconds, for which the panel must not wait
            stale = "OUT OF DATE: the coupling's panel is open."
        else:
            try:
                notes = _redraw(obj, result, coupling.Label)
            except InputError as error:
                stale = f"OUT OF DATE: {error}"
        for page in obj.Pages:
            drawing_page.write_verdict(drawing_page.verdict_note(page), notes.get(page.DrawnAs, stale))
        obj.DrawnWith = _options(obj)


def _options(obj: Any) -> str:
    kept = [page.KeepUpdated for page in obj.Pages]
    edited = obj.Coupling is not None and obj.Coupling is window.edited
    return repr([*(getattr(obj, name) for name in _CHOICES), kept, edited])


def _redraw(obj: Any, result: Any, title: str) -> dict[str, str]:
    """Returns each sheet's verdict."""
    pages, notes = {page.DrawnAs: page for page in obj.Pages}, {}
    style = Style(obj.Paper, obj.Projection, obj.Units)
    for sheet in drawing.sheets(result, title, style, None if obj.Whole else {drawing.ASSEMBLY}):
        page = pages.get(sheet.name)
        if page is None and sheet.name not in obj.Made:
            page = drawing_page.new_page(_group(obj), sheet.name)
            obj.Pages, obj.Made = [*obj.Pages, page], [*obj.Made, sheet.name]
            page.Label = f"{title}: {re.sub(r'[0-9]+  ', '', sheet.title).lower()}"
        if page is not None and page.KeepUpdated:
            drawing_page.draw(page, sheet)
            notes[sheet.name] = sheet.verdict.text
        elif page is not None:
            notes[sheet.name] = "OUT OF DATE: this page is not kept updated."
    return notes


def _group(obj: Any) -> Any:
    if (group := obj.getParentGroup()) is None:
        group = obj.Document.addObject("App::DocumentObjectGroup", "CouplingDrawing")
        group.Label = f"{obj.Coupling.Label} drawings"
        group.addObject(obj)
        group.newObject("App::DocumentObjectGroup", "Outlines")
    return group


def user_style() -> Style:
    """From FreeCAD's unit system, and from TechDraw's projection and default template."""
    settings = App.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw")
    paper, template = None, Path(settings.GetGroup("Files").GetString("TemplateFile"))
    text = template.read_text("utf-8", "replace") if template.is_file() else ""
    if found := re.search(r'\swidth="([\d.]+)', text):
        paper = min(PAPERS, key=lambda name: abs(PAPERS[name][0] - float(found[1])))
    projection = dict(enumerate(PROJECTIONS)).get(settings.GetGroup("General").GetInt("ProjectionAngle", -1))
    return Style.usual(unit_schema.system(), paper, projection)


def _sheets(coupling: Any, whole: bool) -> list[Any]:
    current_result(coupling)
    obj = next(iter(dependents_of(coupling, Sheets)), None)
    if obj is None:
        obj, style = coupling.Document.addObject("App::FeaturePython", "SheetSettings"), user_style()
        for name, choices in _CHOICES.items():
            obj.addProperty("App::PropertyEnumeration", name, "Sheets", "Of all the sheets of this coupling.")
            setattr(obj, name, list(choices))
            setattr(obj, name, getattr(style, name.lower()))
        kinds = {"Pages": "LinkListHidden", "Made": "StringList", "Whole": "Bool", "DrawnWith": "String"}
        for name, kind in kinds.items():
            add_hidden(obj, kind, name)
        Sheets().adopt(obj, coupling)
    kept = {page.DrawnAs for page in obj.Pages}
    obj.Made = [name for name in obj.Made if name in kept or not (whole or name == drawing.ASSEMBLY)]
    obj.Whole = obj.Whole or whole
    obj.Proxy.catch_up(obj)
    return list(obj.Pages)


def add(coupling: Any) -> Any:
    """The assembly sheet's page, made if there is none."""
    return next(page for page in _sheets(coupling, False) if page.DrawnAs == drawing.ASSEMBLY)


def add_set(coupling: Any) -> list[Any]:
    """The pages of the whole set. Only the missing ones are made."""
    return _sheets(coupling, True)
