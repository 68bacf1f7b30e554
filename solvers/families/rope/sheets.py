"""What the rope coupling's drawings say beyond its solids."""

from __future__ import annotations

import math
from typing import Any

from ...connections.base import Connection
from ...connections.sheets import hub_detail, mounting, shaft_end_details
from ...core.design import Autos
from ...core.results import Result
from ...core.rounding import round_down, round_toward, round_up
from ...core.sheets import (
    ALIGN,
    Amount,
    Detail,
    Diameter,
    Drilling,
    Face,
    Figure,
    Installation,
    Length,
    Path,
    SheetSet,
    Size,
    Table,
    either_way,
)
from ...core.text import shown
from ...elements.bodies import Turned, tube
from ...elements.bolted_joint import WRENCH_SCATTER
from ...elements.depictions import Depiction, arc, depict, rectangle
from ...elements.fastener_sheet import fillet_inside, nut_class, thread_lines
from ...elements.wire_rope import CONSTRUCTIONS
from ...standards.iso286 import runout
from .design import RopeDesign
from .layout import Layout, lay_out, plane_of
from .mechanics import ends
from .mechanics.loads import rope_loads
from .parts import Rope, cut_length

_BEDDING = 0.4  # of the breaking force, to which a new rope is stretched; our assumption
_HANDS = {"outer": "right-hand", "inner": "left-hand"}


@depict.register
def _depict_rope(body: Rope) -> Depiction:
    r, up = body.diameter / 2, math.pi / 2
    outline = [*arc(r, up, 3 * up), *arc(r, -up, up, complex(body.length))]
    return Depiction(Turned(tube(0, body.diameter, -r, body.length + r)), outside=[[*outline, outline[0]]])


def declare(result: Result) -> SheetSet:
    design = result.design_as(RopeDesign)
    plane, stiffness = plane_of(design), 2 * result.values["radial_stiffness"] / design.ropes  # of one rope
    layout = lay_out(design, Autos(design), plane, stiffness, rope_loads(design, plane, stiffness))
    details = [_hub(result, layout, layout.drive), _hub(result, layout, layout.driven), _rope(layout)]
    for ring in _HANDS:
        details += [_bush(result, layout, ring), _pin(result, layout, ring)]
    details += [_sleeve(layout)] if layout.design.swaged else []
    turning = "Ropes only pull: the drive must turn clockwise, seen from the driven end."
    return SheetSet(
        [*details, *shaft_end_details(result)], _installation(result, layout, stiffness), [turning]
    )


def _hub(result: Result, layout: Layout, hub: Connection) -> Detail:
    body: Any = result.part(hub.part).body
    sign, circle = (-1, layout.plane.outer) if hub.side == "drive" else (1, layout.plane.inner)
    rim, face, back = 2 * (circle + layout.rim), sign * layout.face, sign * layout.back
    drilled = any(ring.diameter == layout.pin and not ring.thread for ring in body.holes)
    lengths = [Length(face, back, (0.0, 0.3))]
    # The driven hub's nose stands among its bushes.
    seated = max(layout.thread.washer_diameter, layout.design.bush_diameter * (hub.side == "driven"))
    if hub.side == "driven":  # the gap is set from its nose, which places the ropes' plane
        lengths.append(Length(-layout.tip, face, either_way(0.1)))
    return hub_detail(
        result,
        hub,
        diameters=[Diameter(rim, "h9", runout(rim))],
        faces=[Face(face, runout(rim), 1.6), Face(back, runout(rim, 9))],
        lengths=lengths,
        fillets=[fillet_inside(hub.diameter, 2 * circle, layout.thread, seated)],
        drillings=[Drilling(layout.pin, "H8", 0.1, remark="reamed")] * drilled,
        notes=[
            "The pins bear on the edges of their holes: break those by no more than 0.2 mm."
            if drilled
            else "The pins' holes would run into each other, and are not drawn."
        ],
    )


def _grip(layout: Layout) -> float:
    """Below which the checks take no end to slip, N."""
    design = layout.design
    if not design.swaged:
        return ends.friction_grip(design.clamp_friction, layout.preload, WRENCH_SCATTER)
    sizes = design.bush_diameter, design.held_diameter, design.swage_length, design.rope_diameter
    return min(ends.swaged_grip(design.breaking_force, *sizes), _end_strength(layout))


def _end_strength(layout: Layout) -> float:
    return layout.design.termination_efficiency * layout.design.breaking_force


