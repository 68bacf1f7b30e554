"""Puts a sheet on a TechDraw page, or brings the page up to date. What the user added is left alone.

Outlines, dimensions and balloons are TechDraw's own. Hatching, callouts, tables and the frame are one symbol.
"""

import hashlib
from contextlib import suppress
from pathlib import Path
from typing import Any

import FreeCAD as App
from FreeCAD import Vector

from solvers.drawing import svg
from solvers.drawing.ink import TEXT, WIDTHS, Ink, Sheet, View
from solvers.drawing.plane import Box

from ..geometry import outlines
from .properties import HIDDEN, OUTPUT

FONT = "sans-serif"  # 1.0 cuts the top off digits in TechDraw's own font
_BLACK, _RED = (0.0, 0.0, 0.0), (0.85, 0.12, 0.12)
_PIXELS = 3.78  # to the mm, as TechDraw takes a symbol's
_CAPITALS = 0.72  # TechDraw's size of a dimension's text, over ours, since 1.0


def _hidden(obj: Any, kind: str, name: str, value: Any) -> None:
    if not hasattr(obj, name):
        obj.addProperty(f"App::Property{kind}", name, "Coupling", "", HIDDEN | OUTPUT)
    setattr(obj, name, value)


def new_page(group: Any, name: str) -> Any:
    page = group.newObject("TechDraw::DrawPage", "Sheet")
    page.Template = group.Document.addObject("TechDraw::DrawSVGTemplate", "Template")
    page.KeepUpdated = True
    _hidden(page, "String", "DrawnAs", name)
    return page


def write_verdict(note: Any, text: str) -> None:
    if note and list(note.Text) != [text]:
        note.Text, note.TextColor = [text], _BLACK if "PASS" in text else _RED
        note.purgeTouched()


def verdict_note(page: Any) -> Any:
    return next((view for view in page.Views if getattr(view, "DrawnAs", "") == "verdict"), None)


def draw(page: Any, sheet: Sheet) -> None:
    digest = hashlib.sha256(repr((sheet.views, sheet.fixed, sheet.size)).encode()).hexdigest()
    if getattr(page, "Digest", "") != digest or not verdict_note(page):
        _Redrawing(page, sheet).run()
        _hidden(page, "String", "Digest", digest)


def _set(obj: Any, **properties: Any) -> None:
    """Sets only the properties that it has and that differ, since TechDraw repaints for each."""
    for name, value in properties.items():
        if (old := getattr(obj, name, value)) != value and getattr(old, "Value", None) != value:
            setattr(obj, name, value)


def _point(dimension: Any, view: Any, vertices: list[int]) -> None:
    """The view is projected later, in a thread. Until then FreeCAD may miss these vertices, and complain."""
    with suppress(RuntimeError):
        _set(dimension, References2D=[(view, tuple(f"Vertex{number}" for number in vertices))])
    _set(dimension, SavedGeometry=[])  # or it would look for the old ends in the new view


