"""Root finding. Verifying must do without scipy, which the tests compare these with."""

from collections.abc import Callable


def bisect(
    enough: Callable[[float], bool],
    low: float,
    high: float,
    close: Callable[[float, float], bool] | None = None,
) -> float:
    """The least value up to `high` that is `enough`, erring upward. All above it must be enough too.

    It ends where the bracket is `close`, or else where floats do.

    >>> round(bisect(lambda x: x * x >= 2, 0, 2), 12)
    1.414213562373
    """
    while low < (middle := (low + high) / 2) < high and not (close and close(low, high)):
        low, high = (low, middle) if enough(middle) else (middle, high)
    return high


def newton(function: Callable[[float], tuple[float, float]], start: float, low: float, high: float) -> float:
    """The root of a rising `function`, which gives its value and its slope. A step out of the bracket halves it.

    >>> round(newton(lambda x: (x * x - 2, 2 * x), 2, 0, 2), 12)
    1.414213562373
    """
    here = start
    for _ in range(200):
        value, slope = function(here)
        low, high = (low, here) if value > 0 else (here, high)
        if abs(step := value / slope) <= 1e-12 * abs(here) or high - low <= 1e-15 * abs(here):
            return here
        here = here - step if low < here - step < high else (low + high) / 2
    raise ArithmeticError(f"No root was found between {low} and {high}")


def fixed_point(
    step: Callable[[float], float], start: float, tolerance: float, most: int = 100
) -> float | None:
    """The value that `step` leaves as it is, within this share. None where it does not settle in `most` steps.

    >>> round(fixed_point(lambda x: (x + 2 / x) / 2, 1, 1e-12), 12)
    1.414213562373
    """
    here = start
    for _ in range(most):
        before, here = here, step(here)
        if abs(here - before) <= tolerance * abs(before):
            return here
    return None
