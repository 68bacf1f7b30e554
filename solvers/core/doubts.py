"""Input that is accepted, but that its writer may have meant otherwise.

The value itself remembers the doubt, so the doubt follows it into every design and goes when it is replaced.
`design.doubts` lists the sentences, and `doubts_of(parameter.read(text))` gives those of one value.
"""

from typing import Any, TypeVar, cast

T = TypeVar("T")


class Doubted:
    doubts: tuple[str, ...] = ()


class _Number(Doubted, float):
    pass


class _Text(Doubted, str):
    pass


class _Numbers(Doubted, tuple[float, ...]):
    pass


def doubted(value: T, *doubts: str) -> T:
    """`value`, which is a float, a text or a tuple, remembering these sentences too."""
    if not any(doubts):
        return value
    kind: Any = _Number if isinstance(value, float) else _Text if isinstance(value, str) else _Numbers
    marked = kind(value)
    marked.doubts = tuple(dict.fromkeys(filter(None, (*doubts_of(value), *doubts))))
    return cast(T, marked)


def doubts_of(*values: Any) -> tuple[str, ...]:
    return tuple(dict.fromkeys(d for value in values if isinstance(value, Doubted) for d in value.doubts))
