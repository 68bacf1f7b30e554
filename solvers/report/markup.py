"""HTML in which all text is escaped, unless it was made here."""

import base64
from collections.abc import Iterable, Sequence
from html import escape


class Markup(str):
    """Text that is HTML already."""


def tag(name: str, /, *children: str, **attributes: str) -> Markup:
    """`name` may carry classes after dots.

    >>> tag("p.note", "1 < 2", tag("b", "!"))
    '<p class="note">1 &lt; 2<b>!</b></p>'
    """
    name, *classes = name.split(".")
    attributes = ({"class": " ".join(classes)} if classes else {}) | attributes
    opening = name + "".join(f' {key}="{escape(value)}"' for key, value in attributes.items())
    if name in ("img", "meta", "col"):
        return Markup(f"<{opening}>")
    inner = "".join(child if isinstance(child, Markup) else escape(child) for child in children)
    return Markup(f"<{opening}>{inner}</{name}>")


def row(cells: Sequence[str], align: str, kind: str = "td") -> Markup:
    """`align` has "<" or ">" for each cell."""
    pairs = zip(cells, align, strict=True)
    return tag("tr", *(tag(f"{kind}.number" if side == ">" else kind, cell) for cell, side in pairs))


def table(name: str, headings: Sequence[str], align: str, rows: Iterable[Sequence[str] | str]) -> Markup:
    """A row that is one text is a subheading."""
    body = (
        tag("tr.group", tag("th", cells, colspan=str(len(align))))
        if isinstance(cells, str)
        else row(cells, align)
        for cells in rows
    )
    return tag(f"table.{name}", tag("thead", row(headings, align, "th")), tag("tbody", *body))


def listing(items: Iterable[str]) -> Markup:
    return tag("ul", *(tag("li", item) for item in items))


def image(data: bytes, kind: str, description: str) -> Markup:
    return tag("img", src=f"data:image/{kind};base64,{base64.b64encode(data).decode()}", alt=description)
