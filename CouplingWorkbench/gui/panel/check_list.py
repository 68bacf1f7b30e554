"""The checks, worst first, each with a bar for the share of its limit that it uses."""

from typing import Any

from solvers.core import display
from solvers.core.checks import Check
from solvers.core.results import Result
from solvers.report import explain

from ...document.unit_schema import users_units
from .. import theme
from ..qt import Qt, QtCore, QtGui, lay_out_page, timer
from .findings import paragraph, steps_html

_SIGNS = {"pass": "✓", "warn": "!", "fail": "✗"}
_PAD = 4
_LIMIT_AT = 0.8  # of the bar's length, which leaves room to show an overload


def filled(check: Check) -> float:
    """How far the bar goes, 1 being the limit. Where no share exists, it goes by the margin."""
    share = explain.usage(check)
    if share is None:
        share = 1 - check.reserve
    return min(max(share, 0.0), 1.0) if check.status == "pass" else min(max(share, 1.02), 1 / _LIMIT_AT)


class Checks(QtGui.QWidget):
    """The working of the check that the user picks unfolds beneath it."""

    def __init__(self) -> None:
        super().__init__()
        self.colours = theme.LIGHT
        self.listed: dict[str, Check] = {}
        self.working = QtGui.QTextDocument(self)
        self.tree = _Tree(self.working)
        self.tree.setItemDelegate(_Rows(self))
        self._follow_soon = timer(self, 0, self._follow)
        lay_out_page(self, self.tree)

    def restyle(self, colours: theme.Colours) -> None:
        self.colours = colours
        self.tree.viewport().update()

    def chosen(self) -> str:
        return next((str(item.data(0, Qt.UserRole)) for item in self.tree.selectedItems()), "")

    def show_result(self, result: Result | None) -> None:
        chosen, place = self.chosen(), self.tree.verticalScrollBar().value()
        self.listed = {check.id: check for check in result.ranked()} if result else {}
        self.tree.blockSignals(True)
        self.tree.clear()
        with users_units():
            for check in self.listed.values():
                item = QtGui.QTreeWidgetItem(self.tree, [f"{_SIGNS[check.status]} {check.rule.title}"])
                value, limit = (display.number(x, check.unit, 3) for x in (check.value, check.limit))
                item.setData(0, Qt.UserRole, check.id)
                item.setData(0, Qt.AccessibleDescriptionRole, f"{value} {check.sense} {limit}")
                item.setToolTip(0, paragraph(check.rule.purpose) + paragraph(explain.said(check)))
                if check.id == chosen:
                    self.tree.setCurrentItem(item)
        self.tree.blockSignals(False)
        self.show_working(result)
        self.tree.verticalScrollBar().setValue(place)

    def show_working(self, result: Result | None) -> None:
        """Unfolds the selected check: its formulas with their numbers, its limit, and its remedies."""
        self.working.clear()
        self.working.setDefaultFont(self.tree.font())
        for item in map(self.tree.topLevelItem, range(self.tree.topLevelItemCount())):
            item.takeChildren()
            if result and item.isSelected() and (check := self.listed.get(item.data(0, Qt.UserRole))):
                self.working.setHtml(_working(check, result))
                QtGui.QTreeWidgetItem(item).setFlags(Qt.NoItemFlags)
                item.setExpanded(True)
        self.tree.doItemsLayout()
        self._follow_soon.start()

    def _follow(self) -> None:
        for item in self.tree.selectedItems():
            bar, top = self.tree.verticalScrollBar(), self.tree.visualItemRect(item).top()
            if not 0 <= top <= self.tree.viewport().height() / 2:
                bar.setValue(bar.value() + top)


def _working(check: Check, result: Result) -> str:
    with users_units():
        steps = steps_html(check.working, result) + steps_html(check.limit_working, result)
        return paragraph(check.rule.purpose) + steps + paragraph(explain.remedies(check, result))


