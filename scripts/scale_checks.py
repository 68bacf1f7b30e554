"""Lists the checks that could be 20 % off without a test noticing: python scripts/scale_checks.py [FAMILY...]

Each check's value, and then its limit, is scaled by 0.8 in turn. A limit of zero is moved by a fifth of
the value instead. Only tests/solvers/checks is run, whose numbers are worked out apart from the solvers.
"""

from __future__ import annotations

import dataclasses
import gc
import os
import pickle
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import pytest
from _pytest.runner import runtestprotocol

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from solvers import families  # noqa: E402
from solvers.core.design import Autos, Design  # noqa: E402
from solvers.core.results import Result  # noqa: E402

SCALE = 0.8
T = TypeVar("T")


class Seen(NamedTuple):
    """What a test did with nothing scaled. Each check is a family's name and an id."""

    passed: bool
    seconds: float
    reached: set[tuple[str, str]]
    read: set[tuple[str, str]]


def in_fork(work: Callable[[], T]) -> T:
    reader, writer = os.pipe()
    if not (child := os.fork()):
        try:
            with os.fdopen(writer, "wb") as pipe:
                pickle.dump(work(), pipe)
        finally:
            os._exit(0)
    os.close(writer)
    with os.fdopen(reader, "rb") as answer:
        found: T = pickle.load(answer)
    os.waitpid(child, 0)
    return found


def all_pass(items: list[Any]) -> bool:
    return not any(report.failed for item in items for report in runtestprotocol(item, log=False))


class Scaler:
    """A pytest plugin. Each trial runs in a fork, so that no cache carries a scaled number into another."""

    def __init__(self, names: list[str]) -> None:
        self.rules = [(name, rule) for name in names for rule in families.family(name).all_rules]
        self.family, self.scaled = "", ("", "", "")
        self.reached: set[tuple[str, str]] = set()
        self.read: set[tuple[str, str]] = set()
        self.unnoticed: list[str] = []
        settle, look_up = Autos.__init__, Result.check

        def note_family(auto: Autos, design: Design) -> None:
            self.family = getattr(design, "family", self.family)
            settle(auto, design)

        def note_reading(result: Result, id: str) -> Any:
            self.read.add((result.design.family, id))
            return look_up(result, id)

        Autos.__init__ = note_family  # type: ignore[assignment]
        Result.check = note_reading  # type: ignore[assignment]
        for rule in {rule for _, rule in self.rules}:
            object.__setattr__(rule, "function", self._scaling(rule.id, rule.function))

    def _scaling(self, id: str, function: Any) -> Any:
        def scaled(subject: Any) -> Any:
            if (found := function(subject)) is None:
                return None
            self.reached.add((self.family, id))
            if self.scaled == (self.family, id, "value"):
                return dataclasses.replace(found, value=SCALE * found.value)
            if self.scaled == (self.family, id, "limit"):
                return dataclasses.replace(found, limit=SCALE * found.limit or (1 - SCALE) * found.value)
            return found

        return scaled

    def _watched(self, item: Any) -> Seen:
        self.reached, self.read, begun = set(), set(), time.process_time()
        return Seen(all_pass([item]), time.process_time() - begun, self.reached, self.read)

    def pytest_runtestloop(self, session: Any) -> bool:
        gc.freeze()  # or each fork's collector would copy all the memory
        items = session.items
        seen = dict(zip(items, in_fork(lambda: [self._watched(item) for item in items]), strict=True))
        self.unnoticed += [
            f"{item.nodeid} fails with nothing scaled" for item in items if not seen[item].passed
        ]
        quickest = sorted((item for item in items if seen[item].passed), key=lambda item: seen[item].seconds)
        for name, rule in self.rules:
            # A trial ends at its first failure, so the tests that are likeliest to notice come first.
            key = name, rule.id
            tests = [item for item in quickest if key in seen[item].read | seen[item].reached]
            tests.sort(key=lambda item: (key not in seen[item].read, rule.id not in item.name))
            for what in ("value", "limit"):
                self.scaled = name, rule.id, what
                if in_fork(partial(all_pass, tests)):
                    self.unnoticed.append(f"{name} {rule.id}: its {what}")
        return True


if __name__ == "__main__":
    scaler = Scaler(sys.argv[1:] or list(families.TITLES))
    chosen = ["-k", " or ".join(sys.argv[1:])] if sys.argv[1:] else []
    status = pytest.main(
        [str(ROOT / "tests/solvers/checks"), "-qq", "--tb=no", "--assert=plain", *chosen], plugins=[scaler]
    )
    print(
        *scaler.unnoticed,
        f"{len(scaler.unnoticed)} of {2 * len(scaler.rules)} changes went unnoticed.",
        sep="\n",
    )
    sys.exit(int(status) or bool(scaler.unnoticed))
