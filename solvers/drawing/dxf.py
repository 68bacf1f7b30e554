"""Flat blanks as DXF, at full size, for a laser or a punch."""

import cmath
import io
import math

from ..core import display
from ..core.sheets import Blank


def as_dxf(blank: Blank) -> str:
    import ezdxf

    unit = display.converted(1.0, "mm")
    document = ezdxf.new("R2000", units=ezdxf.units.MM if unit == 1 else ezdxf.units.IN)
    space = document.modelspace()

    def place(point: complex) -> tuple[float, float]:
        return unit * point.real, unit * point.imag

    for edge in blank.edges:
        if len(edge) == 2:
            space.add_line(*map(place, edge))
            continue
        start, middle, end = edge
        ratio = (end - start) / (middle - start)
        centre = start + (middle - start) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)
        angles = [math.degrees(cmath.phase(point - centre)) for point in (start, end)]
        first, last = angles if ratio.imag > 0 else reversed(angles)
        space.add_arc(place(centre), unit * abs(start - centre), first, last)
    for centre, diameter in blank.circles:
        space.add_circle(place(centre), unit * diameter / 2)
    out = io.StringIO()
    document.write(out)
    return out.getvalue()
