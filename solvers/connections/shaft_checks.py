"""What is checked of the coupling's place on its shafts. It stands midway between their ends."""

from typing import Any, NamedTuple

from ..core.checks import Outcome, at_least, at_most, check
from ..core.formulas import constant, formula
from ..core.quantities import PERCENT, Mm, MPa, Nm, Percent
from ..core.text import shown
from .base import Hub
from .hub_checks import CASES, hub_checks
from .parameters import ShaftEnds

_WHOLE = constant(PERCENT, Percent, "All of what the key's and the hub's own checks allow")
_ALL = constant(PERCENT, Percent, "The keys or shrink fits must pass on the whole torque")
_SHOULDER = constant(0, Mm, "The end of the seat")
_SAME_SIZE = constant(0.03, Mm, "What rounding an inch size to a tenth of a millimetre leaves")


class Shafts(NamedTuple):
    design: ShaftEnds
    hubs: tuple[Hub, Hub]
    gap: float  # between the shaft ends where they fill the bores

    @property
    def distance(self) -> float:
        return self.design.shaft_distance or self.gap


@formula("o = l − ls − (E − g)/2", "Geometry")
def overhang(l: Mm, ls: Mm, E: Mm, g: Mm) -> Mm:
    """How far a hub of length l runs past its seat of length ls, where the shaft ends are E apart and the
    coupling's own gap is g.

    >>> overhang(l=80, ls=75, E=24, g=20)
    3.0
    """
    return round(l - ls - (E - g) / 2, 6)


@formula("ΔE = |E − g|", "Geometry")
def spacing_error(E: Mm, g: Mm) -> Mm:
    """How far the distance E between the shaft ends is from the coupling's own gap g.

    >>> spacing_error(E=18, g=20)
    2.0
    """
    return abs(E - g)


@formula("u = l / l1·σ / σa", "The stresses in a key and its hub rise as the key gets shorter")
def shortened_use(l: Mm, l1: Mm, σ: MPa, σa: MPa) -> Percent:
    """The share of the allowed stress σa that is used where keys bear over l1. Over their full length l,
    the stress is σ.

    >>> shortened_use(l=60, l1=40, σ=100, σa=200)
    75.0
    """
    return PERCENT * l / l1 * σ / σa


@formula("u = l / l1·T / Ta", "A shrink fit's grip falls as its seat gets shorter")
def shortened_grip(l: Mm, l1: Mm, T: Nm, Ta: Nm) -> Percent:
    """The share of its grip that a shrunk hub uses under the torque T, where the shaft fills l1 of it. Over its
    full length l, it is allowed Ta.

    >>> shortened_grip(l=60, l1=40, T=100, Ta=200)
    75.0
    """
    return PERCENT * l / l1 * T / Ta


@formula("u = max(l − li − (E − g)/2, 0) / l", "Geometry")
def reached(l: Mm, li: Mm, E: Mm, g: Mm) -> Percent:
    """The share of a hub's seat of length l on which its shaft can bear, where the shaft ends are E apart and the
    coupling's own gap is g. A key's round ends, of length li, do not bear.

    >>> reached(l=60, li=10, E=140, g=4)
    0.0
    """
    return PERCENT * max(l - li - (E - g) / 2, 0) / l


@formula("Δd = |d − dm|", "The table of motor frames, second-hand")
def bore_error(d: Mm, dm: Mm) -> Mm:
    """How far the bore d is from the motor's shaft dm.

    >>> bore_error(d=60, dm=65)
    5.0
    """
    return abs(d - dm)


_SEAT_FIXES = "-drive_hub_length -driven_hub_length +drive_seat_length +driven_seat_length"
_KEY_FIXES = "-shaft_distance +keys +drive_hub_length +driven_hub_length"


@check("Hubs on their seats", "overhang", Mm, fix_by=_SEAT_FIXES)
def shaft_seat(shafts: Shafts) -> Outcome | None:
    """Where a seat's length is given, its hub must end before the shaft's shoulder."""
    seats = [(hub, seat) for hub in shafts.hubs if (seat := shafts.design.seat_length(hub.side))]
    if not seats:
        return None
    hub, seat = max(seats, key=lambda pair: pair[0].seat - pair[1])
    problem = "A hub runs {value} past the end of its seat on the shaft, and would strike a shoulder there."
    apart = shafts.gap if hub.recess else shafts.distance  # an end plate leaves the hub one place alone
    return at_most(overhang(hub.seat, seat, apart, shafts.gap), _SHOULDER, problem, hub.key_mark)


