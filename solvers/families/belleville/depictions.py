"""How the Belleville clutch's own bodies are drawn on paper."""

import cmath
import math
from dataclasses import replace
from itertools import pairwise

from ...core.sheets import Path
from ...elements.bodies import Block, Turned
from ...elements.depictions import Depiction, arc, both_sides, depict, rectangle, repeated
from .bodies import Diaphragm, Splined, SplitRing, Toothed


def _toothed_circle(radius: float, tooth: Block, number: int) -> Path:
    half = tooth.width / 2
    turn = math.asin(half / radius)
    tip = [complex(tooth.outer, -half), complex(tooth.outer, half)]
    return repeated([*tip, *arc(radius, turn, math.tau / number - turn)], number)


@depict.register
def _splined(body: Splined) -> Depiction:
    spline, base = body.spline, body.base
    ends, start, end = [_toothed_circle(spline.inner, spline, body.number)], spline.start - 1, spline.end + 1
    if body.in_bore:
        return Depiction(base, both_sides(start, end, 0, spline.outer), milled=[2 * spline.inner], ends=ends)
    profile = tuple((spline.outer if r == spline.inner else r, z) for r, z in base.profile)
    tips = replace(base, profile=profile)
    voids = both_sides(start, end, spline.inner, spline.outer + 1)
    return Depiction(tips, voids, milled=[2 * spline.outer], ends=ends, unsized=[2 * spline.outer])


@depict.register
def _toothed(body: Toothed) -> Depiction:
    """Lugs and slots are turned into both sides of the section, as ribs are."""
    tooth, base, half = body.tooth, body.base, body.tooth.width / 2
    if not body.added:
        wall = max(r for r, z in base.profile if r < body.metal[0].inner + tooth.width**2 / (12 * r))
        slot = rectangle(math.sqrt(wall**2 - half**2), tooth.outer, -half, half)[:-1]
        turns = [cmath.rect(1, math.tau * index / body.number) for index in range(body.number)]
        voids = both_sides(tooth.start, tooth.end, tooth.inner, tooth.outer)
        return Depiction(base, voids, ends=[[turn * point for point in slot] for turn in turns], ends_from=-1)
    rim = max(r for r, _ in base.profile)
    after = 1 + next(index for index, (r, _) in enumerate(base.profile) if r == rim)
    band = (rim, tooth.start), (tooth.outer, tooth.start), (tooth.outer, tooth.end), (rim, tooth.end)
    return Depiction(
        replace(base, profile=(*base.profile[:after], *band, *base.profile[after:])),
        both_sides(tooth.start - 1, tooth.end + 1, rim, tooth.outer + 1),
        milled=[2 * tooth.outer],
        ends=[_toothed_circle(rim, tooth, body.number)],
        unsized=[2 * tooth.outer],
    )


@depict.register
def _split_ring(body: SplitRing) -> Depiction:
    inner, outer, turn = min(body.profile)[0], max(body.profile)[0], math.radians(body.gap / 2)
    outline = [*arc(outer, turn, math.tau - turn), *arc(inner, math.tau - turn, turn)]
    return Depiction(Turned(body.profile), milled=[2 * inner, 2 * outer], ends=[[*outline, outline[0]]])


@depict.register
def _diaphragm(body: Diaphragm) -> Depiction:
    profile = body.section(body.bore, body.outer)
    finger: list[complex] = []
    for (radius, start), (other, end) in pairwise(body.outline(range(1))):
        finger += arc(radius, start, end)[:-1] if radius == other else [cmath.rect(radius, start)]
    levels = [z for _, z in profile]
    return Depiction(
        Turned(profile),
        both_sides(min(levels) - 1, max(levels) + 1, 0, body.inner / 2),
        milled=[body.bore, body.outer],
        ends=[repeated(finger, body.fingers), arc(body.outer / 2)],
    )
