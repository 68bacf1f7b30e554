"""Cold-coiled compression springs of round wire, closed and ground, by EN 13906-1. Units: mm, N, MPa.

The standard's formulas are second-hand, read in public implementations of it. The wires are those of
Budynas and Nisbett, Shigley's Mechanical Engineering Design, tables 10-4 and 10-5, second-hand too.
"""

import math
from functools import lru_cache
from typing import NamedTuple

from ..core.formulas import constant, formula
from ..core.quantities import PERCENT, Mm, MPa, Newton, NPerMm, Percent, Ratio
from ..sizing.stock import round_sizes
from ..standards.tables import figures, rows

EN = "EN 13906-1"
DEAD_COILS = 2
LEAST_COILS = 2.0  # active
LEAST_INDEX, MOST_INDEX = constant(4, Ratio, f"The scope of {EN}"), 20.0
SOLID_SHARE = constant(0.56, Ratio, f"{EN}, for the uncorrected stress in a preset spring, pressed solid")
WORKING_SHARE = constant(0.5, Ratio, "For the uncorrected stress at the shortest length; our assumption")
CYCLED_GAPS = 1.5  # a spring that works all the time needs this many times `least_gaps`
GRADES = {"1": 0.63, "2": 1.0, "3": 1.6}  # the factor Q of each grade of EN 15800
FORCE_SHARE = 0.015  # of the force itself, in its tolerance
_TOLERANCES = "EN 15800, as a public program transcribes it"
WIRE_DIAMETERS = tuple(round_sizes(0.1, 12, fine=True))  # the preferred numbers, R40


class Wire(NamedTuple):
    name: str
    thinnest: float
    thickest: float
    strength_constant: float
    strength_exponent: float
    shear_modulus: float
    elastic_modulus: float

    def tensile_strength(self, diameter: float) -> float:
        """Rm = A/dᵐ, from `thinnest` to `thickest`.

        >>> round(WIRES["music wire A228"].tensile_strength(2))
        2000
        """
        return self.strength_constant / diameter**self.strength_exponent

    def made_in(self, diameter: float) -> bool:
        return self.thinnest <= diameter <= self.thickest


WIRES = {row["name"]: Wire(row["name"], **figures(row, "name")) for row in rows("spring_wires")}


@lru_cache(maxsize=128)
def strongest_wire(diameter: float) -> Wire:
    """Of those made in this diameter, which must be from 0.1 to 12.7 mm."""
    made = (wire for wire in WIRES.values() if wire.made_in(diameter))
    return max(made, key=lambda wire: wire.tensile_strength(diameter))


@formula("R = G·dw⁴ / (8·Ds³·na)", EN)
def rate(dw: Mm, Ds: Mm, na: Ratio, G: MPa) -> NPerMm:
    """The rate of na active coils of mean diameter Ds, in wire of diameter dw and shear modulus G.

    >>> round(rate(3, 18, 15, 84000), 2)
    9.72
    """
    return G * dw**4 / (8 * Ds**3 * na)


@formula("τ = 8·F·Ds / (π·dw³)", EN)
def shear_stress(F: Newton, dw: Mm, Ds: Mm) -> MPa:
    """The stress from the force F in wire of diameter dw, coiled to the mean diameter Ds. It is not corrected for
    the wire's curvature, which does not count under a static load.

    >>> round(shear_stress(40, 3, 18), 1)
    67.9
    """
    return 8 * F * Ds / (math.pi * dw**3)


@formula("k = (w + 0.5) / (w − 0.75)", f"Bergsträsser, as in {EN}")
def stress_correction(w: Ratio) -> Ratio:
    """The factor on the stress at the inside of a coil of index w. It counts in fatigue.

    >>> round(stress_correction(6), 3)
    1.238
    """
    return (w + 0.5) / (w - 0.75)


@formula("Lc = (na + 2)·dw", f"{EN}, without the wire's tolerance")
def solid_length(dw: Mm, na: Ratio) -> Mm:
    """The length, pressed solid, of na active coils and two closed ones, in wire of diameter dw.

    >>> solid_length(7, 8)
    70.0
    """
    return (na + DEAD_COILS) * dw


