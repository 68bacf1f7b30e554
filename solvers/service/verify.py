"""Adds the duty's checks, values and notes to a family's result for the running case."""

import dataclasses
from collections.abc import Iterator
from functools import partial

from ..connections.holding import tighten_fit_for_thrust
from ..core.checks import Check, declared_in, judge
from ..core.design import Design
from ..core.results import Result, Value
from ..core.rules import Figure
from ..duty import alignment, load_cases
from ..duty.load_cases import Service, Solve
from . import balance, bearing_loads, notes, sections, temperature, torsional_vibration

SERVICE_RULES = declared_in(load_cases, bearing_loads, temperature, torsional_vibration, balance)
# Where one of these only warns, sizing tries to do without the warning.
SPARING = ("radial_bearing_load", "axial_bearing_load", "shaft_moment", "resonance")
AVOIDED = Figure((*SPARING, "drive_axial_hold", "driven_axial_hold"))
SERVICE_VALUES = (
    Value(
        "peak_torque",
        "N·m",
        "The highest torque in the duty: the peak, or the design torque with its ripple if that is more.",
    ),
    Value(
        "fatigue_torque",
        "N·m",
        "The steady torque at which the parts are checked in place of the varying one.",
        optional=True,
    ),
    Value(
        "alignment_offset",
        "mm",
        "The offset that a fitter may leave between the shafts, for the chosen alignment and speed.",
        optional=True,
    ),
    Value(
        "alignment_angle",
        "deg",
        "The angle that a fitter may leave between the shafts, for the chosen alignment and speed.",
        optional=True,
    ),
    Value(
        "natural_frequency",
        "Hz",
        "The torsional natural frequency of the two machines on this coupling. It needs both inertias.",
        main=True,
        optional=True,
    ),
    Value(
        "installed_life",
        "h",
        "The life with each misalignment raised to what a fitter may leave. Plan maintenance by this figure.",
        main=True,
        optional=True,
    ),
    Value("balance_grade", "mm/s", "The grade G to which the coupling should be balanced."),
    Value(
        "permitted_unbalance",
        "g·mm",
        "The unbalance that the balance grade permits in the whole coupling.",
        optional=True,
    ),
)


def _in_any_case(service: Service) -> list[Check]:
    return judge((rule for rule in SERVICE_RULES if rule is not load_cases.alignment_reserve), service)


def service_of(design: Design, solve: Solve) -> Service:
    """With the running case solved. The others wait until a check asks for them."""
    solved = partial(sections.solved, solve=solve)
    return Service(tighten_fit_for_thrust(solved(design), solved), solve, _in_any_case)


def in_service(design: Design, solve: Solve) -> Result:
    """`solve` gives a family's result for the running case."""
    return completed(service_of(design, solve))


def checks_in_turn(service: Service) -> Iterator[Check]:
    """Those of `in_service`, for a caller who stops early. A case is solved only when its turn comes."""
    yield from service.running.checks
    for rule in sorted(SERVICE_RULES, key=lambda rule: rule is load_cases.alignment_reserve):
        yield from judge([rule], service)


def completed(service: Service) -> Result:
    """The running case with all that the other cases add."""
    running, design, values = service.running, service.duty, dict(service.running.values)
    values["peak_torque"] = design.case_torques.get("peak", design.design_torque)
    if "fatigue" in design.case_torques:
        values["fatigue_torque"] = design.case_torques["fatigue"]
    if least := alignment.tolerances(design):
        values["alignment_offset"] = least["radial_misalignment"]
        values["alignment_angle"] = least["angular_misalignment"]
    if design.inertias_known:
        values["natural_frequency"] = torsional_vibration.natural_frequency(running)
    installed = service.installed
    if isinstance(installed, Service) and "life" in values and "life" in installed.running.values:
        values["installed_life"] = min(values["life"], installed.running.values["life"])
    values["balance_grade"] = running.stated("balance_grade")
    if design.speed:
        values["permitted_unbalance"] = balance.permitted(running)
    values = {name: float(value) if isinstance(value, float) else value for name, value in values.items()}
    checks = (*service.checks, *judge([load_cases.alignment_reserve], service))
    if design.brief:
        return dataclasses.replace(running, values=values, checks=checks)
    not_checked = (*notes.not_judged(service), *running.not_checked)
    hints = (*running.hints, *notes.installed_warnings(service), *notes.assumed(service))
    return dataclasses.replace(running, values=values, checks=checks, not_checked=not_checked, hints=hints)
