"""Finds FreeCAD from outside, and has it do one of jobs.py."""

import json
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from solvers import InputError

from . import paths

NAME = "CouplingWorkbench"
_OLDEST_PYTHON = (3, 10)
APPLICATIONS = Path("/Applications")
SANDBOXED = (Path("/snap/bin"), Path("/var/lib/flatpak/exports/bin"))  # their launchers
_FLATPAKS = ("org.freecad.FreeCAD", "org.freecadweb.FreeCAD")
# It answers in a file, since FreeCAD's exit status tells nothing. Any Python 3 must be able to read it.
_SCRIPT = """\
import json, os, sys
path = os.environ.pop("COUPLING_JOB")
with open(path) as file:
    job = json.load(file)
try:
    if list(sys.version_info[:2]) < job["python"]:
        versions = tuple(sys.version_info[:2]) + tuple(job["python"])
        raise RuntimeError("its Python is %d.%d, and %d.%d is needed. Install FreeCAD 1.0 or later." % versions)
    sys.path.insert(0, job["root"])
    from CouplingWorkbench import jobs
    answer = {"value": getattr(jobs, job["do"])(**job["arguments"])}
except Exception as error:
    answer = {"error": str(error) or repr(error)}
with open(path, "w") as file:
    json.dump(answer, file)
"""
# As root, FreeCAD 0.20's start page ends the program. These settings start without it.
_ROOT_SETTINGS = (
    '<?xml version="1.0"?><FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp">'
    '<FCParamGroup Name="Preferences"><FCParamGroup Name="General">'
    '<FCText Name="AutoloadModule">PartWorkbench</FCText>'
    "</FCParamGroup></FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>"
)
# FreeCAD has its own Python, which must see none of this one's packages.
_OUR_PYTHON = ("PYTHONHOME", "PYTHONPATH", "VIRTUAL_ENV")


def find(window: bool) -> list[str]:
    """The command that starts FreeCAD: the one named by FREECADCMD or FREECAD, else the first found."""
    if not window and (program := _named("FREECADCMD")):
        return [program]
    program = _named("FREECAD") or _first(("freecad", "FreeCAD", *_FLATPAKS), _folders())
    if not window and program and _sandbox(program):  # a console program beside it is another FreeCAD's
        if console := shutil.which(f"{program}.cmd"):
            return [console]
    elif not window:
        beside = (
            [Path(program).parent, Path(program).parent.parent / "Resources/bin"] if program else _folders()
        )
        if console := _first(("freecadcmd", "FreeCADCmd"), beside):
            return [console]
    if not program:
        raise InputError("FreeCAD was not found. Install it, or set FREECAD to the path of its program.")
    return [program] if window else [program, "--console"]  # an AppImage or a Flatpak is one program


def _named(variable: str) -> str | None:
    named = os.environ.get(variable)
    if named and not shutil.which(named):
        raise InputError(f"{variable} = {named}: there is no such program. Correct it, or unset it.")
    return named and shutil.which(named)


def _first(names: Sequence[str], folders: Sequence[Path]) -> str | None:
    return next(filter(None, (shutil.which(name, path=folder) for folder in folders for name in names)), None)


def _folders() -> list[Path]:
    """PATH, then where the installers for Windows and macOS put it, the newest first, then Snap and Flatpak."""
    places = [(APPLICATIONS, "Contents/MacOS"), (Path.home() / "Applications", "Contents/MacOS")]
    for variable, below in (("PROGRAMFILES", ""), ("LOCALAPPDATA", "Programs")):
        if variable in os.environ:
            places.append((Path(os.environ[variable], below), "bin"))
    installed = [(folder, below) for parent, below in places for folder in parent.glob("FreeCAD*")]
    # A plain "FreeCAD.app" is the one in use.
    installed.sort(key=lambda each: [int(n) for n in re.findall(r"\d+", each[0].name)] or [99], reverse=True)
    sandboxed = (*SANDBOXED, Path.home() / ".local/share/flatpak/exports/bin")
    return [*map(Path, os.get_exec_path()), *(folder / below for folder, below in installed), *sandboxed]


def _sandbox(program: str) -> Path | None:
    """A Snap or a Flatpak has a /tmp of its own. This is the folder that it and the user can both write."""
    path = Path(program)
    if path.name in _FLATPAKS:
        return Path.home() / ".var/app" / path.name / "cache"
    if path.resolve().name == "snap":  # each of its commands is a link to that program
        while path.is_symlink() and path.readlink().name != "snap":  # from an alias
            path = path.parent / path.readlink()
        return Path.home() / "snap" / path.name.partition(".")[0] / "common"
    return None


@contextmanager
def exchange(window: bool = False) -> Iterator[Path]:
    """A temporary folder that FreeCAD can read and write."""
    parent = _sandbox(find(window)[0])
    try:
        if parent:
            parent.mkdir(parents=True, exist_ok=True)
        folder = tempfile.TemporaryDirectory(dir=parent)
    except OSError as error:
        raise InputError(
            f"Cannot exchange files with FreeCAD in {error.filename}: {error.strerror}."
        ) from None
    with folder as name:
        yield Path(name)


def copy_addon(target: Path) -> Path:
    """Lays the add-on out as FreeCAD wants it, from a checkout or from a wheel."""
    leave = shutil.ignore_patterns("__pycache__", "addon")
    for folder in (paths.PACKAGE, paths.PACKAGE.parent / "solvers", paths.RESOURCES):
        shutil.copytree(folder, target / folder.name, ignore=leave)
    for name in ("Init.py", "InitGui.py", "package.xml", "LICENSE"):
        shutil.copy(paths.ADDON / name, target)
    return target


def ask(do: str, window: bool = False, **arguments: Any) -> Any:
    """Calls the function `do` of jobs.py in a new FreeCAD, and waits until that ends."""
    command = find(window)
    with exchange(window) as folder:
        # A wheel's packages lie beside this Python's numpy, and a sandbox may not see ours: both get a copy.
        in_reach = paths.PACKAGE.parent == paths.ADDON and not _sandbox(command[0])
        root = paths.ADDON if in_reach else copy_addon(folder / NAME)
        script, message = folder / "couplings_job.py", folder / "job.json"
        script.write_text(_SCRIPT, encoding="ascii")
        job = {"root": str(root), "python": _OLDEST_PYTHON, "do": do, "arguments": arguments}
        message.write_text(json.dumps(job), encoding="ascii")
        if window:
            command += ["--module-path", str(root)]
            if hasattr(os, "geteuid") and os.geteuid() == 0:
                (folder / "user.cfg").write_text(_ROOT_SETTINGS, encoding="ascii")
                command += ["--user-cfg", str(folder / "user.cfg")]
        environment = {key: value for key, value in os.environ.items() if key not in _OUR_PYTHON}
        try:
            ran = subprocess.run(
                # The script first: Debian's 0.20 takes the options before it for Python's.
                [command[0], str(script), *command[1:]],
                env=environment | {"COUPLING_JOB": str(message)},
                stdin=subprocess.DEVNULL,
                capture_output=not window,
                check=False,
            )
        except OSError as error:
            raise InputError(f"Cannot start {command[0]}: {error.strerror}.") from None
        answer = json.loads(message.read_text(encoding="ascii") or "{}")
    if "error" in answer:
        raise InputError(f"In {command[0]}: {answer['error']}")
    if "value" not in answer:
        said = (ran.stderr or b"").decode(errors="replace").strip()[-500:]
        raise InputError(f"{command[0]} ended without an answer (status {ran.returncode}). {said}".rstrip())
    return answer["value"]
