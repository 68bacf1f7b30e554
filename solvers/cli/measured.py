"""Measured teeth, named by their file in place of a list: hub_deviations=teeth.csv."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..core.design import Design
from ..reading.measurements import read_measurements
from ..reading.tables import SUFFIXES


def file_named(value: Any) -> Path | None:
    """By a table's ending, or by a leading @."""
    if isinstance(value, str) and (value.startswith("@") or value.lower().endswith(SUFFIXES)):
        return Path(value.removeprefix("@"))
    return None


def with_files_read(design: type[Design], given: Mapping[str, Any], folder: Path = Path()) -> dict[str, Any]:
    found = dict(design.named(given))
    for name, value in found.items():
        parameter = design.parameters().get(name)
        if parameter and parameter.kind == "numbers" and parameter.unit and (path := file_named(value)):
            found[name] = read_measurements(folder / path, parameter)
    return found
