"""What every family's drawings say of a hub and its shaft."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ..core.results import Result
from ..core.rounding import round_down, round_up
from ..core.sheets import Amount, Detail, Diameter, Size, Table
from ..core.text import shown
from ..standards.iso286 import deviations
from ..standards.keys import ASME
from .base import CLAMPING_GAP, OUTSIDE, Hub
from .holding import puller_force, release_force
from .retention import blank_of

_RZ_OVER_RA = 5.0  # our assumption, for turned and ground surfaces
_FINISHES = (0.1, 0.2, 0.4, 0.8, 1.6)


def runout(diameter: float, grade: int = 7) -> float:
    """To the datum: the width of this ISO 286 grade, which ordinary turning in one setting holds; our assumption.

    >>> runout(100)
    0.035
    """
    return deviations(min(diameter, 3150), f"H{grade}")[1]


def _finish(hub: Hub) -> float:
    """Of the bore and the shaft. A shrink fit's is no rougher than its check assumes."""
    most = _FINISHES[-1] if hub.keys else hub.allowables.roughness / _RZ_OVER_RA
    return max((ra for ra in _FINISHES if ra <= most), default=_FINISHES[0])


def hub_detail(result: Result, hub: Hub, **own: Any) -> Detail:
    """The sheet of the part that holds `hub`. `own` are the fields of `Detail` that the family adds."""
    detail, hub = Detail(hub.part, **own), result.hubs[hub.side == "driven"]
    sizes, notes = [], []
    if slot := hub.keyway:
        top, half = hub.bore / 2 + hub.key.hub_depth, slot.width / 2
        far = complex(-top, half) if slot.number == 2 else complex(-hub.bore / 2)
        sizes += [
            Size(complex(top, -half), complex(top, half), True, slot.width_class or slot.width_limits),
            Size(far, complex(top, half), False, slot.across_limits),
        ]
        least, most = slot.corner_radii
        notes.append(
            f"The keyway is to {hub.key.standard}, and symmetrical to A within "
            f"{shown(runout(slot.width, 9), 'mm')}. Its corners have a radius of {least:g} to {most:g} mm: "
            "sharp ones start cracks."
        )
    else:
        notes.append(
            f"The bore is shrunk on. Finish it last, to Rz {hub.allowables.roughness:g} µm or smoother."
        )
    if hub.set_screw:
        notes.append(f"The radial hole {hub.set_screw.thread} takes the set screw.")
    if hub.puller_holes:
        notes.append(
            f"The two holes {hub.puller_holes.thread} take a puller. A blind hole's depth is that of its thread."
        )
    notes.append(_removal(hub))
    diameters = [Diameter(hub.bore, hub.fit.hole, ra=_finish(hub), datum=True), *detail.diameters]
    if _has_a_bare_outside(result, hub) and all(each.size != hub.diameter for each in diameters):
        diameters.append(Diameter(hub.diameter, OUTSIDE))
    return replace(
        detail,
        diameters=diameters,
        end_sizes=[*sizes, *detail.end_sizes],
        notes=[*detail.notes, *notes],
    )


def _has_a_bare_outside(result: Result, hub: Hub) -> bool:
    """A cylinder whose lower limit the checks of the keyway count on."""
    blank = blank_of(result.part(hub.part).body)[1]
    radii = [r for r, _ in blank.profile] if blank and hub.keys else []
    return any(
        one == other == hub.diameter / 2 for one, other in zip(radii, radii[1:] + radii[:1], strict=True)
    )


def _roughly(force: float) -> str:
    return shown(float(f"{force:.2g}"), "N")


def _removal(hub: Hub) -> str:
    """How the tightest hub comes off."""
    holes, force = hub.puller_holes, release_force(hub)
    puller = f"a puller in its holes {holes.thread}" if holes else "a puller that grips behind it"
    if not force:
        return f"The hub slides off, or comes off with {puller}."
    takes = f"Cold, the hub takes up to {_roughly(force)} to draw off"
    borne = puller_force(hub, holes.diameter, holes.end - holes.start) if holes else 0.0
    if borne >= force:
        return f"{takes}. Use {puller}."
    takes += f", and its holes bear {_roughly(borne)}." if holes else "."
    if hub.keys:
        return f"{takes} Load {puller}, and warm the hub quickly, to at most {_hottest(hub)}."
    return f"{takes} It comes off by oil injection, if the shaft is drilled for that, or else must be cut."


