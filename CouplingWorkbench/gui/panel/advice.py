"""Finds a check's remedy beside the window, so that the keys stay alive during the search."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from solvers import verifying
from solvers.core.results import Result

from ..progress import Job
from ..qt import timer


class Advice:
    """`found` gets the result that was asked about, and the same with the remedy."""

    def __init__(self, parent: Any, found: Callable[[Result, Result], None]) -> None:
        self._found = found
        self._sought: tuple[Result, Job[Result]] | None = None
        self._look_soon = timer(parent, 30, self._look)

    def seek(self, result: Result, check_id: str) -> None:
        self.drop()
        self._sought = result, Job(lambda: verifying.advised(result, check_id))
        self._look_soon.start()

    def drop(self) -> None:
        if self._sought:
            self._sought[1].cancel()
        self._sought = None

    def _look(self) -> None:
        if self._sought and self._sought[1].future.done():
            (result, job), self._sought = self._sought, None
            self._found(result, job.future.result())
        elif self._sought:
            self._look_soon.start()
