"""Where the add-on's files are."""

import importlib.util
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
# In a checkout or under Mod they lie beside the package. A wheel carries them inside it.
ADDON = PACKAGE / "addon" if (PACKAGE / "addon").is_dir() else PACKAGE.parent
RESOURCES = ADDON / "resources"


def icon(name: str) -> str:
    return str(RESOURCES / "icons" / f"{name}.svg")


def require_own_solvers() -> None:
    """Every add-on's root is on sys.path, so another's `solvers` can hide ours."""
    spec = importlib.util.find_spec("solvers")
    found = Path(spec.origin).resolve() if spec and spec.origin else None
    if found != (PACKAGE.parent / "solvers" / "__init__.py").resolve():
        raise ImportError(
            f"The Coupling Workbench needs its own 'solvers' package, but Python finds {found or 'none'}. "
            "Disable the add-on or remove the package that this belongs to, and restart FreeCAD."
        )
