"""The driven half: the linings, their disc, and the splined hub on which it slides."""

import math
from dataclasses import dataclass

from ....connections.base import Connection
from ....connections.settle import settle_hub
from ....core.design import Autos
from ....core.errors import refuse
from ....core.formulas import formula
from ....core.parameters import ASSUMED
from ....core.quantities import MM_PER_M, Mm, MPa, Nm
from ....core.rounding import round_down, round_up
from ....core.text import Message
from ..design import BellevilleDesign
from .diaphragm import LAND, Fulcrum
from .loads import edge_pressure, highest_slip

SPLINES = 8
SPLINE_SHARE = 0.75  # of the splines that bear
# As multiples of the hub's diameter: the splines' root and tip, their width and play, and the disc's boss.
ROOT, TIP, WIDTH, PLAY, BOSS = 1.02, 1.19, 0.16, 0.004, 1.4
_MEAN, _FLANK = (ROOT + TIP) / 2, (TIP - ROOT) / 2 - PLAY
USABLE_LINING = 0.6  # of its thickness
_LINING_RATIO, _NARROWEST_LINING = 0.65, 0.95  # Di/Do


@dataclass(frozen=True)
class Disc:
    """Its first lining lies on the flywheel's face, z = 0, where the hub starts too."""

    outer: float
    inner: float
    lining: float
    thickness: float
    spline: float
    clearance: float  # wherever parts move past each other
    hub: Connection
    slip: float  # N·m, the most at which the linings slip
    duty: BellevilleDesign  # that auto dimensions meet

    @property
    def mean(self) -> float:
        return (self.outer + self.inner) / 2

    @property
    def top(self) -> float:
        """Where the pressure plate lies on it."""
        return 2 * self.lining + self.thickness

    @property
    def boss(self) -> float:
        return BOSS * self.hub.diameter

    @property
    def boss_top(self) -> float:
        return self.lining + self.spline


@formula(
    f"p = 2·T / ({_MEAN:g}·Dh·{_FLANK:g}·Dh·ls·{SPLINES}·{SPLINE_SHARE:g})",
    f"Mean flank pressure; the share that bears is {ASSUMED}",
)
def flank_pressure(T: Nm, Dh: Mm, ls: Mm) -> MPa:
    """The pressure of the torque T on the splines of a hub of diameter Dh, over the length ls. The factors are
    their mean diameter, the height of a flank, their number and the share of them that bears.

    1 kN on each of six flanks of 8.1 × 10 mm, on a radius of 55.25 mm:

    >>> round(flank_pressure(T=331.5, Dh=100, ls=10), 2)
    12.35
    """
    return 2 * T * MM_PER_M / (_MEAN * Dh * _FLANK * Dh * ls * SPLINES * SPLINE_SHARE)


@formula("c = ceil(max(6·Do/100, 5)) / 10", f"A running clearance; {ASSUMED}")
def running_clearance(Do: Mm) -> Mm:
    """The gap between moving parts: 0.006 of the linings' diameter Do, at least 0.5 mm, in whole tenths of a mm.

    >>> running_clearance(Do=210)
    1.3
    """
    return round_up(max(0.006 * Do, 0.5), 0.1)


def settle_disc(design: BellevilleDesign, auto: Autos, fulcrum: Fulcrum, force: float, clamp: float) -> Disc:
    """`clamp` is the greatest force on it, and `force` the one that auto dimensions are sized for."""
    outer = auto("lining_outer_diameter", _auto_outer(design, force))
    clearance = auto.hidden("running_clearance", running_clearance(outer))
    given = design.lining_inner_diameter
    if given is not None and given > _NARROWEST_LINING * outer:
        most = round_down(_NARROWEST_LINING * outer, 0.1)
        advice = Message("Give at most {:≤mm.6}, or a larger lining_outer_diameter.").of(most)
        raise refuse("lining_inner_diameter", given, "mm", "it leaves no lining.", advice)
    lining = auto("lining_thickness", round_up(max(0.015 * outer, design.wear / 2 / USABLE_LINING, 1), 0.1))
    thickness = auto("disc_thickness", round_up(max(0.01 * outer, 1), 0.1))

    shortest = thickness + 1
    release = design.release_diameter or fulcrum.widest_release - 0.5
    inner = given or float(round(_LINING_RATIO * outer))
    # A hub that widens the linings' bore makes them slip later, and must then carry that too.
    while True:
        duty = design.sized_for(highest_slip(design, force, outer, inner))
        hub = settle_hub(
            duty,
            auto,
            "driven",
            room=((given or round_down(0.85 * outer)) - 2 * clearance) / BOSS,
            room_from="lining_inner_diameter" if given else "lining_outer_diameter",
            least_length=lining + max(shortest, design.spline_length or 0) + design.lift,
            preferred_room=release - 2 * (LAND * fulcrum.diameter + clearance),
        )
        clear = round_up(BOSS * hub.diameter + 2 * clearance + 1e-6)
        tried, inner = inner, auto("lining_inner_diameter", max(inner, clear))
        if inner == tried:
            break

    needed = flank_pressure.plain(sliding_load(duty, hub.allowable), hub.diameter, 1)
    longest = round_down(hub.length - lining - design.lift - 1e-6, 0.1)
    spline = max(min(round_up(max(needed, 0.2 * hub.diameter, shortest), 0.5), longest), shortest)
    spline = auto("spline_length", spline)
    if spline < shortest:
        advice = Message("Give at least {:≥mm}.").of(round_up(shortest, 0.1))
        raise refuse("spline_length", spline, "mm", "it leaves the disc no boss.", advice)
    slip = highest_slip(design, clamp, outer, inner)
    return Disc(outer, inner, lining, thickness, spline, clearance, hub, slip, duty)


def spline_limits(design: BellevilleDesign, disc: Disc) -> tuple[tuple[float, float], tuple[float, float]]:
    """The deviations of a spline's width and of its groove's.

    The balance counts on no more than the nominal play. Shafts that nothing centres count on no less, too.
    """
    play = PLAY * disc.hub.diameter
    if design.centred:
        share = round_down(0.2 * play, 0.005) or 0.2 * play
        return (0.0, share), (-share, 0.0)
    share = max(round_down(0.04 * play, 0.001), 0.005)
    return (-share, 0.0), (0.0, share)


def spline_play(design: BellevilleDesign, disc: Disc) -> tuple[float, float]:
    """Between the flanks: the least and the most that those limits leave."""
    play, (own, mate) = PLAY * disc.hub.diameter, spline_limits(design, disc)
    return play + mate[0] - own[1], play + mate[1] - own[0]


def sliding_load(duty: BellevilleDesign, allowable: float) -> float:
    """The torque over the pressure that is allowed with it, N·m/MPa, in the case that asks most of the splines
    and the lugs. `allowable` is their steel's."""
    running = duty.running_crest / duty.allowable_sliding_pressure
    return max(running, duty.sizing_torque / allowable) if duty.case_torques else running


def _auto_outer(design: BellevilleDesign, force: float) -> float:
    spring, inner = design.outer_diameter, design.lining_inner_diameter
    area = force / design.allowable_lining_pressure
    if inner is None:
        # With a little over, for the rounding of the inner diameter.
        bearing = math.sqrt(edge_pressure(area, 1, _LINING_RATIO)) + 0.7
    else:
        bearing = inner + edge_pressure(area, inner + 1, inner)
    return round_up(max(1.05 * spring, min(bearing, 4 * spring), (inner or 0) / 0.85, 40))
