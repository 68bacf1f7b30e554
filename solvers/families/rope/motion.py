"""The rope coupling through a revolution: each rope tightens and eases, and bows where it goes slack."""

import cmath
import math

import numpy as np

from ...core.motion import ACROSS, TURN, Array, Frame, Gauge, Misalignment, Motion, Skin, polar, pose, posed
from ...core.results import Result
from .design import RopeDesign
from .layout import free_span, plane_of, rope_stiffness
from .mechanics.loads import Pulls, pulls_at, rope_loads, unequal_tension

_ALONG = np.linspace(0, 1, 9)  # the stations of a rope's free span
_ROUND = np.arange(8) * (math.tau / 8)
_DEEPEST_BOW = 0.15  # of the free span, as drawn


class RopeMotion(Motion):
    """It turns clockwise, in which the outer pins draw the inner ones. The offset points the worst way."""

    def __init__(self, result: Result) -> None:
        super().__init__(result)
        self.design = design = result.design_as(RopeDesign)
        self.plane = plane = plane_of(design)
        self.stiffness = rope_stiffness(design, plane)
        loads = rope_loads(design, plane, self.stiffness)
        self.nominal = float(loads.nominal)
        self.misalignment = Misalignment(design.angular_misalignment, loads.offset, design.axial_displacement)

        ways = [
            (cmath.rect(loads.offset, math.pi * index / 8), sign * design.axial_displacement)
            for sign in (1, -1)
            for index in range(8 if self.tilt and loads.offset else 1)
        ]
        pitch = np.linspace(0, math.tau / plane.ropes, 13)
        self.shift, self.lift = max(ways, key=lambda way: self._pulled(pitch, *way).forces.max())
        pulls = self._pulled(-TURN, self.shift, self.lift)
        self.loads = pulls.forces
        self.surplus = np.maximum(plane.length - self.nominal / self.stiffness - pulls.length, 0.0)

        # Equal ropes are shaded, and are red where the short rope that the check assumes would be overloaded.
        allowed = result.check("rope_strength").limit
        extra = unequal_tension(design.length_tolerance, self.stiffness, plane.ropes)
        limit = max(allowed - extra, allowed / plane.ropes)
        self.gauge = Gauge("Rope tension", "N", "rope", limit, idle="slack")
        self.parts = [part for part in result.parts if part.name != "rope"]

    def _pulled(self, turns: Array, shift: complex, lift: float) -> Pulls:
        """The ropes' lengths and tensions, a row for each turn."""
        spin = np.exp(1j * (turns - ACROSS))[:, None] * self.plane.turns
        return pulls_at(self.plane, self.stiffness, self.nominal, spin, self.tilt, shift, lift)

    def crowding(self) -> float:
        closing = self.tilt * self.plane.inner + self.misalignment.axial
        return max(closing, self.misalignment.offset) / self.design.bush_diameter

    def frame(self, step: int, magnification: float) -> Frame:
        plane, turn, m = self.plane, -TURN[step], magnification
        drive, driven = pose(turn), pose(turn, -m * self.tilt, m * self.shift, m * self.lift)
        angles = np.angle(plane.turns)
        start = posed(drive, polar(plane.outer, angles))
        end = posed(driven, polar(plane.inner, angles + plane.angle))
        rope = Skin("rope", "rope", self._ropes(start, end, m * self.surplus[step]))
        return Frame({"drive": drive, "both": drive, "driven": driven}, skins=[rope])

    def _ropes(self, start: Array, end: Array, surplus: Array) -> Array:
        """A bow h·sin²(π·s) between the bushes takes up π²·h²/(4·L) of length. Spinning throws it outward."""
        free, chord = free_span(self.design, self.plane), end - start
        height = np.minimum(2 / math.pi * np.sqrt(free * surplus), _DEEPEST_BOW * free)
        outward = np.cross(chord, (0, 0, 1))
        outward /= np.linalg.norm(outward, axis=1, keepdims=True)
        up = np.cross(outward, chord / np.linalg.norm(chord, axis=1, keepdims=True))
        stations = 0.5 + (_ALONG - 0.5) * free / self.plane.length
        stations[[0, -1]] = 0.0, 1.0
        bows = (height[:, None] * np.sin(math.pi * _ALONG) ** 2)[..., None] * outward[:, None]
        middles = start[:, None] + stations[:, None] * chord[:, None] + bows
        circle = np.cos(_ROUND)[:, None] * up[:, None] + np.sin(_ROUND)[:, None] * outward[:, None]
        return middles[:, :, None] + self.design.rope_diameter / 2 * circle[:, None]
