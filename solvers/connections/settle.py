"""Settles the hub on each shaft: its bore, its fit and its auto sizes."""

from __future__ import annotations

import bisect
import math
from collections.abc import Iterator
from functools import lru_cache

from ..core.design import Autos
from ..core.errors import refuse
from ..core.quantities import MM_PER_INCH, MM_PER_M
from ..core.rounding import round_down, round_up
from ..core.text import shown
from ..elements import keyway, stress
from ..elements.keyway import BEARING_LENGTH
from ..standards.iso286 import Fit, fit
from ..standards.keys import ASME, SMALLEST_BORE, key_for
from .base import KEY_SHARE, Hub
from .fits import SHRINK_FITS, TIGHT, fit_on, keyed_fit
from .parameters import BORES, SHAFT_SHEAR, SIDES, LoadCycle, ShaftEnds, Side, least_hub_diameter
from .retention import plate_recess, set_screw_size, threaded_diameter

_EIGHTHS = (*range(2, 24), *range(24, 48, 2), *range(48, 80, 4), *range(80, 153, 8))
_INCH_BORES = tuple(round(eighths * MM_PER_INCH / 8, 6) for eighths in _EIGHTHS)
_WIDTHS = range(150, 221, 5)  # of an auto hub, in % of its bore


def shaft_for(torque: float) -> float:
    """The diameter of a usual shaft for this torque, mm."""
    return float((16 * torque * MM_PER_M / (math.pi * SHAFT_SHEAR)) ** (1 / 3))


def allowable_stress(design: ShaftEnds, auto: Autos) -> float:
    """Of the hubs and flanges, MPa."""
    auto("yield_strength", design.hub_material.yield_strength)
    return stress.allowable(auto.stated("yield_strength"), design.stated("safety_factor"))


def face_distance(design: ShaftEnds) -> float:
    """Between the hubs' faces, where a shaft distance is given, and otherwise 0. End plates lie within the hubs."""
    recesses = (
        plate_recess(getattr(design, f"{side}_bore") or shaft_for(design.sizing_torque))
        for side in SIDES
        if getattr(design, f"{side}_retention") == "end_plate"
    )
    return design.shaft_distance and max(design.shaft_distance - sum(recesses), 0.01)


