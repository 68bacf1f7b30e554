"""The Belleville clutch's marks, seen through its cover in a real window."""

import FreeCADGui as Gui
from support import window

from CouplingWorkbench.gui.panel import task


def test_an_overstressed_edge_slipping_linings_and_snap_through_show(doc):
    Gui.runCommand("Coupling_Belleville")
    window.wait_until(task.current().form.isVisible)
    (obj,) = doc.Objects

    window.enter("allowable_compression", "1200")
    edge = window.red(window.pixels(obj))
    assert obj.FailedChecks == ["spring_compression"]
    assert edge > 2 * window.LABEL

    window.enter("allowable_compression", "2600")
    window.enter("friction_coefficient", "0.2")
    assert obj.FailedChecks == ["torque_capacity"]
    assert window.red(window.pixels(obj)) > 2 * edge

    window.enter("friction_coefficient", "0.3")
    window.enter("allowable_cone_ratio", "1.4")
    picture = window.pixels(obj)
    assert obj.Verdict == "warn"
    assert window.red(picture) == 0
    assert window.amber(picture) > 5 * window.LABEL
