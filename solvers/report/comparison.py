"""The columns on which families are compared, and their order."""

import math
import textwrap
from collections.abc import Callable, Iterable

from .. import families
from ..core import display
from ..core.results import Result
from ..core.rounding import round_toward
from ..core.text import shown
from ..sizing import rating
from ..sizing.lightest import Sizing
from .explain import said
from .plain import columns

KINDS = ("Couplings", "Clutches, which also limit or interrupt the torque")
_ENDLESS = 1e6  # hours


def greatest(result: Result, name: str) -> float:
    return rating.greatest(result, name).value or 0.0


def warnings(result: Result) -> list[str]:
    return [f"{c.rule.title}: {said(c, remedy=False)}" for c in result.ranked() if c.status == "warn"]


def ranked(found: Iterable[Sizing]) -> dict[str, list[Sizing]]:
    """Couplings apart from clutches. Within each, the fewest warnings come first, and then the least mass."""

    def unfitness(each: Sizing) -> tuple[float, float]:
        return (len(warnings(each.result)), each.result.values["mass"]) if each.result else (math.inf, 0)

    order = sorted(found, key=unfitness)
    return {kind: [e for e in order if families.family(e.family).clutch == i] for i, kind in enumerate(KINDS)}


def _value(name: str, unit: str, scale: float = 1) -> Callable[[Result], str]:
    return lambda result: display.bare(scale * result.values[name], unit, 3) if name in result.values else "–"


def _greatest(name: str) -> Callable[[Result], str]:
    def cell(result: Result) -> str:
        if name not in result.parameters:
            return "–"
        most = display.converted(greatest(result, name), result.design.parameter(name).unit)
        return shown(round_toward(most, -1, 4))

    return cell


def _life(result: Result) -> str:
    if (life := result.values.get("installed_life")) is None:
        return "–"
    return f"over {_ENDLESS:.0f}" if life >= _ENDLESS else shown(float(f"{life:.2g}"))


COMPARED = (
    ("Verdict", lambda result: result.verdict),
    ("Life, h", _life),
    ("Mass, kg", _value("mass", "kg")),
    ("Diameter, mm", _value("overall_diameter", "mm")),
    ("Length, mm", _value("overall_length", "mm")),
    ("Inertia, kg·m²", _value("polar_inertia", "kg·m²")),
    ("Stiffness, kN·m/rad", _value("torsional_stiffness", "kN·m/rad", 0.001)),
    ("Max ψ, deg", _greatest("angular_misalignment")),
    ("Max Δr, mm", _greatest("radial_misalignment")),
    ("Max Δa, mm", _greatest("axial_displacement")),
)
LEGEND = (
    "Designs with fewer warnings come first, and then lighter ones. "
    "Life is an estimate, as installed. "
    "Max is the most of that misalignment that passes, with the other two as installed."
)


def headings() -> list[str]:
    return [display.heading(title)[0] for title, _ in COMPARED]


def as_text(found: Iterable[Sizing]) -> str:
    lines = []
    for kind, sizings in ranked(found).items():
        served = [each.result for each in sizings if each.result]
        rows = [["Family", *headings()]] if served else []
        rows += [[result.design.family, *(cell(result) for _, cell in COMPARED)] for result in served]
        notes = [f"{result.design.family} warns. {text}" for result in served for text in warnings(result)]
        notes += [f"{each.family}: {display.text(each.notes[0])}" for each in sizings if each.result is None]
        lines += [kind, *columns(rows, "<" + ">" * len(COMPARED))]
        lines += [line for note in notes for line in textwrap.wrap(note, 130, subsequent_indent="    ")]
        lines.append("")
    return "\n".join([*lines, *textwrap.wrap(LEGEND, 130)]) + "\n"