class _Redrawing:
    def __init__(self, page: Any, sheet: Sheet) -> None:
        self.page, self.sheet, self.document = page, sheet, page.Document
        self.old = {view.DrawnAs: view for view in page.Views if hasattr(view, "DrawnAs")}
        self.changed: list[Any] = []

    def run(self) -> None:
        sheet, shrink = self.sheet, self.sheet.shrink
        self._paper()
        symbol = self._put("DrawViewSymbol", "Notes", "notes", sheet.size * shrink / 2, LockPosition=True)
        ink: list[Ink] = list(sheet.fixed)
        for view in sheet.views:
            ink += [each.moved(view.origin) for each in self._view(view)]
        _set(symbol, ScaleType="Custom", Scale=1.0)
        _set(symbol.ViewObject, LegacyScaling=True)
        shrunk = (each.moved(0j, shrink) for each in ink)
        symbol.Symbol = svg.as_svg(shrunk, sheet.size * shrink, _PIXELS, shrink)
        at = (sheet.verdict.at + 1.5j) * shrink
        self._put("DrawViewAnnotation", "Verdict", "verdict", at, Font=FONT, TextSize=3.0 * shrink)
        # Dimensions and balloons go before the views to which they point.
        for obj in sorted(self.old.values(), key=lambda obj: hasattr(obj, "Source")):
            sources = getattr(obj, "Source", ())
            self.page.removeView(obj)
            for each in (obj, *sources):
                self.document.removeObject(each.Name)
        for obj in (*self.changed, self.page):
            obj.recompute()
            obj.purgeTouched()

    def _paper(self) -> None:
        template, shrink = self.page.Template, self.sheet.shrink
        size = self.sheet.size * shrink
        path = Path(App.getUserAppDataDir(), "CouplingTemplates", f"{size.real:.0f}x{size.imag:.0f}.svg")
        if getattr(template, "DrawnAs", "") != path.name:
            path.parent.mkdir(parents=True, exist_ok=True)
            fields = {name: text.moved(0j, shrink) for name, text in self.sheet.blanks.items()}
            path.write_text(svg.as_template(fields, size), encoding="utf-8")
            filled, template.Template = template.EditableTexts, str(path)
            template.EditableTexts = template.EditableTexts | filled
            _hidden(template, "String", "DrawnAs", path.name)
            self.changed.append(template)

    def _put(self, kind: str, name: str, role: str, at: complex, **properties: Any) -> Any:
        """The object with this role, made if need be. One that the user dragged keeps its offset."""
        obj = self.old.pop(role, None)
        fresh = obj is None
        obj = obj or self.document.addObject(f"TechDraw::{kind}", name)
        _set(obj, **properties)
        place = Vector(at.real, at.imag, 0)
        dragged = Vector()
        if fresh:
            self.page.addView(obj)
            _hidden(obj, "String", "DrawnAs", role)
        elif "LockPosition" not in properties:
            dragged = Vector(obj.X, obj.Y, 0) - obj.PlacedAt
        _set(obj, X=(place + dragged).x, Y=(place + dragged).y)
        _hidden(obj, "Vector", "PlacedAt", place)
        self.changed.append(obj)
        return obj

    def _view(self, plan: View) -> list[Ink]:
        """Returns its share of the symbol, which repeats the outlines since TechDraw drops some."""
        shrink = self.sheet.shrink
        scale = plan.scale * shrink
        anchors = list(dict.fromkeys(end for each in plan.dimensions for end in each.ends))
        # Every view is centred on the paper, since FreeCAD 1.0 snaps views that are nearly in line.
        room = Box.around([(corner - plan.origin) / plan.scale for corner in (0j, self.sheet.size)])
        source = next(iter(getattr(self.old.get(plan.name), "Source", ())), None)
        if source is None:
            source = self.document.addObject("Part::Feature", f"{plan.name}Shape")
            source.Visibility = False
            if group := self.page.getParentGroup():
                folder = next(each for each in group.Group if each.TypeId == "App::DocumentObjectGroup")
                folder.addObject(source)
        source.Shape = outlines.flat_shape(plan.outlines, anchors, room, scale)
        source.purgeTouched()
        middle = room.centre * scale
        view = self._put(
            "DrawViewPart",
            plan.name,
            plan.name,
            plan.origin * shrink + middle,
            Source=[source],
            Direction=Vector(0, 0, 1),
            XDirection=Vector(1, 0, 0),
            CoarseView=False,
            HardHidden=False,
            LockPosition=True,
        )
        _set(view, ScaleType="Custom", Scale=scale)
        _set(view.ViewObject, LineWidth=WIDTHS["outline"] * shrink, FaceTransparency=100)
        size = TEXT * (_CAPITALS if hasattr(view.ViewObject, "FaceTransparency") else 1)
        text = {"Font": FONT, "Fontsize": size * shrink, "LineWidth": WIDTHS["thin"] * shrink}
        for number, each in enumerate(plan.dimensions):
            dimension = self._put(
                "DrawViewDimension",
                "Dimension",
                f"{plan.name} dimension {number}",
                (each.label + (-2.2 if each.upward else 2.2j)) * shrink - middle,
                Type="DistanceY" if each.upward else "DistanceX",
                Arbitrary=True,  # as text, so that it has the sheet's units and its fit
                FormatSpec=each.text,
                Label=each.name,
            )
            _point(dimension, view, [3 * anchors.index(end) for end in each.ends])
            _set(
                dimension.ViewObject,
                ArrowSize=2.5 * shrink,
                Arrowsize=2.5 * shrink,
                StandardAndStyle="ISO Oriented",
                **text,
            )
        for item, spot, seat in plan.balloons:
            balloon = self._put(
                "DrawViewBalloon",
                "Balloon",
                f"{plan.name} balloon {item}",
                seat / plan.scale - room.centre,
                SourceView=view,
                Text=str(item),
                OriginX=(spot - room.centre).real,
                OriginY=(spot - room.centre).imag,
                EndType="Dot",
                EndTypeScale=0.4,
                KinkLength=0,
            )
            _set(balloon.ViewObject, **text)
        return [*plan.notes, *(stroke.moved(0j, plan.scale) for stroke in plan.outlines)]
