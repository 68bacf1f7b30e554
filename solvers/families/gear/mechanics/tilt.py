"""What tilting a crowned hub in its sleeve does to the gap at each tooth."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ....core.formulas import Numerical, formula
from ....core.parameters import ASSUMED
from ....core.quantities import Deg, Mm
from ..design import GearDesign
from .profile import Array, HubTeeth, SleeveTeeth, crest_loss

_HALF_TURN = np.radians(np.arange(-90, 90, 0.5))
_most_closure = Numerical(
    "The most that the tilt ψm closes a gap, round the mesh. The crown's radius is R, and the face width b.",
    "Geometry, at the sleeve's tips",
    Mm,
    ψm=Deg,
    R=Mm,
    b=Mm,
)
_crest_loss = Numerical(
    "What a crest loses of its clearance in the round root, where its tooth has crossed half the backlash j.",
    "Geometry",
    Mm,
    j=Mm,
)


@formula("ψm = ψ/2 + atan(Δr / max(L − Δa, L/2))", "Geometry, with the angle and the offset in one plane")
def shared_tilt(ψ: Deg, Δr: Mm, L: Mm, Δa: Mm) -> Deg:
    """The tilt of the worse of two meshes, which share the angle ψ and turn the offset Δr into a slope. They
    are L apart, less the axial displacement Δa, of which at most L/2 counts.

    >>> round(shared_tilt(ψ=2, Δr=90, L=100, Δa=10), 6)
    46.0
    """
    return math.degrees(math.radians(ψ) / 2 + math.atan(Δr / max(L - Δa, L / 2)))


def worst_tilt(design: GearDesign, distance: float) -> float:
    """In degrees, where two meshes would be `distance` apart."""
    if design.meshes == 1:
        return design.stated("angular_misalignment")
    angle, offset = design.angular_misalignment, design.radial_misalignment
    return shared_tilt(angle, offset, distance, design.axial_displacement)


@formula("y = R·ψm", "Geometry")
def contact_travel(R: Mm, ψm: Deg) -> Mm:
    """How far from the middle of the face the tilt ψm moves the contact, on a crown of radius R.

    >>> round(contact_travel(R=180, ψm=1), 4)
    3.1416
    """
    return R * math.radians(ψm)


@formula("w = ra·sin(ψm)", "Geometry")
def wobble(ra: Mm, ψm: Deg) -> Mm:
    """How far the tilt ψm moves a hub's tips, on the radius ra, along the axis.

    >>> round(wobble(ra=60, ψm=30), 6)
    30.0
    """
    return ra * math.sin(math.radians(ψm))


@formula("x = b/2·sin(ψm) + Δr", "Geometry")
def root_approach(b: Mm, ψm: Deg, Δr: Mm) -> Mm:
    """How much nearer the hub's roots come to the sleeve's tips, at the ends of a face of width b, under the
    tilt ψm and the offset Δr that is forced on a single mesh.

    >>> round(root_approach(b=20, ψm=30, Δr=1), 6)
    6.0
    """
    return b / 2 * math.sin(math.radians(ψm)) + Δr


@formula("x = (Rt − ra)·(1 − cos(ψm)) + Δr", "Geometry")
def tip_rise(Rt: Mm, ra: Mm, ψm: Deg, Δr: Mm) -> Mm:
    """How far the hub's tips, of radius ra, move outward under the tilt ψm and the offset Δr that is forced on
    a single mesh. Along the face they lie on an arc of radius Rt: a sphere would not rise.

    >>> round(tip_rise(Rt=100, ra=60, ψm=60, Δr=1), 6)
    21.0
    """
    return (Rt - ra) * (1 - math.cos(math.radians(ψm))) + Δr


@formula("c = cr + x + FΣ/2 + u", "Geometry")
def needed_pilot(cr: Mm, x: Mm, FΣ: Mm, u: Mm) -> Mm:
    """The clearance that crests need: cr to lie against a flank, x for the misalignment, room for a floating
    sleeve to shed the pitch error FΣ, and u by which its fit swells the hub.

    >>> round(needed_pilot(cr=0.01, x=0.002, FΣ=0.06, u=0.1), 6)
    0.142
    """
    return cr + x + FΣ / 2 + u


@formula(
    "j = 2.1·a + FΣ + 2·Δr + 2·u·sin(α)",
    f"Geometry. The 5 % on 2·a, for the higher powers of the tilt, is {ASSUMED}",
)
def needed_backlash(a: Mm, FΣ: Mm, Δr: Mm, u: Mm, α: Deg) -> Mm:
    """The backlash that is taken by a tilt that closes the gap at either flank by a, by the pitch error FΣ,
    by the offset Δr that is forced on a single mesh, and by a fit that moves teeth of pressure angle α out by u.

    >>> round(needed_backlash(a=0.1, FΣ=0.05, Δr=0.02, u=0.1, α=30), 6)
    0.4
    """
    return 2.1 * a + FΣ + 2 * Δr + 2 * u * math.sin(math.radians(α))


@dataclass(unsafe_hash=True)  # never changed: it is the key of caches
class Tilt:
    """A hub's teeth, tilted by `degrees`. A tooth's position θ is in radians, from the axis of the tilt."""

    teeth: HubTeeth
    degrees: float

    def __post_init__(self) -> None:
        self.angle = math.radians(self.degrees)
        self.travel = contact_travel(self.teeth.crown, self.degrees)

    @property
    def tightest(self) -> float:
        """The position at which the gap closes most. The same happens half a turn on."""
        return _most_closed(self, 0.0)[0]

    def contact(self, position: Array) -> Array:
        """Where along the face a tooth touches: y = R·ψ·c within ±b/2, c being cos(θ − α)."""
        end = self.teeth.width / 2
        free = self.travel * np.cos(position - self.teeth.involute.angle)
        return np.minimum(np.maximum(free, -end), end)  # `clip` is slow before numpy 2

    def closure(self, position: Array, radius: float = 0.0) -> Array:
        """a = y·ψ·c − y²/(2R) − (r·ψ²/2)·c·sin θ, on the pitch circle or at another `radius` of the flank."""
        involute, y = self.teeth.involute, self.contact(position)
        normal = position - involute.angle
        c, roll = np.cos(normal), involute.roll(radius or involute.radius)
        height = involute.base * (np.sin(normal) + roll * c)  # r·sin θ
        return y * self.angle * c - y**2 / (2 * self.teeth.crown) - self.angle**2 / 2 * c * height

    def pilot(self, sleeve: SleeveTeeth, shed: float, offset: float, hub_growth: float) -> float:
        """The clearance needed over the crests. `shed` is the pitch error that the sleeve must float away from."""
        rise = tip_rise(self.teeth.relief_radius, self.teeth.involute.hub_tip, self.degrees, offset)
        return needed_pilot(_crest_loss(crest_loss(sleeve), j=sleeve.backlash), rise, shed, hub_growth)

    def backlash(
        self, radius: float, pitch_error: float = 0.0, offset: float = 0.0, hub_growth: float = 0.0
    ) -> float:
        """What is needed where the flanks work down to `radius`."""
        teeth, most = self.teeth, _most_closed(self, radius)[1]
        closure = _most_closure(most, ψm=self.degrees, R=teeth.crown, b=teeth.width)
        return needed_backlash(closure, pitch_error, offset, hub_growth, math.degrees(teeth.involute.angle))


@lru_cache(maxsize=64)  # the load cases share their teeth
def _most_closed(tilt: Tilt, radius: float) -> tuple[float, float]:
    """Where a gap closes most at this radius of the flank, and by how much."""
    closure = tilt.closure(_HALF_TURN, radius)
    most = closure.argmax()
    return float(_HALF_TURN[most]), float(closure[most])
