"""Corrections of formulas, imitated."""

import contextlib
import functools
import sys

from solvers import families
from solvers.core.formulas import Formula


def _ours(kind):
    for name in families.TITLES:
        families.family(name)
    modules = [
        each for name, each in sys.modules.items() if name.startswith(("solvers.", "CouplingWorkbench.doc"))
    ]
    return list(
        {id(each): each for module in modules for each in vars(module).values() if kind(each)}.values()
    )


def every_formula():
    return _ours(lambda each: isinstance(each, Formula))


@functools.cache
def _caches():
    """Those that could hold what a formula gave. The others are slow to fill."""
    return _ours(
        lambda each: hasattr(each, "cache_clear") and each.__name__ not in ("_declared", "_ring", "rows")
    )


def _forget():
    for each in _caches():
        each.cache_clear()


@contextlib.contextmanager
def scaled(formula, factor=1.1):
    """Yields a list, which tells whether the formula was called."""
    plain, calls = formula.plain, []

    def wrong(*arguments, **keywords):
        calls[:] = [True]
        return factor * plain(*arguments, **keywords)

    formula.plain = wrong
    _forget()
    try:
        yield calls
    finally:
        formula.plain = plain
        _forget()
