"""Lines in a plane: cutting them at outlines, and hatching. Segments are an array of (start, end), complex."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..core.sheets import Path

Segments = Any
_TINY = 1e-7


class Box(NamedTuple):
    left: float
    right: float
    low: float
    high: float

    @classmethod
    def around(cls, points: Any) -> Box:
        found = np.asarray(points, dtype=complex).ravel()
        return cls(*map(float, (found.real.min(), found.real.max(), found.imag.min(), found.imag.max())))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.high - self.low

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.low + self.high) / 2

    @property
    def corners(self) -> tuple[complex, complex]:
        return complex(self.left, self.low), complex(self.right, self.high)

    def meets(self, other: Box, by: float = 0.0) -> bool:
        """They overlap by more than `by`, both ways."""
        across = min(self.right, other.right) - max(self.left, other.left)
        return across > by and min(self.high, other.high) - max(self.low, other.low) > by


def segments(paths: Iterable[Path]) -> Segments:
    arrays = [np.asarray(path, dtype=complex) for path in paths]
    pairs = [np.column_stack((points[:-1], points[1:])) for points in arrays if len(points) > 1]
    return np.vstack(pairs) if pairs else np.zeros((0, 2), dtype=complex)


def inside(points: Any, edges: Segments) -> Any:
    """By the even-odd rule, so that a loop within a loop is a hole."""
    at, start, end = np.asarray(points, dtype=complex)[:, None], edges[:, 0], edges[:, 1]
    crossed = (start.imag <= at.imag) != (end.imag <= at.imag)
    rise = np.where(start.imag == end.imag, 1.0, end.imag - start.imag)
    where = start.real + (at.imag - start.imag) / rise * (end.real - start.real)
    return np.count_nonzero(crossed & (where > at.real), axis=1) % 2 == 1


def clipped(lines: Segments, loops: Sequence[Path], within: bool) -> Segments:
    """What lies strictly within the closed `loops`, or else the rest.

    >>> clipped(segments([[-1 + 1j, 3 + 1j]]), [[0, 2, 2 + 2j, 2j, 0]], within=True).tolist()
    [[1j, (2+1j)]]
    """
    edges = segments(loops)
    box = Box.around(edges)
    near = (lines.real.max(axis=1) > box.left) & (lines.real.min(axis=1) < box.right)
    near &= (lines.imag.max(axis=1) > box.low) & (lines.imag.min(axis=1) < box.high)
    near &= lines[:, 0] != lines[:, 1]
    far, start = lines[~near], lines[near, :1]
    step, edge = lines[near, 1:] - start, edges[:, 1] - edges[:, 0]
    offset, turn = edges[:, 0] - start, (step.conjugate() * edge).imag
    turn = np.where(np.abs(turn) < 1e-12, np.nan, turn)
    along, on_edge = (offset.conjugate() * edge).imag / turn, (offset.conjugate() * step).imag / turn
    hit = (along > 0) & (along < 1) & (on_edge > -_TINY) & (on_edge < 1 + _TINY)
    most = int(hit.sum(axis=1).max(initial=0))
    cuts = np.sort(np.where(hit, along, 1.0), axis=1)[:, :most]
    cuts = np.hstack((np.zeros(start.shape), cuts, np.ones(start.shape)))
    real, points = np.diff(cuts, axis=1) > _TINY, start + step * cuts
    pieces = np.column_stack((points[:, :-1][real], points[:, 1:][real]))
    middle, side = pieces.mean(axis=1), 1e-5j * np.exp(1j * np.angle(pieces[:, 1] - pieces[:, 0]))
    enclosed = inside(middle + side, edges) & inside(middle - side, edges)
    return pieces[enclosed] if within else np.vstack((far, pieces[~enclosed]))


def distances(points: Any, lines: Segments) -> Any:
    """From each point to the nearest of the lines."""
    at, start, step = np.asarray(points)[:, None], lines[:, 0], lines[:, 1] - lines[:, 0] + 1e-12
    return np.abs(at - start - np.clip(((at - start) / step).real, 0, 1) * step).min(axis=1)


def without(lines: Segments, covers: Iterable[Path]) -> Segments:
    for cover in covers:
        lines = clipped(lines, [cover], within=False)
    return lines


def hatching(loop: Path, rising: bool, spacing: float) -> Segments:
    """At 45°. Lines of one direction and spacing line up from loop to loop."""
    turn = complex(1, 1 if rising else -1) / math.sqrt(2)
    box = Box.around(np.asarray(loop) / turn)
    levels = 1j * spacing * (np.arange(math.floor(box.low / spacing), box.high / spacing) + 0.37)
    return clipped(turn * np.column_stack((box.left - 1 + levels, box.right + 1 + levels)), [loop], True)


def thickness(loop: Path) -> float:
    """Twice the area over the perimeter, which for a strip is its width."""
    start, end = segments([loop]).T
    return float(abs((start.conjugate() * end).imag.sum()) / np.abs(end - start).sum())


def joined(lines: Segments) -> list[Path]:
    """The segments without repeats, joined into one path where they follow each other."""
    paths: list[list[complex]] = []
    seen = set()
    for (start, end), rounded in zip(lines.tolist(), lines.round(4).tolist(), strict=True):
        if rounded[0] == rounded[1] or (key := frozenset(rounded)) in seen:
            continue
        seen.add(key)
        if paths and abs(paths[-1][-1] - start) < 1e-6:
            paths[-1].append(end)
        else:
            paths.append([start, end])
    return list(paths)
