"""The rounding of auto dimensions, which the continuous optimum switches off."""

from typing import NamedTuple

from ....core.rounding import round_up


class Steps(NamedTuple):
    """Fits round to `fine` and outlines to `coarse`. A step of 0 does not round."""

    fine: float
    coarse: float

    def of(self, step: float) -> float:
        """A step of another size, which is switched off with these."""
        return step if self.fine else 0.0


CONTINUOUS = Steps(0.0, 0.0)


def steps_for(ball_diameter: float) -> Steps:
    return Steps(0.05, 0.5) if ball_diameter < 16 else Steps(0.1, 1.0)


def each_side(inner: float, least: float, step: float) -> float:
    """At least `least` on each side of `inner`, so that the whole is a multiple of `step`.

    >>> each_side(12.25, 2.4, 0.5)
    2.625
    """
    return round((round_up(inner + 2 * least, step) - inner) / 2, 9) if step else least
