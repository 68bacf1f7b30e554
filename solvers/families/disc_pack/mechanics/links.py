"""The stresses in the links over a revolution.

Torque stretches every other link and compresses the rest. Misalignment offsets and turns each link's ends.
The plates are clamped together, so turning the ends also stretches the plates on one side of the pack and
shortens those on the other: an outermost plate fares worst, and it is the one followed here.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from ....core.formulas import Numerical, formula
from ....core.parameters import ASSUMED
from ....core.quantities import MM_PER_M, PERCENT, Mm, Mm2, MPa, Newton, Nm, Percent, Ratio
from ....elements.rotation import spinning_disc
from ..design import DiscPackDesign
from . import beam
from .beam import Array
from .pack import Pack

POISSON = 0.3
DENSITY = 7900.0  # kg/m³
PHASES = 36
_SIN, _COS = (np.round(f(np.arange(PHASES) * 2 * math.pi / PHASES), 15) for f in (np.sin, np.cos))
_MOST, _LEAST = PHASES // 4, 3 * PHASES // 4  # the phases of the greatest and the least offset
_AT_WASHER = np.abs(beam.STATIONS) == 0.5


class LoadCycle(NamedTuple):
    """A cycle of stress at each place on a link, MPa. The first row is of the stretched links."""

    factor: float  # of safety
    mean: Array
    amplitude: Array


class Links(NamedTuple):
    """MPa, mm and N. A pair is of the links that the design torque stretches, then of the others."""

    torque_stress: float  # were all links to share alike
    compression: float  # that, with a radial force's share
    buckling_stress: float
    spin_stress: float
    peak: tuple[float, float]
    load_cycles: tuple[LoadCycle, ...]  # in running, and then from start to start where that counts
    curvature: float  # the greatest, at a washer
    slip: float  # the greatest
    slip_amplitude: float
    bow: float  # the height of a compressed plate's bow
    pull: float  # of the two links at a bolt, added: what they do not balance
    end_moment: float  # N·mm, the most with which a bent link tips its washers
    axial_force: float
    offset_moment: float  # N·mm on a flange, from the links' offsets


def from_beam(meaning: str, result: Any, **inputs: Any) -> Numerical:
    """Declares a number that `link_loads` finds, for the report."""
    source = "A clamped beam under its own pull; the washer's concentration is fitted to finite elements"
    return Numerical(f"{meaning} The pack is displaced by w and tilted by ψp.", source, result, **inputs)


def concentrations(pack: Pack) -> tuple[float, float]:
    """The stress concentrations in tension and in bending, at the tip of a round washer.

    Both are fitted to finite elements of the link with no pull, which lowers the second.
    """
    ratio = pack.width / pack.washer
    return 1 + 0.4 * ratio**2, (1.1 + 1.05 * ratio) * (pack.span / pack.mean_span) ** 2


@formula("σcr = π²·E·δ² / (3·max(L², (1 − ν²)·Lm²))", "Euler, for each plate alone, clamped at both ends")
def buckling_stress(E: MPa, δ: Mm, L: Mm, Lm: Mm, ν: Ratio) -> MPa:
    """The compression at which a plate of modulus E and thickness δ buckles: as a beam over the free span L or, if
    sooner, as a wide plate of Poisson's ratio ν over the mean span Lm between its round washers.

    >>> round(buckling_stress(E=300000, δ=1, L=100, Lm=102, ν=0.3), 1)
    98.7
    """
    return -beam.BUCKLING * E / 12 * (δ / max(L, Lm * math.sqrt(1 - ν**2))) ** 2


@formula("σT = T / (z·a·A)", "Equilibrium, with an even share on each link")
def torque_stress(T: Nm, z: Ratio, a: Mm, A: Mm2) -> MPa:
    """The tension or compression from the torque T in each of z links, of section A, that lie at a from the axis.

    >>> torque_stress(T=1200, z=6, a=50, A=80)
    50.0
    """
    return MM_PER_M * T / (z * a * A)


@formula("σ = σT + 2·Fs / (z·A)", "Equal links between rigid flanges")
def offset_stress(σT: MPa, Fs: Newton, z: Ratio, A: Mm2) -> MPa:
    """The most tension or compression in one of z links of section A, from the torque's σT and a radial force Fs
    on the pack, which each link meets once in each revolution.

    >>> offset_stress(σT=50, Fs=2400, z=6, A=80)
    60.0
    """
    return σT + 2 * Fs / (z * A)


@formula("σn = σω·(1 + a·L² / (2·b·R²))", "A spinning ring, and a clamped beam under its own mass")
def spin_stress(σω: MPa, R: Mm, a: Mm, L: Mm, b: Mm) -> MPa:
    """The stress from spinning in a link of span L and width b, at a from the axis. σω is that of a thin ring on
    the bolts' radius R, to which the link's bending in its own plane is added.

    >>> spin_stress(σω=10, R=100, a=80, L=50, b=10)
    20.0
    """
    return σω * (1 + a * L**2 / (2 * b * R**2))


@formula("u = Sp·(σa/σe + σm/Rm)", f"Goodman's line, for unlimited life; Sp is {ASSUMED}")
def goodman(Sp: Ratio, σa: MPa, σe: MPa, σm: MPa, Rm: MPa) -> Percent:
    """How much of a plate's fatigue strength is used by a stress of amplitude σa and mean σm. σe is its
    endurance limit, Rm its tensile strength, and Sp the safety factor.

    >>> goodman(Sp=1.5, σa=125, σe=500, σm=300, Rm=1200)
    75.0
    """
    return PERCENT * Sp * (σa / σe + σm / Rm)


def stretched_stress(shared: float, buckling: float, spread: float) -> float:
    """The stress in the stretched links, which take over what buckled plates shed.

    `shared` is the stress were none to buckle. Half the compressed plates carry `spread` more than their
    share, and half as much less.

    Links that buckle at 30 MPa leave 20 of their 50 to the others:

    >>> stretched_stress(shared=50, buckling=30, spread=0)
    70.0
    """
    size = abs(shared)
    some_buckled = min((4 * size - buckling + spread) / 3, 2 * size)
    return math.copysign(max(size, some_buckled, 2 * size - buckling), shared)


def plate_bend(pack: Pack, strain: Array, offset: Array, turn: Array) -> beam.Bend:
    """Of an outermost plate. `strain` is the wind-up's."""
    outermost = (pack.height - pack.thickness) / 2
    # Turned ends also lie nearer each other, as on an arc.
    imposed = strain - outermost / pack.span * turn - turn**2 / 8
    return beam.bend(pack.span, pack.thickness, imposed, offset, turn)


