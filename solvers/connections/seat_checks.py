"""What is checked of each hub's fit and its retention, in running alone."""

from __future__ import annotations

from ..core.checks import Outcome, Rule, at_least, at_most, check, mark
from ..core.formulas import Lookup, Numerical, constant, formula
from ..core.parameters import ASSUMED
from ..core.quantities import MM_PER_INCH, Celsius, Mm, MPa, Newton
from ..elements import press_fit, stress
from ..standards.iso286 import fit
from ..standards.keys import ASME, DIN, in_inches, key_for
from .base import CLAMPING_GAP, Hub
from .fits import TIGHT
from .holding import holding_force

_SIXTEENTH = MM_PER_INCH / 16
_SAME_KEY = constant(0, Mm, "The key must be as wide as the shaft's keyway")
_least = Lookup(
    "The least interference of the fit on the bore d. A clearance is negative.", "ISO 286", Mm, d=Mm
)
_tight = Lookup(
    f"The least interference of {TIGHT} on the bore d.",
    "The loosest fit that Flender allows in reversing duty",
    Mm,
    d=Mm,
)
_room = Numerical(
    "The longest bare stretch for a set screw on a hub of length l, or the metal round its end plate.",
    "Geometry",
    Mm,
    l=Mm,
)
_needed = Lookup(
    "One and a half of the smallest screw, or the least rim round a counterbore.", ASSUMED.capitalize(), Mm
)
_thread = Numerical(
    "The wall over the deepest keyway, in a hub of diameter Dh that is turned to its lower limit.",
    "Geometry",
    Mm,
    Dh=Mm,
)
_engaged = Lookup("Three quarters of the set screw's diameter.", ASSUMED.capitalize(), Mm)
_thrust = Numerical("The coupling's axial force.", "The family's model", Newton)
_LEAST_GAP = constant(
    CLAMPING_GAP / 2, Mm, f"So that the plate bears on the hub and not on the shaft; {ASSUMED}"
)


@formula("c = l − t − ls", "Geometry")
def plate_gap(l: Mm, t: Mm, ls: Mm) -> Mm:
    """The gap between a shaft's end and an end plate of thickness t, where a hub of length l stands against a
    shoulder ls from that end.

    >>> plate_gap(l=154, t=13, ls=140)
    1.0
    """
    return round(l - t - ls, 6)


@formula("Δb = |b − bi|", "DIN 6885-1 against ASME B17.1")
def width_error(b: Mm, bi: Mm) -> Mm:
    """How far the key's width b is from the width bi of an inch shaft's keyway.

    >>> width_error(b=25, bi=22.25)
    2.75
    """
    return abs(b - bi)


def inch_size(bore: float) -> float | None:
    """The shaft, in whole sixteenths of an inch, that this bore stands for. It may have been rounded to 0.1 mm.

    >>> inch_size(85.7), inch_size(127), inch_size(100), inch_size(62.5)
    (85.725, 127.0, None, None)
    """
    nearest = round(round(bore / _SIXTEENTH) * _SIXTEENTH, 6)
    return nearest if abs(bore - nearest) <= (1e-6 if bore == round(bore) else 0.0501) else None


