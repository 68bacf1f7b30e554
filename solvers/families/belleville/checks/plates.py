"""What is checked of the clutch's plates, and of what carries the torque between them."""

from ....connections.hub_checks import CASES
from ....core.checks import Outcome, at_most, check, mark
from ....core.formulas import formula
from ....core.quantities import Mm, Mm2, MPa, Newton
from ....elements import stress
from ..coupling import Coupling
from ..mechanics.disc import flank_pressure
from ..mechanics.housing import (
    LUGS,
    Plate,
    bolt_allowable,
    bolt_preload,
    most_preload,
    plate_bending,
    slot_pressure,
    sure_preload,
)
from ..mechanics.loads import with_spin

_EASE = "-speed +yield_strength"
_WEB_FIXES = "+disc_thickness +flywheel_thickness"
_SPLINE_FIXES = "+spline_length +driven_hub_length +driven_hub_diameter"
_LUG_FIXES = "+cover_thickness +pressure_plate_thickness"
_BOLT_FIXES = "+bolts +bolt_diameter +flywheel_thickness"


def _plate_holds(c: Coupling, plate: Plate, part: str) -> Outcome:
    found = with_spin(plate_bending(plate.moment(*c.layout.forces), plate.thickness), plate.spin)
    problem = f"The {part.replace('_', ' ')} is stressed to {{value}}, and {{limit}} is allowed."
    return at_most(found, c.layout.housing.hub.allowable, problem, mark(part))


@check("Pressure plate stress", "σ plate", MPa, fix_by=f"+pressure_plate_thickness {_EASE}", strength=True)
def pressure_plate_stress(c: Coupling) -> Outcome:
    """The pressure plate must not yield from spinning and from the bending between the spring's rim and the
    lining."""
    return _plate_holds(c, c.layout.housing.pressure_plate, "pressure_plate")


@check("Cover stress", "σ cover", MPa, fix_by=f"+cover_thickness {_EASE}", strength=True)
def cover_stress(c: Coupling) -> Outcome:
    """The cover must not yield from spinning and bending, either between the fulcrum and its wall or in its
    flange at a bolt."""
    return _plate_holds(c, c.layout.housing.cover, "cover")


@check("Flywheel stress", "σ flywheel", MPa, fix_by=f"+flywheel_thickness {_EASE}", strength=True)
def flywheel_stress(c: Coupling) -> Outcome:
    """The flywheel must not yield from spinning and bending. It bends between the bolts and the lining when
    the clutch is engaged, and between the bolts and the hub when it is released."""
    return _plate_holds(c, c.layout.housing.flywheel, "flywheel")


@check("Shear of the disc and the flywheel", "τ web", MPa, fix_by=_WEB_FIXES, strength=True, cases=CASES)
def web_shear(c: Coupling) -> Outcome:
    """Neither the friction disc nor the flywheel may shear off its boss. The worse is shown."""
    disc, hub, torque = c.layout.disc, c.layout.housing.hub, c.design.design_torque
    web = min(c.layout.housing.flywheel.thickness, hub.length)
    in_disc = stress.flange_shear(torque, disc.boss, disc.thickness)
    in_flywheel = stress.flange_shear(torque, hub.diameter, web)
    shear, part = (in_disc, "friction_disc") if in_disc >= in_flywheel else (in_flywheel, "flywheel")
    problem = "The shear stress in the friction disc or the flywheel is {value} at its boss, and {limit} is allowed."
    return at_most(shear, stress.allowable_shear(hub.allowable), problem, mark(part))


def _sliding_limit(c: Coupling) -> float:
    return min(c.design.stated("allowable_sliding_pressure"), c.layout.housing.hub.allowable)


@check("Spline pressure", "p spline", MPa, fix_by=_SPLINE_FIXES, strength=True, cases=CASES)
def spline_pressure(c: Coupling) -> Outcome:
    """The disc must be able to slide on the driven hub's splines, without crushing them."""
    pressure = flank_pressure(c.design.running_crest, c.layout.disc.hub.diameter, c.layout.disc.spline)
    problem = "The disc's splines bear {value}, and {limit} is allowed."
    return at_most(pressure, _sliding_limit(c), problem, mark("driven_hub"))


@check("Lug pressure", "p lug", MPa, fix_by=_LUG_FIXES, strength=True, cases=CASES)
def lug_pressure(c: Coupling) -> Outcome:
    """The pressure plate's lugs must be able to slide in the cover's slots, without crushing them."""
    cover, plate = c.layout.housing.cover, c.layout.housing.pressure_plate
    pressure = slot_pressure(c.design.running_crest, cover.diameter, cover.thickness, plate.thickness)
    problem = "The pressure plate's lugs bear {value} on the cover, and {limit} is allowed."
    return at_most(pressure, _sliding_limit(c), problem, mark("lug", LUGS))


@formula("[F] = min(l/l0, 1)·min(As·σa, Fw)", "The bolt's strength, or less in a shallow thread")
def allowable_preload(l: Mm, l0: Mm, As: Mm2, σa: MPa, Fw: Newton) -> Newton:
    """The preload that is allowed of a bolt with the stress area As and the allowable stress σa. It is screwed
    in by l, and l0 would carry its full strength. A torque wrench is sure to leave no more than Fw in it.

    >>> allowable_preload(l=3, l0=6, As=20, σa=300, Fw=7000)
    3000.0
    """
    return min(l / l0, 1) * min(As * σa, Fw)


@check("Cover bolts", "F bolt", Newton, fix_by=_BOLT_FIXES, strength=True, cases=CASES)
def cover_bolts(c: Coupling) -> Outcome:
    """The bolts, and their threads in the flywheel, must bear the preload that holds and drives the cover.
    A torque wrench must be sure to reach it, too."""
    housing = c.layout.housing
    preload = bolt_preload(c.layout.forces.clamp, c.design.design_torque, housing.bolt_circle, housing.bolts)
    engaged, area = housing.bolt_length - housing.cover.thickness, housing.bolt.stress_area
    sure = sure_preload(most_preload(housing.bolt, c.design.bolt_class))
    limit = allowable_preload(engaged, housing.thread_depth, area, bolt_allowable(c.design), sure)
    problem = "Each of the cover's bolts needs a preload of {value}, and {limit} is allowed."
    return at_most(preload, limit, problem, mark("bolt", housing.bolts))
