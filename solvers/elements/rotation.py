"""Stress and force from turning."""

import math

from ..core.formulas import formula
from ..core.quantities import (
    MM_PER_M,
    PA_PER_MPA,
    RAD_S_PER_RPM,
    Kg,
    KgPerM3,
    Mm,
    Mm2,
    MPa,
    Newton,
    Ratio,
    Rpm,
)
from ..materials.grades import Material


@formula("Fc = m·(2·π·n)²·r", "Circular motion")
def centrifugal_force(m: Kg, r: Mm, n: Rpm) -> Newton:
    """The pull of a mass m that circles on the radius r at the speed n.

    >>> round(centrifugal_force(m=1, r=1000, n=60), 3)
    39.478
    """
    return m * (n * RAD_S_PER_RPM) ** 2 * r / MM_PER_M


@formula(
    "σ = ρ·(2·π·n)²·((3 + ν)·D² + (1 − ν)·d²) / 16", "A spinning disc of even thickness, in plane stress"
)
def spinning_disc(D: Mm, d: Mm, n: Rpm, ρ: KgPerM3, ν: Ratio) -> MPa:
    """The hoop stress at the bore d of a disc of diameter D, density ρ and Poisson's ratio ν, at the speed n.

    For a thin ring it is ρ·v²:

    >>> round(spinning_disc(D=1000, d=1000, n=1909.86, ρ=7850, ν=0.3), 1)
    78.5
    """
    return ρ * (n * RAD_S_PER_RPM / MM_PER_M) ** 2 * ((3 + ν) * D**2 + (1 - ν) * d**2) / 16 / PA_PER_MPA


def disc_stress(diameter: float, bore: float, speed: float, material: Material) -> float:
    return spinning_disc(diameter, bore, speed, material.density, material.poisson_ratio)


@formula("σ = σω + z·Fc / (2·π·A)", "The pull of what a flange carries is spread over its section")
def loaded_disc(σω: MPa, z: Ratio, Fc: Newton, A: Mm2) -> MPa:
    """The hoop stress in a flange that carries z fasteners, each pulling outward with Fc. σω is from the
    flange's own mass, and A is the radial section that bears the pull.

    >>> round(loaded_disc(σω=10, z=6, Fc=1000, A=200), 2)
    14.77
    """
    return σω + z * Fc / (2 * math.pi * A)