@check("Shaft ends at the hubs' faces", "ΔE", Mm, fix_by="shaft_distance")
def shaft_spacing(shafts: Shafts) -> Outcome | None:
    """Where a shaft distance is given, it should be the coupling's own gap. This only warns."""
    if not shafts.design.shaft_distance:
        return None
    error, limit = (
        spacing_error(shafts.distance, shafts.gap),
        shafts.design.stated("shaft_distance_tolerance"),
    )
    problem = (
        "The shaft distance is {value} off the coupling's shaft gap: the shafts do not end with the hubs."
    )
    problem += f" The gap is {shown(shafts.gap, 'mm', 5)}."
    return at_most(error, limit, problem, *(hub.key_mark for hub in shafts.hubs), severity="warn")


@check("Keys on shafts that stop short", "key load", Percent, fix_by=_KEY_FIXES, strength=True, cases=CASES)
def key_engagement(shafts: Shafts) -> Outcome | None:
    """Where the shafts stop short in the hubs, the keys, hub walls and shrink fits must hold with what is left."""
    short, ends, used = (shafts.distance - shafts.gap) / 2, (shafts.distance, shafts.gap), []
    if short <= 1e-9:
        return None
    if missed := [hub for hub in shafts.hubs if reached.plain(hub.seat, hub.idle, *ends) == 0]:
        # No torque changes this, so the running case alone reports it.
        design: Any = shafts.design
        return _out_of_reach(shafts, missed) if design.case == "running" else None
    for hub in shafts.hubs:
        left = hub.bearing_within(hub.seat - short)
        loaded = (each.outcome for each in hub_checks(hub) if not each.id.endswith(("notch", "torsion")))
        use = shortened_use if hub.keys else shortened_grip
        used += [use(hub.bearing, left, each.value, each.limit) for each in loaded if each.limit]
    if not used:  # shrink fits with no grip at all, which fail their own checks
        return None
    problem = "The shafts stop short in the hubs, which loads a key or its hub to {value} of what is allowed."
    if max(used) > 10 * PERCENT:
        problem = "The shafts stop so far short in the hubs that almost nothing is left to carry the torque."
    return at_most(max(used), _WHOLE, problem, *(hub.key_mark for hub in shafts.hubs))


def _out_of_reach(shafts: Shafts, missed: list[Hub]) -> Outcome:
    hub = missed[0]
    who = f"The {hub.side} shaft does not reach" if len(missed) == 1 else "Neither shaft reaches"
    what = "key" if all(each.keys for each in missed) else "seat in the hub"
    problem = (
        f"{who} its {what}, so no torque is passed on. The shaft ends are {shown(shafts.distance, 'mm', 5)} "
        f"apart, and the coupling is made for a gap of {shown(shafts.gap, 'mm', 5)}."
    )
    share = reached(hub.seat, hub.idle, shafts.distance, shafts.gap)
    return at_least(share, _ALL, problem, *(each.key_mark for each in missed))


@check("Bore suits the motor's frame", "Δd", Mm, fix_by="drive_bore motor_frame")
def motor_shaft(shafts: Shafts) -> Outcome | None:
    """Where a motor frame is named, the drive bore should be that of its shaft. This only warns."""
    design, hub = shafts.design, shafts.hubs[0]
    if not design.motor:
        return None
    problem = (
        f"A motor of frame {design.motor_frame} has a shaft of {shown(design.motor.shaft, 'mm', 6)} at this speed, "
        "and the drive bore is {value} off that. Look at the motor's drawing."
    )
    error = bore_error(hub.bore, design.motor.shaft)
    return at_most(error, _SAME_SIZE, problem, hub.key_mark, severity="warn")


SHAFT_RULES = (shaft_seat, shaft_spacing, key_engagement, motor_shaft)
