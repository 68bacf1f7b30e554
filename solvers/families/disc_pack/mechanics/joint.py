"""What a bolt holds across its axis: by friction, and on a fitted shank."""

import math

from ....core.formulas import formula
from ....core.parameters import ASSUMED
from ....core.quantities import Mm, MPa, Newton, Ratio


@formula("[F] = √((Reb·π·db²/4)² − Fp²) / (√3·Sj)", "Von Mises, for a preloaded shank in single shear")
def shank_shear(Reb: MPa, db: Mm, Fp: Newton, Sj: Ratio) -> Newton:
    """The force allowed across a shank of diameter db and yield strength Reb, which is preloaded to Fp.

    >>> round(shank_shear(Reb=900, db=10, Fp=0, Sj=1))
    40810
    """
    return math.sqrt((Reb * math.pi * db**2 / 4) ** 2 - Fp**2) / (math.sqrt(3) * Sj)


@formula(
    "[F] = Re·h·min(db, do − db) / Sj",
    f"The mean pressure in the hole, and the stress beside it, stay below yield; {ASSUMED}",
)
def hole_bearing(Re: MPa, h: Mm, db: Mm, do: Mm, Sj: Ratio) -> Newton:
    """The force with which a shank db may bear on a pack or a flange that is h thick, is do wide at the hole,
    and yields at Re.

    >>> hole_bearing(Re=900, h=4, db=10, do=20, Sj=1.2)
    30000.0
    """
    return Re * h * min(db, do - db) / Sj


@formula(
    "Fa = √((k·Ft)² + (Fr/2)²) + Fo", f"The links' inward pull is taken to swing from nothing; {ASSUMED}"
)
def swinging_force(k: Ratio, Ft: Newton, Fr: Newton, Fo: Newton) -> Newton:
    """The amplitude of the force across a bolt. The torque's force Ft swings by the share k either way, Fr is the
    links' greatest inward pull, and Fo is from the offset on a single pack.

    >>> swinging_force(k=0.5, Ft=8000, Fr=6000, Fo=100)
    5100.0
    """
    return ((k * Ft) ** 2 + (Fr / 2) ** 2) ** 0.5 + Fo
