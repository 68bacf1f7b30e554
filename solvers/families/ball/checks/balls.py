"""How hard the balls press on their flanks and their bores, and what is asked of their springs."""

import math

from ....core.checks import Mark, Outcome, at_least, at_most, check
from ....core.formulas import constant, formula
from ....core.parameters import ASSUMED
from ....core.quantities import PERCENT, Mm, MPa, Newton, Percent, Ratio
from ....elements import helical_spring as helical
from ....elements.helical_spring import EN
from ..coupling import Coupling
from ..mechanics.preload import bought_tolerance
from ..mechanics.relations import nominal_stress
from ..mechanics.springs import LEAST_STRENGTH, PLAY, force_amplitude, mean_force, spring_force

_ENDURANCE = constant(PERCENT, Percent, "Goodman's line")
_LESS_LOAD = "+hub_diameter +ball_diameter +balls -release_torque"
_SOFTER = f"{_LESS_LOAD} +spring_coils"
_GAP_FIXES = "+ball_bore_depth -spring_coils +hub_diameter -groove_depth"
_LARGER = "+ball_diameter +hub_diameter"


@formula("[p] = 1.6·Re", "Hertz: the metal under a ball first yields at this pressure")
def first_yield(Re: MPa) -> MPa:
    """The contact pressure that is allowed on a hub of yield strength Re, which cannot be hardened.

    >>> first_yield(400)
    640.0
    """
    return 1.6 * Re


@formula("F = (1 + δP)·P + Fs", "The strongest spring, at speed")
def strongest_force(P: Newton, δP: Ratio, Fs: Newton) -> Newton:
    """The most force in a spring of nominal force P and tolerance δP, with the pull Fs of half its own mass.

    >>> strongest_force(P=200, δP=0.25, Fs=5)
    255.0
    """
    return (1 + δP) * P + Fs


@formula("κ = L − s − Lc", "Geometry")
def left_to_solid(L: Mm, s: Mm, Lc: Mm) -> Mm:
    """How far a spring of seated length L is from its solid length Lc, with its ball pushed in by the stroke s.

    >>> left_to_solid(L=20, s=2.5, Lc=15)
    2.5
    """
    return L - s - Lc


@formula("[κ] = c·Sa", EN)
def gaps_needed(c: Ratio, Sa: Mm) -> Mm:
    """The least gaps Sa between the coils, times c: 1.5 where misalignment works the spring, and else 1.

    >>> round(gaps_needed(c=1.5, Sa=2), 6)
    3.0
    """
    return c * Sa - 1e-9  # an auto bore leaves just these gaps, and rounding must not fail it


@formula("w = Ds / dw", EN)
def coil_index(Ds: Mm, dw: Mm) -> Ratio:
    """The coils' mean diameter Ds over the wire's diameter dw.

    >>> coil_index(Ds=18, dw=3)
    6.0
    """
    return Ds / dw


@formula("λ = L0 / Ds", EN)
def slenderness(L0: Mm, Ds: Mm) -> Ratio:
    """The spring's free length L0 over the coils' mean diameter Ds.

    >>> slenderness(L0=45, Ds=18)
    2.5
    """
    return L0 / Ds


@formula("κ = db − (Ds + dw + ΔDe)", EN)
def play_in_bore(db: Mm, Ds: Mm, dw: Mm, ΔDe: Mm) -> Mm:
    """The play in a bore of diameter db, of coils of mean diameter Ds and wire dw that have grown by ΔDe.

    >>> play_in_bore(db=12, Ds=9, dw=2, ΔDe=0.25)
    0.75
    """
    return db - Ds - dw - ΔDe


@formula(f"[κ] = {PLAY}·db", f"The play is {ASSUMED}")
def least_play(db: Mm) -> Mm:
    """The play that a spring needs in a bore of diameter db.

    >>> least_play(100)
    3.0
    """
    return PLAY * db


