"""The Running display mode and its bar, and the labels on the model."""

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import pytest
from pivy import coin
from support import window

from CouplingWorkbench import make_coupling
from CouplingWorkbench.document.coupling import result_of
from CouplingWorkbench.gui.qt import Qt, QtCore, QtGui
from CouplingWorkbench.gui.view3d import running_bar, scene
from solvers import families
from solvers.core.motion import STEPS

OVERLOADED = {"ropes": 6, "radial_misalignment": 1.2, "support_stiffness": 0, "torque": 4000}
ROPE = 350  # pixels: one red rope has more, and the legend's red swatch fewer
SAME = 100  # pixels by which two pictures of one scene may differ


def run(family="rope", **parameters):
    obj = make_coupling(family, **parameters)
    obj.Document.recompute()
    obj.ViewObject.DisplayMode = "Running"
    return obj


def bars():
    window.settle(0.01)
    return [bar for bar in running_bar.bars() if bar.isVisible()]


def changed(one, other):
    return int((np.abs(one - other).max(axis=2) > 30).sum())


def change(obj, **values):
    obj.Document.openTransaction("change")
    for name, value in values.items():
        setattr(obj, name, value)
    obj.Document.recompute()
    obj.Document.commitTransaction()


@pytest.mark.parametrize("family", families.TITLES)
def test_the_slider_moves_the_picture_and_nothing_else(doc, family):
    doc.UndoMode = 1
    obj = run(family)
    (bar,), shape, before, said = (
        bars(),
        obj.Shape,
        window.pixels(obj),
        obj.ViewObject.Proxy.player.readout(0),
    )
    stored = obj.Content, obj.ViewObject.Content
    bar.slider.setValue(250)
    assert changed(before, window.pixels()) > 2000
    assert said != bar.readout.text() == bar.player.readout(250)
    bar.installed.click()
    window.press(bar.factor, Qt.Key_Up)
    assert (obj.Content, obj.ViewObject.Content) == stored
    assert (obj.Shape.isPartner(shape), obj.State, doc.UndoCount) == (True, ["Up-to-date"], 0)


def test_ropes_are_red_only_while_they_pass_the_loaded_side():
    obj = run(**OVERLOADED)
    (bar,) = bars()

    def red_side():
        picture = window.pixels(obj)
        return window.red(picture[:280]) < ROPE < window.red(picture[280:])

    first = bar.player.motion.loads[:, 0]
    assert (first.min(), first.max() > bar.player.motion.gauge.limit) == (0, True)
    for step in (0, 180):  # other ropes, and the same side
        bar.slider.setValue(step)
        assert red_side()
    assert bar.player.notes()[-1] == f"{len(obj.FailedChecks)} checks fail"


def test_it_works_from_the_keyboard():
    obj = run(**OVERLOADED)
    (bar,), before = bars(), window.pixels(obj)
    player, factor = bar.player, bar.player.magnification
    window.press(bar.factor, Qt.Key_Down)
    assert player.magnification > factor
    assert f"×{player.magnification}" == bar.factor.currentText() == player.notes()[0].split()[-1]
    assert changed(before, window.pixels()) > 2000
    for key, step in ((Qt.Key_Right, 1), (Qt.Key_PageUp, 31), (Qt.Key_End, STEPS), (Qt.Key_Home, 0)):
        window.press(bar.slider, key)
        assert player.step == step
    # Or else FreeCAD's shortcut would hide the selection.
    claim = QtGui.QKeyEvent(QtCore.QEvent.ShortcutOverride, Qt.Key_Space, Qt.NoModifier)
    claim.ignore()
    QtGui.QApplication.sendEvent(bar.slider, claim)
    assert claim.isAccepted()
    window.press(bar.slider, Qt.Key_Space)
    window.wait_until(lambda: bar.slider.value() > 0)
    window.press(bar.slider, Qt.Key_Escape)
    assert (bar.playing, bar.isVisible()) == (False, True)
    taken = {action.shortcut().toString() for action in Gui.getMainWindow().findChildren(QtGui.QAction)}
    assert running_bar.SHORTCUT not in taken


