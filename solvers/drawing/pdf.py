"""Sheets as the pages of a PDF, or one as a picture."""

import io
from collections.abc import Sequence
from typing import Any

from ..core.errors import InputError
from ..core.version import VERSION
from .ink import CHAIN, FONT, WIDTHS, Circle, Sheet, Text

_INCH, _POINTS = 25.4, 72 / 25.4
_STYLE: Any = {"pdf.fonttype": 42, "path.simplify": False, "lines.scale_dashes": False}
RED = "#c00000"


def figure_of(sheet: Sheet) -> Any:
    """A matplotlib Figure as large as the paper, whose one Axes counts in mm."""
    try:
        from matplotlib.figure import Figure
        from matplotlib.patches import PathPatch
        from matplotlib.path import Path
    except ImportError as error:
        raise InputError(f"A PDF needs matplotlib, which did not load ({error}). Install it.") from None
    size = sheet.size * sheet.shrink
    figure = Figure(figsize=(size.real / _INCH, size.imag / _INCH))
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, size.real), ylim=(0, size.imag))
    axes.set_axis_off()
    paths: dict[str, list[Any]] = {pen: [] for pen in WIDTHS}
    for each in sheet.ink():
        if isinstance(each, Text):
            axes.text(
                each.at.real,
                each.at.imag,
                each.text,
                fontsize=each.size * _POINTS,
                family=FONT,
                weight="bold" if each.bold else "normal",
                color=RED if each.red else "black",
                ha=("left", "center", "right")[round(2 * each.anchor)],
                rotation=90 if each.upward else 0,
                rotation_mode="anchor",
                parse_math=False,
            )
        elif isinstance(each, Circle):
            paths[each.pen].append(Path.circle((each.centre.real, each.centre.imag), each.radius))
        else:
            paths[each.pen].append(Path([(point.real, point.imag) for point in each.points]))
    for pen, width in WIDTHS.items():
        patch = PathPatch(Path.make_compound_path(*paths[pen]), fill=pen == "filled", color="black")
        patch.set(linewidth=width * sheet.shrink * _POINTS, joinstyle="round", capstyle="round")
        if pen == "chain":
            patch.set_linestyle((0, [dash * sheet.shrink * _POINTS for dash in CHAIN]))
        axes.add_artist(patch)
    return figure


def as_pdf(sheets: Sequence[Sheet], title: str, design: str = "") -> bytes:
    """The design file goes with it, as its subject."""
    about = {
        "Title": title,
        "Subject": design,
        "Creator": f"Coupling Workbench {VERSION}",
        "CreationDate": None,
    }
    figures = [figure_of(sheet) for sheet in sheets]
    import matplotlib
    from matplotlib.backends.backend_pdf import PdfPages

    out = io.BytesIO()
    with matplotlib.rc_context(_STYLE), PdfPages(out, metadata=about) as pages:
        for figure in figures:
            pages.savefig(figure)
    return out.getvalue()
