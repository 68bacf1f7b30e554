"""How the teeth of one mesh share the torque as it turns.

Pair i carries k·max(0, w + aᵢ). The pitch errors in aᵢ turn with the teeth, and the tilt stays put.
Arrays have a row for each position in the revolution and a column for each tooth.
"""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ....core.formulas import formula
from ....core.quantities import MM_PER_M, Mm, Newton, Nm
from ....duty.alignment import offset_taken
from ....elements.load_sharing import share
from .profile import Array
from .tilt import Tilt

_STEPS = 120  # at least, in a revolution
MOST_RESULTANT = 0.98  # of the forces' sum: what two neighbours give among the fewest teeth


@formula("Fr = 2·M / L", "Equilibrium of the sleeve, with M from friction and from contacts off the middle")
def couple_force(M: Nm, L: Mm) -> Newton:
    """The radial force at each of two meshes, L apart, that holds the sleeve against the moment M of each.

    >>> couple_force(M=50, L=100)
    1000.0
    """
    return 2 * M * MM_PER_M / L


class Loads(NamedTuple):
    """Of one mesh, over a revolution."""

    errors: Array  # the closures that its pitch errors give
    forces: Array
    worst: Array  # of each tooth
    instant: Array  # of each tooth, where the peak occurs
    carrying: Array  # how many teeth, at each position
    radial_force: float  # the greatest, N
    moment: float  # the greatest, N·m
    sliding: float  # the teeth's speed as a share of its highest, averaged by force


@lru_cache(maxsize=8)  # the load cases share it
def _revolution(tilt: Tilt, offset: float) -> tuple[Array, np.ndarray, Array]:
    """Angles from the tilt's axis, the first being the tightest; at which of them each tooth stands; and its
    closure from tilt and offset. The offset is taken to point where the tilt closes most."""
    teeth = tilt.teeth.involute.teeth
    steps = math.ceil(_STEPS / teeth)  # in a pitch
    count = teeth * steps
    # A tilt alone repeats after half a turn.
    rows = count if offset else math.ceil(count / 2) if tilt.angle else 1
    angles = tilt.tightest + np.arange(count) * (2 * math.pi / count)
    index = (np.arange(rows)[:, None] + steps * np.arange(teeth)) % count
    return angles, index, (tilt.closure(angles) + offset * np.cos(angles - angles[0]))[index]


