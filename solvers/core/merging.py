"""Makes `{**result.parameters, "torque": 2100}` mean the same parts under a new duty.

A plain dict forgets which values the user gave. So those that only followed the others remember it themselves.
"""

from collections.abc import Callable, Mapping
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
    """A result's parameters. Only a copy of the whole keeps the marks, so a value that is looked up is stated."""

    def __init__(self, origin: Origin, merge: Callable[[Mapping[str, Any]], Any]) -> None:
        super().__init__(origin.values)
        self._merge = merge
        for name in origin.following:
            self[name] = value = (_Count if isinstance(self[name], int) else _Number)(self[name])
            value.origin = origin

    def __getitem__(self, name: str) -> Any:
        return _plain(super().__getitem__(name))

    def get(self, name: str, default: Any = None) -> Any:
        return _plain(super().get(name, default))

    def __or__(self, changes: Any) -> Any:
        """Plain data, without the values that follow."""
        return self._merge({**self, **{name: _plain(value) for name, value in changes.items()}})


def _plain(value: Any) -> Any:
    if isinstance(value, _Following):
        return float(value) if isinstance(value, float) else int(value)  # type: ignore[call-overload]
    return value


class Merge(NamedTuple):
    origin: Origin
    kept: dict[str, Any]  # as they were, and None for those that follow
    changes: dict[str, Any]


def split(given: Mapping[str, Any]) -> Merge | None:
    """A result's parameters with some replaced. None for anything else, such as a few that were picked out."""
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
    return Merge(origin, kept, changes)
