"""The rules that settle parts. A stored design may follow older ones: legacy/ holds those, keyed by these."""

import functools
from collections.abc import Callable, Mapping
from typing import Any, Generic, Protocol, TypeVar, cast

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Any])


class Ruled(Protocol):
    @property
    def older_rules(self) -> Mapping[Any, Any]: ...


class Figure(Generic[T]):
    """A constant of the rules, read as `FIGURE(design)`."""

    def __init__(self, value: T) -> None:
        self.value = value

    def __call__(self, design: Ruled) -> T:
        return cast(T, design.older_rules.get(self, self.value))


def auto_rule(function: F) -> F:
    """Declares a function that an older format replaces. Its first argument is the design, or has it as `design`."""

    @functools.wraps(function)
    def in_force(subject: Any, *arguments: Any) -> Any:
        return getattr(subject, "design", subject).older_rules.get(in_force, function)(subject, *arguments)

    return cast(F, in_force)


def todays(rule: F) -> F:
    """For an older rule that starts from today's answer."""
    return cast(F, rule.__wrapped__)  # type: ignore[attr-defined]
