"""The ball clutch's charts."""

import math
from functools import lru_cache, partial
from typing import Any

import numpy as np

from ...core import palette
from ...core.errors import InputError
from ...core.results import Result
from ...core.text import shown
from ...duty import alignment
from ...service.verify import SERVICE_RULES, in_service
from ...sizing.candidates import Candidates
from ...sizing.search import Requirements, Search
from ..base import Chart
from .design import BallDesign, held_torque
from .mechanics.adjuster import backed_off
from .mechanics.release import locks, ride_out
from .mechanics.steps import CONTINUOUS
from .sizing import continuous_optimum, first_design
from .verify import layout_of, verify

_SETS_TORQUE = {"power", "driver", "application", "load"}
_FOLLOWS_TORQUE = _SETS_TORQUE | {"shaft_distance", "max_release_torque", "adjuster_turns"}
_HOLDING = ("holding_torque", "start_holding", "peak_holding")


def torque_against_twist(result: Result, figure: Any) -> None:
    """The torque as the balls ride out. The band's ends are those of friction, spring tolerance and speed."""
    layout = layout_of(result)
    rim, spring, band, design = layout.rim, layout.spring, layout.band, layout.design
    if layout.adjuster:
        rim, spring = backed_off(rim, spring, layout.adjuster.backed)
    path, stations = rim.groove.path(40), 40
    twist = np.degrees(np.append(0.0, path.twist))
    low, nominal, high = (np.append(0.0, ride_out(rim, spring, side, path)[0]) for side in (-1, 0, 1))
    axes = figure.subplots()
    axes.fill_between(twist, low, high, color=palette.NOTE, alpha=0.18, linewidth=0, label="band")
    axes.plot(twist, nominal, color=palette.NOTE, label="nominal, at rest")
    axes.axhline(design.design_torque, linestyle="--", color=palette.FAIL, label="design torque")
    if (greatest := held_torque(design)) > design.design_torque:
        axes.axhline(greatest, linestyle="-.", color=palette.FAIL, label="peak torque")
    edge = twist[stations + 1]
    axes.axvline(edge, color=palette.INK, linewidth=0.8, linestyle=":", label="end of the flank")
    holding = (check for check in result.ranked() if check.id in _HOLDING)
    held = palette.STATUS[next(holding).status]
    points = [(0, band.low, held, "holds"), (0, band.nominal, palette.NOTE, "lifts at")]
    points.append((twist[high.argmax()], band.high, palette.INK, "at most"))
    for x, torque, colour, text in points:
        axes.plot(x, torque, "o", color=colour, clip_on=False)
        offset = 7, -11 if text == "lifts at" else 6
        axes.annotate(f"{text} {torque:.4g}", (x, torque), offset, textcoords="offset points", color=colour)
    if locks(design):
        axes.set_title("It can lock: the band has no top.", color=palette.FAIL)
    axes.set(xlabel="Twist of the hub in the sleeve, °", ylabel="Torque, N·m")
    axes.set_ylim(0, 1.15 * max(band.high, greatest))
    axes.legend(loc="upper right")


def setting_chart(result: Result, figure: Any) -> None:
    """The band against the turns of the ring, with what the clutch must hold and may pass on."""
    layout, axes = layout_of(result), figure.subplots()
    design = layout.design
    turns, low, nominal, high = zip(*layout.settings, strict=True)
    axes.fill_between(turns, low, high, color=palette.NOTE, alpha=0.18, label="band")
    axes.plot(turns, nominal, "o-", color=palette.NOTE, label="nominal, at rest")
    for x, torque in zip(3 * turns, (*low, *nominal, *high), strict=True):
        axes.annotate(shown(torque, "", 3), (x, torque), (4, 6), textcoords="offset points")
    axes.axhline(held_torque(design), linestyle="--", color=palette.FAIL, label="to be held")
    if design.max_release_torque:
        axes.axhline(design.max_release_torque, linestyle="-.", color=palette.FAIL, label="most allowed")
    axes.axvline(design.adjuster_turns, color=palette.INK, linewidth=0.8, linestyle=":", label="as set")
    if not layout.adjuster:
        axes.set_title("This clutch has no adjusting ring.", fontsize="small")
    axes.set(xlabel="Turns of the ring back from its stop", ylabel="Release torque, N·m", ylim=(0, None))
    axes.legend(loc="upper right")


def nomograms(result: Result, figure: Any) -> None:
    """The continuous optimum against torque, for this design's speed, alignment, ripple, peak and limits."""
    design, parameters = result.design_as(BallDesign), result.parameters
    free = {name for name, parameter in design.parameters().items() if parameter.required or parameter.auto}
    duty = tuple(given for given in design.given().items() if given[0] not in free | _FOLLOWS_TORQUE)
    duty += (("overload_trip", True), ("torque_ripple", design.torque_ripple), ("service_factor", 1.0))
    peak = max(round(design.peak_torque / design.design_torque, 6), 1.0) if design.peak_torque else 0.0
    middle = round(3 * math.log10(design.design_torque))
    optima = {10 ** (third / 3): _optimum(duty, peak, third) for third in range(middle - 4, middle + 5)}
    found = {torque: optimum for torque, optimum in optima.items() if optimum}
    titles = {"ball_diameter": "Ball dk, mm", "balls": "Balls z", "hub_diameter": "Hub D21, mm"}
    for axes, (name, title) in zip(figure.subplots(3, 1, sharex=True), titles.items(), strict=True):
        best = [optimum[name] for optimum in found.values()]
        axes.semilogx(list(found), best, ".-", color=palette.NOTE, label="lightest that passes")
        colour = palette.STATUS[result.verdict]
        axes.plot(design.design_torque, parameters[name], "o", color=colour, label="this design")
        top = 1.15 * max([*best, parameters[name]])
        axes.set(ylabel=title, ylim=(0, top), xlim=(min(optima), max(optima)))
    axes.set(xlabel="Design torque, N·m")
    axes.legend(loc="upper left")
    if len(found) < len(optima):
        title = "Where the line is missing, no optimum that passes was found."
        figure.axes[0].set_title(title, fontsize="small")


@lru_cache(maxsize=256)
def _optimum(duty: tuple[tuple[str, Any], ...], peak: float, third: int) -> dict[str, float] | None:
    """At the torque 10^(third/3), so that the points outlast an edit. `peak` is a multiple of that torque."""
    given = dict(duty, torque=10 ** (third / 3), peak_torque=peak * 10 ** (third / 3))
    raised = alignment.raised(BallDesign.duty_in(given), lambda name: given.get(name, 0.0))
    given |= {name: float(value) for name, value in raised.items()}
    search = Search(Candidates(BallDesign, verify, running_only=True), given, Requirements())
    start = first_design(search)
    if start is None:
        return None
    optimum = continuous_optimum(search, start)
    if optimum is None:
        raise InputError("The nomograms need scipy, which did not load. Install it.")
    if not optimum.holds:
        return None
    balls = int(optimum.variables["balls"])  # the shared checks count whole parts
    whole = optimum.result.design.variant(balls=balls, grooves=2 * balls)
    served = in_service(whole, partial(verify, steps=CONTINUOUS))
    if any(check.rule in SERVICE_RULES for check in search.asked.unmet(served)):
        return None
    return dict(optimum.variables)


CHARTS = (
    Chart("torque_twist", "Torque against twist", torque_against_twist),
    Chart("settings", "Settings of the release torque", setting_chart),
    Chart("nomograms", "Best ball size and count", nomograms),
)
