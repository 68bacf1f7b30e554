"""A ring of teeth in which one pitch's faces are placed many times, so that they are stored and meshed once.

Neighbouring pitches must share an edge through powers of one rotation. FreeCAD's Python API cannot say that,
so the ring is written in Open CASCADE's BREP format.
"""

import math
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from solvers.families.gear.mechanics.profile import Array, Points

from .brep import Table, read, rotation
from .solids import Shape

Use = tuple[int, int, int]  # a shape's number, its sense (±1), and by how many pitches it is turned


class Pitch(NamedTuple):
    """Bézier poles in plan, as complex numbers. A net's rows run anticlockwise and its columns along z."""

    nets: Sequence[Points]  # side by side, from one root to the next
    heights: Array  # of the columns
    rim: Points  # the arc, in the metal, at which the faces of the teeth's ends stop


def toothed_ring(pitch: Pitch, count: int) -> tuple[Shape, Shape, Shape]:
    """The open shell, facing out of the metal, and the wires that close its lower and upper rim."""
    writer = _Writer(pitch, count)
    # The last pitch meets the first, which lies count − 1 pitches back.
    usual, last = writer.faces(1), writer.faces(1 - count)
    faces, rims = [], []
    for turn in range(count):
        own, arcs = last if turn == count - 1 else usual
        faces += [(face, writer.sense, turn) for face in own]
        rims.append(arcs)
    shell = writer.shape("Sh\n", faces)
    wires = [
        writer.shape("Wi\n", [(arcs[end], sense * writer.sense, turn) for turn, arcs in enumerate(rims)])
        for end, sense in ((0, -1), (1, 1))
    ]
    ring, lower, upper = writer.compound([shell, *wires]).childShapes()
    return ring, lower, upper


class _Writer:
    # In a surface's own u and v: its sides at u = 0 and 1, then its ends at v = 0 and 1.
    _BORDERS = ("1 0 0 0 1", "1 1 0 0 1", "1 0 0 1 0", "1 0 1 1 0")

    def __init__(self, pitch: Pitch, count: int) -> None:
        self.pitch, self.count = pitch, count
        self.sense = 1 if abs(pitch.rim[0]) < abs(pitch.nets[0][0, 0]) else -1
        self.curves, self.surfaces, self.shapes = Table(), Table(), Table()
        for net in pitch.nets:
            rows, columns = net.shape
            sizes = f"{rows - 1} {columns - 1} {rows} {columns} 2 2"
            self.surfaces(f"9 0 0 0 0 {sizes} {_xyz(net, pitch.heights)} {_knots(rows)} {_knots(columns)}")

    def faces(self, onward: int) -> tuple[list[int], list[int]]:
        """Those of one pitch, whose neighbour is turned `onward`; and the arcs of its two rims."""
        nets, heights, rim = self.pitch
        levels = heights[0], heights[-1]
        corners = [[(self._vertex(net[0, -end], levels[end]), 0) for end in (0, 1)] for net in nets]
        corners.append([(vertex, onward) for vertex, _ in corners[0]])
        sides = []
        for index, net in enumerate(nets):
            before = [(1, index, 0)] if index else [(1, len(nets), -1), (1, len(nets), self.count - 1)]
            sides.append((self._edge(net[0], heights, corners[index], [(0, index + 1, 0), *before]), 0))
        sides.append((sides[0][0], onward))

        faces, ends = [], []
        for index, net in enumerate(nets):
            pairs = list(zip(corners[index], corners[index + 1], strict=True))
            low, high = (self._edge(net[:, -e], levels[e], pairs[e], [(2 + e, index + 1, 0)]) for e in (0, 1))
            (left, _), (right, turn) = sides[index : index + 2]
            faces.append(self._face(index + 1, [(low, 1, 0), (right, 1, turn), (high, -1, 0), (left, -1, 0)]))
            ends.append((low, high))

        arcs = []
        for end, sense in ((0, -1), (1, 1)):
            level, foot = levels[end], self._vertex(rim[0], levels[end])
            stub = self._edge(np.array([rim[0], nets[0][0, -end]]), level, [(foot, 0), corners[0][end]])
            arcs.append(self._edge(rim, level, [(foot, 0), (foot, onward)]))
            teeth = [(pair[end], 1, 0) for pair in ends]
            outline = [(stub, 1, 0), *teeth, (stub, -1, onward), (arcs[-1], -1, 0)]
            up = sense * self.sense
            plane = self.surfaces(f"1 0 0 {float(level)!r} 0 0 {up} 1 0 0 0 {up} 0")
            edges = [(edge, sense * way, turn) for edge, way, turn in outline[::sense]]
            faces.append(self._face(plane, edges))
        return faces, arcs

    def shape(self, head: str, uses: Iterable[Use]) -> int:
        parts = "".join(
            f"{'+' if way > 0 else '-'}#{shape} {self._place(turn)} " for shape, way, turn in uses
        )
        closed = int(head[:2] in ("Ve", "Wi"))
        return self.shapes(f"{head}\n0101{closed}00\n{parts}*")

    def compound(self, shapes: Iterable[int]) -> Shape:
        self.shape("Co\n", [(shape, 1, 0) for shape in shapes])
        places = [rotation(math.tau / self.count)]
        places += [f"2 1 {power} 0" for power in (*range(2, self.count), -1, 1 - self.count)]
        # Shapes refer to each other counting from the last.
        last = len(self.shapes)
        records = [re.sub(r"#(\d+)", lambda m: str(last + 1 - int(m[1])), record) for record in self.shapes]
        return read(places, self._BORDERS, self.curves, self.surfaces, records)

    def _place(self, turn: int) -> int:
        return {-1: self.count, 1 - self.count: self.count + 1}.get(turn, turn)

    def _vertex(self, point: complex, z: float) -> int:
        return self.shape(f"Ve\n1e-07\n{_xyz(point, z)}\n0 0\n", ())

    def _edge(
        self,
        poles: Points,
        z: float | Array,
        ends: Sequence[tuple[int, int]],
        borders: Iterable[tuple[int, int, int]] = (),
    ) -> int:
        """`ends` are each a vertex and its turn; `borders` each a border, its surface and that one's turn."""
        curve = self.curves(f"7 0 0 {len(poles) - 1} {len(poles)} 2 {_xyz(poles, z)} {_knots(len(poles))}")
        lying = "".join(f"2 {border + 1} {on} {self._place(turn)} 0 1\n" for border, on, turn in borders)
        uses = [(vertex, way, turn) for (vertex, turn), way in zip(ends, (1, -1), strict=True)]
        return self.shape(f"Ed\n1e-07 1 1 0\n1 {curve} 0 0 1\n{lying}0\n", uses)

    def _face(self, surface: int, edges: Iterable[Use]) -> int:
        return self.shape(f"Fa\n0 1e-07 {surface} 0\n", [(self.shape("Wi\n", edges), 1, 0)])


def _xyz(points: complex | Points, z: float | Array) -> str:
    return " ".join(f"{p.real:.17g} {p.imag:.17g} {height:.17g}" for p, height in np.broadcast(points, z))


def _knots(poles: int) -> str:
    return f"0 {poles} 1 {poles}"