def test_a_release_plays_to_its_end_and_a_revolution_goes_round():
    run("belleville"), run(**OVERLOADED)
    clutch, rope = bars()
    assert not clutch.geometry().intersects(rope.geometry())
    assert clutch.readout.text().startswith("Belleville clutch:")
    for bar in (clutch, rope):
        bar.slider.setValue(STEPS - 1)
        bar.play.click()
    window.wait_until(lambda: not clutch.playing and rope.player.step < STEPS - 1)
    assert (clutch.player.step, rope.playing) == (STEPS, True)


def test_it_follows_edits_undo_and_a_refusal(doc):
    doc.UndoMode = 1
    obj = run(**OVERLOADED)
    bars()[0].slider.setValue(40)
    before = window.pixels(obj)
    change(obj, RadialMisalignment=0, Ropes=8, Torque=1000)
    assert (window.red(window.pixels()) < ROPE, bars()[0].slider.value()) == (True, 40)
    doc.undo()
    assert changed(before, window.pixels()) < SAME
    change(obj, InnerPinCircle=700)
    picture = window.pixels()
    assert (obj.Verdict, bars(), window.red(picture)) == ("invalid", [], 0)
    assert changed(picture, picture[:1, :1]) > 50_000  # the last shape still stands
    doc.undo()
    doc.recompute()
    assert (changed(before, window.pixels()) < SAME, len(bars())) == (True, 1)
    obj.ViewObject.DisplayMode = "Flat Lines"
    assert bars() == []


def test_the_bar_goes_with_its_coupling_even_while_it_plays(doc, tmp_path):
    doc.UndoMode = 1
    obj = run(**OVERLOADED)
    name, before = obj.Name, window.pixels(obj)
    doc.saveAs(str(tmp_path / "running.FCStd"))
    bars()[0].play.click()
    doc.openTransaction("delete")
    doc.removeObject(name)
    doc.commitTransaction()
    assert bars() == []
    doc.undo()
    bars()[0].slider.setValue(0)
    assert changed(before, window.pixels()) < SAME
    other = App.newDocument()
    assert bars() == []
    App.closeDocument(other.Name)
    bars()[0].play.click()
    App.closeDocument(doc.Name)
    assert bars() == []
    obj = App.openDocument(str(tmp_path / "running.FCStd")).getObject(name)
    assert (len(bars()), obj.ViewObject.DisplayMode) == (1, "Running")
    assert window.red(window.pixels(obj)) == pytest.approx(window.red(before), rel=0.1)


def test_a_link_runs_too(doc):
    obj = run(**OVERLOADED)
    before = window.pixels(obj)
    obj.Visibility = False
    assert bars() == []
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject = obj
    doc.recompute()
    assert changed(before, window.pixels()) < SAME
    bars()[0].slider.setValue(30)
    assert changed(before, window.pixels()) > 2000


def test_an_imperial_user_reads_inches():
    schema = App.Units.getSchema()
    App.Units.setSchema(2)  # US customary
    try:
        run(**OVERLOADED)
        (bar,) = bars()
        bar.player.show(10)
        pounds = bar.player.motion.loads[10].max() / 4.44822
        assert bar.readout.text().endswith(f"rope tension {pounds:.0f} lbf")
    finally:
        App.Units.setSchema(schema)


def test_one_label_gives_the_worst_check_and_the_selected_one():
    obj = make_coupling("ball", torque=600, angular_misalignment=3)
    result = result_of(obj)
    worst, *others = (check for check in result.ranked() if check.status == "fail")

    def said(focus):
        obj.ViewObject.Proxy.show_check(focus)
        search = coin.SoSearchAction()
        search.setName("CouplingLabel")
        search.setInterest(coin.SoSearchAction.ALL)
        search.apply(obj.ViewObject.RootNode)
        assert search.getPaths().getLength() == 1
        return [flag.text for flag in scene.worded(result, scene.flags(result, focus))]

    assert len(others) >= 4
    (alone,) = said("")
    assert alone.startswith(f"{worst.label}  (+")
    assert said(worst.id) == [alone]
    assert said(others[1].id) == [others[1].label, f"worst: {worst.label}"]
