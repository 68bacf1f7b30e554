"""The paper: its frame and title block, and where the views and the blocks go."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from ..core import display
from ..core.errors import refuse
from . import numbers
from .blocks import Block, Maker
from .ink import Circle, Ink, Line, Sheet, Text, View, framed, width_of, wrapped
from .plane import Box

PAPERS = {"A4": (297.0, 210.0), "A3": (420.0, 297.0), "A2": (594.0, 420.0), "A1": (841.0, 594.0)}
PAPERS |= {
    "Letter": (279.4, 215.9),
    "Ledger": (431.8, 279.4),
    "ANSI_C": (558.8, 431.8),
    "ANSI_D": (863.6, 558.8),
}
PROJECTIONS = ("first", "third")
# ISO 5455's, and 1.5, 2.5 and 4 between them, without which a view can fill less than half its room.
_STEPS = [step * 10**power for power in range(4) for step in (1, 1.5, 2, 2.5, 4, 5)]
SCALES = (*reversed(_STEPS[1:12]), *(1 / step for step in _STEPS))
_TITLE = complex(140, 47)  # the title block, with the verdict over it
_GAP = 4.0
_TEXT_SIZES = (3.0, 2.7, 2.4, 2.1, 1.8, 1.5, 1.2, 0.9)


@dataclass(frozen=True)
class Style:
    paper: str = "A3"
    projection: str = "first"
    units: str = "metric"

    def __post_init__(self) -> None:
        allowed = {"paper": tuple(PAPERS), "projection": PROJECTIONS, "units": display.SYSTEMS}
        for name, choices in allowed.items():
            given = getattr(self, name)
            known = [choice for choice in choices if choice.lower() == str(given).lower().replace(" ", "_")]
            if not known:
                raise refuse(name, given, "", f"give one of {', '.join(choices)}.")
            object.__setattr__(self, name, known[0])

    @classmethod
    def usual(cls, units: str, paper: str | None = None, projection: str | None = None) -> Style:
        """What is not given is as the users of these units mostly have it."""
        inches = units == "inch"
        return cls(paper or ("Ledger" if inches else "A3"), projection or PROJECTIONS[inches], units)

    @property
    def shrink(self) -> float:
        """Small paper gets the layout of a large sheet, reduced."""
        width, height = PAPERS[self.paper]
        return min(1.0, width / 410, height / 279.4)

    @property
    def size(self) -> complex:
        return complex(*PAPERS[self.paper]) / self.shrink

    @property
    def frame(self) -> Box:
        return Box(20, self.size.real - 10, 10, self.size.imag - 10)

    def scales(self, extent: float, room: float) -> list[float]:
        """Those that print as round ones, from the largest at which `extent` fits in `room`."""
        found = [scale / self.shrink for scale in SCALES]
        return [scale for scale in found if scale * extent <= room] or found[-1:]


class Heading(NamedTuple):
    """What the title block says."""

    name: str
    title: str
    coupling: str
    verdict: str
    passes: bool
    material: str = ""
    mass: str = ""
    quantity: str = ""
    tolerances: str = ""
    number: str = ""


def _flow(blocks: Sequence[Block], columns: Sequence[Box]) -> list[tuple[Block, complex]] | None:
    """Each block's corner, or None where they do not fit."""
    levels, found = [column.high for column in columns], []
    for block in blocks:
        index = next((i for i, column in enumerate(columns) if levels[i] - block.height >= column.low), None)
        if index is None:
            return None
        found.append((block, complex(columns[index].left, levels[index])))
        levels[index] -= block.height + _GAP
    return found


def _arrangements(frame: Box, width: float, drawn: bool) -> Iterator[tuple[Box, list[Box]]]:
    """The room for the views, and the columns: at the right, or in a band along the foot."""
    top, foot, above = frame.high - _GAP, frame.low + _GAP, frame.low + _TITLE.imag
    count = int((frame.width - _GAP) / (width + _GAP))
    lefts = [frame.right - (width + _GAP) * (index + 1) for index in range(count)]
    columns = [
        Box(x, x + width, above if x + width > frame.right - _TITLE.real else foot, top) for x in lefts
    ]
    if not drawn:
        yield frame, columns[::-1]
        return
    for number in range(1, count):
        right = min(lefts[number - 1], frame.right - _TITLE.real)
        yield frame._replace(right=right), columns[:number]
    for height in range(int(_TITLE.imag), int(frame.height * 0.65), 6):
        level = frame.low + height
        yield frame._replace(low=level + 1), [column._replace(high=level) for column in columns[::-1]]


def _spread(views: Sequence[View], boxes: Sequence[Box], room: Box) -> bool:
    """Side by side on one axis, if they fit."""
    spare = room.width - sum(box.width for box in boxes)
    low, high = min(box.low for box in boxes), max(box.high for box in boxes)
    if spare < _GAP * (len(views) + 1) or high - low > room.height - 2 * _GAP:
        return False
    left = room.left
    for view, box in zip(views, boxes, strict=True):
        left += spare / (len(views) + 1)
        view.origin = complex(left - box.left, room.centre.imag - (low + high) / 2)
        left += box.width
    return True


