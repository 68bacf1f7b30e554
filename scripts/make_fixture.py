"""Writes the fixtures of today's format, once, when that format is released:

scripts/in-freecad 0.20 gui scripts/make_fixture.py
"""

import importlib
import json
import random
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

import solvers
from CouplingWorkbench import make_coupling
from CouplingWorkbench.document import bill, drawing, parts
from CouplingWorkbench.document.coupling import result_of
from solvers import families, verifying
from solvers.core.results import Result
from solvers.core.version import FORMAT
from solvers.reading import design_file

TESTS = Path(__file__).resolve().parents[1] / "tests"
sys.path.append(str(TESTS))
designs, metal = (importlib.import_module(f"support.{name}") for name in ("designs", "metal"))

RULES = {"format": FORMAT}
PUMP = {"driver": "electric", "application": "centrifugal_pump"}
DUTIES: list[dict[str, Any]] = [
    {"torque": 100, "speed": 200},
    {"torque": 2000},
    {"power": 110, "speed": 1480, **PUMP},
    {"power": 30, "speed": 1470, "motor_frame": "200L", "driven_bore": "2.25 in", **PUMP},
]
PARTIAL_CALLS: list[dict[str, Any]] = [
    {},
    {"torque": 150},
    {"power": 15, "speed": 1450},
    {"drive_bore": "1.5 in", "driven_bore": 42},
    {"material": "S355", "reversing": True, "driver": "electric", "application": "agitator"},
]


def features(result: Result) -> set[tuple[str, Any]]:
    """Every kind of body, fit and material that a design shows."""
    declared = result.design.parameters()
    chosen = {
        (name.removeprefix("drive_").removeprefix("driven_"), value)
        for name, value in result.parameters.items()
        if declared[name].kind in ("choice", "flag") and name not in ("motor_frame", "application")
    }
    bodies = {(part.name, type(part.body).__name__) for part in result.parts}
    return chosen | bodies | {("absent", repr([part.name for part in result.parts][-4:]))}


def varied(family: str) -> Iterator[dict[str, Any]]:
    """Seeded designs: the first few, and then each that shows something new."""
    rng, seen, count = random.Random(family), set[tuple[str, Any]](), 0
    for _ in range(900):
        given = designs.random_parameters(family, rng, spread=0.2, others=0.08) | RULES
        for side in ("drive", "driven"):
            if rng.random() < 0.2:
                given[f"{side}_connection"] = "shrink"
            for name in (f"{side}_fit", "material", "heat_treatment"):
                if rng.random() < 0.3:
                    given[name] = rng.choice(families.family(family).design.parameter(name).choices)
        try:
            found = features(verifying.verify(verifying.create(family, given)))
        except solvers.InputError:
            continue
        if count < 12 or not found <= seen:
            seen, count = seen | found, count + 1
            yield given


def corpus(family: str) -> Iterator[dict[str, Any]]:
    sized = (solvers.size(family, **duty).result for duty in DUTIES)
    stated = [each.design.arguments() for each in sized if each]
    for given in (*stated, *varied(family)):
        result = verifying.verify(verifying.create(family, given))
        yield {"family": family, "given": result.arguments, **metal.metal(result)}


def macros(family: str) -> Iterator[dict[str, Any]]:
    for call in (RULES | each for each in PARTIAL_CALLS):
        document = App.newDocument()
        try:
            yield {"family": family, "call": call, **metal.metal(result_of(make_coupling(family, **call)))}
        except solvers.InputError as error:
            print(family, call, error)
        App.closeDocument(document.Name)


def write_lines(path: Path, rows: Iterable[Any]) -> None:
    lines = (json.dumps(row, ensure_ascii=False, separators=(",", ":")) + "\n" for row in rows)
    path.write_text("".join(lines), encoding="utf-8")


folder = TESTS / "fixtures" / f"format-{FORMAT}"
if folder.exists():
    sys.exit(f"{folder} stands for what users have saved, and is never written again.")
folder.mkdir(parents=True)
write_lines(folder / "metal.jsonl", (row for name in families.TITLES for row in corpus(name)))
write_lines(folder / "macros.jsonl", (row for name in families.TITLES for row in macros(name)))

App.ParamGet("User parameter:BaseApp/Preferences/Document").SetInt("CompressionLevel", 9)
document, named = App.newDocument("couplings"), []
for index, name in enumerate(families.TITLES):
    # Overloaded, so that it has marks to show.
    obj = make_coupling(name, service_factor=20, **RULES)
    obj.Placement.Base = App.Vector(800 * index, 0, 0)
    document.recompute()
    result = result_of(obj)
    (folder / f"{name}.toml").write_text(design_file.written(result), encoding="utf-8")
    own = [each for each in obj.PropertiesList if obj.getGroupOfProperty(each) == "Coupling"]
    named.append({"family": name, "parameters": metal.names(name), "properties": own})
write_lines(folder / "names.jsonl", named)
Gui.updateGui()
document.saveAs(str(folder / "couplings.FCStd"))

document = App.newDocument("workshop")
obj = make_coupling("disc_pack", **RULES)
for add in (bill.add, parts.extract, drawing.add_set):
    add(obj)
document.recompute()
Gui.updateGui()
document.saveAs(str(folder / "workshop.FCStd"))
