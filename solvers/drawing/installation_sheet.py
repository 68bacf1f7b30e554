"""The installation sheet: what the fitter sets, tightens and checks."""

import math

from ..connections import sheets
from ..core.results import Result
from ..core.sheets import Amount, Installation, Table, either_way
from ..core.text import shown
from . import blocks, numbers
from .ink import Sheet
from .page import Heading, Style, compose


def sheet(result: Result, own: Installation, style: Style, heading: Heading) -> Sheet:
    shafts = [sheets.shaft_table(result, hub) for hub in result.hubs]
    tables = [_duty(result), _alignment(result, own), *own.tables, *shafts]
    steps = [
        "Lock out the drive. Measure the shaft ends against the tables, and deburr them.",
        *own.steps,
        "Fit a guard before the first start.",
    ]
    makers = [blocks.notes("Assembly", steps), *map(blocks.table, tables)]
    upkeep = blocks.notes("In service", [*own.upkeep, *sheets.removal(result)])
    return compose(style, heading, [*makers, upkeep])


def _duty(result: Result) -> Table:
    design, values = result.design, result.values
    rows = [
        ("Nominal torque", shown(design.torque, "N·m")),
        ("Peak torque", shown(values["peak_torque"], "N·m")),
    ]
    if design.speed:
        rows.append(("Highest speed", shown(design.speed, "rpm")))
    if life := values.get("installed_life", values.get("life")):
        rows.append(("Calculated life", "over 200000 h" if life > 2e5 else shown(float(f"{life:.2g}"), "h")))
    return Table("Duty", rows)


def _alignment(result: Result, own: Installation) -> Table:
    """The most that was verified: what the duty states, or what a fitter leaves if that is more."""
    design, values = result.design, result.values
    offset = max(getattr(design, "radial_misalignment", 0.0), values.get("alignment_offset", 0.0))
    angle = max(getattr(design, "angular_misalignment", 0.0), values.get("alignment_angle", 0.0))
    if own.alignment:
        offset, angle = min(offset or math.inf, own.alignment[0]), min(angle or math.inf, own.alignment[1])
    growth = result.parameters["axial_growth"] if "alignment_offset" in values else 0.0
    axial = max(getattr(design, "axial_displacement", 0.0), growth)
    gap = values["shaft_gap"] - sum(hub.recess for hub in result.hubs)
    length, words = (254.0, "in over 10 in") if numbers.inches() else (100.0, "mm per 100 mm")
    per = f"{numbers.zone(math.tan(math.radians(angle)) * length)} {words}"
    most, unverified = Amount(math.floor(offset * 100 + 1e-6) / 100), "none was verified"
    rows: list[tuple[str, str | Amount]] = [
        ("Gap between the hubs' inner faces", Amount(gap, either_way(axial) if axial else "")),
        ("Offset between the shafts, at most", most if offset else unverified),
        ("Angle between the shafts, at most", f"{per} ({shown(angle, 'deg', 2)})" if angle else unverified),
    ]
    if distance := result.parameters["shaft_distance"]:
        rows.insert(1, ("Between the shaft ends", Amount(distance)))
    return Table("Gap and alignment, cold and at working temperature", rows)
