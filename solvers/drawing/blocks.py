"""Tables, notes and figures, as blocks that a page stacks in columns. Each hangs from its upper left corner, at 0."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..core.sheets import Table
from . import numbers
from .ink import Ink, Line, Text, View, framed, width_of, wrapped
from .plane import Box


class Block(NamedTuple):
    height: float
    ink: Sequence[Ink] = ()
    view: View | None = None


# From the column's width and the size of the text.
Maker = Callable[[float, float], Block]


def _heading(title: str, size: float) -> tuple[list[Ink], float]:
    return [Text(complex(0, -1.1 * size), title, size, bold=True)], -1.6 * size


def grid(title: str, rows: Sequence[Sequence[str]], shares: Sequence[float], headed: bool = False) -> Maker:
    def make(width: float, size: float) -> Block:
        (ink, top), pitch = _heading(title, size), 1.25 * size
        edges = [width * sum(shares[:index]) / sum(shares) for index in range(len(shares) + 1)]
        level = top
        for number, row in enumerate(rows):
            bold = headed and not number
            cells = [
                wrapped(text, (right - left - 2) / (1.15 if bold else 1), size)
                for text, left, right in zip(row, edges, edges[1:], strict=False)
            ]
            for lines, left in zip(cells, edges, strict=False):
                ink += [
                    Text(complex(left + 1, level - pitch * index - 1.15 * size), line, size, bold=bold)
                    for index, line in enumerate(lines)
                    if line
                ]
            level -= pitch * max(map(len, cells)) + 0.45 * size
            ink.append(Line([complex(0, level), complex(width, level)]))
        ink += [Line([complex(edge, top), complex(edge, level)]) for edge in edges[1:-1]]
        return Block(-level, [*ink, framed(Box(0, width, level, top), "outline")])

    return make


def table(declared: Table) -> Maker:
    rows = [(numbers.worded(name), numbers.cell(value)) for name, value in declared.rows]
    # The longer column gets more room, within reason.
    shares = [min(max(width_of(row[column], 3) for row in rows), 90.0) + 8 for column in (0, 1)]
    return grid(declared.title, rows, shares)


def notes(title: str, sentences: Sequence[str]) -> Maker:
    def make(width: float, size: float) -> Block:
        ink, level = _heading(title, size)
        for number, sentence in enumerate(sentences, 1):
            ink.append(Text(complex(0, level - size), f"{number}.", size))
            for line in wrapped(numbers.worded(sentence), width - 2.2 * size, size):
                ink.append(Text(complex(2.2 * size, level - size), line, size))
                level -= 1.25 * size
            level -= 0.3 * size
        return Block(-level, ink)

    return make


def figure(draw: Callable[[float], View], scales: Sequence[float], tallest: float = 95.0) -> Maker:
    """At the first of `scales` that fits."""

    def make(width: float, size: float) -> Block:
        for scale in scales:
            view = draw(scale)
            if (box := view.box).width <= width and box.height <= tallest * size / 3:
                break
        view.origin = complex(width / 2 - box.centre.real, -box.high)
        return Block(box.height, view=view)

    return make
