"""What ends a misaligned clutch that never releases: wear, heat and lost grease."""

import math

from ....core.checks import Outcome, at_least, at_most, check, mark
from ....core.formulas import constant, formula
from ....core.parameters import ASSUMED
from ....core.quantities import PERCENT, Celsius, Deg, Hours, Mm, Ratio
from ..coupling import Coupling
from ..mechanics import sliding
from ..mechanics.misalignment import boss_sweep
from ..mechanics.seal import LIP

_ALIGN = "-angular_misalignment -radial_misalignment"
_LESS_WEAR = f"{_ALIGN} +ball_diameter +balls +hub_diameter seal"
_ONE = constant(1, Ratio, f"The cover's bore is the one opening that moves; {ASSUMED}")
_NONE = constant(0, Ratio, "Grease must stay in, and dirt out")
_ON_FACE = constant(0, Mm, "Geometry")


@formula("x = Δa + (Rs + e)·tan(ψ)", "Geometry")
def lip_travel(Δa: Mm, Rs: Mm, e: Mm, ψ: Deg) -> Mm:
    """How far the cover moves from a lip of radius Rs, with the axial movement Δa, the eccentricity e and the tilt ψ.

    >>> round(lip_travel(Δa=0.5, Rs=30, e=1, ψ=45), 6)
    31.5
    """
    return Δa + (Rs + e) * math.tan(math.radians(ψ))


@formula("κ = min(Rs − Rc, Ri − Ro) − (x − Rh)", "Geometry")
def lip_left(Rs: Mm, Rc: Mm, Ri: Mm, Ro: Mm, x: Mm, Rh: Mm) -> Mm:
    """What is left of the cover's face, between its bore Rc and the bolts' heads at Ri, beside a lip that touches
    at Rs and reaches Ro. The lip sits on the radius Rh, which sweeps x.

    >>> lip_left(Rs=34, Rc=31, Ri=50, Ro=35, x=30.5, Rh=30)
    2.5
    """
    return min(Rs - Rc, Ri - Ro) - (x - Rh)


def _slides(c: Coupling) -> bool:
    return bool(c.design.speed) and c.design.cycling


def worn_after(c: Coupling) -> float:
    """Hours, until wear costs the allowable share of the springs' force, or else the band's reserve."""
    design, low = c.design, c.layout.band.low
    needed = max(design.running_crest, min(design.start, design.peak_torque))
    spare = 1 - needed / low if low > needed else 0.0
    spare *= low / max(c.layout.release.low, 1e-12)  # as a share of the full setting
    loss = min(spare, design.allowable_wear_loss / PERCENT)
    depth = loss * (1 - c.rim.tolerance) * c.spring.force / c.spring.rate * math.sin(c.rim.groove.angle)
    return sliding.wear_time(c.rim, c.sliding, depth, c.auto.stated("wear_coefficient"))


def worn_through(c: Coupling) -> float:
    depth = sliding.DEEPEST * c.design.ball_diameter
    return sliding.wear_time(c.rim, c.sliding, depth, c.auto.stated("wear_coefficient"))


def warmed_to(c: Coupling) -> float:
    size = 2 * c.layout.sleeve.radius, c.layout.sleeve.width + 2 * c.layout.flange
    return sliding.temperature(c.sliding.power, *size, c.design.speed, c.design.stated("ambient_temperature"))


@check("Release torque after wear", "life", Hours, fix_by=f"{_LESS_WEAR} +spring_coils +release_torque")
def wear_life(c: Coupling) -> Outcome | None:
    """Sliding balls wear into their flanks, which relaxes the springs. Within the required life, the springs
    must not lose more than the allowable wear loss, and the clutch must still hold its torque."""
    if not _slides(c):
        return None
    problem = (
        "The balls slide, and wear spoils the release torque after about {value}, where {limit} is required."
    )
    life = c.design.stated("required_life")
    return at_least(worn_after(c), life, problem, c.every("ball"), c.every("flank"))


@check("Wear of the flanks", "life", Hours, fix_by=_LESS_WEAR)
def flank_wear(c: Coupling) -> Outcome | None:
    """Within the required life, the balls must not wear into their flanks by more than 5 % of their diameter,
    even if the springs could make up for it."""
    if not _slides(c):
        return None
    problem = "The balls wear out their flanks in about {value}, where {limit} is required."
    life = c.design.stated("required_life")
    return at_least(worn_through(c), life, problem, c.every("flank"), c.every("ball"))


@check("Heat from sliding", "θ", Celsius, fix_by=f"{_ALIGN} -speed +hub_diameter")
def sliding_heat(c: Coupling) -> Outcome | None:
    """The friction of the sliding balls must not warm the grease and the springs beyond their highest temperature."""
    if not _slides(c):
        return None
    problem = "The sliding balls warm the clutch to {value}, and its grease and springs serve up to {limit}."
    limit = c.design.stated("highest_temperature")
    return at_most(warmed_to(c), limit, problem, mark("sleeve"), c.every("ball"))


@check("Grease is sealed in", "open gaps", Ratio, fix_by="seal")
def grease_seal(c: Coupling) -> Outcome | None:
    """A clutch that runs should be sealed. This warns, and an open clutch is taken to wear ten times as fast."""
    if c.layout.seal or not c.design.speed:
        return None
    problem = "The cover has no seal, so grease gets out and dirt gets in."
    return at_most(_ONE, _NONE, problem, mark("cover"), severity="warn")


@check("Seal follows the cover", "x seal", Mm, fix_by="-angular_misalignment -axial_displacement")
def seal_travel(c: Coupling) -> Outcome | None:
    """Misaligned and running, the seal's lip must neither lift off the cover nor be crushed."""
    if not ((seal := c.layout.seal) and c.design.speed):
        return None
    tilt, off_centre = c.rim.pose
    moved = lip_travel(c.design.axial_displacement, c.layout.boss[0] + seal.height, off_centre, tilt)
    problem = "The cover moves by {value} at the seal's lip, which follows {limit}."
    return at_most(moved, c.auto.stated("allowable_seal_travel"), problem, mark("seal"))


@check("Seal bears on the cover", "κ seal", Mm, fix_by=f"-cover_gap {_ALIGN} +hub_diameter")
def seal_face(c: Coupling) -> Outcome | None:
    """Misaligned and running, the seal's lip must stay on the cover's face, between its bore and the bolts."""
    if not ((seal := c.layout.seal) and c.design.speed):
        return None
    (bore, heads, _), seat = c.layout.cover, c.layout.boss[0]
    swept = boss_sweep(*c.layout.boss, *c.rim.pose)
    left = lip_left(seat + LIP * seal.height, bore, heads, seat + seal.height, swept, seat)
    return at_least(left, _ON_FACE, "The seal's lip runs {depth} off the cover's free face.", mark("seal"))
