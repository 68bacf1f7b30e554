"""Finds a result's motion. Each family has its own in its module `motion`."""

from __future__ import annotations

import dataclasses
import importlib
from typing import Any

from ..core.errors import InputError
from ..core.motion import Motion
from ..core.results import Result
from ..duty import alignment
from . import family


def motion(result: Result) -> Motion:
    """Of the parts that `result` lists: no dimension is settled anew."""
    module = importlib.import_module(f".{result.design.family}.motion", __package__)
    return getattr(module, f"{result.design.family.title().replace('_', '')}Motion")(
        dataclasses.replace(result, design=_as_built(result))
    )


def installed(result: Result) -> Result | None:
    """With each misalignment raised to what a fitter leaves. None where that adds nothing, or cannot be built."""
    design: Any = result.design
    if not (raised := alignment.raised(design, lambda name: getattr(design, name, None))):
        return None
    try:
        return family(design.family).solve(_as_built(result).variant(**raised))
    except InputError:
        return None


def _as_built(result: Result) -> Any:
    design: Any = result.design
    return design.variant(**result.dimensions | {name: result.stated(name) for name in design.held})
