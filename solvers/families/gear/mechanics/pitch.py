"""Pitch errors, as how far each pair's gap is closed before any load or tilt."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ....core.design import Autos
from ....core.errors import refuse
from ....core.formulas import formula
from ....core.quantities import UM_PER_MM, Mm, Ratio
from ....core.rounding import round_up
from ..design import GearDesign
from .paper import total_pitch_error
from .profile import Array


def total_tolerance(module: float, teeth: int, accuracy: int) -> float:
    """FpT = (0.002·d + 0.55·√d + 0.7·m + 12)·√2^(A − 5) µm, in mm. ISO 1328-1:2013, second-hand.

    >>> round(total_tolerance(5, 60, 7), 4)
    0.0513
    """
    diameter = module * teeth
    microns = 0.002 * diameter + 0.55 * math.sqrt(diameter) + 0.7 * module + 12
    return microns * 2 ** ((accuracy - 5) / 2) / UM_PER_MM


def class_error(design: GearDesign) -> float:
    """The accumulated pitch error of a gear of which only the class is known, mm."""
    return round_up(total_tolerance(design.module, design.teeth, design.accuracy_class), 0.001)


@formula("fpT = (0.001·m·z + 0.4·m + 5)·√2^(A − 5) / 1000", "ISO 1328-1:2013, second-hand; in millimetres")
def single_tolerance(m: Mm, z: Ratio, A: Ratio) -> Mm:
    """The single pitch tolerance of z teeth of module m, in the accuracy class A.

    >>> round(single_tolerance(m=5, z=60, A=7), 6)  # twice 0.3 + 2 + 5 µm
    0.0146
    """
    return (0.001 * m * z + 0.4 * m + 5) * 2 ** ((A - 5) / 2) / UM_PER_MM


@dataclass(frozen=True)
class PitchErrors:
    """Of one mesh. `hub` and `sleeve` are measured, signed so that positive closes the gap, or empty."""

    side: Literal["drive", "driven"]
    teeth: int
    angle: float  # degrees
    hub_error: float
    sleeve_error: float
    hub: tuple[float, ...]
    sleeve: tuple[float, ...]
    oval: float  # the share of an unmeasured error that no shift of the sleeve takes out

    @property
    def measured(self) -> bool:
        """Both the hub and the sleeve were measured."""
        return bool(self.hub and self.sleeve)

    @property
    def unmeasured(self) -> bool:
        """Neither the hub nor the sleeve was measured."""
        return not (self.hub or self.sleeve)

    @property
    def space(self) -> int:
        """The sleeve space, from 0, that holds the hub's first tooth."""
        return math.floor(self.angle * self.teeth / 360 + 0.5) % self.teeth

    @property
    def total(self) -> float:
        """FΣ, as assembled."""
        if not self.unmeasured:
            return float(np.ptp(self.closure()))
        return total_pitch_error(self.hub_error, self.sleeve_error, math.radians(self.angle))

    @property
    def greatest(self) -> float:
        """What FΣ cannot exceed, however it is assembled."""
        parts = ((self.hub, self.hub_error), (self.sleeve, self.sleeve_error))
        return sum(max(found) - min(found) if found else error for found, error in parts)

    def closure(self) -> Array:
        """For each tooth of the hub."""
        if self.measured:
            return self.closures()[self.space]
        if self.unmeasured:
            return self.wave(self.total, 0)
        # The unmeasured part is taken to add to the other's worst tooth.
        known = np.array(self.hub) if self.hub else np.roll(self.sleeve, -self.space)
        return known + self.wave(self.sleeve_error if self.hub else self.hub_error, int(known.argmax()))

    def closures(self) -> Array:
        """Of measured teeth: a row for each sleeve space that the hub's first tooth could go into."""
        index = np.arange(self.teeth)
        return np.array(self.hub) + np.array(self.sleeve)[(index[:, None] + index) % self.teeth]

    def wave(self, error: float, tightest: int) -> Array:
        """The closures of an unmeasured error, greatest at the tooth `tightest`."""
        angles = (np.arange(self.teeth) - tightest) * (2 * math.pi / self.teeth)
        return error / 2 * ((1 - self.oval) * np.cos(angles) + self.oval * np.cos(2 * angles))


def pitch_errors(design: GearDesign, auto: Autos, floating: bool) -> list[PitchErrors]:
    """One for each mesh."""
    size = (design.module, design.teeth, design.accuracy_class)
    tolerance = class_error(design)
    errors = auto("hub_pitch_error", tolerance), auto("sleeve_pitch_error", tolerance)
    oval = single_tolerance(*size) / total_tolerance(*size) if floating else 0.0
    second = auto("driven_assembly_angle", design.assembly_angle)

    def measured(name: str, sign: int) -> tuple[float, ...]:
        found = getattr(design, name)
        if len(found) not in (0, design.teeth):
            advice = f"there are {design.teeth} teeth. Give a value for each, or none."
            raise refuse(name, float(len(found)), "values", advice)
        # One file read twice would cancel itself, and pass.
        hubs = getattr(design, name.replace("sleeve", "hub"))
        if "sleeve" in name and len(set(found)) > 1 and found == hubs:
            raise refuse(name, float(len(found)), "values", "they are the hub's. Give the sleeve's own.")
        return tuple(sign * value for value in found)

    # A flank that stands ahead closes the gap where it pushes, and opens it where it is pushed.
    lists = measured("hub_deviations", 1), measured("sleeve_deviations", -1)
    meshes = [PitchErrors("drive", design.teeth, design.assembly_angle, *errors, *lists, oval)]
    if design.meshes == 2:
        lists = measured("hub_deviations_driven", -1), measured("sleeve_deviations_driven", 1)
        meshes.append(PitchErrors("driven", design.teeth, second, *errors, *lists, oval))
    return meshes
