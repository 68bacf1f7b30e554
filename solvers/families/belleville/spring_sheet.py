"""The sheet of the Belleville spring: its free form, its flat blank and its test loads."""

import cmath
import math
from typing import NamedTuple

from ...core.quantities import PERCENT
from ...core.rounding import round_down, round_toward
from ...core.sheets import Amount, Blank, Detail, Figure, Path, Size, Table
from ...core.text import Message, shown
from ...elements.depictions import arc, repeated
from .layout import Layout
from .mechanics.diaphragm import SLIT
from .mechanics.loads import greatest_force, least_force, width_of

# DIN 2093's, as spring makers table them: up to this thickness, its lower and its upper deviation.
_SHEET = (
    (0.6, -0.06, 0.02),
    (1.249, -0.09, 0.03),
    (3.8, -0.12, 0.04),
    (6, -0.15, 0.05),
    (math.inf, -0.1, 0.1),
)


class Flat(NamedTuple):
    """The blank's radii, and the angles from the middle of a slit to its side and to the side of its window."""

    outer: float
    inner: float
    neck: float
    bore: float
    fillet: float  # of the windows' corners at the ring
    slit: float
    window: float
    fingers: int

    def pitch(self) -> list[tuple[complex, float, float, float]]:
        """Arcs that straight lines join, from one tip to the next: centre, radius, first and last angle."""
        reach, tip = self.inner - self.fillet, math.pi / self.fingers
        turn = self.window - math.asin(self.fillet / reach)
        half = [
            (0j, self.inner, 0.0, turn),
            (cmath.rect(reach, turn), self.fillet, turn, self.window + math.pi / 2),
            (0j, self.neck, self.window, self.slit),
            (0j, self.bore, self.slit, tip),
        ]
        return [*((c.conjugate(), r, -end, -start) for c, r, start, end in reversed(half)), *half]

    def outline(self) -> Path:
        arcs = (arc(radius, start, end, centre) for centre, radius, start, end in self.pitch())
        return [point for each in arcs for point in each]

    def blank(self) -> Blank:
        edges: list[Path] = []
        for centre, radius, start, end in self.pitch():
            points = [centre + cmath.rect(radius, angle) for angle in (start, (start + end) / 2, end)]
            if edges and abs(edges[-1][-1] - points[0]) > 1e-9:
                edges.append([edges[-1][-1], points[0]])
            edges.append(points)
        turns = [cmath.rect(1, math.tau * index / self.fingers) for index in range(self.fingers)]
        slits = [[turn * point for point in edge] for turn in turns for edge in edges]
        return Blank(slits, [(0j, 2 * self.outer)])


def flat(layout: Layout) -> Flat:
    """Coning turns the ring's section about its middle, so the blank is as wide as the free cone's slant.

    The fingers are cut as they stand installed, since that is where they must clear the hub and the pins.
    """
    spring, fulcrum = layout.spring, layout.fulcrum
    more = round((math.hypot(width_of(spring), spring.height) - width_of(spring)) / 2, 2)
    inner, window = spring.inner / 2 - more, math.pi / fulcrum.fingers * fulcrum.opening
    # A ring too steep to be proven would swallow its windows, so they move in with it.
    neck = fulcrum.neck / 2 - (more if more > 0.15 * fulcrum.window else 0.0)
    bore = min(layout.finger_bore / 2, 0.9 * neck)
    fillet = round_toward(fulcrum.window / 4, -1, 1)
    return Flat(spring.outer / 2 + more, inner, neck, bore, fillet, SLIT * window, window, fulcrum.fingers)


def _free_form(layout: Layout) -> list[Figure]:
    """The axis stands upright."""
    spring, slope = layout.spring, layout.spring.height / width_of(layout.spring)
    depth = 1j * spring.thickness * math.hypot(1, slope)
    rim, root, tip = (
        complex(size / 2, slope * (spring.outer - size) / 2)
        for size in (spring.outer, spring.inner, layout.finger_bore)
    )
    ring, finger = [rim, rim + depth, root + depth, root, rim], [root, tip, tip + depth, root + depth]

    def mirrored(point: complex) -> complex:
        return -point.conjugate()

    whole = [ring, finger, [*map(mirrored, ring)], [*map(mirrored, finger)], [mirrored(rim), rim]]
    whole.append([mirrored(tip + depth), tip + depth])
    diameters = [Size(mirrored(rim), rim, False, "h12", "Ø"), Size(mirrored(root), root, False, "H12", "Ø")]
    return [
        Figure("Free spring, in section", whole, diameters, [[-depth, 1j * tip.imag + 2 * depth]]),
        Figure("Its ring", [ring], [Size(rim, root, True, suffix="ref."), Size(root, rim, suffix="ref.")]),
    ]


