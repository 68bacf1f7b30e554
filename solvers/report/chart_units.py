"""Turns a chart that was drawn in metric to the units in use. Its axes name their unit: "Torque, N·m"."""

import re
from typing import Any

from ..core import display

# A number with no unit after it, which is read against the axes.
_BARE = re.compile(r"(?<![\w.])\d+(?:\.\d+)?(?![\w.°×%]| [^\W\d]| %)")


def convert(figure: Any) -> None:
    if display.unit("mm") == "mm":
        return
    for axes in list(figure.axes):
        keep = any(_BARE.search(each.get_text()) for each in axes.texts)
        for axis in (axes.xaxis, axes.yaxis):
            title, metric = display.heading(axis.get_label_text())
            if display.unit(metric) != metric:
                (_add_scale if keep else _rescale)(axis, title, metric)


def _rescale(axis: Any, title: str, metric: str) -> None:
    from matplotlib.ticker import FuncFormatter, MaxNLocator

    axis.set_label_text(title)
    if linear := axis.get_scale() == "linear":
        low, high = sorted(display.converted(end, metric) for end in axis.get_view_interval())
        ticks = MaxNLocator(6, steps=[1, 2, 2.5, 5, 10]).tick_values(low, high)
        axis.set_ticks([display.to_metric(tick, metric) for tick in ticks if low <= tick <= high])
    axis.set_major_formatter(FuncFormatter(lambda value, _: display.bare(value, metric, 6 if linear else 3)))


def _add_scale(axis: Any, title: str, metric: str) -> None:
    """Opposite the metric one, which the numbers written on the chart still need."""
    both = (lambda value: display.converted(value, metric), lambda value: display.to_metric(value, metric))
    if axis.axis_name == "x":
        axis.axes.secondary_xaxis("top", functions=both).set_xlabel(title)
    else:
        axis.axes.secondary_yaxis("right", functions=both).set_ylabel(title)
