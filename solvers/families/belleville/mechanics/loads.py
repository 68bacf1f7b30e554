"""What the spring goes through in the clutch's life, and what the linings make of its force.

Wear relaxes the spring from s to s − Δ, and each release deflects it by the lift more, and by the motion
that is lost on the way. The tolerance of s widens that range at both ends.
All of it works on one spring or on arrays of them.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from ....core.formulas import formula
from ....core.quantities import MM_PER_M, PERCENT, Mm, MPa, Newton, Nm, Percent, Ratio
from ....elements.disc_spring import PEAK_RATIO, DiscSpring, Edge, upper_tolerance
from ....elements.rotation import spinning_disc
from ..design import BellevilleDesign

PAPER = "Sergienko, Kalinin and Sergienko"
FACES = 2
USUAL_FLEX = 0.0012  # of D: how far a fulcrum sinks by flexing, until the parts are known
DENSITY = 7850.0  # kg/m³, of the spring
# The proportions within which finite elements bear the formulas out.
STEEPEST, THICKEST, WIDEST = 0.25, 0.26, 2.1  # H/b, δ/b and D/df, b being the ring's width
_PROVEN = "Where DIN 2092 was compared with finite elements"
COIL_DEFLECTION = 0.1  # of D: the installed compression of the coil springs that are compared
_UPPER_EDGES: tuple[Edge, ...] = ("I", "IV")
_LOWER_EDGES: tuple[Edge, ...] = ("II", "III")


class Loads(NamedTuple):
    """Forces by DIN 2092 in N, and stresses in MPa without their sign."""

    new: Any  # P1
    peak: Any  # P2, the greatest over the wear range
    worn: Any  # P3
    trough: Any  # the least over it
    least: Any  # from here on, with the deflection's tolerance
    greatest: Any
    most_released: Any  # these two over the wear range and the lift
    least_released: Any
    upper_face: Any  # at OM
    compression: dict[Edge, Any]
    tension: dict[Edge, Any]  # spinning included
    stress_range: dict[Edge, Any]

    @property
    def spread(self) -> Any:
        """How much the clamp force varies over the wear range, in per cent of its peak."""
        return PERCENT * (1 - self.trough / np.maximum(self.peak, 1e-9))


class Forces(NamedTuple):
    """The greatest that the parts see, N."""

    clamp: float
    release: float  # at the bearing


def spring_of(
    design: BellevilleDesign, outer: float, inner: float, thickness: Any, height: Any
) -> DiscSpring:
    return DiscSpring(outer, inner, thickness, height, design.elastic_modulus, design.poisson_ratio)


@formula("σn = σω + σr/3·(D² + d²)/(D² − d²)", "A spinning disc, and Lamé's ring under its fingers' pull")
def ring_spin(σω: MPa, σr: MPa, D: Mm, d: Mm) -> MPa:
    """The hoop stress from spinning at the bore of the spring's ring, of diameters D and d. σω is from the
    ring's own mass. The fingers are taken to reach the axis, and so pull on the bore with a third of σr, the
    stress that a thin hoop of diameter d would have.

    Lamé's ring with D = 2·d has 5/3 of the pull on its bore:

    >>> round(ring_spin(σω=10, σr=9, D=200, d=100), 6)
    15.0
    """
    return σω + σr / 3 * (D**2 + d**2) / (D**2 - d**2)


def spin_stress(design: BellevilleDesign, spring: DiscSpring) -> float:
    outer, inner = spring.outer, spring.inner
    own, hoop = (spinning_disc(size, inner, design.speed, DENSITY, spring.poisson) for size in (outer, inner))
    return ring_spin(own, hoop, outer, inner)


@formula("σ = σb + σn", "Superposition")
def with_spin(σb: MPa, σn: MPa) -> MPa:
    """The stress σb that the spring's force causes, together with the hoop stress σn from spinning.

    >>> with_spin(σb=100, σn=15)
    115.0
    """
    return σb + σn


@formula("σc = −σs", f"DIN 2092; at edge I, the strength condition of {PAPER}")
def compression(σs: MPa) -> MPa:
    """The spring's hoop stress σs, with compression counted as positive.

    >>> compression(-900.0)
    900.0
    """
    return -σs


@formula("Δσ = σmax − σmin", "DIN 2092")
def stress_range(σmin: MPa, σmax: MPa) -> MPa:
    """The range from the least stress σmin to the greatest σmax that an edge meets in one release.

    >>> stress_range(σmin=-50, σmax=250)
    300.0
    """
    return σmax - σmin


def _greater(one: Any, other: Any) -> Any:
    """Of two numbers, with its working, or of arrays."""
    return max(one, other) if isinstance(one, float) else np.maximum(one, other)


def travel_of(design: BellevilleDesign, deflection: Any, lost: Any) -> tuple[Any, Any, Any]:
    """The least deflection worn, the greatest new, and the greatest released."""
    deepest = deflection + design.deflection_tolerance
    worn = _greater(deflection - design.wear - design.deflection_tolerance, 0.0)
    return worn, deepest, deepest + design.lift + lost


def expected_loss(design: BellevilleDesign, spring: DiscSpring, deflection: Any, flex: float = 0.0) -> Any:
    """An estimate of the motion that a release loses, from the spring alone, and the `flex` if that is known."""
    rise = spring.height - deflection
    worn, dip = (_greater(each / width_of(spring), 0.0) for each in (rise + design.wear, design.lift - rise))
    play = 0.0005 * spring.outer + spring.thickness * _greater(worn, dip) ** 2
    return play + (0.006 * spring.outer + 0.1) * (worn + 0.02) + (flex or USUAL_FLEX * spring.outer)


def loads_of(design: BellevilleDesign, spring: DiscSpring, deflection: Any, lost: Any) -> Loads:
    """`lost` is how much further than the lift a release deflects the spring."""
    worn, deepest, released = travel_of(design, deflection, lost)
    end = _greater(deflection - design.wear, 0.0)
    trough, peak = (_greater(force, 0.0) for force in spring.force_range(end, deflection))
    least, greatest = (_greater(force, 0.0) for force in spring.force_range(worn, deepest))
    least_released, most_released = spring.force_range(worn, released)
    stroke, spin = design.lift + lost, spin_stress(design, spring)
    tension, ranges = {}, {}
    for edge in _LOWER_EDGES:
        tension[edge] = with_spin(spring.stress_range(edge, 0.0, released)[1], spin)
        # The stress is a parabola in s, so its range is widest at one end of the linings' life.
        ends = (stress_range(*spring.stress_range(edge, s, s + stroke)) for s in (deepest, worn))
        ranges[edge] = _greater(*ends)
    nominal = spring.force(deflection), peak, spring.force(end), trough
    toleranced = least, greatest, most_released, least_released
    corners = {edge: compression(spring.stress_range(edge, 0.0, released)[0]) for edge in _UPPER_EDGES}
    return Loads(*nominal, *toleranced, compression(spring.stress("OM", released)), corners, tension, ranges)


def auto_deflection(spring: DiscSpring, wear: float) -> Any:
    """Level over the wear range. A spring too low to have a plateau is held nearer to 0.75·H.

    DIN 2093 tests its spring A 50 at 0.825 mm:

    >>> round(float(auto_deflection(DiscSpring(50, 25.4, 3, 1.1), wear=0.5)), 3)
    0.825
    """
    share = np.minimum(np.maximum((spring.height / spring.thickness - 1) / (PEAK_RATIO - 1), 0.0), 1.0)
    return share * spring.level_deflection(wear) + (1 - share) * 0.75 * spring.height


def width_of(spring: DiscSpring) -> float:
    return (spring.outer - spring.inner) / 2


@formula(f"u = max(H/({STEEPEST:g}·b), δ/({THICKEST:g}·b), q/{WIDEST:g})", _PROVEN)
def proportions(H: Mm, δ: Mm, b: Mm, q: Ratio) -> Percent:
    """How much of the proven range a spring takes, whose cone height is H and whose thickness is δ. Its ring
    has the width b, and q is its outer diameter over its inner one.

    >>> proportions(H=4, δ=2, b=20, q=1.25)
    80.0
    """
    return PERCENT * _greater(_greater(H / STEEPEST, δ / THICKEST) / b, q / WIDEST)


@formula("u = (s + λ − H) / b", "Geometry")
def release_slope(s: Mm, λ: Mm, H: Mm, b: Mm) -> Ratio:
    """The slope past flat of a ring of width b and cone height H, installed at s and released by λ more.

    >>> release_slope(s=5, λ=1, H=4, b=20)
    0.1
    """
    return (s + λ - H) / b


def ring_passes(
    design: BellevilleDesign,
    spring: DiscSpring,
    deflection: Any,
    lost: Any,
    loads: Loads,
    warnings: bool = False,
) -> Any:
    """Whether a spring passes every check that concerns its ring alone, with `warnings` of snap-through or without."""
    height, thickness, width = spring.height, spring.thickness, width_of(spring)
    proven = proportions(height, thickness, width, spring.outer / spring.inner) <= PERCENT
    slope = release_slope(deflection + design.deflection_tolerance, design.lift + lost, height, width)
    return (
        (loads.upper_face <= design.allowable_spring_stress)
        & (np.maximum(*loads.compression.values()) <= design.allowable_compression)
        & (np.maximum(*loads.tension.values()) <= design.allowable_tension)
        & (np.maximum(*loads.stress_range.values()) <= design.allowable_stress_range)
        & (slope <= STEEPEST)
        & (loads.least_released >= 0)
        & proven
        & ((height <= design.allowable_cone_ratio * thickness) | warnings)
    )


@formula("F = (1 − ν²)·(1 − e)·Pmin", "DIN 2092's force, less what finite elements do not find")
def least_force(Pmin: Newton, ν: Ratio, e: Ratio) -> Newton:
    """The force that is counted on, where Pmin is the least by DIN 2092 from new to worn, e is its tolerance
    and ν is Poisson's ratio.

    The standard's 1/(1 − ν²) stiffens the ring as if it could not contract across its width. It can, and
    finite elements find up to that much less force.

    >>> round(least_force(Pmin=1000, ν=0.3, e=0.1))
    819
    """
    return (1 - ν**2) * (1 - e) * Pmin


@formula("F = (1 + e)·P", "The top of the force's tolerance")
def greatest_force(P: Newton, e: Ratio) -> Newton:
    """The most that the parts may see, where P is the greatest nominal force over the linings' life and e is
    its tolerance.

    >>> round(greatest_force(P=1000, e=0.075))
    1075
    """
    return (1 + e) * P


@formula("T = i·μ·F·(Do + Di)/4", f"{PAPER}; linings that have worn in, which carry the least")
def friction_torque(F: Newton, μ: Ratio, Do: Mm, Di: Mm, i: Ratio) -> Nm:
    """The torque at which i faces of diameters Do and Di slip, clamped by F, with the friction coefficient μ.

    >>> round(friction_torque(F=1000, μ=0.3, Do=200, Di=100, i=2), 6)
    45.0
    """
    return i * μ * F * (Do + Di) / (4 * MM_PER_M)


@formula("T = i·μ·F·(Do³ − Di³) / (3·(Do² − Di²))", "Even pressure: new linings, which carry the most")
def new_lining_torque(F: Newton, μ: Ratio, Do: Mm, Di: Mm, i: Ratio) -> Nm:
    """The torque at which i new faces of diameters Do and Di slip, clamped by F, with the friction coefficient μ.

    A full disc rubs at two thirds of its radius:

    >>> round(new_lining_torque(F=1000, μ=0.5, Do=300, Di=0, i=2), 6)
    100.0
    """
    return i * μ * F * (Do**3 - Di**3) / (3 * (Do**2 - Di**2) * MM_PER_M)


def highest_slip(design: BellevilleDesign, force: float, outer: float, inner: float) -> float:
    """N·m, where `force` is the greatest that clamps the linings."""
    return new_lining_torque(force, design.stated("highest_friction_coefficient"), outer, inner, FACES)


@formula("T = β·Tmax", "The greatest running torque, with the margin against slip")
def torque_to_hold(β: Ratio, Tmax: Nm) -> Nm:
    """The torque that must be held, where Tmax is the design torque at the crest of its ripple, and β the
    safety factor against slip.

    >>> torque_to_hold(β=1.5, Tmax=200)
    300.0
    """
    return β * Tmax


@formula("p = 2·F / (π·Di·(Do − Di))", "Even wear, which loads the inner edge most")
def edge_pressure(F: Newton, Do: Mm, Di: Mm) -> MPa:
    """The pressure at the inner edge of a lining of diameters Do and Di that has worn in, clamped by F.

    Bhandari, Design of Machine Elements, example 11.1:

    >>> round(edge_pressure(F=15708, Do=200, Di=100), 3)
    1.0
    """
    return 2 * F / (math.pi * Di * (Do - Di))


def high_side(design: BellevilleDesign, thickness: Any) -> Any:
    """The greatest force over the nominal one, were the design's spring of this thickness."""
    if "upper_force_tolerance" not in design.derived:
        return 1 + design.upper_force_tolerance
    return 1 + _greater(upper_tolerance(thickness), design.force_tolerance)


def force_window(design: BellevilleDesign, outer: float, inner: float) -> tuple[float, float]:
    """The force by DIN 2092 below which these linings slip, and the true one above which they are overloaded."""
    share = least_force.plain(1, design.poisson_ratio, design.force_tolerance)
    held = friction_torque.plain(share, design.friction_coefficient, outer, inner, FACES)
    pressed = edge_pressure.plain(1, outer, inner)
    needed = torque_to_hold.plain(design.slip_safety_factor, design.running_crest)
    return needed / held, design.allowable_lining_pressure / pressed


def paper_force(spring: DiscSpring, s: float) -> float:
    """Sergienko, Kalinin and Sergienko's (1), with D/2 in place of its D, and kd = d/D.

    >>> round(paper_force(DiscSpring(50, 25.4, 2, 1.4), 1.05))
    4798
    """
    ratio, t, h = spring.inner / spring.outer, spring.thickness, spring.height
    factor = math.pi * math.log(1 / ratio) * spring.modulus / (6 * (1 - spring.poisson**2) * (1 - ratio) ** 2)
    return factor * s * t / (spring.outer / 2) ** 2 * ((h - s) * (h - s / 2) + t * t)
