"""The Running display mode of one coupling: which instant it shows, and how much magnified.

None of this is a property, so it is never saved, recomputed or undone. It holds no FreeCAD object.
"""

from collections.abc import Callable, Mapping
from typing import Any

from pivy import coin

from solvers.core import display, palette
from solvers.core.motion import STEPS, Motion
from solvers.core.results import Result
from solvers.families.motion import installed, motion

from ...document.unit_schema import users_units
from . import labels, scene
from .colours import Colour
from .meshes import group
from .stage import Stage


class Player:
    def __init__(self) -> None:
        self.node = coin.SoGroup()
        self.step = 0
        self.magnification = 1
        self.as_installed = False
        self.watcher: Callable[[], None] = lambda: None  # told of each change
        self._chosen: dict[str, Any] = {}  # what the user set, which outlasts an edit of the design
        self._given: tuple[Result, Mapping[str, Colour], bool] | None = None
        self._installed: Result | None = None
        self._stage: Stage | None = None
        self._legend = group(kind=coin.SoAnnotation)

    @property
    def motion(self) -> Motion | None:
        """None while the coupling is not running."""
        return self._stage.motion if self._stage else None

    @property
    def installable(self) -> bool:
        """Whether a fitter would leave more misalignment than the duty states."""
        return self._installed is not None

    def load(self, result: Result, colours: Mapping[str, Colour], see_through: bool) -> None:
        if self._given == (result, colours, see_through):
            self._describe()  # the units may have changed
        else:
            self._given, self._installed = (result, colours, see_through), installed(result)
            self._build()

    def unload(self, instead: Any = None) -> None:
        self._given = self._installed = self._stage = None
        self.node.removeAllChildren()
        if instead is not None:
            self.node.addChild(instead)

    def show(self, step: int) -> None:
        """A step from 0 to 360: a degree of a revolution, or a share of a release."""
        if step not in range(STEPS + 1):
            raise ValueError(f"step = {step!r}: give a whole number from 0 to {STEPS}.")
        self.step = int(step)
        if self._stage:
            self._stage.show(self.step, self.magnification)
            self.watcher()

    def magnify(self, factor: int) -> None:
        """Magnifies the misalignment by `factor`, or by the greatest below it that can be drawn."""
        self._chosen["magnification"] = factor
        self._describe()

    def install(self, as_installed: bool) -> None:
        """Shows the misalignment that a fitter leaves, or else that which the duty states."""
        self._chosen["as_installed"] = as_installed
        self._build()

    def readout(self, step: int) -> str:
        readings = self.motion.readings(step) if self.motion else ()
        with users_units():
            texts = [f"{title} {display.number(value, unit, 3)}" for title, value, unit in readings]
        return "  ·  ".join(texts)

    def _build(self) -> None:
        if self._given is None:
            return
        result, colours, see_through = self._given
        shown = motion(result)
        # A revolution of shafts that are in line would show nothing.
        wanted = self._chosen.get("as_installed", shown.loops and not any(shown.misalignment))
        self.as_installed = wanted and self.installable
        if wanted and self._installed:
            shown = motion(self._installed)
        self._stage = Stage(shown, colours, see_through)
        self.node.removeAllChildren()
        self.node.addChild(group(self._stage.node, scene.unpickable(self._legend)))
        self._describe()

    def _describe(self) -> None:
        if self._stage is None or self._given is None:
            return
        shown, result = self._stage.motion, self._given[0]
        wanted = self._chosen.get("magnification", shown.natural_magnification())
        self.magnification = max(m for m in shown.magnifications() if m == 1 or m <= wanted)
        gauge = shown.gauge
        with users_units():
            keys = [(palette.FAIL, f"over {display.bare(gauge.limit, gauge.unit, 3)}")]
            if shown.loads.min() <= 0:
                keys.append((palette.UNLOADED, gauge.idle))
            legend = self._stage.scale.legend(gauge.title, gauge.unit, keys, self.notes())
        self._legend.removeAllChildren()
        # FreeCAD's task panel may float over the right of the view.
        self._legend.addChild(labels.beside(result.envelope, legend, left=True))
        self.show(self.step)

    def notes(self) -> list[str]:
        """The legend's last lines. Only one load is shaded, so they say when any check is missed."""
        if self.motion is None or self._given is None:
            return []
        sizes = zip(self.motion.misalignment, ("angle", "offset", "axial"), ("deg", "mm", "mm"), strict=True)
        notes = [f"  {name} {display.number(size, unit, 2)}" for size, name, unit in sizes if size]
        heading = "As installed" if self.as_installed else "Misalignment"
        notes.insert(0, f"{heading}, drawn ×{self.magnification}" if notes else "Shafts in line")
        result = self._given[0]
        if missed := sum(check.status == result.verdict != "pass" for check in result.checks):
            verb = "fail" if result.verdict == "fail" else "warn"
            notes.append(f"{missed} checks {verb}" if missed > 1 else f"1 check {verb}s")
        return notes
