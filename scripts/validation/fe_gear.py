"""One pair of coupling teeth in finite elements.

CalculiX gives the stiffness matrix of three teeth on their rim, for the hub and for the sleeve. Each is
condensed to its loaded flank, and the contact between the two is solved node to node, without friction.
"""

import math
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from scipy import linalg, optimize, sparse
from scipy.sparse.linalg import splu

from solvers.families.gear.mechanics.profile import HubTeeth, SleeveTeeth
from solvers.materials.grades import Material

RIM = 3.5  # modules of metal under the roots, held at the far side


@dataclass(frozen=True)
class Flexibility:
    """Of one body, for a unit normal force at each node of its flank. A halved model gives no stresses."""

    flank: Any  # the flank's normal displacements
    fillet: Any  # the stress along the loaded fillet's surface
    neighbours: Any  # the same stress, from such a force on both other teeth


class PairModel:
    """`level` sets the fineness. The teeth are prisms: the crown is the gap between them.

    A `halved` model ends in the plane of symmetry, toward which its layers thin, to resolve a short contact there.
    """

    def __init__(
        self, hub: HubTeeth, sleeve: SleeveTeeth, material: Material, level: int, halved: bool
    ) -> None:
        involute, self.share = hub.involute, 0.5 if halved else 1.0
        rolls = np.linspace(involute.roll(sleeve.tip), involute.roll(involute.hub_tip), 2 * level + 1)
        layers = np.linspace(-hub.width / 2, hub.width / 2, 4 * level + 1)
        if halved:
            layers = hub.width / 2 * np.linspace(0, 1, 3 * level + 1) ** 2
        self.y = np.repeat(layers, len(rolls))

        def side(stock: float, form: float, middle: float, rolls: Any) -> Any:
            """From the bottom of a root, along the fillet and the flank, to the tip."""
            centre, radius = involute.fillet(form, stock, middle)
            bottom = centre * (1 + (-1 if middle else 1) * radius / abs(centre))
            sweep = np.angle((involute.flank(involute.roll(form), stock) - centre) / (bottom - centre))
            fillet = centre + (bottom - centre) * np.exp(1j * sweep * np.linspace(0, 1, 3 * level + 1))
            return np.concatenate((fillet, involute.flank(rolls, stock)))

        outer = side(0.0, involute.hub_form, involute.half_pitch, rolls)
        self.hub = _flexibility(outer, involute.module, layers, hub.width, material, level)
        # The sleeve's tooth is turned on to +x and mirrored. It is a module longer at each end.
        inner = side(sleeve.backlash / 2, involute.sleeve_form, 0.0, rolls[::-1])
        inner = (inner * np.exp(-1j * involute.half_pitch)).conjugate()
        longer = np.concatenate(([layers[0] - involute.module], layers, [layers[-1] + involute.module]))
        self.sleeve = _flexibility(inner, involute.module, longer[halved:], hub.width, material, level)
        self._factor = linalg.cholesky(self.hub.flank + self.sleeve.flank)

    def pressed(self, force: float, crown: float, travel: float = 0.0) -> tuple[Any, float]:
        """The nodes' forces and the approach, with the crown's summit `travel` from the middle."""
        gap = (self.y - travel) ** 2 / (2 * crown)

        def forces(approach: float) -> Any:
            wanted = linalg.solve_triangular(self._factor, approach - gap, trans="T")
            return optimize.nnls(self._factor, wanted, maxiter=50 * len(gap))[0]

        approach = optimize.brentq(
            lambda w: forces(w).sum() - self.share * force, 0, 1 + gap.min(), rtol=1e-5
        )
        return forces(approach), approach

    def stiffness(self, force: float, crown: float) -> float:
        """dF/du in N/mm, from the approach at 20 % more and less."""
        return 0.4 * force / (self.pressed(1.2 * force, crown)[1] - self.pressed(0.8 * force, crown)[1])

    def root_stress(self, force: float, crown: float, travel: float) -> float:
        """The worse of hub and sleeve, with the teeth on either side loaded alike or not at all."""
        forces = self.pressed(force, crown, travel)[0]
        cases = (
            body.fillet + share * body.neighbours for body in (self.hub, self.sleeve) for share in (0, 1)
        )
        return max(float((case @ forces).max()) for case in cases)


def _flexibility(
    side: Any, module: float, layers: Any, width: float, material: Material, level: int
) -> Flexibility:
    """`side` is a tooth's upper half on +x. The layers beyond `width` touch nothing."""
    outward = math.copysign(1, abs(side[-1]) - abs(side[0]))
    plan, quads, held = _section(side, module * outward, level)
    count, pitch = len(plan), np.exp(2j * np.angle(side[0]))
    nodes = np.array([(p.real, p.imag, z) for z in layers for p in plan])
    bricks = np.concatenate([np.hstack((quads, quads + count)) + count * i for i in range(len(layers) - 1)])
    fixed = np.flatnonzero(np.tile(held, len(layers)))
    matrix, dofs = _stiffness_matrix(nodes, bricks, fixed, material)

    def numbered(points: Any, rows: Any) -> Any:
        return np.abs(plan - points[:, None]).argmin(axis=1) + count * np.array(rows)[:, None]

    # The flank's nodes are taken outward from the axis, so that the hub's and the sleeve's pair off.
    flank = side[3 * level + 1 :][:: int(outward)]
    along = np.gradient(flank, edge_order=2)
    normal = -1j * along / np.abs(along)
    loads = []
    for turn in (1, pitch, 1 / pitch):
        loaded = numbered(flank * turn, np.flatnonzero(np.abs(layers) <= width / 2))
        load = np.zeros((matrix.shape[0], loaded.size))
        for axis, part in enumerate(((normal * turn).real, (normal * turn).imag)):
            load[dofs[loaded.ravel(), axis], np.arange(loaded.size)] = np.tile(part, len(loaded))
        loads.append(load)
    solver = splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    moved = solver.solve(loads[0])
    if layers[0] == 0:
        return Flexibility(loads[0].T @ moved, None, None)
    fillet = numbered(side[: 3 * level + 1], range(len(layers)))
    own, others = (
        _surface_stress(nodes[fillet], each[dofs[fillet]], material)
        for each in (moved, solver.solve(loads[1] + loads[2]))
    )
    return Flexibility(loads[0].T @ moved, own, others)


