"""The rope coupling against its paper, its solids, and a truss in CalculiX."""

import cmath
import math
from collections.abc import Iterator

import numpy as np
import Part
from harness import Row, Section, calculix

from CouplingWorkbench.geometry.assembly import instances
from solvers import families, verifying
from solvers.core.results import Result

_CASES = ((8917, 0.0), (8917, 0.3), (8917, 1.0), (2000, 1.0))  # N·m, and mm of offset
_POSITIONS = (2, 6, 18)  # of the offset, within one pitch


def sections() -> Iterator[Section]:
    yield Section(
        "Protsenko and Klementyeva's paper",
        "The reference is the coupling in “Features layout with face couplings installing ropes tangential "
        "location”, whose dimensions the example has. The authors give κ4, the gap from a rope to the next "
        "inner bush, as about 16 mm. [The family's page](../rope.md) lists where their text disagrees with "
        "their own formulas.",
        [
            Row("κ4 at 50°, mm", 16, _example().values["kappa4"], 0.05),
            Row("Angle of least tension, °", 63.62, _example().values["least_tension_angle"], 0.001),
        ],
    )
    yield Section(
        "The solids",
        "The reference is measured in FreeCAD, on the example's solids. κ3 is the gap between an outer and an "
        "inner bush.",
        list(_measured()),
    )
    yield Section(
        "Tensions under an offset",
        "In the finite-element model each rope is a spring that can only pull, with the stiffness of its free "
        "length. The outer half is fixed. The rigid inner half is offset and carries the torque, with large "
        "displacements allowed for. A rope has no mesh, so *Meshes* here gives the worst result over "
        f"{', '.join(map(str, _POSITIONS))} directions of the offset between two neighbouring ropes.",
        [row for case in _CASES for row in _truss_rows(*case)],
    )


def _example(**changes: float) -> Result:
    return verifying.verify(verifying.create("rope", {**families.family("rope").example, **changes}))


def _measured() -> Iterator[Row]:
    for angle in (25, 50, 61):
        result = _example(mounting_angle=angle)
        ropes, outer, inner = (instances(result.part(name)) for name in ("rope", "outer_bush", "inner_bush"))
        for name, one, others in (("3", outer[0], inner), ("4", ropes[0], inner[1:])):
            distance = one.distToShape(Part.makeCompound(others))[0]
            yield Row(f"κ{name} at {angle}°, mm", distance, result.values[f"kappa{name}"], 0.001)
    mass = sum(part.count * instances(part)[0].Volume * part.density * 1e-9 for part in result.parts)
    yield Row("Mass, kg", mass, result.values["mass"], 0.02)


def _truss_rows(torque: float, offset: float) -> Iterator[Row]:
    result = _example(torque=torque, radial_misalignment=offset, support_stiffness=0)
    values, case = result.values, f"{torque} N·m, offset {offset:g} mm"
    if not offset:
        peak, _, twist = _truss(result, 0j)
        yield Row(f"Tension, {case}, N", peak, values["peak_rope_tension"], 0.05, "above")
        yield Row(f"Wind-up, {case}, °", twist, values["twist"], 0.05)
        return
    pitch, finest = 2 * math.pi / result.parameters["ropes"], _POSITIONS[-1]
    runs = np.array([_truss(result, cmath.rect(offset, pitch * step / finest)) for step in range(finest)])
    for column, (title, name) in enumerate(
        (("Peak tension", "peak_rope_tension"), ("Radial force", "radial_force"))
    ):
        worst = [float(runs[:: finest // count, column].max()) for count in _POSITIONS]
        yield Row(f"{title}, {case}, N", worst[-1], values[name], 0.05, "above", worst)


def _truss(result: Result, shift: complex) -> tuple[float, float, float]:
    """The peak tension, the force on the shaft and the wind-up."""
    given, count = result.parameters, result.parameters["ropes"]
    turns = np.exp(2j * math.pi / count * np.arange(count))
    outer = given["outer_pin_circle"] / 2 * turns
    inner = cmath.rect(given["inner_pin_circle"] / 2, math.radians(given["mounting_angle"])) * turns
    # 0.384·d² is the metal area of a 6×19 rope with a fibre core.
    free = abs(outer[0] - inner[0]) - given["bush_diameter"]
    rate = given["rope_modulus"] * 0.384 * given["rope_diameter"] ** 2 / free
    centre, turn = 2 * count + 1, 2 * count + 2
    deck = [
        "*NODE",
        *(f"{n}, {p.real:.9f}, {p.imag:.9f}, 0" for n, p in enumerate([*outer, *inner, 0j, 0j], 1)),
        *(
            "*NSET, NSET=OUTER, GENERATE",
            f"1, {count}",
            "*NSET, NSET=INNER, GENERATE",
            f"{count + 1}, {2 * count}",
        ),
        *("*NSET, NSET=TURN", str(turn), "*ELEMENT, TYPE=SPRINGA, ELSET=ROPES"),
        *(f"{n}, {n}, {n + count}" for n in range(1, count + 1)),
        # Force against stretch. The trace of stiffness in compression keeps the first step regular.
        *("*SPRING, ELSET=ROPES, NONLINEAR", "", "-0.01, -100.", "0., 0.", f"{100 * rate:.3f}, 100."),
        f"*RIGID BODY, NSET=INNER, REF NODE={centre}, ROT NODE={turn}",
        *("*BOUNDARY", "OUTER, 1, 3", f"{centre}, 1, 3", f"{turn}, 1, 2"),
        *("*STEP, NLGEOM, INC=1000", "*STATIC", "1, 1", "*BOUNDARY", f"{turn}, 3, 3, 0.002", "*END STEP"),
        *(
            "*STEP, NLGEOM, INC=1000",
            "*STATIC",
            "0.25, 1",
            "*BOUNDARY, OP=NEW",
            "OUTER, 1, 3",
            f"{turn}, 1, 2",
        ),
        *(f"{centre}, 1, 1, {shift.real:.9f}", f"{centre}, 2, 2, {shift.imag:.9f}", f"{centre}, 3, 3"),
        *("*CLOAD", f"{turn}, 3, {1000 * given['torque']:.3f}"),
        *("*NODE PRINT, NSET=OUTER", "RF", "*NODE PRINT, NSET=TURN", "U", "*END STEP"),
    ]
    (_, reactions), (_, rotation) = calculix("\n".join(deck) + "\n")[-2:]
    forces = reactions[:, 1] + 1j * reactions[:, 2]
    return float(np.abs(forces).max()), float(abs(forces.sum())), math.degrees(rotation[0, 3])
