"""How a misaligned hub moves in the sleeve. It tilts about the centre of the balls."""

from math import atan2, cos, radians, sin, tan

from ....core.formulas import formula
from ....core.quantities import Deg, Mm

GEOMETRY = "Geometry, in place of Komar's (2)"


@formula("e = Δr + Δa·tan(ψ)", GEOMETRY)
def eccentricity(Δr: Mm, Δa: Mm, ψ: Deg) -> Mm:
    """How far the hub is off centre, where the shafts are offset by Δr, moved axially by Δa and tilted by ψ.

    >>> round(eccentricity(Δr=0.1, Δa=2, ψ=45), 6)
    2.1
    """
    return Δr + Δa * tan(radians(ψ))


@formula("w = e + rc·(1 − cos(ψ))/2", GEOMETRY)
def ball_sway(rc: Mm, ψ: Deg, e: Mm) -> Mm:
    """How far a ball on the radius rc moves across its groove, either way, in a revolution of a hub that is
    tilted by ψ and off centre by e.

    >>> round(ball_sway(rc=40, ψ=60, e=1), 6)
    11.0
    """
    return e + rc * (1 - cos(radians(ψ))) / 2


@formula("x = (rc + e)/cos(ψ) − rc", GEOMETRY)
def ball_advance(rc: Mm, ψ: Deg, e: Mm) -> Mm:
    """How far a ball on the radius rc comes out of its bore to follow its groove, where the hub is tilted by ψ
    and off centre by e.

    >>> round(ball_advance(rc=40, ψ=60, e=1), 6)
    42.0
    """
    return (rc + e) / cos(radians(ψ)) - rc


@formula("s = e + min(2·w/tan(α), t)", "Geometry")
def running_stroke(e: Mm, w: Mm, α: Deg, t: Mm) -> Mm:
    """How far a ball is pushed in once a revolution under full torque: by the eccentricity e, and by climbing a
    flank of contact angle α as it sways by w either way. It climbs no further than its travel t to the land.

    >>> round(running_stroke(e=0.1, w=0.1, α=45, t=2), 6)
    0.3
    """
    return e + min(2 * w / tan(radians(α)), t)


@formula("x = R·cos(min(ψ, atan(h/R))) + h·sin(min(ψ, atan(h/R))) + e", GEOMETRY)
def rim_radial_sweep(R: Mm, h: Mm, ψ: Deg, e: Mm) -> Mm:
    """How far from the sleeve's axis a rim of radius R and half-width h gets, tilted by up to ψ and off centre
    by e.

    >>> round(rim_radial_sweep(R=40, h=30, ψ=60, e=1), 6)
    51.0
    """
    tilt = min(radians(ψ), atan2(h, R))
    return R * cos(tilt) + h * sin(tilt) + e


@formula("x = h·cos(ψ) + R·sin(ψ) + Δa", GEOMETRY)
def rim_axial_sweep(R: Mm, h: Mm, ψ: Deg, Δa: Mm) -> Mm:
    """How far from the sleeve's middle plane a rim of radius R and half-width h gets, tilted by ψ and moved
    axially by Δa.

    >>> round(rim_axial_sweep(R=40, h=10, ψ=30, Δa=1), 2)
    29.66
    """
    return h * cos(radians(ψ)) + R * sin(radians(ψ)) + Δa


@formula("x = Rh/cos(ψ) + a·tan(ψ) + e", GEOMETRY)
def boss_sweep(Rh: Mm, a: Mm, ψ: Deg, e: Mm) -> Mm:
    """The radius that a boss of radius Rh sweeps at the distance a from the sleeve's middle plane, tilted by ψ
    and off centre by e.

    >>> round(boss_sweep(Rh=20, a=10, ψ=45, e=1), 2)
    39.28
    """
    return Rh / cos(radians(ψ)) + a * tan(radians(ψ)) + e
