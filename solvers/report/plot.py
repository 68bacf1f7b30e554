"""A family's charts as SVG or PNG."""

import io
from collections.abc import Callable
from typing import Any

from .. import families
from ..core.errors import InputError, unknown
from ..core.results import Result
from ..families.base import Chart
from . import chart_units, service_charts

KINDS = ("svg", "png")
_STYLE: Any = {
    "font.size": 9,
    "legend.fontsize": 8,
    "axes.grid": True,
    "grid.alpha": 0.3,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "svg.hashsalt": "couplings",  # the same design gives the same file
}


def charts_of(family: str, tick: Callable[[], None] = lambda: None) -> tuple[Chart, ...]:
    """The family's own, then those of any coupling in service. The slow ones call `tick`, which may cancel."""
    declared = families.family(family)
    return (*declared.charts, *service_charts.of(declared, tick))


def chart_named(family: str, name: str) -> Chart:
    charts = {chart.name: chart for chart in charts_of(family)}
    if name not in charts:
        raise unknown("chart", name, charts)
    return charts[name]


def render(
    result: Result, chart: Chart, kind: str, inches: tuple[float, float] = (6.4, 4.4), dpi: float = 150
) -> bytes:
    try:
        import matplotlib
        from matplotlib.figure import Figure
    except ImportError as error:
        raise InputError(f"Charts need matplotlib, which did not load ({error}). Install it.") from None
    # No pyplot: it would start a second Qt inside FreeCAD.
    with matplotlib.rc_context(_STYLE):
        figure = Figure(figsize=inches, dpi=dpi, layout="constrained")
        figure.suptitle(chart.title)
        chart.draw(result, figure)
        chart_units.convert(figure)
        image = io.BytesIO()
        figure.savefig(image, format=kind, metadata={"Date": None} if kind == "svg" else None)
    return image.getvalue()
