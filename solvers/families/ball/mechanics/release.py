"""The torque at which the clutch lets go: its band, its shift with speed, and its course with twist."""

import math
from typing import NamedTuple

import numpy as np

from ....core.formulas import Numerical, formula
from ....core.quantities import MM_PER_M, PERCENT, Deg, Mm, Newton, Nm, NPerMm, Percent, Ratio, Rpm
from ....elements.rotation import centrifugal_force
from ..design import BallDesign
from .groove import Array, Path, climbed
from .relations import LEAST_FACTOR, release_factor, release_torque
from .rim import Rim
from .springs import STEEL, Spring

MOST_TWIST = 0.3  # radians
_TOP = (
    "as the balls ride out at the top of the band: with springs of force P and rate R at the top of their "
    "tolerance δP, the speed n, the contact angle α, and the friction ρ on the flank and f in the bore."
)
_INPUTS = {"P": Newton, "R": NPerMm, "δP": Ratio, "n": Rpm, "α": Deg, "ρ": Deg, "f": Ratio}
_BALANCE = "Equilibrium of a ball, at stations along its way out"
_most_torque = Numerical(f"The greatest torque {_TOP}", _BALANCE, Nm, **_INPUTS)
_most_on_bore = Numerical(f"The greatest force of a ball on its bore {_TOP}", _BALANCE, Newton, **_INPUTS)
_most_on_flank = Numerical(f"The greatest force of a ball on its flank {_TOP}", _BALANCE, Newton, **_INPUTS)


class Release(NamedTuple):
    """Torques in N·m. The forces, in N, are on one ball and the greatest at the top of the band."""

    nominal: float
    low: float
    high: float
    speed_shift: float  # in per cent of `nominal`
    circumferential: float
    normal: float


@formula("P = (1 − δP)·max(P0 − R·max(rc·(1/cos(ψ) − 1)/2 − (rc − r), 0), 0)", "The weakest spring")
def weakest_force(P0: Newton, δP: Ratio, R: NPerMm, rc: Mm, r: Mm, ψ: Deg) -> Newton:
    """The least force of a spring of seated force P0, tolerance δP and rate R. Tilted by ψ, the balls stand
    further out on average than their seat at the radius rc. Climbing to r, where all bear, wins some of that back.

    >>> round(weakest_force(P0=200, δP=0.05, R=10, rc=40, r=30, ψ=60), 6)
    95.0
    """
    return (1 - δP) * max(P0 - R * max(rc * (1 / math.cos(math.radians(ψ)) - 1) / 2 - (rc - r), 0.0), 0.0)


@formula("ΔT = (Fb + Fs) / P", "Equilibrium")
def centrifugal_share(Fb: Newton, Fs: Newton, P: Newton) -> Percent:
    """How much the centrifugal pull Fb of a ball, and Fs of half its spring, add to the spring's force P.

    >>> centrifugal_share(Fb=8, Fs=2, P=200)
    5.0
    """
    return PERCENT * (Fb + Fs) / P


@formula("T = Th − 2·rc·ks·Δr", "Equilibrium, with the balls' forces varying as a cosine round the hub")
def centred_torque(Th: Nm, rc: Mm, ks: NPerMm, Δr: Mm) -> Nm:
    """The torque up to which balls on the radius rc keep the hub centred, while supports of stiffness ks take up
    the offset Δr. With no side force they would hold Th.

    >>> centred_torque(Th=100, rc=50, ks=5000, Δr=0.01)
    95.0
    """
    return Th - 2 * rc * ks * Δr / MM_PER_M


def friction(design: BallDesign, side: int = 0) -> tuple[float, float]:
    """The flank's angle of friction in degrees, and the bore's coefficient: nominal, or at the low (−1) or high
    (+1) end of their range. A ball that slides along its groove has no friction left to hold it in its groove.
    """
    scale = 0.0 if side < 0 and design.sliding else 1 + side * design.friction_spread
    return scale * design.friction_angle, scale * design.bore_friction


def finite_factor(design: BallDesign, side: int = 0, twist: float = 0.0) -> float:
    """The release factor, kept above what counts as locked so that every torque is finite."""
    angle = design.contact_angle + math.degrees(twist)
    return max(release_factor(angle, *friction(design, side)), LEAST_FACTOR)


