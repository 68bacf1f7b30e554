"""The paper's method of admissible sets: the best spring for given diameters and linings.

(δ/D, H/δ, s/δ) is sampled evenly. What is strong enough, clamps enough and spares the linings is admissible.
The best of the stock springs round its Pareto set then join it.
"""

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...core.errors import InputError
from ...core.results import Result
from ...core.text import shown
from ...elements.disc_spring import SHEETS
from ...service.verify import in_service
from ...sizing.search import Requirements
from .design import BellevilleDesign
from .mechanics.loads import expected_loss, force_window, high_side, loads_of, ring_passes, spring_of
from .verify import verify

SAMPLES = 2**16
_FLEX_MARGIN = 1.3  # another spring flexes the cover and the flywheel by another amount
# The thickness spans these multiples of the one that gives the required force when flat, at H/δ = 1.5.
_THICKNESS, _CONE, _DEFLECTION = (0.8, 1.25), (1.0, 2.5), (0.5, 3.0)


class Window(NamedTuple):
    """What the rest of the clutch asks of its spring. N and mm."""

    required: float  # by DIN 2092
    bearable: float  # by the linings
    releasable: float  # by the machine's bearings
    flex: float  # of the fulcrum, on release


class Spring(NamedTuple):
    """The first three are the design's parameters of the same names. mm and N."""

    thickness: float
    cone_height: float
    deflection: float
    new: float  # P1
    peak: float  # P2
    worn: float  # P3
    surplus: float  # P2 − P required

    @property
    def parameters(self) -> dict[str, float]:
        return {"thickness": self.thickness, "cone_height": self.cone_height, "deflection": self.deflection}

    @property
    def imbalance(self) -> float:
        """|P3 − P1|."""
        return abs(self.worn - self.new)

    def __str__(self) -> str:
        return ", ".join(f"{name} = {shown(value)}" for name, value in self.parameters.items())


@dataclass(frozen=True)
class AdmissibleSet:
    required: float  # N
    springs: tuple[Spring, ...]
    pareto: tuple[Spring, ...]  # by rising peak force
    recommended: Spring | None  # of a stock sheet and round dimensions


def admissible_set(result: Result) -> AdmissibleSet:
    """For a verified clutch's duty, linings and spring diameters. It is the same on every run."""
    design = result.design
    if not isinstance(design, BellevilleDesign):
        problem = f"The admissible set is of a Belleville clutch, not of a {design.family} design."
        raise InputError(problem, "family")
    linings = {name: result.parameters[name] for name in ("lining_outer_diameter", "lining_inner_diameter")}
    thrust = (design.allowable_axial_force or math.inf) * result.values["release_ratio"]
    outer, inner = design.outer_diameter, design.inner_diameter
    own = spring_of(design, outer, inner, design.thickness, design.cone_height)
    play = expected_loss(design, own, result.parameters["deflection"], 1.0) - 1.0
    flex = _FLEX_MARGIN * max(result.values["lost_lift"] - play, 0.01)
    window = Window(*force_window(design, *linings.values()), thrust, flex)
    middle = flat_thickness(design, outer, inner, window.required)
    low, high = np.array([np.multiply(_THICKNESS, middle), _CONE, _DEFLECTION]).T
    thickness, cone, deflection = (low + (high - low) * sobol()).T
    springs = _admissible(design, window, thickness, cone * thickness, deflection * thickness)
    stock = _stock_near(design, window, sorted(pareto_set(springs), key=_from_ideal)[:3])
    springs += pareto_set(stock)
    pareto = pareto_set(springs)
    stock.sort(key=_from_ideal)
    best = next((spring for spring in stock[:20] if _fits(result, linings, spring)), None)
    return AdmissibleSet(window.required, tuple(springs), tuple(pareto), best)


def height_step(height: float) -> float:
    """The step of the cone heights that can be ordered."""
    return 0.05 if height < 8 else 0.1 if height < 20 else 0.25


