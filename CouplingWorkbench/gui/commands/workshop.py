"""The commands that send a coupling out: parts, bill of materials, drawing, exports and the report."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from solvers import InputError, verifying
from solvers.reading.files import suffix_of, write_text
from solvers.report import bom, html

from ...document import bill, coupling, drawing, exports, parts
from ..progress import Cancelled, in_background, wait_for_freecad
from ..qt import Qt, QtGui
from ..view3d import colours, picture
from .command import Command, ask_path, chosen_coupling, undo_step

EXPORTS = "STEP assembly (*.step *.stp);;STL mesh (*.stl);;Drawings (*.pdf);;Bill of materials (*.csv)"


def extract_parts(obj: Any) -> None:
    result = exports.current_result(obj)
    with undo_step(obj.Document, "Extract parts"):
        added, paint = parts.extract(obj), _painter(obj)
        for each in added:
            paint(each, result.part(each.PartName))
    if not added:
        raise InputError(f"Every part of {obj.Label} has been extracted already.")
    Gui.Selection.clearSelection()
    Gui.Selection.addSelection(added[0].getParentGroup())
    App.Console.PrintMessage(f"Extracted {len(added)} parts. They are hidden: select one and press Space.\n")


def add_bill(obj: Any) -> None:
    exports.current_result(obj)
    with undo_step(obj.Document, "Bill of materials"):
        sheet = bill.add(obj)
    sheet.ViewObject.doubleClicked()


def add_drawing(obj: Any) -> Any:
    """Returns the page."""
    exports.current_result(obj)
    with _busy(), undo_step(obj.Document, "Drawing sheet"):
        page = drawing.add(obj)
    return _show_page(page)


def add_part_drawings(obj: Any) -> list[Any]:
    """Adds the sheets that are missing, and returns the pages."""
    exports.current_result(obj)
    with _busy(), undo_step(obj.Document, "Part drawings"):
        pages: list[Any] = drawing.add_set(obj)
    if pages:
        _show_page(pages[0])
    return pages


def _show_page(page: Any) -> Any:
    page.ViewObject.doubleClicked()
    wait_for_freecad("Projecting the views…")  # till then, every dimension is drawn with no length
    page.Template.purgeTouched()  # opening the page touches it
    return page


def export(obj: Any) -> None:
    result = exports.current_result(obj)
    if path := _ask(obj, "Export the coupling", EXPORTS, "step"):
        kind = suffix_of(path, (*exports.KINDS, "pdf", "csv"))
        if kind == "csv":
            write_text(path, bom.as_csv(result, obj.Label))
        elif kind == "pdf":
            from solvers.drawing import write

            with _busy():
                _, *blanks = write(result, path, title=obj.Label, style=drawing.user_style())
            App.Console.PrintMessage("".join(f"{line}\n" for line in blanks))
        else:
            with _busy():
                exports.export(obj, path, _painter(obj), _selected_place(obj))
        App.Console.PrintMessage(f"Wrote {path}\n")


def _selected_place(obj: Any) -> Any:
    """Where it is selected, which may be through a link. None where it is not."""
    for picked in Gui.Selection.getSelectionEx("", 0):
        for path in picked.SubElementNames or ("",):
            if picked.Object.getSubObject(path, retType=1).getLinkedObject() == obj:
                return picked.Object.getSubObject(path, retType=3)
    return None


def save_report(obj: Any) -> None:
    """Asks where to. It adds nothing to the document, so it also serves while the panel is open."""
    result, title = exports.current_result(obj), obj.Label
    if path := _ask(obj, "Save the calculation report", "Web page (*.html *.htm)", "html"):
        suffix_of(path, ("html", "htm"))
        image = picture.marked(result, _colours(obj))
        with suppress(Cancelled):
            page = in_background(
                "Writing the report…", lambda: html.page(verifying.advised(result), image, title)
            )
            write_text(path, page)
            App.Console.PrintMessage(f"Wrote {path}\n")


def _ask(obj: Any, title: str, filters: str, suffix: str) -> Path | None:
    name = re.sub(r'[\\/:*?"<>|\x00-\x1f]', "_", obj.Label).strip(". ") or obj.Family
    path = ask_path(title, filters, f"{name}.{suffix}")
    return Path(path) if path else None


def _colours(obj: Any) -> dict[str, colours.Colour]:
    """Each part's colour as the user sees it."""
    counts = coupling.face_counts(obj, exports.current_result(obj))
    return colours.part_colours(colours.face_colours(obj.ViewObject), counts)


def _painter(obj: Any) -> exports.Paint:
    chosen = _colours(obj)
    return lambda target, part: colours.paint_whole(target.ViewObject, colours.colour_of(part, chosen))


@contextmanager
def _busy() -> Iterator[None]:
    QtGui.QApplication.setOverrideCursor(Qt.WaitCursor)
    try:
        yield
    finally:
        QtGui.QApplication.restoreOverrideCursor()


def _command(name: str, icon: str, text: str, tip: str, action: Callable[[Any], object]) -> Command:
    def act() -> None:
        if (obj := chosen_coupling()) is None:
            raise InputError("Select one coupling first.")
        action(obj)

    return Command(name, icon, text, tip, act, chosen_coupling)


_SHEETS_TIP = "Add a TechDraw sheet for each part that is made"
_EXPORT_TIP = "Save as STEP or STL, the drawings as PDF, or the parts as CSV"
COMMANDS = [
    _command("ExtractParts", "parts", "Extract parts", "Add an object for each kind of part", extract_parts),
    _command("BillOfMaterials", "bill", "Bill of materials", "List the parts in a spreadsheet", add_bill),
    _command("Drawing", "drawing", "Drawing sheet", "Add a dimensioned TechDraw sheet", add_drawing),
    _command("PartDrawings", "part_drawings", "Part drawings", _SHEETS_TIP, add_part_drawings),
    _command("Export", "export", "Export…", _EXPORT_TIP, export),
    _command("Report", "report", "Calculation report…", "Save the calculation report as HTML", save_report),
]
