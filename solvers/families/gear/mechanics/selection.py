"""Selective assembly: into which space of a measured sleeve the hub's first tooth should go."""

import math

import numpy as np

from ....core.checks import mark
from ....core.results import Hint
from ....core.text import shown
from .pitch import PitchErrors
from .sharing import Mesh


def best_space(mesh: Mesh, errors: PitchErrors, torque: float) -> tuple[int, float]:
    """The space, from 0, that gives the least peak force over a revolution, and that force.

    The instant at which the tightest pair meets the tilt bounds each space's peak from below, so only the
    spaces whose bound could still win are turned through a whole revolution.
    """
    closures = errors.closures()
    instants = mesh.misalignment.argmax(axis=0)[closures.argmax(axis=1)]
    bounds = mesh.forces_at(torque, closures + mesh.misalignment[instants]).max(axis=1)
    best, least = errors.space, float(mesh.forces(torque, closures[errors.space]).max())
    for space in np.argsort(bounds, kind="stable").tolist():
        if bounds[space] >= least * (1 - 1e-9):
            break
        if (peak := float(mesh.forces(torque, closures[space]).max())) < least * (1 - 1e-9):
            best, least = space, peak
    return best, least


def advice(mesh: Mesh, errors: PitchErrors, torque: float, peak: float, two_meshes: bool) -> Hint:
    """`peak` is the force as it is assembled now."""
    space, least = best_space(mesh, errors, torque)
    mean, driven = mesh.normal_force(torque) / errors.teeth, errors.side == "driven"
    text = f"tooth 1 into sleeve space {space + 1}: overload {least / mean:.2f}"
    text = f"{errors.side.capitalize()} hub {text}" if two_meshes else f"Hub {text}"
    if space == errors.space:
        text += ", as it is set. No other position is better."
    else:
        angle = shown(math.floor(3600 * space / errors.teeth + 0.5) / 10, "deg")
        text += f" instead of {peak / mean:.2f} in space {errors.space + 1}."
        name = "driven assembly angle" if driven else "assembly angle"
        text += f" Set the {name} to {angle} for that."
    first = errors.teeth if driven else 0
    marks = mark("sleeve_space", [first + space]), mark("tooth", [first])
    return Hint(text, f"tooth 1 → space {space + 1}", marks)
