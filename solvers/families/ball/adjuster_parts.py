"""The parts that set the release torque, and those that keep the grease in."""

import math

from ...core.parts import Part, Ring
from ...core.quantities import MM_PER_M, S_PER_MIN
from ...core.rules import auto_rule
from ...elements.bodies import CrossHole, Holes, Turned, tube
from .layout import Layout
from .mechanics.adjuster import Adjuster
from .mechanics.seal import LIP, VRing

CLAMPED_FROM = 12.0  # m/s, above which a V-ring lifts off its seat; our assumption
_STEEL = "42CrMo4, hardened to 45 HRC"


def adjuster_parts(layout: Layout) -> list[Part]:
    found = _adjuster(layout, layout.adjuster) if layout.adjuster else []
    return found + ([_seal(layout, layout.seal), _plugs(layout)] if layout.seal else [])


def plug_holes(layout: Layout) -> Holes:
    """Two opposite, in the cover, just inside the grooves' floors."""
    room, face = layout.sleeve.root - layout.cover_bore / 2, -layout.sleeve.width / 2
    size = next((size for size in (8.0, 6.0, 5.0, 4.0, 3.0, 2.0) if size <= room / 4), room / 4)
    size = layout.auto.hidden("plug_thread", size) if layout.rim.steps.fine else 4.0
    circle = layout.rounded(2 * (layout.sleeve.root - 1.5 * size))
    return Holes(2, circle, size, face - layout.flange, face, 90.0, f"M{size:.3g}")


def _adjuster(layout: Layout, ring: Adjuster) -> list[Part]:
    ball, bore, outside = layout.design.ball_diameter, ring.thread / 2, ring.radius
    tip, end = ring.stop - ring.backed, -layout.boss[1] - ring.grip - ring.backed
    end -= layout.seal.width if layout.seal else 0.0
    if (length := layout.auto.hidden("ring_length", layout.rounded(tip - end))) != tip - end:
        end = tip - length
    shoulder = max(tip - (outside - ring.nose), end + ring.grip)
    hole = layout.rounded(min(ring.grip / 2, outside / 4), 0.5)
    depth = layout.rounded(min(ring.grip / 2, abs(outside - bore) / 2), 0.5)

    def spanner(start: float) -> tuple[CrossHole]:
        return (CrossHole(hole, start + ring.grip / 2, outside - depth, outside, (0.0, 1.0), 4, 45.0),)

    profile = (bore, end), (outside, end), (outside, shoulder), (ring.nose, tip), (bore, tip)
    cone = Turned(profile, (), spanner(end))
    nut = Turned(tube(ring.thread, 2 * outside, end - ring.grip, end), (), spanner(end - ring.grip))
    cut, top, half = ring.chamfer, ring.seat, ball / 2
    air, lift = seat_air(layout)
    seat = Turned(((0.0, air), (half - cut, air), (half, cut + air), (half, top), (0.0, top)))
    seats = (Ring("drive", layout.design.balls, layout.spring.floor - ring.backed - top + lift, tilt=90),)
    thread, on_hub = f"M{ring.thread:g} × {ring.pitch:g}, 4 spanner holes {hole:.3g}", (Ring("drive"),)
    seat_size = f"{ball:g} × {top:.2f}, chamfer {cut:.2f} × 45°"
    ring_size = f"{2 * outside:.2f} × {tip - end:.2f}, {thread}, 45° nose from {2 * ring.nose:.2f}"
    nut_size = f"{2 * outside:.2f} × {ring.grip:g}, {thread}"
    return [
        Part("spring_seat", seat, seats, _STEEL, seat_size, look="dark", explode=(0.9, 0)),
        Part("adjusting_ring", cone, on_hub, _STEEL, ring_size, look="light", explode=(0, -3.0)),
        Part("lock_nut", nut, on_hub, "Steel", nut_size, look="dark", explode=(0, -3.6)),
    ]


@auto_rule
def seat_air(layout: Layout) -> tuple[float, float]:
    """What is taken off a seat, and how far it is lifted off the cone: solids that only touch are slow to intersect."""
    return 0.0, 0.002 * layout.spring.coil.wire


def _seal(layout: Layout, seal: VRing) -> Part:
    seat, face = layout.boss
    outline = ((0, 1), (0.6, 1), (0.6, 0.55), (0.3, 0.5), (1, 0.1), (LIP, 0), (0, 0.4))
    body = Turned(tuple((seat + out * seal.height, -face - back * seal.width) for out, back in outline))
    size = f"V-ring A for {2 * seat:.0f}, fitted {seal.width:g} wide, bought"
    if 2 * math.pi * seat / MM_PER_M * layout.design.speed / S_PER_MIN > CLAMPED_FROM:
        size += ", with a clamping band"
    return Part("seal", body, (Ring("drive"),), "NBR", size, 1250.0, "lining", explode=(0, -2.2))


def _plugs(layout: Layout) -> Part:
    holes = plug_holes(layout)
    body = Turned(tube(0, holes.diameter, holes.start, holes.end))
    size = f"Screw plug M{holes.diameter:.3g} × {layout.flange:g}. Fill with EP coupling grease; seal the keyways"
    rings = (Ring("driven", holes.number, holes.circle / 2, holes.angle),)
    return Part("grease_plug", body, rings, "Steel", size, look="brass", explode=(0, -2.0))