@formula("Sa = na·(0.0015·Ds²/dw + 0.1·dw)", EN)
def least_gaps(dw: Mm, Ds: Mm, na: Ratio) -> Mm:
    """What must remain in all between na active coils, of mean diameter Ds and wire dw, at the shortest length.

    >>> round(least_gaps(1.6, 12.8, 8), 2)
    2.51
    """
    return na * (0.0015 * Ds**2 / dw + 0.1 * dw)


@formula("ΔDe = 0.1·(m² − 0.8·m·dw − 0.2·dw²) / Ds", EN)
def diameter_growth(dw: Mm, Ds: Mm, m: Mm) -> Mm:
    """How much wider coils of mean diameter Ds, wire dw and free pitch m get when they are pressed solid.

    >>> round(diameter_growth(dw=2, Ds=10, m=4), 6)
    0.088
    """
    return 0.1 * (m**2 - 0.8 * m * dw - 0.2 * dw**2) / Ds


@formula("λ = π/ν·√((1 − G/E) / (0.5 + G/E) / max(1 − max(1 − 2·ξ·(1 − G/E), 0)², 10^−6))", EN)
def buckling_slenderness(ξ: Ratio, ν: Ratio, G: MPa, E: MPa) -> Ratio:
    """The free length, in mean diameters, at which a spring buckles when it is shortened by the share ξ of it.
    G and E are the wire's moduli. The seating ν is 0.5 between parallel plates, 0.7 with one end free to pivot,
    and 1 with both.

    It is ξ = 0.5/(1 − G/E)·(1 − √(1 − (1 − G/E)/(0.5 + G/E)·(π/(ν·λ))²)), solved for λ.

    >>> round(buckling_slenderness(1, 0.5, G=81000, E=203400), 1)
    5.1
    """
    root = max(1 - 2 * ξ * (1 - G / E), 0.0)
    return math.pi / ν * math.sqrt((1 - G / E) / (0.5 + G / E) / max(1 - root**2, 1e-6))


@formula("u = k·(τa/241·(1 − 379/(0.67·Rm)) + τm/(0.67·Rm))", "Goodman and Zimmerli; Shigley, second-hand")
def fatigue_use(τm: MPa, τa: MPa, k: Ratio, Rm: MPa) -> Percent:
    """The share of its endurance that a spring uses under the stress τm ± τa, corrected by the factor k. Up to
    100 %, unpeened wire of tensile strength Rm lasts 10⁷ cycles. This is Goodman's line, from Zimmerli's point
    of 379 ± 241 MPa to the strength in shear, 0.67·Rm.

    >>> round(fatigue_use(379, 241, k=1, Rm=2000), 9)
    100.0
    """
    return PERCENT * k * (τa / 241 * (1 - 379 / (0.67 * Rm)) + τm / (0.67 * Rm))


@formula(
    "A = 65.92·dw^3.3/Ds^1.6·(2.274 − 0.4244·w + 0.03781·w² − 0.00084·w³)·(0.803 + 8/(5·na) − 1/(3·na²))",
    _TOLERANCES,
)
def force_scatter(dw: Mm, Ds: Mm, w: Ratio, na: Ratio) -> Newton:
    """The part of a spring's force tolerance that its coils cause, in newtons: the standard's aF·kf. It has na
    active coils of index w, with the wire's diameter dw and the mean diameter Ds in millimetres.

    >>> round(force_scatter(dw=2, Ds=10, w=5, na=5), 1)
    18.0
    """
    shape = 2.274 - 0.4244 * w + 0.03781 * w**2 - 0.00084 * w**3
    return 65.92 * dw**3.3 / Ds**1.6 * shape * (0.803 + 8 / (5 * na) - 1 / (3 * na**2))


@formula(f"δP = Q·(A/F + {FORCE_SHARE})", _TOLERANCES)
def force_tolerance(Q: Ratio, A: Newton, F: Newton) -> Ratio:
    """The fraction by which a bought spring may miss its force F at a stated length, either way. A is the scatter
    of its coils, and Q is 0.63, 1 or 1.6 for grade 1, 2 or 3.

    >>> round(force_tolerance(Q=1, A=18, F=200), 3)
    0.105
    """
    return Q * (A / F + FORCE_SHARE)
