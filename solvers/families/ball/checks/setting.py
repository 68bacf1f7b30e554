"""Whether the clutch can be put together, and set afterwards."""

import math

from ....core.checks import Outcome, at_least, at_most, check, mark
from ....core.formulas import formula
from ....core.parameters import ASSUMED
from ....core.quantities import MM_PER_M, PERCENT, Deg, Mm, Mm2, MPa, Newton, Nm, NPerMm, Percent, Ratio
from ....elements import stress
from ....elements.clearance import gap_left
from ....elements.rotation import disc_stress
from ..coupling import Coupling
from ..mechanics.entry import LEAD_ANGLE, entering_force, mouth_for, pressing_force
from ..mechanics.relations import LEAST_FACTOR, release_factor
from ..mechanics.release import friction
from .fit import edge_distance

BY_HAND = 200.0  # N of all the springs together, that a fitter holds in with a band; our assumption
_RANGE_FIXES = "adjuster +adjuster_travel +lowest_setting"
_ROOM_FIXES = "+hub_diameter -drive_hub_diameter -ball_diameter +lowest_setting"
_WEB_FIXES = "+rim_wall +yield_strength -adjuster_travel"


@formula("x = max(1 − R·sa/P, 0)", "The springs' rate")
def lowest_share(R: NPerMm, sa: Mm, P: Newton) -> Percent:
    """What is left of the force P in springs of rate R, which are let out by the ring's travel sa.

    >>> lowest_share(R=50, sa=2, P=200)
    50.0
    """
    return PERCENT * max(1 - R * sa / P, 0.0)


@formula("A = max(2·π·rf·(b/2 − zs) − z·db·(db/2 − zs), π·rf·(b − db))", "Geometry")
def web_section(rf: Mm, b: Mm, zs: Mm, z: Ratio, db: Mm) -> Mm2:
    """What joins a rim of width b to its boss, at the radius rf, beside a recess that ends zs beyond the balls'
    plane. Each of the z bores of diameter db cuts a slot from it.

    >>> round(web_section(rf=100 / math.pi, b=20, zs=0, z=6, db=10))
    1700
    """
    return max(2 * math.pi * rf * (b / 2 - zs) - z * db * (db / 2 - zs), math.pi * rf * (b - db))


@formula("τ = √((T/rf)² + (z·Q)²) / A", f"A nominal stress; {ASSUMED}")
def web_shear(T: Nm, rf: Mm, z: Ratio, Q: Newton, A: Mm2) -> MPa:
    """The shear in a web of section A on the radius rf, from the torque T and the thrust Q of each of z seats.

    >>> web_shear(T=120, rf=30, z=6, Q=500, A=1000)
    5.0
    """
    return math.hypot(T * MM_PER_M / rf, z * Q) / A


@formula("Rm = Rl + c", "Geometry")
def mouth_radius(Rl: Mm, c: Mm) -> Mm:
    """The radius of the sleeve's mouth: that of the lands Rl, and the lead-in c.

    >>> mouth_radius(Rl=55, c=3)
    58.0
    """
    return Rl + c


@formula("κ = B/2 − c/tan(γ) − Δa − Rl·sin(ψ)", "Geometry")
def track_left(B: Mm, c: Mm, γ: Deg, Δa: Mm, Rl: Mm, ψ: Deg) -> Mm:
    """From a ball's track to a lead-in of depth c and angle γ, in a sleeve of width B with lands on the radius Rl.
    The shafts move axially by Δa and tilt by ψ.

    >>> round(track_left(B=20, c=3, γ=45, Δa=1, Rl=50, ψ=0), 6)
    6.0
    """
    return B / 2 - c / math.tan(math.radians(γ)) - Δa - Rl * math.sin(math.radians(ψ))


def press_home(c: Coupling) -> float:
    """The force that presses the balls down a lead-in or an assembly sleeve, at the highest friction."""
    factor = max(release_factor(90 - LEAD_ANGLE, *friction(c.design, +1)), LEAST_FACTOR)
    return pressing_force(c.design.balls, entering_force(c.rim, c.spring, c.layout.travel), factor)


