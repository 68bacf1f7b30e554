"""A keyed hub in finite elements.

CalculiX gives the stiffness matrix of the hub, in bricks of 20 nodes. The key presses evenly on its flank.
The shaft is rigid and has no friction: it pushes on each face of the bore, or leaves it.
"""

from __future__ import annotations

import itertools
import math
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from scipy import linalg, optimize, sparse
from scipy.sparse.linalg import splu

from solvers.elements.keyway import key_for

MODULUS, POISSON = 210e3, 0.3
FLANGE = 1.6  # its diameter over the hub's. It is a quarter of the hub's length thick.
_SQUARE = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
_SIDES = (_SQUARE + np.roll(_SQUARE, -1, axis=0)) // 2
# A brick's nodes in CalculiX's order. Its axes run outward, anticlockwise, and along the shaft.
_NODES = np.array(
    [
        (*p, z)
        for ring, z in ((_SQUARE, -1), (_SQUARE, 1), (_SIDES, -1), (_SIDES, 1), (_SQUARE, 0))
        for p in ring
    ]
)
_POWERS = np.array([p for p in itertools.product(range(3), repeat=3) if p.count(2) < 2])
_SHAPES = np.linalg.inv((_NODES[:, None] ** _POWERS).prod(axis=2))
_GAUSS = (-1 / math.sqrt(3), 1 / math.sqrt(3))