def _flanks(c: Coupling) -> tuple[Mark, Mark]:
    return c.every("ball", (*c.rim.groove.contact, 0.0)), c.every("flank")


@check("Nominal flank stress", "σk", MPa, fix_by=_LARGER, strength=True)
def nominal_pressure(c: Coupling) -> Outcome:
    """Komar's nominal stress on the flanks must stay within its limit, at the torque that the springs give."""
    stress = nominal_stress(c.layout.release.nominal, c.rim.groove.ball, c.design.hub_diameter)
    problem = "Komar's nominal stress on the flanks is {value}, and {limit} is allowed."
    return at_most(stress, c.design.stated("allowable_nominal_pressure"), problem, *_flanks(c))


@check("Ball on flank", "p flank", MPa, fix_by=f"{_LARGER} +balls -release_torque", strength=True)
def flank_pressure(c: Coupling) -> Outcome:
    """At the highest release torque, a ball must not dent the flank of its groove. The pressure is Hertz's
    for a ball of radius r on a plane, (6·F·E² / (π³·r²))^(1/3)."""
    problem = "The balls press on the groove flanks with {value}, and {limit} is allowed."
    return at_most(c.on_flank.pressure, c.design.stated("allowable_flank_pressure"), problem, *_flanks(c))


@check("Ball on bore", "p bore", MPa, fix_by=f"{_LARGER} +balls -ball_play", strength=True)
def bore_pressure(c: Coupling) -> Outcome:
    """At the highest release torque, a ball must not dent its radial bore. The pressure is Hertz's for a ball
    in a hollow cylinder."""
    limit: float = c.design.stated("allowable_bore_pressure")
    if not c.design.hardenable:
        limit = min(limit, first_yield(c.auto.stated("yield_strength")))
    problem = "The balls press on their bores with {value}, and {limit} is allowed."
    return at_most(c.on_bore.pressure, limit, problem, c.every("bore"), c.every("ball"))


@check("Spring stress", "τ spring", MPa, fix_by=f"{_SOFTER} +spring_wire_diameter", strength=True)
def spring_stress(c: Coupling) -> Outcome:
    """The strongest spring must not yield with its ball pushed fully in, at speed."""
    spring, coil = c.spring, c.spring.coil
    nominal = spring_force(spring.rate, spring.free_length, L=spring.length - c.rim.stroke)
    force = strongest_force(nominal, c.rim.tolerance, spring.pull)
    stress = helical.shear_stress(force, coil.wire, coil.diameter)
    problem = "With the balls pushed in, the springs are stressed to {value}, and {limit} is allowed."
    return at_most(stress, coil.allowable(c.design, helical.WORKING_SHARE), problem, c.every("spring"))


@check("Spring stress when solid", "τ solid", MPa, fix_by=f"{_SOFTER} -spring_free_length", strength=True)
def spring_solid_stress(c: Coupling) -> Outcome:
    """A spring must keep its length after it has been pressed solid."""
    spring, coil = c.spring, c.spring.coil
    force = spring_force(spring.rate, spring.free_length, helical.solid_length(coil.wire, coil.coils))
    limit = coil.allowable(c.design, helical.SOLID_SHARE)
    problem = "Pressed solid, the springs reach {value} and lose length: {limit} is allowed."
    return at_most(helical.shear_stress(force, coil.wire, coil.diameter), limit, problem, c.every("spring"))


@check("Spring clear of solid", "L − Lc", Mm, fix_by=_GAP_FIXES)
def spring_gaps(c: Coupling) -> Outcome:
    """With its ball pushed fully in, a spring must still have gaps between its coils."""
    coil = c.spring.coil
    solid = helical.solid_length(coil.wire, coil.coils)
    limit = gaps_needed(c.design.gap_factor, helical.least_gaps(coil.wire, coil.diameter, coil.coils))
    problem = "With the balls pushed in, the springs are only {value} from solid, and {limit} is needed."
    if (left := left_to_solid(c.spring.length, c.rim.stroke, solid)) < 0:
        problem = "The springs go solid {depth} before the balls clear the lands, so the clutch jams."
    return at_least(left, limit, problem, c.every("spring"))


