"""The plate on paper, and its blank for cutting."""

import cmath
import math

from ...core.parts import Part
from ...core.rounding import round_up
from ...core.sheets import Amount, Blank, Detail, Drilling, Figure, Length, Path, Size, Table, ra
from ...core.text import Message, shown
from ...elements.bodies import Holes, Turned, tube
from ...elements.depictions import Depiction, arc, depict, repeated
from .layout import Layout
from .mechanics.plate import FILLET, Edge, Plate

# A thinner plate would buckle early, so the strip may only be thicker, by this share; our assumption.
_THICKER = 0.04


def _points(edge: Edge) -> Path:
    if len(edge) == 2:
        return edge
    start, middle, end = edge
    half = cmath.phase((end - middle) / (middle - start))
    spoke = (end - middle) / (cmath.rect(1, half) - 1)
    return arc(abs(spoke), cmath.phase(spoke) - half, cmath.phase(spoke) + half, middle - spoke)


def _pitch(plate: Plate, side: int) -> Path:
    return [point for edge in plate.outline(side) for point in _points(edge)[:-1]]


@depict.register
def _plate(body: Plate) -> Depiction:
    """The section runs through the plate's lobes."""
    inner, outer = (2 * abs(body.outline(side)[len(body.outline(side)) // 4][1]) for side in (-1, 1))
    holes = Holes(body.bolts, body.circle, body.hole, 0.0, body.thickness)
    return Depiction(
        Turned(tube(inner, outer, 0.0, body.thickness), (holes,)),
        milled=(inner, outer),
        unsized=(inner, outer),
        ends=[repeated(_pitch(body, side), body.bolts) for side in (1, -1)],
    )


def bolt_holes(layout: Layout) -> Drilling:
    """The bolts' holes in the plates and the flanges. A shank that is not fitted still centres the pack."""
    fit = "H7" if layout.design.fitted_shanks else "H8"
    return Drilling(layout.pack.thread.diameter, fit, 0.03, remark="ream through the jig")


def _blank(plate: Plate) -> Blank:
    turns = [cmath.rect(1, math.tau * index / plate.bolts) for index in range(plate.bolts)]
    edges = [[turn * at for at in edge] for side in (1, -1) for turn in turns for edge in plate.outline(side)]
    return Blank(edges, [(turn * plate.circle / 2, plate.hole) for turn in turns])


def _link(plate: Plate) -> Figure:
    """Laid level, from the middle of one lobe to the middle of the next."""
    level = cmath.rect(1, math.pi / 2 - math.pi / plate.bolts)
    right, outlines, middles = plate.circle / 2 * level, [], []
    for side in (-1, 1):
        *lobe, link = plate.outline(side)
        points = [level * point for edge in lobe for point in _points(edge)]
        points = points[len(points) // 2 :]
        outlines.append([*points, *(-point.conjugate() for point in reversed(points))])
        middles.append(level * (link[0] + link[1]) / 2)
    bolts = -right.conjugate(), right
    outlines += [list(arc(plate.hole / 2, centre=bolt)) for bolt in bolts]
    sizes = [Size(*bolts, suffix="for reference"), Size(middles[0], middles[1], True, (0.0, 0.2))]
    radial = [[bolt * (1 + side * 1.1 * plate.lobe / plate.circle) for side in (-1, 1)] for bolt in bolts]
    return Figure("Link", outlines, sizes, [bolts, *radial])


def plate_detail(layout: Layout, part: Part) -> Detail:
    design, plate = layout.design, part.body
    assert isinstance(plate, Plate)
    thicker = (0.0, round_up(_THICKER * plate.thickness, 0.002))
    outline: list[tuple[str, str | Amount]] = [
        ("Radius of each lobe, about its hole", Amount(plate.lobe / 2, (0.0, 0.1))),
        ("Radius of the fillets, tangent at both ends", Amount(FILLET * plate.lobe / 2)),
        ("Position of the holes to each other, within a circle of", Amount(bolt_holes(layout).position)),
    ]
    strip = [
        ("Proof strength, at least", shown(design.plate_yield_strength, "MPa")),
        ("Tensile strength, at least", shown(design.plate_tensile_strength, "MPa")),
        ("Endurance limit in reversed bending, at least", shown(design.plate_endurance_limit, "MPa")),
        ("Young's modulus", shown(design.plate_modulus, "MPa")),
    ]
    polish = Message("Round the edges, and polish them lengthwise to {}.").of(ra(0.8))
    notes = [
        "Cut from one coil of flat, bright spring strip, such as full-hard AISI 301, by wire erosion or fine "
        "blanking. A laser's melted edge must be removed. The DXF has the finished sizes: leave stock in the "
        "holes for reaming.",
        polish + " No burr, scratch, dent or stamp is allowed.",
        f"Stack {design.plates} plates to a pack, each with its rolling direction one hole on from the last. Ream each "
        "pack clamped, and tie it in that order.",
    ]
    if design.coated:
        film = Message(
            "Bond a dry film of MoS₂ or PTFE to both faces of every link, and mask the lobes, which grip by friction. "
            "The film must stand a slip of {:µm} in every turn, and leave the strip {:%} of its endurance limit."
        )
        notes.append(film.of(1000 * design.allowed_slip, 100 * design.coated_strength))
    return Detail(
        part.name,
        lengths=[Length(0.0, plate.thickness, thicker)],
        drillings=[bolt_holes(layout)],
        figures=[_link(plate)],
        tables=[Table("Outline", outline), Table("Strip", strip)],
        notes=notes,
        ra=0,
        blank=_blank(plate),
    )
