"""A motion as Coin nodes. They are made once, and a frame only sets matrices, points and colours."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import numpy as np
from pivy import coin

from solvers.core.motion import Frame, Motion, Skin
from solvers.core.parts import Part

from ...geometry.assembly import placements
from .colours import Colour, colour_of
from .meshes import group, material, mesh, outlined, placed, solid_hints
from .scene import offset, unpickable
from .shades import SHADES, Scale

_GLASS = 0.87  # its transparency
_FAINT = (0.52, 0.56, 0.62)  # the edges of glass: seen on any background, and hiding little
_EVEN = 0.02  # loads that differ by less than this share are shaded from zero, and so look alike


class Stage:
    def __init__(self, motion: Motion, colours: Mapping[str, Colour], see_through: bool) -> None:
        self.motion, self._colours, self._see_through = motion, colours, see_through
        least, most, limit = float(motion.loads.min()), float(motion.loads.max()), motion.gauge.limit
        high = min(most, limit)
        self.scale = Scale(least if 0 < least < (1 - _EVEN) * high else 0.0, high, limit)
        self._levels = self.scale.levels(motion.loads)
        self._painted = np.full(self._levels.shape[1], -1)
        self._paints = [material(shade, glow=0.4) for shade in SHADES]
        self._shaded: list[Any] = []  # of each shaded instance, a group whose first child is its material
        self._poses: dict[str, Any] = defaultdict(coin.SoMatrixTransform)
        self._moves: dict[str, list[Any]] = defaultdict(list)
        self._points: list[Any] = []
        first = motion.frame(0, 1)
        self.node = unpickable(*map(self._skin, first.skins), *(self._part(p, first) for p in motion.parts))

    def show(self, step: int, magnification: float) -> None:
        frame = self.motion.frame(step, magnification)
        for name, transform in self._poses.items():
            _set(transform, frame.poses[name])
        for name, transforms in self._moves.items():
            for transform, matrix in zip(transforms, frame.moved[name], strict=True):
                _set(transform, matrix)
        for coordinates, skin in zip(self._points, frame.skins, strict=True):
            points = skin.points.reshape(-1, 3).tolist()
            coordinates.point.setValues(0, len(points), points)
        levels = self._levels[step]
        for index in np.flatnonzero(levels != self._painted):
            self._shaded[index].replaceChild(0, self._paints[levels[index]])
        self._painted = levels

    def _own(self, part: Part) -> Any:
        glass = part.cover and self._see_through
        return material(colour_of(part, self._colours), transparency=_GLASS if glass else 0.0)

    def _tinted(self, name: str, shape: Any) -> Any:
        if name != self.motion.gauge.part:
            return shape
        self._shaded.append(group(self._paints[0], shape))
        return self._shaded[-1]

    def _part(self, part: Part, first: Frame) -> Any:
        feature = any(part.name == each.name for each in self.motion.result.features)
        if feature or part.name in first.moved:
            shape = mesh(part.body)
        else:
            shape = outlined(part.body, _FAINT) if part.cover and self._see_through else outlined(part.body)
        carried: dict[str, list[Any]] = defaultdict(list)
        for (ring, _), place in zip(part.places(), placements(part), strict=True):
            instance = placed(self._tinted(part.name, shape), [place])
            if part.name in first.moved:
                self._moves[part.name].append(coin.SoMatrixTransform())
                instance = group(self._moves[part.name][-1], instance)
            carried[self.motion.carrier(part, ring)].append(instance)
        # A feature lies on its part's faces, so it is drawn a little nearer.
        posed = (group(self._poses[name], *instances) for name, instances in carried.items())
        return group(offset(0.0 if feature else 1.0), self._own(part), *posed)

    def _skin(self, skin: Skin) -> Any:
        self._points.append(coin.SoCoordinate3())
        count, sections, corners, _ = skin.points.shape
        pieces = []
        for piece in np.arange(count * sections * corners).reshape(count, sections, corners):
            faces, indices = coin.SoIndexedFaceSet(), _lofted(piece)
            faces.coordIndex.setValues(0, len(indices), indices)
            pieces.append(self._tinted(skin.name, faces))
        own = self._own(self.motion.result.part(skin.part))
        return group(solid_hints(0.9), own, self._points[-1], *pieces)


def _lofted(points: np.ndarray) -> list[int]:
    """The sides and the two ends of a piece, from the numbers of its sections' corners. −1 ends a face."""
    after = np.roll(points, -1, axis=1)
    sides = np.stack([points[:-1], after[:-1], after[1:], points[1:], np.full_like(points[1:], -1)], axis=-1)
    return [*sides.ravel().tolist(), *points[0, ::-1].tolist(), -1, *points[-1].tolist(), -1]


def _set(transform: Any, matrix: np.ndarray) -> None:
    transform.matrix.setValue(coin.SbMatrix(*matrix.T.ravel().tolist()))  # Coin's points are rows