def flat_thickness(design: BellevilleDesign, outer: float, inner: float, force: float) -> float:
    """Of the spring with H/δ = 1.5 that gives `force` when flat. That force goes with δ⁴."""
    return float((force / spring_of(design, outer, inner, 1.0, 1.5).force(1.5)) ** 0.25)


def pareto_set(springs: list[Spring]) -> list[Spring]:
    """Those that no other beats on |P3 − P1|, P2 and P2 − P required. The last two rise together."""
    front: list[Spring] = []
    for spring in sorted(springs, key=lambda spring: (spring.peak, spring.imbalance)):
        if not front or spring.imbalance < front[-1].imbalance:
            front.append(spring)
    return front


def sobol() -> Any:
    """The first `SAMPLES` points of Sobol's sequence in the unit cube. Importing scipy's takes a second.

    >>> sobol()[:3].tolist()
    [[0.0, 0.0, 0.0], [0.5, 0.5, 0.5], [0.75, 0.25, 0.25]]
    """
    steps = [(SAMPLES // 2,) * 3, (SAMPLES // 4, 3 * SAMPLES // 4, 3 * SAMPLES // 4)]
    while steps[-1][0] > 1:
        (x, y, z), earlier = steps[-1], steps[-2][2]
        steps.append((x >> 1, y ^ (y >> 1), z ^ earlier ^ (earlier >> 2)))
    points = np.zeros((1, 3), dtype=np.int64)
    for step in steps:
        points = np.concatenate([points, points[::-1] ^ step])
    return points / SAMPLES


def _admissible(
    design: BellevilleDesign, window: Window, thickness: Any, height: Any, deflection: Any
) -> list[Spring]:
    spring = spring_of(design, design.outer_diameter, design.inner_diameter, thickness, height)
    lost, low = expected_loss(design, spring, deflection, window.flex), window.required
    loads, high = loads_of(design, spring, deflection, lost), high_side(design, thickness)
    kept = ring_passes(design, spring, deflection, lost, loads) & (loads.least >= low)
    kept &= (high * loads.greatest <= window.bearable) & (high * loads.most_released <= window.releasable)
    columns = (thickness, height, deflection, loads.new, loads.peak, loads.worn, loads.peak - low)
    return [Spring(*row) for row in np.column_stack(columns)[kept].tolist()]


def _from_ideal(spring: Spring) -> float:
    """The distance from the ideal, in newtons: a level force, and none to spare."""
    return spring.imbalance + spring.surplus


def _stock_near(design: BellevilleDesign, window: Window, centres: list[Spring]) -> list[Spring]:
    """The admissible springs round `centres` that can be ordered."""
    if not centres:
        return []
    step = height_step(centres[0].cone_height)
    rows = set()
    for centre in centres:
        sheets = sorted(SHEETS, key=lambda sheet: abs(sheet - centre.thickness))[:3]
        heights = {round((round(centre.cone_height / step) + i) * step, 2) for i in range(-20, 21)}
        rows |= {(sheet, height) for sheet in sheets for height in heights if height > 0}
    thickness, height = np.array(sorted(rows)).T[:, :, None]
    level = spring_of(design, design.outer_diameter, design.inner_diameter, thickness, height)
    deflection = np.round(level.level_deflection(design.wear) + thickness * np.linspace(-0.6, 0.2, 41), 2)
    grid = (each.ravel() for each in np.broadcast_arrays(thickness, height, np.maximum(deflection, 0.01)))
    return _admissible(design, window, *grid)


def _fits(result: Result, linings: dict[str, float], spring: Spring) -> bool:
    """Whether the clutch, with this spring in it, fails nothing new."""
    design, unmet = result.design_as(BellevilleDesign), Requirements().unmet_ids
    try:
        return unmet(in_service(design.changed(**linings, **spring.parameters), verify)) <= unmet(result)
    except InputError:
        return False
