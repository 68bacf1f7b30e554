"""Podgurenko's closed forms, for a sinusoidal pitch error on an aligned coupling with very many teeth.

Forces are in N, lengths in mm, angles in radians, and the compliance δΣ in mm/N.
"""

import math

from ....core.numerics import bisect
from ....elements.fasteners import bolt_force


def total_pitch_error(hub: float, sleeve: float, assembly_angle: float) -> float:
    """FΣ = √(Fr1² + Fr2² + 2·Fr1·Fr2·cos β0).

    >>> round(total_pitch_error(0.05, 0.05, math.pi / 2), 5)
    0.07071
    """
    return math.hypot(hub + sleeve * math.cos(assembly_angle), sleeve * math.sin(assembly_angle))


def mean_force(torque: float, module: float, teeth: int) -> float:
    """Fm = 2T/(m·z²), tangential, from N·m.

    >>> round(mean_force(60000, 5, 60))
    6667
    """
    return bolt_force.plain(T=torque, z=teeth, D=module * teeth)


def arc_function(arc: float) -> float:
    """A(γ) = sin γ − γ·cos γ. The teeth within ±γ of the tightest carry the load.

    >>> round(arc_function(math.pi), 4)
    3.1416
    """
    return math.sin(arc) - arc * math.cos(arc)


def mean_force_at(arc: float, error: float, compliance: float, pressure_angle: float) -> float:
    """Equation (4): Fm = FΣ·cos αw·A(γ) / (2π·δΣ), for γ up to π.

    >>> round(mean_force_at(math.pi, error=0.1, compliance=5e-6, pressure_angle=0))  # FΣ / (2·δΣ)
    10000
    """
    return error * math.cos(pressure_angle) * arc_function(arc) / (2 * math.pi * compliance)


def loaded_arc(mean: float, error: float, compliance: float, pressure_angle: float) -> float:
    """Equation (5), A(γ) = 2π·Fm·δΣ / (FΣ·cos αw), solved for γ. It is π where all teeth carry.

    >>> round(math.degrees(loaded_arc(10000 / math.pi, 0.1, 5e-6, 0)), 6)  # A(90°) = 1
    90.0
    """
    return bisect(lambda arc: mean_force_at(arc, error, compliance, pressure_angle) >= mean, 0.0, math.pi)


def least_deflection(
    mean: float, arc: float, error: float, compliance: float, pressure_angle: float
) -> float:
    """Equation (6): Wp = π·Fm·δΣ / (γ·cos αw) − FΣ·A(γ) / (2γ). It is 0 in partial contact.

    >>> round(least_deflection(20000, math.pi, 0.1, 5e-6, 0), 6)  # the mean of 0.1 mm, less half the error
    0.05
    """
    return (math.pi * mean * compliance / math.cos(pressure_angle) - error * arc_function(arc) / 2) / arc


def force_in_partial_contact(
    position: float, mean: float, arc: float, error: float, compliance: float, pressure_angle: float
) -> float:
    """Equation (7): Fn = π·Fm / (γ·cos αw) − FΣ/(2δΣ)·(sin γ/γ − cos φ) for |φ| < γ, and 0 beyond.

    >>> round(force_in_partial_contact(0, 10000 / math.pi, math.pi / 2, 0.1, 5e-6, 0))  # half a cosine wave
    10000
    """
    even = math.pi * mean / (arc * math.cos(pressure_angle))
    return max(0.0, even - error / (2 * compliance) * (math.sin(arc) / arc - math.cos(position)))


def force_in_full_contact(
    position: float, mean: float, error: float, compliance: float, pressure_angle: float
) -> float:
    """Equation (8): Fn = Fm / cos αw + FΣ/(2δΣ)·cos φ, for Fm ≥ FΣ·cos αw / (2δΣ).

    >>> round(force_in_full_contact(0, 6666.67, 0.07071, 5e-6, math.radians(20)))
    14166
    """
    return mean / math.cos(pressure_angle) + error / (2 * compliance) * math.cos(position)
