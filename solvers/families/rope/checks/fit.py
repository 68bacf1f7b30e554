"""The rope coupling's conditions of fit. The first five are those of Protsenko and Klementyeva."""

import cmath

from ....core.checks import Mark, Outcome, at_least, check, mark
from ....core.formulas import Numerical, formula
from ....core.quantities import Mm, Ratio
from ....elements.clearance import TOUCHING, between_rounds, chord, gap_left, socket_room
from ..coupling import Coupling
from ..layout import axial_travel
from ..mechanics import limits
from ..mechanics.plane import Gap

_PAPER = "Protsenko and Klementyeva"
_WRENCH_FIXES = "+inner_pin_circle -ropes -pin_diameter -driven_hub_diameter -drive_hub_diameter"
_RING_FIXES = "+outer_pin_circle -inner_pin_circle -bush_diameter"
_least_distance = Numerical("The least distance between the centre lines, over all pairs.", "Geometry", Mm)
_gap_lost = Numerical("How much of the gap the wind-up and the offset Δr take.", "Geometry", Mm, Δr=Mm)


@formula("κ = (Do − Di)/2 − db", f"{_PAPER}, third condition")
def ring_gap(Do: Mm, Di: Mm, db: Mm) -> Mm:
    """The radial gap between two rings of bushes of diameter db, on the circles Do and Di.

    >>> ring_gap(Do=400, Di=200, db=30)
    70.0
    """
    return (Do - Di) / 2 - db


def both_rings(c: Coupling, part: str) -> tuple[Mark, Mark]:
    """Marks on every "pin" or every "bush", outer and inner."""
    return mark(f"outer_{part}", c.design.ropes), mark(f"inner_{part}", c.design.ropes)


def _at(part: str, c: Coupling, point: complex) -> Mark:
    return mark(part, c.design.ropes, (point.real, point.imag, 0.0))


def _rope_clears(c: Coupling, gap: Gap, diameter: float, tight: str, cutting: str, *parts: str) -> Outcome:
    design = c.design
    room = between_rounds(h=_least_distance(gap.distance), d1=diameter, d2=design.rope_diameter)
    limit = max(design.stated("rope_clearance"), _gap_lost(gap.loss, Δr=design.radial_misalignment))
    problem = f"{tight} by only {{value}}, and {{limit}} is needed."
    if room < 0:
        problem = f"Interference: {cutting}."
    return at_least(room, limit, problem, _at("rope", c, gap.point), *(mark(p, design.ropes) for p in parts))


@check("Room for a wrench", "κ1", Mm, fix_by=_WRENCH_FIXES)
def wrench_room(c: Coupling) -> Outcome:
    """On both flanges, a socket must pass the next nut and the hub, and the washers must lie flat."""
    plane, size, rooms = c.plane, c.layout.thread, []
    for radius, hub in ((plane.outer, c.layout.drive), (plane.inner, c.layout.driven)):
        pitch, socket = chord(D=2 * radius, z=plane.ropes), size.socket_diameter
        washers = between_rounds(pitch, size.washer_diameter, size.washer_diameter)
        nuts = socket_room(pitch, socket, size.across_corners)
        rooms.append(min(nuts, washers, socket_room(radius, socket, hub.diameter)))
    worst = rooms.index(min(rooms))
    tight = [half for half in (0, 1) if half == worst or rooms[half] < 0]
    indices = [half * plane.ropes + index for half in tight for index in range(plane.ropes)]
    place, side = (cmath.rect(plane.inner, plane.angle), 1) if worst else (complex(plane.outer), -1)
    where = mark("nut", indices, (place.real, place.imag, side * c.layout.pin_end))
    problem = "A socket wrench or a washer lacks {depth} of room at the nuts."
    return at_least(rooms[worst], TOUCHING, problem, where)


@check("Inner bushes clear of each other", "κ2", Mm, fix_by="+inner_pin_circle -ropes -bush_diameter")
def inner_bush_spacing(c: Coupling) -> Outcome:
    """The inner bushes must clear each other and their hub."""
    design, bush = c.design, c.design.bush_diameter
    to_next = between_rounds(chord(design.inner_pin_circle, design.ropes), bush, bush)
    gap = min(to_next, between_rounds(c.plane.inner, bush, c.layout.driven.diameter))
    problem = "The inner bushes clear each other and their hub by only {value}, and {limit} is needed."
    if gap < 0:
        problem = "Interference: the inner bushes cut {depth} into each other or their hub."
    return at_least(gap, design.stated("bush_clearance"), problem, mark("inner_bush", design.ropes))


