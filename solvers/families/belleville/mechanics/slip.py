"""The most that the clutch passes on before it slips."""

from ....core.formulas import formula
from ....core.quantities import MM_PER_M, Mm, Newton, Nm, Ratio
from ..design import BellevilleDesign
from .loads import FACES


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
