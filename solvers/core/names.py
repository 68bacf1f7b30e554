"""Names as people write them: in any case, with spaces, and in the trade's words."""

import re
from collections.abc import Collection, Mapping
from typing import Any

from . import units
from .errors import InputError

# Each stands for these parameters.
TRADE_WORDS = {
    "dbse": ("shaft_distance",),
    "distance_between_shaft_ends": ("shaft_distance",),
    "bore": ("drive_bore", "driven_bore"),
    "shaft_diameter": ("drive_bore", "driven_bore"),
    "driver_bore": ("drive_bore",),
    "motor_bore": ("drive_bore",),
    "rpm": ("speed",),
    "kw": ("power",),
    "hp": ("power",),
    "bhp": ("power",),
    "horsepower": ("power",),
    "nominal_torque": ("torque",),
    "sf": ("service_factor",),
    "offset": ("radial_misalignment",),
    "parallel_offset": ("radial_misalignment",),
    "parallel_misalignment": ("radial_misalignment",),
    "angularity": ("angular_misalignment",),
    "axial_misalignment": ("axial_displacement",),
    "ambient": ("ambient_temperature",),
    "number_of_teeth": ("teeth",),
    "bolt_circle_diameter": ("bolt_circle",),
}
IMPLIED_UNITS = {"hp": "hp", "bhp": "hp", "horsepower": "hp"}  # of a bare number under that name


def key(text: str) -> str:
    """What is left of a name when its case and its spacing are set aside."""
    return re.sub(r"[\s_-]+", "", text.casefold().replace("×", "x"))


_TRADE_KEYS = {key(word): meant for word, meant in TRADE_WORDS.items()}


def meant_by(name: str, known: Collection[str]) -> tuple[str, ...]:
    """The known names that `name` stands for.

    >>> meant_by("Face Width", ["face_width"]), meant_by("DBSE", ["shaft_distance"]), meant_by("x", ["y"])
    (('face_width',), ('shaft_distance',), ())
    """
    if name in known:
        return (name,)
    wanted = key(str(name))
    spelt = tuple(each for each in known if each.replace("_", "") == wanted)
    return spelt or tuple(each for each in _TRADE_KEYS.get(wanted, ()) if each in known)


def renamed(given: Mapping[str, Any], known: Collection[str]) -> dict[str, Any]:
    """`given` under the known names. An unknown name stays as it is, and `drive_bore` overrides `bore`."""
    if all(name in known for name in given):
        return dict(given)
    found: dict[str, Any] = {}
    written: dict[tuple[str, ...], tuple[str, Any]] = {}
    for name, value in given.items():
        meant = meant_by(name, known) or (name,)
        if name != meant[0] and (unit := IMPLIED_UNITS.get(key(name))):
            text = f"{value:.15e}" if type(value) is float else str(value)
            value = ":".join(_ends_in(text.split(":"), unit))
        other, stated = written.setdefault(meant, (name, value))
        if other != name and stated is not value and stated != value:
            raise InputError(f"{meant[0]} is given twice, as {other!r} and {name!r}. Give it once.", meant[0])
        found |= {each: value for each in meant if len(meant) == 1 or each not in found}
    return found


def _ends_in(pieces: list[str], unit: str) -> list[str]:
    """A value, or a sweep's from, to and count."""
    return [units.with_unit(piece, unit) for piece in pieces[:2]] + pieces[2:]
