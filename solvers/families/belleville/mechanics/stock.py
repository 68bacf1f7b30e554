"""The springs that can be ordered: stock sheets, and round cone heights."""

from __future__ import annotations

from ..design import BellevilleDesign
from .loads import spring_of


def height_step(height: float) -> float:
    return 0.05 if height < 8 else 0.1 if height < 20 else 0.25


def flat_thickness(design: BellevilleDesign, outer: float, inner: float, force: float) -> float:
    """Of the spring with H/δ = 1.5 that gives `force` when flat. That force goes with δ⁴."""
    return float((force / spring_of(design, outer, inner, 1.0, 1.5).force(1.5)) ** 0.25)
