"""A power and a torque say one thing in two ways, as do a load and a service factor. The later one holds."""

from typing import Any

from solvers.core.errors import InputError
from solvers.core.parameters import Parameter
from solvers.core.text import words

from . import properties
from .properties import property_name


def withdraw_others(obj: Any, parameter: Parameter) -> str:
    """After the user has set `parameter`. An expression is never withdrawn: the text returned says so."""
    design, bound = properties.family_of(obj).design, properties.expressions(obj)
    name = property_name(parameter.name)
    try:
        value = _value(obj, parameter, bound.get(name, ""))
        others = design.replaced_by({parameter.name: value})
    except InputError:
        return ""  # the verdict will name it
    if parameter.name == "power" and not value and "Torque" not in bound and obj.Torque:
        properties.set_parameter(obj, design.parameter("torque"), obj.Torque)  # or there would be no duty
    kept = []
    for other in others:
        if expression := bound.get(property_name(other)):
            kept.append(
                f"The {words(other)} keeps its expression ={expression}. "
                f"Clear that for the {words(parameter.name)} to take its place."
            )
        else:
            properties.set_parameter(obj, design.parameter(other), design.parameter(other).default)
    return " ".join(kept)


def _value(obj: Any, parameter: Parameter, expression: str) -> Any:
    if not expression or parameter.kind != "number":
        return properties.stored(obj, property_name(parameter.name))
    try:
        return properties.evaluate(obj, parameter, expression)
    except InputError:
        return parameter.high  # its Spreadsheet awaits a recompute, and any value will do here