def settle_hub(
    design: ShaftEnds,
    auto: Autos,
    side: Side,
    room: float = math.inf,
    room_from: str = "",
    torque: float = 0.0,
    least_length: float = 0.0,
    preferred_room: float = math.inf,
    part: str = "",
    bare_within: bool = False,
) -> Hub:
    """Settle one hub's bore, fit, diameter and length.

    `room` is the largest hub diameter that can be built, and `room_from` the parameter that sets it. An
    auto hub also keeps within `preferred_room` where its bore allows. `torque` replaces the design torque, and
    no start exceeds it. An auto hub runs on past `least_length` to take a set screw, unless it is `bare_within`
    that length. The result must hold `part`, by default "drive_hub" or "driven_hub".
    """
    state, load_cycles = vars(design), design.load_cycles
    if torque and load_cycles:
        most = max(torque, load_cycles[0].crest if len(load_cycles) > 1 else 0.0)
        load_cycles = tuple(
            LoadCycle(min(each.crest, most), min(each.trough, most), each.cycles) for each in load_cycles
        )
    load, severest, torque = torque or design.design_torque, torque, torque or design.sizing_torque
    allowable = allowable_stress(design, auto)
    key_allowable = stress.allowable(design.stated("key_yield_strength"), design.allowables.safety)
    given, count = state[f"{side}_hub_diameter"], design.key_count(side)
    _require_room(design, auto, side, room, room_from)
    standard, new = auto(f"{side}_key_standard", design.key_standard(side)), design.edition > 1
    retention = auto(f"{side}_retention", "set_screw" if new and count else "none")
    if retention == "set_screw" and not count:
        reason = "a shrunk hub has no key for it to bear on. Give none or end_plate."
        raise refuse(f"{side}_retention", retention, "", reason)

    fitted, hole = state[f"{side}_fit"], ""
    if fitted and "/" not in fitted:
        if count:
            raise refuse(f"{side}_fit", fitted, "", f"give the shaft's class too, as in {fitted}/k6.")
        fitted, hole = "", fitted
    fits = (fitted,) if fitted else tuple(name for name in SHRINK_FITS if name.startswith(hole))

    def hub_on(bore: float) -> Hub:
        """With what is given, and otherwise of usual sizes."""
        key, on_motor = design.key(side, bore), side == "drive" and bool(design.motor)
        name = fitted or (keyed_fit(bore, standard, on_motor, design.allowables.reverses) if count else TIGHT)
        recess = plate_recess(bore) if retention == "end_plate" else 0.0
        fitting = _fit(side, bore, name, on_motor and standard == ASME)
        return Hub(
            *(side, bore, given or 1.5 * bore, state[f"{side}_hub_length"] or bore + recess, key, count),
            key.width if design.key_ends == "round" else 0.0,
            *(load, design.speed, design.hub_material, allowable, key_allowable, part or f"{side}_hub"),
            *(auto.stated("yield_strength"), fitting, design.allowables, load_cycles, design.edition),
            *(retention, recess, set_screw_size(key) if retention == "set_screw" else 0.0),
            measured=bool(state[f"{side}_keyway_depth"]),
            shoulder=design.seat_length(side),
        )

    def shrunk(hub: Hub) -> tuple[Hub, bool]:
        free = (state[f"{side}_{name}"] is None for name in ("hub_diameter", "hub_length"))
        return _shrunk(hub._replace(torque=torque), widest, design.seat_length(side), fits, *free)

    widest, bore = given or min(room, preferred_room), state[f"{side}_bore"]
    if bore is None and count:
        bore = _auto_bore(torque, min(allowable, key_allowable), count, widest, standard)
    elif bore is None:
        # A small bore's tolerances take too much of its interference. Beyond a few sizes, a larger one is no cure.
        bores = [size for size in _bores_for(torque, widest, standard)[:8] if _tabled(size, fitted)]
        bore = next(
            (size for size in bores if shrunk(hub_on(size))[1]), _bores_for(torque, widest, standard)[0]
        )
    if retention == "end_plate" and state[f"{side}_bore"] is None and state[f"{side}_hub_length"]:
        # A larger shaft has a thicker plate, which a hub of this length must still hold.
        held = [size for size in BORES if plate_recess(size) + 1 <= state[f"{side}_hub_length"]]
        bore = min(bore, max(held, default=bore))
    hub = hub_on(auto(f"{side}_bore", bore))
    if (thinnest := least_hub_diameter(hub.bore, hub.key)) > (given or room):
        raise _too_wide(hub, given, room, room_from)

    length = state[f"{side}_hub_length"]
    if length is None:
        wanted = _keyed_length(hub, torque) if count else shrunk(hub)[0].length
        length = round_up(max(wanted, least_length + 2 * hub.screw_size * (least_length and not bare_within)))
        if hub.shoulder and hub.recess:  # the plate clamps only a hub that reaches the shoulder
            length = max(
                round_down(hub.shoulder + hub.recess, 0.5), round_up(max(least_length, hub.recess + 1))
            )
        elif hub.shoulder:
            # Half a millimetre to spare: shafts closer than the coupling's gap push a hub back along its seat.
            length = max(min(length, round_down(hub.shoulder - 0.5, 0.5)), round_up(least_length))
        hub = hub._replace(length=(length := auto(f"{side}_hub_length", length)))
    if length < (shortest := max(least_length, hub.recess and hub.recess + 1)):
        advice = f"Give at least {shown(round_up(shortest, 0.1), 'mm')}."
        raise refuse(f"{side}_hub_length", length, "mm", f"it is shorter than what it carries. {advice}")

    if not count and not (given and fitted):
        chosen = _shrunk(hub._replace(torque=torque), widest, 0, fits, not given, False)[0]
        hub = hub._replace(diameter=chosen.diameter, fit=chosen.fit)
    if not fitted:  # as `auto` would, but also where only the bore's class was given
        auto.derived[f"{side}_fit"] = hub.fit.name
    if given:
        return hub
    diameter = _keyed_diameter(hub, torque, severest or design.severest_torque) if count else hub.diameter
    if diameter > widest:
        diameter = max(round_down(widest, 0.5), thinnest)
    if new:  # a thinner wall would distort in broaching
        sound = round_up(
            max(hub.over_keyway + 2 * max(2.0, 0.06 * hub.bore), threaded_diameter(hub) + 0.1), 0.5
        )
        diameter = max(diameter, round_down(min(sound, room), 0.5))
    return hub._replace(diameter=auto(f"{side}_hub_diameter", diameter))


def _require_room(design: ShaftEnds, auto: Autos, side: Side, room: float, room_from: str) -> None:
    if room < _SMALLEST_HUB:
        short = shown(round_up(_SMALLEST_HUB - room, 0.1), "mm")
        reason = f"it leaves no room for a hub. Give it {short} more room."
        raise refuse(room_from, auto.settled(room_from), design.parameter(room_from).unit, reason)
    given = getattr(design, f"{side}_hub_diameter")
    if given is not None and given > room:
        advice = f"Give at most {shown(round_down(room, 0.1), 'mm')}, or change {room_from}."
        raise refuse(f"{side}_hub_diameter", given, "mm", f"the hub does not fit. {advice}")


_SMALLEST_HUB = least_hub_diameter(SMALLEST_BORE)


def _fit(side: Side, bore: float, name: str, nema: bool) -> Fit:
    try:
        return fit_on(bore, name, nema)
    except ValueError as error:
        raise refuse(f"{side}_fit", name, "", f"{error} Give another, such as H7/u6.") from None


def _tabled(bore: float, name: str | None) -> bool:
    try:
        return not name or bool(fit(bore, name))
    except ValueError:
        return False


