"""What is checked of each hub and its keys."""

from __future__ import annotations

from ..core.checks import Check, Outcome, Rule, at_most, check, judge, mark
from ..core.formulas import Numerical
from ..core.quantities import MPa, Nm
from ..elements import keyway, press_fit, stress
from .base import Hub
from .seat_checks import SEAT_RULES

CASES = "peak fatigue"  # for steel that must neither yield nor crack
_carried = Numerical("The torque of this load case, or the most that a clutch passes on.", "The duty", Nm)


def _checks_of(side: str) -> tuple[Rule, ...]:
    name, longer = side.capitalize(), f"+{side}_hub_length +keys +{side}_keys +{side}_bore"
    thicker = f"+{side}_hub_diameter +{side}_hub_length -{side}_bore +yield_strength"

    @check(
        f"{name} key pressure",
        "p key",
        MPa,
        fix_by=longer,
        strength=True,
        cases=CASES,
        id=f"{side}_key_pressure",
    )
    def key_pressure(hub: Hub) -> Outcome:
        """The key must not crush its flank or the hub's keyway."""
        pressure = hub.key_pressure(hub.torque)
        problem = f"The {side} key presses on its hub with {{value}}, and {{limit}} is allowed."
        return at_most(pressure, min(hub.allowable, hub.key_allowable), problem, hub.key_mark)

    @check(
        f"{name} key shear", "τ key", MPa, fix_by=longer, strength=True, cases=CASES, id=f"{side}_key_shear"
    )
    def key_shear(hub: Hub) -> Outcome:
        """The key must not shear between the shaft and the hub."""
        shear = keyway.shear(hub.torque, hub.bore, hub.key.width, hub.bearing)
        problem = f"The {side} key is sheared by {{value}}, and {{limit}} is allowed."
        return at_most(shear, stress.allowable_shear(hub.key_allowable), problem, hub.key_mark)

    @check(
        f"{name} hub wall", "σ hub", MPa, fix_by=thicker, strength=True, cases=CASES, id=f"{side}_hub_wall"
    )
    def hub_wall(hub: Hub) -> Outcome:
        """The wall over the keyway must bear the key's force, the torque and its own spinning together. It is
        judged with the deepest keyway and the smallest outside that the drawing allows."""
        wall = hub.wall_stress(hub.torque)
        problem = f"The {side} hub's wall over the keyway carries {{value}}, and {{limit}} is allowed."
        return at_most(wall, hub.allowable, problem, mark(hub.part))

    @check(
        f"{name} keyway's corner",
        "σ corner",
        MPa,
        fix_by=f"{thicker} {side}_fit",
        strength=True,
        cases="peak",
        id=f"{side}_keyway_notch",
    )
    def keyway_notch(hub: Hub) -> Outcome:
        """Under the torque and the tightest fit together, the keyway's corner may yield, but not so far that it
        tears. The value is the peak that it would have if it stayed elastic."""
        peak = hub.corner_stress(hub.torque, hub.wall_stress(hub.torque), hub.fit_stress)
        problem = f"The corner of the {side} hub's keyway has an elastic peak of {{value}}, and {{limit}} is allowed."
        return at_most(peak, hub.corner_limit, problem, mark(hub.part))

    tighter = f"{side}_fit +{side}_hub_length +{side}_hub_diameter +{side}_bore"

    @check(
        f"{name} shrink fit's grip",
        "T",
        Nm,
        fix_by=tighter,
        strength=True,
        cases="peak",
        id=f"{side}_fit_slip",
    )
    def fit_slip(hub: Hub) -> Outcome:
        """At the least interference and at speed, a shrunk hub must not slip on its shaft."""
        problem = (
            f"The {side} hub carries {{value}}, and its fit {hub.fit.name} is allowed {{limit}} against slip."
        )
        allowed = press_fit.allowed_torque(hub.slip_torque, hub.allowables.safety)
        return at_most(_carried(hub.torque), allowed, problem, hub.key_mark)

    @check(
        f"{name} shaft in torsion",
        "τ shaft",
        MPa,
        fix_by=f"+{side}_bore +key_yield_strength",
        strength=True,
        cases="peak",
        id=f"{side}_shaft_torsion",
    )
    def shaft_torsion(hub: Hub) -> Outcome:
        """The torque alone must not yield the shaft's end, with what its keyseats leave of it."""
        shear = stress.shaft_shear(hub.torque, hub.bore, hub.keys, hub.key.width, hub.key.shaft_depth)
        problem = f"The torque shears the {side} shaft's end with {{value}}, and {{limit}} is allowed."
        return at_most(shear, stress.allowable_shear(hub.key_allowable), problem, hub.key_mark)

    return key_pressure, key_shear, hub_wall, keyway_notch, shaft_torsion, fit_slip


SIDE_RULES = {side: _checks_of(side) for side in ("drive", "driven")}
HUB_RULES = tuple(rule for side, rules in SIDE_RULES.items() for rule in (*rules, *SEAT_RULES[side]))
HUBS_NOT_CHECKED = (
    "Bending and fatigue of the shafts, with the notches that keyways and fits make in them.",
    "The shaft shoulders, which must take any release thrust or end plate.",
    "Fretting of the keys and the bores, and the further bending of a thin hub whose fit has play.",
    "Lateral critical speeds of the machines, and torsional modes above the first.",
)


def hub_checks(*hubs: Hub) -> list[Check]:
    """Those of each hub's torque. A keyed hub has all but the last rule, and a shrunk one the last two."""
    return [
        found
        for hub in hubs
        for found in judge(SIDE_RULES[hub.side][:-1] if hub.keys else SIDE_RULES[hub.side][-2:], hub)
    ]


def seat_checks(*hubs: Hub) -> list[Check]:
    return [found for hub in hubs for found in judge(SEAT_RULES[hub.side], hub)]
