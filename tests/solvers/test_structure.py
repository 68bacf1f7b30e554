"""The rules of the layout."""

import ast
import graphlib
import importlib
import subprocess
import sys
from pathlib import Path

import pytest

from solvers.families import TITLES

ROOT = Path(__file__).resolve().parents[2]
CAD = ("FreeCAD", "Part", "FreeCADGui", "PySide", "pivy")
LAYERS = ("core", "standards", "materials", "elements", "connections", "duty", "service", "families")
SEARCHES = ("lightest", "run", "causes", "shaft_gap", "remedies", "rating", "freezing")
UPWARD = tuple(
    f"solvers.{name}" for name in ("report", "cli", "verifying", *(f"sizing.{n}" for n in SEARCHES))
)
FAMILIES = tuple(f"solvers.families.{name}" for name in TITLES)
OLDER_RULES = tuple(f"solvers.legacy.{name}" for name in ("shared", *TITLES))
FORBIDDEN = {
    "solvers": (*CAD, "CouplingWorkbench", *OLDER_RULES),
    **{
        f"solvers/{layer}": (*(f"solvers.{above}" for above in LAYERS[index + 1 :]), *UPWARD)
        for index, layer in enumerate(LAYERS[:-1])
    },
    **{path.replace(".", "/"): (*(set(FAMILIES) - {path}), "solvers.legacy", *UPWARD) for path in FAMILIES},
    "CouplingWorkbench/geometry": (*CAD[2:], "CouplingWorkbench.document", "CouplingWorkbench.gui"),
    "CouplingWorkbench/document": (*CAD[2:], "CouplingWorkbench.gui"),
}


def imports(path):
    """Each imported name in full, and whether it was written so."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from ((alias.name, True) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) + 1 - node.level] if node.level else ()
            for alias in node.names:
                yield ".".join(filter(None, (*base, node.module, alias.name))), not node.level


@pytest.mark.parametrize("folder", FORBIDDEN)
def test_imports_run_one_way(folder):
    found = [(path.name, name) for path in (ROOT / folder).rglob("*.py") for name, _ in imports(path)]
    banned = tuple(f"{module}." for module in FORBIDDEN[folder])
    assert found
    assert [pair for pair in found if f"{pair[1]}.".startswith(banned)] == []


def test_there_is_no_import_circle():
    """Not even inside a function, or for types alone."""
    paths = [*(ROOT / "solvers").rglob("*.py"), *(ROOT / "CouplingWorkbench").rglob("*.py")]
    modules = {
        ".".join(p.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): p for p in paths
    }
    graph = {
        module: {name if name in modules else name.rpartition(".")[0] for name, _ in imports(path)} - {module}
        for module, path in modules.items()
    }
    assert set(graphlib.TopologicalSorter(graph).static_order()) >= set(modules)


@pytest.mark.parametrize("family", TITLES)
def test_every_family_has_the_same_layout(family):
    found = {path.stem for path in (ROOT / "solvers" / "families" / family).iterdir()}
    assert found >= {"design", "layout", "mechanics", "checks", "parts", "values", "coupling", "verify"}
    assert found >= {"sizing", "sheets", "motion", "charts"}


@pytest.mark.parametrize(
    "name",
    [
        *(f"solvers.{name}.FAMILY" for name in TITLES),
        "solvers.gear.paper.__doc__",
        "solvers.belleville.admissible_set",
        "solvers.verifying.verify",
        "solvers.families.family",
        "solvers.sizing.size",
        "solvers.sizing.compare",
        "solvers.cli.main",
        "solvers.batch.sweep",
        "solvers.duty.Duty",
        "solvers.core.remedies.advised",
        "solvers.core.design_file.read",
    ],
)
def test_the_first_releases_module_paths_still_import(name):
    module, _, attribute = name.rpartition(".")
    found = importlib.import_module(module)
    assert getattr(found, attribute)
    assert found is sys.modules[found.__name__]  # the module itself, and no second copy


def test_the_solvers_import_each_other_relatively():
    absolute = {name for path in (ROOT / "solvers").rglob("*.py") for name, full in imports(path) if full}
    assert "numpy" in absolute
    assert not any(name.startswith("solvers") for name in absolute)


def test_no_common_folder_name_becomes_a_package_on_freecads_path():
    assert {path.parent.name for path in ROOT.glob("*/__init__.py")} == {"solvers", "CouplingWorkbench"}


def without_scipy_or_matplotlib(code):
    hidden = "import sys; sys.modules.update(scipy=None, matplotlib=None)\n"
    return subprocess.run(
        [sys.executable, "-c", hidden + code], cwd=ROOT, capture_output=True, text=True, check=False
    )


def test_verifying_needs_numpy_alone_and_the_rest_says_what_it_needs(tmp_path):
    ran = without_scipy_or_matplotlib(f"""
from solvers import cli, families
for name in families.TITLES:
    path = {str(tmp_path)!r} + "/" + name + ".toml"
    assert cli.main(["example", name, "-o", path]) == cli.main(["check", path]) == 0
    assert cli.main(["size", name, "torque=100", "-o", path + "2"]) in (0, 2)
    assert cli.main(["chart", path, "-o", path + ".svg"]) == 2
""")
    assert ran.returncode == 0, ran.stderr
    assert ran.stderr.count("Charts need matplotlib") == len(TITLES)
    assert all("need" in line for line in ran.stderr.splitlines())
