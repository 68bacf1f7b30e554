"""What the sliding of the flanks costs: metal, and heat."""

import math

from ....core.formulas import Numerical, formula
from ....core.parameters import ASSUMED
from ....core.quantities import (
    MM_PER_M,
    RAD_S_PER_RPM,
    S_PER_H,
    Celsius,
    Deg,
    Hours,
    Hv,
    Mm,
    Mm2,
    MmPerS,
    Newton,
    Ratio,
    Rpm,
    Watt,
)

ENDLESS = 1e9  # h
STILL_AIR = 10.0  # W/(m²·K), by radiation and free convection
_AIR_CONDUCTIVITY, _AIR_VISCOSITY, _AIR_PRANDTL = 0.028, 1.8e-5, 0.71  # at 50 °C, in W/(m·K) and m²/s

mean_sliding = Numerical(
    "The sliding speed of the teeth, averaged by the force that each carries. Its highest value is v.",
    "The sum over the tooth forces",
    MmPerS,
    v=MmPerS,
)
_temperature = Numerical(
    "The steady temperature at which the surface A gives the power P to air at θ. The sleeves, of diameter Ds, "
    "turn at the speed n. The cooling factor is c.",
    f"Becker's Nu = 0.133·Re^(2/3)·Pr^(1/3) for a turning cylinder, second-hand. {STILL_AIR:g} W/(m²·K) more "
    f"for radiation and free convection, and no heat through the shafts, are {ASSUMED}",
    Celsius,
    P=Watt,
    A=Mm2,
    θ=Celsius,
    Ds=Mm,
    n=Rpm,
    c=Ratio,
)


@formula("v = 2·π·n·r·sin(ψm)", "Kinematics")
def sliding(n: Rpm, r: Mm, ψm: Deg) -> MmPerS:
    """The highest speed at which teeth on the pitch radius r slide to and fro, at the speed n and the tilt ψm.

    >>> round(sliding(n=60, r=100, ψm=30), 2)
    314.16
    """
    return n * RAD_S_PER_RPM * r * math.sin(math.radians(ψm))


@formula("P = i·z·μ·F·v", "Coulomb's friction")
def friction_power(i: Ratio, z: Ratio, μ: Ratio, F: Newton, v: MmPerS) -> Watt:
    """The heat of i meshes, whose z teeth each carry F on average, and slide at v with the friction μ.

    >>> friction_power(i=2, z=40, μ=0.05, F=1000, v=50)
    200.0
    """
    return i * z * μ * F * v / MM_PER_M


def temperature(
    power: float, area: float, air: float, diameter: float, speed: float, cooling: float
) -> float:
    """°C, from W, mm², °C, mm and rpm."""
    metres = diameter / MM_PER_M
    reynolds = speed * RAD_S_PER_RPM * metres**2 / 2 / _AIR_VISCOSITY
    forced = 0.133 * reynolds ** (2 / 3) * _AIR_PRANDTL ** (1 / 3) * _AIR_CONDUCTIVITY / metres
    rise = power / (cooling * (forced + STILL_AIR) * area / MM_PER_M**2)
    return _temperature(air + rise, P=power, A=area, θ=air, Ds=diameter, n=speed, c=cooling)


@formula("A = 2·u·min(b/2, √(2·R·u)) − min(b/2, √(2·R·u))³/(3·R)", "Geometry: a crown that is worn flat")
def worn_section(u: Mm, R: Mm, b: Mm) -> Mm2:
    """The metal that a tooth of face width b and crown radius R has lost, in section, at the wear depth u.

    >>> worn_section(u=0.5, R=9, b=20)  # two thirds of 6 × 0.5
    2.0
    """
    half = min(b / 2, math.sqrt(2 * R * u))
    return 2 * u * half - half**3 / (3 * R)


@formula("Lh = A·h / max(K·F·v/(9.81·H·10^9), A·h/L0)", "Archard's law of wear")
def wear_life(A: Mm2, h: Mm, K: Ratio, F: Newton, v: MmPerS, H: Hv, L0: Hours) -> Hours:
    """The time in which a flank of height h and hardness H loses the section A, while it slides at v under
    the force F. The wear coefficient K is in billionths. No more than L0 is counted.

    >>> round(wear_life(A=3.6, h=5, K=9.81, F=1000, v=50, H=500, L0=1e9))
    50000
    """
    return A * h / max(S_PER_H * K * F * v / (9.81 * H * 1e9), A * h / L0) if K * v else L0
