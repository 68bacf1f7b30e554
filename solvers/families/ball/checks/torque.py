"""Whether the clutch holds its torque, and lets go where it should."""

from ....core.checks import Outcome, at_least, at_most, check
from ....core.formulas import formula
from ....core.parameters import ASSUMED
from ....core.quantities import PERCENT, Nm, Percent, Ratio, Rpm
from ....core.text import Message
from ....duty.torques import crest, factored
from ..coupling import Coupling
from ..design import SORTED_TOLERANCE
from ..mechanics.relations import LEAST_FACTOR, least_balls, release_factor
from ..mechanics.release import finite_factor, friction


@formula("ΔTr = |T − Tr| / Tr", "Komar, (6)")
def setting_error(T: Nm, Tr: Nm) -> Percent:
    """How far the release torque T that the springs give is from the one asked for, Tr.

    >>> setting_error(T=150, Tr=200)
    25.0
    """
    return PERCENT * abs(T / Tr - 1)


@formula("[ΔTr] = max(δP, 0.01)", f"The springs' own tolerance, up to 5 %; {ASSUMED}")
def setting_tolerance(δP: Ratio) -> Percent:
    """The tolerance δP of the springs' force, or 1 % if that is more.

    >>> setting_tolerance(0.05), setting_tolerance(0)
    (5.0, 1.0)
    """
    return PERCENT * max(δP, 0.01)


@formula("[ΔT] = ΔTa / m", f"A warning from a fifth is {ASSUMED}")
def shift_limit(ΔTa: Ratio, m: Ratio) -> Percent:
    """The shift with speed that is allowed, ΔTa, over m: 1 for a failure, and 5 for a warning.

    >>> shift_limit(ΔTa=1, m=5)
    20.0
    """
    return PERCENT * ΔTa / m


@check("Free to release", "tan(α − ρ) − f", Ratio, fix_by="+contact_angle -friction_angle -bore_friction")
def self_locking(c: Coupling) -> Outcome:
    """Even at the highest friction, torque must be able to push the balls out of their grooves."""
    factor = release_factor(c.design.contact_angle, *friction(c.design, +1))
    problem = "The clutch locks and never releases: at the highest friction, tan(α − ρ) − f is {value}."
    return at_least(factor, LEAST_FACTOR, problem, c.every("ball"), c.every("flank"))


_STRONGER = "+release_torque +spring_free_length +balls -adjuster_turns"


@check("Holds the design torque", "T low", Nm, fix_by=_STRONGER, strength=True)
def holding_torque(c: Coupling) -> Outcome:
    """The clutch must hold the design torque and the crest of its ripple, at rest, with the weakest springs and
    the lowest friction. Where misalignment or axial movement keeps the balls sliding, no friction is counted."""
    needed = factored(c.design.stated("service_factor"), c.design.stated("torque"))
    problem = "The clutch may let go at {value}, below the design torque of {limit}."
    if c.design.torque_ripple:
        needed = crest(needed, c.design.stated("torque_ripple"))
        problem = "The clutch may let go at {value}, and the rippling torque reaches {limit}."
    return at_least(c.layout.band.low, needed, problem, c.every("spring"), c.every("ball"))


@check("Holds the start", "T low", Nm, fix_by=f"{_STRONGER} -starting_torque_ratio", strength=True)
def start_holding(c: Coupling) -> Outcome | None:
    """Even the lowest release torque must hold a start, or the machine may never get up to speed. If you give
    a peak torque below the calculated start, that is used instead."""
    if not (start := min(c.design.start, c.design.stated("peak_torque"))):
        return None
    problem = "The clutch may let go at {value}, and every start reaches {limit}."
    return at_least(c.layout.band.low, start, problem, c.every("spring"), c.every("ball"))


