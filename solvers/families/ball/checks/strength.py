"""The strength of the sleeve, the rim, the bolts and the flange, at the top of the band and in fatigue."""

import math

from ....core.checks import Outcome, at_most, check, mark
from ....core.formulas import formula
from ....core.parameters import ASSUMED
from ....core.quantities import MM_PER_M, Mm, Mm2, MPa, Newton, Nm, Ratio
from ....elements import stress
from ....elements.fasteners import bolt_force
from ....elements.keyway import BEARING_LENGTH
from ....elements.rotation import disc_stress
from ..coupling import Coupling
from ..layout import bolt_allowable, bolt_stress, stress_in_sleeve

_NOMINAL = f"A nominal stress; {ASSUMED}"
_STRONGER = "+yield_strength -speed"
_FLANGE_FIXES = f"+flange_thickness +bolts {_STRONGER}"
_SHAFT_FIXES = "+drive_bore +driven_bore -release_torque +key_yield_strength"


@formula("σ = Ft / ((b − db)·r)", _NOMINAL)
def beside_bore(Ft: Newton, b: Mm, db: Mm, r: Mm) -> MPa:
    """The stress in a rim of width b beside a bore of diameter db, from the force Ft of a ball of radius r.

    >>> beside_bore(Ft=600, b=17, db=12, r=6)
    20.0
    """
    return Ft / ((b - db) * r)


@formula("σ = σω·b / (b − db)", _NOMINAL)
def hoop_past_bores(σω: MPa, b: Mm, db: Mm) -> MPa:
    """The spinning stress σω of a solid rim of width b, borne only by the metal beside bores of diameter db.

    >>> hoop_past_bores(σω=10, b=18, db=12)
    30.0
    """
    return σω * b / (b - db)


@formula("σ = 2·T / (D·A)", _NOMINAL)
def torque_on_section(T: Nm, D: Mm, A: Mm2) -> MPa:
    """The mean stress in the section A, which passes on the torque T as a force on a circle of diameter D.

    >>> torque_on_section(T=100, D=40, A=250)
    20.0
    """
    return 2 * T * MM_PER_M / (D * A)


@formula("A = max(2·π·rf·b − z·π·db²/4, 2·π·rf·(b − db))", "Geometry")
def section_at_floors(rf: Mm, b: Mm, z: Ratio, db: Mm) -> Mm2:
    """What z bores of diameter db leave of a rim of width b, on the cylinder of radius rf through their floors.

    >>> round(section_at_floors(rf=20, b=15, z=6, db=10) / math.pi)
    450
    """
    return max(2 * math.pi * rf * b - z * math.pi / 4 * db**2, 2 * math.pi * rf * (b - db))


@formula("A = l·(Rh − Rk) + b·(R − Rh) − db·(R − max(rf, Rk))", "Geometry")
def section_over_keyway(l: Mm, Rh: Mm, Rk: Mm, b: Mm, R: Mm, db: Mm, rf: Mm) -> Mm2:
    """The section that the key pulls apart, outside the keyway's top at the radius Rk: a length l of the boss of
    radius Rh, and the rim of width b and radius R, less the first bore, of diameter db, down to the radius rf.

    >>> section_over_keyway(l=30, Rh=20, Rk=15, b=20, R=50, db=10, rf=25)
    500.0
    """
    return l * (Rh - Rk) + b * (R - Rh) - db * (R - max(rf, Rk))


@formula("τ = 16·T / (π·(d − t1)³)", f"The circle that the keyway leaves; {ASSUMED}")
def keyed_shaft_shear(T: Nm, d: Mm, t1: Mm) -> MPa:
    """The shear from the torque T in a shaft of diameter d, with a keyway of depth t1.

    >>> round(keyed_shaft_shear(T=100, d=24, t1=4), 1)
    63.7
    """
    return 16 * T * MM_PER_M / (math.pi * (d - t1) ** 3)


@check("Sleeve stress", "σ sleeve", MPa, fix_by="+sleeve_wall +rim_wall +balls -speed", strength=True)
def sleeve_stress(c: Coupling) -> Outcome:
    """The balls and the speed must not overstress the sleeve, which is taken as a thin ring, at a bolt hole."""
    found = stress_in_sleeve(c.rim, c.spring, c.layout.release, c.layout.sleeve)
    problem = "The balls and the speed stress the sleeve to {value}, and {limit} is allowed."
    return at_most(found, c.design.stated("allowable_sleeve_stress"), problem, mark("sleeve"))