@check("Halves free to turn past each other", "κ turn", Mm, fix_by=_RING_FIXES)
def free_rotation(c: Coupling) -> Outcome:
    """If the ropes break, the two rings of bushes must be able to turn past each other, even with the shafts
    offset."""
    design = c.design
    gap = ring_gap(design.outer_pin_circle, design.inner_pin_circle, design.bush_diameter)
    problem = "The two rings of bushes pass at {value}, less than the radial misalignment of {limit}."
    if gap < 0:
        problem = "Interference: turning past each other, the two rings of bushes would overlap by {depth}."
    return at_least(gap, design.stated("radial_misalignment"), problem, *both_rings(c, "bush"))


@check("Outer bush to inner bush", "κ3", Mm, fix_by="+outer_pin_circle mounting_angle -bush_diameter")
def kappa3(c: Coupling) -> Outcome:
    """Every outer bush must clear every inner one by at least the radial misalignment. This is Protsenko and
    Klementyeva's condition (1)."""
    design, nearest = c.design, c.plane.bush_to_bush()
    gap = between_rounds(_least_distance(nearest.distance), design.bush_diameter, design.bush_diameter)
    problem = "Outer and inner bushes are {value} apart, less than the radial misalignment of {limit}."
    if gap < 0:
        problem = "Interference: each outer bush cuts {depth} into an inner bush."
    bushes = _at("outer_bush", c, nearest.point), mark("inner_bush", design.ropes)
    return at_least(gap, design.stated("radial_misalignment"), problem, *bushes)


@check("Rope to inner bush", "κ4", Mm, fix_by="-mounting_angle -ropes +inner_pin_circle -bush_diameter")
def kappa4(c: Coupling) -> Outcome:
    """A rope must clear every inner bush but its own: Protsenko and Klementyeva's condition (2)."""
    tight, cutting = "Each rope clears the next inner bush", "each rope cuts {depth} into the next inner bush"
    return _rope_clears(c, c.to_inner, c.design.bush_diameter, tight, cutting, "inner_bush")


@check("Rope to outer bush", "κ outer", Mm, fix_by="-mounting_angle +outer_pin_circle -ropes")
def rope_to_outer_bush(c: Coupling) -> Outcome:
    """A rope must clear every outer bush but its own."""
    tight, cutting = "Each rope clears the next outer bush", "each rope cuts {depth} into the next outer bush"
    return _rope_clears(c, c.to_outer, c.design.bush_diameter, tight, cutting, "outer_bush")


@check("Rope to hub", "κ hub", Mm, fix_by="-mounting_angle +inner_pin_circle -driven_hub_diameter")
def rope_to_hub(c: Coupling) -> Outcome:
    """The ropes must clear the driven hub, which reaches through their plane."""
    tight, cutting = "The ropes clear the driven hub", "each rope cuts {depth} into the driven hub"
    return _rope_clears(c, c.to_axis, c.layout.driven.diameter, tight, cutting)


@check("Rope to rope", "κ rope", Mm, fix_by="-mounting_angle -ropes")
def rope_to_rope(c: Coupling) -> Outcome:
    """The ropes must clear each other."""
    gap = c.plane.rope_to_rope(c.to_inner, c.to_outer)
    tight, cutting = "The ropes clear each other", "the ropes cut {depth} into each other"
    return _rope_clears(c, gap, c.design.rope_diameter, tight, cutting)


@check("Bush to facing flange", "κ axial", Mm, fix_by="+axial_gap")
def axial_clearance(c: Coupling) -> Outcome:
    """Misaligned, the bushes must clear the flange that faces them."""
    gap = gap_left(g=c.layout.gap, x=axial_travel(c.design, c.plane, c.layout.rim))
    problem = "Misaligned, the bushes clear the facing flange by only {value}, and {limit} is needed."
    if gap < 0:
        problem = "Interference: misaligned, the bushes run {depth} into the facing flange."
    return at_least(gap, c.design.stated("bush_clearance"), problem, mark("inner_bush", c.design.ropes))


@check("Free length of the ropes", "λ", Ratio, fix_by="+outer_pin_circle +mounting_angle -rope_diameter")
def free_length(c: Coupling) -> Outcome:
    """At least one lay length of rope, in which a strand winds once round it, must be free between the
    bushes. The calculation does not hold for shorter ropes."""
    free = limits.free_diameters(c.plane.length, c.design.bush_diameter, c.design.rope_diameter)
    problem = (
        "Only {value} rope diameters are free between the bushes, and the calculation needs {limit}, which is one "
        "lay length. Shorter ropes are stiffer than calculated, and their life is not known."
    )
    return at_least(free, limits.LAY, problem, mark("rope", c.design.ropes))
