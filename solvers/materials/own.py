"""The user's own materials. A design stores one with its figures, and so needs the user's file only once."""

import os
import re
import sys
from pathlib import Path
from typing import Any

from ..core import names
from ..core.errors import InputError
from ..core.parameters import OwnChoices, Parameter
from ..core.text import exact
from ..reading.files import read_text, toml_reader
from .designations import known_as

KINDS = ("structural_steel", "carbon_steel", "alloy_steel", "nitriding_steel", "case_hardening_steel")
KINDS += ("nodular_iron", "austenitic_steel", "aluminium", "other")  # type: ignore[assignment]
_RANGES = {
    "yield_strength": ("MPa", 10, 3000),
    "tensile_strength": ("MPa", 10, 3500),
    "elastic_modulus": ("MPa", 1000, 700000),
    "poisson_ratio": ("", 0.1, 0.49),
    "density": ("kg/m³", 500, 25000),
}
_KEYS = {"kind": Parameter("choice", "", "", choices=KINDS, name="kind", default="")}
_KEYS |= {
    n: Parameter("number", "", "", u, "", low, high, name=n, default=0)
    for n, (u, low, high) in _RANGES.items()
}
_STORED = re.compile(r"([^()]+?) *\(([^()]*=[^()]*)\)")


def path() -> Path:
    if named := os.environ.get("COUPLING_MATERIALS"):
        return Path(named)
    usual = "Library/Application Support" if sys.platform == "darwin" else ".config"
    variable = "APPDATA" if sys.platform == "win32" else "XDG_CONFIG_HOME"
    folder = os.environ.get(variable) or Path.home() / usual
    return Path(folder, "coupling-workbench", "materials.toml")


def _checked(name: str, given: Any, where: str) -> dict[str, Any]:
    lead = f"The material {name!r}{where}"
    given = names.renamed(given, _KEYS) if isinstance(given, dict) else given
    if not isinstance(given, dict) or given.keys() != _KEYS.keys() or re.search(r"[()]", name):
        raise InputError(f"{lead} needs a name without brackets, and exactly these: {', '.join(_KEYS)}.")
    try:
        read = {key: parameter.read(given[key]) for key, parameter in _KEYS.items()}
    except InputError as error:
        raise InputError(f"{lead} has {error}") from None
    if read["yield_strength"] > read["tensile_strength"]:
        raise InputError(f"{lead} has a yield_strength above its tensile_strength. Give at most that.")
    return read


def _stored(name: str, read: dict[str, Any]) -> str:
    pairs = (f"{key}={value if isinstance(value, str) else exact(value)}" for key, value in read.items())
    return f"{name} ({'; '.join(pairs)})"


def figures_in(text: str) -> tuple[str, str, dict[str, float]]:
    """The name, the kind and the figures of a material as a design stores it."""
    match = _STORED.fullmatch(text.strip())
    assert match
    pairs = (pair.partition("=") for pair in match[2].split(";"))
    read = _checked(match[1], {key.strip(): value.strip() for key, _, value in pairs}, "")
    return match[1], read.pop("kind"), read


def listed() -> dict[str, str]:
    """Those in the user's file, by name, as a design stores them. Raises InputError for a faulty file."""
    file = path()
    if not (file.exists() or os.environ.get("COUPLING_MATERIALS")):
        return {}
    toml = toml_reader(file)
    try:
        tables = toml.loads(read_text(file))
    except toml.TOMLDecodeError as error:
        raise InputError(f"{file} is not a file of materials: {error}.") from None
    return {name: _stored(name, _checked(name, given, f" in {file}")) for name, given in tables.items()}


def _carried(text: str) -> str | None:
    if not _STORED.fullmatch(text.strip()):
        return None
    name, kind, read = figures_in(text)
    return _stored(name, {"kind": kind, **read})


OWN = OwnChoices(listed, _carried, known_as)