def shaft_end_details(result: Result) -> list[Detail]:
    """Of the parts that hold the hubs on their shafts."""
    found = []
    for hub in result.hubs:
        if hub.end_screw:
            body: Any = result.part(name := f"{hub.side}_end_plate").body
            rim = Diameter(2 * max(r for r, _ in body.profile), "d10")
            mouth = shown(2 * min(r for r, z in body.profile if z == 0), "mm")
            note = f"Countersunk at 90° to a diameter of {mouth}, for a screw {hub.end_screw.thread}."
            found.append(Detail(name, [rim], notes=[note]))
    return found


def _heat(hub: Hub) -> str:
    needed = hub.joining_temperature or 0.0
    return shown(min(round_up(needed, 5), max(needed, hub.allowables.hottest)), "°C")


def _hottest(hub: Hub) -> str:
    return shown(hub.allowables.hottest, "°C")


def _mounting(hub: Hub) -> Iterator[str]:
    yield "Lay the key in its seat, and oil the shaft." if hub.keys else "Degrease the bore and the shaft."
    if hub.joining_temperature is None:
        yield "Slide the hub on"
    elif hub.keys and round_up(hub.joining_temperature, 5) > hub.allowables.hottest:
        yield f"Warm the hub evenly to at most {_hottest(hub)}, clear of any seal, and draw it on"
    else:
        yield f"Warm the hub evenly to {_heat(hub)}, clear of any seal, and slide it on"
    yield (
        "up to the shoulder, without blows."
        if hub.end_screw
        else "flush with the shaft's end, without blows."
    )
    if hub.joining_temperature is not None:
        yield "Let it cool before any seal, grease, thread lock or other part meets it."
    if hub.end_screw:
        yield "See that the shaft ends short of the counterbore's floor."
    for name, screw in (("set screw", hub.set_screw), ("end plate's screw", hub.end_screw)):
        if screw:
            yield f"Tighten the {name} to {shown(screw.torque, 'N·m')}, with thread lock."


def mounting(result: Result) -> list[str]:
    """The fitter's steps that put both hubs on their shafts."""
    drive, driven = (" ".join(_mounting(hub)) for hub in result.hubs)
    return (
        [f"On each shaft: {drive}"]
        if drive == driven
        else [f"Drive shaft: {drive}", f"Driven shaft: {driven}"]
    )


def removal(result: Result) -> list[str]:
    """How both hubs come off again."""
    drive, driven = map(_removal, result.hubs)
    if drive == driven:
        return [f"Removing a hub: {drive}"]
    return [f"Removing the drive hub: {drive}", f"Removing the driven hub: {driven}"]


def _key_start(result: Result, hub: Hub) -> float:
    """From the shaft's end. The first edition's key fills the bore."""
    if hub.edition == 1:
        return 0.0
    end = result.envelope.drive_end if hub.side == "drive" else result.envelope.driven_end
    middle = abs(result.part(f"{hub.side}_key").rings[0].z - end)
    return round_down(max(middle - hub.key_length / 2, 0.0) + 1e-6, 0.5)


def shaft_table(result: Result, hub: Hub) -> Table:
    classed = hub.shaft_limits == tuple(round(each, 6) for each in deviations(hub.bore, hub.fit.shaft))
    rows: list[tuple[str, str | Amount]] = [
        ("Diameter", Amount(hub.bore, hub.fit.shaft if classed else hub.shaft_limits)),
        ("Length of the seat, at least", Amount(hub.seat)),
    ]
    if hub.end_screw:
        rows.append(("Length of the seat, at most", Amount(hub.seat + CLAMPING_GAP / 2)))
    rows.append(("Finish", f"Ra {_finish(hub):g} µm"))
    if hub.keys:
        width = (0.0, 0.05) if hub.key.standard == ASME else "N9"
        rows += [
            ("Key" if hub.keys == 1 else "Two keys, opposite", hub.key_size),
            ("Width of the key's seat", Amount(hub.key.width, width)),
            ("Depth of the key's seat", Amount(hub.key.shaft_depth, (0.0, 0.2))),
            ("From the shaft's end to the key's seat", Amount(_key_start(result, hub))),
        ]
    strong = "Yield strength of shaft and key, at least" if hub.keys else "Yield strength, at least"
    rows.append((strong, shown(result.parameters["key_yield_strength"], "MPa")))
    if hub.end_screw:
        rows.append(("Thread in the shaft's end", hub.end_screw.thread))
    return Table(f"{hub.side.capitalize()} shaft", rows)