def _section(side: Any, module: float, level: int) -> tuple[Any, Any, Any]:
    """The nodes and quadrilaterals of three teeth, and which nodes are held. `module` points from root to tip."""
    root, half = abs(side[0]), np.angle(side[0])
    radii = np.abs(side[3 * level + 1 :])
    spine = np.concatenate((np.linspace(root - 1.2 * module, radii[0], 3 * level + 1, endpoint=False), radii))
    across = np.linspace(0, 1, level + 2) ** 1.6
    tooth = side[:, None] + (spine - side)[:, None] * across
    far = (root - RIM * module) * np.exp(1j * half * (1 - across))
    rim = tooth[0] + (far - tooth[0]) * np.linspace(0, 1, level + 1)[:0:-1, None] ** 1.5
    grid = np.vstack((rim, tooth))
    grid = np.hstack((grid, grid[:, -2::-1].conjugate()))
    index = np.arange(grid.size).reshape(grid.shape)
    quads = np.stack((index[:-1, :-1], index[:-1, 1:], index[1:, 1:], index[1:, :-1]), axis=-1).reshape(-1, 4)
    points = np.concatenate([grid.ravel() * np.exp(2j * half * turn) for turn in (-1, 0, 1)])
    quads = np.concatenate([quads + grid.size * turn for turn in range(3)])
    first = (np.abs(points - points[:, None]) < 1e-9 * root).argmax(axis=1)
    kept, merged = np.unique(first, return_inverse=True)
    plan, quads = points[kept], merged[quads][:, :: int(math.copysign(1, module))]
    held = np.isclose(np.abs(plan), abs(far[0])) | np.isclose(np.abs(np.angle(plan)), 3 * half)
    return plan, quads, held


def _stiffness_matrix(nodes: Any, bricks: Any, fixed: Any, material: Material) -> tuple[Any, Any]:
    """From CalculiX, with each node's three rows in it."""
    deck = ["*NODE", *(f"{i},{x:.12g},{y:.12g},{z:.12g}" for i, (x, y, z) in enumerate(nodes, 1))]
    deck += ["*ELEMENT,TYPE=C3D8,ELSET=ALL"]
    deck += [",".join(map(str, (i, *(brick + 1)))) for i, brick in enumerate(bricks, 1)]
    deck += ["*BOUNDARY", *(f"{node + 1},1,3" for node in fixed)]
    if nodes[0, 2] == 0:
        deck += [f"{node + 1},3,3" for node in np.flatnonzero(nodes[:, 2] == 0)]
    deck += ["*MATERIAL,NAME=M", "*ELASTIC", f"{material.elastic_modulus},{material.poisson_ratio}"]
    deck += ["*DENSITY", "1e-9", "*SOLID SECTION,ELSET=ALL,MATERIAL=M"]
    deck += ["*STEP", "*FREQUENCY,SOLVER=MATRIXSTORAGE", "*END STEP", ""]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "job.inp").write_text("\n".join(deck), encoding="ascii")
        ran = subprocess.run(["ccx", "job"], cwd=folder, capture_output=True, text=True, check=False)
        if "*ERROR" in ran.stdout:
            raise RuntimeError(f"CalculiX failed:\n{ran.stdout[-1500:]}")
        rows, columns, values = np.loadtxt(Path(folder, "job.sti")).T
        node, axis = np.loadtxt(Path(folder, "job.dof"), delimiter=".", dtype=int).T
    upper = sparse.csc_matrix((values, (rows.astype(int) - 1, columns.astype(int) - 1)))
    dofs = np.zeros((len(nodes), 3), dtype=int)
    dofs[node - 1, axis - 1] = np.arange(len(node))
    return (upper + sparse.triu(upper, 1).T).tocsc(), dofs


def _surface_stress(points: Any, moved: Any, material: Material) -> Any:
    """Along the fillet, from the stretch of the free surface's edges. Both arrays are (layer, row, xyz, ...)."""

    def strain(axis: int) -> Any:
        edges = np.diff(points, axis=axis)
        return np.einsum(
            "lrx,lrxc->lrc", edges / (edges**2).sum(axis=2, keepdims=True), np.diff(moved, axis=axis)
        )

    round_, along, nu = strain(1), strain(0), material.poisson_ratio
    along = (along[:, 1:] + along[:, :-1]) / 2
    # At the two end faces nothing acts along the tooth.
    along = np.concatenate((-nu * round_[:1], (along[1:] + along[:-1]) / 2, -nu * round_[-1:]))
    return (material.elastic_modulus / (1 - nu**2) * (round_ + nu * along)).reshape(-1, moved.shape[-1])
