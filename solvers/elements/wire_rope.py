"""Stranded steel wire rope, by the factors of EN 12385-4 (second-hand, as tabled by Vornbäumen)."""

from dataclasses import dataclass

from ..core.formulas import formula
from ..core.quantities import Mm, MPa, Newton, Ratio
from ..standards.tables import figures, rows


@dataclass(frozen=True)
class Construction:
    mass_factor: float
    area_factor: float
    breaking_factor: float

    def area(self, diameter: float) -> float:
        """Of the metal: A = C·d², mm²."""
        return self.area_factor * diameter**2

    def mass_per_metre(self, diameter: float) -> float:
        """W·d²/100, kg/m."""
        return self.mass_factor * diameter**2 / 100


CONSTRUCTIONS = {row["construction"]: Construction(**figures(row, "construction")) for row in rows("ropes")}
DIAMETERS = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 16, 18, 20, 22, 24, 26, 28, 32, 36, 40)


@formula("Fmin = K·d²·Rr", "EN 12385-4, second-hand")
def breaking_force(K: Ratio, d: Mm, Rr: MPa) -> Newton:
    """The least force that breaks a rope of diameter d and grade Rr. K is its construction's factor.

    >>> round(breaking_force(K=CONSTRUCTIONS["6x19-FC"].breaking_factor, d=10, Rr=1770))
    58410
    """
    return K * d**2 * Rr
