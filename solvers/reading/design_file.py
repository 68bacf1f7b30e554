"""Design files: TOML with a family and its parameters."""

import json
import re
import textwrap
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from ..core import names, units
from ..core.design import Design
from ..core.errors import InputError
from ..core.parameters import Parameter
from ..core.results import Result
from ..core.version import FORMAT, require_format
from .files import read_text, toml_reader


def read(path: Path) -> tuple[str, dict[str, Any]]:
    """The family's name, and the rest as it is written. An empty record stands for one that is missed."""
    text = read_text(path).replace("\xa0", " ")  # as pasted from a page
    toml = toml_reader(path)
    try:
        given = toml.loads(_with_quoted_names(text), parse_float=_float)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not a design file: {_explained(error, text)}") from None
    given = names.renamed(given, ("family", "format", "record"))
    if "format" not in given or require_format(given["format"], str(path)) > 1:
        given.setdefault("record", {})
    if "family" not in given:
        raise InputError(f'{path} names no family. Add a line such as family = "rope".', "family")
    return str(given.pop("family")), given


def _with_quoted_names(text: str) -> str:
    """TOML allows no space in a bare name."""
    return re.sub(r"(?m)^[ \t]*([A-Za-z]\w*(?: +\w+)+)(?= *=)", r'"\1"', text)


def _float(text: str) -> float | str:
    """20.000 stays text, so that its parameter can doubt it."""
    return text if units.grouping_mark(text) else float(text)


def _explained(error: Exception, text: str) -> str:
    lines = text.rstrip("\n").split("\n")
    where = re.search(r"line (\d+)", str(error))
    line = lines[min(int(where[1]), len(lines)) - 1 if where else -1].strip()[:80]
    return (
        f"{str(error)[:120]}: {line!r}. Write name = 12.5, "
        'and put quotes round text or a value with a unit: name = "12,5 mm".'
    )


def written(result: Result, heading: Iterable[str] = ()) -> str:
    """A commented file that reads back as exactly this design and its parts."""
    lines = ["# What was built. It holds until an input above changes, and is not for editing."]
    lines += _entries({"record": result.record.as_data()})
    return "\n".join([dumps(result.design, result.auto, heading), *lines, ""])


def dumps(design: Design, auto: Mapping[str, Any] | None = None, heading: Iterable[str] = ()) -> str:
    """The inputs alone. `auto` gives the values to show as comments."""
    stated = design.arguments()
    heading = dict.fromkeys([*design.doubts, *heading])
    lines = [f"# {line}".rstrip() for text in heading for line in textwrap.wrap(text, 100) or [""]]
    lines += [f"format = {FORMAT}", f'family = "{design.family}"']
    inputs, group = design.inputs(), ""
    for name, parameter in design.parameters().items():
        if parameter.group != group:
            group = parameter.group
            lines += ["", f"# {group}"]
        value = inputs[name]
        if name in stated:
            entry, state = f"{name} = {_literal(value)}", ""
        elif value is None:
            entry, state = f"# {name} = {_literal(_short((auto or {}).get(name, 'auto')))}", "auto"
        else:
            entry, state = f"# {name} = {_literal(value)}", "default"
        lines.append(f"{entry:<36} # {_comment(parameter, state)}")
    return "\n".join(lines) + "\n"


def bare(result: Result) -> str:
    """The same without comments, to travel inside a report, a drawing or a model."""
    return "\n".join(_entries({"format": FORMAT, "family": result.design.family, **result.arguments}))


def _entries(values: Mapping[str, Any], lead: str = "") -> Iterator[str]:
    """With dotted names and no table's heading, so that a line added at the end is still a parameter."""
    for name, value in values.items():
        if isinstance(value, Mapping):
            yield from _entries(value, f"{lead}{name}.")
        else:
            yield f"{lead}{name} = {_literal(value, bool(lead))}"


def _short(value: Any) -> Any:
    return float(f"{value:.6g}") if isinstance(value, float) else value


def _comment(parameter: Parameter, state: str) -> str:
    lead = ", ".join(filter(None, (parameter.unit, state)))
    return f"({lead}) {parameter.help}" if lead else parameter.help


def _literal(value: Any, keeps_type: bool = False) -> str:
    if keeps_type and isinstance(value, float) and value.is_integer():
        return f"{value:.1f}"
    if isinstance(value, tuple):
        return "[" + ", ".join(map(units.unmistakable, value)) + "]"
    return units.unmistakable(value) if isinstance(value, float) else json.dumps(value)
