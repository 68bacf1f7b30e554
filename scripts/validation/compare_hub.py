"""A keyed hub's wall over its keyway against finite elements."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from fe_hub import FLANGE, HubModel
from harness import Row, Section

from solvers.connections.keyed import KEY_SHARE
from solvers.elements import keyway

_BORE = 65.0
_TORQUES = {82.5: 1188, 88: 2200, 97.5: 3970, 117: 7680}  # N·m, by the hub's diameter
_LEVELS = (1, 2, 3)
_CLEARANCE = 0.028  # mm: the most that H7/k6 leaves on this bore
_LOOSE = 0.065  # mm: a thousandth of the bore
_FILLET = 0.25  # mm: taken as the least of DIN 6885-1 for a key 18 mm wide

_model = cache(HubModel)


def sections() -> Iterator[Section]:
    yield Section(
        "The wall over the keyway",
        "The model is a hub as long as its bore, in bricks of 20 nodes. "
        "The key presses evenly on the keyway's flank. The shaft "
        "is rigid, fits without play or friction, and can only push on the bore. The torque leaves by one end "
        f"face, or round a flange of {FLANGE:g} hub diameters on the last quarter of the length. The reference is "
        "the greatest von Mises stress of membrane plus bending on any line through the wall over the keyway, so "
        "it leaves out the corner's notch. Ours is the check `hub_wall`, which bends the hub as a thin ring on "
        "that shaft, and so overrates a thick one. Of two keys, one carries two thirds of the torque. "
        f"{_corners()}",
        [
            *(
                _row(f"by {outlet}", diameter, torque, flange=outlet == "a flange")
                for diameter, torque in _TORQUES.items()
                for outlet in ("one end", "a flange")
            ),
            _row("two keys, by one end", 82.5, 1782, count=2, levels=_LEVELS[:2]),
            _row("1.5 bores long, by one end", 36, 200, bore=20, length=30),
        ],
    )
    loose = ", ".join(
        f"{100 * (_row('', *case, clearance=_LOOSE).difference):+.0f} %" for case in _TORQUES.items()
    )
    yield Section(
        "With play in the bore",
        f"These are the same hubs with {_CLEARANCE:g} mm of clearance, the most that H7/k6 leaves. "
        "Play lets the ring bend "
        f"further, and the check does not know the fit. With {_LOOSE:g} mm, the four differences by one end are "
        f"{loose}: the check does not cover a thin hub on a loose fit.",
        [
            _row(f"by {outlet}", diameter, torque, flange=outlet == "a flange", clearance=_CLEARANCE)
            for diameter, torque in _TORQUES.items()
            for outlet in ("one end", "a flange")
        ],
    )


def _row(
    case: str,
    diameter: float,
    torque: float,
    *,
    bore: float = _BORE,
    length: float = _BORE,
    flange: bool = False,
    count: int = 1,
    clearance: float = 0.0,
    levels: tuple[int, ...] = _LEVELS,
) -> Row:
    models = (_model(bore, diameter, length, level, flange, count) for level in levels)
    found = [model.section_stress(torque, clearance) for model in models]
    ours = keyway.wall_stress(torque, bore, diameter, length * KEY_SHARE[count])
    return Row(f"{diameter:g}/{bore:g} mm, {torque} N·m, {case}, MPa", found[-1], ours, 0.1, "above", found)


def _corners() -> str:
    found = []
    for diameter in (82.5, 117):
        torque = _TORQUES[diameter]
        coarse, fine = (
            HubModel(_BORE, diameter, _BORE, level, fillet=_FILLET).peak_stress(torque) for level in (2, 3)
        )
        times = fine / keyway.wall_stress(torque, _BORE, diameter, _BORE)
        found += [
            f"{fine:.0f} MPa in the {diameter:g} mm hub ({coarse:.0f} on a coarser mesh; {times:.1f} times ours)"
        ]
    return (
        f"With a fillet of {_FILLET:g} mm, which we assume to be the least of DIN 6885, and the "
        "torque leaving by one end, the corner's elastic "
        f"peak is {' and '.join(found)}. A ductile hub yields there locally. The checks `keyway_notch` and "
        "`keyway_fatigue` judge that peak."
    )
