"""Measured pitch errors, and selective assembly."""

import re
from pathlib import Path

import numpy as np
import pytest
from support.gears import plain

from solvers import InputError
from solvers.families.gear import GearDesign
from solvers.families.gear.charts import CHARTS
from solvers.reading.measurements import read_measurements
from solvers.report import plot

SAMPLE = Path(__file__).resolve().parents[2] / "resources" / "examples" / "gear_pitch.csv"


def measured(path=SAMPLE):
    names = ("hub_deviations", "sleeve_deviations")
    return {name: read_measurements(path, GearDesign.parameter(name)) for name in names}


def single(**changes):
    return plain(engagement="single", **changes)


@pytest.mark.parametrize("support", ["centred", "floating"])
@pytest.mark.parametrize("seed", range(3))
def test_the_advice_is_the_best_of_all_positions(support, seed):
    hub, sleeve = np.random.default_rng(seed).normal(0, 0.004, (2, 40)).cumsum(axis=1).tolist()
    given = {"hub_deviations": hub, "sleeve_deviations": sleeve, "sleeve_support": support}
    overloads = [single(**given, assembly_angle=9 * space).values["overload_factor"] for space in range(40)]
    best, hint = int(np.argmin(overloads)), single(**given).hints[0]
    assert hint.text.startswith(
        f"Hub tooth 1 into sleeve space {best + 1}: overload {min(overloads):.2f} instead of {overloads[10]:.2f}"
    )
    assert [(mark.part, mark.indices) for mark in hint.marks] == [("sleeve_space", (best,)), ("tooth", (0,))]
    followed = single(**given, assembly_angle=re.search(r"angle to ([\d.]+)°", hint.text)[1])
    assert followed.values["overload_factor"] == min(overloads)
    assert "No other position is better" in followed.hints[0].text
    # On the model, that space now stands over tooth 1.
    assert list(followed.part("sleeve_space").places())[best][1] % 360 == pytest.approx(0, abs=1e-9)


def test_a_hub_that_copies_its_sleeve_goes_where_the_errors_cancel():
    sleeve = measured()["sleeve_deviations"]
    result = single(hub_deviations=np.roll(sleeve, -22), sleeve_deviations=sleeve, angular_misalignment=0)
    assert "sleeve space 23: overload 1.00" in result.hints[0].text


def test_errors_known_only_by_their_class_are_not_trusted_to_cancel():
    guessed = plain(torque=5000, assembly_angle=180)
    written = {name: guessed.auto[name] for name in ("hub_pitch_error", "sleeve_pitch_error")}
    assert guessed.check("pitch_cancelling").status == "warn"
    assert plain(torque=5000, assembly_angle=180, **written).checks == guessed.checks


def test_the_sign_convention():
    """A flank that stands ahead takes more where it pushes, and less where it is pushed."""
    exact, ahead = [0.0] * 40, [0.001 * (tooth == 5) for tooth in range(40)]
    lists = dict.fromkeys(("hub_deviations", "sleeve_deviations"), exact)
    lists |= {f"{name}_driven": exact for name in lists}
    for name, tooth, more in (
        ("hub_deviations", 5, True),
        ("sleeve_deviations", 3, False),
        ("hub_deviations_driven", 45, False),
        ("sleeve_deviations_driven", 43, True),
    ):
        result = plain(**lists | {name: ahead}, assembly_angle=18, angular_misalignment=0)
        forces = result.values["tooth_forces"]
        assert (np.argmax if more else np.argmin)(forces) == tooth, name
        assert np.ptp(forces) == pytest.approx(result.parameters["pair_stiffness"])


def test_measured_sinusoids_give_the_papers_result():
    wave = 0.02 * np.cos(np.arange(40) * np.pi / 20)
    for angle in (0, 90, 180):
        listed = single(hub_deviations=wave, sleeve_deviations=-wave, assembly_angle=angle)
        stated = single(hub_pitch_error=0.04, sleeve_pitch_error=0.04, assembly_angle=angle)
        assert listed.values["overload_factor"] == pytest.approx(stated.values["overload_factor"], rel=1e-6)


def test_an_unmeasured_sleeve_is_put_at_its_worst():
    hub, wave = measured()["hub_deviations"], 0.02 * np.cos(np.arange(40) * np.pi / 20)
    alone = single(hub_deviations=hub, sleeve_pitch_error=0.04)
    known = [single(hub_deviations=hub, sleeve_deviations=wave, assembly_angle=9 * s) for s in range(40)]
    worst = max(result.values["overload_factor"] for result in known)
    assert alone.values["overload_factor"] == pytest.approx(worst, rel=0.01)
    assert not any(hint.marks for hint in alone.hints)
    assert any("unmeasured sleeve" in text for text in alone.not_checked)


def test_a_list_of_the_wrong_length_in_microns_or_read_twice_is_refused():
    with pytest.raises(InputError, match="hub_deviations = 39 values: there are 40 teeth"):
        plain(hub_deviations=[0.0] * 39)
    with pytest.raises(InputError, match="sleeve_deviations = 12 mm: it is out of range"):
        plain(sleeve_deviations=[12] * 40)
    with pytest.raises(InputError, match="sleeve_deviations = 40 values: they are the hub's"):
        plain(**dict.fromkeys(measured(), measured()["hub_deviations"]))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_testers_file_as_a_german_spreadsheet_saves_it(tmp_path, encoding):
    text = "Prüfprotokoll;;\r\n\r\n" + SAMPLE.read_text(encoding="utf-8").replace(",", ";").replace(".", ",")
    (tmp_path / "pitch.csv").write_bytes(text.encode(encoding))
    assert measured(tmp_path / "pitch.csv") == measured()


def test_the_charts_draw_measured_teeth():
    for chart in CHARTS:
        assert plot.render(plain(**measured()), chart, "svg") != plot.render(plain(), chart, "svg")
