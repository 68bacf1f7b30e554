"""The gear coupling in a real window: its teeth show through the sleeves."""

import numpy as np
import pytest
from support import window
from support.gears import PLAIN

from CouplingWorkbench import make_coupling, paths
from CouplingWorkbench.document.coupling import result_of
from CouplingWorkbench.gui.panel import task

# A warning of the machines' bearings or of balance would paint over the teeth.
QUIET = PLAIN | {"allowable_radial_force": 1e9, "allowable_axial_force": 1e9, "allowable_bending_moment": 1e9}
QUIET |= {"balance_grade": 4000}
# So would those that the first rules earn, for hubs that can walk and for the worst assembly.
UNMARKED = QUIET | {"format": 2}


@pytest.mark.any_freecad
def test_turning_the_assembly_angle_drains_the_red(doc):
    obj = make_coupling("gear", **QUIET | {"torque": 3000, "assembly_angle": 0})
    doc.recompute()
    window.open_panel(obj)
    shape, reds = obj.Shape, []
    for angle in (0, 130, 180):
        window.enter("assembly_angle", str(angle))
        reds.append(window.red(window.pixels(obj)))
    assert reds[0] > reds[1] > window.LABEL
    assert (reds[2], obj.FailedChecks) == (0, [])
    assert obj.Shape.isPartner(shape)


@pytest.mark.any_freecad
def test_a_testers_file_gives_the_best_space_and_shows_it(doc):
    obj = make_coupling("gear", **UNMARKED | {"torque": 600})
    doc.recompute()
    fields = window.open_panel(obj).design.fields
    before = window.blue(window.pixels(obj))
    for name in ("hub_deviations", "sleeve_deviations"):
        window.choose_file(paths.RESOURCES / "examples" / "gear_pitch.csv")
        fields[name].browse.click()
        task.current().flush()
    window.ok()
    assert len(obj.HubDeviations) == len(obj.SleeveDeviations) == 40
    assert "tooth 1 into sleeve space 24" in result_of(obj).hints[0].text
    assert window.blue(window.pixels(obj)) > before + window.LABEL


def test_the_loads_mode_shades_the_teeth(doc):
    obj = make_coupling("gear", **UNMARKED)
    doc.recompute()

    def green(picture):
        r, g, b = picture.transpose(2, 0, 1)
        return int(((g > 1.3 * r) & (g > 1.2 * b)).sum())

    assert green(window.pixels(obj)) == 0
    obj.ViewObject.DisplayMode = "Loads"
    shaded = window.pixels(obj)
    teeth, legend = green(shaded[:, :480]), green(shaded[:, 500:])
    assert min(teeth, legend) > 400
    assert window.red(shaded) == 0


@pytest.mark.parametrize("given", [{}, {"teeth": 200, "module": 2}])
def test_the_view_draws_each_face_at_its_own_size(doc, given):
    """Where a face cannot be meshed, FreeCAD draws nothing, or the square round it."""
    from pivy import coin

    obj = make_coupling("gear", **given)
    doc.recompute()

    def node(kind):
        search = coin.SoSearchAction()
        search.setType(coin.SoType.fromName(kind))
        search.setSearchingAll(True)
        search.apply(obj.ViewObject.RootNode)
        return search.getPath().getTail()

    faces = node("SoBrepFaceSet")
    points = np.array([point.getValue() for point in node("SoCoordinate3").point.getValues()])
    a, b, c = points[np.array(faces.getField("coordIndex").getValues()).reshape(-1, 4).T[:3]]
    areas = np.linalg.norm(np.cross(b - a, c - a), axis=1) / 2
    drawn = np.split(areas, np.cumsum(faces.getField("partIndex").getValues())[:-1])
    ratios = [each.sum() / face.Area for each, face in zip(drawn, obj.Shape.Faces, strict=True)]
    assert 0.3 < min(ratios) <= max(ratios) < 2
