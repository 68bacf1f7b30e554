"""What the clutch's linings must hold and bear."""

import math

from ....core.checks import Outcome, at_least, at_most, check, mark
from ....core.formulas import formula
from ....core.parameters import ASSUMED
from ....core.quantities import MM_PER_M, S_PER_MIN, Mm, MPa, MPerS, Nm, Rpm
from ..coupling import Coupling
from ..mechanics.disc import USABLE_LINING
from ..mechanics.loads import FACES, edge_pressure, torque_to_hold

_FACES, _LININGS = mark("lining_face", FACES), mark("lining", FACES)
_SLIP_FIXES = "+thickness +lining_outer_diameter deflection -wear +friction_coefficient -deflection_tolerance"
_PRESSURE_FIXES = "+lining_outer_diameter -lining_inner_diameter -thickness"


@check("Torque held, new to worn", "T slip", Nm, fix_by=_SLIP_FIXES, strength=True)
def torque_capacity(c: Coupling) -> Outcome:
    """The linings must hold the highest running torque at every stage of their wear, with the spring's force
    and its installed deflection at the worst ends of their tolerances."""
    needed = torque_to_hold(c.design.stated("slip_safety_factor"), c.design.running_crest)
    problem = "At the weakest point of their life the linings slip at {value}, and {limit} must be held."
    return at_least(c.capacity, needed, problem, _FACES)


@check("Lining pressure", "p lining", MPa, fix_by=_PRESSURE_FIXES, strength=True)
def lining_pressure(c: Coupling) -> Outcome:
    """The linings must bear the spring's greatest force over the wear range."""
    pressure = edge_pressure(c.layout.forces.clamp, c.layout.disc.outer, c.layout.disc.inner)
    problem = "The linings are pressed with {value} at their inner edge, and {limit} is allowed."
    return at_most(pressure, c.design.stated("allowable_lining_pressure"), problem, _FACES)


@formula("w = Δ/2", "Both linings wear alike")
def wear_of_each(Δ: Mm) -> Mm:
    """The wear of each lining, where both together wear by Δ.

    >>> wear_of_each(Δ=1.5)
    0.75
    """
    return Δ / 2


@formula(f"[w] = {USABLE_LINING:g}·tl", f"Bonded linings; {ASSUMED}")
def usable_lining(tl: Mm) -> Mm:
    """What may wear away of a lining whose thickness is tl when new.

    >>> usable_lining(tl=5)
    3.0
    """
    return USABLE_LINING * tl


@check("Lining thickness for wear", "Δ/2", Mm, fix_by="+lining_thickness -wear")
def lining_wear(c: Coupling) -> Outcome:
    """Each lining must be thick enough for its half of the allowed wear."""
    problem = "Each lining is to wear by {value}, and only {limit} of it can be used."
    return at_most(wear_of_each(c.design.wear), usable_lining(c.layout.disc.lining), problem, _LININGS)


@formula("v = π·Do·n", "Circular motion")
def rim_speed(Do: Mm, n: Rpm) -> MPerS:
    """The speed of a rim of diameter Do that turns at n.

    >>> round(rim_speed(Do=1000, n=60), 3)
    3.142
    """
    return math.pi * Do * n / (MM_PER_M * S_PER_MIN)


@check("Lining speed", "v", MPerS, fix_by="+lining_kind -speed -lining_outer_diameter")
def lining_speed(c: Coupling) -> Outcome:
    """The linings' rim must not run so fast that they could burst."""
    speed = rim_speed(c.layout.disc.outer, c.design.speed)
    problem = "The linings' rim runs at {value}, and {limit} is allowed."
    return at_most(speed, c.design.stated("allowable_lining_speed"), problem, _LININGS)
