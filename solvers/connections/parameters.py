"""The parameters of the two shaft ends and their hubs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter
from typing import Any, ClassVar, Literal, NamedTuple

from ..core.design import Design
from ..core.errors import refuse
from ..core.parameters import ASSUMED, Group, OwnChoices
from ..core.rules import auto_rule
from ..core.text import shown
from ..elements.keyway import BEARING_LENGTH, over_keyway
from ..materials.grades import BAR, TREATMENTS, USUAL, Material, grade_choice, material, require_treatment
from ..standards.iso286 import fit
from ..standards.keys import ASME, DIN, LARGEST_BORE, NO_KEY, SMALLEST_BORE, Key, chord_height, key_for
from ..standards.motor_frames import FRAMES, NO_FRAME, TWO_POLES, Motor, frame_named, motor
from .fits import FITS, SHRINK_FITS, fit_named, typed_bore

_SHAFTS = Group("Shafts")
_HUBS = Group("Hubs")
_KEYS = Group("Keys")
_FITS = Group("Fits and retention")
_MATERIALS = Group("Materials")
Side = Literal["drive", "driven"]
SIDES: tuple[Side, Side] = ("drive", "driven")

BORES: tuple[float, ...] = (6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40)
BORES += (42, 45, 48, *range(50, 100, 5), *range(100, 201, 10), *range(220, 501, 20))
SHAFT_SHEAR = 40.0  # MPa: sets an auto bore, as shafts are sized on torque alone
LEAST_WALL = 0.5  # mm over the keyway's corners
_SIZE_NAMES = ("key_width", "key_height", "keyway_depth", "keyseat_depth")
_KEY_SIZES = {str(side): attrgetter(*(f"{side}_{name}" for name in _SIZE_NAMES)) for side in SIDES}
# What a shaft end is, whichever coupling goes on it.
_OF_A_SHAFT = ("bore", "key_standard", "keys", *_SIZE_NAMES, "connection", "fit")
SHAFT_ENDS = ("motor_frame", *(f"{side}_{name}" for name in _OF_A_SHAFT for side in SIDES))
# By the kind of metal, where it differs from steel.
_NOTCH_STRAIN = {"nodular_iron": 4.0, "aluminium": 2.0, "other": 2.0}
_ENDURANCE = {
    "nodular_iron": 0.34,
    "austenitic_steel": 0.4,
    "case_hardening_steel": 0.4,
    "aluminium": 0.3,
    "other": 0.3,
}
_HOTTEST = {"aluminium": 120.0, "case_hardening_steel": 180.0, "other": 120.0}


def _seat(side: str) -> Any:
    help = (
        f"The length of the {side} shaft from its end to its shoulder. At 0, it is taken to be long enough."
    )
    return _SHAFTS.number(help, unit="mm", symbol="ls", within=(0, 1e5), default=0, zero_is_none=True)


def _bore(side: str) -> Any:
    rule = (
        f"the least round size with {SHAFT_SHEAR:g} MPa of shear in the shaft and a key that holds, "
        f"or the largest that fits; {ASSUMED}"
    )
    rule = f"the motor frame's, or else {rule}" if side == "drive" else rule
    return _SHAFTS.number(
        f"The diameter of the {side} shaft. A tolerance class may follow it, as in 60 H7.",
        unit="mm",
        symbol="d",
        within=(SMALLEST_BORE, LARGEST_BORE),
        stock=BORES,
        auto=rule,
    )


def _diameter(side: str) -> Any:
    rule = f"1.5 bores, or more to hold the key's force; {ASSUMED}"
    return _HUBS.number(
        f"The outside diameter of the {side} hub.", unit="mm", symbol="Dh", within=(8, 2000), auto=rule
    )


def _length(side: str) -> Any:
    rule = f"what the key needs, from 1 bore to {BEARING_LENGTH:g} and the key's ends, within the seat; {ASSUMED}"
    return _HUBS.number(
        f"The length of the {side} hub's bore, which holds the key.",
        unit="mm",
        symbol="l",
        within=(3, 2000),
        auto=rule,
    )


def _standard(side: str) -> Any:
    return _KEYS.choice(
        f"The standard that gives the sizes of the {side} key and its keyway.",
        choices=(DIN, ASME),
        drawn=False,
        auto=f"{ASME} for a NEMA motor, or for a bore that a new design gives in inches; otherwise {DIN}",
    )


def _keys(side: str) -> Any:
    return _KEYS.count(
        f"The number of keys in the {side} hub, if the hubs differ. At 0, the number given for both hubs applies.",
        within=(0, 2),
        default=0,
        zero_is_none=True,
    )


def _key_size(what: str, symbol: str) -> Any:
    help = f"{what}. Give it if the keyway is already cut. At 0, the standard's size is used."
    return _KEYS.number(help, unit="mm", symbol=symbol, within=(0, 200), default=0, zero_is_none=True)


def _connection(side: str) -> Any:
    help = f"What carries the torque into the {side} hub: a key, or the friction of a shrink fit with no key."
    return _FITS.choice(help, choices=("key", "shrink"), default="key")


def _fit(side: str) -> Any:
    return _FITS.choice(
        f"The ISO 286 classes of the {side} bore and its shaft. Other pairs than those listed may be typed.",
        choices=FITS + SHRINK_FITS,
        own=OwnChoices(dict, fit_named),
        auto="with a key, Flender's for the usual shaft and the duty, or in a new design one tight enough to hold "
        "the axial force; for a shrink fit, the lightest that holds",
    )


def _retention(side: str) -> Any:
    return _FITS.choice(
        f"What holds the {side} hub along its shaft: a set screw on the key, or a plate screwed to the shaft's end.",
        choices=("none", "set_screw", "end_plate"),
        drawn=False,
        auto=f"a set screw for the keyed hub of a new design, and otherwise none; {ASSUMED}",
    )


def _puller_holes(side: str) -> Any:
    return _FITS.choice(
        f"Two tapped holes in the {side} hub's face, to draw it off its shaft.",
        choices=("none", "two"),
        drawn=False,
        auto=f"two in a new design, where there is room for two that are strong enough; {ASSUMED}",
    )


class LoadCycle(NamedTuple):
    """A torque that varies, in N·m. The trough is negative where it reverses."""

    crest: float
    trough: float
    cycles: float


class Allowables(NamedTuple):
    """What a hub's seat is judged by, beyond its torque."""

    safety: float  # in this load case
    fatigue_safety: float
    fit_safety: float
    friction: float
    roughness: float
    notch_strain: float
    endurance: float
    hottest: float
    ambient: float
    reverses: bool


