"""Keeps the module paths of the first release importable."""

import importlib
import importlib.util
import sys
from types import ModuleType
from typing import Any

_PATHS = {name: f"families.{name}" for name in ("rope", "gear", "ball", "disc_pack", "belleville")}
_PATHS |= {f"core.{name}": f"reading.{name}" for name in ("design_file", "files", "tables", "measurements")}
_PATHS |= {"gear.paper": "families.gear.mechanics.paper", "core.remedies": "sizing.remedies"}
_PATHS |= {"belleville.admissible": "families.belleville.admissible", "batch": "cli.batch"}
_MOVED = {f"{__package__}.{old}": f"{__package__}.{new}" for old, new in _PATHS.items()}


class Finder:
    """Answers an old path with the very module that has the new one."""

    def find_spec(self, name: str, *_: Any) -> Any:
        return importlib.util.spec_from_loader(name, self) if name in _MOVED else None  # type: ignore[arg-type]

    def create_module(self, spec: Any) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = importlib.import_module(_MOVED[module.__name__])
