"""The installation sheet: what the fitter sets, tightens and checks."""

from __future__ import annotations

import math

from ..connections import sheets
from ..core.results import Result
from ..core.sheets import Amount, Installation, Table
from ..core.text import shown
from . import blocks, numbers
from .ink import Sheet
from .page import Heading, Style, compose


def sheet(result: Result, own: Installation, style: Style, heading: Heading) -> Sheet:
    tables = [
        _duty(result),
        _alignment(result, own),
        *own.tables,
        *(sheets.shaft_table(result, hub) for hub in result.hubs),
    ]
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
    rows += [("Highest speed", shown(design.speed, "rpm"))] if design.speed else []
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
    axial = max(
        getattr(design, "axial_displacement", 0.0),
        result.parameters["axial_growth"] * ("alignment_offset" in values),
    )
    slope, length = math.tan(math.radians(angle)), 254.0 if numbers.inches() else 100.0
    per = (
        f"{numbers.zone(slope * length)} in over 10 in"
        if numbers.inches()
        else f"{numbers.zone(slope * length)} mm per 100 mm"
    )
    unverified = "none was verified"
    rows: list[tuple[str, str | Amount]] = [
        (
            "Gap between the hubs' inner faces",
            Amount(
                values["shaft_gap"] - sum(hub.recess for hub in result.hubs), (-axial, axial) if axial else ""
            ),
        ),
        (
            "Offset between the shafts, at most",
            Amount(math.floor(offset * 100 + 1e-6) / 100) if offset else unverified,
        ),
        ("Angle between the shafts, at most", f"{per} ({shown(angle, 'deg', 2)})" if angle else unverified),
    ]
    if distance := result.parameters["shaft_distance"]:
        rows.insert(1, ("Between the shaft ends", Amount(distance)))
    return Table("Gap and alignment, cold and at working temperature", rows)
