"""A sheet as lines and text. Points on paper are complex, in mm from its lower left corner."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ..core.sheets import Path
from ..elements.depictions import arc, rectangle
from .plane import Box

Pen = Literal["frame", "outline", "thin", "chain", "filled"]
WIDTHS: dict[Pen, float] = {"frame": 0.6, "outline": 0.4, "thin": 0.18, "chain": 0.18, "filled": 0.1}
CHAIN = (6.0, 1.0, 0.6, 1.0)
FONT = "DejaVu Sans"  # matplotlib ships it, and the fonts that stand in for it elsewhere are narrower
TEXT = 3.2  # mm to the em
CAPITAL, DESCENT = 0.76, 0.22  # of the em
ARROW = 2.5

# A number and its unit are one word.
_WORDS = re.compile(r"\S*\d (?:mm|in|µm|kg|lb|MPa|psi|N·m|lbf·in|N|lbf|°C|°F|HV|HRC)\b\S*|\S+")
# Upper bounds for that font, in ems.
_LETTERS = {
    "iljI.,'’ ·": 0.32,
    "ftr:;/()[]-|J!": 0.42,
    "°²³": 0.5,
    "scz": 0.55,
    "mwMW%&@—…": 1.0,
    "±×+−=<>≤≥": 0.84,
}
_WIDTH = {letter: width for letters, width in _LETTERS.items() for letter in letters}


def width_of(text: str, size: float = TEXT) -> float:
    usual = (0.79 if letter.isupper() else 0.64 if letter < "\u0400" else 1.0 for letter in text)
    return size * sum(_WIDTH.get(letter, width) for letter, width in zip(text, usual, strict=True))


def wrapped(text: str, width: float, size: float) -> list[str]:
    """
    >>> wrapped("Break all edges", 20, 3)
    ['Break all', 'edges']
    """
    lines = [""]
    for word in _WORDS.findall(text):
        if lines[-1] and width_of(f"{lines[-1]} {word}", size) <= width:
            lines[-1] += f" {word}"
            continue
        if lines[-1]:
            lines.append("")
        for letter in word:
            if width_of(lines[-1] + letter, size) > width:
                lines.append("")
            lines[-1] += letter
    return lines


class Line(NamedTuple):
    points: Path
    pen: Pen = "thin"

    def moved(self, by: complex, scale: float = 1.0) -> Line:
        return Line([by + scale * point for point in self.points], self.pen)

    @property
    def box(self) -> Box:
        return Box.around(self.points)


class Circle(NamedTuple):
    centre: complex
    radius: float
    pen: Pen = "thin"

    def moved(self, by: complex, scale: float = 1.0) -> Circle:
        return Circle(by + scale * self.centre, scale * self.radius, self.pen)

    @property
    def points(self) -> Path:
        return arc(self.radius, centre=self.centre)

    @property
    def box(self) -> Box:
        return Box.around([self.centre + side * self.radius * (1 + 1j) for side in (-1, 1)])


class Text(NamedTuple):
    """`at` is on the baseline, `anchor` of the way along it. Upward text is read from the right."""

    at: complex
    text: str
    size: float = TEXT
    anchor: float = 0.0
    upward: bool = False
    bold: bool = False
    red: bool = False

    def moved(self, by: complex, scale: float = 1.0) -> Text:
        return self._replace(at=by + scale * self.at, size=scale * self.size)

    @property
    def box(self) -> Box:
        width, turn = width_of(self.text, self.size) * (1.15 if self.bold else 1), 1j if self.upward else 1
        corners = complex(0, -DESCENT * self.size), complex(width, CAPITAL * self.size)
        return Box.around([self.at + turn * (corner - self.anchor * width) for corner in corners])


Stroke = Line | Circle
Ink = Line | Circle | Text


def box_of(ink: Iterable[Ink]) -> Box:
    return Box.around([corner for each in ink for corner in each.box.corners])


def framed(box: Box, pen: Pen = "thin") -> Line:
    return Line(rectangle(*box), pen)


def centred(at: complex, text: str, size: float = TEXT) -> Text:
    return Text(at - 0.36j * size, text, size, 0.5)


def arrow(tip: complex, toward: complex) -> Line:
    back = -ARROW * toward / abs(toward)
    return Line([tip, tip + back * (1 + 0.14j), tip + back * (1 - 0.14j), tip], "filled")


class Dimension(NamedTuple):
    """`ends` are in the model's mm. `label` is the middle of its text, on its line, on paper from the view's origin."""

    name: str
    text: str
    ends: tuple[complex, complex]
    upward: bool
    label: complex = 0j

    def ink(self, scale: float) -> Iterator[Ink]:
        # Worked out as if it lay level, and mirrored about the diagonal where it stands upright.
        def flip(point: complex) -> complex:
            return complex(point.imag, point.real) if self.upward else point

        label, half = flip(self.label), width_of(self.text) / 2
        ends = sorted((flip(end) * scale for end in self.ends), key=lambda end: end.real)
        feet = [complex(end.real, label.imag) for end in ends]
        for end, foot in zip(ends, feet, strict=True):
            yield Line([flip(end), flip(foot + 1.5j * math.copysign(1, foot.imag - end.imag))])
        outward = 1 if feet[1].real - feet[0].real > 2.4 * ARROW else -1
        past = 1.6 * ARROW if outward < 0 else 0.0
        reach = min(feet[0].real - past, label.real - half), max(feet[1].real + past, label.real + half)
        yield Line([flip(complex(x, label.imag)) for x in reach])
        yield from (arrow(flip(foot), flip(outward * way)) for foot, way in zip(feet, (-1, 1), strict=True))
        yield Text(self.label + (-1 if self.upward else 1j), self.text, anchor=0.5, upward=self.upward)


class Balloon(NamedTuple):
    """`spot` is in the model's mm, and `seat` on paper from the view's origin."""

    item: int
    spot: complex
    seat: complex

    def ink(self, scale: float) -> Iterator[Ink]:
        spot, radius = self.spot * scale, 3.6
        yield Line([spot, self.seat + radius * (spot - self.seat) / abs(spot - self.seat)])
        yield Circle(spot, 0.5, "filled")
        yield Circle(self.seat, radius)
        yield centred(self.seat, str(self.item))


@dataclass
class View:
    """The outlines are in the model's mm, so that TechDraw can measure them. `notes` is on paper, from `origin`."""

    name: str
    scale: float
    outlines: Sequence[Stroke]
    notes: list[Ink] = field(default_factory=list)
    dimensions: list[Dimension] = field(default_factory=list)
    balloons: list[Balloon] = field(default_factory=list)
    origin: complex = 0j

    def ink(self) -> Iterator[Ink]:
        """Everything in the view, on paper, measured from its origin."""
        yield from (stroke.moved(0j, self.scale) for stroke in self.outlines)
        yield from self.notes
        for dimension in self.dimensions:
            yield from dimension.ink(self.scale)
        for balloon in self.balloons:
            yield from balloon.ink(self.scale)

    @property
    def box(self) -> Box:
        return box_of(self.ink())


@dataclass
class Sheet:
    """It is laid out `size` large, and printed `shrink` times that, which is 1 from A3 upward."""

    name: str
    title: str
    size: complex
    shrink: float
    views: list[View]
    fixed: list[Ink]  # the frame, the title block, tables and notes
    verdict: Text
    blanks: dict[str, Text]  # fields of the title block that the user fills in

    def ink(self) -> Iterator[Ink]:
        """All of it, as printed."""
        yield from (each.moved(0j, self.shrink) for each in (*self.fixed, self.verdict))
        for view in self.views:
            yield from (each.moved(view.origin * self.shrink, self.shrink) for each in view.ink())
