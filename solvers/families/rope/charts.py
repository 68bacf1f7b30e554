"""The rope coupling's charts."""

from typing import Any

import numpy as np

from ...core import palette
from ...core.errors import InputError
from ...core.results import Result
from ...service.verify import in_service
from ..base import Chart
from .design import RopeDesign
from .verify import verify


def blocking_contour(result: Result, figure: Any) -> None:
    """κ3, κ4 and tension against the mounting angle. Auto values follow it, as they would in the panel."""
    present = result.parameters["mounting_angle"]
    design = result.design_as(RopeDesign)
    results = {}
    for angle in sorted({present, *np.linspace(2, min(max(90, present + 10), 179), 133).tolist()}):
        try:
            results[angle] = in_service(design.changed(mounting_angle=angle), verify)
        except InputError:
            continue
    angles = list(results)
    gaps, tension = figure.subplots(2, 1, sharex=True)
    for id, colour in (("kappa3", palette.INK), ("kappa4", palette.NOTE), ("rope_strength", palette.NOTE)):
        axes = tension if id == "rope_strength" else gaps
        checks = [each.check(id) for each in results.values()]
        axes.plot(angles, [check.value for check in checks], color=colour, label=checks[0].rule.symbol)
        axes.plot(present, result.check(id).value, "o", color=palette.STATUS[result.check(id).status])
        if id != "kappa3":
            axes.plot(angles, [check.limit for check in checks], "--", color=palette.FAIL, label="limit")
    passing = [
        not any(c.status == "fail" or (c.status == "warn" and c.rule.demanded) for c in each.checks)
        for each in results.values()
    ]
    for axes in (gaps, tension):
        band = {"color": palette.PASS, "alpha": 0.15, "linewidth": 0, "transform": axes.get_xaxis_transform()}
        axes.fill_between(angles, 0, 1, where=passing, label="all checks pass", **band)
        axes.axvline(present, color=palette.INK, linewidth=0.8, linestyle=":")
    strength = result.check("rope_strength")
    gaps.set(ylabel="Clearance, mm")
    gaps.legend(loc="best", ncols=2)
    tension.set(xlabel="Mounting angle ξ, °", ylabel="Rope tension, N")
    tension.set_ylim(0, 1.8 * max(strength.value, strength.limit))


CHARTS = (Chart("blocking_contour", "Blocking contour", blocking_contour),)