def _too_wide(hub: Hub, diameter: float | None, room: float, room_from: str) -> ValueError:
    side, bore, needed = hub.side, hub.bore, least_hub_diameter(hub.bore, hub.key)
    keyed = {size: key_for(size, hub.key.standard) if hub.keys else hub.key for size in BORES if size < bore}
    fitting = [size for size, key in keyed.items() if least_hub_diameter(size, key) <= (diameter or room)]
    least = shown(round_up(needed, 0.1), "mm")
    if not fitting and diameter:
        return refuse(f"{side}_hub_diameter", diameter, "mm", f"no bore fits in it. Give at least {least}.")
    culprit = f"{side}_hub_diameter" if diameter else room_from
    advice = f"Give at most {fitting[-1]:g} mm, or change" if fitting else "Change"
    needs = f"{'with its keyway ' * bool(hub.keys)}it needs a hub of {least}"
    allows = f"{culprit} allows {shown(diameter or room, 'mm')}"
    return refuse(f"{side}_bore", bore, "mm", f"{needs}, and {allows}. {advice} {culprit}.")


def _bores_for(torque: float, widest: float, standard: str) -> tuple[float, ...]:
    """From the thinnest that carries the torque to the largest that fits, which is never left out."""
    bores = _INCH_BORES if standard == ASME else BORES

    def hub_needed(size: float) -> float:
        # A hub cramped to under 1.35 bores is weaker than a smaller bore would leave it.
        return max(1.35 * size, least_hub_diameter(size, key_for(size, standard)))

    fitting = bisect.bisect(bores, widest, key=hub_needed) or 1
    return bores[min(bisect.bisect_left(bores, shaft_for(torque)), fitting - 1) : fitting]


@lru_cache(maxsize=256)
def _auto_bore(torque: float, pressure: float, count: int, widest: float, standard: str) -> float:
    for bore in _bores_for(torque, widest, standard):
        key, length = key_for(bore, standard), BEARING_LENGTH * bore * KEY_SHARE[count]
        if keyway.pressure.plain(torque, bore, key.height, key.sunk, length) <= pressure:
            break
    return float(bore)


def _keyed_length(hub: Hub, torque: float) -> float:
    key, pressure = hub.key, min(hub.allowable, hub.key_allowable)
    needed = keyway.pressure.plain(torque, hub.bore, key.height, key.sunk, KEY_SHARE[hub.keys]) / pressure
    length = min(needed, BEARING_LENGTH * hub.bore) + max(hub.idle, hub.screw_size)
    return max(key.shortest_from(length) if hub.edition > 1 else length, hub.bore) + hub.recess


@lru_cache(maxsize=512)
def _keyed_diameter(hub: Hub, torque: float, severest: float) -> float:
    """The least whose wall holds. It grows further for its corner and its fit, where that is a cure."""
    walled = 0.0
    for percent in _WIDTHS:
        diameter = round_up(max(hub.bore * percent / 100, least_hub_diameter(hub.bore, hub.key) + 2))
        trial = hub._replace(diameter=diameter)
        if hub.edition == 1:
            if keyway.first_wall_stress(torque, hub.bore, diameter, hub.bearing, hub.key) <= hub.allowable:
                return diameter
        elif trial.wall_stress(torque) <= hub.allowable:
            walled = walled or diameter
            if trial.bears_its_fit(severest):
                return diameter
    return walled or diameter


@lru_cache(maxsize=512)
def _shrunk(
    hub: Hub, widest: float, seat: float, names: tuple[str, ...], any_diameter: bool, any_length: bool
) -> tuple[Hub, bool]:
    """The lightest hub and the loosest fit that hold, or else those that come nearest; and whether they hold."""

    def trials() -> Iterator[Hub]:
        bore, most = hub.bore, max(round_down(min(widest, 1e6), 0.5), least_hub_diameter(hub.bore, hub.key))
        diameters = {min(round_up(bore * each / 100), most) for each in _WIDTHS[::2]}
        lengths = {
            min(round_up(share * bore), max(seat - 0.5, 1) if seat else 1e6) for share in (1, 1.25, 1.5)
        }
        fits = [fit(bore, name) for name in names if _tabled(bore, name)]
        sizes = [
            (diameter, length)
            for diameter in (diameters if any_diameter else [hub.diameter])
            for length in ([each + hub.recess for each in lengths] if any_length else [hub.length])
        ]
        for diameter, length in sorted(sizes, key=lambda size: (size[0] ** 2 - bore**2) * size[1]):
            # The flange is not known yet.
            yield from (
                hub._replace(diameter=diameter, length=length, fit=each, swept=2.5 * diameter)
                for each in fits
            )

    nearest, least = hub, math.inf
    for trial in trials():
        used = max(
            trial.torque * hub.allowables.safety / max(trial.slip_torque, 1e-9),
            (trial.fit_stress + trial.spin) * hub.allowables.fit_safety / hub.strength,
            (trial.joining_temperature or 0.0) / hub.allowables.hottest,
        )
        if used <= 1:
            return trial, True
        if used < least:
            nearest, least = trial, used
    return nearest, False
