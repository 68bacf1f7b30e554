"""What the auto rules built. It is stored with a design, as a lock file is, so that no later rule moves its metal."""

from __future__ import annotations

import hashlib
import json
import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from .errors import InputError
from .parameters import Parameter
from .text import Message

_DELETE = "Delete the record, and give as a parameter any dimension that must stay."


def fingerprint(data: Any) -> str:
    """It survives a file that keeps fewer digits than a float has, or that writes 80.0 as 80."""
    rounded = json.loads(json.dumps(data), parse_float=lambda text: f"{float(text):.11g}", parse_int=str)
    return hashlib.sha256(json.dumps(rounded, sort_keys=True).encode()).hexdigest()[:12]


@dataclass(frozen=True)
class Record:
    """An empty one stands for a file that has none."""

    version: str = ""  # of the workbench that settled the parts
    inputs: str = ""  # their fingerprint
    built: Mapping[str, Any] = field(default_factory=dict)  # the auto parameters that describe the parts
    hidden: Mapping[str, Any] = field(default_factory=dict)  # the sizes that no parameter sets

    def as_data(self) -> dict[str, Any]:
        """For TOML and JSON. The checksum shows whether it is still what was built."""
        data = {"version": self.version, "inputs": self.inputs, **self.built, "hidden": dict(self.hidden)}
        return data | {"checksum": fingerprint(data)}

    @classmethod
    def read(cls, data: Any, declared: Mapping[str, Parameter]) -> Record:
        """The inverse of `as_data`. Raises InputError."""
        if data == {}:
            return cls()
        with suppress(KeyError, TypeError, ValueError):
            built = {**data}
            if built.pop("checksum") == fingerprint(built):
                version, inputs, hidden = built.pop("version"), built.pop("inputs"), built.pop("hidden")
                settled = {name: declared[name].read(value) for name, value in built.items()}
                return cls(version, inputs, settled, hidden)
        raise InputError(f"record: it is incomplete, or has been edited. {_DELETE}", "record")

    def moved(self, now: Record) -> dict[str, tuple[Any, Any]]:
        """The sizes that `now` has otherwise, each as it was and as it is."""
        pairs = ((self.built, now.built), (self.hidden, now.hidden))
        both = ((name, was, new.get(name, was)) for old, new in pairs for name, was in old.items())
        return {name: (was, value) for name, was, value in both if not _same(was, value)}


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, str) or isinstance(other, str):
        return bool(one == other)
    return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-9)


def refused(error: InputError) -> InputError:
    return InputError(Message("In the record, {} {}").of(error.message, _DELETE), "record")
