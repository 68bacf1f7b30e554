"""What the balls put on the shafts, at the top of the band, and what the springs can add to the unbalance."""

import math

from ....core.formulas import formula
from ....core.quantities import MM_PER_M, Deg, Mm, Newton, Nm, NPerMm, Ratio

_BOUND = "Equilibrium, as an upper bound"


def one_way(balls: float) -> float:
    """The greatest sum of |sin| over evenly spaced balls: how many count, where each pushes the worst way.

    >>> round(one_way(6), 6), round(one_way(3), 6)
    (4.0, 2.0)
    """
    return 1 / math.sin(math.pi / (2 * balls)) if balls % 2 else 2 / math.sin(math.pi / balls)


@formula("Fr = m·Ft + z·R·e", _BOUND)
def wedging_force(m: Ratio, Ft: Newton, z: Ratio, R: NPerMm, e: Mm) -> Newton:
    """The radial force of a hub that is held off centre by e. At light load, half of the z balls climb one flank
    and half the other, and m of them count with their whole force Ft. Their springs have the rate R.

    >>> wedging_force(m=4, Ft=100, z=6, R=50, e=0.1)
    430.0
    """
    return m * Ft + z * R * e


@formula("Fr = ks·min(e, F/(ks + z·R))", "Springs in series")
def supported_force(ks: NPerMm, e: Mm, F: Newton, z: Ratio, R: NPerMm) -> Newton:
    """The radial force where supports of stiffness ks give. They take all of the eccentricity e, or share it with
    z springs of rate R. On rigid supports the force would be F.

    >>> supported_force(ks=2000, e=0.1, F=430, z=6, R=50)
    200.0
    """
    return ks * min(e, F / (ks + z * R))


@formula("Fa = z·N·tan(ρ)", _BOUND)
def sliding_force(z: Ratio, N: Newton, ρ: Deg) -> Newton:
    """The axial force of z balls that slide along their flanks, each pressed on with N at the friction angle ρ.

    >>> round(sliding_force(z=6, N=100, ρ=45))
    600
    """
    return z * N * math.tan(math.radians(ρ))


@formula("M = m·N·tan(ρ)·rc + T·tan(ψ) + Fr·a", _BOUND)
def shaft_bending(m: Ratio, N: Newton, ρ: Deg, rc: Mm, T: Nm, ψ: Deg, Fr: Newton, a: Mm) -> Nm:
    """The bending moment on a shaft's end. A tilt ψ slides the balls both ways along their grooves, on the radius
    rc, and m of them count with their whole friction: none where there is no tilt. It also turns some of the
    torque T into bending. The radial force Fr acts in the balls' plane, at most a from the shaft's end.

    >>> round(shaft_bending(m=4, N=100, ρ=45, rc=50, T=0, ψ=1, Fr=500, a=10), 6)
    25.0
    """
    friction = m * N * math.tan(math.radians(ρ)) * rc
    return (friction + Fr * a) / MM_PER_M + T * math.tan(math.radians(ψ))
