"""The Belleville clutch's charts."""

from typing import Any

import numpy as np

from ...core import display, palette
from ...core.parts import inertia
from ...core.quantities import RAD_S_PER_RPM, W_PER_KW
from ...core.results import Result
from ...core.text import Message, shown
from ..base import Chart
from .admissible import admissible_set
from .design import BellevilleDesign
from .mechanics.loads import COIL_DEFLECTION, force_window, spring_of

_COIL = "#8a6d3b"


def force_curve(result: Result, figure: Any) -> None:
    """Above, the whole curve. Below, the wear range enlarged, beside coil springs of the same force new."""
    design = result.design_as(BellevilleDesign)
    values, parameters = result.values, result.parameters
    outer, inner, new = design.outer_diameter, design.inner_diameter, parameters["deflection"]
    spring = spring_of(design, outer, inner, design.thickness, design.cone_height)
    worn, released = max(new - design.wear, 0.0), new + design.lift
    linings = parameters["lining_outer_diameter"], parameters["lining_inner_diameter"]
    least, most = force_window(design, *linings)
    most /= 1 + design.upper_force_tolerance
    life = np.linspace(worn, new, 201)
    points = {"P3": worn, "P2": life[np.argmax(spring.force(life))], "P1": new}

    whole, detail = figure.subplots(2, 1, height_ratios=(5, 4))
    along = np.linspace(0, 1.08 * max(released, design.cone_height), 200)
    whole.plot(along, spring.force(along), color=palette.INK)
    whole.axvspan(worn, new, color=palette.PASS, alpha=0.15, linewidth=0, label="wear")
    whole.axvspan(new, released, color=palette.NOTE, alpha=0.12, linewidth=0, label="lift, new")
    whole.set(xlabel="Deflection s, mm", ylabel="Force, N", xlim=(0, along[-1]))

    label = f"this spring: {shown(values['clamp_force_spread'], '%', 2)}"
    detail.plot(new - life, spring.force(life), color=palette.INK, label=label)
    coil = values["clamp_force_new"] * np.maximum(1 - (new - life) / (COIL_DEFLECTION * spring.outer), 0)
    label = f"coil springs: {shown(values['coil_spring_spread'], '%', 2)}"
    detail.plot(new - life, coil, "-.", color=_COIL, label=label)
    detail.set(xlabel="Wear, mm", ylabel="Clamp force, N")

    colour = palette.STATUS[result.check("torque_capacity").status]
    for axes in (whole, detail):
        limits = {"color": palette.FAIL, "linewidth": 1}
        axes.axhline(least, linestyle="--", label="slips below" if axes is whole else None, **limits)
        if axes is whole or most < 1.05 * values["clamp_force_peak"]:
            label = "lining overloaded above" if axes is whole else ""
            axes.axhline(most, linestyle=":", label=label, **limits)
        for name, s in points.items():
            place = (s if axes is whole else new - s, spring.force(s))
            axes.plot(*place, "o", color=colour)
            offset = (0, 5) if name == "P2" else (0, -12)
            axes.annotate(name, place, xytext=offset, textcoords="offset points", ha="center")
    detail.margins(y=0.25)
    whole.legend(loc="lower right", ncols=2)
    detail.legend(loc="lower left")


