"""The `couplings` command: the verbs of `python -m solvers`, and those that start FreeCAD."""

import os
import shutil
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from solvers import InputError, cli, families, verifying
from solvers.reading import design_file
from solvers.reading.files import replacing, suffix_of
from solvers.report.plain import verdict_line

from . import paths, programs

OUTPUTS = ("step", "stp", "stl", "fcstd")
_RECEIPT = "INSTALLED.txt"  # tells our own copy from one that the user or the Addon Manager made


def main(argv: Sequence[str] | None = None) -> int:
    return cli.main(argv, "couplings", _verbs)


def _verbs(verbs: Any) -> None:
    building = "build a design in FreeCAD, as .step, .stl or .FCStd"
    cli.verb(verbs, "build", _build, building, "file", "pairs", "output!")
    cli.verb(verbs, "install", _install, "add the workbench to your FreeCAD")
    opening = cli.verb(verbs, "open", _open, "start FreeCAD with the workbench and a design")
    opening.add_argument("file", metavar="FILE", type=Path, nargs="?", help="by default the rope example")


def _build(arguments: cli.Arguments) -> int:
    kind, result = suffix_of(arguments.output, OUTPUTS), cli.result_of(arguments)
    with replacing(arguments.output, arguments.file) as scratch, programs.exchange() as folder:
        # Built elsewhere, so that a FreeCAD that dies leaves nothing among the user's files.
        built = folder / f"coupling.{kind}"
        programs.ask("build", family=result.design.family, given=result.arguments, output=str(built))
        shutil.copyfile(built, scratch)
    print(verdict_line(result))
    for check in result.ranked():
        if check.status != "pass":
            print(check.message)
    print(f"Wrote {arguments.output}")
    return cli.status_of(result)


def _open(arguments: cli.Arguments) -> int:
    example = ("rope", families.family("rope").example)
    result = verifying.verify(
        verifying.create(*(design_file.read(arguments.file) if arguments.file else example))
    )
    print(verdict_line(result), flush=True)
    if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        raise InputError("There is no screen to open a window on. Use `couplings build` instead.")
    programs.ask("show", window=True, family=result.design.family, given=result.arguments)
    return 0


def _install(arguments: cli.Arguments) -> int:
    target = Path(programs.ask("mod_folder")) / programs.NAME
    if target.resolve() == paths.ADDON:
        print(f"This is the installed copy: {target}")
        return 0
    if target.is_symlink() or (target.exists() and not (target / _RECEIPT).exists()):
        raise InputError(
            f"{target} was not put there by this command. Update it the way it came, or remove it."
        )
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        # Beside Mod, so that a broken copy is never loaded and the move stays on one disk.
        with tempfile.TemporaryDirectory(dir=target.parent.resolve().parent) as folder:
            fresh = programs.copy_addon(Path(folder, programs.NAME))
            (fresh / _RECEIPT).write_text(
                "`couplings install` replaces this whole folder.\n", encoding="ascii"
            )
            _swap(fresh, target, Path(folder, "old"))
    except OSError as error:
        raise InputError(f"Cannot install in {target}: {error.strerror or error}.") from None
    print(f"Installed in {target}. Restart FreeCAD and choose the Couplings workbench.")
    return 0


def _swap(fresh: Path, target: Path, old: Path) -> None:
    if target.exists():
        target.rename(old)
    try:
        fresh.rename(target)
    except OSError:
        if old.exists():
            old.rename(target)
        raise


if __name__ == "__main__":
    sys.exit(main())
