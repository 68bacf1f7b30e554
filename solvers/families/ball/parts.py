"""The ball clutch's parts.

To assemble it, back off the ring, stick the balls to their springs with grease, and press the rim into the
sleeve. Then bolt the sleeve between the cover and the driven hub.
"""

import math

from ...connections.parameters import Side
from ...core.parts import Part, Ring
from ...core.results import Envelope
from ...elements import flanged_hub
from ...elements.bodies import CrossHole, Holes, Point, Turned, chamfered, tube
from ...elements.fasteners import bolts, nuts, washers
from ...elements.helical_spring import DEAD_COILS
from .adjuster_parts import adjuster_parts, plug_holes
from .bodies import Ball, Grooved, Helix, Lining, halves_drawn
from .layout import Layout

AIR = 0.005  # wire diameters at each end of a drawn spring: solids that only touch are slow to intersect


def parts(layout: Layout) -> list[Part]:
    sleeve, size, back = layout.sleeve, layout.sleeve.thread, layout.sleeve.width / 2 + layout.flange
    length, grade, angle = layout.bolt_length, layout.design.bolt_class, _bolt_angle(layout)

    def stations(z: float, tilt: float = 0.0) -> tuple[Ring]:
        return (Ring("driven", sleeve.bolts, sleeve.bolt_radius, angle, z, tilt=tilt),)

    return [
        *(part(layout) for part in (_drive_hub, _driven_hub, _sleeve, _cover, _ball, _spring)),
        bolts(size, length, grade, stations(-back, 180), explode=-2.6, grip=bolt_grip(layout)),
        washers(size, stations(back), explode=3.4),
        nuts(size, stations(back + size.washer_thickness), explode=3.7),
        *adjuster_parts(layout),
    ]


def bolt_grip(layout: Layout) -> float:
    """A bolt's plain shank is one pitch shorter, so it bears in the whole flange. The washer keeps the nut off it."""
    return layout.sleeve.width + 2 * layout.flange + layout.sleeve.thread.pitch


def features(layout: Layout) -> list[Part]:
    rim, groove = layout.rim, layout.rim.groove
    lining = Lining(groove.floor, _edge(layout), layout.sleeve.width, 0.12 * groove.ball)
    floor = _drilled_to(layout)
    bore = Turned(tube(0, rim.bore, 0.0, rim.lip - floor))
    return [
        Part("flank", lining, (Ring("driven", int(groove.count)),)),
        Part("bore", bore, (Ring("drive", layout.design.balls, floor, tilt=90),)),
    ]


def envelope(layout: Layout) -> Envelope:
    sleeve, nose, half = layout.sleeve, layout.rim.width / 2, layout.sleeve.width / 2
    diameter = max(2 * sleeve.radius, 2 * sleeve.bolt_radius + sleeve.thread.washer_diameter)
    start = min(nose - layout.drive.length, -half - layout.flange - sleeve.thread.head_height)
    end = max(half + layout.driven.length, layout.bolt_length - (half + layout.flange))
    return Envelope(diameter, start, nose, half, end)


def _drilled_to(layout: Layout) -> float:
    """The radius of the bores' floors. Even where the seats have no room, no bore cuts through the boss."""
    return min(layout.adjuster.nose, layout.spring.floor) if layout.adjuster else layout.spring.floor


def _edge(layout: Layout) -> Point:
    radius, angle = layout.rim.groove.edge
    return radius * math.cos(angle), radius * math.sin(angle)


def _chamfer(layout: Layout) -> float:
    return layout.rounded(0.1 * layout.sleeve.thread.diameter)


def _bolt_angle(layout: Layout) -> float:
    """Over a land, which also keeps the first bolt off the keyway."""
    return 180 / layout.rim.groove.count


def _holes(layout: Layout, start: float, end: float) -> Holes:
    sleeve, angle = layout.sleeve, _bolt_angle(layout)
    return Holes(sleeve.bolts, 2 * sleeve.bolt_radius, sleeve.thread.diameter, start, end, angle)


def _turned(layout: Layout, name: str, half: Side, body: Turned, size: str, explode: float) -> Part:
    """A part of the hubs' material."""
    material, density = layout.design.ordered_as(layout.drive.material), layout.drive.material.density
    if half == "drive" and layout.design.hardenable:
        material += ", radial bores hardened to 45 HRC"
    return Part(name, body, (Ring(half),), material, size, density, half, cover=True, explode=(0, explode))


