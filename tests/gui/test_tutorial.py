"""docs/tutorial.md, step by step, with the figures of its own table."""

import re

import FreeCADGui as Gui
from support import window
from support.manual import ROOT

from CouplingWorkbench.gui.panel import task


def test_the_tutorial(doc, tmp_path):
    text = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
    rows = re.findall(r"(?m)^\|[^|]*\| ([^|]+) \| ([^|]+) \|$", text)[1:]
    Gui.runCommand("Coupling_DiscPack")
    opened, (obj,) = task.current(), doc.Objects
    fields = {field.parameter.label: field for field in opened.design.fields.values()}
    for label, value in rows:
        if fields[label].parameter.kind == "choice":
            window.pick(fields[label], value)
        else:
            window.type_into(fields[label].editor, value)
    window.click("size_now")
    window.wait_until(lambda: "PASS" in opened.banner.verdict.text())
    assert (len(rows), obj.Power, obj.DriveBore.Value, obj.ShaftGap.Value) == (7, 110, 80, 140)

    window.enter("radial_misalignment", "2")
    assert (obj.Verdict, window.red(window.pixels(obj)) > window.LABEL) == ("fail", True)
    window.enter("radial_misalignment", "0")
    window.ok()
    assert obj.Verdict == "pass"

    window.choose_file(tmp_path / "pump.pdf")
    Gui.runCommand("Coupling_Export")
    assert (tmp_path / "pump.pdf").read_bytes().count(b"/MediaBox") > 5