@check("Rim stress", "σ rim", MPa, fix_by=f"+rim_wall {_STRONGER}", strength=True, cases="fatigue")
def rim_stress(c: Coupling) -> Outcome:
    """The rim must not yield beside a radial bore, between the bores' floors, or in its section over the keyway.
    The greatest of these three stresses is shown."""
    rim, hub, torque = c.rim, c.layout.drive, c.layout.torque
    floor, top = max(c.layout.bore_floor, hub.bore / 2), hub.bore / 2 + hub.slot_depths[1]
    force = c.layout.release.circumferential
    if c.case.name == "fatigue":
        force = bolt_force(torque, c.design.balls, 2 * rim.groove.centre)
    beside = beside_bore(force, rim.width, rim.bore, rim.groove.ball)
    spinning = disc_stress(2 * rim.radius, hub.bore, c.design.speed, hub.material)
    floors = section_at_floors(floor, rim.width, c.design.balls, rim.bore)
    hoop, shear = hoop_past_bores(spinning, rim.width, rim.bore), torque_on_section(torque, 2 * floor, floors)
    length = max(min(hub.length, BEARING_LENGTH * hub.bore), rim.width)
    section = section_over_keyway(length, hub.diameter / 2, top, rim.width, rim.radius, rim.bore, floor)
    worst = max(beside, stress.equivalent(hoop, shear), torque_on_section(torque, hub.bore, section))
    problem = "The rim round the radial bores is stressed to {value}, and {limit} is allowed."
    return at_most(worst, hub.allowable, problem, mark("drive_hub"))


@check("Bolt shear", "τ bolt", MPa, fix_by="+bolt_diameter +bolts", strength=True, cases="fatigue")
def bolt_shear(c: Coupling) -> Outcome:
    """The sleeve's bolts must not shear in their threads. They are fitted and share equally, and no friction in
    the joint is counted."""
    sleeve, bolts = c.layout.sleeve, c.layout.sleeve.bolts
    shear = bolt_stress(c.layout.torque, bolts, sleeve.bolt_radius, sleeve.thread)
    problem = "The shear stress in the sleeve's bolts is {value}, and {limit} is allowed."
    return at_most(shear, bolt_allowable(c.design), problem, mark("bolt", bolts), mark("nut", bolts))


@check("Flange stress", "σ flange", MPa, fix_by=_FLANGE_FIXES, strength=True, cases="fatigue")
def flange_stress(c: Coupling) -> Outcome:
    """The driven flange must not yield under its bolts, nor from torque and speed where it meets its hub. The
    greater of these two stresses is shown."""
    sleeve, hub, torque, flange = c.layout.sleeve, c.layout.driven, c.layout.torque, c.layout.flange
    force = bolt_force(torque, sleeve.bolts, 2 * sleeve.bolt_radius)
    spinning = disc_stress(2 * sleeve.radius, hub.bore, c.design.speed, hub.material)
    at_hub = stress.equivalent(spinning, stress.flange_shear(torque, hub.diameter, flange))
    worst = max(stress.bearing_pressure(force, sleeve.thread.diameter, flange), at_hub)
    problem = "The driven flange is stressed to {value}, and {limit} is allowed."
    return at_most(worst, hub.allowable, problem, mark("driven_hub"))


@check("Shafts at release", "τ shaft", MPa, fix_by=_SHAFT_FIXES, strength=True)
def shaft_at_release(c: Coupling) -> Outcome:
    """The thinner shaft must not yield in torsion at the highest release torque. `peak_safety_factor`
    applies."""
    hub, design = min(c.layout.drive, c.layout.driven, key=lambda hub: hub.bore), c.design
    tension = stress.allowable(design.stated("key_yield_strength"), design.stated("peak_safety_factor"))
    problem = (
        f"Before the clutch lets go, the {hub.side} shaft is twisted to {{value}}, and {{limit}} is allowed."
    )
    shear = keyed_shaft_shear(c.layout.torque, hub.bore, hub.slot_depths[0])
    return at_most(shear, stress.allowable_shear(tension), problem, mark(hub.part), hub.mark)
