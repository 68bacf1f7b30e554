"""The force that the springs are given, and the tolerance to which it can be bought."""

import math

from ....core.design import Autos
from ....core.quantities import PERCENT
from ....core.rounding import round_toward
from ....core.rules import auto_rule
from ....elements.helical_spring import FORCE_SHARE, GRADES, force_tolerance
from ..design import SORTED_TOLERANCE, BallDesign, held_torque
from .release import ball_pull, lowest_torque, nominal_torque
from .rim import Rim
from .sliding import depth_worn, sliding
from .springs import Coil, Spring, best_coil, settle_spring

HOLDING_MARGIN = 1.05
USUAL_TOLERANCE = 0.115  # of grade 2: where the search for a spring starts
WIDEST_TOLERANCE = 0.5  # that an auto spring makes up for. Beyond it, `holding_torque` fails


def bought_tolerance(spring: Spring, grade: str) -> float:
    if grade not in GRADES:
        return SORTED_TOLERANCE
    return force_tolerance(GRADES[grade], spring.coil.scatter, spring.force)


@auto_rule
def allowances(design: BallDesign) -> tuple[float, float]:
    """The share of its force that wear may take from a spring, and its grade's factor. Sorted springs have none."""
    return design.allowable_wear_loss / PERCENT if design.speed else 0.0, GRADES.get(design.spring_grade, 0.0)


def preload(rim: Rim, auto: Autos, wear: float) -> tuple[Spring, float]:
    """The spring, and the release torque that it is meant to give.

    It allows for the tolerance of the very spring that is chosen, which is soft enough for the `wear` coefficient.
    """
    design, per_newton = rim.design, nominal_torque(rim, 1.0)
    loss, factor = allowances(design)
    margin = max(HOLDING_MARGIN, 1 / (1 - loss))
    weakest = margin * held_torque(design) / lowest_torque(rim._replace(tolerance=0.0), 1.0)

    def torque(tolerance: float) -> float:
        wanted = weakest * per_newton / (1 - tolerance)
        return design.release_torque or (round_toward(wanted, +1) if rim.steps.fine else wanted)

    def tolerance_of(coil: Coil) -> float:
        force = (weakest + factor * coil.scatter) / (1 - factor * FORCE_SHARE)
        force = design.release_torque / per_newton if design.release_torque else force
        return min(force_tolerance.plain(factor, coil.scatter, force), WIDEST_TOLERANCE)

    def coil_for(tolerance: float) -> Coil:
        trial, force, pressed = rim._replace(tolerance=tolerance), torque(tolerance) / per_newton, 0.0
        if loss and design.cycling and not design.spring_coils:
            pull = ball_pull(design, rim.groove.centre) / 2  # about that of a spring
            depth = depth_worn(rim, sliding(trial, force, pull, lowest_torque(trial, force)), wear)
            pressed = depth / (loss * (1 - tolerance) * math.sin(rim.groove.angle))
        return best_coil(trial, force, pressed)

    if design.spring_tolerance is not None or not factor:
        tolerance = rim.tolerance
        coil = coil_for(tolerance)
    else:
        allowed = factor * USUAL_TOLERANCE
        for _ in range(3):  # a spring that is still too weak then fails its own checks
            coil = coil_for(allowed)
            if (tolerance := tolerance_of(coil)) <= allowed:
                break
            allowed = tolerance + 0.005
    return settle_spring(rim, auto, torque(tolerance) / per_newton, coil), torque(tolerance)