def admissible_chart(result: Result, figure: Any) -> None:
    """The admissible springs by their shape, and by the paper's criteria."""
    found, values, parameters = admissible_set(result), result.values, result.parameters
    shapes, criteria = figure.subplots(1, 2)

    def draw(rows: Any, *style: str, **more: Any) -> None:
        thickness, height, deflection, new, _, worn, surplus = np.reshape(rows, (-1, 7)).T
        shapes.plot(height / thickness, deflection / thickness, *style, **more | {"label": None})
        criteria.plot(surplus, abs(worn - new), *style, **more)

    label = f"admissible: {len(found.springs)} springs"
    draw(found.springs, ".", color=palette.PASS, alpha=0.35, markersize=3, rasterized=True, label=label)
    draw(found.pareto, "o", color=palette.NOTE, markersize=4, label="Pareto set")
    front = np.reshape([(spring.surplus, spring.imbalance) for spring in found.pareto], (-1, 2))
    criteria.step(*front.T, where="post", color=palette.NOTE, linewidth=1)
    own = [parameters[name] for name in ("thickness", "cone_height", "deflection")]
    own += [values[f"clamp_force_{state}"] for state in ("new", "peak", "worn")]
    own.append(values["clamp_force_peak"] - found.required)
    colour = palette.STATUS[result.verdict]
    draw(own, "s", color=colour, markersize=9, markerfacecolor="white", mew=2, label="this design")
    if best := found.recommended:
        sizes = Message("δ {:mm}, H {:mm}, s {:mm}").of(best.thickness, best.cone_height, best.deflection)
        draw(best, "*", color=palette.INK, markersize=11, label=f"recommended: {display.text(sizes)}")
    if not found.springs:
        text = "No spring of these diameters is\nadmissible with these linings."
        criteria.text(0.5, 0.8, text, ha="center", transform=criteria.transAxes, color=palette.FAIL)
    shapes.set(xlabel="H/δ", ylabel="s/δ")
    # The front lies in the corner, which only logarithmic scales open up.
    even = 10.0 ** np.floor(np.log10(found.required / 300))
    if found.springs:
        criteria.set_xscale("symlog", linthresh=10 * even)
        criteria.set_yscale("symlog", linthresh=even)
        criteria.set_ylim(bottom=-0.2 * even)
        for axis in (criteria.xaxis, criteria.yaxis):
            axis.set_major_formatter("{x:g}")
    else:
        criteria.locator_params(axis="x", nbins=3)
    criteria.set(xlabel="P2 − P required, N", ylabel="|P3 − P1|, N")
    figure.legend(loc="outside lower center", ncols=2, frameon=False)


def engagement_chart(result: Result, figure: Any) -> None:
    """Above, the two speeds until they meet. Below, the heat that has gone into the plates."""
    design = result.design_as(BellevilleDesign)
    judged = "" if design.driver_coasts else "powered_"
    end, energy = result.values[f"{judged}slip_time"], result.values[f"{judged}engagement_energy"]
    speeds, heat = figure.subplots(2, 1, sharex=True)
    speeds.set(ylabel="Speed, rpm")
    heat.set(xlabel="Time, s", ylabel="Heat, kJ")
    if not energy:
        speeds.text(0.5, 0.5, "Nothing slips: the speed is 0.", ha="center", transform=speeds.transAxes)
        return
    met = start = design.engagement_speed or design.speed
    if design.driver_coasts:
        # The friction torque's impulse, 2·Q/ω, slows the driver.
        drive = design.drive_inertia + inertia(result.parts, "drive").polar
        met = start - 2 * energy / (start * RAD_S_PER_RPM**2 * drive)
    times = (0, end, 1.25 * end)
    speeds.plot(times, (start, met, met), color=palette.INK, label="driver")
    speeds.plot(times, (0, met, met), "--", color=palette.NOTE, label="driven machine")
    speeds.legend(loc="lower right")
    time = np.linspace(0, times[-1], 101)
    reached = (display.number(result.values[f"{name}_temperature"], "°C", 3) for name in ("plate", "face"))
    label = "at {:g} an hour: plate {}, face {}".format(design.starts_per_hour, *reached)
    colour = palette.STATUS[result.check("face_temperature").status]
    heat.plot(time, energy / W_PER_KW * (1 - np.maximum(1 - time / end, 0) ** 2), color=colour, label=label)
    heat.legend(loc="lower right")


CHARTS = (
    Chart("force_curve", "Force against deflection", force_curve),
    Chart("admissible_set", "Admissible set", admissible_chart),
    Chart("engagement", "One engagement", engagement_chart),
)
