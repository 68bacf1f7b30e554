"""Expressions that read the coupling's own auto values and results, such as DrivenBore = DriveBore.

FreeCAD evaluates them once, before those values are worked out, which would leave them one edit behind.
"""

import math
import re
from collections.abc import Callable, Mapping
from typing import Any

from solvers.core.errors import InputError
from solvers.core.results import Result

from . import properties

_ROUNDS = 60


def own_readers(obj: Any) -> dict[str, str]:
    """The expressions that may read what a recompute writes."""
    bound = properties.expressions(obj)
    if not bound:
        return {}
    written = {*obj.AutoParameters, *properties.result_names(obj)}
    readers: dict[str, str] = {}
    for _ in bound:  # one may read another
        readers = {path: text for path, text in bound.items() if written & set(re.findall(r"\w+", text))}
        written |= {path.partition(".")[0] for path in readers}
    return readers


def settled(obj: Any, verify: Callable[[Mapping[str, Any]], Result]) -> Result:
    """The result with which every expression agrees. Raises InputError where there is none."""
    readers, declared = own_readers(obj), properties.parameters_by_property(obj.Family)
    given = properties.read_parameters(obj)
    if not readers:
        return verify(given)
    try:
        result = verify(given)
    except InputError:  # perhaps only for a value that is left from the last design
        freed = {declared[path].name: None for path in readers if path in declared and declared[path].auto}
        result = verify(given | freed)
    last = None
    for _ in range(_ROUNDS):
        properties.write_result(obj, result)
        for path, text in readers.items():
            if path not in declared or declared[path].kind not in ("number", "count"):
                _assign(obj, path, text)
        result = verify(given := properties.read_parameters(obj))
        if last is not None and given == last:
            return result
        last = given
    listed = ", ".join(f"{path} = {text}" for path, text in readers.items())
    raise InputError(
        f"{listed}: this reads a value that it changes itself, and never settles. Give a number instead."
    )


def _assign(obj: Any, path: str, expression: str) -> None:
    """As FreeCAD would, to a property or a part of one, such as Placement.Base.z."""
    names, holders = path.split("."), [obj]
    try:
        value = obj.evalExpression(expression)
        if len(names) > 1:
            value = getattr(value, "Value", value)
        if names[-2:] == ["Rotation", "Angle"]:
            value = math.radians(value)
        for name in names[:-1]:
            holders.append(getattr(holders[-1], name))
        for holder, name in zip(reversed(holders), reversed(names), strict=True):
            if getattr(holder, name) != value:
                setattr(holder, name, value)
            value = holder
    except Exception:  # FreeCAD raises several unrelated kinds
        raise InputError(
            f"{path} = {expression}: this cannot follow the coupling's own values. Give a number instead."
        ) from None
