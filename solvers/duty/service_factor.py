"""What the names of a driver and a machine stand for: a service factor, a start, a ripple, excited orders."""

from functools import lru_cache

from ..core.formulas import Lookup, formula
from ..core.parameters import ASSUMED
from ..core.quantities import Hours, Ratio
from ..standards.tables import rows

UNNAMED = "unspecified"
DRIVERS = (UNNAMED, "electric", "turbine", "multi_cylinder", "single_cylinder")
LOADS = (UNNAMED, "steady", "medium_shock", "heavy_shock")
# A "piston" machine loads by strokes, and a "flywheel" one has far more inertia than its motor. Both are our reading.
APPLICATIONS = {UNNAMED: {"load": UNNAMED, "kind": ""}} | {
    r["application"]: r for r in rows("applications", "duty")
}

# Amplitude over mean at the coupling, behind a flywheel. Our assumptions.
ENGINE_RIPPLE = {"multi_cylinder": 0.25, "single_cylinder": 0.8}
PISTON_RIPPLE = 0.4
# Up to each power in kW, the greatest locked-rotor ratio among ABB's two- and four-pole cast-iron motors.
_MOTORS = ((4, 3.5), (55, 3.2), (160, 2.7), (float("inf"), 2.4))
_OTHER_STARTS = 2.0

_RENOLD = "Renold's coupling catalogue, second-hand"
_for_starts = Lookup("The factor for z starts an hour.", _RENOLD, Ratio, z=Ratio)


@formula("Ks = Kd·Kz", _RENOLD)
def combined(Kd: Ratio, Kz: Ratio) -> Ratio:
    """The service factor, from the factor Kd for the two machines and the factor Kz for the starts.

    >>> combined(Kd=1.5, Kz=1.2)
    1.8
    """
    return round(Kd * Kz, 6)


@lru_cache(maxsize=64)
def service_factor(
    driver: str, load: str, application: str, hours_per_day: float, starts_per_hour: float
) -> float:
    """By the application where one is named, else by the class of load. With neither, the load is steady.

    >>> service_factor("electric", "medium_shock", UNNAMED, 17, 15)
    1.8
    """
    column = driver if driver in ENGINE_RIPPLE else "electric"
    if application == UNNAMED:
        load = "steady" if load == UNNAMED else load
        table = (r for r in rows("service_factors", "duty") if hours_per_day <= float(r["hours_per_day"]))
        factor, source = float(next(r for r in table if r["driver"] == column)[load]), _RENOLD
        machine = f"a {load} load"
    else:
        row = next(r for r in rows("application_factors", "duty") if r["driver"] == column)
        factor = float(row[APPLICATIONS[application]["load"]]) + 0.25 * (hours_per_day > 10)
        source = f"After AGMA 514.02, second-hand. Over 10 h a day it gains 0.25, as Renold's does; {ASSUMED}"
        machine = f"the application {application}"
    meaning = f"The factor for the {driver} driver and {machine}, running t a day.".replace("_", " ")
    starts = next(r for r in rows("starts", "duty") if starts_per_hour <= float(r["starts_per_hour"]))
    machines = Lookup(meaning, source, Ratio, t=Hours)(factor, t=hours_per_day)
    return combined(machines, _for_starts(float(starts["factor"]), z=starts_per_hour))


def starting_ratio(driver: str, power: float) -> float:
    """The starting torque over the rated one, where the user gives none. `power` is in kW."""
    if driver == "electric":
        return next(ratio for most, ratio in _MOTORS if power <= most * (1 + 1e-9))
    return 0.0 if driver == UNNAMED else _OTHER_STARTS


def pulsing_orders(driver: str, cylinders: int, application: str) -> set[float]:
    """The multiples of the speed at which a four-stroke engine fires, and a piston machine strokes.

    >>> sorted(pulsing_orders("multi_cylinder", 6, UNNAMED))
    [3.0, 6.0]
    """
    orders = {1.0, 2.0, 3.0} if APPLICATIONS[application]["kind"] == "piston" else set()
    if driver == "single_cylinder":
        orders |= {0.5, 1.0, 1.5, 2.0}
    elif driver == "multi_cylinder":
        counts = (cylinders,) if cylinders else (4, 6, 8)
        orders |= {count / 2 * harmonic for count in counts for harmonic in (1, 2)}
    return orders