def plate_stresses(pack: Pack, modulus: float, bend: beam.Bend) -> Array:
    """The stresses of each case, along one face and then along the other."""
    tension, bending = concentrations(pack)
    direct = modulus / 12 * (pack.thickness / pack.span) ** 2 * bend.pull[:, None]
    direct = direct * np.where(_AT_WASHER, tension, 1.0)
    factors = np.where(_AT_WASHER, bending, 1 / (1 - POISSON**2))
    bent = bend.curvature * (modulus * pack.thickness / 2 * factors)
    return np.concatenate([direct + bent, direct - bent], axis=1)


def link_loads(design: DiscPackDesign, pack: Pack, travel: float, tilt: float, lateral: float = 0.0) -> Links:
    """`travel` (mm), `tilt` (rad) and the radial force `lateral` (N) are one pack's."""
    modulus, span, thickness = design.stated("plate_modulus"), pack.span, pack.thickness
    shared = torque_stress(design.design_torque, pack.bolts, pack.arm, pack.area)
    compression = offset_stress(shared, lateral, pack.bolts, pack.area) if lateral else shared
    buckling = buckling_stress(modulus, thickness, span, pack.mean_span, POISSON)
    spread = modulus * (pack.height - thickness) / 4 * tilt / span
    levels: dict[float, int] = {}  # each direct stress that is solved for, and its place

    def places(high: float, low: float) -> list[int]:
        """Where in `levels` a swing of torque ends. A radial force, which may point anywhere, widens it."""
        ends = (high * shared + (compression - shared), low * shared - (compression - shared))
        return [levels.setdefault(end, len(levels)) for end in ends]

    # The crest of a ripple is judged for yield in the peak case, and here only for fatigue.
    static, running = places(1.0, design.torque_ratio), places(*design.running_swing)
    load_cycles: list[tuple[list[int], float]] = [(running, design.stated("plate_safety_factor"))]
    if starting := design.starting_swing:
        load_cycles.append((places(*starting), design.peak_factor("plate_safety_factor")))
    wind_up = [stretched_stress(level, buckling, spread) / modulus for level in levels]
    # Travel draws buckled plates straighter, so they may fare worse before the shafts have moved.
    rows = [(1, travel), (-1, travel), *([(-1, 0.0)] if travel and max(levels) > buckling else [])]

    # Cases run by row, then torque, then phase. One more phase has no tilt, for the axial force.
    strains = [sign * strain for sign, _ in rows for strain in wind_up]
    offsets = np.append(tilt * pack.arm * _SIN, 0.0)
    turns = np.append(tilt * _COS, 0.0)
    offsets = np.concatenate([moved + offsets for _, moved in rows for _ in wind_up])
    bend = plate_bend(pack, np.repeat(strains, PHASES + 1), offsets, np.concatenate([turns] * len(strains)))

    def by_phase(cases: Array) -> Array:
        return cases.reshape(len(rows), len(levels), PHASES + 1, -1)

    stresses = by_phase(plate_stresses(pack, modulus, bend))[:, :, :PHASES]
    highs, lows = stresses.max(axis=2), stresses.min(axis=2)
    ring = spinning_disc(design.bolt_circle, design.bolt_circle, design.speed, DENSITY, POISSON)
    spin = spin_stress(ring, pack.radius, pack.arm, span, pack.width)
    peak = np.maximum(highs[:, static] + spin, -lows[:, static]).max(axis=(1, 2))
    high = np.array([highs[:, swing].max(axis=1) for swing, _ in load_cycles])
    low = np.array([lows[:, swing].min(axis=1) for swing, _ in load_cycles])
    # A compressive mean is given no credit.
    mean, amplitude = np.maximum((high + low) / 2, 0.0) + spin, (high - low) / 2

    slopes = by_phase(bend.slope)[:, running, :PHASES]
    steepest, flattest = slopes.max(axis=(1, 2)), slopes.min(axis=(1, 2))
    pulls = by_phase(bend.pull)[:2, 0, :, 0].sum(axis=0)
    shears = by_phase(bend.shear)[:2, 0, :, 0].sum(axis=0) * (modulus * pack.area * thickness**2 / 12)
    # A bow's middle stands L²/(2π²) times its curvature high; an S has no curvature there.
    curvatures = np.abs(by_phase(bend.curvature))
    bow = curvatures[:, static + running, :, len(beam.STATIONS) // 2].max() * span**2 / (2 * math.pi**2)
    curvature = float(curvatures[:, static][..., _AT_WASHER].max())
    end_moment = thickness**2 * curvature + (pack.height**2 - thickness**2) * tilt / span
    cycles = (LoadCycle(factor, mean[i], amplitude[i]) for i, (_, factor) in enumerate(load_cycles))
    return Links(
        torque_stress=shared,
        compression=compression,
        buckling_stress=buckling,
        spin_stress=spin,
        peak=(float(peak[0]), float(peak[1:].max())),
        load_cycles=tuple(cycles),
        curvature=curvature,
        slip=thickness * float(max(steepest.max(), -flattest.min())),
        slip_amplitude=thickness * float((steepest - flattest).max()) / 2,
        bow=float(bow),
        pull=max(float(pulls[_MOST]), 0.0) * modulus / 12 * (thickness / span) ** 2 * pack.area,
        end_moment=modulus * pack.area / 12 * end_moment,
        axial_force=pack.bolts / 2 * float(shears[PHASES]),
        offset_moment=pack.bolts / 8 * pack.arm * float(shears[_MOST] - shears[_LEAST]),
    )
