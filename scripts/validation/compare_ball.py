"""The ball clutch against its paper, published contacts and springs, its solids, and CalculiX."""

from __future__ import annotations

import math
from collections.abc import Iterator

import fe_ball
import Part
from FreeCAD import Vector
from harness import Row, Section

from CouplingWorkbench.geometry.assembly import instances
from solvers import families, verifying
from solvers.core.results import Result
from solvers.elements import helical_spring as spring
from solvers.elements.hertz import contact_modulus, point_contact
from solvers.families.ball.coupling import pressed
from solvers.families.ball.verify import layout_of
from solvers.sizing import lightest

INCH, LBF, PSI = 25.4, 4.4482216, 0.00689475729
_CELLS = (4, 6, 8)


def sections() -> Iterator[Section]:
    yield Section(
        "Komar's paper",
        "“Optimization of structural parameters safety-compensating clutch” prints no figures, so the "
        "reference is its formulas, evaluated separately. The clutch carries 100 N·m on six balls of 10 mm, "
        "in a hub of diameter D21 = 80 mm. The contact angle is 45°, the friction angle 6° and the friction "
        "in the bores 0.1. hn is the depth of the grooves.",
        list(_paper()),
    )
    yield Section(
        "Published contacts and springs",
        "The references are worked examples from NASA RP-1105 and RP-1255, Roark's Formulas for Stress and "
        "Strain, Shigley's Mechanical Engineering Design, and the machine design texts of Singh and of "
        "Bhandari.",
        [*_contacts(), *_springs()],
    )
    yield Section(
        "Bought clutches",
        "The references are Tsubaki's TGB ball clutches. Our copy of the SAFCON catalogue has lost its "
        "tables' layout, so we take the largest dimension in a row as the diameter. Ours is sized to release "
        "at the top of the same range, on the same largest bore, with no speed given. It is larger because "
        "its springs stand radially between the shaft and the balls. The aims are loose, since the two are "
        "built differently. Tsubaki's other series repeat within 5 %, but that is the scatter of one clutch, "
        "where our band also covers the tolerances of its parts.",
        list(_bought()),
    )
    yield Section(
        "The solids", "The reference is measured in FreeCAD, on the example's solids.", list(_measured())
    )
    yield Section(
        "Contact pressure",
        "The finite-element model is a quarter of the example's ball at its highest release torque, without "
        f"friction. It has about {', '.join(map(str, _CELLS))} bricks across half the contact's width. The "
        "bore is only 2 % wider than the ball, which is a hard test of Hertz's assumption that the contact is "
        "small.",
        list(_finite_elements()),
    )


def _verified(**given: float) -> Result:
    return verifying.verify(verifying.create("ball", given))


def _paper() -> Iterator[Row]:
    given = {"torque": 60, "release_torque": 100, "ball_diameter": 10, "balls": 6}
    values = _verified(**given, hub_diameter=80).values
    yield Row("Spring force by (6), N", 295.74, values["spring_force_required"], 1e-4)
    yield Row("Least balls by (4)", 1.803, values["least_balls"], 1e-3)
    yield Row("Nominal stress by (3), MPa", 15.915, values["nominal_pressure"], 1e-3)
    tilt = _verified(**given, hub_diameter=60, groove_depth=3).values["paper_tilt"]
    yield Row("Tilt by (2), D21 = 60 mm, hn = 3 mm, °", 54.5, tilt, 1e-3)


def _contacts() -> Iterator[Row]:
    ball, modulus = 2 / 12.7, 219700 / 2
    plane = point_contact(222.4111, ball, ball, modulus)
    race = point_contact(222.4111, ball - 1 / 38.9, ball - 1 / 6.6, modulus)
    groove = point_contact(2000, 1 / 0.75 - 1 / 5, 1 / 0.75 - 1 / 0.8, contact_modulus(30e6, 0.3, 30e6, 0.3))
    yield Row("Ball on a plane (RP-1105): pressure, MPa", 2340, plane.pressure, 0.01)
    yield Row("Ball on a plane (RP-1105): approach, µm", 7.13, 1000 * plane.approach, 0.01)
    yield Row("Ball in a race (RP-1255): pressure, MPa", 922, race.pressure, 0.01)
    yield Row("Ball in a race (RP-1255): major axis, mm", 1.842, 2 * race.major, 0.01)
    yield Row("Ball in a groove (Roark): pressure, ksi", 252, groove.pressure / 1000, 0.01)


