"""The spring behind each ball: the shortest that is sound, unless the user gives it."""

import bisect
import itertools
import math
from collections.abc import Iterator
from typing import NamedTuple

from ....core.design import Autos
from ....core.errors import refuse
from ....core.formulas import formula
from ....core.quantities import PERCENT, Mm, MPa, Newton, NPerMm, Ratio
from ....core.rounding import round_down, round_toward, round_up
from ....core.text import Message
from ....elements import helical_spring as helical
from ....elements.helical_spring import EN, WIRE_DIAMETERS, WIRES, Wire
from ....elements.rotation import centrifugal_force
from ..design import BallDesign
from .rim import Rim, require_within

STEEL = 7.85e-6  # kg/mm³
SEATING = 0.7  # flat on the bore's floor, and free to pivot on the ball
PLAY = 0.03  # of the bore's diameter, round a spring pressed solid
MOST_RISE = 0.6  # of an auto spring's force over its stroke: a stiffer one is hard to set
TIGHTEST_INDEX = 2.5  # below it no coil can be wound
THICKEST_WIRE = 0.3  # ball diameters
SHORTEST = 2.2  # wire diameters: the two closed ends
DEEPEST = 0.05  # of the rim's radius is left under a bore
LEAST_STRENGTH = 600.0  # MPa: Goodman's line must end beyond Zimmerli's point
LEAST_FORCE = 1e-6  # N: a spring too short to touch its ball still gives finite results


@formula("P = R·max(L0 − L, 0)", EN)
def spring_force(R: NPerMm, L0: Mm, L: Mm) -> Newton:
    """The force of a spring of rate R and free length L0, pressed to the length L.

    >>> spring_force(R=40, L0=26, L=21)
    200.0
    """
    return R * max(L0 - L, 0.0)


@formula("m = max((L0 − 2·dw)/na, dw)", EN)
def free_pitch(L0: Mm, dw: Mm, na: Ratio) -> Mm:
    """The pitch of na active coils of wire dw, in a spring of free length L0 with two closed coils.

    >>> free_pitch(L0=24, dw=2, na=5)
    4.0
    """
    return max(L0 - helical.DEAD_COILS * dw, na * dw) / na


@formula("[τ] = c·Rm / Ss", f"{EN}, in place of Komar's (7) and (8). Rm = A/dw^m is Shigley's, second-hand")
def wire_allowable(c: Ratio, Rm: MPa, Ss: Ratio) -> MPa:
    """The share c of the wire's tensile strength Rm, over the springs' safety factor Ss.

    >>> wire_allowable(c=0.5, Rm=2000, Ss=1.25)
    800.0
    """
    return c * Rm / Ss


@formula("Fm = (1 + δP)·max(P + R·(s − x)/2, 0) + Fs", "The strongest spring, at speed")
def mean_force(P: Newton, R: NPerMm, s: Mm, x: Mm, δP: Ratio, Fs: Newton) -> Newton:
    """The mean force in a spring of seated force P, rate R and tolerance δP, whose ball goes in by s and out by
    x each revolution. Fs is the pull of the spring's own mass.

    >>> mean_force(P=100, R=10, s=3, x=1, δP=0.5, Fs=5)
    170.0
    """
    return (1 + δP) * max(P + R * (s - x) / 2, 0.0) + Fs


@formula("Fa = (1 + δP)·R·(s + x)/2", "The strongest spring")
def force_amplitude(R: NPerMm, s: Mm, x: Mm, δP: Ratio) -> Newton:
    """The amplitude of the force in a spring of rate R and tolerance δP, whose ball goes in by s and out by x.

    >>> force_amplitude(R=10, s=3, x=1, δP=0.5)
    30.0
    """
    return (1 + δP) * R * (s + x) / 2


class Coil(NamedTuple):
    wire: float
    diameter: float  # mean
    coils: float  # active
    material: Wire

    @property
    def rate(self) -> float:
        return helical.rate.plain(self.wire, self.diameter, self.coils, self.material.shear_modulus)

    @property
    def turn_mass(self) -> float:
        return math.pi**2 / 4 * self.wire**2 * self.diameter * STEEL

    @property
    def scatter(self) -> float:
        """Of its force, N. Beyond the standard's indices its polynomial turns, so the nearest one stands in."""
        index = min(self.diameter / self.wire, helical.MOST_INDEX)
        return helical.force_scatter(self.wire, self.diameter, index, self.coils)

    def allowable(self, design: BallDesign, share: float = 1.0) -> float:
        strength = self.material.tensile_strength(self.wire)
        return wire_allowable(share, strength, design.stated("spring_safety_factor"))

    def gaps(self, design: BallDesign) -> float:
        return helical.least_gaps.plain(self.wire, self.diameter, self.coils) * design.gap_factor

    def buckles_at(self, shortening: float) -> float:
        """The slenderness at which it buckles, for a `shortening` that is a share of the free length."""
        moduli = self.material.shear_modulus, self.material.elastic_modulus
        return helical.buckling_slenderness(shortening, SEATING, *moduli)

    def growth(self, free_length: float) -> float:
        pitch = free_pitch(free_length, self.wire, self.coils)
        return helical.diameter_growth(self.wire, self.diameter, pitch)

    def seat(self, rim: Rim) -> float:
        """The radius of the spring's outer end: the ball rests on the inner edge of the ground face."""
        return rim.groove.centre - math.sqrt(rim.groove.ball**2 - (self.diameter - self.wire) ** 2 / 4)

    def unground_seat(self, rim: Rim) -> float:
        """`seat` for round wire, as it is drawn, in which the ball nests deeper."""
        touch = rim.groove.ball + self.wire / 2
        return rim.groove.centre - math.sqrt(touch**2 - self.diameter**2 / 4) + self.wire / 2

    def shortest(self, rim: Rim) -> float:
        """The least length, with the ball seated, that leaves the gaps when it is pushed in."""
        return helical.solid_length.plain(self.wire, self.coils) + self.gaps(rim.design) + rim.stroke