@check("Can be set after assembly", "lowest setting", Percent, fix_by=_RANGE_FIXES)
def setting_range(c: Coupling) -> Outcome:
    """The release torque should be adjustable from outside, down to the lowest setting. This warns."""
    problem = "The release torque can be set down to only {value} of the full one, and {limit} is asked for."
    where = mark("adjusting_ring")
    if not c.layout.adjuster:
        problem, where = "Nothing sets the release torque once the clutch is assembled.", c.every("spring")
    share = lowest_share(c.spring.rate, c.layout.travel, c.spring.force)
    return at_most(share, c.design.stated("lowest_setting"), problem, where, severity="warn")


@check("Room for the adjusting ring", "s ring", Mm, fix_by=_ROOM_FIXES)
def adjuster_room(c: Coupling) -> Outcome | None:
    """The ring's nose must fit between the thread on the boss and the seats, at their lowest."""
    if not (ring := c.layout.adjuster):
        return None
    problem = "Only {value} is left under the seats for the adjusting ring's nose, and {limit} is needed."
    if (nose := gap_left(ring.floor, ring.thread / 2)) < 0:
        problem = (
            "Interference: the springs' seats reach {depth} into the boss, and leave no room for the ring."
        )
    limit = c.design.stated("least_wall")
    return at_least(nose, limit, problem, mark("adjusting_ring"), c.every("spring_seat"))


@check("Web stress", "σ web", MPa, fix_by=_WEB_FIXES, strength=True, cases="fatigue")
def web_stress(c: Coupling) -> Outcome | None:
    """The web beside the ring's recess must carry the torque, the seats' thrust and the spinning rim."""
    if not (ring := c.layout.adjuster):
        return None
    rim, hub, balls = c.rim, c.layout.drive, c.design.balls
    section = web_section(ring.nose, rim.width, ring.stop, balls, rim.bore)
    thrust = (1 + rim.tolerance) * (c.spring.force + c.spring.rate * rim.stroke)
    shear = web_shear(c.layout.torque, ring.nose, balls, thrust, section)
    found = stress.equivalent(disc_stress(2 * rim.radius, hub.bore, c.design.speed, hub.material), shear)
    problem = "The web that joins the rim to its boss is stressed to {value}, and {limit} is allowed."
    return at_most(found, hub.allowable, problem, mark("drive_hub"))


@check("Balls enter the sleeve", "R mouth", Mm, fix_by="+lead_in assembly_sleeve")
def ball_entry(c: Coupling) -> Outcome | None:
    """The sleeve's lead-in chamfer must catch the balls where they stand on their unloaded springs, with the
    adjusting ring backed off. No chamfer is needed with an assembly sleeve, or where all the springs together
    push with no more than 200 N."""
    design, lead = c.design, c.auto.stated("lead_in")
    pushing = design.balls * entering_force(c.rim, c.spring, c.layout.travel)
    if design.assembly_sleeve or pushing <= BY_HAND:
        return None
    problem = (
        "The balls cannot be pushed in: the sleeve's mouth has a radius of {value}, and they need {limit}."
    )
    needed = mouth_for(c.rim, c.spring, c.layout.travel)
    return at_least(mouth_radius(c.rim.groove.land, lead), needed, problem, mark("sleeve"), c.every("ball"))


@check("Balls run clear of the lead-in", "κ lead-in", Mm, fix_by="+axial_gap -lead_in -axial_displacement")
def lead_in_clearance(c: Coupling) -> Outcome | None:
    """Misaligned, the balls must stay on the full lands and flanks, clear of the lead-in."""
    if not (lead := c.auto.stated("lead_in")):
        return None
    moved = c.design.axial_displacement, c.rim.groove.land, c.rim.pose.tilt
    left = track_left(c.layout.sleeve.width, lead, LEAD_ANGLE, *moved)
    problem = "The balls' track is {value} from the lead-in, and {limit} is needed."
    return at_least(left, edge_distance(c.on_flank.minor), problem, mark("sleeve"), c.every("ball"))


@check("Assembly force", "Fp", Newton, fix_by="+allowable_assembly_force -lowest_setting +hub_diameter")
def assembly_force(c: Coupling) -> Outcome:
    """The press must be able to push the hub with all its balls into the sleeve."""
    problem = "It takes {value} to press the hub into the sleeve, and the press gives {limit}."
    return at_most(press_home(c), c.design.stated("allowable_assembly_force"), problem, c.every("ball"))
