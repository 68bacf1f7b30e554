"""The bodies that only the clutch is made of."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ...core.parts import Body, Moments
from ...elements.bodies import Block, Point, Turned, revolved


@dataclass(frozen=True)
class Toothed(Body):
    """A turned body with `number` copies of `tooth` evenly round it, added or else cut out.

    The tooth overlaps the body or overruns it, so `metal` gives what each one really adds or takes.
    """

    base: Turned
    number: int
    tooth: Block
    metal: tuple[Block, ...]
    added: bool

    def moments(self) -> Moments:
        total = self.base.moments()
        for block in self.metal:
            total = total.plus(_round_the_axis(block), self.number if self.added else -self.number)
        return total


@dataclass(frozen=True)
class Splined(Body):
    """A turned body whose cylinder of radius `spline.inner`, between two flat faces, has straight splines.

    They stand out from a hub, or are grooves in a bore.
    """

    base: Turned
    number: int
    spline: Block
    in_bore: bool

    def moments(self) -> Moments:
        metal = replace(self.spline, inner=mean_radius(self.spline.inner, self.spline.width))
        return self.base.moments().plus(_round_the_axis(metal), -self.number if self.in_bore else self.number)


@dataclass(frozen=True)
class SplitRing(Body):
    """A profile revolved about z, but for a `gap` in degrees toward +x."""

    profile: tuple[Point, ...]
    gap: float

    def moments(self) -> Moments:
        return Moments(0.0).plus(revolved(self.profile), 1 - self.gap / 360)


@dataclass(frozen=True)
class Diaphragm(Body):
    """A conical ring with fingers inside it. Between each two, a slit runs from the bore out to a window.

    The underside is at z = `pivot` on the ring's `inner` diameter, and rises toward the axis by `slope`.
    `slit` and `window` are the shares of the circumference that they take. The first lies toward +x.
    """

    outer: float
    inner: float
    neck: float  # the diameter at which the windows start
    bore: float
    pivot: float
    slope: float
    depth: float  # along the axis
    fingers: int
    slit: float
    window: float

    def outline(self, fingers: range) -> Iterator[tuple[float, float]]:
        """The corners round these fingers, as radius and angle, from the middle of a window to another."""
        pitch = math.tau / self.fingers
        side = [(self.inner, self.window), (self.neck, self.window)]
        side += [(self.neck, self.slit), (self.bore, self.slit)]
        yield self.inner / 2, fingers.start * pitch
        for index in fingers:
            yield from ((size / 2, (index + gap / 2) * pitch) for size, gap in side)
            yield from ((size / 2, (index + 1 - gap / 2) * pitch) for size, gap in reversed(side))
        yield self.inner / 2, fingers.stop * pitch

    def section(self, start: float, end: float) -> tuple[Point, ...]:
        """Of the cone between two diameters."""
        under = [(size / 2, self.pivot + self.slope * (self.inner - size) / 2) for size in (start, end)]
        return (*under, *((r, z + self.depth) for r, z in reversed(under)))

    def moments(self) -> Moments:
        total = Moments(0.0).plus(revolved(self.section(self.bore, self.neck)), 1 - self.slit)
        total = total.plus(revolved(self.section(self.neck, self.inner)), 1 - self.window)
        return total.plus(revolved(self.section(self.inner, self.outer)))


def mean_radius(radius: float, width: float) -> float:
    """Where, on average, a radial block of this width meets a cylinder.

    By the area of a circle's strip, a block 20 wide meets a radius of 50 at 49.66:

    >>> round(mean_radius(50, 20), 1)
    49.7
    """
    return radius - width**2 / (24 * radius)


def _round_the_axis(block: Block) -> Moments:
    """A block's share of a ring of them."""
    own = block.moments()
    across = (own.xx + own.yy) / 2
    return own._replace(x=0.0, xx=across, yy=across)
