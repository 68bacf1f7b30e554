"""What a release built and named, as the fixtures keep it."""

import dataclasses
import json
from pathlib import Path

import pytest

from solvers import families

FIXTURES = Path(__file__).resolve().parents[1] / "fixtures"
_ENDS = ("_key_standard", "_retention", "_puller_holes")


def lines(path):
    return [json.loads(line) for line in (FIXTURES / path).read_text(encoding="utf-8").splitlines()]


def _numbers(value):
    if dataclasses.is_dataclass(value):
        value = [getattr(value, field.name) for field in dataclasses.fields(value)]
    if isinstance(value, list | tuple):
        for each in value:
            yield from _numbers(each)
    elif isinstance(value, float | int):
        yield value


def _total(value):
    """Any size that moves changes it. A field that is renamed, or added as zero, does not."""
    return float(f"{sum(map(abs, _numbers(value))):.10g}")


def metal(result):
    """The auto values that describe the parts, and each part's material, count, mass, sizes and places."""
    return {
        "auto": {n: v for n, v in result.auto.items() if n in result.dimensions or n.endswith(_ENDS)},
        "parts": {
            p.name: [p.material, p.count, _total(p.mass), _total(p.body), _total(p.rings)]
            for p in result.parts
        },
    }


def _near(value):
    return value if isinstance(value, str) else pytest.approx(value, rel=1e-8)


def assert_same_metal(result, kept):
    found, settled = metal(result), result.parameters
    assert {name: settled[name] for name in kept["auto"]} == {n: _near(v) for n, v in kept["auto"].items()}
    assert list(found["parts"]) == list(kept["parts"])
    for name, figures in kept["parts"].items():
        assert found["parts"][name] == list(map(_near, figures)), name


def names(family):
    """What a file may hold, and what it means by leaving a parameter out."""
    declared = families.family(family).design.parameters()
    return {
        name: ["required" if each.required else json.loads(json.dumps(each.default)), *each.choices]
        for name, each in declared.items()
    }
