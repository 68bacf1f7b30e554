"""The bill of materials as a Spreadsheet. Saved files name this module and its class: never rename either."""

import json
from string import ascii_uppercase
from typing import Any

from solvers.report import bom

from .bill_cells import Cells
from .coupling import shown_result
from .dependent_objects import DependentSheet, dependents_of
from .exports import current_result
from .properties import add_hidden
from .recomputing import require_whole

_WIDTHS = (60, 150, 60, 280, 560, 120, 90)  # pixels


class Bill(DependentSheet):
    """It owns the cells that it filled, wherever the user has moved them. Other cells are the user's."""

    def show(self, sheet: Any, coupling: Any) -> None:
        if not hasattr(sheet, "Written"):
            add_hidden(sheet, "String", "Written")
        name, written = json.loads(sheet.Written or '["", null]')
        cells = Cells(sheet, [heading.removesuffix(", kg") for heading in bom.HEADINGS], written)
        result = shown_result(coupling) if coupling else None
        if result is None:
            cells.write_verdict("None: its coupling is gone")
            return
        cells.start_if_missing()
        # They also differ where the file was saved between an edit and its recompute.
        invalid = coupling.Verdict != result.verdict
        cells.write_verdict("INVALID: this list is out of date" if invalid else result.verdict.upper())
        cells.write_name(coupling.Label, name)
        sheet.Written = json.dumps([coupling.Label, cells.write_parts(bom.table(result)[1:])])
        sheet.Rows = max(cells.rows.values())


def add(coupling: Any) -> Any:
    """The coupling's bill of materials: the one that it has, or else a new one."""
    current_result(coupling)
    if present := dependents_of(coupling, Bill):
        return present[0]
    require_whole(coupling.Document)
    sheet = coupling.Document.addObject("Spreadsheet::SheetPython", "BillOfMaterials")
    sheet.Label = f"{coupling.Label} bill of materials"
    add_hidden(sheet, "Integer", "Rows")
    Bill().adopt(sheet, coupling)
    for column, width in zip(ascii_uppercase, _WIDTHS, strict=False):
        sheet.setColumnWidth(column, width)
    sheet.Proxy.execute(sheet)  # now, while the top rows are still free
    return sheet