class HubModel:
    """The first keyway is on +x, and its key pushes toward +y. `level` sets the fineness.

    The torque leaves at z = `length`: as torsion on the end face, or round the rim of a `flange` there.
    With a `fillet`, the mesh crowds into the keyway's corners to resolve it.
    """

    def __init__(
        self,
        bore: float,
        diameter: float,
        length: float,
        level: int,
        flange: bool = False,
        keys: int = 1,
        fillet: float = 0.0,
    ) -> None:
        plan, loaded, under, wall, across = _plan(bore, diameter, level, keys, fillet)
        body, end = (2, 1) if fillet else (max(level, 2), 1 + level // 2)
        layers = np.concatenate((np.linspace(0, 0.75, body + 1), np.linspace(0.75, 1, end + 1)[1:]))
        layers = length * _with_middles(layers)
        shape = (len(plan) // 2, plan.shape[1] // 2, len(layers) // 2)
        i, j, k = np.indices(shape)
        keyway = j % (shape[1] // keys) < across
        solid = ~(keyway & (i < under)) & ((i < wall) | (flange & (layers[2 * k + 1] > 0.75 * length)))
        index = 2 * np.stack((i, j, k), axis=-1)[solid][:, None] + 1 + _NODES
        index[..., 1] %= plan.shape[1]
        used, bricks = np.unique(index.reshape(-1, 3), axis=0, return_inverse=True)
        points = plan[used[:, 0], used[:, 1]]
        self._nodes = np.column_stack((points.real, points.imag, layers[used[:, 2]]))
        self._bricks = bricks.reshape(-1, 20)
        self._cell = np.full(shape, -1)
        self._cell[solid] = np.arange(solid.sum())
        self._roof = self._cell[under:wall, :across]
        self._corners = self._cell[under, :across].ravel(), self._cell[loaded:under, across].ravel()

        # Of two keys, the first carries two thirds of the torque.
        x, y = points.real, points.imag
        round_ = np.column_stack((-y, x, 0 * x))
        load = np.zeros_like(self._nodes)
        for turn, share in enumerate((1.0,) if keys == 1 else (2 / 3, -1 / 3)):
            flank = self._areas(self._cell[:loaded, across + turn * shape[1] // 2], 1, -1).sum(axis=1)
            load[:, 1] += share * flank / abs(flank @ x)
        if flange:
            outlet = self._areas(self._cell[-1], 0, 1).sum(axis=1)
        else:
            outlet = self._areas(self._cell[under:wall, :, -1], 2, 1).sum(axis=1)
        load -= round_ * (outlet / (outlet @ np.abs(points) ** 2))[:, None]
        faces = self._areas(self._cell[0], 0, -1)
        outward = np.column_stack((x, y, 0 * x)) / np.abs(points)[:, None]
        pushes = (outward[:, :, None] * (faces / faces.sum(axis=0))[:, None]).reshape(load.size, -1)

        # A fillet's bricks are so slender that reduced integration would let them hourglass.
        matrix = _stiffness_matrix(self._nodes, self._bricks, "C3D20" if fillet else "C3D20R")
        # Springs of 100 N/mm in all keep the free hub's matrix regular.
        matrix += sparse.identity(load.size) * 100 / len(load)
        solver = splu(
            matrix.tocsc(), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True}
        )
        self._by_torque, self._by_push = solver.solve(1000 * load.ravel()), solver.solve(pushes)
        self._opening = pushes.T @ self._by_torque
        self._factor = linalg.cholesky(pushes.T @ self._by_push)

    def section_stress(self, torque: float, clearance: float = 0.0) -> float:
        """The greatest von Mises stress of membrane plus bending, on any line through the keyway's roof."""
        moved, worst = self._moved(torque, clearance), 0.0
        for across, along in itertools.product(_GAUSS, repeat=2):
            found = [self._stress(self._roof, moved, (out, across, along)) for out in _GAUSS]
            stress, radius = (np.concatenate(each) for each in zip(*found, strict=True))
            height = np.abs(found[1][1] - found[0][1])
            weight = np.concatenate((height, height)) / (2 * height.sum(axis=0))
            arm = radius - (weight * radius).sum(axis=0)
            membrane = np.einsum("ijk,ijkab->jkab", weight, stress)
            bending = np.einsum("ijk,ijkab->jkab", 6 * weight * arm / height.sum(axis=0) / 3**0.5, stress)
            bending[..., 0, :] = bending[..., :, 0] = 0  # only the stresses in the wall's plane bend it
            worst = max(worst, *(_mises(membrane + side * bending).max() for side in (-1, 1)))
        return float(worst)

    def peak_stress(self, torque: float, clearance: float = 0.0) -> float:
        """The greatest von Mises stress on the surface of the roof and of the loaded corner's fillet."""
        moved = self._moved(torque, clearance)
        return max(
            float(_mises(self._stress(cells, moved, np.insert(spot, axis, -1))[0]).max())
            for axis, cells in enumerate(self._corners)
            for spot in itertools.product(_GAUSS, (-1, 0, 1))
        )

    def _moved(self, torque: float, clearance: float) -> Any:
        """Under a torque in N·m, with a clearance on the bore's diameter."""
        wanted = linalg.solve_triangular(self._factor, -torque * self._opening - clearance / 2, trans="T")
        forces = optimize.nnls(self._factor, wanted, maxiter=50 * len(wanted))[0]
        return (torque * self._by_torque + self._by_push @ forces).reshape(-1, 3)

    def _stress(self, cells: Any, moved: Any, spot: Any) -> tuple[Any, Any]:
        """The tensor at one spot in each brick, and the spot's radius."""
        values, slopes = _shape(spot)
        nodes = self._nodes[self._bricks[cells]]
        gradient = np.linalg.solve(slopes @ nodes, slopes @ moved[self._bricks[cells]])
        strain = (gradient + gradient.swapaxes(-1, -2)) / 2
        hub_growth_ = np.einsum("...aa", strain)[..., None, None] * np.eye(3) * POISSON / (1 - 2 * POISSON)
        return MODULUS / (1 + POISSON) * (strain + hub_growth_), np.linalg.norm(
            (values @ nodes)[..., :2], axis=-1
        )

    def _areas(self, cells: Any, axis: int, side: int) -> Any:
        """Each node's share of one face of each brick, as (node, brick)."""
        bricks = self._bricks[cells[cells >= 0]]
        areas = np.zeros((len(self._nodes), len(bricks)))
        for spot in itertools.product(_GAUSS, repeat=2):
            values, slopes = _shape(np.insert(spot, axis, side))
            edges = np.delete(slopes, axis, axis=0) @ self._nodes[bricks]
            area = np.linalg.norm(np.cross(edges[:, 0], edges[:, 1]), axis=1)
            areas[bricks, np.arange(len(bricks))[:, None]] += area[:, None] * values
        return areas


def _plan(
    bore: float, diameter: float, level: int, keys: int, fillet: float
) -> tuple[Any, int, int, int, int]:
    """The cross-section's nodes as (outward, round), and counts of bricks.

    Outward, they are those to the key's top, to the roof and to the outside. The last is across the roof.
    """
    key, radius = key_for(bore), bore / 2
    half = key.width / 2
    edge, corner = complex(math.sqrt(radius**2 - half**2), half), complex(radius + key.hub_depth, half)
    wall, top = diameter / 2 - abs(corner), radius - key.shaft_depth + key.height
    first = (fillet if fillet else min(wall, half) / 2) / level

    def graded(length: float, count: int) -> Any:
        """From 0 to 1, in steps that grow evenly from `first`."""
        if first * count >= length:
            return np.linspace(0, 1, count + 1)
        growth = optimize.brentq(lambda q: first * (q ** np.arange(count)).sum() - length, 1, 1e3)
        return np.concatenate(([0], np.cumsum(first * growth ** np.arange(count)))) / length

    def both_ways(length: float, count: int) -> Any:
        steps = graded(length / 2, count) / 2
        return _with_middles(np.concatenate((steps, 1 - steps[-2::-1])))[:-1]

    more = 2 if fillet else 0
    loaded, bare, thick = max(level - 1, 1) + more // 2, level if fillet else 1, level + 1 + more
    flank = np.concatenate(
        (np.linspace(edge.real, top, loaded + 1), np.linspace(top, corner.real, bare + 1)[1:])
    )
    if fillet:
        flank[: loaded + 1] = top - (top - edge.real) * np.linspace(1, 0, loaded + 1) ** 2.5
    flank = _with_middles(flank)[:, None] + 1j * half
    span = 2 * math.pi / keys - 2 * np.angle(flank)
    ring = flank * np.exp(1j * span * both_ways(radius * span[0, 0], 4 + 3 * level + more))
    roof = flank.real + 1j * half * (2 * both_ways(key.width, level + 1 + more) - 1)
    inside = np.hstack((roof, ring))
    rim = diameter / 2 * inside[-1] / np.abs(inside[-1])
    outside = inside[-1] + (rim - inside[-1]) * _with_middles(graded(wall, thick))[1:, None]
    plan = np.vstack((inside, outside, rim * _with_middles(np.array([1, 1.15, FLANGE]))[1:, None]))
    if fillet:
        plan = _rounded(_rounded(plan, corner, fillet).conjugate(), corner, fillet).conjugate()
    plan = np.hstack([plan * (-1) ** turn for turn in range(keys)])
    return plan, loaded, loaded + bare, loaded + bare + thick, roof.shape[1] // 2


def _rounded(plan: Any, corner: complex, fillet: float) -> Any:
    """Draws the nodes near the corner into the keyway, so that its roof and flank meet in an arc."""
    local = (plan - corner) * np.exp(-0.25j * math.pi)  # the metal lies within 135° of +x
    reach = np.minimum(np.abs(local) / fillet, 1)
    arc = fillet * (np.exp(0.25j * math.pi * reach) - math.sqrt(2))
    shift = arc - fillet * reach * np.exp(0.75j * math.pi)
    shift = shift.real + 1j * shift.imag * np.angle(local) / (0.75 * math.pi)
    return plan + shift * np.exp(0.25j * math.pi)


def _with_middles(steps: Any) -> Any:
    return np.interp(np.arange(2 * len(steps) - 1) / 2, np.arange(len(steps)), steps)


def _shape(spot: Any) -> tuple[Any, Any]:
    """The shape functions at a spot in a brick, and their slopes along its three axes."""
    spot = np.asarray(spot, dtype=float)
    slopes = [_POWERS[:, a] * (spot ** np.maximum(_POWERS - np.eye(3)[a], 0)).prod(axis=1) for a in range(3)]
    return (spot**_POWERS).prod(axis=1) @ _SHAPES, np.array(slopes) @ _SHAPES


def _mises(stress: Any) -> Any:
    return np.sqrt(1.5 * (stress**2).sum(axis=(-1, -2)) - 0.5 * np.einsum("...aa", stress) ** 2)


def _stiffness_matrix(nodes: Any, bricks: Any, element: str) -> Any:
    """From CalculiX, with three rows for each node in turn."""
    deck = ["*NODE", *(f"{i},{x:.12g},{y:.12g},{z:.12g}" for i, (x, y, z) in enumerate(nodes, 1))]
    deck += [f"*ELEMENT,TYPE={element},ELSET=ALL"]
    for i, brick in enumerate(bricks + 1, 1):
        deck += [",".join(map(str, (i, *brick[:15]))) + ",", ",".join(map(str, brick[15:]))]
    deck += ["*MATERIAL,NAME=M", "*ELASTIC", f"{MODULUS},{POISSON}", "*DENSITY", "1e-9"]
    deck += [
        "*SOLID SECTION,ELSET=ALL,MATERIAL=M",
        "*STEP",
        "*FREQUENCY,SOLVER=MATRIXSTORAGE",
        "*END STEP",
        "",
    ]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "job.inp").write_text("\n".join(deck), encoding="ascii")
        ran = subprocess.run(["ccx", "job"], cwd=folder, capture_output=True, text=True, check=False)
        if "*ERROR" in ran.stdout:
            raise RuntimeError(f"CalculiX failed:\n{ran.stdout[-1500:]}")
        rows, columns, values = np.loadtxt(Path(folder, "job.sti")).T
        node, axis = np.loadtxt(Path(folder, "job.dof"), delimiter=".", dtype=int).T
    dof = 3 * (node - 1) + axis - 1
    upper = sparse.csc_matrix((values, (dof[rows.astype(int) - 1], dof[columns.astype(int) - 1])))
    return upper + upper.T - sparse.diags(upper.diagonal())
