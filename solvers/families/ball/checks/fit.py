"""The ball clutch's conditions of fit, and the misalignment that they leave room for."""

import math

from ....core.checks import Outcome, at_least, at_most, check, mark
from ....core.formulas import constant, formula
from ....core.numerics import bisect
from ....core.parameters import ASSUMED
from ....core.quantities import Deg, Mm, Ratio
from ....elements.clearance import gap_left
from ..coupling import Coupling
from ..mechanics import misalignment as moved
from ..mechanics.misalignment import GEOMETRY

MOST_TILT = 15.0  # degrees
_TILT_STEP = MOST_TILT / 2**14  # to which the greatest tilt is found
_NONE_OVER = constant(0, Ratio, "Komar, (5): n = 2·m·z, with m = 1, 2, …")


@formula("[hn] = dk / 2", "Komar, (1)")
def deepest_groove(dk: Mm) -> Mm:
    """The radius of a ball of diameter dk.

    >>> deepest_groove(12)
    6.0
    """
    return dk / 2


@formula("m = n − 2·z·floor(n / (2·z))", "Komar, (5)")
def grooves_over(n: Ratio, z: Ratio) -> Ratio:
    """How many of n grooves are left over from a multiple of twice the number of balls, z.

    >>> grooves_over(n=15, z=6)
    3.0
    """
    return n % (2 * z)


@formula("κ = l − 2·w / sin(α)", GEOMETRY)
def flank_left(l: Mm, w: Mm, α: Deg) -> Mm:
    """What is left of the flank, whose edge is l from a seated ball's contact, at the contact angle α. The balls
    sway by w either way, so to bring the last onto its driving flank, the first must climb by twice that.

    >>> round(flank_left(l=2, w=0.1, α=30), 6)
    1.6
    """
    return l - 2 * w / math.sin(math.radians(α))


@formula("κ = rl − rc − x", "Geometry")
def bore_left(rl: Mm, rc: Mm, x: Mm) -> Mm:
    """What is left of a bore beyond the centre of its ball, which comes out by x from its seat at the radius rc.
    A bore of diameter db in a hub of diameter D21 has its lip at the radius rl = √(D21² − db²)/2.

    >>> bore_left(rl=54, rc=52, x=0.5)
    1.5
    """
    return rl - rc - x


@formula("[κ] = 3·b", f"The factor is {ASSUMED}")
def edge_distance(b: Mm) -> Mm:
    """How far from an edge a ball must bear, where its contact patch reaches b toward that edge.

    >>> edge_distance(0.25)
    0.75
    """
    return 3 * b


@formula("κ = (min(Rc, Ri − k·tan(ψ)) − x)·cos(ψ)", GEOMETRY)
def cover_left(Rc: Mm, Ri: Mm, k: Mm, ψ: Deg, x: Mm) -> Mm:
    """The gap round a boss that is tilted by ψ and sweeps the radius x at the cover's face. The cover's bore has
    the radius Rc. The bolts' heads, of height k, reach in to the radius Ri, and large ones overhang that bore.

    >>> cover_left(Rc=22, Ri=50, k=3, ψ=0, x=21), cover_left(Rc=22, Ri=20, k=3, ψ=0, x=21)
    (1.0, -1.0)
    """
    return (min(Rc, Ri - k * math.tan(math.radians(ψ))) - x) * math.cos(math.radians(ψ))


@formula("s = 2·rf·sin(π/z) − db·cos(π/z)", "Geometry")
def wall_between_bores(rf: Mm, z: Ratio, db: Mm) -> Mm:
    """The metal between neighbours, of z radial bores of diameter db whose flat floors are on the radius rf.

    >>> round(wall_between_bores(rf=20, z=6, db=10), 2)
    11.34
    """
    return 2 * rf * math.sin(math.pi / z) - db * math.cos(math.pi / z)


