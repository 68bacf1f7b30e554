"""The disc spring against published tables, all second-hand, and against its own curve."""

import math

import numpy as np
import pytest
from support.disc_springs import POINTS, STANDARD

import solvers
from solvers.elements.disc_spring import EDGES, PEAK_RATIO, SNAP_RATIO, DiscSpring
from solvers.families.belleville.mechanics.loads import edge_pressure, friction_torque

REFERENCE = {"outer_diameter": 50, "inner_diameter": 25.4, "thickness": 2, "cone_height": 1.4}


@pytest.mark.parametrize("row", STANDARD + POINTS, ids=lambda row: row.name)
def test_the_published_tables_are_met_within_one_per_cent(row):
    ours = row.ours()
    assert ours
    for quantity, published in row.published.items():
        assert ours[quantity] == pytest.approx(published, rel=0.01, abs=0.5), quantity


def test_every_tabled_spring_without_flats_can_be_checked_as_a_clutch():
    for row in STANDARD + POINTS:
        if not row.reduced:
            sizes = dict(zip(REFERENCE, row.sizes, strict=True))
            values = solvers.verifying.verify(
                solvers.verifying.create("belleville", sizes | {"torque": 5, "deflection": row.deflection})
            ).values
            for quantity, published in row.published.items():
                name = "spring_force" if quantity == "force" else f"stress_{quantity.lower()}"
                assert values[name] == pytest.approx(published, rel=0.01, abs=0.5), row.name


def test_the_reference_spring():
    result = solvers.check("belleville", torque=10, deflection=1.05, **REFERENCE)
    assert result.values["spring_force"] == pytest.approx(4762, abs=0.5)
    assert result.values["spring_force_paper"] == pytest.approx(4798, abs=0.5)
    assert solvers.check("belleville", torque=10, **REFERENCE).auto["deflection"] == 1.05


@pytest.mark.parametrize("reduced", [None, 2.8])
@pytest.mark.parametrize("height", [1.5, 4.4, 6, 9.5])
def test_rate_and_extremes_agree_with_the_sampled_curve(height, reduced):
    spring, rng = DiscSpring(200, 140, 3, height, reduced_thickness=reduced), np.random.default_rng(1)
    for start, end in np.sort(rng.uniform(0, 2 * height + 6, (30, 2))):
        along = np.linspace(start, end, 4001)
        force = spring.force(along)
        assert spring.force_range(start, end) == pytest.approx((force.min(), force.max()), rel=1e-5, abs=0.01)
        assert spring.rate(along[1:-1]) == pytest.approx(np.gradient(force, along)[1:-1], abs=0.1)
        for edge in EDGES:
            stress = spring.stress(edge, along)
            assert spring.stress_range(edge, start, end) == pytest.approx(
                (stress.min(), stress.max()), abs=0.01
            )


def test_the_ratios_at_which_a_peak_and_snap_through_appear():
    along = np.linspace(0.01, 8, 8000)
    for factor, past in ((0.99, False), (1.01, True)):
        assert (DiscSpring(100, 60, 1, factor * PEAK_RATIO).rate(along).min() < 0) == past
        assert (DiscSpring(100, 60, 1, factor * SNAP_RATIO).force(along).min() < 0) == past


@pytest.mark.parametrize("height", [3.8, 4.5, 6])
def test_the_level_deflection_gives_equal_forces_astride_the_peak(height):
    spring = DiscSpring(200, 150, 2.5, height)
    new = spring.level_deflection(1.5)
    assert spring.force(new - 1.5) == pytest.approx(spring.force(new), rel=1e-12)
    assert new - 1.5 < spring.turning_points()[0] < new


def test_a_plate_clutch_that_has_worn_in():
    """Bhandari, Design of Machine Elements, example 11.1: one face, 200 × 100 mm, μ = 0.2, 1 MPa."""
    force = 5000 * math.pi
    assert edge_pressure(force, 200, 100) == pytest.approx(1)
    assert friction_torque(force, 0.2, 200, 100, i=1) == pytest.approx(235.619, abs=0.001)
