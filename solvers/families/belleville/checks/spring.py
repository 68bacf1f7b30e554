"""What is checked of the spring: its ring, its fingers and its fulcrum."""

import math

from ....core.checks import Outcome, at_least, at_most, check, mark
from ....core.formulas import constant, formula
from ....core.quantities import PERCENT, Deg, Mm, Mm2, MPa, Newton, Percent, Ratio
from ....elements.disc_spring import Edge
from ..coupling import Coupling
from ..mechanics.housing import bolt_allowable
from ..mechanics.loads import STEEPEST, proportions, release_slope, width_of
from ..parts import edge_name, edge_place

_SPRING = mark("spring")
_EASE = "-deflection -cone_height -thickness +outer_diameter"
_FATIGUE_FIXES = "deflection -thickness +outer_diameter -lift"
_RANGE_FIXES = "inner_diameter -cone_height -thickness"
_HUB_FIXES = "+release_diameter -driven_hub_diameter -driven_bore +inner_diameter"
_PROVEN = constant(PERCENT, Percent, "The whole of the range that finite elements bear out")
_ROOM = constant(STEEPEST, Ratio, "Geometry: the room that is left under the fingers")


def _at_edges(c: Coupling, stresses: dict[Edge, float], allowable: str, problem: str) -> Outcome:
    """Marks every edge that is past the limit, or else the one nearest to it, on the side toward the viewer."""
    limit, order = c.design.stated(allowable), sorted(stresses, key=stresses.__getitem__, reverse=True)
    marks = []
    for edge in [edge for edge in order if stresses[edge] > limit] or order[:1]:
        diameter, z = edge_place(c.layout, edge)
        marks.append(mark(edge_name(edge), point=(diameter / math.sqrt(8), -diameter / math.sqrt(8), z)))
    return at_most(stresses[order[0]], limit, problem, *marks)


@check("Spring against setting", "σOM", MPa, fix_by=_EASE, strength=True)
def spring_stress(c: Coupling) -> Outcome:
    """The spring must not take a permanent set when it is released with new linings. DIN 2092 judges that by
    the stress at the point OM, on the upper face."""
    problem = (
        "Released, the spring's upper face is compressed to {value}, and {limit} is allowed: it would set."
    )
    return _at_edges(c, {"OM": c.loads.upper_face}, "allowable_spring_stress", problem)


@check("Spring's edge in compression", "σI", MPa, fix_by=_EASE, strength=True)
def spring_compression(c: Coupling) -> Outcome:
    """The upper edges, I and IV, must bear their greatest compression at any deflection from free to released."""
    problem = "An upper edge of the spring is compressed to {value}, and {limit} is allowed."
    return _at_edges(c, c.loads.compression, "allowable_compression", problem)


@check("Spring's edges in tension", "σt", MPa, fix_by=f"{_EASE} -speed", strength=True)
def spring_tension(c: Coupling) -> Outcome:
    """The lower edges, II and III, must bear their greatest tension at any deflection from free to released,
    together with that from spinning. The worse edge is shown."""
    problem = "A lower edge of the spring is stretched to {value}, and {limit} is allowed."
    return _at_edges(c, c.loads.tension, "allowable_tension", problem)


@check("Spring's stress range", "Δσ", MPa, fix_by=_FATIGUE_FIXES, strength=True)
def spring_fatigue(c: Coupling) -> Outcome:
    """The lower edges, II and III, must bear the range of their stress over one release, with new linings and with
    worn ones. The worst of these is shown."""
    problem = (
        "Each release swings the stress at a lower edge of the spring by {value}, and {limit} is allowed."
    )
    return _at_edges(c, c.loads.stress_range, "allowable_stress_range", problem)


@formula("k = H / δ", "DIN 2092's force has a valley below zero once H/δ > √8")
def cone_ratio(H: Mm, δ: Mm) -> Ratio:
    """The spring's cone height H over its thickness δ, which sets the shape of its force curve.

    >>> cone_ratio(H=3, δ=2)
    1.5
    """
    return H / δ


@check("Snap-through", "H/δ", Ratio, fix_by="-cone_height +thickness")
def snap_through(c: Coupling) -> Outcome:
    """The cone should be too low to snap through. This only warns, unless the force falls below zero within
    the spring's travel."""
    ratio, limit = cone_ratio(c.spring.height, c.spring.thickness), c.design.stated("allowable_cone_ratio")
    problem = (
        "H/δ is {value}, over {limit}: past 2.83 the spring can snap through and stay there, the clutch open."
    )
    return at_most(ratio, limit, problem, _SPRING, severity="fail" if c.loads.least_released < 0 else "warn")


@check("Spring within the proven range", "range", Percent, fix_by=_RANGE_FIXES, demanded=True)
def spring_proportions(c: Coupling) -> Outcome:
    """The spring's ring should have proportions for which finite elements confirm DIN 2092's formulas. This
    only warns, but a sized clutch keeps to them."""
    spring = c.spring
    used = proportions(spring.height, spring.thickness, width_of(spring), spring.outer / spring.inner)
    problem = (
        "The spring's ring is too steep, thick or wide for DIN 2092, at {value} of the range that is proven."
    )
    return at_most(used, _PROVEN, problem, _SPRING, severity="warn")