@formula("s = rf − Dk/2", "Geometry")
def wall_over_keyway(rf: Mm, Dk: Mm) -> Mm:
    """The metal between the bores' floors, on the radius rf, and the circle Dk through the keyway's corners.

    >>> wall_over_keyway(rf=20, Dk=35)
    2.5
    """
    return rf - Dk / 2


@check("Groove depth", "hn", Mm, fix_by="-groove_depth")
def groove_depth(c: Coupling) -> Outcome:
    """A groove must be no deeper than the radius of a ball."""
    limit = deepest_groove(c.design.stated("ball_diameter"))
    problem = "The grooves are {value} deep, more than the balls' radius of {limit}."
    return at_most(c.auto.stated("groove_depth"), limit, problem, c.every("flank"))


@check("All balls seat together", "n mod 2z", Ratio, fix_by="grooves balls")
def groove_count(c: Coupling) -> Outcome:
    """So that all the balls seat together, the number of grooves must be a multiple of twice their number."""
    grooves, balls = c.rim.groove.count, c.design.balls
    unseated = [index for index in range(int(balls)) if index * grooves % balls]
    where = mark("ball", unseated) if unseated else c.every("flank")
    problem = "The number of grooves must be a multiple of twice the number of balls: {value} are left over."
    return at_most(grooves_over(grooves, balls), _NONE_OVER, problem, where)


@check("Lands between the grooves", "land", Mm, fix_by="-grooves +hub_diameter -balls -ball_diameter")
def land_width(c: Coupling) -> Outcome:
    """A land, which is a strip of the sleeve's bore, must be left between every two grooves."""
    problem = "The lands between the grooves are only {value} wide, and {limit} is needed."
    if (width := c.rim.groove.land_width) < 0:
        problem = "The grooves overlap by {depth}, and leave no land."
    return at_least(width, c.design.stated("least_wall"), problem, c.every("flank"))


_FLANK_FIXES = "+groove_depth +ball_diameter -radial_misalignment -angular_misalignment +contact_angle"
_BORE_FIXES = "-groove_depth -radial_gap +ball_diameter -radial_misalignment"
_SPACING_FIXES = "+hub_diameter -balls -ball_bore_depth -ball_diameter"
_HUB_FIXES = "+radial_gap +axial_gap +cover_gap -angular_misalignment -radial_misalignment +sleeve_wall"


@check("Balls bear on their flanks", "κ flank", Mm, fix_by=_FLANK_FIXES)
def flank_engagement(c: Coupling) -> Outcome:
    """Misaligned, every ball must still bear on the flat of its flank, well clear of the groove's edge."""
    problem = "A ball bears only {value} from its groove's edge, and {limit} is needed."
    if (left := flank_left(c.rim.groove.flank_length, c.rim.sway, c.design.contact_angle)) < 0:
        problem = "A ball runs {depth} past the end of its flank, onto the groove's edge."
    return at_least(left, edge_distance(c.on_flank.minor), problem, c.every("ball"), c.every("flank"))


@check("Balls bear in their bores", "κ bore", Mm, fix_by=_BORE_FIXES)
def ball_guidance(c: Coupling) -> Outcome:
    """Misaligned, every ball must still bear on the wall of its bore, well inside the lip."""
    problem = "A ball bears only {value} inside its bore's lip, and {limit} is needed."
    if (left := bore_left(c.rim.lip, c.rim.groove.centre, x=c.rim.cycle[1])) < 0:
        problem = "A ball's centre stands {depth} outside its bore, where the lip can wedge it."
    return at_least(left, edge_distance(c.on_bore.minor), problem, c.every("ball"))


