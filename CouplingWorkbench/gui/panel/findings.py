"""A result as prose and tables: the notes, the values, and how the duty came about."""

import html
from collections.abc import Sequence

from solvers import families
from solvers.core import display
from solvers.core.formulas import Step
from solvers.core.results import Result
from solvers.core.text import words
from solvers.report import explain
from solvers.report.data import not_checked
from solvers.report.plain import result_value

from ...document.unit_schema import users_units
from ..qt import Qt, QtGui, lay_out_page
from .banner import in_words


class Prose(QtGui.QTextBrowser):
    """Keeps the reader's place when its text changes."""

    def __init__(self, name: str) -> None:
        super().__init__(objectName=name, accessibleName=name.capitalize(), tabChangesFocus=True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self._text = ""

    def show_html(self, text: str) -> None:
        if text != self._text:
            self._text, place = text, self.verticalScrollBar().value()
            self.setHtml(text)
            self.verticalScrollBar().setValue(place)


def paragraph(text: str, tag: str = "span") -> str:
    return f"<p><{tag}>{html.escape(text)}</{tag}></p>"


def steps_html(step: Step, result: Result, seen: set[Step] | None = None) -> str:
    text = ""
    for line in explain.lines(step, result, seen=seen):
        formula, numbers, meaning, source = map(html.escape, line[1:])
        notes = "<br>".join(filter(None, (numbers, f"<small>{meaning} Source: {source}.</small>")))
        text += f'<p style="margin: 4px 0 0 {10 * line.depth}px"><b>{formula}</b><br>{notes}</p>'
    return text


class Values(QtGui.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.notes = Prose("results")
        lay_out_page(self, self.notes)

    def show_result(self, result: Result | None, sized: Sequence[str] = ()) -> None:
        """`sized` is what sizing had to say of this design."""
        with users_units():
            self.notes.show_html(_page(result, sized) if result else paragraph("The design is invalid."))


def _page(result: Result, sized: Sequence[str]) -> str:
    def listing(title: str, lines: Sequence[str]) -> str:
        items = (paragraph(f"• {in_words(display.text(line), result)}") for line in lines)
        return f"<h4>{title}</h4>{''.join(items)}" if lines else ""

    seen: set[Step] = set()
    return (
        listing("Notes", list(dict.fromkeys([*sized, *(hint.text for hint in result.hints)])))
        + "<h4>Results</h4>"
        + paragraph("These are for the stated misalignments. The checks also allow for what a fitter leaves.")
        + f'<table width="100%" cellspacing="0" cellpadding="1">{_rows(result)}</table>'
        + "".join(f"<h4>{title}</h4>{steps_html(step, result, seen)}" for title, step in explain.duty(result))
        + listing("Not checked", not_checked(result))
    )


def _rows(result: Result) -> str:
    declared = families.family(result.design.family).all_values
    return "".join(
        f'<tr><td><span title="{html.escape(declared[name].help)}">{words(name).capitalize()}</span></td>'
        f'<td align="right">{html.escape(result_value(value, declared[name].unit, 4))}</td></tr>'
        for name, value in result.values.items()
        if not declared[name].listed
    )
