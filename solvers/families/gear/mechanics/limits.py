"""What flank and root may bear in running, where the torque reverses, and at a peak."""

import math

from ....core.formulas import Lookup, formula
from ....core.parameters import ASSUMED
from ....core.quantities import Mm, MPa, Newton, Ratio

tabled_strength = Lookup(
    "The sleeves' yield strength in the ruling section s.", "The table of materials", MPa, s=Mm
)

# ISO 6336's life lines, by treatment: the static factor, and the cycles at which the line bends.
_ROOT_LINES = {"through_hardened": (2.5, 1e4), "nitrided": (1.6, 1e3)}
_FLANK_LINES = {"nitrided": (1.3, 2e6)}


def root_line(treatment: str) -> tuple[float, float]:
    return _ROOT_LINES.get(treatment, (2.5, 1e3))


def flank_line(treatment: str) -> tuple[float, float]:
    return _FLANK_LINES.get(treatment, (1.6, 5e7))


@formula(
    "[p] = min(σH, 1.67·Re) / SH", "ISO 6336-5, second-hand; and first yield under a line contact, by Tresca"
)
def running_flank(σH: MPa, Re: MPa, SH: Ratio) -> MPa:
    """The pressure that is allowed on flanks whose limit is σH, with the safety factor SH. A crown's contact is
    so wide that the greatest shear lies below any hardened case, in the core of yield strength Re.

    >>> round(running_flank(σH=1500, Re=600, SH=1))
    1002
    """
    return min(σH, 1.67 * Re) / SH


@formula("[σF] = 2·σ / SF", "ISO 6336-5, second-hand, with its test gears' stress correction of 2")
def running_root(σ: MPa, SF: Ratio) -> MPa:
    """The peak fillet stress that is allowed in roots whose nominal limit is σ, with the safety factor SF.

    >>> running_root(σ=300, SF=1.25)
    480.0
    """
    return 2 * σ / SF


@formula("[σF] = 0.7·σF", f"The usual factor for reversed bending with ISO 6336-3; {ASSUMED}")
def reversed_root(σF: MPa) -> MPa:
    """The root stress that is allowed where both flanks are loaded in turn, and σF for one.

    >>> round(reversed_root(σF=360), 6)
    252.0
    """
    return 0.7 * σF


@formula(
    "[σF] = σe·(min(Y·σF, 2·Re)/σe)^min(max(ln(3000000/N)/ln(3000000/N0), 0), 1) / S",
    f"ISO 6336-3's life factor for steel, second-hand. "
    f"The bound of 2·Re, and the lines for treated teeth, are {ASSUMED}",
)
def peak_root(σF: MPa, σe: MPa, Re: MPa, N: Ratio, S: Ratio, Y: Ratio, N0: Ratio) -> MPa:
    """The root stress that is allowed for N peaks, with the safety factor S. Up to N0 of them the limit is
    Y times the pulsating one, σF, but at most twice the yield strength Re, past which a fillet would yield
    anew each time. By 3·10⁶ it falls to σe, the limit in running.

    >>> [round(peak_root(σF=360, σe=252, Re=650, N=N, S=1.25, Y=2.5, N0=1e4)) for N in (1, 1e7)]
    [720, 202]
    """
    share = min(max(math.log(3e6 / N) / math.log(3e6 / N0), 0.0), 1.0)
    return σe * (min(Y * σF, 2 * Re) / σe) ** share / S


@formula(
    "[p] = p·Z^min(max(ln(N1/N)/ln(N1/100000), 0), 1) / S",
    f"ISO 6336-2's life factor for steel without pitting, second-hand. "
    f"The line for nitrided teeth is {ASSUMED}",
)
def peak_flank(p: MPa, N: Ratio, S: Ratio, Z: Ratio, N1: Ratio) -> MPa:
    """The flank pressure that is allowed for N peaks, with the safety factor S. Up to 10⁵ of them the limit is
    Z times that in running, p, to which it falls by N1.

    >>> peak_flank(p=650, N=1, S=1.25, Z=1.6, N1=5e7)
    832.0
    """
    return p * Z ** min(max(math.log(N1 / N) / math.log(N1 / 1e5), 0.0), 1.0) / S


@formula("[F] = F·F1/F0", f"In proportion to the teeth's own strength; {ASSUMED}")
def rescaled(F: Newton, F0: Newton, F1: Newton) -> Newton:
    """The given allowable force F, carried over to a load under which flank and root bear F1 instead of F0.

    >>> rescaled(F=1000, F0=4000, F1=2800)
    700.0
    """
    return F * F1 / F0