@dataclass(frozen=True, kw_only=True)
class ShaftEnds(Design):
    """A design with a hub on each shaft."""

    group_order = tuple(each.title for each in (_SHAFTS, _HUBS, _KEYS, _FITS, _MATERIALS))
    dry: ClassVar[bool] = False  # it holds no grease, so a hole may go through a flange

    motor_frame: str = _SHAFTS.choice(
        "The frame size of the motor, which sets the drive shaft and its key. "
        f"Above {TWO_POLES:g} rpm, the motor is taken to have two poles.",
        choices=FRAMES,
        own=OwnChoices(dict, frame_named),
        default=NO_FRAME,
    )
    drive_bore: float | None = _bore("drive")
    driven_bore: float | None = _bore("driven")
    drive_seat_length: float = _seat("drive")
    driven_seat_length: float = _seat("driven")
    shaft_distance: float = _SHAFTS.number(
        "The distance between the two shaft ends. At 0, the shafts are placed to suit the coupling.",
        unit="mm",
        symbol="E",
        within=(0, 1e5),
        default=0,
        zero_is_none=True,
    )
    shaft_distance_tolerance: float = _SHAFTS.number(
        "How far the shaft distance may differ from the coupling's own shaft gap before there is a warning.",
        unit="mm",
        symbol="[ΔE]",
        within=(0, 1e5),
        assumed=1,
    )
    drive_hub_diameter: float | None = _diameter("drive")
    driven_hub_diameter: float | None = _diameter("driven")
    drive_hub_length: float | None = _length("drive")
    driven_hub_length: float | None = _length("driven")
    keys: int = _HUBS.count(
        "The number of keys in each hub. Two keys carry 1.5 times as much as one.", within=(1, 2), assumed=1
    )
    key_ends: str = _HUBS.choice(
        "The shape of the keys' ends. Round ends (DIN 6885 form A) carry no load, so the bearing length is "
        "one key width shorter. A key with square ends (form B) bears along its whole length.",
        choices=("round", "square"),
        assumed="round",
    )
    drive_key_standard: str | None = _standard("drive")
    driven_key_standard: str | None = _standard("driven")
    drive_keys: int = _keys("drive")
    driven_keys: int = _keys("driven")
    drive_key_width: float = _key_size("The width of the drive key", "b")
    driven_key_width: float = _key_size("The width of the driven key", "b")
    drive_key_height: float = _key_size("The height of the drive key", "h")
    driven_key_height: float = _key_size("The height of the driven key", "h")
    drive_keyway_depth: float = _key_size("The depth of the drive hub's keyway in its middle", "t2")
    driven_keyway_depth: float = _key_size("The depth of the driven hub's keyway in its middle", "t2")
    drive_keyseat_depth: float = _key_size("The depth of the drive shaft's keyway in its middle", "t1")
    driven_keyseat_depth: float = _key_size("The depth of the driven shaft's keyway in its middle", "t1")
    drive_connection: str = _connection("drive")
    driven_connection: str = _connection("driven")
    drive_fit: str | None = _fit("drive")
    driven_fit: str | None = _fit("driven")
    drive_retention: str | None = _retention("drive")
    driven_retention: str | None = _retention("driven")
    drive_puller_holes: str | None = _puller_holes("drive")
    driven_puller_holes: str | None = _puller_holes("driven")
    fit_friction: float = _FITS.number(
        "The coefficient of friction in a shrink fit.",
        symbol="μ",
        within=(0.01, 0.6),
        default=0.14,
        source="a published guide value for dry steel, shrunk on, whose range is 0.1 to 0.2",
    )
    fit_roughness: float = _FITS.number(
        "The surface roughness Rz of the bores and the shafts.",
        unit="µm",
        symbol="Rz",
        within=(0, 100),
        assumed=6.3,
    )
    fit_safety_factor: float = _FITS.number(
        "The safety factor against yielding of a shrink-fitted hub, at the greatest interference.",
        symbol="SP",
        within=(1, 20),
        assumed=1.2,
    )
    highest_joining_temperature: float = _FITS.number(
        "The highest temperature to which a hub may be heated for fitting. "
        "Keep it below the temperature at which any part of the hub was tempered.",
        unit="°C",
        within=(20, 700),
        auto=f"300, or 180 for a case-hardening steel or induction-hardened teeth, and 120 for aluminium; {ASSUMED}",
    )
    material: str = grade_choice(_MATERIALS, "The grade of the hubs and flanges.", assumed="C45")
    heat_treatment: str = _MATERIALS.choice(
        "The heat treatment of the core of the hubs and flanges. "
        "The usual one is quenching and tempering, for the steels that allow it.",
        choices=TREATMENTS,
        default=USUAL,
    )
    hardness: float = _MATERIALS.number(
        "The least hardness of the core of the hubs and flanges. "
        "At 0, it is the least that the grade has at the ruling section.",
        unit="HV",
        within=(0, 700),
        default=0,
        zero_is_none=True,
    )
    ruling_section: float = _MATERIALS.number(
        "The diameter of a bar that hardens as the thickest part does.",
        unit="mm",
        within=(1, 5000),
        drawn=False,
        auto=f"twice the thicker hub's wall, up to a step of the tables, and at least {BAR:g} mm; {ASSUMED}",
    )
    yield_strength: float | None = _MATERIALS.number(
        "The yield strength of the hubs and flanges.",
        unit="MPa",
        symbol="Re",
        within=(10, 3000),
        auto="the grade's, by its treatment, section and hardness",
    )
    key_yield_strength: float = _MATERIALS.number(
        "The yield strength of the key or the shaft, whichever is weaker.",
        unit="MPa",
        symbol="Re,k",
        within=(10, 3000),
        assumed=370,
    )
    safety_factor: float = _MATERIALS.number(
        "The safety factor against yielding. It applies on top of the service factor.",
        symbol="S",
        within=(1, 20),
        assumed=2,
    )
    allowable_notch_strain: float = _MATERIALS.number(
        "The strain allowed in the corner of a hub's keyway, which may yield under the greatest torque.",
        unit="%",
        symbol="ε",
        within=(0.1, 20),
        auto=f"5 for steel, 4 for nodular iron and 2 for other metals; {ASSUMED}",
    )
    hub_endurance_ratio: float = _MATERIALS.number(
        "The hubs' endurance limit over their tensile strength.",
        symbol="fW",
        within=(0.05, 0.7),
        drawn=False,
        auto=f"0.45 for most steels, down to 0.3 for aluminium; {ASSUMED}",
    )

    @classmethod
    def implied_by(cls, name: str, typed_text: Any, given: Mapping[str, Any] | None = None) -> dict[str, Any]:
        """The parameters that a bore states, where it is typed with a unit or a tolerance class; otherwise none.

        `given` is the rest of the design. Without it, the design is taken to be a new one.

        >>> ShaftEnds.implied_by("drive_bore", "2.5 in H7")
        {'drive_bore': 63.5, 'drive_key_standard': 'ASME B17.1', 'drive_fit': 'H7/m6'}
        """
        if name not in ("drive_bore", "driven_bore") or not isinstance(typed_text, str):
            return {}
        typed, side = typed_bore(typed_text), name.removesuffix("_bore")
        if typed.size == typed_text.strip() and not typed.unit:
            return {}

        def stated(other: str) -> Any:
            value = (given or {}).get(other)
            return (
                None if value is None or other not in cls.parameters() else cls.parameter(other).read(value)
            )

        if (bore := cls.parameter(name).read(typed.size)) is None:
            return {}
        implied = {name: bore}
        if standard := typed.key_standard(bore):
            implied[f"{side}_key_standard"] = standard
        if typed.hole or typed.shaft:
            old, shrunk = stated(f"{side}_fit"), stated(f"{side}_connection") == "shrink"
            try:
                new = (
                    old
                    if old and typed.agrees_with(old)
                    else typed.completed(bore, stated("reversing"), shrunk)
                )
                implied[f"{side}_fit"] = fit(bore, fit_named(new)).name if "/" in new else new
            except ValueError as error:
                raise refuse(name, typed_text, "", f"{error} Give a class such as H7 or k6.") from None
        return implied

    @classmethod
    def _spelled_out(cls, given: Mapping[str, Any], whole: Mapping[str, Any]) -> dict[str, Any]:
        """`given`, with what its typed bores imply in the design `whole`. What it states itself stands."""
        found = dict(given)
        for name in ("drive_bore", "driven_bore"):
            for other, value in cls.implied_by(name, given.get(name), whole).items():
                own = (
                    None
                    if other == name or given.get(other) is None
                    else cls.parameter(other).read(given[other])
                )
                if own and own != value and other.endswith("_fit"):
                    reason = f"{name} = {given[name]} states another class. Give one of them."
                    raise refuse(other, own, "", reason)
                found[other] = own or value
        return found

    @classmethod
    def _merged(cls, given: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
        """What a bore among the `changes` implies replaces what was `given`."""
        stored = cls._spelled_out(given, given)
        whole = super()._merged(stored, changes)
        return whole | cls._spelled_out(changes, whole)

    @classmethod
    def replaced_by(cls, changes: Mapping[str, Any]) -> list[str]:
        """A motor brings its own shaft, and no fit suits both a key and a shrink connection."""
        replaced = [f"{side}_fit" for side in SIDES if f"{side}_connection" in changes]
        if cls.parameter("motor_frame").read(changes.get("motor_frame", NO_FRAME)) != NO_FRAME:
            replaced += ["drive_bore", "drive_key_standard", "drive_fit"]
        return [name for name in dict.fromkeys(replaced) if name not in changes]

    def __post_init__(self) -> None:
        state = vars(self)
        if isinstance(state["drive_bore"], str) or isinstance(state["driven_bore"], str):
            state.update(self._spelled_out(state, state))
        super().__post_init__()
        require_treatment(self.material, self.heat_treatment, ("material", "heat_treatment"))
        self.derive("ruling_section", BAR)  # until the parts are known: see service/sections.py
        if 0 < self.hardness < 50:
            raise refuse(
                "hardness",
                self.hardness,
                "HV",
                "no metal for a hub is so soft. Give Vickers or Brinell, from 50.",
            )
        if self.motor:
            self.derive("drive_bore", self.motor.shaft)
        kind = self.hub_material.kind
        self.derive("allowable_notch_strain", _NOTCH_STRAIN.get(kind, 5.0))
        self.derive("hub_endurance_ratio", _ENDURANCE.get(kind, 0.45))
        hottest = _HOTTEST.get(kind, 300.0)
        cased = min(hottest, _HOTTEST["case_hardening_steel"])
        self.derive("highest_joining_temperature", cased if self.quenched_case else hottest)

    @property
    def follows_duty(self) -> tuple[str, ...]:
        return ("drive_bore",) if self.motor else ()

    @auto_rule
    def ordered_as(self, material: Material) -> str:
        """A part's material in the parts list."""
        return material.stated

    @property
    def edition(self) -> int:
        raise NotImplementedError

    @property
    def quenched_case(self) -> bool:
        """The hubs have a hard skin that was tempered low, and that more heat would soften."""
        return False

    @property
    def hub_material(self) -> Material:
        return material(self.material, self.heat_treatment, self.ruling_section, self.hardness)

    @property
    def motor(self) -> Motor | None:
        return None if self.motor_frame == NO_FRAME else motor(self.motor_frame, self.speed)

    def seat_length(self, side: str) -> float:
        """As given, or else the motor's. 0 where it is not known."""
        own: float = getattr(self, f"{side}_seat_length")
        return own or (self.motor.length if side == "drive" and self.motor else 0.0)

    def key_count(self, side: str) -> int:
        state = vars(self)
        return 0 if state[f"{side}_connection"] == "shrink" else state[f"{side}_keys"] or self.keys

    def key_standard(self, side: str) -> str:
        own: str | None = getattr(self, f"{side}_key_standard")
        return own or (self.motor.key_standard if side == "drive" and self.motor else DIN)

    def key(self, side: str, bore: float) -> Key:
        """The standard's for this bore, or the one that exists."""
        if not self.key_count(side):
            return NO_KEY
        sizes = _KEY_SIZES[side](self)
        return (
            _existing_key(self, side, bore, sizes) if any(sizes) else key_for(bore, self.key_standard(side))
        )

    def least_hub_diameter(self, side: str, bore: float) -> float:
        return least_hub_diameter(bore, self.key(side, bore))

    # The duty knows these three.
    @property
    def severest_torque(self) -> float:
        """Of any load case, N·m."""
        raise NotImplementedError

    @property
    def load_cycles(self) -> tuple[LoadCycle, ...]:
        """Those that tire the parts: in running, and then in starting."""
        raise NotImplementedError

    @cached_property
    def allowables(self) -> Allowables:
        raise NotImplementedError


def least_hub_diameter(bore: float, key: Key | None = None) -> float:
    """The thinnest hub that can be built round a bore and its keyway."""
    return over_keyway(bore, key) + 2 * LEAST_WALL


def _existing_key(design: ShaftEnds, side: str, bore: float, sizes: tuple[float, ...]) -> Key:
    names, (width, height, hub_depth, shaft_depth) = [f"{side}_{name}" for name in _SIZE_NAMES], sizes

    def require(index: int, holds: bool, reason: str) -> None:
        """Where the size at fault is the standard's, one that was given is to blame."""
        if not holds:
            index = index if sizes[index] else next(i for i in (1, 3, 0, 2) if sizes[i])
            raise refuse(names[index], sizes[index], "mm", reason)

    require(
        0,
        getattr(design, f"{side}_bore") is not None,
        f"a keyway that exists needs its shaft. Give {side}_bore.",
    )
    require(
        0,
        not width or 1 <= width <= bore / 2,
        f"give a width of 1 to {shown(bore / 2, 'mm')}, half the bore.",
    )
    require(
        1,
        not height or 1 <= height <= bore / 2,
        f"give a height of 1 to {shown(bore / 2, 'mm')}, half the bore.",
    )
    key = key_for(bore, design.key_standard(side), width, height)
    if shaft_depth:  # the clearance over the key stays
        key = key._replace(
            shaft_depth=shaft_depth, hub_depth=round(key.hub_depth + key.shaft_depth - shaft_depth, 3)
        )
    low, high = chord_height(bore, key.width) + 0.1 * key.height, 0.9 * key.height
    reason = f"the key must bear in the shaft and in the hub. Give {names[3]} = {shown(low)} to {shown(high, 'mm')}"
    require(3, low <= key.shaft_depth <= high, f"{reason}, or a higher key.")
    proud = key.height - key.shaft_depth
    reason = (
        f"the key stands {shown(proud, 'mm')} out of the shaft. Give from that to {shown(bore / 2, 'mm')}."
    )
    require(2, not hub_depth or proud - 1e-9 <= hub_depth <= bore / 2, reason)
    return key._replace(hub_depth=hub_depth or key.hub_depth)
