"""Colours for the panel's own texts, which keep a contrast of 4.5:1 on a light and on a dark theme."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from .qt import QtGui

SELECTED, ON_SELECTED = "#1a5fb4", "#ffffff"


class Colours(NamedTuple):
    ink: str
    faint: str  # for what is derived or locked
    accent: str
    ground: str
    line: str
    status: Mapping[str, str]
    tint: Mapping[str, str]  # the ground of a verdict


LIGHT = Colours(
    "#1c2128",
    "#4a515a",
    "#134f9e",
    "#ffffff",
    "#b4bac2",
    {"pass": "#17663a", "warn": "#805000", "fail": "#b31515", "invalid": "#63349f"},
    {"pass": "#e6f4ea", "warn": "#fff3d6", "fail": "#fde9e9", "invalid": "#f0e9fa"},
)
DARK = Colours(
    "#f2f4f6",
    "#cdd2d8",
    "#9ccbff",
    "#25272a",
    "#70757c",
    {"pass": "#7fdca4", "warn": "#ffcc66", "fail": "#ffa3a3", "invalid": "#d7bcff"},
    {"pass": "#1d3327", "warn": "#3a2f14", "fail": "#402020", "invalid": "#30244a"},
)


def of(parent: Any) -> Colours:
    """Judged by the colour of text, since a theme's style sheet leaves the application's palette as it was."""
    dark = False
    for kind in (QtGui.QLabel, QtGui.QLineEdit):
        probe = kind(parent)
        probe.ensurePolished()
        dark |= probe.palette().color(probe.foregroundRole()).lightnessF() > 0.5
        probe.setParent(None)
    return DARK if dark else LIGHT


def sheet(colours: Colours) -> str:
    """A style sheet that corrects what the themes get wrong, or make too large for a dock."""
    c = colours
    # FreeCAD 0.20's dark themes write grey on grey.
    darker = f"""
    QTabWidget, QTabBar, QScrollArea, QStackedWidget, #page {{ background: {c.ground}; }}
    QLabel, QCheckBox {{ color: {c.ink}; background: none; }}
    QLineEdit, QLineEdit:focus, QComboBox, QComboBox:focus, QComboBox QAbstractItemView, QListWidget {{
        background: #17181a; color: {c.ink}; border: 1px solid {c.line}; }}
    QPushButton, QToolButton, QHeaderView::section {{ background: #3a3d42; color: {c.ink}; }}
    QLineEdit:focus, QComboBox:focus, QPushButton:focus {{ border: 1px solid {c.accent}; }}
    QDialog, #CouplingPanel {{ background: {c.ground}; }}
    """
    common = f"""
    QLineEdit, QComboBox, QAbstractItemView, QTextBrowser {{
        selection-background-color: {SELECTED}; selection-color: {ON_SELECTED}; }}
    QLineEdit:disabled, QComboBox:disabled, QPushButton:disabled {{ color: {c.faint}; }}
    QTextBrowser, QTreeWidget {{ background: {c.ground}; color: {c.ink}; }}
    QTabWidget::pane {{ border: none; border-top: 1px solid {c.line}; margin: 0; padding: 0; top: 0; }}
    QTabWidget::tab-bar {{ left: 0; top: 0; alignment: left; }}
    QTabBar::tab {{ background: none; color: {c.ink}; border: none; border-bottom: 3px solid transparent;
        border-radius: 0; margin: 0; padding: 3px 7px 1px 7px; min-width: 0; font-weight: normal; }}
    QTabBar::tab:selected {{ border-bottom-color: {c.accent}; }}
    QTabBar::tab:focus {{ background: {SELECTED}; color: {ON_SELECTED}; }}
    QToolButton[flat="true"] {{ background: none; color: {c.ink}; border: 1px solid transparent;
        padding: 0; margin: 0; }}
    QToolButton[flat="true"]:focus, QToolButton[flat="true"]:hover {{ border-color: {c.accent}; }}
    QPushButton {{ min-width: 0; }}
    QPushButton[main="true"] {{ background: {SELECTED}; color: {ON_SELECTED}; font-weight: bold;
        border: 2px solid {SELECTED}; border-radius: 3px; padding: 0 10px; margin: 0; min-height: 0; }}
    QPushButton[main="true"]:focus, QPushButton[main="true"]:hover {{ border-color: {c.ink}; }}
    QLabel#number {{ background: {SELECTED}; color: {ON_SELECTED}; font-weight: bold; border-radius: 2px; }}
    QLabel#step {{ color: {c.accent}; font-weight: bold; }}
    """
    return darker + common if c is DARK else common
