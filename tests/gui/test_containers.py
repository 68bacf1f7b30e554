"""Commands among Assemblies, other views, partly loaded documents and Skip recomputes."""

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from support import window

from CouplingWorkbench import jobs, make_coupling
from CouplingWorkbench.document import coupling
from CouplingWorkbench.gui.commands import workshop
from CouplingWorkbench.gui.qt import QtGui
from CouplingWorkbench.gui.view3d import colours

SMALL = {"ropes": 4, "torque": 500}


def command(name, *picked):
    Gui.Selection.clearSelection()
    for obj in picked:
        Gui.Selection.addSelection(obj)
    Gui.runCommand(f"Coupling_{name}")
    window.settle()


@pytest.fixture
def assembly(doc):
    if "AssemblyWorkbench" not in Gui.listWorkbenches():
        pytest.skip("this FreeCAD has no Assembly")
    Gui.activateWorkbench("AssemblyWorkbench")
    Gui.runCommand("Assembly_CreateAssembly")
    Gui.activateWorkbench("CouplingWorkbench")
    window.settle()
    yield doc.Assembly
    Gui.getDocument(doc.Name).resetEdit()


def test_an_assembly_stays_active_and_counts_the_coupling_once(doc, assembly):
    import UtilsAssembly

    for leave in (window.cancel, window.ok):
        command("DiscPack")
        assert doc.DiscPackCoupling in assembly.Group
        leave()
        window.wait_until(lambda: UtilsAssembly.activeAssembly() == assembly, 10)
    window.open_panel(doc.DiscPackCoupling)
    window.ok()
    window.wait_until(lambda: UtilsAssembly.activeAssembly() == assembly, 10)

    command("ExtractParts", doc.DiscPackCoupling)
    bill = UtilsAssembly.getBomGroup(assembly).newObject("Assembly::BomObject", "Bom")
    bill.columnsNames, bill.onlyParts = ["Name", "Quantity"], False
    assembly.Placement.Base = App.Vector(0, 300, 0)
    doc.recompute()
    assert [bill.getContents(f"A{n}").lstrip("'") for n in (2, 3)] == [doc.DiscPackCoupling.Label, ""]
    assert doc.DriveHub.getGlobalPlacement().Base.y == 300


def test_with_a_bill_in_front_a_coupling_joins_the_active_part_and_a_bill_names_its_coupling(doc):
    machine, first = doc.addObject("App::Part", "Machine"), make_coupling("rope", **SMALL)
    Gui.ActiveDocument.ActiveView.setActiveObject("part", machine)
    command("BillOfMaterials", first)
    command("DiscPack")
    window.ok()
    assert machine.Group == [doc.DiscPackCoupling]
    command("ExtractParts", doc.BillOfMaterials)
    assert doc.Rope.Coupling == first


def test_under_skip_recomputes_a_command_still_does_its_work(doc):
    obj, other = make_coupling("rope", **SMALL), doc.addObject("Part::Box", "Waiting")
    doc.RecomputesFrozen = True
    command("ExtractParts", obj)
    command("BillOfMaterials", obj)
    assert (doc.Rope.Shape.Volume > 0, doc.BillOfMaterials.get("C6"), other.Shape.isNull()) == (True, 4, True)


def test_a_partly_loaded_document_is_not_changed(doc, tmp_path):
    obj, machine = make_coupling("rope", **SMALL), App.newDocument()
    doc.addObject("Part::Box", "Other")
    doc.recompute()
    doc.saveAs(str(tmp_path / "coupling.FCStd"))
    machine.saveAs(str(tmp_path / "machine.FCStd"))
    machine.addObject("App::Link", "Link").setLink(obj)
    machine.recompute()
    machine.save()
    for each in (machine, doc):
        App.closeDocument(each.Name)
    link = App.openDocument(str(tmp_path / "machine.FCStd")).Link
    window.settle()
    source = link.LinkedObject.Document
    for name in ("ExtractParts", "BillOfMaterials", "Drawing", "PartDrawings", "Freeze"):
        command(name, link)
        (said,) = window.messages()
        assert "only partly loaded" in said
    assert source.Objects == [link.LinkedObject]
    command("ToggleMarks")
    assert "no coupling" in window.messages()[0]


def test_the_chosen_kind_of_file_decides_what_is_exported(doc, tmp_path):
    def choose(dialog):
        dialog.setDirectory(str(tmp_path))
        kinds = dialog.findChild(QtGui.QComboBox, "fileTypeCombo")
        kinds.setFocus()
        kinds.setCurrentIndex(kinds.count() - 1)
        kinds.activated.emit(kinds.count() - 1)
        dialog.accept()

    obj = make_coupling("rope", **SMALL)
    outcome = window.on_dialog(choose)
    workshop.export(obj)
    assert (outcome, [path.name for path in tmp_path.iterdir()]) == ([None], ["Rope coupling.csv"])


def test_a_step_file_that_is_built_for_the_command_line_has_its_colours(doc, tmp_path):
    import ImportGui

    result = coupling.result_of(make_coupling("rope", **SMALL))
    jobs.build("rope", result.design.given(), str(tmp_path / "a.step"))
    again = App.newDocument()
    ImportGui.insert(str(tmp_path / "a.step"), again.Name, merge=False, useLinkGroup=True)
    read = {
        obj.Label.rstrip("_0123456789"): colours.face_colours(obj.ViewObject)[0]
        for obj in again.findObjects("Part::Feature")
    }
    assert read == {part.name: pytest.approx(colours.LOOKS[part.look], abs=0.01) for part in result.parts}
