"""The ball clutch through a release: the hub twists in the sleeve, and the balls ride out onto the lands."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.motion import ACROSS, STEPS, Array, Frame, Gauge, Misalignment, Motion, Reading, polar, pose
from ...core.results import Result
from .bodies import Helix
from .coupling import pressed
from .mechanics.adjuster import backed_off
from .mechanics.groove import Path
from .mechanics.release import ride_out
from .verify import layout_of

_ON_THE_LAND = 0.2  # how much further the hub is turned, as a share of the twist that releases


class BallMotion(Motion):
    """The forces are those that the checks judge: at the top of the band, and at the ring's full setting."""

    cycle = "Release"
    loops = False

    def __init__(self, result: Result) -> None:
        super().__init__(result)
        layout = layout_of(result)
        self.rim = rim = layout.rim
        design, groove, spring = layout.design, rim.groove, layout.spring
        moved = design.angular_misalignment, design.radial_misalignment, design.axial_displacement
        self.misalignment = Misalignment(*moved)
        self.end_room = (layout.sleeve.width - design.ball_diameter) / 2
        out = groove.path(48)
        end = min((1 + _ON_THE_LAND) * out.twist[-1], math.pi / groove.count)
        twist = np.linspace(0, end, STEPS + 1)
        self.path = Path(twist, *(np.interp(twist, out.twist, each) for each in (out.radius, out.angle)))
        # The force peaks sharply at the flank's edge, so a step stands where the checks found it.
        worst = int(ride_out(rim, spring, +1, groove.way_out)[2].argmax())
        nearest = np.abs(twist - groove.way_out.twist[worst]).argmin()
        for drawn, checked in zip(self.path, groove.way_out, strict=True):
            drawn[nearest] = checked[worst]

        # The sleeve is shifted toward ACROSS, which lets the balls on that side out and presses the others in.
        self.angles = np.linspace(0, math.tau, int(design.balls), endpoint=False)
        self.sides = np.cos(self.angles + twist[:, None] - ACROSS)
        eased = spring.rate * rim.pose.eccentricity * (self.sides - self.sides.min(axis=1, keepdims=True))
        weaker = [spring._replace(force=force) for force in np.maximum(spring.force - eased.T, 0.0)]
        self.loads = np.column_stack([ride_out(rim, each, +1, self.path)[2] for each in weaker])
        flank, _ = pressed(layout, layout.release.normal, layout.release.circumferential)
        dents = flank.force * (result.check("flank_pressure").limit / flank.pressure) ** 3
        self.gauge = Gauge("Flank force", "N", "ball", float(dents))
        as_set = backed_off(rim, spring, layout.adjuster.backed) if layout.adjuster else (rim, spring)
        self.torques = ride_out(*as_set, 0, self.path)[0]
        self.parts = (*result.parts, replace(result.part("flank"), look="dark"))

    def crowding(self) -> float:
        """The balls must be seen to stay in their grooves."""
        groove, (_, offset, axial) = self.rim.groove, self.misalignment
        along = (axial + self.tilt * groove.centre) / (self.end_room + groove.ball / 2)
        return max(offset / (0.25 * groove.ball), along)

    def readings(self, step: int) -> Sequence[Reading]:
        return (
            Reading("Twist", math.degrees(self.path.twist[step]), "deg"),
            Reading("Balls in by", float(self.rim.groove.centre - self.path.radius[step]), "mm"),
            Reading("Torque", float(self.torques[step]), "N·m"),
            self.most(step),
        )

    def frame(self, step: int, magnification: float) -> Frame:
        (_, offset, axial), m = self.misalignment, magnification
        drive, driven = pose(self.path.twist[step]), pose(0.0, m * self.tilt, m * offset, m * axial)
        out = self.path.radius[step] - self.rim.groove.centre + m * offset * self.sides[step]
        spokes = polar(1.0, self.angles)
        balls, springs = np.tile(np.eye(4), (2, len(out), 1, 1))
        balls[:, :3, 3] = out[:, None] * spokes
        # A spring stays on its floor, and follows its ball.
        spring = self.result.part("spring")
        assert isinstance(spring.body, Helix)
        strain: Array = np.maximum(out / spring.body.length, -0.9)[:, None] * spokes
        springs[:, :3, :3] += strain[:, :, None] * spokes[:, None]
        springs[:, :3, 3] = -spring.rings[0].radius * strain
        return Frame({"drive": drive, "both": drive, "driven": driven}, {"ball": balls, "spring": springs})
