"""Numbers and sentences as people read them. They are written in metric, and `display` converts them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

# {name:spec}, where the spec is that of `format`, or else a bound, a unit and the significant figures.
_FIELD = re.compile(r"\{(\w*)(?::(?:(g|\.\w+%?)|([≥≤]?)(\[?)([^.\]}]*)\]?(?:\.(\d+))?))?\}")
_SIDES = {"≥": 1, "≤": -1, "": 0}
# Trade names that happen to have a unit: module 3.5 and G 6.3 are called so everywhere.
DESIGNATIONS = ("module", "balance_grade")


class Quantity(NamedTuple):
    value: float
    unit: str = ""
    digits: int = 4
    side: int = 0  # a least value (1) is rounded up when it is converted, and a greatest (-1) down
    bare: bool = False  # its unit is not written, as at the start of a range
    exact: bool = False  # the value is converted, and not the figure that is written

    def __str__(self) -> str:
        text = f"{self.value + 0.0:.{self.digits}g}"
        if "e+" in text and abs(self.value) < 1e12:
            text = f"{self.value:.0f}"
        if text.startswith("-"):
            text = "−" + text[1:]
        if self.bare or not self.unit:
            return text
        return text + "°" if self.unit == "deg" else f"{text} {self.unit}"


class Message(str):
    """Text that remembers its quantities. An f-string or `str.join` forgets them: use `of`, `+` or `joined`."""

    pieces: tuple[str | Quantity, ...]

    def __new__(cls, *parts: str | Quantity) -> Message:
        message = str.__new__(cls, "".join(map(str, parts)))
        message.pieces = ()
        for part in parts:
            message.pieces += part.pieces if type(part) is Message else (part,)
        return message

    def __add__(self, other: str) -> Message:
        return Message(self, other)

    def __radd__(self, other: str) -> Message:
        return Message(other, self)

    def of(self, *values: Any, **named: Any) -> Message:
        """The template filled in. A named field that is not given stays, to be filled in later.

        `{:mm}` is a quantity, `{:mm.3}` has three figures, and `{:[mm]}` leaves its unit unwritten.
        `{:≥mm}` is a least value, and `{:≤mm}` a greatest.

        >>> Message("Give {:≥[mm]} to {:≤mm.2} for {} of M{:g}.").of(10, 50.8, "bolts", 8.0)
        'Give 10 to 51 mm for bolts of M8.'
        """
        remaining, parts = list(values), list[str | Quantity]()
        for piece in self.pieces:
            if isinstance(piece, str):
                end = 0
                for field in _FIELD.finditer(piece):
                    if field[1] in named or (values and not field[1]):
                        value = named[field[1]] if field[1] else remaining.pop(0)
                        parts += piece[end : field.start()], _filled(field, value)
                        end = field.end()
                piece = piece[end:]
            parts.append(piece)
        return Message(*parts)


def _filled(field: re.Match[str], value: Any) -> str | Quantity:
    _, spec, bound, bare, unit, digits = field.groups("")
    if unit:
        return Quantity(value, unit, int(digits or 4), _SIDES[bound], bool(bare))
    if bound and isinstance(value, Message):
        return Message(*(p if isinstance(p, str) else p._replace(side=_SIDES[bound]) for p in value.pieces))
    return value if isinstance(value, str | Quantity) else format(value, spec)


def joined(separator: str, texts: Iterable[str]) -> Message:
    """Without those that are empty."""
    return Message(*[part for text in texts if text for part in (separator, text)][1:])


def shown(value: float, unit: str = "", digits: int = 4) -> str:
    """A value to `digits` significant figures, with its unit. Whole digits are never dropped.

    >>> shown(-0.71049, "mm", 2), shown(61.4, "deg"), shown(2e6, "N·m")
    ('−0.71 mm', '61.4°', '2000000 N·m')
    """
    quantity = Quantity(value, unit, digits)
    return Message(quantity) if unit else str(quantity)


def setting(name: str, value: float, unit: str, digits: int = 4) -> str:
    """A parameter's value."""
    text = shown(value, unit, digits)
    return str(text) if name in DESIGNATIONS else text


def exact(value: float) -> str:
    """The shortest text that reads back as the same float."""
    return repr(float(value)).removesuffix(".0")


def words(name: str) -> str:
    return name.replace("_", " ")


def worded(choice: str) -> str:
    """A choice as people read it. A designation stays as it is.

    >>> worded("medium_shock"), worded("42CrMo4")
    ('Medium shock', '42CrMo4')
    """
    return words(choice).capitalize() if re.fullmatch("[a-z_]+", choice) else choice
