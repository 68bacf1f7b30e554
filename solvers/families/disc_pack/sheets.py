"""What the disc-pack coupling's drawings say beyond its solids."""

from __future__ import annotations

from dataclasses import replace

from ...connections.base import Connection
from ...connections.sheets import hub_detail, mounting, shaft_end_details
from ...core.design import Autos
from ...core.results import Result
from ...core.rounding import round_up
from ...core.sheets import (
    ALIGN,
    Amount,
    Detail,
    Diameter,
    Drilling,
    Face,
    Fillet,
    Installation,
    Length,
    SheetSet,
    Table,
    either_way,
)
from ...core.text import shown
from ...elements.bolted_joint import WRENCH_SCATTER
from ...elements.fastener_sheet import fitted_bolt, nut_class
from ...standards.iso286 import runout
from ...standards.threads import BOLT_CLASSES
from .design import DiscPackDesign
from .layout import Layout, Spacer, lay_out
from .mechanics.pack import LIGAMENT
from .parts import bolt_grip
from .plate_sheet import bolt_holes, plate_detail

_SEAT = 0.02  # mm: how parallel the faces under a bolt are, which keeps it from bending; our assumption


def declare(result: Result) -> SheetSet:
    design = result.design_as(DiscPackDesign)
    layout = lay_out(design, Autos(design))
    alike = _alike(result, layout)
    details = [_hub(result, layout, hub) for hub in (layout.drive, layout.driven)[: 2 - alike]]
    details += [_spacer(layout, layout.spacer)] if layout.spacer else []
    details += [plate_detail(layout, result.part("plate")), _washer(layout), _bolt(result, layout)]
    twins = {"driven_hub": "drive_hub"} if alike else {}
    return SheetSet([*details, *shaft_end_details(result)], _installation(result, layout), twins=twins)


def _alike(result: Result, layout: Layout) -> bool:
    """The hubs face opposite ways, so their bodies differ even so. A single pack's are drilled a pitch apart."""
    drive, driven = result.hubs
    return bool(layout.spacer) and drive.is_like(driven)


def _drillings(layout: Layout) -> list[Drilling]:
    # Wherever it lies in its zone, a clearance hole leaves the room that `pack_clearance` counts on.
    return [bolt_holes(layout), Drilling(layout.pack.hole, (0.1, 0.3), 0.1)]


def _fillet(layout: Layout, diameter: float) -> Fillet:
    """It stops short of the clearance holes at their widest, and so of the washers, which are smaller."""
    return Fillet(diameter, (layout.design.bolt_circle - layout.pack.hole - diameter) / 2 - LIGAMENT)


def _flange_notes(layout: Layout) -> list[str]:
    return [
        "The reamed holes are square to the face, and made through the same jig as the plates. The large holes "
        "clear the "
        "other flange's bolts.",
        f"About each reamed hole, the flange's two faces are parallel within {shown(_SEAT, 'mm')} over "
        f"{shown(layout.pack.washer, 'mm')}. Leave them unpainted: they grip by friction.",
    ]


def _hub(result: Result, layout: Layout, hub: Connection) -> Detail:
    sign, rim = -1 if hub.side == "drive" else 1, layout.pack.flange_diameter
    face, back = sign * layout.face, sign * (layout.face + layout.flange)
    return hub_detail(
        result,
        hub,
        diameters=[
            Diameter(rim, "h9", runout(rim, 6)),
            *[Diameter(hub.diameter, "h11")] * (hub.length > layout.flange + 1e-6),
        ],
        faces=[Face(face, runout(rim, 6), 1.6), Face(back, ra=1.6)],
        lengths=[Length(face, back, (0.0, 0.1))],
        fillets=[_fillet(layout, hub.diameter)],
        drillings=_drillings(layout),
        notes=_flange_notes(layout),
    )