def _rope(layout: Layout) -> Detail:
    design, length = layout.design, layout.plane.length
    r, held, cut = design.rope_diameter / 2, design.held_diameter / 2, cut_length(layout)
    over = layout.sleeve_length / 2 if design.swaged else (cut - length) / 2
    outlines = [rectangle(-over, length + over, -r, r)]
    if design.swaged:
        sleeves = [rectangle(at - over, at + over, -held, held) for at in (0, length)]
        outlines = [*sleeves, *([complex(over, y), complex(length - over, y)] for y in (r, -r))]
    pins = [[complex(at, -2 * held), complex(at, 2 * held)] for at in (0, length)]
    fitted = Size(
        complex(0, -r), complex(length, -r), False, either_way(design.length_tolerance), suffix="as fitted"
    )
    area = CONSTRUCTIONS[design.rope_construction].area(design.rope_diameter)
    rows: list[tuple[str, str | Amount]] = [
        ("Class and core, EN 12385-4", design.rope_construction),
        ("Diameter", Amount(2 * r, (0.0, round_down((ends.HOLE_OVER_ROPE - 1) * 2 * r, 0.01)))),
        ("Grade of the wires", shown(design.rope_grade, "MPa")),
        ("Breaking force, at least", shown(design.breaking_force, "N")),
        (f"Modulus once bedded in, on {shown(area, 'mm²', 3)} of metal", shown(design.rope_modulus, "MPa")),
        ("Cut length", Amount(cut, either_way(0.5))),
        ("An end must not slip below", shown(round_toward(_grip(layout), 1, 3), "N")),
        ("Nor may the rope break at an end below", shown(round_toward(_end_strength(layout), 1, 3), "N")),
    ]
    notes = [
        "The dimension is between the axes of the pins. Its tolerance is about the mean of the set, and is met "
        "by tensioning the ropes alike at assembly.",
        "Take the whole set from one reel of preformed, lubricated rope, in ordinary lay. Before cutting, "
        f"stretch it three times to {shown(round_toward(_BEDDING * design.breaking_force, -1, 2), 'N')}, to bed it in.",
        "Swage a right-hand sleeve on one end and a left-hand sleeve on the other, with their middles within "
        "0.5 mm of that dimension. Grind the rope flush with them, and paint the left-hand end."
        if design.swaged
        else "Fuse or solder the tips so that they cannot unlay, and dress them to the rope's diameter.",
        "Make one rope more, and pull it to failure in a pair of pins and bushes, to prove the last two rows.",
    ]
    figure = Figure("Rope", outlines, [fitted], [*pins, [complex(-over - r), complex(length + over + r)]])
    return Detail("rope", figures=[figure], tables=[Table("Wire rope", rows)], notes=notes, ra=0, views=False)


def _fine_thread(layout: Layout) -> str:
    held = layout.design.held_diameter
    return f"M{held:g} × {ends.fine_pitch(held):g}"


def _bush(result: Result, layout: Layout, ring: str) -> Detail:
    design, body = layout.design, result.part(name := f"{ring}_bush").body
    assert isinstance(body, Turned)
    # A stored design's solid has the hole in one wall, but the checks have the rope bear in both.
    remark = (
        "in line" if body.cross_holes[0].number == 2 else "then on through the other: the rope needs both"
    )
    mouth = shown(round_up(0.1 * design.rope_diameter, 0.1), "mm")
    return Detail(
        name,
        diameters=[Diameter(layout.pin, "H8", ra=1.6, datum=True), Diameter(design.bush_diameter, "h11")],
        faces=[Face(-layout.face, runout(design.bush_diameter, 8), 1.6)],
        lengths=[Length(-layout.face, 0.0, either_way(0.05)), Length(-layout.face, layout.tip, (-0.1, 0.0))],
        drillings=[
            Drilling(
                design.hole_diameter, (0.1, 0.2) if design.swaged else (0.0, 0.1), 0.05, "", remark, True
            )
        ],
        notes=[
            "The sleeve passes freely through the cross hole, and is locked against its side."
            if design.swaged
            else f"Round the cross hole's outer mouths to a radius of {mouth}, and polish them. Break its inner "
            "edges by 0.2 mm: sharp ones cut the wires."
        ],
    )


