"""What the clutch must put up with where its shafts are not where they should be."""

import math

from ....core.checks import Outcome, at_most, check, mark
from ....core.formulas import Numerical, formula
from ....core.parameters import ASSUMED
from ....core.quantities import Deg, Mm, Newton, Nm, NPerMm
from ..coupling import Coupling
from ..mechanics.loads import FACES, friction_torque
from ..mechanics.shafts import offset_of, radial_play, sliding_force

_CENTRE = "Centre the shafts with a pilot bearing or a spigoted housing, and set centred."
_INSTALLED = "0 as stated, and the alignment's tolerance as installed"
_angle = Numerical("The angle between the shafts.", _INSTALLED, Deg)
_travel = Numerical("How far the shaft ends move toward each other.", _INSTALLED, Mm)
_gap = Numerical("The gap between the driven hub and the flywheel's web.", "Geometry", Mm)


@formula("Fh = Fs·√(max(1 − T/Ts, 0))", f"A lower bound for a ring that slides and turns at once; {ASSUMED}")
def force_held(Fs: Newton, T: Nm, Ts: Nm) -> Newton:
    """The radial force that linings hold along with the torque T. Fs alone would slide them, and so would Ts.

    >>> force_held(Fs=1000, T=75, Ts=100)
    500.0
    """
    return Fs * math.sqrt(max(1 - T / Ts, 0))


@formula("[Δs] = c + Fh/ks", "The play, and then the supports' spring")
def offset_held(c: Mm, Fh: Newton, ks: NPerMm) -> Mm:
    """The offset that uses up the play c, and then bends supports of stiffness ks until they push with Fh.

    >>> offset_held(c=0.25, Fh=500, ks=1000)
    0.75
    """
    return c + Fh / ks


@check("Linings against scrubbing", "Δs", Mm, fix_by="+driven_hub_diameter support_stiffness")
def lining_scrub(c: Coupling) -> Outcome | None:
    """Where nothing centres the shafts, their offset must not drag the linings across their faces once a turn.
    The splines' play takes it first, and then the supports give."""
    design, disc, clamp = c.design, c.layout.disc, c.least_clamp
    if design.centred:
        return None
    limit, friction = radial_play(disc.hub.diameter), design.stated("friction_coefficient")
    if design.support_stiffness and clamp:
        slips_at = friction_torque(clamp, friction, disc.outer, disc.inner, FACES)
        held = force_held(sliding_force(clamp, friction, FACES), design.running_crest, slips_at)
        limit = offset_held(limit, held, design.stated("support_stiffness"))
    problem = "The splines are offset by {value}, and beyond {limit} the linings scrub once a turn."
    return at_most(offset_of(design, disc), limit, f"{problem} {_CENTRE}", mark("lining_face", FACES))


@formula("[ψ] = atan(2·c/ls)", "Geometry")
def binding_angle(c: Mm, ls: Mm) -> Deg:
    """The tilt at which splines of length ls, with the play c to either side, jam at both their ends.

    >>> binding_angle(c=1, ls=2)
    45.0
    """
    return math.degrees(math.atan(2 * c / ls))


@check("Splines free to tilt", "ψ", Deg, fix_by="-spline_length +driven_hub_diameter")
def spline_tilt(c: Coupling) -> Outcome | None:
    """Where nothing centres the shafts, their angle must not bind the disc on its splines."""
    if c.design.centred:
        return None
    limit = binding_angle(radial_play(c.layout.disc.hub.diameter), c.layout.disc.spline)
    problem = f"The shafts meet at {{value}}, and the splines bind at {{limit}}. {_CENTRE}"
    return at_most(_angle(c.design.angular_misalignment), limit, problem, mark("driven_hub"))


@check("Room for axial growth", "Δa", Mm, fix_by="-axial_growth +lining_outer_diameter")
def axial_room(c: Coupling) -> Outcome:
    """The driven hub slides through the disc as the shafts grow, and must not reach the flywheel."""
    problem = "The shaft ends close by {value}, and the driven hub is {limit} from the flywheel."
    return at_most(_travel(c.design.axial_displacement), _gap(c.layout.step), problem, mark("driven_hub"))
