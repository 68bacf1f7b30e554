"""What keeps a hub from walking along its shaft, and what it takes to draw it off."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from ..core.errors import InputError
from ..core.formulas import constant, formula
from ..core.parameters import ASSUMED
from ..core.quantities import MM_PER_M, Mm, Newton, Nm, Ratio
from ..core.results import Result
from ..elements import press_fit
from .base import Hub
from .fits import interfering_fits

NUT_FACTOR = 0.2  # the tightening torque over the preload and the diameter
_KEYED_GRIP = 0.5  # of a whole ring's: a keyway lets the hub spring open
_NO_SCREW = constant(0, Newton, "The hub has no set screw and no end plate")
_PULLER_STRESS = 500.0  # MPa in a puller's screws, of class 8.8; our assumption


@formula(f"F = M / ({NUT_FACTOR}·ds)", f"A nut factor of {NUT_FACTOR}; {ASSUMED}")
def screw_preload(M: Nm, ds: Mm) -> Newton:
    """The force of a screw of diameter ds that is tightened to M.

    >>> screw_preload(M=25, ds=12.5)
    10000.0
    """
    return M * MM_PER_M / (NUT_FACTOR * ds)


@formula("Fs = 2·μ·F", "Friction on the key, and on the shaft opposite it")
def set_screw_hold(μ: Ratio, F: Newton) -> Newton:
    """What a set screw holds along the shaft, where it presses with F and the friction is μ.

    >>> set_screw_hold(μ=0.125, F=10000)
    2500.0
    """
    return 2 * μ * F


@formula(f"Fg = {_KEYED_GRIP}·2·TR / d", f"A keyway leaves a hub half of its grip; {ASSUMED}")
def keyed_grip(TR: Nm, d: Mm) -> Newton:
    """What a keyed hub's fit holds along a shaft of diameter d. With no keyway, it would slip at the torque TR.

    >>> keyed_grip(TR=400, d=80)
    5000.0
    """
    return _KEYED_GRIP * 2 * TR * MM_PER_M / d


@formula("Fg = 2·√(max(TR² − T², 0)) / d", "The torque and the thrust share the friction, at right angles")
def shrunk_grip(TR: Nm, T: Nm, d: Mm) -> Newton:
    """What a shrink fit that slips at TR holds along a shaft of diameter d, while it carries the torque T.

    >>> shrunk_grip(TR=500, T=300, d=80)
    10000.0
    """
    return 2 * math.sqrt(max(TR**2 - T**2, 0)) * MM_PER_M / d


@formula("[F] = Fs + Fg", "The two hold together")
def held(Fs: Newton, Fg: Newton) -> Newton:
    """What holds a hub along its shaft: Fs from its screw, and Fg from its fit at the least interference.

    >>> held(Fs=2500, Fg=5000)
    7500.0
    """
    return Fs + Fg


def holding_force(hub: Hub) -> float:
    screw = hub.set_screw or hub.end_screw
    screwed = screw_preload(screw.torque, screw.diameter) if screw else _NO_SCREW
    screwed = set_screw_hold(hub.allowables.friction, screwed) if hub.set_screw else screwed
    slip = hub.slip_torque
    found: float = held(
        screwed, keyed_grip(slip, hub.bore) if hub.keys else shrunk_grip(slip, hub.torque, hub.bore)
    )
    return found


def _holding_fit(hub: Hub, on_motor: bool) -> str:
    """The loosest that holds a keyed hub which its own fit would let walk; otherwise none."""
    if not hub.keys or holding_force(hub) >= hub.thrust:
        return ""
    fits = interfering_fits(hub.bore, hub.fit, hub.key.standard, on_motor)
    return next((each.name for each in fits if holding_force(hub._replace(fit=each)) >= hub.thrust), "")


def tighten_fit_for_thrust(result: Result, solve: Callable[[Any], Result]) -> Result:
    """The axial force is known only once a coupling is solved, so a new design's auto fit is tightened afterwards.

    That may thicken the hub and swell its teeth, so it is solved again. A fit that the parts cannot bear is not
    taken, and the hub's check warns.
    """
    design: Any = result.design
    if design.brief and result.failed:  # a search drops it whatever its fit
        return result
    fits = {
        name: found
        for hub in result.hubs
        if hub.thrust and hub.edition > 1 and getattr(design, name := f"{hub.side}_fit") is None
        if (found := _holding_fit(hub, hub.side == "drive" and bool(design.motor)))
    }
    while fits:
        try:
            tight = solve(design.pinned(fits))
        except InputError:
            break
        borne = {
            name: fits[name]
            for hub in tight.hubs
            if (name := f"{hub.side}_fit") in fits
            and hub.bears_its_fit(max(design.severest_torque, hub.torque))
        }
        if borne == fits:
            return tight if set(tight.failed) <= set(result.failed) else result
        fits = borne
    return result


def release_force(hub: Hub) -> float:
    """That draws the tightest hub off cold, N."""
    torque: float = press_fit.slip_torque.plain(
        hub.allowables.friction, hub.greatest_pressure, hub.bore, hub.seat
    )
    return 2 * torque * MM_PER_M / hub.bore


def puller_force(hub: Hub, size: float, depth: float) -> float:
    """That two tapped holes bear, N: their screws' cores, or the shear of the hub's threads. Our assumptions."""
    core, sheared = 0.6 * size**2, 0.6 * math.pi * size * depth
    return 2 * min(core * _PULLER_STRESS, sheared * hub.strength / math.sqrt(3) / 1.25)
