"""Places dimensions and callouts round a view, so that no text meets a line or another text."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from . import numbers
from .ink import (
    ARROW,
    TEXT,
    Circle,
    Dimension,
    Ink,
    Line,
    Text,
    View,
    arrow,
    box_of,
    centred,
    framed,
    width_of,
)
from .plane import Box

STEP = 7.0  # between dimension lines
_CLEAR = 1.2  # between a text and a line beside it
_FRAME = 5.0  # the height of a tolerance frame


def stack(
    view: View, wanted: Sequence[Dimension], side: complex, datum: str = "", skip: int = 0, aside: int = 1
) -> None:
    """Adds dimensions on one `side` of the outlines: ±1 is right or left, and ±1j above or below.

    Shorter ones stand nearer, and each text steps aside from the extension lines of the longer ones.
    `datum` names the dimension that carries the letter A. The first `skip` rows stay free, and a text that does not
    fit between its lines goes up or right where `aside` is 1.
    """
    upward, outward = not side.imag, side.real + side.imag
    body = box_of(stroke.moved(0j, view.scale) for stroke in view.outlines)
    edge = {1: body.right, -1: body.left, 1j: body.high, -1j: body.low}[side]

    def span(dimension: Dimension) -> list[float]:
        return sorted(view.scale * (end.imag if upward else end.real) for end in dimension.ends)

    ordered = sorted(wanted, key=lambda dimension: span(dimension)[1] - span(dimension)[0])
    taken: list[tuple[float, float, int]] = []
    for index, dimension in enumerate(ordered):
        (low, high), half = span(dimension), width_of(dimension.text) / 2 + _CLEAR
        lines = [low, high, *(end for later in ordered[index + 1 :] for end in span(later))]
        middle = (low + high) / 2
        past = 4 if high - low < 2.4 * ARROW else 0  # for arrows that stand outside
        tries = [middle, *(line + way * (half + 0.01) for line in lines for way in (1, -1))]
        at = min(
            (x for x in tries if all(abs(x - line) >= half for line in lines)),
            key=lambda x: abs(x - middle) + 1e3 * (not low < x < high) + 0.5 * (aside * x < aside * middle),
        )
        start, end = min(low - past, at - half), max(high + past, at + half)
        if dimension.name == datum:
            tries = [low - 6, *(line - 3.6 for line in (*lines, at - half) if line <= low - 2.4)]
            start = max(x for x in tries if all(abs(x - y) > 3.5 for y in lines) and abs(x - at) > half + 2.6)
            letter, start = start, min(start - 3, at - half)
        row = 1 + max((row for a, b, row in taken if min(b, end) - max(a, start) > 0.01), default=skip)
        taken.append((start, end, row))
        level = edge + outward * STEP * row + (3 * outward if (outward > 0) == upward else 0)
        view.dimensions.append(dimension._replace(label=complex(level, at) if upward else complex(at, level)))
        if dimension.name == datum:
            view.notes += _datum(complex(level, low), complex(level, letter))


def _datum(foot: complex, at: complex) -> Iterator[Ink]:
    """In line with the dimension, which makes the axis the datum."""
    yield Line([foot - 1.2, foot + 1.2, foot - 2j, foot - 1.2], "filled")
    yield Line([foot, at + 2.3j])
    yield framed(Box(at.real - 2.3, at.real + 2.3, at.imag - 2.3, at.imag + 2.3))
    yield centred(at, "A")


class Callout(NamedTuple):
    """What is said of one spot. `air` is the direction from which the leader comes."""

    spot: complex  # in the model's mm
    air: complex
    lines: Sequence[str] = ()
    runout: float = 0.0
    position: float = 0.0
    ra: float = 0.0


def finish(at: complex, ra: float) -> list[Ink]:
    """ISO 1302's sign for a machined surface, standing on `at`."""
    text, top = numbers.roughness(ra), at + complex(3.0, 5.2)
    sign = [at + complex(-1.2, 2.1), at, top, top + width_of(text) + 1]
    return [Line(sign), Line([sign[0], at + complex(1.2, 2.1)]), Text(top + complex(0.6, -3.6), text)]


def _frame(at: complex, zone: str, position: bool) -> list[Ink]:
    """A tolerance frame of ISO 1101, from the middle of its left side."""
    cells, found = [_FRAME + 1, width_of(zone) + 2, _FRAME], list[Ink]()
    edges = [at.real + sum(cells[:index]) for index in range(4)]
    for left, right, text in zip(edges, edges[1:], ("", zone, "A"), strict=False):
        box = Box(left, right, at.imag - _FRAME / 2, at.imag + _FRAME / 2)
        found += [framed(box), *([centred(box.centre, text)] if text else [])]
    sign = at + cells[0] / 2
    if position:
        return [*found, Circle(sign, 1.2), Line([sign - 2, sign + 2]), Line([sign - 2j, sign + 2j])]
    return [*found, Line([sign - 1.4 - 1.7j, sign + 1.4 + 1.7j]), arrow(sign + 1.4 + 1.7j, 1.4 + 1.7j)]


def _written(callout: Callout) -> list[Ink]:
    """A callout's text and frames, placed as if its leader ended at 0."""
    found: list[Ink] = []
    at = 0j
    if callout.ra:
        found += finish(at + 2.5, callout.ra)
        at += box_of(found).right + 1
        found.append(Line([0j, at if callout.runout else 5 + 0j]))
    for index, line in enumerate(callout.lines):
        found.append(Text(at + complex(0.8, -0.36 * TEXT - 1.35 * TEXT * index), line))
    if callout.position:
        below = at + 0.8 - 1j * (1.35 * TEXT * len(callout.lines) + 0.8)
        found += _frame(below, f"Ø{numbers.zone(callout.position)}", True)
    if callout.runout:
        found += _frame(at, numbers.zone(callout.runout), False)
    return found


def staircase(view: View, callouts: Sequence[Callout], way: int = 1) -> None:
    """Each on a line of its own, above the view or below it. The leftmost is farthest, so no leaders cross."""
    bends = []
    for callout in callouts:
        spot, air = callout.spot * view.scale, callout.air
        bends.append(spot + 3.5 * air / abs(air) if abs(air.real) > 1e-6 else spot)
    box = view.box
    level = (box.high if way > 0 else box.low) + way
    for bend, callout in sorted(zip(bends, callouts, strict=True), key=lambda each: -each[0].real):
        said, spot = _written(callout), callout.spot * view.scale
        room = box_of(said)
        level += way * (1.2 - room.low if way > 0 else 1.2 + room.high)
        knee = complex(bend.real, level)
        view.notes.append(Line([spot, bend, knee, knee + 3]))
        view.notes.append(arrow(spot, spot - (knee if bend == spot else bend)))
        view.notes += [each.moved(knee + 3) for each in said]
        level += room.high if way > 0 else room.low


def centre_lines(view: View, upright: bool = False) -> None:
    box = box_of(stroke.moved(0j, view.scale) for stroke in view.outlines)
    view.notes.append(Line([complex(box.left - 2), complex(box.right + 2)], "chain"))
    if upright:
        view.notes.append(Line([1j * (box.low - 2), 1j * (box.high + 2)], "chain"))


def caption(view: View, text: str) -> None:
    box = view.box
    view.notes.append(Text(complex(box.centre.real, box.high + 3), text, anchor=0.5, bold=True))
