"""Makes `{**result.parameters, "torque": 2100}` mean the same parts under a new duty.

A plain dict forgets which values the user gave. So those that only followed the others remember it themselves.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple


class Origin(NamedTuple):
    values: Mapping[str, Any]  # every parameter of a result
    following: frozenset[str]
    given: frozenset[str]


class _Following:
    origin: Origin


class _Number(_Following, float):
    pass


class _Count(_Following, int):
    pass


class Parameters(dict[str, Any]):
    """A result's parameters. Whatever stands to the right of `|` is stated, even a value taken from the left."""

    def __or__(self, changes: Any) -> Any:
        return Parameters({**self, **{name: _plain(value) for name, value in changes.items()}})


def _plain(value: Any) -> Any:
    if isinstance(value, _Following):
        return float(value) if isinstance(value, float) else int(value)  # type: ignore[call-overload]
    return value


def marked(values: Mapping[str, Any], following: Collection[str], given: frozenset[str]) -> Parameters:
    found, origin = Parameters(values), Origin(values, frozenset(following), given)
    for name in following:
        found[name] = (_Count if isinstance(values[name], int) else _Number)(values[name])
        found[name].origin = origin
    return found


def split(given: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Any], set[str]] | None:
    """A result's parameters with some replaced, as what was stated, the changes, and the inputs left out.

    None for anything else. A few values that were picked from a result are meant as they stand.
    """
    origin = next((value.origin for value in given.values() if isinstance(value, _Following)), None)
    if origin is None or 2 * len(given) < len(origin.values):
        return None
    kept = {
        name: None if name in origin.following else origin.values[name]
        for name in origin.values.keys() & given
    }

    def unchanged(name: str, value: Any) -> bool:
        kinds = _Following if name in origin.following else (str, int, float, tuple)
        return name in kept and isinstance(value, kinds) and value == origin.values[name]

    changes = {name: _plain(value) for name, value in given.items() if not unchanged(name, value)}
    return kept, changes, set(origin.given - given.keys())
