"""The errors that users are shown, without a traceback."""

import difflib
import re
from collections.abc import Iterable

from .text import Message, joined, setting


class InputError(ValueError):
    """Input that cannot be used. `parameter` names the culprit, where there is one."""

    def __init__(self, message: str, parameter: str = "") -> None:
        super().__init__(str(message))
        self.message, self.parameter = message, parameter


def refuse(parameter: str, value: object, unit: str, *reasons: str) -> InputError:
    """The error for one parameter. The sentences say what is wrong and what would do."""
    if isinstance(value, float) or (type(value) is int and abs(value) < 1e300):
        text = setting(parameter, value, unit, digits=10)
    else:
        text = repr(value)
    if len(text) > 60:
        text = text[:57] + "..."
    return InputError(Message("{} = {}: {}").of(parameter, text, joined(" ", reasons)), parameter)


def unknown(kind: str, name: str, known: Iterable[str]) -> InputError:
    """The error for an unknown name, with those that are close to it, if any are."""
    known, wanted = list(known), re.sub(r"[\s-]+", "_", str(name)[:60].strip().lower())
    words = set(wanted.split("_"))
    close = [each for each in known if words <= set(each.split("_"))][:4]
    close = close or difflib.get_close_matches(wanted, known, n=1, cutoff=0.75)
    advice = f"Give one of {', '.join(known)}."
    if kind == "parameter":
        advice = "`couplings example FAMILY` lists the parameters."
    if close:
        advice = f"The nearest {'are' if close[1:] else 'is'} {', '.join(map(repr, close))}."
    return InputError(f"Unknown {kind} {str(name)[:60]!r}. {advice}", name)
