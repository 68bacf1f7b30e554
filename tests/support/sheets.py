"""Reads drawing sheets as a checker would."""

import re

from solvers import drawing
from solvers.drawing import plane
from solvers.drawing.ink import Text
from solvers.drawing.numbers import limits_of
from solvers.drawing.page import Style
from solvers.drawing.plane import Box
from solvers.elements.depictions import rectangle


def texts(sheet):
    return [each.text for each in sheet.ink() if isinstance(each, Text)]


def printed(sheets):
    return " ".join(text for sheet in sheets for text in texts(sheet))


def figure(text):
    """The first number in a dimension."""
    return float(re.search(r"\d+(\.\d+)?", text)[0])


def clashes(sheet, style=None):
    """Each text that meets another or a line, and whatever leaves the frame."""
    ink = list(sheet.ink())
    words = [(each.text, each.box) for each in ink if isinstance(each, Text)]
    lines = plane.segments(each.points for each in ink if not isinstance(each, Text))
    frame = Box(*(edge * sheet.shrink for edge in (style or Style()).frame))
    found = []
    for index, (text, box) in enumerate(words):
        found += [f"{text!r} meets {other!r}" for other, room in words[:index] if box.meets(room, 0.02)]
        if len(
            plane.clipped(
                lines, [rectangle(box.left + 0.1, box.right - 0.1, box.low + 0.1, box.high - 0.1)], True
            )
        ):
            found.append(f"a line crosses {text!r}")
    whole = Box.around([corner for each in ink for corner in each.box.corners])
    if max(abs(a - b) for a, b in zip(whole, frame, strict=True)) > 1e-6:
        found.append("something leaves the frame")
    return [f"{sheet.name}: {each}" for each in found]


def said(result, *names):
    """All the words on these sheets."""
    return printed(drawing.sheets(result, only=set(names)))


def declared(result, part):
    """The part's `Detail`."""
    return next(each for each in drawing.declared(result).details if each.part == part)


def limits(size, tolerance):
    """The least and the greatest that a drawing allows."""
    return tuple(size + deviation for deviation in limits_of(size, tolerance))
