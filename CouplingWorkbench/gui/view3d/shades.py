"""Loads as colours."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from solvers.core import display, palette

from . import labels
from .colours import Colour, rgb

# Dark blue through green to pale yellow: it reads in grey too, and leaves red and amber to the marks.
_RAMP = np.array([(0.15, 0.15, 0.50), (0.13, 0.50, 0.60), (0.30, 0.75, 0.42), (0.88, 0.95, 0.35)])
_LEVELS = 48


def _ramp(fraction: float) -> Colour:
    return tuple(float(np.interp(fraction, np.linspace(0, 1, len(_RAMP)), channel)) for channel in _RAMP.T)


SHADES = (*map(_ramp, np.linspace(0, 1, _LEVELS)), rgb(palette.UNLOADED), rgb(palette.FAIL))


class Scale(NamedTuple):
    """The ramp runs from `low` to `high`, and what is past `limit` is red."""

    low: float
    high: float
    limit: float

    def levels(self, loads: np.ndarray) -> np.ndarray:
        """Each load's place in `SHADES`."""
        ramp = np.interp(loads, (self.low, self.high), (0, _LEVELS - 1)).round().astype(int)
        return np.where(loads > self.limit, _LEVELS + 1, np.where(loads > 0, ramp, _LEVELS))

    def legend(
        self, title: str, unit: str, keys: Sequence[tuple[str, str]], notes: Sequence[str] = ()
    ) -> Any:
        ticks = [display.bare(load, unit, 3) for load in np.linspace(self.low, self.high, 3)]
        return labels.legend(f"{title}, {display.unit(unit)}", ticks, _ramp, keys, notes)