@check("Hub clear of the sleeve", "κ hub", Mm, fix_by=_HUB_FIXES)
def hub_clearance(c: Coupling) -> Outcome:
    """Misaligned, the drive hub must clear the lands, the driven flange, and the cover with its bolts. The
    tightest of these gaps is shown."""
    rim, (tilt, off_centre), half = c.rim, c.rim.pose, c.rim.width / 2
    to_lands = gap_left(rim.groove.land, moved.rim_radial_sweep(rim.radius, half, tilt, off_centre))
    along = moved.rim_axial_sweep(rim.radius, half, tilt, c.design.axial_displacement)
    to_cover = cover_left(*c.layout.cover, tilt, moved.boss_sweep(*c.layout.boss, tilt, off_centre))
    problem = "Misaligned, the drive hub clears the parts round it by only {value}, and {limit} is needed."
    if (gap := min(to_lands, gap_left(c.layout.sleeve.width / 2, along), to_cover)) < 0:
        problem = "Interference: misaligned, the drive hub runs {depth} into the parts round it."
    where = mark("drive_hub", 1, (rim.radius * math.sqrt(0.5), -rim.radius * math.sqrt(0.5), half))
    return at_least(gap, c.design.stated("running_clearance"), problem, where)


@check("Bores clear of each other", "s bores", Mm, fix_by=_SPACING_FIXES)
def bore_spacing(c: Coupling) -> Outcome:
    """Metal must be left between neighbouring radial bores, which come closest at their floors."""
    problem = "Only {value} of metal is left between the radial bores, and {limit} is needed."
    if (wall := wall_between_bores(c.layout.bore_floor, c.design.balls, c.rim.bore)) < 0:
        problem = "The radial bores meet: they run {depth} into each other."
    return at_least(wall, c.design.stated("least_wall"), problem, c.every("bore"))


@check("Bores clear of the shaft", "s shaft", Mm, fix_by="+hub_diameter -ball_bore_depth -drive_bore")
def bore_to_shaft(c: Coupling) -> Outcome:
    """Metal must be left between the floors of the radial bores and the drive shaft's keyway."""
    problem = "Only {value} of metal is left between the radial bores and the keyway, and {limit} is needed."
    if (wall := wall_over_keyway(c.layout.bore_floor, c.layout.drive.outer_bore)) < 0:
        problem = "The radial bores reach {depth} into the circle of the shaft and its keyway."
    where = c.every("bore", (c.layout.bore_floor, 0.0, 0.0))
    return at_least(wall, c.design.stated("least_wall"), problem, where)


def greatest_misalignment(c: Coupling) -> tuple[float, float]:
    """The tilt in degrees, and the offset, at which the flanks, the bores or the hub first run out of room.

    Each is with the other displacements as stated.
    """
    design, rim, groove, cover, boss = c.design, c.rim, c.rim.groove, c.layout.cover, c.layout.boss
    flank, bore = edge_distance.plain(c.on_flank.minor), edge_distance.plain(c.on_bore.minor)
    half, shift, clear = rim.width / 2, design.axial_displacement, design.running_clearance

    def margins(tilt: float, offset: float) -> tuple[float, ...]:
        e = moved.eccentricity.plain(offset, shift, tilt)
        sway = moved.ball_sway.plain(groove.centre, tilt, e)
        return (
            flank_left.plain(groove.flank_length, sway, design.contact_angle) - flank,
            bore_left.plain(rim.lip, groove.centre, moved.ball_advance.plain(groove.centre, tilt, e)) - bore,
            groove.land - moved.rim_radial_sweep.plain(rim.radius, half, tilt, e) - clear,
            c.layout.sleeve.width / 2 - moved.rim_axial_sweep.plain(rim.radius, half, tilt, shift) - clear,
            cover_left.plain(*cover, tilt, moved.boss_sweep.plain(*boss, tilt, e)) - clear,
        )

    def too_far(tilt: float) -> bool:
        return min(margins(tilt, design.radial_misalignment)) < 0

    tilt = bisect(too_far, 0.0, MOST_TILT, lambda low, high: high - low <= _TILT_STEP) - _TILT_STEP
    offsets = [  # every margin is linear in the offset
        centred / (centred - after) if after < centred else math.inf if centred >= -1e-9 else 0.0
        for centred, after in zip(margins(rim.pose.tilt, 0.0), margins(rim.pose.tilt, 1.0), strict=True)
    ]
    return tilt, max(min(offsets), 0.0)
