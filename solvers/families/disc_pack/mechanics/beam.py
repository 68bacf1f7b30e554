"""One plate of a link: a beam clamped at both ends, whose pull follows from how far they are moved.

Its bend is the sum of two shapes. In the S, the ends stay parallel and are offset by u. In the bow, they
are turned against each other by Θ. Both depend on the pull N through λ = N·L²/(E·I), and both lengthen
the beam, which changes the pull: λ = λ0 + 12·(f(λ)·u² + g(λ)·Θ²·L²)/δ². The shapes are tabled against λ
once, so that a whole revolution is solved in one step. Slopes are taken as small.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

BUCKLING = -4 * math.pi**2  # Euler's λ for clamped ends
STATIONS = np.linspace(-0.5, 0.5, 9)  # along the span, from its middle


class Shapes(NamedTuple):
    """For a unit span, u and Θ. A row for each λ, and a column for each station."""

    s_curvature: Array
    bow_curvature: Array
    s_slope: Array
    bow_slope: Array  # less the even turn from end to end, which stretches the plates and slides none


def shapes(pull: Array, stations: Array = STATIONS) -> Shapes:
    """The solutions of w'''' = λ·w'', for λ above buckling and not 0.

    >>> shapes(np.array([1e-4]), np.array([-0.5])).s_curvature.round(3).item()
    6.0
    """
    half = np.sqrt(pull[:, None] + 0j) / 2
    # Hyperbolic functions over cosh(half), which a taut link would overflow.
    rising, falling = (np.exp(half * (side * 2 * stations - 1)) / (1 + np.exp(-2 * half)) for side in (1, -1))
    sinh, cosh, tanh = rising - falling, rising + falling, np.tanh(half)
    return Shapes(
        (-2 * half**2 * sinh / (half - tanh)).real,
        (half * cosh / tanh).real,
        (half * (1 - cosh) / (half - tanh)).real,
        (sinh / tanh / 2).real - stations,
    )


def _integrals(pull: Array) -> tuple[Array, Array, Array]:
    """f and g, each half the integral of its shape's slope squared; and the S's shear force, in E·I·u/L³."""
    half = np.sqrt(pull + 0j) / 2
    tanh = np.tanh(half)
    f = half**2 * (3 - 3 * tanh / half - tanh**2) / (4 * (half - tanh) ** 2)
    g = (1 / (tanh * half) + 1 - 1 / tanh**2) / 16
    return f.real, g.real, (4 * half**3 / (half - tanh)).real


# Crowded toward buckling, where the bow grows without bound, and sparse past any pull that steel can take.
_PULLS = BUCKLING + np.concatenate([np.geomspace(0.02, 1e5, 260), np.geomspace(2e5, 1e24, 40)])
_F, _G, _SHEAR = _integrals(_PULLS)
_TERMS = np.array([_PULLS, -_F, -_G])
_TABLE = np.column_stack([*shapes(_PULLS), _PULLS, _SHEAR])


class Bend(NamedTuple):
    """A row for each case."""

    pull: Array  # λ
    curvature: Array  # 1/mm, at each station
    slope: Array  # at each station, less the even turn from end to end
    shear: Array  # the force across the link, over E·I


def bend(span: float, thickness: float, strain: Array, offset: Array, turn: Array) -> Bend:
    """`strain` is what the ends would impose on a straight plate. A buckled plate bows the way it is turned.

    >>> one = np.ones(1)
    >>> round(1 / bend(60, 0.4, 0 * one, 0.0005 * one, 0 * one).curvature[0, 0], -3).item()
    1200000.0
    """
    imposed = 12 * strain * (span / thickness) ** 2
    weights = np.empty((len(strain), 3))
    weights[:, 0], weights[:, 1] = 1.0, 12 * (offset / thickness) ** 2
    weights[:, 2] = 12 * (turn * span / thickness) ** 2
    needed = weights @ _TERMS  # the λ0 that gives each tabled λ; it rises along a row
    cases = np.arange(len(strain))
    above = np.maximum((needed >= imposed[:, None]).argmax(axis=1), 1)
    low, high = needed[cases, above - 1], needed[cases, above]
    share = np.maximum((imposed - low) / (high - low), 0.0)[:, None]
    rows = _TABLE[above - 1] * (1 - share) + _TABLE[above] * share
    # Past the table's first row the plate has buckled, and the bow takes up the length that is left over.
    spare = np.maximum(low - imposed, 0.0) * (thickness / span) ** 2 / (12 * _G[0])
    bow = np.copysign(np.sqrt(turn**2 + spare), turn + 0.0)[:, None]
    s, count = (offset / span)[:, None], len(STATIONS)
    curvature = (s * rows[:, :count] + bow * rows[:, count : 2 * count]) / span
    slope = s * rows[:, 2 * count : 3 * count] + bow * rows[:, 3 * count : 4 * count]
    return Bend(rows[:, -2], curvature, slope, rows[:, -1] * offset / span**3)


def end_curvature(pull: Array | float) -> Array:
    """Of the S, in u/L²: 6 with no pull, and about √λ + 2 when taut.

    >>> end_curvature(0).round(1).item()
    6.0
    """
    return np.interp(pull, _PULLS, _TABLE[:, 0])


def shear(pull: float) -> float:
    """Of the S, in E·I·u/L³: 12 with no pull.

    >>> round(shear(0), 1)
    12.0
    """
    return float(np.interp(pull, _PULLS, _SHEAR))
