"""Every dimension of the clutch, engaged and new. z = 0 is the flywheel's friction face."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ...connections.base import Connection
from ...core.design import Autos, hidden_size
from ...core.rounding import round_up
from ...core.rules import auto_rule
from ...elements.bolted_joint import through_bolt
from ...elements.disc_spring import DiscSpring
from .design import BellevilleDesign
from .mechanics import diaphragm
from .mechanics.diaphragm import LAND, Fulcrum
from .mechanics.disc import Disc, settle_disc
from .mechanics.housing import Housing, settle_housing
from .mechanics.loads import (
    STEEPEST,
    Forces,
    expected_loss,
    greatest_force,
    release_slope,
    travel_of,
    width_of,
)


@dataclass(frozen=True)
class Layout:
    design: BellevilleDesign
    auto: Autos
    spring: DiscSpring
    deflection: float
    fulcrum: Fulcrum
    release: float  # the release bearing's diameter
    leverage: float  # the bearing's travel over the pressure plate's
    forces: Forces  # with every tolerance; the release force is an estimate until `release_of` has found it
    stroke: float  # the deflection beyond the installed one, for which the spring is given room
    release_force: float  # nominal: the greatest at the bearing, over the lift and the linings' life
    disc: Disc
    housing: Housing

    @property
    def hubs(self) -> tuple[Connection, Connection]:
        return self.housing.hub, self.disc.hub

    @hidden_size
    def step(self) -> float:
        """The flywheel's friction face stands this far above its web, and centres the cover."""
        return round_up(max(1.5 * self.disc.clearance, 1.5), 0.5)

    @hidden_size
    def finger_bore(self) -> float:
        return self.release - self.design.down(2 * LAND * self.spring.inner)

    @property
    def plate_back(self) -> float:
        return self.disc.top + self.housing.pressure_plate.thickness

    @cached_property
    def slope(self) -> float:
        """The spring's rise toward the axis, as a tangent."""
        rise = self.spring.height - self.deflection
        # A cone within a micron of flat is drawn flat.
        return rise / width_of(self.spring) if abs(rise) > 1e-3 else 0.0

    @cached_property
    def depth(self) -> float:
        """The spring's thickness along the axis."""
        return self.spring.thickness * math.hypot(1, self.slope)

    @cached_property
    def dip(self) -> float:
        """The fingers' fall toward the axis when released, as a tangent, as far as they can go."""
        released = release_slope(self.deflection, self.stroke, self.spring.height, width_of(self.spring))
        return min(max(released, 0.0), STEEPEST)

    @cached_property
    def worn_slope(self) -> float:
        relaxed = max(self.deflection - self.design.wear, 0.0)
        return max((self.spring.height - relaxed) / width_of(self.spring), 0.0)

    @hidden_size
    def seat_slope(self) -> float:
        """Steeper than the spring ever is, so that the spring bears on its very edge."""
        span = (self.housing.collar.bore - self.housing.collar.seat) / 2
        least = max(self.dip, -self.slope) + 0.05
        step = self.design.step(0.05)
        return round_up(least * span, step) / span if step else least

    @cached_property
    def pivot(self) -> float:
        """The spring's underside at its inner diameter: as low as lets everything under it move."""
        disc, housing, inner = self.disc, self.housing, self.spring.inner
        back = self.plate_back + self.design.lift + disc.clearance
        bent = self.release_force * diaphragm.finger_compliance(self.spring, self.fulcrum, self.release)
        # Fingers that flex by more than this are far past their strength.
        flex = min(2 * bent / (inner - self.release), STEEPEST)
        dip = max(self.dip + flex, -self.slope)
        # The seat's inner edge is what gets a round height above the plate's face.
        seat = disc.top + self.slope * width_of(self.spring) + 2 * housing.collar.reach * self.seat_slope
        lowest = max(
            back + self.pivot_play + 2 * self.fulcrum.ring,
            back + dip * (inner - max(housing.pressure_plate.bore, self.finger_bore)) / 2,
            disc.boss_top + self.design.lift + disc.clearance + dip * (inner - self.finger_bore) / 2,
            back + self.slope * width_of(self.spring) + 2 * housing.collar.reach * self.seat_slope,
        )
        if step := self.design.step(0.1):
            lowest = seat + round_up(lowest - seat, step)
        return self.auto.hidden("spring_height", lowest)

    def underside(self, diameter: Any) -> Any:
        return self.pivot + self.slope * (self.spring.inner - diameter) / 2

    @hidden_size
    def pivot_play(self) -> float:
        """Between the spring and the lower fulcrum ring, which it needs to tilt."""
        steepest = max(self.worn_slope, self.dip)
        return 0.03 * self.fulcrum.ring + max(self.spring.thickness * math.hypot(1, steepest) - self.depth, 0)

    @property
    def fulcrum_top(self) -> float:
        """Where the upper ring bears on the cover."""
        return self.pivot + self.depth + self.fulcrum.ring

    @cached_property
    def retainer(self) -> float:
        """The retaining ring's underside, which the spring must not touch even when worn."""
        rim = max(self.spring.thickness * math.hypot(1, self.worn_slope), self.depth)
        tilt = self.housing.collar.reach * (self.worn_slope + 0.02)
        lowest = self.underside(self.spring.outer) + rim + tilt
        return self.auto.hidden("retainer_height", self.design.up(lowest, 0.01))

    @hidden_size
    def collar_top(self) -> float:
        return self.design.up(self.retainer + 2.5 * self.housing.collar.groove)

    @cached_property
    def ceiling(self) -> float:
        """The underside of the cover's top."""
        rise = self.worn_slope * (self.spring.inner - self.housing.cover.bore) / 2
        lowest = max(
            self.collar_top + self.design.lift + self.disc.clearance,
            self.pivot + self.depth + rise + self.disc.clearance,
            self.fulcrum_top + self.fulcrum.ring / 4,
        )
        return self.auto.hidden("cover_height", self.design.up(lowest))

    @property
    def roof(self) -> float:
        return self.ceiling + self.housing.cover.thickness

    @hidden_size
    def pin_end(self) -> float:
        return self.design.up(through_bolt(self.fulcrum.thread, self.roof))


def strongest(spring: DiscSpring, start: float, end: float) -> float:
    return max(spring.force_range(start, end)[1], 0.0)


@auto_rule
def lay_out(design: BellevilleDesign, auto: Autos) -> Layout:
    spring, deflection = diaphragm.settle_spring(design, auto)
    fulcrum = diaphragm.settle_fulcrum(design, auto, spring)
    worn, deepest, released = travel_of(design, deflection, expected_loss(design, spring, deflection))
    high, nominal = design.stated("upper_force_tolerance"), max(deflection - design.wear, 0.0)
    clamp = greatest_force(strongest(spring, worn, deepest), high)
    disc = settle_disc(design, auto, fulcrum, clamp, clamp)
    release = diaphragm.settle_release(auto, fulcrum, disc.hub.diameter + 3 * disc.clearance)
    leverage = diaphragm.leverage(spring.outer, spring.inner, release)
    push = diaphragm.release_force(strongest(spring, nominal, deflection + design.lift), leverage)
    thrust = diaphragm.release_force(strongest(spring, worn, released), leverage)
    forces, stroke = Forces(clamp, greatest_force(thrust, high)), released - deflection
    housing = settle_housing(design, auto, fulcrum, disc, forces)
    return Layout(
        design, auto, spring, deflection, fulcrum, release, leverage, forces, stroke, push, disc, housing
    )