def locks(design: BallDesign) -> bool:
    return release_factor.plain(design.contact_angle, *friction(design, +1)) < LEAST_FACTOR


def nominal_torque(rim: Rim, force: float) -> float:
    """The torque at which the balls lift against springs of this force."""
    return release_torque(rim.design.balls, force, rim.groove.centre, finite_factor(rim.design))


def lowest_torque(rim: Rim, force: float, rate: float = 0.0) -> float:
    """The torque at the low end of the band. Misaligned, the halves twist until every ball bears on its flank."""
    design, centre = rim.design, rim.groove.centre
    twist = min(rim.sway / centre, MOST_TWIST)
    radius = climbed(centre, rim.groove.angle, twist)
    weakest = weakest_force(force, rim.tolerance, rate, centre, radius, rim.pose.tilt)
    return release_torque(design.balls, weakest, radius, finite_factor(design, -1, twist))


def bottom_of_band(rim: Rim, spring: Spring) -> float:
    """Where the shafts bend by all of a pure offset before a ball moves, friction still helps to hold."""
    design, centre = rim.design, rim.groove.centre
    sliding = lowest_torque(rim, spring.force, spring.rate)
    pure_offset = design.sliding and not (design.angular_misalignment or design.axial_displacement)
    if not (pure_offset and design.support_stiffness) or design.balls < 3:  # two balls centre one way only
        return sliding
    weakest = weakest_force(spring.force, rim.tolerance, spring.rate, centre, centre, 0.0)
    factor = finite_factor(design.variant(radial_misalignment=0.0), -1)
    still = release_torque(design.balls, weakest, centre, factor)
    centred = centred_torque(still, centre, design.stated("support_stiffness"), design.radial_misalignment)
    # Only loaded balls centre the hub, and they must have done so before sliding ones would let go.
    return max(centred, sliding) if still - centred <= sliding else sliding


def ball_pull(design: BallDesign, radius: float) -> float:
    """The centrifugal force of a ball whose centre is on this radius."""
    return centrifugal_force(math.pi / 6 * design.ball_diameter**3 * STEEL, radius, design.speed)


def ride_out(rim: Rim, spring: Spring, side: int, path: Path) -> tuple[Array, Array, Array]:
    """The clutch's torque, and one ball's circumferential and normal force, at each station of `path`.

    It is for the nominal clutch at rest, or for an end of its band. The top has the strongest springs, full
    speed, and every ball as deep in its bore as an offset puts any.
    """
    design, deepest = rim.design, rim.groove.centre + (rim.pose.eccentricity if side > 0 else 0.0)
    push = (spring.force + spring.rate * (deepest - path.radius)) * (1 + side * rim.tolerance)
    if side > 0:
        push += ball_pull(design, 1.0) * path.radius + spring.pull
    on_flank, in_bore = friction(design, 0 if side > 0 and locks(design) else side)
    lean = path.angle - math.radians(on_flank)
    cos = np.cos(lean)
    resultant = push / np.maximum(np.sin(lean) - in_bore * cos, float(LEAST_FACTOR) * cos)
    force, normal = resultant * cos, resultant * math.cos(math.radians(on_flank))
    return force * path.radius * (design.balls / MM_PER_M), force, normal


def release(rim: Rim, spring: Spring) -> Release:
    design = rim.design
    torque, on_bore, on_flank = (float(each.max()) for each in ride_out(rim, spring, +1, rim.groove.way_out))
    ρ, f = friction(design, 0 if locks(design) else +1)
    given = spring.force, spring.rate, rim.tolerance, design.speed, design.contact_angle, ρ, f
    inputs = dict(zip(_INPUTS, given, strict=True))
    return Release(
        nominal_torque(rim, spring.force),
        bottom_of_band(rim, spring),
        _most_torque(torque, **inputs),
        centrifugal_share(ball_pull(design, rim.groove.centre), spring.pull, spring.force),
        _most_on_bore(on_bore, **inputs),
        _most_on_flank(on_flank, **inputs),
    )