def _blank_figures(cut: Flat) -> list[Figure]:
    whole = [repeated(cut.outline(), cut.fingers), arc(cut.outer)]
    axes = [[-1.05 * way * cut.outer, 1.05 * way * cut.outer] for way in (1 + 0j, 1j)]
    tip = math.pi / cut.fingers
    widths = [
        Size(cmath.rect(radius, -angle), cmath.rect(radius, angle), True)
        for radius, angle in ((cut.bore, cut.slit), (cut.neck, cut.window))
    ]
    diameter = Size(complex(-cut.outer), complex(cut.outer), prefix="Ø")
    slit = [cut.outline(), arc(cut.outer, -tip, tip)]
    middle = [complex(0.95 * cut.bore), complex(1.02 * cut.outer)]
    return [
        Figure("Flat blank", whole, [diameter], axes),
        Figure("One slit of the blank", slit, widths, [middle]),
    ]


def _loads(layout: Layout, lost: float) -> Table:
    design, spring, installed = layout.design, layout.spring, layout.deflection
    low, high = design.force_tolerance, design.upper_force_tolerance
    rows = [("Tolerance of the force", f"−{shown(PERCENT * low, '%')}, +{shown(PERCENT * high, '%')}")]
    worn, released = max(installed - design.wear, 0.0), installed + design.lift + lost
    for state, deflection in (("Worn", worn), ("Installed", installed), ("Released", released)):
        pressed = round(deflection, 2)
        force = float(spring.force(pressed))
        least, most = sorted((least_force(force, design.poisson_ratio, low), greatest_force(force, high)))
        limits = Message("{:≥[N]} to {:≤N}").of(round_toward(least, +1), round_toward(most, -1))
        rows.append((Message("{}: pressed by {:mm}").of(state, pressed), limits))
    return Table("Test loads, after presetting", rows)


def spring_detail(layout: Layout, lost: float) -> Detail:
    """`lost` is how much further than the lift a release deflects it."""
    design, spring, cut = layout.design, layout.spring, flat(layout)
    sheet = next((low, high) for most, low, high in _SHEET if spring.thickness <= most)
    level = round_down(max(0.1 * design.lift * layout.leverage, 0.05), 0.05)
    data: list[tuple[str, str | Amount]] = [
        ("Steel", Message("51CrV4, with E = {:MPa}").of(spring.modulus)),
        ("Hardness", "42 to 52 HRC"),
        ("Thickness", Amount(spring.thickness, sheet)),
        ("Free cone height of the ring", Amount(spring.height)),
        ("The release bearing's circle", Amount(layout.release)),
        ("Fingers level on it, within", Amount(level)),
    ]
    blank: list[tuple[str, str | Amount]] = [
        ("Slits, equally spaced", str(cut.fingers)),
        ("Diameter of the fingers' tips", Amount(2 * cut.bore, "H12")),
        ("Windows start on the diameter", Amount(2 * cut.neck)),
        ("Windows end on the diameter", Amount(2 * cut.inner)),
        ("Radius of their outer corners", Amount(cut.fillet)),
    ]
    preset = round_toward(layout.deflection + design.deflection_tolerance + design.lift + lost, +1, 2)
    notes = [
        "Cut the blank from the DXF file. The sides of the slits and the windows point to the centre.",
        "Grind off any edge that the cutting has heated or torn, and round all edges.",
        "Cone it, harden it and temper it, with no loss of carbon at the surface. Shot-peen the hollow side.",
        Message("Preset it: press it by at least {:≥mm}, until its height no longer changes.").of(preset),
        "Test each spring between rings on the two diameters of the free spring. The loads govern, so vary the "
        "cone height to meet them.",
        f"The lower limits allow for the tolerance, and for a ring that is "
        f"{shown(PERCENT * design.poisson_ratio**2, '%', 2)} softer than DIN 2092 calculates.",
    ]
    figures = [*_free_form(layout), *_blank_figures(cut)]
    tables = [Table("Spring data", data), _loads(layout, lost), Table("Blank", blank)]
    return Detail("spring", figures=figures, tables=tables, notes=notes, ra=0, blank=cut.blank(), views=False)