@check("Holds the given peak", "T low", Nm, fix_by=f"{_STRONGER} -peak_torque", demanded=True)
def peak_holding(c: Coupling) -> Outcome | None:
    """The lowest release torque should hold a peak torque that you give above the start and the ripple. This
    only warns, since that peak may be a jam at which the clutch is meant to release. A sized clutch holds
    it."""
    design, band = c.design, c.layout.band
    if design.peak_torque <= max(design.start, design.running_crest, design.torque):
        return None
    problem = (
        f"The clutch {'would' if design.peak_torque > band.high else 'may'} release at the peak of {{limit}}: its "
        "lowest release torque is {value}. If that peak is a jam that should release it, leave peak_torque out."
    )
    marks = c.every("spring"), c.every("ball")
    return at_least(band.low, design.stated("peak_torque"), problem, *marks, severity="warn")


_GENTLER = "-release_torque +adjuster_turns -spring_free_length spring_grade -friction_spread -speed"


@check("Protects the machines", "T high", Nm, fix_by=_GENTLER)
def release_limit(c: Coupling) -> Outcome | None:
    """The highest release torque, at the present setting and at full speed, must not exceed
    `max_release_torque`."""
    if not c.design.max_release_torque:
        return None
    problem = Message(
        "The clutch may pass on {value} before it lets go, and the machines take {limit}. Friction, the "
        "springs' tolerance and speed spread its release from {:N·m.3} up to that."
    ).of(c.layout.band.low)
    limit = c.design.stated("max_release_torque")
    return at_most(c.layout.band.high, limit, problem, c.every("spring"), c.every("ball"))


@check("Survives its release", "n", Rpm, fix_by="overload_trip -speed")
def ratcheting(c: Coupling) -> Outcome | None:
    """Once the clutch has released, the balls hammer through the grooves. Above the ratchet speed, a slip or
    speed monitor must stop the drive."""
    if c.design.overload_trip or not c.design.speed:
        return None
    problem = "Released at {value}, the clutch ratchets until it is ruined. Above {limit} it needs a trip."
    limit = c.auto.stated("ratchet_speed")
    return at_most(c.design.stated("speed"), limit, problem, c.every("ball"), c.every("flank"))


_SETTING = "spring_free_length release_torque ball_bore_depth"


@check("Spring gives the release torque", "ΔTr", Percent, fix_by=_SETTING)
def release_setting(c: Coupling) -> Outcome:
    """At rest and with the nominal friction, the springs must give the release torque that is asked for."""
    error = setting_error(c.layout.release.nominal, c.layout.wanted)
    allowed = SORTED_TOLERANCE if c.design.spring_tolerance is None else c.design.stated("spring_tolerance")
    allowed = min(allowed, SORTED_TOLERANCE)
    problem = "The springs give a release torque that is {value} off the one asked for."
    return at_most(error, setting_tolerance(allowed), problem, c.every("spring"))


@check("Release torque at speed", "Fc/P", Percent, fix_by="-speed -ball_diameter -balls -hub_diameter")
def speed_shift(c: Coupling) -> Outcome:
    """Centrifugal force on the balls must not raise the release torque too far. The check warns from a fifth
    of the allowed rise."""
    shift, allowed = c.layout.release.speed_shift, c.design.stated("allowable_speed_shift")
    fails = shift > PERCENT * allowed
    limit = shift_limit(allowed, m=1 if fails else 5)
    problem = "At full speed the clutch releases {value} higher than at rest, which is over {limit}."
    return at_most(shift, limit, problem, c.every("ball"), severity="fail" if fails else "warn")


@check("Enough balls", "z", Ratio, fix_by="+balls +contact_angle")
def ball_count(c: Coupling) -> Outcome:
    """There must be as many balls as Komar's condition (4) asks for, at the nominal friction."""
    least = least_balls(c.design.contact_angle, c.design.friction_angle, finite_factor(c.design))
    problem = "There are {value} balls, and at this contact angle and friction {limit} are needed."
    return at_least(c.design.stated("balls"), least, problem, c.every("ball"))
