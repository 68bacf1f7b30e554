"""What the ball clutch's drawings say beyond its solids. A tolerance with no source is our assumption.

The checks take the gaps between the halves as nominal, so their tolerances only widen them.
"""

import cmath
import math
from collections.abc import Iterator
from typing import Any

from ...connections import hub_growth
from ...connections.sheets import hub_detail, shaft_end_details
from ...core.quantities import PERCENT
from ...core.results import Result
from ...core.rounding import round_down, round_toward, round_up
from ...core.sheets import (
    Amount,
    Detail,
    Diameter,
    Drilling,
    Face,
    Figure,
    Fillet,
    Length,
    SheetSet,
    Size,
    Table,
    either_way,
    ra,
)
from ...core.text import Message, shown
from ...elements import helical_spring as helical
from ...elements.depictions import arc, rectangle
from ...elements.fastener_sheet import fillet_inside, fitted_bolt
from ...standards.iso286 import deviations, runout
from .adjuster_parts import plug_holes
from .depictions import cut_coils, groove_outline
from .installation import installation
from .layout import Layout
from .mechanics.adjuster import Adjuster
from .mechanics.springs import PLAY
from .parts import bolt_grip
from .verify import layout_of

_SHORTER, _LONGER = (-0.1, 0.0), (0.0, 0.1)
_THREAD_PLAY = 0.02  # mm of swelling on a diameter, that the play between 6g and 6H takes up
_EDGE = 0.1  # mm, the most that is taken off an edge beside which the balls run


def declare(result: Result) -> SheetSet:
    layout = layout_of(result)
    details = [_drive_hub(result, layout), _driven_hub(result, layout), _sleeve(result, layout)]
    details += [_cover(layout), _spring(layout), *shaft_end_details(result)]
    details.append(fitted_bolt(result.part("bolt"), layout.sleeve.thread, bolt_grip(layout)))
    if layout.adjuster:
        details += _adjuster(result, layout, layout.adjuster)
    if layout.seal:
        details.append(_plug(layout))
    return SheetSet(details, installation(result, layout))


def _body(result: Result, name: str) -> Any:
    return result.part(name).body


def _seating(layout: Layout) -> tuple[float, float]:
    """The tolerance of a size that sets a spring's length: 0.5 % of its force, within what machining holds."""
    deviation = round_down(0.005 * layout.spring.force / layout.spring.rate, 0.01)
    return either_way(min(max(deviation, 0.01), 0.05))


def _thread(ring: Adjuster, grade: str) -> str:
    return f"M{ring.thread:g} × {ring.pitch:g}-{grade}"


def _drive_hub(result: Result, layout: Layout) -> Detail:
    design, rim, ring, hub = layout.design, layout.rim, layout.adjuster, layout.drive
    profile, half, outside = _body(result, "drive_hub").profile, rim.width / 2, 2 * rim.radius
    diameters = [Diameter(outside, hub_growth.allowed_for(hub, outside, "h9"), runout(outside))]
    lengths = [Length(-half, half, _SHORTER), Length(0.0, half, either_way(0.05))]
    faces, notes = [Face(half, runout(outside, 8))], list[str]()
    rows: list[tuple[str, str | Amount]] = [
        ("Diameter of the balls", Amount(design.ball_diameter)),
        ("Play of a ball in its bore, at least", Amount(rim.bore - design.ball_diameter)),
        ("Finish of the bores", ra(0.8)),
    ]
    if ring:
        diameters += [
            Diameter(ring.thread, runout=runout(ring.thread, 8), thread=_thread(ring, "6g")),
            Diameter(2 * ring.recess, "H11"),
        ]
        lengths.append(Length(ring.stop, 0.0, _seating(layout)))
        stop = Message(
            "The floor of the recess stops the adjusting ring, and so sets the full torque. Cut the thread "
            "to within {:mm} of it, with no undercut."
        )
        notes.append(stop.of(2 * ring.pitch))
        if (growth := hub_growth.allowance(hub)) > _THREAD_PLAY:
            under = Message("Cut the thread {:mm.6} under its class on all diameters.").of(growth)
            notes.append(under + " The fit swells it by up to that, and the ring must still turn.")
    else:
        # Mounting lifts the floors, which would add to the springs' force.
        lift = round((hub_growth.greatest(hub) + hub_growth.least(hub, 2 * layout.spring.floor)) / 2, 2)
        low, high = (round(each - lift, 3) for each in _seating(layout))
        rows.append(("From the axis to each bore's floor", Amount(layout.spring.floor, (low, high))))
        if min(z for _, z in profile) < -half - 1e-6:
            boss = hub_growth.allowed_for(hub, hub.diameter, "h11")
            diameters.append(Diameter(hub.diameter, boss, runout(hub.diameter, 8)))
    if hub_growth.allowance(hub):
        loose = "All sizes are those of the loose hub. Their limits allow for its swelling on the shaft."
        notes.append(loose)
    if design.hardenable:
        case = round_up(0.06 * design.ball_diameter, 0.1)  # several times the depth of the greatest shear
        rows += [("Hardness of the bores", "45 to 50 HRC"), ("Hardened depth, at least", Amount(case))]
        notes.append("Harden the walls of the bores out to their lips, and then hone them to size.")
    lips = Message("Break the lips of the bores by at most {:≤mm}: the balls bear close to them.").of(_EDGE)
    return hub_detail(
        result,
        hub,
        diameters=diameters,
        faces=faces,
        lengths=lengths,
        fillets=[] if ring else [Fillet(hub.diameter, design.running_clearance)],
        drillings=[Drilling(rim.bore, "H8", runout(outside, 6), radial=True)],
        tables=[Table("Bores for the balls", rows)],
        notes=[*notes, lips],
    )