def _pin(result: Result, layout: Layout, ring: str) -> Detail:
    design, size, body = layout.design, layout.thread, result.part(name := f"{ring}_pin").body
    assert isinstance(body, Turned)
    r, hole, end, tip, plain = (
        layout.pin / 2,
        design.hole_diameter / 2,
        -layout.pin_end,
        layout.tip,
        -layout.back,
    )
    outlines: list[Path] = [*depict(body).outside, *thread_lines(size, end, plain), arc(hole)]
    chamfer = r - min(radius for radius, _ in body.profile if radius)
    across = Size(-1j * hole, 1j * hole, True, (0.0, 0.1), "Ø", "through")
    notes = [
        f"The nut's thread is M{size.diameter:g} × {size.pitch:g}, 6g, right-hand. It must not run out into the "
        "plain shank, which bears in the flange.",
        f"The cross hole meets the axis within 0.05 mm, and is square to it. Both ends are chamfered "
        f"{shown(chamfer, 'mm', 2)} × 45°.",
        f"Make it of quenched and tempered steel that yields at {shown(design.pin_yield_strength, 'MPa')} or more. "
        "Grind the shank to Ra 0.8 µm.",
    ]
    if design.swaged:
        across = across._replace(tolerance="", suffix="tapped")
        notes.insert(0, f"Tap the cross hole {_fine_thread(layout)}, 6H, {_HANDS[ring]}, right through.")
        notes += ["Stamp L on the tip."] * (ring == "inner")
    else:
        notes.append("Break the cross hole's edges by 0.2 mm: sharp ones cut the wires.")
    sizes = [
        Size(complex(end, -r), complex(plain, -r), suffix=f"of M{size.diameter:g}"),
        Size(complex(0, -r), complex(tip, -r), tolerance=(-0.2, 0.0)),
        Size(complex(end, -r), complex(tip, -r)),
        Size(complex(tip - chamfer, -r), complex(tip - chamfer, r), True, "f7", "Ø"),
        across,
    ]
    axes = [[complex(end - 1), complex(tip + 1)], [-1.1j * r, 1.1j * r]]
    return Detail(name, figures=[Figure("Pin", outlines, sizes, axes)], notes=notes, views=False)


def _sleeve(layout: Layout) -> Detail:
    design, half = layout.design, layout.sleeve_length / 2
    return Detail(
        "sleeve",
        diameters=[Diameter(design.held_diameter, thread=f"{_fine_thread(layout)}, 6g")],
        lengths=[Length(-half, half, (0.0, 0.3))],
        notes=[
            f"Make {design.ropes} with a right-hand thread, and {design.ropes} with a left-hand thread, and a pair "
            "more for the test rope.",
            "The sizes hold after swaging, which closes the bore on the rope. The blank is the swager's choice. "
            "Cut the thread after swaging, over the whole length.",
            f"The steel must swage without cracks, and then yield at {shown(design.pin_yield_strength, 'MPa')} "
            "or more. The rope's sheet gives the pull that it must hold.",
        ],
    )


def _installation(result: Result, layout: Layout, stiffness: float) -> Installation:
    design, values = layout.design, result.values
    # A rope's stiffness turns the tolerance of its length into one of tension, which a fitter can measure.
    spread = design.length_tolerance * stiffness
    nuts = f"Nuts M{layout.pin:g}, class {nut_class(design.pin_yield_strength)}, oiled, by torque wrench"
    rows: list[tuple[str, str | Amount]] = [
        (nuts, shown(values["tightening_torque"], "N·m", 3)),
        ("From each bush's tip to the facing flange", Amount(layout.gap)),
        ("From a rope's outer pin to its inner pin", f"{shown(design.mounting_angle, 'deg')} round the axis"),
        ("Torque to hold while tensioning", shown(round_toward(design.torque / 4, -1, 2), "N·m")),
        ("A rope's tension may differ from the mean by", shown(spread, "N", 2)),
        (
            "That holds its length between the pins to",
            Amount(layout.plane.length, either_way(design.length_tolerance)),
        ),
    ]
    steps = [
        *mounting(result),
        "Put a bush on each pin, with the cross holes in line. "
        + (
            "Screw each rope's right-hand sleeve into an outer pin, and its painted one into an inner pin, "
            "marked L, until each is centred in its bush."
            if design.swaged
            else "Degrease the holes and the ropes' ends, and pass each rope right through an outer and an inner "
            "bush. Keep oil out of these clamps."
        ),
        "With the machines apart, put the inner pins in the driven flange. Bring the machines together to the gap, "
        "and guide the outer pins into the drive flange. Seen from the driven end, each rope runs anticlockwise "
        "from its outer pin. Fit the washers, and leave the nuts loose.",
        ALIGN,
        "Hold the tensioning torque, and turn each rope in its threads until all sound the same "
        "note when plucked. Tighten the nuts crosswise, and keep each pin from turning."
        if design.swaged
        else "Lock the shafts at the angle in the table. Draw each rope taut with the same pull, "
        "and tighten its nuts, keeping the pins from turning. Hold the tensioning torque, and reset any rope that "
        "sounds another note when plucked.",
        "Each rope must leave its bushes straight. Lock the nuts, and match-mark the flanges at one rope.",
    ]
    upkeep = [
        "After the first day under load, tension the ropes alike again, and retighten the nuts.",
        "Every three months, look at each rope where it leaves its bushes, and oil its free length. Replace the "
        "whole set at the first broken wire, rust or slipped end, and at the end of its calculated life.",
    ]
    return Installation(steps, [Table("Tightening and tensioning", rows)], upkeep)