def _spacer(layout: Layout, spacer: Spacer) -> Detail:
    rim, end = layout.pack.flange_diameter, spacer.length / 2
    back = end - layout.flange
    return Detail(
        spacer.part,
        diameters=[
            # At their limits, the two leave the wall that was checked.
            Diameter(spacer.bore, (-0.2, -0.1), datum=True),
            Diameter(spacer.diameter, (-0.1, 0.0), runout(spacer.diameter)),
            Diameter(rim, "h9", runout(rim, 6)),
        ],
        faces=[Face(sign * end, runout(rim, 6), 1.6) for sign in (-1, 1)],
        lengths=[
            Length(-end, end, either_way(0.1)),
            *(Length(sign * back, sign * end, (0.0, 0.1)) for sign in (-1, 1)),
        ],
        fillets=[_fillet(layout, spacer.diameter)],
        drillings=_drillings(layout),
        notes=[
            "Turn it in one piece: no weld was checked. The holes of the two flanges are in line.",
            *_flange_notes(layout),
            "The flanges' backs are Ra 1.6 µm too.",
        ],
    )


def _washer(layout: Layout) -> Detail:
    pack, gap = layout.pack, layout.gap
    edge, relief = (
        shown(min(round_up(share * pack.thread.diameter, 0.1), gap / 2), "mm") for share in (0.02, 0.06)
    )
    return Detail(
        "washer",
        diameters=[Diameter(pack.thread.diameter, "F8"), Diameter(pack.washer, "h10")],
        faces=[Face(z, ra=0.8) for z in (0.0, gap)],
        lengths=[Length(0.0, gap, (0.0, _SEAT))],
        notes=[
            "Make it of 42CrMo4 or the like, hardened and tempered to 40 to 45 HRC. Grind the whole set together.",
            f"On one face, round the outer edge to a radius of {edge} and polish it: the plates bend over it.",
            f"On the other face, chamfer the bore {relief} × 45°, to clear the fillet under a bolt's head.",
        ],
    )


def _bolt(result: Result, layout: Layout) -> Detail:
    design = layout.design
    detail = fitted_bolt(
        result.part("bolt"), layout.pack.thread, bolt_grip(layout), "h6" if design.fitted_shanks else "h8"
    )
    return replace(detail, notes=[*detail.notes, "Keep the set alike in mass, within 0.5 %."])


def _installation(result: Result, layout: Layout) -> Installation:
    design, pack = layout.design, layout.pack
    nuts = f"Nuts M{pack.thread.diameter:g}, class {nut_class(BOLT_CLASSES[design.bolt_class])}"
    rows: list[tuple[str, str | Amount]] = [
        ("Plates in each pack", str(pack.plates)),
        ("Between the flanges at each pack, with the plates flat", Amount(2 * layout.standoff)),
        (nuts, shown(result.values["tightening_torque"], "N·m", 3)),
        ("Friction in the thread and under the nut, for that torque", shown(design.thread_friction)),
        ("Preload of each bolt", f"{shown(pack.least_preload, 'N')} to {shown(pack.preload, 'N')}"),
        ("Friction between the clamped faces, at least", shown(design.clamp_friction)),
    ]
    tighten = (
        "Lubricate only the threads and the nuts' faces. Hold the heads, and tighten crosswise in two steps"
    )
    if design.tightening_factor < WRENCH_SCATTER:
        tighten += ". A plain torque wrench scatters too much for this preload: measure each bolt's stretch"
    steps = [
        *mounting(result),
        "Measure the packs with their washers"
        + ", and the spacer" * bool(layout.spacer)
        + ". Correct the gap by what they are over or under size.",
        f"{ALIGN} Do that before any pack goes in.",
        "Degrease the washers, the flanges' faces and the plates' holes and lobes. Keep each pack in its order, and "
        "do not bend or scratch a plate.",
        "Offer up the spacer, and support it until both packs are bolted. "
        * bool(layout.spacer)
        + "Pass each bolt through a large hole, then a washer, the pack, a washer and the other flange's reamed "
        "hole. Add a washer and the nut. The bolts face each way in turn, and the washers' rounded edges face the "
        "plates. Push the bolts home without blows.",
        f"{tighten}. Lock the nuts.",
        "Each pack must lie flat, with no link bowed. Match-mark the flanges and the packs.",
    ]
    upkeep = [
        "After the first day under load, check the nuts' torque. The coupling needs no lubricant.",
        "Every six months, look at the outer plates beside the washers for cracks, bowing and rust-red dust. If you "
        "find any, replace the whole pack with its bolts, and check the alignment.",
    ]
    return Installation(steps, [Table("Packs and tightening", rows)], upkeep)