def _fitted(layout: Layout, remark: str = "ream through the sleeve") -> Drilling:
    return Drilling(layout.sleeve.thread.diameter, "H7", 0.05, remark=remark)


def _reaming(layout: Layout) -> str:
    return Message(
        "Drill the bolt holes undersize. Clamp the part to the finished sleeve, with their outsides "
        "running true within {:mm}. Then ream the holes, and match-mark the rims."
    ).of(runout(2 * layout.sleeve.radius))


def _driven_hub(result: Result, layout: Layout) -> Detail:
    outside, face, bolt = 2 * layout.sleeve.radius, layout.sleeve.width / 2, layout.sleeve.thread
    circle = 2 * layout.sleeve.bolt_radius
    return hub_detail(
        result,
        layout.driven,
        diameters=[Diameter(outside, "h9", runout(outside, 6))],
        faces=[Face(face, runout(outside, 6), 1.6)],
        lengths=[Length(face, face + layout.flange, _LONGER)],
        fillets=[fillet_inside(layout.driven.diameter, circle, bolt, bolt.washer_diameter)],
        drillings=[_fitted(layout)],
        notes=[_reaming(layout)],
    )


def _groove_figure(body: Any, layout: Layout) -> Figure:
    """One groove, with its floor upward."""
    groove, (land, opening) = layout.rim.groove, cmath.polar(complex(*body.edge))
    beyond = min(1.4 * opening, math.pi / groove.count)
    outline = [*arc(land, -beyond, -opening), *groove_outline(body), *arc(land, opening, beyond)]
    right, right_floor, left_floor, left = (1j * point for point in groove_outline(body))
    return Figure(
        "Groove, with a seated ball",
        [[1j * point for point in outline], arc(groove.ball, centre=1j * groove.centre)],
        [Size(left_floor, right_floor, suffix="ref."), Size(left, right, suffix="ref.")],
        [[1j * (groove.centre - 1.1 * groove.ball), 1j * (body.floor[0] + 0.1 * groove.ball)]],
    )