class Spring(NamedTuple):
    coil: Coil
    free_length: float
    floor: float  # the radius at which it stands
    length: float  # with the ball seated
    rate: float
    force: float  # with the ball seated
    pull: float  # what its own spinning mass adds to the force at its outer end


def settle_spring(rim: Rim, auto: Autos, force: float, best: Coil) -> Spring:
    """`force` is wanted with the ball seated. A given free length overrules it, unless the torque is given too."""
    design, step = rim.design, rim.steps.fine
    wire, diameter = auto("spring_wire_diameter", best.wire), auto("spring_diameter", best.diameter)
    coils, material = auto("spring_coils", best.coils), WIRES[auto("spring_material", best.material.name)]
    coil = Coil(wire, diameter, coils, material)
    rate = helical.rate(wire, diameter, coils, material.shear_modulus)
    above, length = rim.radius - coil.seat(rim), coil.shortest(rim)
    if design.spring_free_length and design.release_torque:
        length = design.spring_free_length - force / rate
        step /= 5
    least, most = above + SHORTEST * coil.wire, (1 - DEEPEST) * rim.radius
    depth = auto("ball_bore_depth", min(round_up(max(above + length, least), step), most))
    reason = "it must hold the spring, and stop short of the axis."
    require_within(design, "ball_bore_depth", least, most, reason)
    length, floor = depth - above, rim.radius - depth
    free = auto("spring_free_length", round_up(length + force / rate, rim.steps.of(0.01)))
    # Half of the spring's mass bears on the ball, as if from two thirds of the way out.
    mass = coil.turn_mass * (coil.coils + helical.DEAD_COILS)
    pull = centrifugal_force(mass / 2, floor + 2 * length / 3, design.speed)
    return Spring(coil, free, floor, length, rate, max(spring_force(rate, free, length), LEAST_FORCE), pull)


def best_coil(rim: Rim, force: float, pressed: float = 0.0) -> Coil:
    """The shortest sound spring, or one that fills a given bore. Where there is none, the strongest.

    It is soft enough that `force` shortens it by `pressed`.
    """
    design = rim.design
    floor = max(rim.floor_for(design.least_wall), DEEPEST * rim.radius)
    if design.drive_bore:
        floor = max(floor, design.least_hub_diameter("drive", design.drive_bore) / 2)
    if design.ball_bore_depth:
        floor = rim.radius - design.ball_bore_depth
    turns = _turns(rim)
    best, strongest = None, next(turns)
    if design.spring_coils and design.spring_wire_diameter:
        return strongest._replace(coils=design.spring_coils)
    for turn in itertools.chain([strongest], turns):
        coils = max(_coils_needed(rim, turn, force), math.ceil(2 * turn.rate * pressed / force) / 2)
        if coils == math.inf:
            break  # a thinner wire is weaker still
        filling = _coils_fitting(rim, turn, floor + 1e-9, 0.1) if design.ball_bore_depth else 0.0
        coil = turn._replace(coils=design.spring_coils or max(filling or coils, helical.LEAST_COILS))
        bottom = coil.seat(rim) - coil.shortest(rim)
        if coils <= coil.coils <= 60 and bottom > floor and _stable(rim, coil, force):
            if design.ball_bore_depth:
                return coil
            best, floor = coil, bottom
    if best:
        return best
    if design.ball_bore_depth:
        coils = min(_coils_fitting(rim, strongest, floor, 0.1), 60)
    else:
        coils = _coils_fitting(rim, strongest, max(floor, 0.45 * rim.radius), 0.5)
        coils = min(coils, _coils_needed(rim, strongest, force), 12)
    return strongest._replace(coils=design.spring_coils or max(coils, helical.LEAST_COILS))


def _coils_fitting(rim: Rim, turn: Coil, floor: float, step: float) -> float:
    room = turn.seat(rim) - floor - rim.stroke - helical.DEAD_COILS * turn.wire
    return round_down(room / (turn.wire + turn.gaps(rim.design)), step)


