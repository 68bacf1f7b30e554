"""The means of setting the release torque after assembly.

A ring is screwed onto the drive hub's boss, and reaches through the cover into a recess in the rim. Its 45° nose
lifts a seat under every spring by as much as it advances. At the full setting it butts on the recess's floor, so
that nobody can overload the springs. A lock nut holds it.
"""

import math
from typing import NamedTuple

from ....core.design import Autos
from ....core.errors import refuse
from ....core.formulas import Numerical
from ....core.quantities import PERCENT, Mm, Newton, Nm, NPerMm
from ....core.rounding import round_down, round_up
from ....core.rules import Figure
from .release import bottom_of_band, nominal_torque, ride_out
from .rim import Rim, require_within
from .springs import LEAST_FORCE, Spring

MOST_TRAVEL = 0.7  # ball diameters: more would cut the rim off its boss
CHAMFER = 0.15  # of a seat, in ball diameters
GUIDED = 0.15  # ball diameters of a seat that stay beyond the recess at the lowest setting
ADJUSTER = Figure("ring")
SETTINGS = 5  # steps in the table
# ISO 261's diameters for fine threads, without its rarer ones. Larger ones go in fives.
_THREADS = (*range(8, 26, 2), 25, 27, 28, 30, 32, 33, 35, 36, 38, 39, 40, 42, 45, 48, 50, 52, 55, 56, 58, 60)
_THREADS += (62, 64, 65, 68, 70, 72, 75, 76, 80, 82)
_PITCHES = ((22, 1.0), (50, 1.5), (150, 2.0), (200, 3.0), (math.inf, 4.0))  # by the boss, as lock nuts have

_top = Numerical(
    "The top of the band, with springs of full force P and rate R let out by x.",
    "Equilibrium of a ball, at stations along its way out",
    Nm,
    P=Newton,
    R=NPerMm,
    x=Mm,
)


class Adjuster(NamedTuple):
    travel: float
    backed: float  # mm from the stop, as it is set
    pitch: float
    thread: float  # its major diameter. Its root clears the hub's own diameter
    floor: float  # the radius of the bores' floors, on which the seats stand at the lowest setting
    nose: float  # the outer radius of the ring's tip: `floor`, unless there is no room for it
    radius: float  # of the ring
    recess: float  # its radius
    stop: float  # z of the recess's floor
    seat: float  # a seat's height
    grip: float  # the width of the lock nut, and of what a spanner holds of the ring
    chamfer: float  # of a seat


class Setting(NamedTuple):
    turns: float
    low: float
    nominal: float
    high: float


def settle_travel(rim: Rim, spring: Spring, auto: Autos) -> float | None:
    """None where there is no adjuster."""
    design, most = rim.design, MOST_TRAVEL * rim.design.ball_diameter
    if auto("adjuster", ADJUSTER(design)) == "none":
        auto("adjuster_travel", 0.0)
        if design.adjuster_turns:
            reason = "there is no ring. Give adjuster = ring."
            raise refuse("adjuster_turns", design.adjuster_turns, "", reason)
        return None
    require_within(design, "adjuster_travel", 0.0, most, "the recess would cut the rim off its boss.")
    needed = (1 - design.lowest_setting / PERCENT) * spring.force / spring.rate
    return auto("adjuster_travel", min(round_up(needed, rim.steps.fine), most))


def grip_width(rim: Rim) -> float:
    return round_up(3 + rim.radius / 25, rim.steps.coarse)


def settle_adjuster(rim: Rim, auto: Autos, spring: Spring, travel: float, boss: float) -> Adjuster:
    """`boss` is the hub's diameter. Parts with no room stay within the rim, and `adjuster_room` fails."""
    design, ball = rim.design, rim.design.ball_diameter
    pitch = auto.hidden("ring_pitch", next(pitch for largest, pitch in _PITCHES if boss <= largest))
    if (backed := design.adjuster_turns * pitch) > travel + 1e-9:
        advice = f"the ring would leave the seats. Give at most {round_down(travel / pitch, 0.01):g}."
        raise refuse("adjuster_turns", design.adjuster_turns, "", advice)
    step = design.step(2 * rim.steps.fine)
    thread, chamfer = round_up(boss + 1.25 * pitch), round_down(CHAMFER * ball, step)
    if step:
        thread = next((size for size in _THREADS if size >= thread), round_up(thread, 5))
    largest = 2 * rim.radius - 0.8 * ball if rim.steps.fine else math.inf
    thread = auto.hidden("ring_thread", min(thread, largest))
    seat = auto.hidden("seat_height", round_up((CHAMFER + GUIDED) * ball + travel, step))
    floor = spring.floor - seat - travel
    nose = max(floor, thread / 2 + 0.02 * ball) if rim.steps.fine else floor
    outline = rim.steps.coarse / 2 if step and ball >= 8 else step / 2
    radius = round_up(nose + travel + chamfer, outline)
    radius = auto.hidden("ring_radius", min(radius, rim.radius - 0.25 * ball))
    nose, stop = min(nose, radius - 0.05 * ball), travel + chamfer - ball / 2
    recess, grip = round_up(radius + 0.02 * ball, outline), auto.hidden("lock_nut_width", grip_width(rim))
    sizes = floor, nose, radius, recess, stop, seat, grip, chamfer
    return Adjuster(travel, backed, pitch, thread, *sizes)


def backed_off(rim: Rim, spring: Spring, by: float) -> tuple[Rim, Spring]:
    """The rim and the spring with the seats lowered. A spring's error stays the same in newtons, so its share grows."""
    force = max(spring.force - spring.rate * by, LEAST_FORCE)
    eased = spring._replace(force=force, length=spring.length + by, floor=spring.floor - by)
    return rim._replace(tolerance=min(rim.tolerance * spring.force / force, 1.0)), eased


def setting(rim: Rim, spring: Spring, adjuster: Adjuster, by: float) -> Setting:
    """The band with the ring backed off by so many millimetres."""
    strongest = spring._replace(force=max(spring.force - spring.rate * by / (1 + rim.tolerance), LEAST_FORCE))
    high = float(ride_out(rim, strongest, +1, rim.groove.way_out)[0].max())
    high, eased = _top(high, P=spring.force, R=spring.rate, x=by), backed_off(rim, spring, by)
    return Setting(by / adjuster.pitch, bottom_of_band(*eased), nominal_torque(rim, eased[1].force), high)


def settings(rim: Rim, spring: Spring, adjuster: Adjuster) -> list[Setting]:
    """From the stop, in steps that a fitter can count, and at the end of the travel."""
    turns = adjuster.travel / adjuster.pitch
    step = next((step for step in (0.125, 0.25, 0.5, 1, 2, 4) if turns <= SETTINGS * step), 8)
    marks = [index * step * adjuster.pitch for index in range(math.ceil(turns / step - 1e-6))]
    return [setting(rim, spring, adjuster, by) for by in (*marks, adjuster.travel)]
