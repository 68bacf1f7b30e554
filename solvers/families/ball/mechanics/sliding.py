"""The wear and the heat where misalignment slides the balls once a revolution."""

import math
from typing import NamedTuple

from ....core.formulas import Numerical, formula
from ....core.parameters import ASSUMED
from ....core.quantities import (
    MM_PER_M,
    S_PER_H,
    S_PER_MIN,
    Celsius,
    Deg,
    Hours,
    Mm,
    MPa,
    Newton,
    Nm,
    NPerMm,
    Ratio,
    Rpm,
    Watt,
)
from .release import ball_pull
from .rim import Rim

HARDNESS = 6400.0  # MPa, at 58 HRC
LONGEST = 1e9  # h
DEEPEST = 0.05  # ball diameters of wear, beyond which the balls stand on the grooves' floors; our assumption
SEALED, OPEN = 0.1, 1.0  # Archard's coefficient, in millionths
_life = Numerical(
    "The time in which a ball that is pressed on with N, and slides s a revolution at the speed n, wears in by h. "
    "It wears away K·N·s/H a revolution, with K in millionths and the hardness H. The scar is a cap of the ball, "
    "drawn out over its stroke to at most twice the volume.",
    "Archard's law; an estimate",
    Hours,
    N=Newton,
    s=Mm,
    n=Rpm,
    h=Mm,
    K=Ratio,
    H=MPa,
)
_temperature = Numerical(
    "The temperature at which a cylinder of diameter D and width B sheds the power P into air at θ. It sheds "
    "7 + 12·√v W/(m²·K), where v is half its rim's speed in m/s at the speed n.",
    f"A balance of heat. The cooling is {ASSUMED}",
    Celsius,
    P=Watt,
    D=Mm,
    B=Mm,
    n=Rpm,
    θ=Celsius,
)


class Sliding(NamedTuple):
    force: float  # of a ball on its flank
    path: float  # mm a revolution, on the flank
    power: float  # W, of all the balls


@formula("e = max(Δr − (Th − T)/(2·rc·ks), 0)", "Equilibrium, with the balls' forces varying as a cosine")
def offset_left(Δr: Mm, Th: Nm, T: Nm, rc: Mm, ks: NPerMm) -> Mm:
    """What supports of stiffness ks leave of the offset Δr, where balls on the radius rc carry T and hold Th.

    >>> round(offset_left(Δr=0.1, Th=100, T=70, rc=50, ks=5000), 6)
    0.04
    """
    return max(Δr - (Th - T) * MM_PER_M / (2 * rc * ks), 0.0)


@formula("s = 4·√((rc·tan(ψ))² + (w/sin(α))²)", "Geometry")
def sliding_path(rc: Mm, ψ: Deg, w: Mm, α: Deg) -> Mm:
    """How far a ball on the radius rc slides in a revolution: along its groove with the tilt ψ, and up and down
    its flank of contact angle α as it sways by w either way.

    >>> round(sliding_path(rc=50, ψ=0, w=0.1, α=30), 6)
    0.8
    """
    return 4 * math.hypot(rc * math.tan(math.radians(ψ)), w / math.sin(math.radians(α)))


def sliding(rim: Rim, preload: float, pull: float, held: float) -> Sliding:
    """Whatever the torque, a sliding ball's flanks bear all of its spring's force. `held` is the band's bottom."""
    design, groove = rim.design, rim.groove
    sway, spare = rim.sway, max(held, design.design_torque)
    if design.support_stiffness and design.balls > 2:
        offset, support = design.radial_misalignment, design.support_stiffness
        sway -= offset - offset_left.plain(offset, spare, design.design_torque, groove.centre, support)
    push = (1 + rim.tolerance) * preload + ball_pull(design, groove.centre) + pull
    force = push / math.sin(groove.angle)
    path = sliding_path(groove.centre, rim.pose.tilt, sway, design.contact_angle)
    in_bore = design.bore_friction * force * math.cos(groove.angle) * 4 * sway / math.sin(groove.angle)
    work = math.tan(math.radians(design.friction_angle)) * force * path + in_bore
    return Sliding(force, path, design.balls * work / MM_PER_M * design.speed / S_PER_MIN)


def _scar(ball: float, depth: float, path: float) -> float:
    """The volume worn away by a ball of this radius, mm³: its cap, which its stroke at most doubles."""
    cap = math.pi * depth**2 * (ball - depth / 3)
    return cap + min(2 / 3 * path * depth * math.sqrt(2 * ball * depth), cap)


def _hourly(rim: Rim, slide: Sliding, coefficient: float) -> float:
    return coefficient * 1e-6 * slide.force * slide.path / HARDNESS * rim.design.speed * S_PER_H / S_PER_MIN


def wear_time(rim: Rim, slide: Sliding, depth: float, coefficient: float) -> float:
    """Hours, until the balls have worn so deep into their flanks, or else to their middles."""
    hourly, depth = _hourly(rim, slide, coefficient), min(depth, rim.groove.ball)
    hours = min(_scar(rim.groove.ball, depth, slide.path) / hourly, LONGEST) if hourly else LONGEST
    return _life(hours, N=slide.force, s=slide.path, n=rim.design.speed, h=depth, K=coefficient, H=HARDNESS)


def depth_worn(rim: Rim, slide: Sliding, coefficient: float) -> float:
    """The wear in the required life, erring deep. It is 0 where that is past `DEEPEST`, and no spring can help."""
    ball, worn = rim.groove.ball, _hourly(rim, slide, coefficient) * rim.design.required_life
    depth = 2 * DEEPEST * ball
    if not 0 < worn < 1.2 * _scar(ball, depth, slide.path):
        return 0.0
    for _ in range(3):  # the scar grows nearly as the square
        depth *= math.sqrt(worn / _scar(ball, depth, slide.path))
    return 1.02 * depth


def temperature(power: float, diameter: float, width: float, speed: float, air: float) -> float:
    area = math.pi * diameter * (width + diameter / 2) / MM_PER_M**2
    cooling = 7 + 12 * math.sqrt(math.pi * diameter / MM_PER_M * speed / S_PER_MIN / 2)
    return _temperature(air + power / (cooling * area), P=power, D=diameter, B=width, n=speed, θ=air)