@check("Spring tolerance can be bought", "δP", Ratio, fix_by="spring_tolerance spring_grade")
def spring_supply(c: Coupling) -> Outcome | None:
    """The spring tolerance that you count on should be no tighter than the springs' grade gives. This warns.
    It fails where a spring is compressed so little that its tolerance is most of its force."""
    if c.design.spring_grade not in helical.GRADES:
        return None
    bought = bought_tolerance(c.spring, c.design.spring_grade)
    if math.isclose(c.rim.tolerance, bought):  # the grade's own
        return None
    lost = bought > c.design.parameter("spring_tolerance").high
    problem = "The springs' force is taken to vary by {value}, and springs of this grade vary by {limit}."
    counted = c.auto.stated("spring_tolerance")
    return at_least(counted, bought, problem, c.every("spring"), severity="fail" if lost else "warn")


@check("Spring index", "Ds/dw", Ratio, fix_by="-spring_wire_diameter +spring_diameter")
def spring_index(c: Coupling) -> Outcome:
    """The spring index, which is the mean coil diameter over the wire diameter, must not be below the range
    that the standard covers."""
    index = coil_index(c.spring.coil.diameter, c.spring.coil.wire)
    problem = "The springs' index is {value}: coils tighter than {limit} are outside the standard."
    return at_least(index, helical.LEAST_INDEX, problem, c.every("spring"))


@check("Spring buckling", "L0/Ds", Ratio, fix_by=f"-spring_coils {_LARGER} +spring_diameter")
def spring_buckling(c: Coupling) -> Outcome:
    """A spring must stay straight with its ball pushed in. A buckled one rubs in its bore, which makes the
    release torque less certain."""
    free, coil = c.spring.free_length, c.spring.coil
    limit = coil.buckles_at(max(free - (c.spring.length - c.rim.stroke), 0.0) / free)
    problem = "The springs buckle: they are {value} diameters long, and {limit} is stable."
    return at_most(slenderness(free, coil.diameter), limit, problem, c.every("spring"))


@check("Spring free in its bore", "κ spring", Mm, fix_by="-spring_diameter +ball_play +hub_diameter")
def spring_fit(c: Coupling) -> Outcome:
    """A spring grows wider as it is pressed, and must have play in its bore even when solid."""
    coil = c.spring.coil
    problem = "The springs have only {value} of play in their bores, and {limit} is needed."
    if (play := play_in_bore(c.rim.bore, coil.diameter, coil.wire, coil.growth(c.spring.free_length))) < 0:
        problem = "Interference: pressed, the springs are {depth} wider than their bores."
    return at_least(play, least_play(c.rim.bore), problem, c.every("spring"))


@check("Spring fatigue", "fatigue", Percent, fix_by=f"-radial_misalignment +spring_coils {_LESS_LOAD}")
def spring_fatigue(c: Coupling) -> Outcome | None:
    """Misalignment works the springs once a revolution, and the strongest must endure that at speed."""
    if not c.design.cycling:
        return None
    spring, coil, cycle = c.spring, c.spring.coil, (c.spring.rate, *c.rim.cycle, c.rim.tolerance)
    mean = helical.shear_stress(mean_force(spring.force, *cycle, spring.pull), coil.wire, coil.diameter)
    amplitude = helical.shear_stress(force_amplitude(*cycle), coil.wire, coil.diameter)
    correction = helical.stress_correction(coil_index(coil.diameter, coil.wire))
    use = helical.fatigue_use(mean, amplitude, correction, max(coil.allowable(c.design), LEAST_STRENGTH))
    problem = "Misalignment works the springs to {value} of their endurance."
    return at_most(use, _ENDURANCE, problem, c.every("spring"))
