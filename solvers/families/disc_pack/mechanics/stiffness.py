"""The coupling's stiffnesses for small movements, and the speed at which its spacer whirls. N, mm and rad."""

import math
from typing import NamedTuple

from ....core.formulas import formula
from ....core.quantities import MM_PER_M, PA_PER_MPA, RAD_S_PER_RPM, Kg, KgPerM3, Mm, MPa, NPerMm, Ratio, Rpm
from ..layout import Layout
from . import beam
from .links import POISSON
from .pack import Pack, radial_stiffness


class PackStiffness(NamedTuple):
    axial: float
    radial: float
    torsional: float
    angular: float
    turn: float  # the part of that from the links' turning and twisting; the rest is from their offsets


def pack_stiffness(pack: Pack, modulus: float) -> PackStiffness:
    """Of the links alone, between rigid washers. To first order the torque changes none of these."""
    span, links = pack.span, pack.bolts
    flexure = modulus * pack.area * pack.thickness**2 / 12
    across, along = 12 * flexure / span**3, modulus * pack.area / pack.mean_span
    stacked = along * (pack.height**2 - pack.thickness**2) / 12
    # A clamped strip twists as a beam bends, with its torsional rigidity in the place of a pull.
    twist = flexure * pack.width**2 / 12 / span**3 * beam.shear(24 / (1 + POISSON) * (span / pack.width) ** 2)
    axial, turn = links * across, links * (flexure / span + stacked + twist) / 2
    angular = axial * pack.arm**2 / 2 + turn
    return PackStiffness(axial, radial_stiffness(pack, modulus), links * along * pack.arm**2, angular, turn)


def torsional_stiffness(layout: Layout, links: float) -> float:
    """Links, washers, flanges and spacer in series; `links` is one pack's. Hubs and keys are left out."""
    pack, material, flange = layout.pack, layout.drive.material, layout.flange
    rigidity = material.elastic_modulus / (2 * (1 + material.poisson_ratio))
    # A bolt with its washers is a short cantilever, which shears and bends.
    section, arm = math.pi * pack.washer**2 / 4, layout.standoff
    bolt = (arm / (0.9 * rigidity) + 16 * arm**3 / (3 * material.elastic_modulus * pack.washer**2)) / section
    roots = [layout.drive.diameter, layout.driven.diameter]
    compliance = layout.design.packs / links
    if spacer := layout.spacer:
        roots += [spacer.diameter] * 2
        polar_moment = math.pi * (spacer.diameter**4 - spacer.bore**4) / 32
        compliance += (spacer.length - 2 * flange) / (rigidity * polar_moment)
    for root in roots:
        tongue = (arm + flange / 2) ** 2 * (pack.radius - root / 2) * 3 / (rigidity * pack.tongue * flange**3)
        compliance += (bolt + tongue) / (pack.bolts / 2 * pack.radius**2)
        compliance += (4 / root**2 - 1 / pack.radius**2) / (4 * math.pi * rigidity * flange)
    return 1 / compliance


@formula("n1 = π·i / (2·l²)·√(E / (ρ·(1 + (5 + 4·ν)·(π·i/l)²)))", "A Timoshenko beam, pinned at both ends")
def tube_whirl(l: Mm, i: Mm, E: MPa, ρ: KgPerM3, ν: Ratio) -> Rpm:
    """The critical speed of a thin tube between packs l apart. i is the radius of gyration of its section, E its
    modulus, ρ its density and ν its Poisson's ratio.

    Sound runs at 5000 m/s in this slender one, so it whirls at π/2 · 0.01 · 5000 / 10² turns a second:

    >>> round(tube_whirl(l=10000, i=10, E=200000, ρ=8000, ν=0.3), 1)
    47.1
    """
    sound = math.sqrt(E * PA_PER_MPA / ρ) * MM_PER_M
    slender = (math.pi / l) ** 2 * i * sound / RAD_S_PER_RPM
    return slender / math.sqrt(1 + (5 + 4 * ν) * (math.pi * i / l) ** 2)


@formula("n2 = √(2·kr/m) / (2·π)", "A mass on two springs")
def rigid_whirl(kr: NPerMm, m: Kg) -> Rpm:
    """The critical speed of the mass m, the spacer with half of each pack, on two packs of radial stiffness kr.

    >>> round(rigid_whirl(kr=50, m=10) * RAD_S_PER_RPM)
    100
    """
    return math.sqrt(2 * kr * MM_PER_M / m) / RAD_S_PER_RPM


@formula("nc = 1 / √(1/n1² + 1/n2²)", "Dunkerley, with rigid shafts and bearings")
def dunkerley(n1: Rpm, n2: Rpm) -> Rpm:
    """The critical speed of a spacer that would whirl at n1 from its own bending, and at n2 on its packs.

    >>> round(dunkerley(n1=3000, n2=4000))
    2400
    """
    return 1 / math.hypot(1 / n1, 1 / n2)