def _drive_hub(layout: Layout) -> Part:
    design, hub, rim, floor = layout.design, layout.drive, layout.rim, _drilled_to(layout)
    ring = layout.adjuster
    bore, boss, nose = hub.bore / 2, (ring.thread if ring else hub.diameter) / 2, rim.width / 2
    end = nose - hub.length
    # Round the rim from the bore, then along the boss if there is one. The numbered corners are chamfered.
    corners = [(bore, nose), (rim.radius, nose), (rim.radius, -nose)]
    if ring:
        recess = [(ring.recess, -nose), (ring.recess, ring.stop), (boss, ring.stop)]
        corners += [*recess, (boss, end), (bore, end)]
        convex = [0, 1, 2, 6, 7]
    elif end > -nose - 1e-6:
        corners.append((bore, -nose))
        convex = [0, 1, 2, 3]
    else:
        corners += [(boss, -nose), (boss, end), (bore, end)]
        convex = [0, 1, 2, 4, 5]
    profile = chamfered(corners, layout.rounded(min(hub.chamfer, (rim.width - rim.bore) / 8)), *convex)
    # Where bores meet each other or the shaft, the metal that they share is not counted twice.
    start = min(max(floor, bore, math.pi / 4 * rim.floor_for(0.0)), rim.lip)
    if ring:  # nor is the share of each bore that lies in the recess
        angle = math.acos(-2 * ring.stop / rim.bore)
        start += max(ring.recess - start, 0.0) * (angle - math.sin(2 * angle) / 2) / math.pi
    outer = rim.radius - rim.bore**2 / (32 * rim.radius)
    holes = CrossHole(rim.bore, 0.0, start, outer, (start - floor, rim.bore), design.balls)
    body = Turned(profile, cross_holes=(holes,), keyways=hub.keyways(end, nose))
    size = f"{design.hub_diameter:g} × {hub.length:g}, {hub.size}, "
    size += f"{design.balls} radial bores {rim.bore:g} × {rim.radius - floor:.6g}"
    if ring:
        size += f", boss M{ring.thread:g} × {ring.pitch:g}"
        size += f", recess {2 * ring.recess:.2f} × {nose + ring.stop:.2f}"
    return _turned(layout, "drive_hub", "drive", body, size, explode=0)


def _driven_hub(layout: Layout) -> Part:
    hub, rim, face = layout.driven, layout.sleeve.radius, layout.sleeve.width / 2
    chamfer = layout.rounded(min(hub.chamfer, _chamfer(layout)))
    holes = _holes(layout, face, face + layout.flange)
    profile = flanged_hub.profile(hub, rim, face, layout.flange, chamfer, sharp=[1])
    body = Turned(profile, (holes,), keyways=hub.keyways(face, face + hub.length))
    size = f"{2 * rim:g} × {hub.length:g}, {hub.size}"
    return _turned(layout, "driven_hub", "driven", body, size, explode=2.8)


def _sleeve(layout: Layout) -> Part:
    sleeve, groove = layout.sleeve, layout.rim.groove
    holes, lands = _holes(layout, -sleeve.width / 2, sleeve.width / 2), groove.land_width > 1e-3
    mouth = sleeve.mouth if sleeve.mouth > groove.land else 0.0
    flank = groove.floor, _edge(layout)
    body = Grooved(sleeve.radius, sleeve.width, groove.count, *flank, lands, holes, mouth)
    size = f"{2 * sleeve.radius:g} × {2 * groove.land:g} × {sleeve.width:g}, {groove.count:g} grooves "
    size += f"{groove.depth:g} deep, flanks {2 * layout.design.contact_angle:g}° apart, floor {2 * groove.floor[1]:.2f}"
    size += f", lead-in 30° from {2 * mouth:.2f}" if mouth else ""
    steel = "100Cr6, hardened to 58 HRC"
    return Part("sleeve", body, (Ring("driven"),), steel, size, cover=True, explode=(0, 1.3))


def _cover(layout: Layout) -> Part:
    outside, face = 2 * layout.sleeve.radius, -layout.sleeve.width / 2
    profile = chamfered(tube(layout.cover_bore, outside, face - layout.flange, face), _chamfer(layout), 1)
    plugs = [plug_holes(layout)] if layout.seal else []
    body = Turned(profile, (_holes(layout, face - layout.flange, face), *plugs))
    size = f"{outside:g} × {layout.cover_bore:g} × {layout.flange:g}"
    return _turned(layout, "cover", "driven", body, size, explode=-1.6)


def _ball(layout: Layout) -> Part:
    design, size = layout.design, f"ISO 3290-1, {layout.design.ball_diameter:g}"
    body, rings = Ball(design.ball_diameter), (Ring("drive", design.balls, layout.rim.groove.centre),)
    return Part("ball", body, rings, "100Cr6, hardened", size, look="light", explode=(1.5, 0))


def _spring(layout: Layout) -> Part:
    spring, (wire, diameter, coils, material) = layout.spring, layout.spring.coil
    nest = spring.coil.unground_seat(layout.rim) - spring.coil.seat(layout.rim)
    backed = layout.adjuster.backed if layout.adjuster else 0.0
    length = max(min(spring.length + backed, spring.free_length) + nest, 2.1 * wire) - 2 * AIR * wire
    halves = halves_drawn(wire, coils, length) if layout.rim.steps.fine else 2 * coils + 3
    body = Helix(wire, diameter, length, halves)
    rings = (Ring("drive", layout.design.balls, spring.floor - backed + AIR * wire, tilt=90),)
    size = f"EN 13906-1, {wire:g} × {diameter:g} × {spring.free_length:g}, {coils + DEAD_COILS:g} coils, closed and "
    size += f"ground; {spring.force:.4g} N ± {layout.rim.tolerance:.0%} at {spring.length:.2f}"
    grade = layout.design.spring_grade
    size += ", sorted by test" if grade == "sorted" else f", EN 15800 grade {grade}"
    return Part("spring", body, rings, f"{material.name}, preset", size, look="brass", explode=(1.2, 0))
