"""Pressing the hub with its balls into the sleeve."""

import math

from ....core.formulas import formula
from ....core.quantities import Deg, Mm, Newton, Ratio
from .rim import Rim
from .springs import Spring

LEAD_ANGLE = 30.0  # degrees, from the axis
LEAD_SLOPE = math.tan(math.radians(LEAD_ANGLE))


@formula("Rm = rc + x + r·cos(γ)", "Geometry")
def mouth_needed(rc: Mm, x: Mm, r: Mm, γ: Deg) -> Mm:
    """The radius at which a cone of angle γ meets a ball of radius r, which its slack spring holds x beyond its
    seat on the radius rc.

    >>> round(mouth_needed(rc=50, x=2, r=6, γ=60), 6)
    55.0
    """
    return rc + x + r * math.cos(math.radians(γ))


@formula("Fp = z·P / k", "Equilibrium, as in Komar's (6)")
def pressing_force(z: Ratio, P: Newton, k: Ratio) -> Newton:
    """The axial force that drives z balls down a cone against springs of force P. k is the cone's release factor.

    >>> pressing_force(z=6, P=100, k=1.2)
    500.0
    """
    return z * P / k


def entering_force(rim: Rim, spring: Spring, travel: float) -> float:
    """The force of the strongest spring, with its ball seated and any ring backed off."""
    return max((1 + rim.tolerance) * spring.force - spring.rate * travel, 0.0)


def mouth_for(rim: Rim, spring: Spring, travel: float) -> float:
    proud = entering_force(rim, spring, travel) / spring.rate
    return mouth_needed(rim.groove.centre, proud, rim.groove.ball, LEAD_ANGLE)
