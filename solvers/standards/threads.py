"""Metric threads with their nuts and washers. The sizes are second-hand, as tabled by FreeCAD's Fasteners workbench."""

import math
from dataclasses import astuple, dataclass
from functools import lru_cache

from .tables import figures, rows

# Nominal yield strength in MPa: the two figures of the class, multiplied, times ten.
BOLT_CLASSES = {"8.8": 640.0, "10.9": 900.0, "12.9": 1080.0}


@dataclass(frozen=True)
class Thread:
    diameter: float
    pitch: float
    across_flats: float
    nut_height: float
    head_height: float
    washer_bore: float
    washer_diameter: float
    washer_thickness: float

    @property
    def across_corners(self) -> float:
        return self.across_flats * 2 / math.sqrt(3)

    @property
    def socket_diameter(self) -> float:
        """Of a socket wrench. Our assumption: 1.35 times the width across flats, plus 2 mm."""
        return 1.35 * self.across_flats + 2

    @property
    def stress_area(self) -> float:
        """π/4·(d − 0.9382·P)², mm².

        >>> round(thread(20).stress_area)
        245
        """
        return math.pi / 4 * (self.diameter - 0.9382 * self.pitch) ** 2

    def named(self, standard: str) -> str:
        size = f"M{self.diameter:g}"
        return f"{standard} {size}" if self.diameter in THREADS else f"{size} special, scaled from {standard}"


THREADS = {float(row["diameter"]): Thread(**figures(row)) for row in rows("threads")}


@lru_cache(maxsize=64)
def thread(diameter: float) -> Thread:
    """The standard thread of this diameter, or else the nearest one, scaled."""
    nearest = THREADS[min(THREADS, key=lambda size: abs(size - diameter))]
    return Thread(diameter, *(size * diameter / nearest.diameter for size in astuple(nearest)[1:]))