@formula("φ = atan(u)", "Geometry")
def slope_angle(u: Ratio) -> Deg:
    """The angle of the slope u.

    >>> slope_angle(u=1)
    45.0
    """
    return math.degrees(math.atan(u))


@check("Fingers free to release", "φ", Deg, fix_by="-deflection -inner_diameter -lift")
def release_angle(c: Coupling) -> Outcome:
    """When the clutch is released, the spring must not bend so far past flat that its fingers run out of
    room."""
    problem = "Released, the spring is {value} past flat, and its fulcrum allows {limit}."
    deepest, stroke = c.layout.deflection + c.design.deflection_tolerance, c.design.lift + c.release.lost
    slope = release_slope(deepest, stroke, c.spring.height, width_of(c.spring))
    return at_most(slope_angle(slope), slope_angle(_ROOM), problem, _SPRING)


@formula("κ = (Db − Dh) / 2", "Geometry")
def gap_in_bore(Db: Mm, Dh: Mm) -> Mm:
    """The gap round a hub or a boss of diameter Dh, in a bore of diameter Db.

    >>> gap_in_bore(Db=50, Dh=45)
    2.5
    """
    return round((Db - Dh) / 2, 9)  # auto sizes land exactly on the limit


@check("Driven hub through the spring", "κ hub", Mm, fix_by=_HUB_FIXES)
def hub_clearance(c: Coupling) -> Outcome:
    """The driven hub must clear the fingers' tips, and the disc's boss must clear the pressure plate."""
    disc = c.layout.disc
    gap, parts = gap_in_bore(c.layout.finger_bore, disc.hub.diameter), ("driven_hub", "spring")
    if (at_boss := gap_in_bore(c.layout.housing.pressure_plate.bore, disc.boss)) < gap:
        gap, parts = at_boss, ("friction_disc", "pressure_plate")
    problem = (
        "The driven hub clears the fingers or the pressure plate by only {value}, and {limit} is needed."
    )
    if gap < 0:
        problem = "Interference: the driven hub cuts {depth} into the fingers or the pressure plate."
    return at_least(gap, disc.clearance, problem, *map(mark, parts))


@formula("σ = 3·F·(df − Dr) / (w·δ²)", "Cantilevers from the fulcrum; nominal, without the windows' notch")
def root_bending(F: Newton, df: Mm, Dr: Mm, w: Mm, δ: Mm) -> MPa:
    """The stress at the roots of fingers of thickness δ, which pivot on the diameter df and are pushed by F on
    Dr. w is the width of all roots between the windows.

    1 kN on an arm of 50 mm, over a section modulus of 200 mm³:

    >>> root_bending(F=1000, df=150, Dr=50, w=300, δ=2)
    250.0
    """
    return 3 * F * (df - Dr) / (w * δ**2)


@check("Finger bending", "σ finger", MPa, fix_by="-fingers -pin_diameter +inner_diameter", strength=True)
def finger_bending(c: Coupling) -> Outcome:
    """The fingers must bear the greatest release force at their roots."""
    fulcrum, force = c.layout.fulcrum, c.layout.forces.release
    roots = math.pi * fulcrum.diameter * (1 - fulcrum.opening)
    bending = root_bending(force, fulcrum.diameter, c.layout.release, roots, c.spring.thickness)
    problem = "Releasing bends the fingers' roots to {value}, and {limit} is allowed."
    return at_most(bending, c.design.stated("allowable_tension"), problem, _SPRING)


@formula("σ = F/z·(1/As + 32·a / (π·dp³))", "Tension and bending; nominal")
def pin_stress(F: Newton, z: Ratio, As: Mm2, a: Mm, dp: Mm) -> MPa:
    """The stress in z pins of diameter dp and stress area As that share the force F. The fulcrum ring bears on
    each head at a from its axis.

    1 kN over 50 mm², and 5 N·m over 98.2 mm³:

    >>> round(pin_stress(F=6000, z=6, As=50, a=5, dp=10), 1)
    70.9
    """
    return F / z * (1 / As + 32 * a / (math.pi * dp**3))


@check("Fulcrum pins", "σ pin", MPa, fix_by="+pin_diameter -release_diameter +inner_diameter", strength=True)
def fulcrum_pins(c: Coupling) -> Outcome:
    """The pins must hold the fulcrum against the greatest release force."""
    fulcrum, force = c.layout.fulcrum, c.layout.forces.release
    found = pin_stress(force, fulcrum.pins, fulcrum.thread.stress_area, fulcrum.window / 2, fulcrum.pin)
    problem = "Releasing stresses the fulcrum pins to {value}, and {limit} is allowed."
    return at_most(found, bolt_allowable(c.design), problem, mark("fulcrum_pin", fulcrum.pins))