def _turns(rim: Rim) -> Iterator[Coil]:
    """One active coil of each wire that could serve, the thickest first."""
    design, ball = rim.design, rim.design.ball_diameter
    given, outside = design.spring_diameter, (1 - PLAY - 0.01) * rim.bore
    require_within(design, "spring_diameter", 0.4, ball, "the ball would fall into the spring.")
    material = WIRES[design.spring_material] if design.spring_material else None
    if wire := design.spring_wire_diameter:
        thinnest = given / helical.MOST_INDEX if given else 0.1
        thickest = given / TIGHTEST_INDEX if given else outside / (TIGHTEST_INDEX + 1.2)
        thickest = min(thickest, THICKEST_WIRE * ball)
        require_within(design, "spring_wire_diameter", thinnest, thickest, "no such spring can be wound.")
        wires = [wire]
    else:
        thickest = min(given / helical.LEAST_INDEX if given else outside / 5, THICKEST_WIRE * ball)
        first = bisect.bisect_left(WIRE_DIAMETERS, (given or outside) / helical.MOST_INDEX)
        last = bisect.bisect_right(WIRE_DIAMETERS, thickest + 1e-9)
        wires = list(reversed(WIRE_DIAMETERS[first:last]))
    # The continuous optimum keeps within the wire's sizes by a bound of its own.
    made = [size for size in wires if not (material and rim.steps.fine) or material.made_in(size)]
    if material and not made:
        sizes = material.thinnest, material.thickest, round_toward(wires[0], -1)
        reason = Message("it is made from {:≥[mm]} to {:≤mm}, not in {:mm}.").of(*sizes)
        advice = f"Give {helical.strongest_wire(wires[0]).name}, or auto."
        raise refuse("spring_material", material.name, "", reason, advice)
    for size in made:
        # A thin wire is wound at a steep pitch, so its coils grow more when pressed.
        widest = min(outside - size, (1 - PLAY - 0.03) * rim.bore - size / 2, ball, helical.MOST_INDEX * size)
        rounded = round_down(widest, rim.steps.fine if ball >= 6 else rim.steps.fine / 5)
        diameter = given or max(rounded, min(widest, helical.LEAST_INDEX * size))
        yield Coil(size, diameter, 1.0, material or helical.strongest_wire(size))


def _coils_needed(rim: Rim, turn: Coil, force: float) -> float:
    """The fewest half coils that keep the stresses and the rise within their limits, or infinity."""
    design, stiffness = rim.design, turn.rate
    per_newton = helical.shear_stress.plain(1, turn.wire, turn.diameter)
    strength = wire_allowable.plain(1, turn.material.tensile_strength(turn.wire), design.spring_safety_factor)
    limit, strongest = strength / per_newton, 1 + rim.tolerance
    rise = stiffness * (rim.stroke + rim.steps.fine)
    pull = centrifugal_force.plain(turn.turn_mass / 2, turn.seat(rim), design.speed)
    coils = max(
        _fewest(strongest * rise, pull, 0.99 * helical.WORKING_SHARE * limit - strongest * force),
        _fewest(rise, 0.0, 0.995 * helical.SOLID_SHARE * limit - force - stiffness * turn.gaps(design)),
        stiffness * rim.stroke / (MOST_RISE * force),
    )
    if design.cycling and coils < math.inf:
        # The fatigue use is linear in the force and in the rate.
        wire = helical.stress_correction.plain(turn.diameter / turn.wire), max(strength, LEAST_STRENGTH)
        mean = per_newton * mean_force.plain(force, stiffness, *rim.cycle, rim.tolerance, 0)
        amplitude = per_newton * force_amplitude.plain(stiffness, *rim.cycle, rim.tolerance)
        resting = helical.fatigue_use.plain(per_newton * strongest * force, 0, *wire) / PERCENT
        working = helical.fatigue_use.plain(mean, amplitude, *wire) / PERCENT - resting
        coils = max(coils, _fewest(working, resting * pull / (strongest * force), 0.99 - resting))
    return max(math.ceil(2 * coils) / 2, helical.LEAST_COILS) if coils < math.inf else coils


def _fewest(rise: float, pull: float, spare: float) -> float:
    """The least n with rise/n + pull·(n + 2) ≤ spare: each coil softens a spring, but adds spinning mass.

    >>> _fewest(rise=12, pull=1, spare=9)
    3.0
    """
    spare -= helical.DEAD_COILS * pull
    square = spare**2 - 4 * pull * rise
    return 2 * rise / (spare + math.sqrt(square)) if min(spare, square) > 0 else math.inf


def _stable(rim: Rim, coil: Coil, force: float) -> bool:
    """Whether the spring neither buckles nor grows to bind in its bore."""
    preload = force / coil.rate
    free = coil.shortest(rim) + preload + rim.steps.fine
    straight = free / coil.diameter <= 0.995 * coil.buckles_at((preload + rim.stroke) / free)
    return straight and coil.diameter + coil.wire + coil.growth(free) <= (1 - PLAY) * rim.bore