@dataclass
class Mesh:
    tilt: Tilt
    offset: float  # forced between the axes, mm
    stiffness: float  # of a pair, N/mm
    floating: bool

    def __post_init__(self) -> None:
        self.involute = self.tilt.teeth.involute
        self.angles, self.index, self.misalignment = _revolution(self.tilt, self.offset)

    def normal_force(self, torque: float) -> float:
        """Of all teeth together, from N·m."""
        return MM_PER_M * torque / self.involute.base

    def forces(self, torque: float, errors: Array) -> Array:
        return self.forces_at(torque, self.misalignment + errors)

    def forces_at(self, torque: float, closure: Array) -> Array:
        return share(self.normal_force(torque), self.stiffness, self._settled(torque, closure))

    def supported(self, torque: float, errors: Array, support: float) -> "Mesh":
        """This mesh with only as much of its offset as shafts of the stiffness `support` leave to the teeth."""
        if not (support and self.offset):
            return self
        along = np.cos(self.angles - self.angles[0])[self.index]

        def mean_force(taken: float) -> float:
            closure = self.misalignment + errors + (taken - self.offset) * along
            return float((self.forces_at(torque, closure) * along).sum(axis=1).mean())

        return replace(self, offset=offset_taken(self.offset, support, mean_force))

    def eased_force(self, torque: float, errors: Array, offset: float, support: float) -> float:
        """The greatest radial force of a centred sleeve, where the shafts give way to it with the stiffness
        `support`. Once a turn the errors' eccentricity adds to the whole `offset`, and they give way to both."""
        spectrum = np.fft.rfft(errors)
        eccentric = np.fft.irfft(spectrum * (np.arange(len(spectrum)) == 1), len(errors))
        whole = offset + 2 * float(abs(spectrum[1])) / len(errors)
        along = np.cos(self.angles - self.angles[0])[self.index]
        aligned = self.misalignment - self.offset * along + errors
        turned = np.exp(1j * self.angles)[self.index]

        def force(taken: float) -> float:
            left = taken / whole if whole else 1.0
            forces = self.forces_at(torque, aligned + left * offset * along - (1 - left) * eccentric)
            return float(np.abs((forces * turned).sum(axis=1)).max())

        return force(offset_taken(whole, support, force))

    def capacity(self, force: float, errors: Array) -> float:
        """The torque at which the worst tooth reaches `force`."""
        closure, per_torque = self.misalignment + errors, self.normal_force(1.0)

        def held(torque: float) -> float:
            """With the sleeve held where `torque` puts it."""
            settled = self._settled(torque, closure)
            forces = force + self.stiffness * (settled - settled.max(axis=1, keepdims=True))
            return float(np.maximum(forces, 0).sum(axis=1).min()) / per_torque

        torque = held(force * len(errors) / per_torque)
        for _ in range(12 if self.floating else 0):
            before, torque = torque, held(torque)
            if abs(torque - before) < 1e-4 * torque:
                break
        return torque

    def loads(self, torque: float, errors: Array, friction: float) -> Loads:
        """The moment comes from contacts off the middle plane, from friction, and from the torque's own tilt."""
        angles, index, involute = self.angles, self.index, self.involute
        forces, normal = self.forces(torque, errors), 1j * np.exp(1j * (angles - involute.angle))
        total, peaks, moment = float(forces[0].sum()), forces.max(axis=1), 0.0
        radial = float(np.abs((forces * normal[index]).sum(axis=1)).max())
        radial = radial if radial > 1e-6 * total else 0.0
        if self.tilt.angle:
            moments = self._moments(forces, friction, index)
            across = np.abs(moments.imag) + total * involute.base * self.tilt.angle
            moment = float(np.hypot(moments.real, across).max()) / MM_PER_M
        peak = peaks.max()
        instant = forces[np.argmax(peaks >= peak * (1 - 1e-7))]  # the first of equals, whatever the rounding
        carrying = (forces > 1e-7 * peak).sum(axis=1)
        sliding = float((forces * np.abs(np.cos(angles))[index]).sum(axis=1).mean()) / total
        return Loads(errors, forces, forces.max(axis=0), instant, carrying, radial, moment, sliding)

    def coupled_peak(self, loads: Loads, friction: float, distance: float) -> float:
        """The worst force in a free sleeve whose two meshes, `distance` apart, tilt the same way.

        Their moments add, and only a resultant 2M/L of the tooth forces at each mesh can hold them. M is taken
        from the `loads` without it: opposite teeth give the same moment, so a shift hardly changes it.
        """
        angles, index, total = self.angles, self.index, float(loads.forces[0].sum())
        # Eccentricity and ovality vary slowly, and what a shift leaves of them repeats after half a turn.
        smooth = np.abs(np.fft.rfft(loads.errors)[3:]).max() < 1e-9
        rows = slice(None, None, max(1, len(index) // (20 if smooth else 60)))
        first = 1j * np.exp(1j * (angles[index[rows, 0]] - self.involute.angle))
        moments = self._moments(loads.forces[rows], friction, index[rows])
        needed = (2j * moments / (distance * total * first)).ravel()
        # Past this there is no equilibrium, which a check of its own fails.
        needed /= np.maximum(np.abs(needed) / MOST_RESULTANT, 1)
        needed = needed if smooth else np.concatenate((needed, -needed))
        closure = np.tile(self.misalignment[rows] + loads.errors, (len(needed) // len(first), 1))
        return self.stiffness * float(balanced(closure, total / self.stiffness, needed).max())

    def _moments(self, forces: Array, friction: float, index: np.ndarray) -> np.ndarray:
        """Across the axis, as complex numbers in N·mm. The shafts may turn either way, which reverses the friction."""
        angles, involute = self.angles, self.involute
        along = involute.radius * self.tilt.angle * np.sin(angles) - self.tilt.contact(angles)
        couple = -(forces * (np.exp(1j * (angles - involute.angle)) * along)[index]).sum(axis=1)
        drag = friction * involute.radius * np.sign(np.cos(angles).round(9)) * 1j * np.exp(1j * angles)
        rubbing = (forces * drag[index]).sum(axis=1)
        return np.array([couple + rubbing, couple - rubbing])

    def _settled(self, torque: float, closure: Array) -> Array:
        return balanced(closure, self.normal_force(torque) / self.stiffness) if self.floating else closure


@lru_cache(maxsize=256)
def _modes(teeth: int) -> tuple[Array, Array]:
    """What a twist and two shifts add to each tooth's closure, and their products in pairs."""
    angles = np.arange(teeth) * (2 * math.pi / teeth)
    modes = np.array([np.ones(teeth), np.cos(angles), np.sin(angles)])
    return modes, (modes[:, None] * modes).reshape(9, teeth).T


def balanced(closure: Array, deflection: float, resultant: np.ndarray | complex = 0j) -> Array:
    """`closure` after the sleeve has shifted until the forces have the `resultant`. `deflection` is ΣF/k.

    The resultant is a share of ΣF, as a complex number whose real axis is tooth 0's force.
    The shift minimises a convex energy. Newton's steps find it, damped by letting the open pairs count a little.
    An eccentricity is shed whole, so four teeth share evenly:

    >>> balanced(np.array([[1.0, 0.0, -1.0, 0.0]]), deflection=2).round(6).tolist()
    [[0.5, 0.5, 0.5, 0.5]]
    """
    rows, teeth = closure.shape
    modes, products = _modes(teeth)
    closure = closure - (closure @ modes[1:].T * (2 / teeth)) @ modes[1:]
    closure = (closure - closure.max(axis=1, keepdims=True)) / deflection
    pressed = closure + share(1.0, 1.0, closure).max(axis=1, keepdims=True)
    damping = np.full((rows, 1), 1e-4)
    loads = np.ones((rows, 3))
    loads[:, 1], loads[:, 2] = np.real(resultant), np.imag(resultant)
    for _ in range(60):
        carried = np.maximum(pressed, 0)
        residual = loads - carried @ modes.T
        if np.abs(residual).max() < 1e-8:
            break
        hessian = (((pressed > 0) + damping) @ products).reshape(rows, 3, 3)
        step = np.linalg.solve(hessian, residual[..., None])[..., 0]
        trial = pressed + step @ modes
        gain = (step * loads).sum(axis=1) - (np.maximum(trial, 0) ** 2 - carried**2).sum(axis=1) / 2
        better = gain[:, None] > -1e-15
        pressed = np.where(better, trial, pressed)
        damping = np.where(better, np.maximum(damping / 8, 1e-12), np.minimum(damping * 16, 1))
    else:  # where no balance is found, one tooth takes it all, so that nothing passes on a guess
        lost = np.abs(loads - np.maximum(pressed, 0) @ modes.T).max(axis=1) > 1e-3
        pressed[lost] = np.where(np.arange(teeth) == pressed[lost].argmax(axis=1)[:, None], 1.0, -1.0)
    return pressed * deflection
