"""Macros and documents of the released versions."""

import shutil

import FreeCAD as App
import pytest
from support.designs import each_family
from support.metal import FIXTURES, assert_same_metal, lines

from CouplingWorkbench import make_coupling
from CouplingWorkbench.document import drawing_page
from CouplingWorkbench.document.coupling import result_of


@pytest.mark.any_freecad
@each_family
def test_a_partial_call_builds_what_it_did(doc, family):
    calls = [each for each in lines("format-1/edition-2/macros.jsonl") if each["family"] == family]
    assert len(calls) == 6
    for kept in calls:
        assert_same_metal(result_of(make_coupling(family, **kept["call"])), kept)


def test_sheets_bill_and_parts_open_whole_and_still_follow(tmp_path):
    doc = App.openDocument(shutil.copy(FIXTURES / "format-1" / "edition-2" / "workshop.FCStd", str(tmp_path)))
    try:
        obj, names = doc.DiscPackCoupling, [each.Name for each in doc.Objects]
        volumes = obj.Shape.Volume, doc.Spacer.Shape.Volume
        doc.recompute()
        assert [each.Name for each in doc.Objects] == names
        assert [each.Name for each in doc.Objects if not each.isValid()] == []
        assert (obj.Shape.Volume, doc.Spacer.Shape.Volume) == pytest.approx(volumes, rel=1e-9)
        verdicts = {drawing_page.verdict_note(page).Text[0] for page in doc.SheetSettings.Pages}
        assert [each.startswith(f"Verdict: {obj.Verdict.upper()}") for each in verdicts] == [True]

        obj.SpacerLength = 150
        doc.recompute()
        assert doc.Spacer.Shape.BoundBox.ZLength == pytest.approx(150, abs=0.01)
        assert any("× 150" in doc.BillOfMaterials.getContents(f"E{row}") for row in range(1, 20))
        assert any(getattr(view, "FormatSpec", "").startswith("150") for view in doc.Objects)
    finally:
        App.closeDocument(doc.Name)
