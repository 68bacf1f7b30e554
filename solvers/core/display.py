"""The units in which people read a result. Everything is calculated, stored and exchanged in metric.

The solvers word their messages in metric too, so no result depends on who looks at it. What presents one
passes its numbers through `number` and its sentences through `text`. All of `report` does, but for the data.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from .errors import InputError
from .rounding import round_toward
from .text import Message, Quantity, shown

SYSTEMS = ("metric", "inch")

_INCH, _POUND = 25.4, 0.45359237
_LBF = _POUND * 9.80665
_LBF_IN = _LBF * _INCH / 1000
_BTU = 1055.05585262


class _Inch(NamedTuple):
    unit: str
    size: float  # in the metric unit
    length: int  # the powers of length and of force in it, time being the third base
    force: int
    zero: float = 0.0  # what it reads at the metric zero


_INCHES = {
    "mm": _Inch("in", _INCH, 1, 0),
    "mm²": _Inch("in²", _INCH**2, 2, 0),
    "mm³": _Inch("in³", _INCH**3, 3, 0),
    "mm⁴": _Inch("in⁴", _INCH**4, 4, 0),
    "µm": _Inch("thou", _INCH, 1, 0),
    "1/mm": _Inch("1/in", 1 / _INCH, -1, 0),
    "mm/s": _Inch("in/s", _INCH, 1, 0),
    "m/s": _Inch("ft/min", 12 * _INCH / 60_000, 1, 0),
    "N": _Inch("lbf", _LBF, 0, 1),
    "N·m": _Inch("lbf·in", _LBF_IN, 1, 1),
    "N·mm": _Inch("lbf·in", _LBF * _INCH, 1, 1),
    "N/mm": _Inch("lbf/in", _LBF / _INCH, -1, 1),
    "N/µm": _Inch("lbf/thou", _LBF / _INCH, -1, 1),
    "N·m/rad": _Inch("lbf·in/rad", _LBF_IN, 1, 1),
    "kN·m/rad": _Inch("kip·in/rad", _LBF_IN, 1, 1),
    "MPa": _Inch("psi", _LBF / _INCH**2, -2, 1),
    "kg": _Inch("lb", _POUND, -1, 1),
    "kg·m²": _Inch("lb·in²", _POUND * (_INCH / 1000) ** 2, 1, 1),
    "kg/m³": _Inch("lb/in³", _POUND / (_INCH / 1000) ** 3, -4, 1),
    "g·mm": _Inch("oz·in", _POUND * 1000 / 16 * _INCH, 0, 1),
    "kW": _Inch("hp", 6.6 * _LBF_IN, 1, 1),
    "W": _Inch("hp", 6600 * _LBF_IN, 1, 1),
    "J": _Inch("ft·lbf", 12 * _LBF_IN, 1, 1),
    "kJ": _Inch("Btu", _BTU / 1000, 1, 1),
    "°C": _Inch("°F", 5 / 9, 0, 0, 32),
}
_system: ContextVar[str] = ContextVar("units", default="metric")


@contextmanager
def using(system: str) -> Iterator[None]:
    """Text for people is in these units within the block, and so is an InputError that leaves it.

    >>> with using("inch"):
    ...     number(100, "N·m"), text(Message("Give {:≥[mm]} to {:≤mm}.").of(10, 50.8))
    ('885.1 lbf·in', 'Give 0.3938 to 2 in.')
    """
    if system not in SYSTEMS:
        raise InputError(f"units = {system!r}: give {' or '.join(SYSTEMS)}.", "units")
    token = _system.set(system)
    try:
        yield
    except InputError as error:
        error.args = (text(error.message),)
        raise
    finally:
        _system.reset(token)


def _inch(metric: str) -> _Inch | None:
    return _INCHES.get(metric) if _system.get() == "inch" else None


def unit(metric: str) -> str:
    """What is shown in place of a metric unit."""
    inch = _inch(metric)
    return inch.unit if inch else metric


def converted(value: float, metric: str) -> float:
    """In `unit(metric)`."""
    inch = _inch(metric)
    return value / inch.size + inch.zero if inch else value


def to_metric(value: float, metric: str) -> float:
    """The inverse of `converted`."""
    inch = _inch(metric)
    return (value - inch.zero) * inch.size if inch else value


def consistent(value: float, metric: str) -> float:
    """`value` in a world whose millimetre is an inch and whose newton is a pound.

    An equation that holds for such numbers too has no unit hidden in its constants.
    """
    inch = _INCHES.get(metric)
    return value / _INCH**inch.length / _LBF**inch.force if inch else value


def number(value: float, metric: str = "", digits: int = 4) -> str:
    """As `shown`, in the units in use."""
    return str(Quantity(converted(value, metric), unit(metric), digits))


def bare(value: float, metric: str, digits: int = 4) -> str:
    """Without its unit, for a table that has it elsewhere."""
    return shown(converted(value, metric), "", digits)


def difference(value: float, metric: str) -> float:
    """A margin: a step of temperature has no zero point."""
    return converted(value, metric) - converted(0.0, metric)


def heading(title: str) -> tuple[str, str]:
    """ "Mass, kg" in the units in use, and its metric unit."""
    name, comma, metric = title.rpartition(", ")
    return (f"{name}, {unit(metric)}", metric) if comma else (title, "")


def quantity(given: Quantity) -> str:
    """In the units in use. A bound is rounded to the side on which it holds."""
    written = shown(given.value, "", given.digits).replace("−", "-")
    figures = len(written.partition("e")[0].replace(".", "").strip("-0"))
    # A decimal more than was written, so that a value and its limit stay apart.
    digits = max(4, figures + ("." in written))
    value = converted(given.value if given.exact else float(written), given.unit)
    if not given.exact:
        value = round_toward(value, given.side, digits) if given.side else float(f"{value:.{digits}g}")
    return str(Quantity(value, unit(given.unit), digits, bare=given.bare))


def text(sentence: str, write: Callable[[Quantity], str] = quantity) -> str:
    """A `Message` in the units in use. Any other text stays as it is."""
    pieces = sentence.pieces if isinstance(sentence, Message) else (sentence,)
    return "".join(write(p) if isinstance(p, Quantity) and _inch(p.unit) else str(p) for p in pieces)
