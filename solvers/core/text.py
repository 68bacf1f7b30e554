"""Numbers as people read them."""

import re


def shown(value: float, unit: str = "", digits: int = 4) -> str:
    """A value to `digits` significant figures, with its unit. Whole digits are never dropped.

    >>> shown(-0.71049, "mm", 2), shown(61.4, "deg"), shown(2e6, "N·m")
    ('−0.71 mm', '61.4°', '2000000 N·m')
    """
    text = f"{value + 0.0:.{digits}g}"
    if "e+" in text and abs(value) < 1e12:
        text = f"{value:.0f}"
    if text.startswith("-"):
        text = "−" + text[1:]
    return text + "°" if unit == "deg" else f"{text} {unit}".rstrip()


def exact(value: float) -> str:
    """The shortest text that reads back as the same float."""
    return repr(float(value)).removesuffix(".0")


def words(name: str) -> str:
    return name.replace("_", " ")


def worded(choice: str) -> str:
    """A choice as people read it. A designation stays as it is.

    >>> worded("medium_shock"), worded("42CrMo4")
    ('Medium shock', '42CrMo4')
    """
    return words(choice).capitalize() if re.fullmatch("[a-z_]+", choice) else choice
