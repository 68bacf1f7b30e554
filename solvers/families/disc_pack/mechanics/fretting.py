"""The paper's slip between plates: Dumanchuk, equations (2) and (3). Lengths are in mm."""

import math
from typing import NamedTuple

from ....core.formulas import constant, formula
from ....core.quantities import Mm, PerMm, Rad
from ..layout import Layout
from .links import Links, from_beam

STRAIGHT = 1e9  # the radius reported for a link that is not bent
_NO_SLIP = constant(0, Mm, "A single plate has no neighbour to rub on")
_amplitude = from_beam("The amplitude of the true slip, δ times the change of slope.", Mm, δ=Mm, w=Mm, ψp=Rad)


class Slip(NamedTuple):
    """The paper's radius of curvature and fretting distance: with no pull, and then with the links' own."""

    radius: float
    distance: float
    loaded_radius: float
    loaded_distance: float
    greatest: float  # the slip held against the limit
    zone_start: float  # from a washer to where the plates fret


@formula("ρ = 1 / max(k, 10^−9)", "Geometry")
def radius(k: PerMm) -> Mm:
    """The radius of a plate bent to the curvature k. A straight one is given 10⁹ mm.

    >>> radius(k=0.002)
    500.0
    """
    return 1 / max(k, 1 / STRAIGHT)


@formula("k = 6·w/L² + ψp·√((6·a/L²)² + 1/L²)", "A beam clamped at both ends, with no pull")
def peak_curvature(L: Mm, w: Mm, ψp: Rad, a: Mm) -> PerMm:
    """The curvature at the washer of a link of span L, worst over a revolution. The link lies at a from the axis
    of a pack that is displaced by w and tilted by ψp.

    At the angle θ from the axis of the tilt, its ends are offset by w + ψp·a·sin θ and turned by ψp·cos θ.

    >>> round(radius(peak_curvature(L=60, w=0.5, ψp=0, a=80)), 6)
    1200.0
    """
    return 6 * w / L**2 + ψp * math.hypot(6 * a / L**2, 1 / L)


@formula("S = l·δ / (ρ + δ)", "Dumanchuk, (2) and (3)")
def paper_slip(l: Mm, δ: Mm, ρ: Mm) -> Mm:
    """The slip between plates of thickness δ, bent to the radius ρ, at the distance l from a washer.

    It is the tangent, at the washer, of the true slip.

    >>> round(paper_slip(l=4.5015, δ=0.4, ρ=1200), 9)
    0.0015
    """
    return l * δ / (ρ + δ)


def fretting_distance(limit: float, thickness: float, radius: float) -> float:
    """l = S·(ρ + δ)/δ, where the slip reaches `limit`.

    >>> round(fretting_distance(0.0015, 0.4, 1200), 2)
    4.5
    """
    return limit * (radius + thickness) / thickness


def true_slip(distance: float, span: float, thickness: float, offset: float) -> float:
    """δ times the change of slope, 6·δ·u·l·(L − l)/L³, for ends offset by u and no pull.

    >>> round(true_slip(30, 60, 0.4, 0.5), 9)
    0.005
    """
    return 6 * thickness * offset * distance * (span - distance) / span**3


def slip_of(layout: Layout, links: Links) -> Slip:
    pack, limit, w, ψp = layout.pack, layout.design.slip_limit, layout.travel, layout.tilt
    unloaded, loaded = radius(peak_curvature(pack.span, w, ψp, pack.arm)), radius.plain(links.curvature)
    distance, nearer = (fretting_distance(limit, pack.thickness, each) for each in (unloaded, loaded))
    if pack.plates == 1:
        return Slip(unloaded, distance, loaded, nearer, _NO_SLIP, pack.span)
    paper = paper_slip(pack.span / 2, pack.thickness, unloaded)
    # A plate that bows to and fro rubs more than the paper knows.
    rubbing = _amplitude(links.slip_amplitude, δ=pack.thickness, w=w, ψp=ψp)
    start = min(nearer, pack.span / 4) if paper <= limit < rubbing else distance
    return Slip(unloaded, distance, loaded, nearer, max(paper, rubbing), start)