def _checks_of(side: str) -> tuple[Rule, ...]:
    name = side.capitalize()

    @check(f"{name} key suits an inch shaft", "Δb", Mm, fix_by=f"{side}_key_standard", id=f"{side}_inch_bore")
    def inch_bore(hub: Hub) -> Outcome | None:
        """A shaft of an inch size most likely has an inch keyway, which no metric key fits. This only warns."""
        if hub.key.standard != DIN or hub.key.width % 1 or not (shaft := inch_size(hub.bore)):
            return None
        theirs = key_for(shaft, ASME)
        problem = (
            f"The {side} bore is {in_inches(shaft)} in, and has a metric key {hub.key.width:g} mm wide. "
            f"By {ASME} that shaft takes a key of {theirs.named()}."
        )
        return at_most(
            width_error(hub.key.width, theirs.width), _SAME_KEY, problem, hub.key_mark, severity="warn"
        )

    @check(
        f"{name} fit for reversing",
        "least interference",
        Mm,
        fix_by=f"{side}_fit",
        id=f"{side}_reversing_fit",
    )
    def reversing_fit(hub: Hub) -> Outcome | None:
        """Where the torque changes its direction, a keyed hub needs a tight fit, or it frets and hammers its key."""
        if not (hub.keys and hub.allowables.reverses):
            return None
        problem = (
            f"The torque reverses, and the {side} hub's fit {hub.fit.name} is too loose for that: its least "
            f"interference is {{value}}, and that of {TIGHT} is {{limit}}."
        )
        least = _tight(fit(hub.bore, TIGHT).least, d=hub.bore)
        return at_least(_least(hub.fit.least, d=hub.bore), least, problem, hub.key_mark)

    eased = f"{side}_fit +{side}_hub_diameter +yield_strength"

    @check(f"{name} hub's stress from its fit", "σ fit", MPa, fix_by=eased, id=f"{side}_fit_stress")
    def fit_stress(hub: Hub) -> Outcome:
        """At the greatest interference, a shrunk hub must stay elastic at its bore, and a keyed one must not yield
        right through the wall over its keyway."""
        problem = (
            f"At its tightest, {hub.fit.name} stresses the {side} hub to {{value}}, and {{limit}} is allowed."
        )
        if hub.keys:
            return at_most(hub.fit_stress, hub.strength, problem, mark(hub.part))
        limit = stress.allowable(hub.strength, hub.allowables.fit_safety)
        return at_most(press_fit.spinning_too(hub.fit_stress, hub.spin), limit, problem, mark(hub.part))

    @check(
        f"{name} hub's joining temperature",
        "θ join",
        Celsius,
        fix_by=f"{side}_fit +{side}_bore",
        id=f"{side}_joining",
    )
    def joining(hub: Hub) -> Outcome | None:
        """A shrunk hub must slide on at a temperature that does not soften it."""
        if hub.keys or (needed := hub.joining_temperature) is None:
            return None
        problem = f"The {side} hub must be heated to {{value}} to go on, and {{limit}} is allowed."
        return at_most(needed, hub.allowables.hottest, problem, mark(hub.part))

    lasting = f"+{side}_hub_diameter +{side}_hub_length +keys +{side}_keys +{side}_bore material"

    @check(f"{name} keyway in fatigue", "σa keyway", MPa, fix_by=lasting, id=f"{side}_keyway_fatigue")
    def keyway_fatigue(hub: Hub) -> Outcome | None:
        """Under a torque that ripples, reverses or starts often, no crack may start in the keyway's corner. The
        tightest fit adds to the mean stress."""
        if not (hub.keys and hub.load_cycles):
            return None
        found, limit = max(
            map(hub.corner_fatigue, hub.load_cycles), key=lambda pair: pair[0] / max(pair[1], 1e-9)
        )
        problem = f"The stress in the corner of the {side} hub's keyway swings by ±{{value}}, and {{limit}} is allowed."
        return at_most(found, limit, problem, mark(hub.part))

    roomier = f"+{side}_hub_length +{side}_hub_diameter +{side}_retention"

    @check(f"{name} hub held on its shaft", "room", Mm, fix_by=roomier, id=f"{side}_retention_room")
    def retention_room(hub: Hub) -> Outcome | None:
        """The hub needs a bare stretch for its set screw, or metal round its end plate. Without, it gets none,
        which warns for a set screw and fails for an end plate."""
        if not hub.room:
            return None
        found, needed = _room(hub.room[0], l=hub.length), _needed(hub.room[1])
        if hub.recess:
            problem = (
                f"The {side} end plate's counterbore would leave {{value}} of metal, and {{limit}} is needed."
            )
            return at_least(found, needed, problem, mark(hub.part))
        problem = f"Nothing holds the {side} hub in place: {{value}} of it is bare, and a set screw needs {{limit}}."
        return at_least(found, needed, problem, mark(hub.part), severity="warn")

    @check(
        f"{name} set screw's thread",
        "thread",
        Mm,
        fix_by=f"+{side}_hub_diameter -{side}_bore {side}_retention",
        demanded=True,
        id=f"{side}_screw_thread",
    )
    def screw_thread(hub: Hub) -> Outcome | None:
        """The wall over the keyway must give a set screw enough thread. A hub that is too thin gets no screw,
        and this warns."""
        if not hub.thread:
            return None
        found, needed = _thread(hub.thread[0], Dh=hub.diameter), _engaged(hub.thread[1])
        problem = (
            f"The {side} hub gets no set screw: its wall has {{value}} of thread, and {{limit}} is needed."
        )
        return at_least(found, needed, problem, mark(hub.part), severity="warn")

    clamped = f"+{side}_hub_length -{side}_seat_length {side}_retention"

    @check(f"{name} end plate clamps its hub", "gap", Mm, fix_by=clamped, id=f"{side}_clamping")
    def clamping(hub: Hub) -> Outcome | None:
        """An end plate clamps only where the shaft's seat is a little shorter than the hub's bore."""
        if not (hub.recess and hub.shoulder):
            return None
        problem = (
            f"The {side} end plate clamps nothing, since the seat is too long for the hub. The gap between the plate "
            "and the shaft's end would be {value}, and {limit} is needed."
        )
        return at_least(
            plate_gap(hub.length, hub.counterbore, hub.shoulder), _LEAST_GAP, problem, mark(hub.part)
        )

    firmer = f"{side}_fit {side}_retention +{side}_hub_length"

    @check(f"{name} hub against walking", "F axial", Newton, fix_by=firmer, id=f"{side}_axial_hold")
    def axial_hold(hub: Hub) -> Outcome | None:
        """The coupling's axial force must not move a hub along its shaft. The set screw or end plate holds it,
        with the fit's grip at the least interference. This only warns."""
        if not hub.thrust:
            return None
        problem = (
            f"The {side} hub can walk along its shaft: the axial force is {{value}}, and its retention and its "
            f"fit {hub.fit.name} hold {{limit}}."
        )
        return at_most(_thrust(hub.thrust), holding_force(hub), problem, mark(hub.part), severity="warn")

    held = retention_room, screw_thread, clamping, axial_hold
    return inch_bore, reversing_fit, fit_stress, joining, keyway_fatigue, *held


SEAT_RULES = {side: _checks_of(side) for side in ("drive", "driven")}
