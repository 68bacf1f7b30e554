"""A coupling in motion, as data: where its parts stand and what they carry, at each step of a cycle.

A pose is a 4 × 4 matrix that moves a part from where it stands at rest. Angles are in radians. The drive shaft
stays on the z axis, and the other parts lean and shift toward `ACROSS`.
"""

import cmath
import math
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .parts import Part, Ring
from .results import Result

Array = NDArray[np.float64]

STEPS = 360  # of a cycle, whose first and last step both count: 0 to 360
TURN = np.radians(np.arange(STEPS + 1.0))  # the angle at each step of a revolution
ACROSS = math.pi / 4  # to the right in the isometric view, which so looks along the axis of the tilt
MAGNIFICATIONS = (1, 2, 5, 10, 20, 50, 100, 200, 500)
# What is drawn by default stays within a tilt and a share of the diameter that still look like a coupling.
_NATURAL_TILT, _NATURAL_SHIFT = math.radians(6), 0.04
_GREATEST_TILT = math.radians(30)


class Misalignment(NamedTuple):
    """Between the halves, at its true size."""

    angle: float = 0.0  # degrees
    offset: float = 0.0  # mm
    axial: float = 0.0


class Gauge(NamedTuple):
    """What the colours show."""

    title: str
    unit: str
    part: str  # the part, feature or skin whose instances are shaded
    limit: float
    idle: str = "no load"


class Reading(NamedTuple):
    title: str
    value: float
    unit: str = ""


class Skin(NamedTuple):
    """Stands in for a part that bends. Each piece is lofted through sections that run anticlockwise about the way
    to the next. `points` has the shape (pieces, sections, corners, 3), which is the same at every step."""

    name: str
    part: str  # whose colour it has, unless it is shaded
    points: Array


class Frame(NamedTuple):
    poses: Mapping[str, Array]  # of each carrier
    moved: Mapping[str, Array] = {}  # of each instance, for the parts that also move on their carrier
    skins: Sequence[Skin] = ()


class Motion(ABC):
    """A family's cycle: a revolution, or a clutch's release. The loads are never magnified."""

    cycle = "Revolution"
    loops = True  # its last step is its first
    gauge: Gauge
    misalignment: Misalignment
    loads: Array  # a row for each step, and a column for each shaded instance

    def __init__(self, result: Result) -> None:
        self.result = result
        self.parts: Sequence[Part] = result.parts  # those that are drawn as rigid bodies

    @abstractmethod
    def frame(self, step: int, magnification: float) -> Frame:
        """With the misalignment drawn so many times its size."""

    def carrier(self, part: Part, ring: Ring) -> str:
        """The name of the pose with which these instances move."""
        return ring.half

    def readings(self, step: int) -> Sequence[Reading]:
        return Reading("Turned", step * 360 / STEPS, "deg"), self.most(step)

    def most(self, step: int) -> Reading:
        return Reading(f"Greatest {self.gauge.title.lower()}", float(self.loads[step].max()), self.gauge.unit)

    @property
    def tilt(self) -> float:
        """The greatest, between the shafts or at a joint."""
        return math.radians(self.misalignment.angle)

    def crowding(self) -> float:
        """The greatest share that the misalignment takes of the room that parts have before they look displaced."""
        return 0.0

    def magnifications(self) -> tuple[int, ...]:
        """Those that can be drawn."""
        found = (m for m in MAGNIFICATIONS[1:] if any(self.misalignment) and m * self.tilt <= _GREATEST_TILT)
        return (1, *found)

    def natural_magnification(self) -> int:
        shift = max(self.misalignment[1:]) / (_NATURAL_SHIFT * self.result.envelope.diameter)
        share = max(self.tilt / _NATURAL_TILT, shift, self.crowding())
        return max(m for m in self.magnifications() if m == 1 or m * share <= 1)


def pose(
    turn: float = 0.0, tilt: float = 0.0, shift: complex = 0j, lift: float = 0.0, about: float = 0.0
) -> Array:
    """Turned about z, tipped toward `ACROSS` about the point z = `about`, then shifted and lifted.

    The real part of `shift` points toward `ACROSS`.

    >>> (pose(tilt=math.pi / 2, lift=3, about=1) @ [0, 0, 1 + math.sqrt(2), 1]).round(9).tolist()
    [1.0, 1.0, 4.0, 1.0]
    """
    cos, sin = math.cos(tilt), math.sin(tilt)
    x, z = shift.real - about * sin, lift + about * (1 - cos)
    leant = np.array([[cos, 0, sin, x], [0, 1, 0, shift.imag], [-sin, 0, cos, z], [0, 0, 0, 1]])
    return _about_z(ACROSS) @ leant @ _about_z(turn - ACROSS)


def _about_z(angle: float) -> Array:
    cos, sin = math.cos(angle), math.sin(angle)
    return np.array([[cos, -sin, 0, 0], [sin, cos, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]])


def joint_tilts(angle: float, worst: float, worse: int = 0) -> tuple[float, float]:
    """Of two joints that together turn the shafts by `angle`, where joint number `worse` is tilted by `worst`."""
    return (angle - worst, worst) if worse else (worst, angle - worst)


def jointed(turn: float, tilts: Sequence[float], opening: float, half: float) -> dict[str, Array]:
    """The poses of two halves and of what floats between joints at z = ∓`half`. Each joint opens by `opening`."""
    first, second = tilts
    reach = cmath.rect(2 * half, first) + cmath.rect(opening, first + second)  # along z, and toward ACROSS
    return {
        "drive": pose(turn),
        "both": pose(turn, first, 0j, opening, -half),
        "driven": pose(turn, first + second, reach.imag, opening + reach.real - 2 * half, half),
    }


def polar(radius: Array | float, angle: Array | float, z: Array | float = 0.0) -> Array:
    """Points, with x, y and z along a new last axis."""
    return np.stack(np.broadcast_arrays(radius * np.cos(angle), radius * np.sin(angle), z), axis=-1)


def posed(matrix: Array, points: Array) -> Array:
    return points @ matrix[:3, :3].T + matrix[:3, 3]
