"""The heat that the sliding flanks make, and how warm it leaves the coupling."""

from ....core.formulas import Numerical, formula
from ....core.parameters import ASSUMED
from ....core.quantities import MM_PER_M, RAD_S_PER_RPM, Celsius, Mm, Mm2, MmPerS, Newton, Ratio, Rpm, Watt

STILL_AIR = 10.0  # W/(m²·K), by radiation and free convection
_AIR_CONDUCTIVITY, _AIR_VISCOSITY, _AIR_PRANDTL = 0.028, 1.8e-5, 0.71  # at 50 °C, in W/(m·K) and m²/s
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
