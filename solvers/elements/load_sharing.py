"""How equal springs that act one way only (ropes, teeth) share a load."""

import numpy as np
from numpy.typing import NDArray


def share(total: float, stiffness: float, closure: NDArray[np.float64]) -> NDArray[np.float64]:
    """F_i = k·max(0, w + a_i), with w such that ΣF_i = `total`. Solved exactly, along the last axis.

    `closure` a_i is how far each gap is closed beforehand (mm); `stiffness` k is in N/mm; `total` > 0, N.
    With the j most closed carrying, w = (total/k − Σa)/j. The true w is the least of these.

    >>> share(3.0, 1.0, np.array([1.0, 0.0, -5.0])).tolist()
    [2.0, 1.0, 0.0]
    """
    falling = np.sort(closure, axis=-1)[..., ::-1]
    # Measured from the tightest, a light load is not lost in rounding.
    tightest = falling[..., :1]
    carrying = np.arange(1, closure.shape[-1] + 1)
    approach = (total / stiffness - np.cumsum(falling - tightest, axis=-1)) / carrying
    return stiffness * np.maximum(0.0, approach.min(axis=-1, keepdims=True) + (closure - tightest))
