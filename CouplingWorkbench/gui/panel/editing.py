"""The panel's undo step. FreeCAD commits it at an Undo, or when any other document is edited."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD as App

from ...document import coupling, properties

_Setting = tuple[Any, str]  # a parameter's value, or its expression


class Editing:
    """Remembers what the panel overwrote, so that Cancel does not depend on the transaction."""

    def __init__(self, obj: Any) -> None:
        self._obj, self._name, self._document = obj, obj.Name, obj.Document
        self._record = obj.Record
        self._before: dict[str, _Setting] = {}
        self._steps: set[str] = set()  # the names of the undo steps that were ours
        self._open()
        self._new = self._document.HasPendingTransaction and any(n.startswith("Add ") for n in self._steps)

    @contextmanager
    def writing(self) -> Iterator[None]:
        self._open()
        before = self._settings()
        try:
            yield
        finally:
            for name, setting in self._settings().items():
                if setting != before[name]:
                    self._before.setdefault(name, before[name])

    def keep(self) -> None:
        self._document.recompute()
        self._document.commitTransaction()

    def cancel(self) -> None:
        document = self._document
        document.abortTransaction()
        while self._remains() and document.UndoNames and document.UndoNames[0] in self._steps:
            document.undo()
        if self._remains():  # under a step that is not ours
            document.openTransaction(f"Cancel the edit of {self._obj.Label}")
            if self._new:
                document.removeObject(self._name)
            else:
                values = {name: value for name, (value, _) in self._before.items()} | {"record": self._record}
                coupling.store(self._obj, values, {n: text for n, (_, text) in self._before.items() if text})
            self.keep()
        document.recompute()

    def _open(self) -> None:
        if not self._document.HasPendingTransaction:
            self._document.openTransaction(f"Edit {self._obj.Label}")
        if active := App.getActiveTransaction():
            self._steps.add(active[0])

    def _settings(self) -> dict[str, _Setting]:
        bound = properties.bound_parameters(self._obj)
        stored = properties.read_parameters(self._obj, evaluated=False)
        return {name: (None, bound[name]) if name in bound else (stored[name], "") for name in stored}

    def _remains(self) -> bool:
        if self._document.getObject(self._name) is None:
            return False
        now = self._settings()
        return self._new or any(now[name] != setting for name, setting in self._before.items())
