"""The paper's relations, by its numbers. (1) and (5) are plain checks, and EN 13906-1 replaces (7) and (8)."""

from math import asin, cos, degrees, pi, radians, tan

from ....core.formulas import constant, formula
from ....core.parameters import ASSUMED
from ....core.quantities import MM_PER_M, Deg, Mm, MPa, Newton, Nm, Ratio

# At this the torque is fifty times the frictionless one at 45°.
LEAST_FACTOR = constant(0.02, Ratio, f"Komar's (6) locks at 0. The margin is {ASSUMED}")


def tilt(ball_radius: float, hub_radius: float, groove_depth: float) -> float:
    """(2), in degrees: arcsin((r + r21)/(2r + r21 + hn)). No real misalignment comes near it.

    >>> round(tilt(5, 30, 3), 1)
    54.5
    """
    return degrees(asin((ball_radius + hub_radius) / (2 * ball_radius + hub_radius + groove_depth)))


@formula("σk = Tr / (π·r²·D21)", "Komar, (3)")
def nominal_stress(Tr: Nm, r: Mm, D21: Mm) -> MPa:
    """The paper's measure of the load on balls of radius r, in a hub of diameter D21 that releases at the
    torque Tr. It is no real stress: see Hertz's pressure for that.

    >>> round(nominal_stress(100, 5, 80))
    16
    """
    return MM_PER_M * Tr / (pi * r**2 * D21)


@formula("k = tan(α − ρ) − f", "Komar, (6)")
def release_factor(α: Deg, ρ: Deg, f: Ratio) -> Ratio:
    """The radial force that holds a ball in its groove, over its circumferential force. α is the contact angle,
    ρ the angle of friction on the flank, and f the friction in the bore.

    >>> round(release_factor(45, 6, 0.1), 4)
    0.7098
    """
    return tan(radians(α - ρ)) - f


@formula("z = cos(ρ) / (cos(α − ρ)·k)", "Komar, (4), corrected")
def least_balls(α: Deg, ρ: Deg, k: Ratio) -> Ratio:
    """The fewest balls for the contact angle α, the friction angle ρ and the release factor k. It is also the
    flank's force over the spring's.

    >>> round(least_balls(45, 6, 0.7098), 3)
    1.803
    """
    return cos(radians(ρ)) / (cos(radians(α - ρ)) * k)


@formula("T = z·P·r / k", "Komar, (6) and (9), with the arm at the balls' centres")
def release_torque(z: Ratio, P: Newton, r: Mm, k: Ratio) -> Nm:
    """The torque that lifts z balls, each held in by the force P with its centre on the radius r. k is the
    release factor.

    >>> round(release_torque(z=6, P=295.74, r=40, k=0.7098), 1)
    100.0
    """
    return z * P * r / MM_PER_M / k
