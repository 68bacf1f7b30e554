"""Whether the clutch lets go, and what that asks of the machine."""

from ....core.checks import Outcome, at_least, at_most, check, mark
from ....core.formulas import Numerical, constant, formula
from ....core.parameters import ASSUMED
from ....core.quantities import Mm, Newton, Ratio
from ....service.bearing_loads import usual_force
from ..coupling import Coupling
from ..mechanics.loads import FACES

_ROOM_FIXES = "+cover_thickness +flywheel_thickness +release_diameter"
_TOUCHING = constant(0, Mm, "The parts touch")
_gap = Numerical(
    "The least gap under the fingers, to the disc's boss or the pressure plate, at the bearing's travel x.",
    "Geometry, with straight fingers",
    Mm,
    x=Mm,
)


@check("Release travel", "x", Mm, fix_by="+available_travel +release_diameter +cover_thickness -lift")
def release_stroke(c: Coupling) -> Outcome | None:
    """If you give the travel of the release mechanism, it must be enough to take up the play and flexing and
    then lift the pressure plate in full."""
    if not c.design.available_travel:
        return None
    problem = (
        "The full lift takes {value} at the bearing, and the mechanism gives {limit}: the clutch would drag."
    )
    return at_most(c.release.travel, c.design.stated("available_travel"), problem, mark("spring"))


@check("Lift against drag", "λ", Mm, fix_by="+lift -disc_runout")
def release_drag(c: Coupling) -> Outcome:
    """The pressure plate must lift by more than the friction disc's axial runout, or the released clutch
    drags."""
    problem = "The plate lifts by {value}, and the disc runs out by {limit}: the clutch would drag."
    runout = c.layout.auto.stated("disc_runout")
    return at_least(c.design.stated("lift"), runout, problem, mark("lining_face", FACES))


@check("Room under the fingers", "κ finger", Mm, fix_by=_ROOM_FIXES)
def release_room(c: Coupling) -> Outcome:
    """At the full release travel, the fingers must not strike the disc's boss or the pressure plate."""
    layout, release, inner = c.layout, c.release, c.spring.inner
    sunk = release.play + release.flex

    def over(diameter: float, height: float) -> float:
        fall = sunk + (release.travel - sunk) * (inner - diameter) / (inner - layout.release)
        return layout.underside(diameter) - fall - height - c.design.lift

    edge = min(max(layout.housing.pressure_plate.bore, layout.finger_bore), inner)
    gap, part = min(
        (over(layout.finger_bore, layout.disc.boss_top), "friction_disc"),
        (over(edge, layout.plate_back), "pressure_plate"),
    )
    problem = (
        "The fingers would have to go {depth} into the disc's boss or the plate: the clutch cannot release."
    )
    return at_least(_gap(gap, x=release.travel), _TOUCHING, problem, mark("spring"), mark(part))


@formula("Fa = F·q^(1/3)", "A ball bearing's life goes with the cube of its load")
def lasting_thrust(F: Newton, q: Ratio) -> Newton:
    """The lasting thrust that tires a bearing as much as F does, acting for the share q of the time.

    >>> round(lasting_thrust(F=1000, q=0.125))
    500
    """
    return F * q ** (1 / 3)


@formula("[F] = 4·Fu", f"Half a ball bearing's static rating, where Fu lets it last 20,000 h; {ASSUMED}")
def brief_thrust(Fu: Newton) -> Newton:
    """A rule of thumb for the thrust that a machine takes briefly, where it takes Fu for good.

    >>> brief_thrust(Fu=1000)
    4000.0
    """
    return 4 * Fu


@check("Thrust while released", "F release", Newton, fix_by="-release_diameter +inner_diameter -thickness")
def release_thrust(c: Coupling) -> Outcome:
    """The driver's bearings must take the whole release force. This only warns, unless you give
    `allowable_axial_force`."""
    thrust, hub = c.layout.forces.release, c.layout.housing.hub
    problem = "Releasing pushes the drive shaft with {value}, and "
    if c.design.allowable_axial_force:
        limit = c.design.stated("allowable_axial_force")
        return at_most(thrust, limit, problem + "the machine takes {limit}.", mark(hub.part))
    problem += "such a shaft usually takes {limit} briefly: ask its maker, and give allowable_axial_force."
    return at_most(thrust, brief_thrust(usual_force(hub.bore)), problem, mark(hub.part), severity="warn")