class _Tree(QtGui.QTreeWidget):
    def __init__(self, working: Any) -> None:
        super().__init__(objectName="checks", accessibleName="Checks", rootIsDecorated=False, indentation=0)
        self._working = working
        self.setHeaderHidden(True)
        self.setItemsExpandable(False)
        self.setAutoScroll(False)
        self.setVerticalScrollMode(QtGui.QAbstractItemView.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        # Or the rows' width would depend on their height.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarAlwaysOn)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self.scheduleDelayedItemsLayout()

    def mouseMoveEvent(self, event: Any) -> None:
        """Rows move when a working unfolds, so a drag would pick another."""

    def keyPressEvent(self, event: Any) -> None:
        pages = {Qt.Key_PageUp: -1, Qt.Key_PageDown: 1}
        direction = next((sign for key, sign in pages.items() if event.key() == key), 0)
        if direction and event.modifiers() & Qt.ControlModifier:
            event.ignore()  # for the tabs
        elif direction:
            bar = self.verticalScrollBar()
            bar.setValue(bar.value() + direction * int(0.8 * self.viewport().height()))
        elif event.matches(QtGui.QKeySequence.Copy):
            QtGui.QApplication.clipboard().setText(self._working.toPlainText())
        else:
            super().keyPressEvent(event)


class _Rows(QtGui.QStyledItemDelegate):
    """Two lines for a check, since a dock is too narrow for columns: its title, then its figures and its bar."""

    def __init__(self, checks: Checks) -> None:
        super().__init__(checks)
        self._checks = checks

    def _title_room(self, metrics: Any, title: str) -> Any:
        width = self._checks.tree.viewport().width() - 2 * _PAD - metrics.horizontalAdvance(" 9999 %")
        height = metrics.boundingRect(QtCore.QRect(0, 0, width, 0), Qt.TextWordWrap, title).height()
        return QtCore.QRect(_PAD, _PAD - 1, width, height)

    def sizeHint(self, option: Any, index: Any) -> Any:
        tree, working = self._checks.tree, self._checks.working
        if index.parent().isValid():
            working.setTextWidth(tree.viewport().width() - 3 * _PAD)  # some themes indent a row
            return QtCore.QSize(1, int(working.size().height()) + _PAD)
        metrics = tree.fontMetrics()
        return QtCore.QSize(1, self._title_room(metrics, index.data()).height() + metrics.height() + 2 * _PAD)

    def paint(self, painter: Any, option: Any, index: Any) -> None:
        colours, rect = self._checks.colours, option.rect
        painter.save()
        painter.fillRect(rect, QtGui.QColor(colours.ground))
        painter.translate(rect.topLeft())
        painter.setFont(self._checks.tree.font())
        if index.parent().isValid():
            context = QtGui.QAbstractTextDocumentLayout.PaintContext()
            palette = QtGui.QPalette()
            palette.setColor(QtGui.QPalette.Text, QtGui.QColor(colours.ink))
            context.palette = palette
            self._checks.working.documentLayout().draw(painter, context)
        elif check := self._checks.listed.get(index.data(Qt.UserRole)):
            self._paint_check(painter, QtCore.QRect(QtCore.QPoint(), rect.size()), index, check)
        painter.restore()

    def _paint_check(self, painter: Any, rect: Any, index: Any, check: Check) -> None:
        colours, metrics = self._checks.colours, self._checks.tree.fontMetrics()
        status = QtGui.QColor(colours.status[check.status])
        if check.id == self._checks.chosen():
            painter.fillRect(rect, QtGui.QColor(colours.tint[check.status]))
            painter.setPen(status)
            painter.drawRect(rect.adjusted(0, 0, -1, -1))
        title, inner = self._title_room(metrics, index.data()), rect.adjusted(_PAD, _PAD - 1, -_PAD, 0)
        painter.setPen(QtGui.QColor(colours.ink) if check.status == "pass" else status)
        painter.drawText(title, Qt.TextWordWrap, index.data())
        if (share := explain.usage(check)) is not None:
            # Never "100 %" for a miss.
            percent = round(100 * share) if check.status == "pass" else max(round(100 * share), 101)
            painter.drawText(inner, Qt.AlignRight, f"{percent} %" if percent < 1000 else f"{share:.0f} ×")
        figures = index.data(Qt.AccessibleDescriptionRole)
        inner.setTop(title.bottom() + 2)
        painter.setPen(QtGui.QColor(colours.faint))
        painter.drawText(inner.adjusted(3 * _PAD, 0, 0, 0), Qt.AlignLeft, figures)
        length = min(inner.width() // 3, inner.width() - metrics.horizontalAdvance(figures) - 4 * _PAD)
        left, top = inner.right() - length, inner.top() + metrics.height() // 2 - 3
        limit = int(_LIMIT_AT * length)
        painter.fillRect(left, top + 2, limit, 2, QtGui.QColor(colours.line))
        painter.fillRect(left, top, round(filled(check) * limit), 6, status)
        painter.fillRect(left + limit, top - 2, 1, 10, QtGui.QColor(colours.ink))
