"""What the flanks and roots of teeth endure, by material and treatment: ISO 6336-5, quality MQ, second-hand."""

from typing import NamedTuple

from ..core.text import words
from ..standards.tables import figures, rows
from .grades import Material

THROUGH = "through_hardened"
FLANK_TREATMENTS = (THROUGH, "induction_hardened", "nitrided", "carburised")

_LINES = {
    (row["kind"], row["treatment"]): figures(row, "kind", "treatment") for row in rows("flanks", "materials")
}
_WEAKEST = _LINES["structural_steel", THROUGH]


class Flank(NamedTuple):
    """Stresses are in MPa and without a safety factor. Hardnesses are in HV."""

    material: Material
    treatment: str
    suitable: bool  # the standard knows this kind of material so treated
    hardness: float  # of the surface
    softest: float  # for which the limits hold
    contact_limit: float  # σHlim
    bending_limit: float  # σFlim

    @property
    def stated(self) -> str:
        """For the parts list."""
        case = f"; flanks and roots {words(self.treatment)} to {self.hardness:.0f} HV or more"
        return self.material.stated if self.treatment == THROUGH else self.material.stated + case


def treatments_for(kind: str) -> list[str]:
    """There are none for a kind that galls, or that the standard does not know.

    >>> treatments_for("carbon_steel"), treatments_for("aluminium")
    (['through_hardened', 'induction_hardened'], [])
    """
    return [treatment for known, treatment in _LINES if known == kind]


def flank(material: Material, treatment: str) -> Flank:
    """A hardened case has the least hardness of its range. A core above its range gets no more credit.

    So that an unfit choice can still be judged, it gets the weakest steel's limits, and a core below its range
    gets limits in proportion to its hardness. The caller must fail both.

    >>> from .grades import material
    >>> [round(flank(material("42CrMo4"), each).contact_limit) for each in FLANK_TREATMENTS[:3]]
    [742, 1152, 998]
    """
    known = _LINES.get((material.kind, treatment))
    line = known or _WEAKEST
    hardness = line["softest"] if known and treatment != THROUGH else material.hardness
    counted, share = min(max(hardness, line["softest"]), line["hardest"]), min(hardness / line["softest"], 1)
    contact = share * (line["flank_slope"] * counted + line["flank_offset"])
    bending = share * (line["root_slope"] * counted + line["root_offset"])
    return Flank(material, treatment, bool(known), hardness, line["softest"], contact, bending)