def _sleeve(result: Result, layout: Layout) -> Detail:
    design, groove, body = layout.design, layout.rim.groove, _body(result, "sleeve")
    count, half, outside = int(groove.count), body.width / 2, 2 * body.radius
    between = 2 * groove.centre * math.sin(math.pi * (count // 2) / count) - design.ball_diameter
    rows: list[tuple[str, str | Amount]] = [
        ("Number, equally spaced", str(count)),
        ("Angle between the flanks", f"{2 * design.contact_angle:g}° ±0.25°"),
        (f"Between balls {count // 2} grooves apart", Amount(between, either_way(2 * _seating(layout)[1]))),
        ("Diameter of those balls", Amount(design.ball_diameter)),
        ("From the axis to a floor", Amount(body.floor[0], _LONGER)),
        ("Corner radius at the floor, at most", Amount(round_up(0.03 * design.ball_diameter, 0.1))),
        ("Total pitch deviation, at most", Amount(runout(2 * groove.land, 6))),
        ("Run-out of a seated ball, at most", Amount(runout(2 * groove.land, 6))),
        ("Finish of flanks and lands", ra(0.4)),
        ("Hardness", Message("58 to 62 HRC, for {:MPa}").of(design.allowable_flank_pressure)),
    ]
    lands = [Diameter(2 * groove.land, "H8", runout(2 * groove.land))] if body.lands else []
    edges = Message("Stone the edges between flanks and lands to a radius of at most {:≤mm}.").of(_EDGE)
    return Detail(
        "sleeve",
        diameters=[*lands, Diameter(outside, "h9", datum=True)],
        faces=[Face(side * half, runout(outside, 6), 0.8) for side in (-1, 1)],
        lengths=[Length(-half, half, _LONGER)],
        drillings=[_fitted(layout, "finish after hardening")],
        figures=[_groove_figure(body, layout)],
        tables=[Table("Grooves, straight through", rows)],
        notes=[
            "Harden right through and temper. Then grind or wire-cut the grooves, the lands and the bolt holes in "
            "one setting, and test for cracks.",
            edges + " The balls ride over them.",
        ],
    )


def _cover(layout: Layout) -> Detail:
    outside, face = 2 * layout.sleeve.radius, -layout.sleeve.width / 2
    faces, notes = [Face(face, runout(outside, 8), 1.6)], [_reaming(layout)]
    drillings = [_fitted(layout)]
    if layout.seal:
        plugs = plug_holes(layout)
        drillings.append(Drilling(plugs.diameter, position=0.5, thread=plugs.thread))
        faces.append(Face(face - layout.flange, runout(outside, 8), 0.8))
        notes.append("The seal's lip runs on the outer face. Finish it without a spiral or scratches.")
    diameters = [Diameter(layout.cover_bore, "H11", runout(outside, 8)), Diameter(outside, "h9", datum=True)]
    return Detail("cover", diameters=diameters, faces=faces, drillings=drillings, notes=notes)


def _free_spring(layout: Layout) -> Figure:
    """The ends are closed, and ground flat through the wire's centre."""
    (wire, diameter, coils, _), free = layout.spring.coil, layout.spring.free_length
    halves, radius = round(2 * coils), (diameter + wire) / 2
    active = [wire + (free - 2 * wire) * index / halves for index in range(halves + 1)]
    heights = [0.0, wire / 2, *active, free - wire / 2, free]
    outlines = [
        [complex(min(max(point.real, 0.0), free), point.imag) for point in path]
        for path in cut_coils(wire, diameter, heights)
    ]
    outlines += [[complex(z, -radius), complex(z, radius)] for z in (0.0, free)]
    corner, along, across, *_ = rectangle(0.0, free, -radius, radius)
    slack = either_way(round_down(PLAY * layout.rim.bore / 2, 0.01))
    sizes = [Size(corner, along, suffix="ref."), Size(along, across, True, slack, "Ø")]
    return Figure("Free spring", outlines, sizes, [[complex(-0.02 * free), complex(1.02 * free)]])


def _spring(layout: Layout) -> Detail:
    design, spring, coil, spread = layout.design, layout.spring, layout.spring.coil, layout.rim.tolerance
    grade = "2, then sorted" if design.spring_grade == "sorted" else design.spring_grade
    rows: list[tuple[str, str | Amount]] = [
        ("Wire diameter", Amount(coil.wire)),
        ("Tensile strength, at least", shown(round_up(coil.material.tensile_strength(coil.wire), 10), "MPa")),
        ("Mean diameter of the coils", Amount(coil.diameter)),
        ("Coils, right-hand", f"{coil.coils:g} active, {coil.coils + helical.DEAD_COILS:g} in all"),
        ("Ends", "closed and ground"),
        ("Rate", shown(spring.rate, "N/mm", 3)),
        ("Solid length, at most", Amount(helical.solid_length(coil.wire, coil.coils))),
        ("Tolerance grade, EN 15800", grade),
        ("Tolerance of the force", f"±{shown(PERCENT * spread, '%', 3)}"),
    ]
    for state, length in (("seated", spring.length), ("pushed in", spring.length - layout.rim.stroke)):
        force = spring.rate * max(spring.free_length - length, 0.0)
        low, high = (round_toward(force * (1 + side * spread), -side, 4) for side in (-1, 1))
        limits = Message("{:≥[N]} to {:≤N}").of(low, high) if spread else shown(force, "N")
        rows += [(f"Test length, ball {state}", Amount(round(length, 2))), ("Force at that length", limits)]
    notes = [
        "A cold-coiled compression spring to EN 13906-1. Relieve its stress after coiling.",
        "Preset it: press it solid until its length no longer changes. The data hold after that.",
        "The forces govern. Vary the free length to meet them.",
        "Grind the ends square within 2°. Deburr their inner edges, on which the ball sits.",
        "Test every spring at both lengths, and supply each clutch's set from one batch.",
    ]
    figures, tables = [_free_spring(layout)], [Table("Spring data", rows)]
    return Detail("spring", figures=figures, tables=tables, notes=notes, ra=0, views=False)


def _adjuster(result: Result, layout: Layout, ring: Adjuster) -> Iterator[Detail]:
    ball, close, outside = layout.design.ball_diameter, _seating(layout), 2 * ring.radius
    hardness = "Harden and temper to 45 to 50 HRC. The sizes hold after that."
    seat = _body(result, "spring_seat").profile
    (foot, low), (_, top) = seat[1], seat[-1]
    # The ring pushes a seat across its bore, where it would sit lower by half its mean play.
    bore = layout.rim.bore
    play = round(bore - ball + (deviations(bore, "H8")[1] - deviations(ball, "h9")[0]) / 2, 2)
    cone: list[tuple[str, str | Amount]] = [
        ("Diameter at the foot", Amount(2 * foot, (play + close[0], play + close[1]))),
        ("Finish", ra(0.8)),
    ]
    yield Detail(
        "spring_seat",
        diameters=[Diameter(ball, "h9", ra=0.8)],
        lengths=[Length(low, top, close)],
        tables=[Table("Cone, which sets the torque", cone)],
        notes=[
            "The cone rides on the adjusting ring, and the flat top carries the spring.",
            "The foot's diameter governs the chamfer. Its excess makes up for the seat's play in its bore.",
            hardness,
        ],
    )
    thread = Diameter(ring.thread, thread=_thread(ring, "6H"), datum=True)
    rows: list[tuple[str, str | Amount]] = [
        ("Diameter at the tip", Amount(2 * ring.nose, close)),
        ("Run-out to A, at most", Amount(runout(outside))),
        ("Finish", ra(0.8)),
    ]
    relief = Message("At the tip, bore the thread away for {:mm}, so that the ring reaches its stop.")
    yield Detail(
        "adjusting_ring",
        diameters=[thread, Diameter(outside, "h9", runout(outside, 8))],
        faces=[Face(ring.stop - ring.backed, runout(outside), 1.6)],
        tables=[Table("Nose, which sets the torque", rows)],
        notes=[
            relief.of(2.5 * ring.pitch),
            "Engrave eight equal divisions on the outside, beside the holes, for counting turns.",
            hardness,
        ],
    )
    face = max(z for _, z in _body(result, "lock_nut").profile)
    note = "Any carbon steel will do. Turn the marked face, which bears on the ring, in one setting with the thread."
    yield Detail("lock_nut", diameters=[thread], faces=[Face(face, runout(outside, 8))], notes=[note])


def _plug(layout: Layout) -> Detail:
    holes = plug_holes(layout)
    width, depth = round_up(holes.diameter / 7, 0.2), round_down(0.4 * (holes.end - holes.start), 0.1)
    note = Message(
        "Cut it from threaded rod. Saw a slot for a screwdriver in one end, {:[mm].6} × {:mm.6} deep."
    ).of(width, depth)
    return Detail("grease_plug", [Diameter(holes.diameter, thread=holes.thread)], notes=[note], ra=0)