def compose(
    style: Style,
    heading: Heading,
    makers: Sequence[Maker],
    draw: Callable[[float], list[View]] | None = None,
    extent: complex = 0j,
    wide: bool = False,
) -> Sheet:
    """The views as large as they go. `extent` is their least width and height, in the model's mm."""
    frame = style.frame
    width = 124.0 if draw and not wide else min((frame.width - 3.1 * _GAP) / 2, 200)

    @cache
    def drawn(scale: float) -> tuple[list[View], list[Box]]:
        views = draw(scale) if draw else []
        return views, [view.box for view in views]

    @cache
    def made(size: float) -> list[Block]:
        return [make(width, size) for make in makers]

    most = max(extent.real / (frame.width - 30), extent.imag / (frame.height - 30))
    scales = style.scales(most, 1.0) if draw else [0.0]
    # Smaller text comes before a view that is two steps smaller.
    sizes = _TEXT_SIZES if draw else (4.2, 3.6, *_TEXT_SIZES)
    options = [
        (i + 1.6 * max(j - 1, 0) + 0.1 * j, scale, size)
        for i, scale in enumerate(scales)
        for j, size in enumerate(sizes)
    ]
    for _, scale, size in sorted(options):
        for room, columns in _arrangements(frame, width, bool(draw)):
            if scale * extent.real > room.width or scale * extent.imag > room.height:
                continue
            placed = _flow(made(size), columns)
            if placed is not None and (not draw or _spread(*drawn(scale), room)):
                return _sheet(style, heading, drawn(scale)[0], placed, scale)
    reason = f"the sheet “{heading.title}” does not fit on it. Give a larger one."
    raise refuse("paper", style.paper, "", reason)


def _sheet(
    style: Style, heading: Heading, views: list[View], placed: list[tuple[Block, complex]], scale: float
) -> Sheet:
    frame, fixed = style.frame, []
    for block, corner in placed:
        fixed += [each.moved(corner) for each in block.ink]
        if block.view:
            block.view.origin += corner
            views = [*views, block.view]
    corner = complex(frame.right - _TITLE.real, frame.low)
    ink, blanks = _title_block(style, heading, numbers.scale_text(scale * style.shrink) if scale else "")
    fixed += [framed(frame, "frame"), *(each.moved(corner) for each in ink)]
    size = min(3.2, (_TITLE.real - 4) / width_of(heading.verdict, 1))
    verdict = Text(corner + complex(_TITLE.real / 2, 42), heading.verdict, size, 0.5, red=not heading.passes)
    blanks = {name: text.moved(corner) for name, text in blanks.items()}
    return Sheet(heading.name, heading.title, style.size, style.shrink, views, fixed, verdict, blanks)


def _title_block(style: Style, heading: Heading, scale: str) -> tuple[list[Ink], dict[str, Text]]:
    rows = (
        (("Title", heading.title, 75), ("Coupling", heading.coupling, 65)),
        (("Material and treatment", heading.material, 140),),
        (
            ("Quantity", heading.quantity, 18),
            ("Mass", heading.mass, 24),
            ("Scale", scale, 18),
            ("Units", display.unit("mm"), 14),
            ("General tolerances", heading.tolerances, 42),
            ("", "", 24),
        ),
        (("Number", None, 48), ("Prepared", None, 36), ("Approved", None, 36), ("Sheet", heading.number, 20)),
    )
    ink: list[Ink] = [framed(Box(0, _TITLE.real, 0, 40), "frame")]
    blanks = {}
    for index, row in enumerate(rows):
        left, low = 0.0, 30.0 - 10 * index
        for label, text, width in row:
            ink.append(framed(Box(left, left + width, low, low + 10)))
            ink.append(Text(complex(left + 1, low + 7.6), label, 2))
            if text is None:
                blanks[label] = Text(complex(left + 1, low + 2), "")
            else:
                ink += _fitted(text, complex(left + 1, low), width - 2, 4.5 if label == "Title" else 3.2)
            left += width
    return [each for each in (*ink, *_projection(style, 128 + 15j)) if getattr(each, "text", True)], blanks


def _fitted(text: str, corner: complex, width: float, size: float) -> list[Text]:
    """Smaller, then on two lines, and at last cut short."""
    size = min(size, width / max(width_of(text, 1), 1))
    if size >= 2.4:
        return [Text(corner + 2j, text, size)]
    size = next((size for size in (2.4, 2.1) if len(wrapped(text, width - 2, size)) < 3), 1.8)
    lines = wrapped(text, width - 2, size)
    if len(lines) > 2:
        lines = [lines[0], lines[1] + "…"]
    return [Text(corner + (4 - 2.9 * index) * 1j, line, size) for index, line in enumerate(lines)]


def _projection(style: Style, at: complex) -> list[Ink]:
    """ISO 5456-2: a cone that narrows to the left, with its end view on the side that the method puts it."""
    way = 1 if style.projection == "first" else -1
    cone, end = at - 5 * way, at + 5.5 * way
    corners = [cone - 3.5 - 1.5j, cone + 3.5 - 3j, cone + 3.5 + 3j, cone - 3.5 + 1.5j, cone - 3.5 - 1.5j]
    return [Line(corners), Circle(end, 3), Circle(end, 1.5), Line([at - 10, at + 10], "chain")]
