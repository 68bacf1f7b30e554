"""The dimensions that decide how the balls sit: the hub's rim, its bores and the grooves."""

import math
from typing import NamedTuple

from ....core.design import Autos
from ....core.errors import refuse
from ....core.rounding import round_down, round_toward, round_up
from ....core.text import Message
from ..design import SORTED_TOLERANCE, BallDesign
from .groove import RELIEF, Groove, centre_for
from .misalignment import ball_advance, ball_sway, eccentricity, rim_radial_sweep, running_stroke
from .steps import Steps, each_side

LARGEST_BALL = 0.3  # of the hub's diameter: beyond it no spring fits behind
LEAST_TILT = 1.0  # degrees that auto gaps allow for
# In ball radii: what the checks keep between a contact and an edge at the default pressures, and a little more.
FLANK_RESERVE, BORE_RESERVE = 0.175, 0.11


class Pose(NamedTuple):
    """The hub against the sleeve."""

    tilt: float  # degrees
    eccentricity: float


class Rim(NamedTuple):
    design: BallDesign
    steps: Steps
    pose: Pose
    allowed_pose: Pose  # that auto gaps make room for
    radius: float
    width: float
    bore: float  # diameter
    lip: float  # the radius at which a bore's wall ends, on the side that carries the torque
    groove: Groove
    sway: float  # of a ball, across its groove
    cycle: tuple[float, float]  # how far a ball goes into its bore, and comes out, each revolution
    stroke: float  # the most that a spring is shortened from its seat
    tolerance: float  # of the springs' force: a first guess, until they are chosen

    def floor_for(self, wall: float) -> float:
        """The radius of the bores' floors that leaves `wall` between neighbours."""
        half = math.pi / self.design.balls
        return (wall + self.bore * math.cos(half)) / (2 * math.sin(half))


def require_within(design: BallDesign, name: str, low: float, high: float, reason: str) -> None:
    """Refuses a length that the user gave outside what can be built."""
    if (value := getattr(design, name)) is not None and not low - 1e-9 <= value <= high + 1e-9:
        advice = Message("Give {:≥[mm]} to {:≤mm}." if high < math.inf else "Give at least {:≥mm}.")
        advice = advice.of(round_toward(low, +1, 4), round_toward(min(high, 1e6), -1, 4))
        raise refuse(name, value, "mm", reason, advice)


def settle_rim(design: BallDesign, auto: Autos, steps: Steps) -> Rim:
    ball, radius = design.ball_diameter, design.hub_diameter / 2
    if ball > LARGEST_BALL * design.hub_diameter:
        most, least = round_down(LARGEST_BALL * design.hub_diameter, 0.1), round_up(ball / LARGEST_BALL)
        advice: str = Message("Give at most {:≤mm}, or a hub_diameter of {:≥mm.6} or more.").of(most, least)
        raise refuse("ball_diameter", ball, "mm", "it leaves no room for a spring.", advice)
    tilts = design.angular_misalignment, max(design.angular_misalignment, LEAST_TILT)
    offset, shift = design.radial_misalignment, design.axial_displacement
    pose, allowed = (Pose(tilt, eccentricity(offset, shift, tilt)) for tilt in tilts)

    bore = ball + auto("ball_play", round_up(0.02 * ball, steps.fine / 5))
    require_within(design, "ball_play", 0.005 * ball, 0.2 * ball, "a bore must guide its ball freely.")
    width = bore + 2 * auto("rim_wall", each_side(bore, max(0.2 * ball, design.least_wall), steps.coarse))
    needed = rim_radial_sweep.plain(radius, width / 2, *allowed) - radius + design.running_clearance
    gap = auto("radial_gap", round_up(min(needed, ball / 2), steps.fine))
    require_within(design, "radial_gap", 0.01, ball, "the balls would fall through it.")

    r, land, angle = ball / 2, radius + gap, math.radians(design.contact_angle)
    flank = 2 * ball_sway.plain(radius, *pose) / math.sin(angle) + FLANK_RESERVE * r
    wanted, lip = centre_for(flank, r, land, angle), math.sqrt(radius**2 - bore**2 / 4)
    guided = lip - ball_advance.plain(radius, *pose) - BORE_RESERVE * r - steps.fine
    # Where the flank and the bore cannot both have their reserve, they share the lack.
    depth = min(wanted, (wanted + guided) / 2, guided + BORE_RESERVE * r / 2) + (1 + RELIEF) * r - land
    depth = auto("groove_depth", round_up(max(depth, 0.1 * ball), steps.fine))
    require_within(design, "groove_depth", 0.04 * ball, 0.9 * ball, "a ball must sit partly in its groove.")

    groove = Groove(r, land, depth, angle, auto("grooves", 2 * design.balls))
    most_balls = math.pi / math.asin(r / groove.centre)
    if design.balls > most_balls:
        advice = f"Give at most {int(most_balls)}, or a larger hub_diameter."
        raise refuse("balls", design.balls, "", "they overlap each other.", advice)
    most_grooves = 0.95 * math.pi / math.atan2(groove.floor[1], groove.floor[0])
    if groove.count > most_grooves:
        name, most_given = ("grooves", most_grooves) if design.grooves else ("balls", most_grooves / 2)
        advice = f"Give at most {int(most_given)}, or a larger hub_diameter."
        raise refuse(name, getattr(design, name), "", "the grooves merge and leave no flanks.", advice)
    sway, stroke = ball_sway(groove.centre, *pose), groove.travel + pose.eccentricity
    inward = running_stroke(pose.eccentricity, sway, design.contact_angle, groove.travel)
    cycle = inward, ball_advance(groove.centre, *pose)
    tolerance = SORTED_TOLERANCE if design.spring_tolerance is None else design.spring_tolerance
    return Rim(design, steps, pose, allowed, radius, width, bore, lip, groove, sway, cycle, stroke, tolerance)