def _springs() -> Iterator[Row]:
    wire, diameter = 0.037 * INCH, 0.4005 * INCH
    strength = spring.WIRES["music wire A228"].tensile_strength(wire)
    stress = spring.stress_correction(diameter / wire) * spring.shear_stress(1, wire, diameter)
    rate = spring.rate(wire, diameter, 10.5, 11.85e6 * PSI)
    yield Row("Shigley 10-1: rate, lbf/in", 4.13, rate * INCH / LBF, 0.01)
    yield Row("Shigley 10-1: force at yield, lbf", 6.46, 0.45 * strength / stress / LBF, 0.01)
    yield Row("Singh 8.3: rate, N/mm", 9.72, spring.rate(3, 18, 15, 84000), 0.01)
    corrected = spring.stress_correction(6) * spring.shear_stress(40, 3, 18)
    yield Row("Singh 8.3: stress, by Wahl's factor where ours is Bergsträsser's, MPa", 85.05, corrected, 0.02)
    free = spring.solid_length(7, 8) + 9 + 1250 / spring.rate(7, 42, 8, 81370)
    yield Row("Bhandari 10.1: free length, mm", 109.34, free, 0.01)


def _bought() -> Iterator[Row]:
    # The range in N·m, the largest bore, the diameter, and the mass where it could be read.
    catalogue = {
        "TGB12-H": (2.94, 5.88, 12, 48, 0.24),
        "TGB30-H": (54, 167, 30, 113, 0),
        "TGB50-H": (196, 539, 50, 160, 0),
    }
    for name, (least, most, bore, diameter, mass) in catalogue.items():
        duty = {"torque": most / 2, "release_torque": most, "drive_bore": bore, "driven_bore": bore}
        result = lightest.size("ball", duty).result
        assert result
        values, case = result.values, f"{name}, {most:g} N·m"
        yield Row(f"{case}: diameter, mm", diameter, values["overall_diameter"], 0.15, "above")
        yield Row(f"{case}: lowest setting, N·m", least, values["setting_torques"][-1], 0.25)
        if mass:
            yield Row(f"{case}: mass, kg", mass, values["mass"], 0.25, "above")


def _measured() -> Iterator[Row]:
    result = _verified(**families.family("ball").example)
    given, values = result.parameters, result.values
    solids = {part.name: instances(part) for part in result.parts}
    centre, sleeve = solids["ball"][0].Placement.Base, solids["sleeve"][0].Shells[0]
    gap, pairs, _ = Part.Vertex(centre).distToShape(sleeve)
    angle = min(math.degrees(Vector(0, 1, 0).getAngle(touch - centre)) for _, touch in pairs)
    yield Row("From a ball's centre to its flank, mm", gap, given["ball_diameter"] / 2, 1e-4)
    yield Row("Contact angle, °", angle, given["contact_angle"], 1e-4)
    land = Part.Vertex(Vector()).distToShape(sleeve)[0]
    yield Row("A ball's travel to the land, mm", centre.Length + gap - land, values["ball_travel"], 1e-4)
    mass = sum(part.count * part.density * 1e-9 * solids[part.name][0].Volume for part in result.parts)
    yield Row("Mass, kg", mass, values["mass"], 0.02)


def _finite_elements() -> Iterator[Row]:
    result = _verified(**families.family("ball").example)
    layout = layout_of(result)
    radius, band = layout.rim.groove.ball, layout.release
    flank = [fe_ball.on_flank(radius, band.normal, cells) for cells in _CELLS]
    bore = [fe_ball.in_bore(radius, layout.rim.bore / 2, band.circumferential, cells) for cells in _CELLS]
    contacts = pressed(layout, band.normal, band.circumferential)
    for name, contact, runs in zip(("flank", "bore"), contacts, (flank, bore), strict=True):
        case, ours = f"Ball on {name}, {contact.force:.0f} N", result.check(f"{name}_pressure").value
        pressures, approaches = [run.pressure for run in runs], [1000 * run.approach for run in runs]
        yield Row(f"{case}: pressure, MPa", pressures[-1], ours, 0.1, "above", pressures)
        yield Row(f"{case}: approach, µm", approaches[-1], 1000 * contact.approach, 0.05, meshes=approaches)
