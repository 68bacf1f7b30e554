"""Completes a family's parts at both shaft ends, and says what came of it."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from ..core.design import Autos
from ..core.errors import refuse
from ..core.parts import Part, inertia
from ..core.quantities import MM_PER_M
from ..core.results import Envelope, Value
from .base import Hub
from .holding import holding_force
from .parameters import SIDES
from .retention import Pulling, add_retention


def _values_of(side: str) -> tuple[Value, ...]:
    listed = (
        (
            "least_interference",
            "mm",
            "The least interference of the {} hub's fit. A clearance is negative.",
            False,
        ),
        (
            "greatest_interference",
            "mm",
            "The greatest interference of the {} hub's fit. A clearance is negative.",
            False,
        ),
        ("fit_pressure", "MPa", "The contact pressure in the {} bore, at the greatest interference.", False),
        ("hub_stress", "MPa", "The stress in the {} hub from its fit, at the greatest interference.", False),
        (
            "joining_temperature",
            "°C",
            "The temperature at which the {} hub slides on to its shaft, with the tightest fit.",
            True,
        ),
        (
            "bore_over_keyway",
            "mm",
            "The distance from the {} keyway's floor to the far side of the bore, or to a second keyway's floor.",
            True,
        ),
        ("key_length", "mm", "The length of each {} key.", True),
        (
            "slip_torque",
            "N·m",
            "The torque at which the {} shrink fit slips, with the least interference and at speed.",
            True,
        ),
        (
            "interference_loss",
            "mm",
            "The interference that the {} shrink fit loses through speed and heat.",
            True,
        ),
        ("holding_force", "N", "The axial force that the {} hub's retention and its fit can hold.", True),
    )
    return tuple(
        Value(f"{side}_{name}", unit, help.format(side), optional=rare) for name, unit, help, rare in listed
    )


SHAFT_END_VALUES = tuple(value for side in SIDES for value in _values_of(side))


class Completed(NamedTuple):
    hubs: tuple[Hub, Hub]
    parts: tuple[Part, ...]  # the family's own come first, in their order
    features: tuple[Part, ...]
    envelope: Envelope


def complete(
    auto: Autos, hubs: tuple[Hub, Hub], parts: Iterable[Part], envelope: Envelope, thrust: float = 0.0
) -> Completed:
    """`envelope` has the shafts ending at the hubs' faces, and `thrust` can push the hubs either way, N.

    A load case needs no more than the hubs' spinning.
    """
    design: Any = auto.design
    own, added, features, done = list(parts), list[Part](), [], []
    for hub, face, way in zip(hubs, (envelope.drive_end, envelope.driven_end), (-1, 1), strict=True):
        index = next(i for i, part in enumerate(own) if part.name == hub.part)
        if not hub.keys:
            whole = inertia([own[index]])
            hub = hub._replace(
                swept=math.sqrt(max(8 * whole.polar * MM_PER_M**2 / whole.mass - hub.bore**2, 0))
            )
        name = f"{hub.side}_puller_holes"
        asked = getattr(design, name)
        pulled = asked == "two" or (asked is None and hub.edition > 1)
        if design.case == "running" and (pulled or hub.edition > 1 or hub.retention != "none"):
            pulling = Pulling(asked == "two", design.dry) if pulled else None
            hub, body, more = add_retention(hub, own, face, pulling)
            own[index] = dataclasses.replace(own[index], body=body)
            added += more
            if asked == "two" and not hub.puller_holes:
                advice = f"Give none, or a larger {hub.side}_hub_diameter."
                raise refuse(name, asked, "", f"the hub's face has no room for them. {advice}")
        auto(name, "two" if hub.puller_holes else "none")
        if not (hub.keys and hub.edition > 1):
            features.append(hub.key_feature(face + way * hub.recess, face + way * hub.length))
        done.append(hub._replace(thrust=thrust))
    drive, driven = done
    if drive.recess or driven.recess:
        envelope = envelope._replace(
            drive_end=envelope.drive_end - drive.recess, driven_end=envelope.driven_end + driven.recess
        )
    return Completed((drive, driven), (*own, *added), tuple(features), envelope)


def values_of(hub: Hub) -> dict[str, float]:
    found = {
        "least_interference": hub.fit.least,
        "greatest_interference": hub.fit.greatest,
        "fit_pressure": hub.greatest_pressure,
        "hub_stress": hub.fit_stress,
        "joining_temperature": hub.joining_temperature,
        "holding_force": holding_force(hub) or None,
    }
    if slot := hub.keyway:
        found |= {"bore_over_keyway": slot.across, "key_length": hub.key_length}
    else:
        found |= {"slip_torque": hub.slip_torque, "interference_loss": hub.interference_loss}
    return {f"{hub.side}_{name}": value for name, value in found.items() if value is not None}


def not_checked(hubs: Iterable[Hub]) -> Iterator[str]:
    for hub in hubs:
        side = hub.side
        if not hub.keys:
            yield (
                f"The {side} shrink fit's higher pressure under a flange, the notch of holes in that hub, "
                "and slip under bending."
            )
        elif hub.retention == "none" and not hub.thrust:
            yield f"What holds the {side} hub along its shaft: give {side}_retention."
        if hub.recess and not hub.shoulder:
            yield (
                f"Whether the {side} end plate clamps its hub: give {side}_seat_length. A seat that is longer than "
                "the installation sheet says needs a spacer ring behind the hub."
            )
