"""What passes between the two shafts besides the torque, and how far the clutch twists.

Engaged, the disc is part of the flywheel. So only its splines' play lies between shafts that nothing centres.
"""

import math

from ....connections.base import Connection
from ....core.formulas import Numerical, constant, formula
from ....core.parameters import ASSUMED
from ....core.quantities import MM_PER_M, Deg, GMm, Mm, Newton, Nm, NmPerRad, NPerMm, Ratio
from ..design import BellevilleDesign
from .disc import PLAY, ROOT, SPLINE_SHARE, SPLINES, TIP, WIDTH, Disc
from .housing import Housing
from .loads import FACES

SPLINE_FRICTION = 0.15  # dry steel; our assumption
_NO_FORCE = constant(0, Newton, "The shafts are centred on each other, or within the splines' play")
_NO_MOMENT = constant(0, Nm, "The shafts are centred on each other, or parallel")
_SHEAR_SHAPE = 1.2  # of a rectangular section
_in_series = Numerical(
    "The drive hub C1, the flywheel's web C2, the disc C3, the splines C4 and the driven hub C5, in series.",
    f"Elastic tubes, rings in shear and teeth in shear. Keys, linings and backlash are left out; {ASSUMED}",
    NmPerRad,
    **dict.fromkeys(("C1", "C2", "C3", "C4", "C5"), NmPerRad),
)


@formula(f"c = {PLAY:g}·Dh/2", "Geometry: half the play between a spline and its groove")
def radial_play(Dh: Mm) -> Mm:
    """How far the disc can move off the centre of a hub of diameter Dh in any direction.

    >>> radial_play(Dh=50)
    0.1
    """
    return PLAY * Dh / 2


@formula(f"e = c / cos(π/{SPLINES})", "Geometry")
def farthest_off_centre(c: Mm) -> Mm:
    """How far the disc can sit off centre, between two splines that each allow it c.

    >>> round(farthest_off_centre(c=0.1), 4)
    0.1082
    """
    return c / math.cos(math.pi / SPLINES)


@formula("e = 2·cl/3", "Geometry: one lug against one side of its slot, and two against the other")
def plate_off_centre(cl: Mm) -> Mm:
    """How far the pressure plate can sit off centre, where each of its three lugs has the play cl.

    >>> round(plate_off_centre(cl=0.3), 6)
    0.2
    """
    return 2 * cl / 3


@formula("U = Ud + Up", "Both may lie to the same side")
def loose_unbalance(Ud: GMm, Up: GMm) -> GMm:
    """The unbalance of the disc, Ud, together with that of the pressure plate, Up.

    >>> loose_unbalance(Ud=100, Up=50)
    150.0
    """
    return Ud + Up


@formula("Δs = Δr + ls/2·tan(ψ)", "Geometry")
def offset_in_splines(Δr: Mm, ψ: Deg, ls: Mm) -> Mm:
    """The offset at the worse end of splines of length ls, where the shafts have the offset Δr and the angle ψ.

    >>> round(offset_in_splines(Δr=0.1, ψ=45, ls=2), 6)
    1.1
    """
    return Δr + ls / 2 * math.tan(math.radians(ψ))


@formula("Fs = i·μ·F", "Coulomb's friction")
def sliding_force(F: Newton, μ: Ratio, i: Ratio) -> Newton:
    """The radial force that slides i faces, clamped by F, with the friction coefficient μ and no torque on them.

    >>> sliding_force(F=1000, μ=0.3, i=2)
    600.0
    """
    return i * μ * F


@formula("Fr = min(ks·max(Δs − c, 0), Fs)", "The supports' spring, between a play and a friction slider")
def support_force(ks: NPerMm, Δs: Mm, c: Mm, Fs: Newton) -> Newton:
    """The radial force of supports of stiffness ks, where the offset Δs exceeds the play c. The linings slide at Fs.

    >>> support_force(ks=1000, Δs=0.75, c=0.25, Fs=600)
    500.0
    """
    return min(ks * max(Δs - c, 0), Fs)


@formula("M = 2/π·T·√(μs² + (ls/Dm)²)", f"Many rigid splines, which bear at their ends; {ASSUMED}")
def tilted_moment(T: Nm, μs: Ratio, ls: Mm, Dm: Mm) -> Nm:
    """The bending moment of tilted splines of length ls and mean diameter Dm under the torque T. They slide with
    the friction coefficient μs, whose moment is at right angles to that of bearing at their ends.

    >>> round(tilted_moment(T=100 * math.pi, μs=0.3, ls=20, Dm=50), 6)
    100.0
    """
    return 2 / math.pi * T * math.hypot(μs, ls / Dm)


def offset_of(design: BellevilleDesign, disc: Disc) -> float:
    return offset_in_splines(design.radial_misalignment, design.angular_misalignment, disc.spline)


def radial_force(design: BellevilleDesign, disc: Disc, clamp: float) -> float:
    """The most, N: with the greatest clamp force and friction, and no torque to help the linings slide."""
    if design.centred or (offset := offset_of(design, disc)) <= (play := radial_play(disc.hub.diameter)):
        return _NO_FORCE
    sliding = sliding_force(clamp, design.stated("highest_friction_coefficient"), FACES)
    support = design.stated("support_stiffness")
    return support_force(support, offset, play, sliding) if support else sliding


def bending_moment(design: BellevilleDesign, disc: Disc) -> float:
    if design.centred or not design.angular_misalignment:
        return _NO_MOMENT
    mean = (ROOT + TIP) / 2 * disc.hub.diameter
    return tilted_moment(design.running_crest, SPLINE_FRICTION, disc.spline, mean)


def torsional_stiffness(disc: Disc, housing: Housing) -> float:
    """Engaged, N·m/rad. All the torque is taken through the flywheel's face, and none through the cover."""
    material, size = disc.hub.material, disc.hub.diameter
    rigidity = material.elastic_modulus / (2 * (1 + material.poisson_ratio))

    def tube(hub: Connection) -> float:
        # The key feeds the torque in evenly, which stores what a third of the length would under all of it.
        return math.pi * (hub.diameter**4 - hub.bore**4) / 32 / (hub.length / 3)

    def ring(inner: float, thickness: float) -> float:
        return math.pi * thickness / (1 / inner**2 - 1 / max(disc.mean, 1.01 * inner) ** 2)

    # A spline and its mate are each loaded at half their height, and together shear over one whole height.
    pair = WIDTH * size * disc.spline / (_SHEAR_SHAPE * (TIP - ROOT) / 2 * size)
    shapes = {
        "C1": tube(housing.hub),
        "C2": ring(housing.hub.diameter, housing.flywheel.thickness),
        "C3": ring(disc.boss, disc.thickness),
        "C4": SPLINES * SPLINE_SHARE * pair * ((ROOT + TIP) / 4 * size) ** 2,
        "C5": tube(disc.hub),
    }
    springs = {name: rigidity * shape / MM_PER_M for name, shape in shapes.items()}
    return _in_series(1 / sum(1 / each for each in springs.values()), **springs)
