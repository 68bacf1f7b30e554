"""Formulas whose results remember how they came about, so that the report prints what was calculated."""

from __future__ import annotations

import functools
import inspect
from collections.abc import Callable, Mapping
from typing import Any, Generic, NamedTuple, ParamSpec, get_args, get_type_hints

P = ParamSpec("P")
_NONE: Mapping[str, Any] = {}  # shared, since thousands of empty ones would slow the garbage collector


class Traced(float):
    """A number with its origin: a formula, a numerical model, or the name of a parameter.

    `min` and `max` pass it on. Arithmetic gives a plain number, whose origin is not known.
    """

    __slots__ = ("call",)
    call: tuple[Any, Any, Mapping[str, Any]]  # the origin, and what it was called with


def traced(value: float, parameter: str) -> Traced:
    if isinstance(value, Traced):  # in a load case, something else stands in for the parameter
        return value
    number = Traced(value)
    number.call = parameter, (), _NONE
    return number


class Formula(Generic[P]):
    """See `formula`. `plain` is the bare function, for a loop in which speed counts."""

    def __init__(self, function: Callable[P, Any], equation: str, source: str) -> None:
        functools.update_wrapper(self, function)
        self.plain, self.source = function, source
        self.symbol, _, self.text = equation.partition(" = ")

    def __call__(self, *arguments: P.args, **keywords: P.kwargs) -> Any:
        value = self.plain(*arguments, **keywords)
        if type(value) is float or isinstance(value, (float, int)):  # an array of many designs is not traced
            value = Traced(value)
            value.call = self, arguments, keywords or _NONE
        return value

    def __reduce__(self) -> str:
        return self.plain.__qualname__

    @functools.cached_property
    def meaning(self) -> str:
        return " ".join((inspect.getdoc(self.plain) or "").partition("\n\n")[0].split())

    @functools.cached_property
    def units(self) -> dict[str, str]:
        """Of each symbol, and of the result under "return"."""
        hints = get_type_hints(self.plain, include_extras=True)
        return {symbol: get_args(hint)[1] for symbol, hint in hints.items()}


def formula(equation: str, source: str) -> Callable[[Callable[P, Any]], Formula[P]]:
    """Declares a pure function of numbers as a formula.

    Its arguments are the symbols of `equation`, each annotated with its unit from `quantities`. The equation
    holds in any consistent units, a speed being in turns. The first paragraph of the docstring tells the
    user what the symbols mean, and an example follows. Tests evaluate the equation against the function.
    """
    return lambda function: Formula(function, equation, source)


class Numerical:
    """A number that no closed form gives: a search over a revolution, a sharing of load, a count.

    `meaning` says how it is found. `result` and `inputs` are units, from `quantities`. Call it with the
    number that the model found, and with the main inputs that it was found from.
    """

    symbol, text = "", "a numerical model"

    def __init__(self, meaning: str, source: str, result: Any, **inputs: Any) -> None:
        self.meaning, self.source = meaning, source
        self.units = {symbol: get_args(unit)[1] for symbol, unit in (inputs | {"return": result}).items()}

    def __call__(self, value: float, /, **inputs: float) -> Traced:
        number = Traced(value)
        number.call = self, (), inputs
        return number


class Lookup(Numerical):
    """A number that is read from a table."""

    text = "from a table"


class Constant(Numerical):
    """The origin of a limit that no parameter sets. See `constant`."""

    text = "a fixed value"


def constant(value: float, unit: Any, source: str) -> Traced:
    """A fixed limit, such as a standard's, or the zero that a gap must exceed."""
    return Constant("", source, unit)(value)


class Step(NamedTuple):
    """One number of a calculation, and the numbers that it came from."""

    symbol: str
    value: float
    unit: str
    origin: Formula[...] | Numerical | str | None  # a parameter's name; None for a plain number
    inputs: tuple[Step, ...]


def working(number: float, symbol: str, unit: str) -> Step:
    """The calculation that gave `number`."""
    origin, arguments, keywords = number.call if isinstance(number, Traced) else (None, (), {})
    inputs = []
    if isinstance(origin, (Formula, Numerical)):
        for index, (name, its_unit) in enumerate(origin.units.items()):
            if index < len(arguments) or name in keywords:
                given = keywords[name] if name in keywords else arguments[index]
                inputs.append(working(given, name, its_unit))
    return Step(symbol, float(number), unit, origin, tuple(inputs))
