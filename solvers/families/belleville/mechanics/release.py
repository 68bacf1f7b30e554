"""The motion that is lost between the release bearing and the pressure plate.

Engaged, the spring pushes the cover away from the flywheel. Released, it hangs on the pins and pulls the cover
toward it. So the fulcrum sinks, and the spring must turn further by as much before the plate lifts.
"""

import math
from typing import NamedTuple

from ....core.formulas import formula
from ....core.quantities import Mm, Ratio
from ..layout import Layout
from . import diaphragm
from .housing import LUG_WIDTH, LUGS, Housing
from .loads import greatest_force, travel_of, width_of

_PIN_MODULUS = 206000.0  # MPa


class Release(NamedTuple):
    """At the greatest forces, mm."""

    play: float  # at the fulcrum
    flex: float  # by which the cover, the pins and the flywheel let the fulcrum sink toward the friction face
    slack: float  # under the retaining ring
    travel: float  # of the bearing
    thrust: float  # on it, N

    @property
    def lost(self) -> float:
        """By which the spring is deflected beyond the lift."""
        return self.play + self.flex + self.slack


@formula("x = i·(λ + g + u) + u + f", "The law of the lever, on a fulcrum that sinks")
def bearing_travel(i: Ratio, λ: Mm, g: Mm, u: Mm, f: Mm) -> Mm:
    """The travel of the release bearing that lifts the plate by λ through the leverage i. The retaining ring has
    the slack g, play and flexing let the fulcrum sink by u, and the fingers and the flywheel give by f.

    >>> bearing_travel(i=3, λ=1, g=0.25, u=0.5, f=1)
    6.75
    """
    return i * (λ + g + u) + u + f


class BentRing:
    """Kirchhoff's flat ring under 1 N, loaded on one circle and held on another. All are diameters.

    `restraint` is the moment that holds its rim, for each radian, over the plate's rigidity.
    """

    def __init__(
        self,
        outer: float,
        bore: float,
        circles: tuple[float, float],
        rigidity: float,
        poisson: float,
        restraint: float = 0.0,
    ) -> None:
        self._a, self._b = a, b = sorted(size / 2 for size in circles)
        rim, hole, log = outer / 2, bore / 2, math.log(b / a)
        moment = (1 + poisson) / 2 * log + (1 - poisson) / 4 * (b * b - a * a) / rim**2
        slope = rim / 2 * log - (b * b - a * a) / (4 * rim)
        # The free slope is A·(r + c/r), which leaves the bore without a moment.
        self._c = (1 + poisson) / (1 - poisson) * hole**2
        stiffness = (1 + poisson) * (1 - (hole / rim) ** 2) + restraint * (rim + self._c / rim)
        self._free, self._scale = -(moment + restraint * slope) / stiffness, 1 / (math.tau * rigidity)

    def between(self, one: float, other: float) -> float:
        """How far two circles move apart along the axis, mm/N."""
        return self._scale * abs(self._height(one / 2) - self._height(other / 2))

    def _height(self, r: float) -> float:
        def beyond(a: float) -> float:
            return ((r * r + a * a) * math.log(r / a) - r * r + a * a) / 4 if r > a else 0.0

        return self._free * (r * r / 2 + self._c * math.log(r)) + beyond(self._a) - beyond(self._b)


def rigidity_of(housing: Housing, thickness: float) -> float:
    material = housing.hub.material
    return material.elastic_modulus * thickness**3 / (12 * (1 - material.poisson_ratio**2))


def cover_compliance(housing: Housing, fulcrum: float) -> float:
    """From the bolts to the fulcrum's diameter, mm/N: the top, which the slotted wall restrains, and the flange."""
    cover, poisson = housing.cover, housing.hub.material.poisson_ratio
    wall, rigidity = cover.diameter + cover.thickness, rigidity_of(housing, cover.thickness)
    decay = (3 * (1 - poisson**2)) ** 0.25 / math.sqrt(wall / 2 * cover.thickness)
    restraint = 2 * decay * (1 - LUGS * LUG_WIDTH / math.pi)
    top = BentRing(wall, cover.bore, (fulcrum, wall), rigidity, poisson, restraint).between(fulcrum, wall)
    arm = (housing.bolt_circle - wall) / 2
    strips = min(2 * arm * housing.bolts, math.pi * wall)
    return top + (arm**3 / (3 * strips) + arm**2 / (restraint * math.pi * wall)) / rigidity


def release_of(layout: Layout) -> Release:
    housing, fulcrum, spring, face = layout.housing, layout.fulcrum, layout.spring, layout.disc.mean
    design, clamp, flywheel, bolts = layout.design, layout.forces.clamp, housing.flywheel, housing.bolt_circle
    elastic = rigidity_of(housing, flywheel.thickness), housing.hub.material.poisson_ratio
    engaged, released = (
        BentRing(flywheel.diameter, flywheel.bore, (held, bolts), *elastic)
        for held in (face, housing.hub.diameter)
    )
    # Each pin stretches, and bends because the ring bears on one side of its head.
    length = layout.ceiling - layout.pivot + layout.pivot_play + fulcrum.ring
    pin = length / (_PIN_MODULUS * math.pi * fulcrum.shank**2 / 4)
    pin *= 1 + (2 * fulcrum.window / fulcrum.shank) ** 2
    cover = cover_compliance(housing, fulcrum.diameter)
    relaxed = clamp * (cover + engaged.between(face, bolts))
    sinking = cover + pin / fulcrum.pins + released.between(face, bolts)
    slack = layout.retainer - layout.underside(spring.outer) - spring.thickness
    worn, _, turned = travel_of(design, layout.deflection, layout.pivot_play + slack + relaxed)
    high = design.stated("upper_force_tolerance")
    # The thrust flexes the parts, which turns the spring further, which may take more thrust.
    inverted, end = max(spring.height + width_of(spring), turned), turned
    for _ in range(100):
        force = spring.force_range(worn, end)[1]
        push = greatest_force(diaphragm.release_force(force, layout.leverage), high)
        before, end = end, min(turned + sinking * push, inverted)
        if end - before < 1e-7:
            break
    else:
        end = inverted  # it does not settle, and so fails release_angle
    flex = relaxed + end - turned
    give = diaphragm.finger_compliance(spring, fulcrum, layout.release)
    give += released.between(housing.hub.diameter, face)
    travel = bearing_travel(layout.leverage, design.lift, slack, layout.pivot_play + flex, push * give)
    return Release(layout.pivot_play, flex, slack, travel, push)
