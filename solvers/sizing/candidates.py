"""The designs that the searches for one duty have tried, each verified only as far as anybody has needed."""

from __future__ import annotations

import gc
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ..core.checks import RUNNING
from ..core.design import Design, OverMassBound
from ..core.errors import InputError
from ..core.results import Result
from ..duty.load_cases import Service, Solve
from ..service.verify import completed, in_service, service_of

Tick = Callable[[], None]  # called before each verification, to show progress or to raise and cancel


@dataclass
class Candidate:
    design: Design | None = None
    least_mass: float = 0.0
    running: Result | None = None
    service: Service | None = None  # until its other cases are solved
    result: Result | None = None
    refusal: InputError | None = None

    def completed(self) -> Candidate:
        """With its other load cases, which add checks and change no mass."""
        if self.service:
            try:
                self.result = completed(self.service)
            except InputError as error:
                self.refusal = error
            self.service = None
        return self


class Candidates:
    """Its results are brief: see `Design.brief`. Within `with`, Python's collector does not walk them."""

    def __init__(
        self, design: type[Design], solve: Solve, tick: Tick = lambda: None, running_only: bool = False
    ) -> None:
        self.design, self.solve, self.tick, self._running_only = design, solve, tick, running_only
        self._tried: dict[tuple[Any, ...], Candidate] = {}

    def __enter__(self) -> Candidates:
        self._collecting = gc.isenabled()
        gc.disable()
        return self

    def __exit__(self, *_: object) -> None:
        self._tried.clear()
        if self._collecting:
            gc.enable()

    def verify(self, design: Design) -> Result:
        return in_service(design, self.solve)

    def begun(self, given: Mapping[str, Any], heaviest: float) -> Candidate:
        """With its running case solved, unless it is refused or weighs `heaviest`."""
        candidate = self._tried.setdefault(tuple(sorted(given.items())), Candidate())
        if not (candidate.running or candidate.refusal or candidate.least_mass >= heaviest):
            self.tick()
            try:
                candidate.design = design = candidate.design or self.design.create(given)
                brief = design.variant(brief=True, heaviest=heaviest)
                if self._running_only:
                    candidate.running = candidate.result = self.solve(brief, RUNNING)
                else:
                    candidate.service = service_of(brief, self.solve)
                    candidate.running = candidate.service.running
                candidate.least_mass = candidate.running.values["mass"]
            except OverMassBound as heavy:
                candidate.least_mass = heavy.mass
            except InputError as error:
                candidate.refusal = error
        return candidate
