"""One hub on its shaft: its sizes, its stresses, and what a drawing says of it."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from ..core.checks import Mark, mark
from ..core.parts import Body, Part, Ring
from ..core.rounding import round_up
from ..elements import keyway as keys
from ..elements import notch, press_fit
from ..elements.bodies import Block, Holes, Keyways, Turned, tube
from ..elements.rotation import disc_stress
from ..materials.grades import Material
from ..standards.iso286 import Fit, deviations
from ..standards.keys import DIN, Key, Keyway, keyway
from .fits import is_tight
from .parameters import Allowables, LoadCycle, Side

KEY_SHARE = {1: 1.0, 2: 1.5}  # two keys never share evenly
OUTSIDE = "h11"  # the widest tolerance that a drawing gives a hub's outside
CLAMPING_GAP = 1.0  # mm between a shaft's end and its end plate, so that the plate bears on the hub


class Screw(NamedTuple):
    """A set screw on the key, or the screw that holds an end plate."""

    diameter: float
    length: float
    torque: float  # N·m, to tighten it
    z: float  # of its axis, or of its head's face, in the coupling

    @property
    def thread(self) -> str:
        return f"M{self.diameter:g}"


class LeastMaterial(NamedTuple):
    diameter: float
    key: Key
    over_keyway: float


@lru_cache(maxsize=1024)
def _least_material(bore: float, diameter: float, key: Key, measured: bool) -> LeastMaterial:
    deepest = key if measured else key._replace(hub_depth=round(key.hub_depth + key.depth_tolerance, 6))
    corners = keys.over_keyway(bore, deepest)
    # Where the tolerances take the whole wall, a foil is judged, and fails.
    least = max(round(diameter + deviations(diameter, OUTSIDE)[0], 6), corners + 0.02)
    return LeastMaterial(least, deepest, corners)


class Hub(NamedTuple):
    side: Side
    bore: float
    diameter: float
    length: float
    key: Key  # of no size in a shrunk hub
    keys: int  # 0 in a shrunk hub
    idle: float  # mm of each key that do not bear
    torque: float  # N·m
    speed: float  # rpm
    material: Material
    allowable: float  # MPa, for the hub's material
    key_allowable: float
    part: str  # that holds it
    strength: float  # of yield, MPa
    fit: Fit
    allowables: Allowables
    load_cycles: tuple[LoadCycle, ...]
    edition: int
    retention: str
    recess: float  # by which the shaft ends short of the hub's face: an end plate, and the gap under it
    screw_size: float  # the diameter of a set screw that has all the room it wants; 0 without one
    measured: bool = False  # the keyway's depth is that of one that exists, so it has no tolerance
    shoulder: float = 0.0  # how far it is from the shaft's end; 0 where that is not known
    # The rest is known only once the part is: see retention.py.
    swept: float = 0.0  # the diameter of a plain ring that spins as the whole part does
    room: tuple[float, float] | None = None  # what the set screw or the end plate has, and what it needs, mm
    thread: tuple[float, float] | None = None  # likewise, of the set screw's thread
    thrust: float = 0.0  # N, that can push it either way along its shaft
    set_screw: Screw | None = None
    end_screw: Screw | None = None
    puller_holes: Holes | None = None  # in the part's own z

    @property
    def seat(self) -> float:
        """The length of the bore that the shaft fills."""
        return self.length - self.recess

    @property
    def counterbore(self) -> float:
        """Its depth, which is the end plate's thickness."""
        return self.recess and self.recess - CLAMPING_GAP

    @property
    def least_material(self) -> LeastMaterial:
        """Of a keyed hub, the least metal that its drawing allows."""
        return _least_material(self.bore, self.diameter, self.key, self.measured)

    @property
    def key_length(self) -> float:
        """The first edition's keys fill the bore. Later ones are of stock length, and not idly long."""
        if self.edition == 1:
            return self.seat
        return self.key.longest_within(min(self.seat, 2.5 * self.bore))

    @property
    def bearing(self) -> float:
        """The length that carries the torque: of all the keys together, or of the shrunk seat."""
        return self.bearing_within(self.seat)

    def bearing_within(self, length: float) -> float:
        if not self.keys:
            return length
        length = min(length, self.key_length)
        return (
            min(max(length - self.idle, length / 1000), keys.BEARING_LENGTH * self.bore)
            * KEY_SHARE[self.keys]
        )

    @property
    def over_keyway(self) -> float:
        """The diameter through the keyway's corners, or the bore where there is none."""
        return keys.over_keyway(self.bore, self.key)

    @property
    def key_mark(self) -> Mark:
        return mark(f"{self.side}_key", self.keys) if self.keys else mark(f"{self.side}_seat")

    @property
    def chamfer(self) -> float:
        most = 0.5 * self.key.hub_depth if self.keys else self.length / 10
        return min(round_up(self.bore / 60, 0.1), (self.diameter - self.bore) / 8, most)

    @property
    def bore_limits(self) -> tuple[float, float]:
        """The lower and the upper deviation, mm. `fit.hole` names them."""
        return deviations(self.bore, self.fit.hole)

    @property
    def shaft_limits(self) -> tuple[float, float]:
        narrowest, widest = self.bore_limits
        return round(self.fit.least + widest, 6), round(self.fit.greatest + narrowest, 6)

    @property
    def keyway(self) -> Keyway | None:
        return keyway(self.bore, self.key, self.keys, is_tight(self.bore, self.fit)) if self.keys else None

    @property
    def joining_temperature(self) -> float | None:
        """At which the tightest hub slides on, °C. None where the fit always has play."""
        if self.fit.greatest <= 0 and self.keys:
            return None
        joining: float = press_fit.joining_temperature(self.fit.greatest, self.bore, self._expansion)
        return joining

    @property
    def key_size(self) -> str:
        """As it is ordered."""
        if self.key.standard == DIN:
            return f"{DIN} {'A' if self.idle else 'B'} {self.key.named(self.key_length)}"
        return f"{self.key.standard} {self.key.named(self.key_length)}, {'round' if self.idle else 'square'} ends"

    @property
    def size(self) -> str:
        """For the bill of materials."""
        bore = f"bore {self.bore:g}"
        if not (slot := self.keyway):
            return f"{bore} {self.fit.hole}, shrunk on {self.fit.shaft}"
        if self.edition == 1:
            length = self.bearing / KEY_SHARE[self.keys] + self.idle
            form = f" {'A' if self.idle else 'B'}" * (self.key.standard == DIN)
            return f"{bore}, {self.keys} key {self.key.standard}{form} {self.key.named(length)}"
        keyways = "2 keyways" if self.keys == 2 else "keyway"
        return f"{bore} {self.fit.hole}, {keyways} {self.key.standard} {slot.width:g} {slot.width_class}".rstrip()

    def keyways(self, start: float, end: float) -> Keyways | None:
        """For a body whose bore runs from z = `start` to `end`."""
        top = self.bore / 2 + self.key.hub_depth
        return Keyways(self.keys, self.bore, self.key.width, top, start, end) if self.keys else None

    def key_block(self, start: float, end: float) -> Block:
        inner = self.bore / 2 - self.key.shaft_depth
        return Block(inner, inner + self.key.height, self.key.width, min(start, end), max(start, end))

    def key_feature(self, start: float, end: float) -> Part:
        """What `key_mark` marks, where the key is no part. `start` and `end` are in the coupling's own z."""
        if self.keys:
            return Part(f"{self.side}_key", self.key_block(start, end), (Ring(self.side, self.keys),))
        skin: Body = Turned(tube(0.97 * self.bore, self.bore, min(start, end), max(start, end)))
        return Part(f"{self.side}_seat", skin, (Ring(self.side),))

    def key_pressure(self, torque: float) -> float:
        found: float = keys.pressure(torque, self.bore, self.key.height, self.key.sunk, self.bearing)
        return found

    @property
    def spin(self) -> float:
        """The hoop stress at the bore from spinning, were there no keyway."""
        return disc_stress(self.diameter, self.bore, self.speed, self.material)

    def wall_stress(self, torque: float, spinning: bool = True) -> float:
        """Over the keyway, less what a set screw's hole takes of the wall."""
        whole = max(self.seat - self.screw_size, self.seat / 2) * KEY_SHARE[self.keys]
        length, spin = min(self.bearing, whole), self.spin if spinning else 0.0
        lean = self.least_material
        return keys.wall_stress(torque, self.bore, lean.diameter, length, spin, lean.key)

    @property
    def _expansion(self) -> float:
        return press_fit.EXPANSION.get(self.material.kind, press_fit.STEEL_EXPANSION)

    @property
    def _warmth(self) -> float:
        """The strain by which the hub has outgrown a steel shaft."""
        return (self._expansion - press_fit.STEEL_EXPANSION) * (self.allowables.ambient - press_fit.ROOM)

    def _pressure(self, interference: float, lost: float) -> float:
        left, metal = press_fit.effective(interference, self.allowables.roughness, lost), self.material
        diameter = self.least_material.diameter if self.keys else self.diameter
        found: float = press_fit.joint_pressure(
            left, self.bore, diameter, metal.elastic_modulus, metal.poisson_ratio
        )
        return found

    @property
    def greatest_pressure(self) -> float:
        """Of the fit at rest, at the room's temperature or the ambient one."""
        return self._pressure(self.fit.greatest, min(self._warmth, 0.0) * self.bore)

    @property
    def interference_loss(self) -> float:
        """At speed and at the ambient temperature, mm. A flange pulls the bore open with it."""
        spin = disc_stress(max(self.swept, self.diameter), self.bore, self.speed, self.material)
        shaft = press_fit.shaft_strain(self.bore, self.speed)
        lost: float = press_fit.loosening(
            self.bore, spin, self.material.elastic_modulus, shaft, max(self._warmth, 0.0)
        )
        return lost

    @property
    def slip_torque(self) -> float:
        """At the least interference, in service. A light hub that spinning would tighten is taken at rest."""
        pressure = self._pressure(self.fit.least, max(self.interference_loss, 0.0))
        found: float = press_fit.slip_torque(self.allowables.friction, pressure, self.bore, self.seat)
        return found

    @property
    def fit_stress(self) -> float:
        """At the greatest interference: in the wall over the keyway, or at a shrunk bore."""
        found: float
        if self.keys:
            lean = self.least_material
            wall = keys.wall(lean.diameter, lean.over_keyway)
            found = press_fit.hoop_over_keyway(self.greatest_pressure, self.bore, wall)
        else:
            found = press_fit.bore_stress(self.greatest_pressure, self.bore, self.diameter)
        return found

    def corner_stress(self, torque: float, wall: float, fit: float) -> float:
        """The elastic peak in the keyway's corner, where the wall carries these two stresses."""
        diameter, key, corners = self.least_material
        flank = key.hub_depth + key.width**2 / (4 * self.bore)
        factor = notch.concentration(key.corner_radii[0], flank, keys.wall(diameter, corners))
        found: float = notch.corner_stress(factor, wall, fit, self.key_pressure(torque))
        return found

    @property
    def corner_limit(self) -> float:
        found: float = notch.strain_limit(
            self.material.elastic_modulus, self.strength, self.allowables.notch_strain
        )
        return found

    def bears_its_fit(self, severest: float) -> bool:
        """The tightest fit neither yields the wall, nor tears or cracks the keyway's corner."""
        fitted = self.fit_stress
        corner = self.corner_stress(severest, self.wall_stress(severest), fitted)
        pairs = [
            (fitted, self.strength),
            (corner, self.corner_limit),
            *map(self.corner_fatigue, self.load_cycles),
        ]
        return all(value <= limit for value, limit in pairs)

    def corner_fatigue(self, cycle: LoadCycle) -> tuple[float, float]:
        """The amplitude in the keyway's corner, and that which is allowed."""
        ratio, wall, metal = (
            max(cycle.trough, 0.0) / cycle.crest,
            self.wall_stress(cycle.crest, False),
            self.material,
        )
        lean = self.least_material
        steady = keys.with_spin(self.fit_stress, self.spin, lean.diameter, self.bore, lean.over_keyway)
        support = notch.support(self.key.corner_radii[0], self.strength)
        # A yield strength that is given below the grade's takes the tensile strength down with it.
        tensile = metal.tensile_strength * min(self.strength / metal.yield_strength, 1.0)
        mean, allowables = notch.mean_in_wall(wall, ratio, steady), self.allowables
        return (
            notch.amplitude(self.corner_stress(cycle.crest, wall, 0.0), ratio, support),
            notch.allowed_amplitude(
                allowables.endurance, tensile, mean, cycle.cycles, allowables.fatigue_safety
            ),
        )
