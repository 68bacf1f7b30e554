"""The root finders, against scipy's."""

import math

import pytest
from scipy import optimize

from solvers.core import numerics

RISING = [
    (lambda x: math.tan(x) - x - 0.0149, lambda x: math.tan(x) ** 2, 0.01, 1.5),
    (
        lambda x: math.atan(20 * (x - 0.3)),
        lambda x: 20 / (1 + 400 * (x - 0.3) ** 2),
        -1.0,
        4.0,
    ),  # Newton alone diverges
    (lambda x: x**3 - 1e-9, lambda x: 3 * x**2, 0.0, 50.0),
]


@pytest.mark.parametrize(("function", "slope", "low", "high"), RISING)
def test_bisection_and_newton_find_brents_root(function, slope, low, high):
    root = optimize.brentq(function, low, high, xtol=1e-16, rtol=1e-14)
    assert numerics.bisect(lambda x: function(x) >= 0, low, high) == pytest.approx(root, rel=1e-12)
    assert numerics.newton(lambda x: (function(x), slope(x)), high, low, high) == pytest.approx(
        root, rel=1e-11
    )
    rough = numerics.bisect(lambda x: function(x) >= 0, low, high, close=lambda a, b: b - a < 0.01)
    assert root < rough < root + 0.01


def test_a_fixed_point_is_scipys_and_one_that_does_not_settle_is_none():
    assert numerics.fixed_point(math.cos, 1, 1e-12) == pytest.approx(
        optimize.fixed_point(math.cos, 1), rel=1e-9
    )
    assert numerics.fixed_point(lambda x: 2 * x + 1, 1, 1e-12) is None
