"""The series of round sizes that a search steps along."""

import bisect
from collections.abc import Sequence

_R20 = (10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 71, 80, 90)
_R40 = (10, 10.5, 11, 11.5, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 24, 25, 26, 28, 30, 32, 34, 36)
_R40 += (38, 40, 42, 45, 48, 50, 53, 56, 60, 63, 67, 71, 75, 80, 85, 90, 95)  # type: ignore[assignment]


def round_sizes(low: float, high: float, fine: bool = False) -> list[float]:
    """Rounded preferred numbers from `low` to `high`, about 12 % apart, or 6 % where `fine`."""
    sizes = (round(size * 10.0**power, 6) for power in range(-3, 4) for size in (_R40 if fine else _R20))
    return [size for size in sizes if low <= size <= high]


def next_size(sizes: Sequence[float], least: float, steps: int = 0) -> float:
    """The first of the rising `sizes` from `least`, or the one so many `steps` from that. It stops at their ends."""
    return sizes[min(max(bisect.bisect_left(sizes, least) + steps, 0), len(sizes) - 1)]
