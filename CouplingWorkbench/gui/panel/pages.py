"""The panel's widgets, put together. They know nothing of the document."""

import FreeCADGui as Gui

from solvers import families
from solvers.families.base import Family

from ... import paths
from ..qt import Qt, on_click
from .banner import Banner
from .chart_view import ChartView
from .check_list import Checks
from .findings import Values
from .form import Form, chain
from .frame import Frame
from .rating_view import RatingView


class Pages:
    def __init__(self, family: Family) -> None:
        self.banner, self.design = Banner(), Form(family)
        self.checks, self.values = Checks(), Values()
        self.rating, self.charts = RatingView(), ChartView(family)
        tabs = {
            "Design": self.design,
            "Checks": self.checks,
            "Results": self.values,
            "Rating": self.rating,
            "Charts": self.charts,
        }
        self.form = Frame(self.banner, tabs)  # FreeCAD looks for this name
        self.form.setWindowTitle(families.TITLES[family.name])
        self.form.setWindowIcon(Gui.getIcon(paths.icon(family.name)))
        self.form.ctrl_keys[Qt.Key_F] = self._find
        on_click(self.banner.notes, self._show_notes)
        chain([*self.banner.buttons, self.form.tabs.tabBar(), *self.design.tab_order()])

    def go_to(self, name: str) -> None:
        """Opens the Design page, at that parameter's field if there is one."""
        self.form.tabs.setCurrentWidget(self.design)
        if name in self.design.fields:
            self.design.reveal(name)
            self.design.fields[name].editor.setFocus()

    def _find(self) -> None:
        self.form.tabs.setCurrentWidget(self.design)
        self.design.search.setFocus(Qt.ShortcutFocusReason)

    def _show_notes(self) -> None:
        self.form.tabs.setCurrentWidget(self.values)
        self.values.notes.verticalScrollBar().setValue(0)
