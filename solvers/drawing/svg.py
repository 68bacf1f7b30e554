"""Lines and text as SVG, in the subset that Qt draws."""

from collections.abc import Iterable, Mapping
from xml.sax.saxutils import escape

from .ink import CHAIN, FONT, WIDTHS, Circle, Ink, Text
from .pdf import RED

_FINE = 20  # units to the mm: Qt rounds the size of a font to whole units
_FREECAD = 'xmlns:freecad="http://www.freecadweb.org/wiki/index.php?title=Svg_Namespace"'


def _opening(size: complex, width: str, height: str, fine: float) -> str:
    box = f"0 0 {size.real * fine:g} {size.imag * fine:g}"
    space = f'xmlns="http://www.w3.org/2000/svg" {_FREECAD}'
    return f'<svg {space} version="1.1" width="{width}" height="{height}" viewBox="{box}">'


def as_svg(ink: Iterable[Ink], size: complex, pixels: float, shrink: float = 1.0) -> str:
    """`size` is in mm, with this many `pixels` to each."""

    def place(point: complex) -> str:
        return f"{point.real * _FINE:.0f} {(size.imag - point.imag) * _FINE:.0f}"

    paths: dict[str, list[str]] = {pen: [] for pen in WIDTHS}
    texts = []
    for each in ink:
        if isinstance(each, Text):
            anchor = ("start", "middle", "end")[round(2 * each.anchor)]
            style = f'font-size="{int(each.size * _FINE)}" text-anchor="{anchor}"'
            if each.bold:
                style += ' font-weight="bold"'
            if each.red:
                style += f' fill="{RED}"'
            turn = " rotate(-90)" if each.upward else ""
            texts.append(
                f'<text transform="translate({place(each.at)}){turn}" {style}>{escape(each.text)}</text>'
            )
        elif isinstance(each, Circle):
            ends, radius = [place(each.centre + way * each.radius) for way in (1, -1)], each.radius * _FINE
            half = f"A{radius:.1f} {radius:.1f} 0 0 0"
            paths[each.pen].append(f"M{ends[0]}{half} {ends[1]}{half} {ends[0]}")
        else:
            paths[each.pen].append("M" + "L".join(map(place, each.points)))
    dashes = ",".join(f"{dash * shrink * _FINE:.0f}" for dash in CHAIN)
    drawn = [
        f'<path d="{"".join(paths[pen])}" stroke="#000" stroke-width="{width * shrink * _FINE:.1f}" '
        + (f'stroke-dasharray="{dashes}" ' if pen == "chain" else "")
        + f'stroke-linejoin="round" fill="{"#000" if pen == "filled" else "none"}"/>'
        for pen, width in WIDTHS.items()
        if paths[pen]
    ]
    opening = _opening(size, f"{size.real * pixels:.0f}", f"{size.imag * pixels:.0f}", _FINE)
    return "\n".join([opening, *drawn, f'<g font-family="{FONT}, Arial, sans-serif">', *texts, "</g></svg>"])


def as_template(fields: Mapping[str, Text], size: complex) -> str:
    """A TechDraw template: bare paper, with fields that the user fills in."""
    texts = [
        f'<text freecad:editable="{name}" x="{text.at.real:.2f}" y="{size.imag - text.at.imag:.2f}" '
        f'font-family="sans-serif" font-size="3"><tspan>-</tspan></text>'
        for name, text in fields.items()
    ]
    opening = _opening(size, f"{size.real:g}mm", f"{size.imag:g}mm", 1)
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', opening, *texts, "</svg>"])
