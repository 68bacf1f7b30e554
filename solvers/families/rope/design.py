"""The rope coupling's parameters."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, ClassVar

from ...core.design import Misaligned
from ...core.parameters import ASSUMED, Group
from ...duty.parameters import Duty
from ...elements.wire_rope import CONSTRUCTIONS, DIAMETERS, Construction, breaking_force
from ...standards.threads import BOLT_CLASSES, THREADS
from .mechanics import ends, limits

_LAYOUT = Group("Layout")
_ROPE = Group("Rope")
_ENDS = Group("Rope ends")
_PINS = Group("Pins and flanges")
_LIMITS = Group("Limits")
_INSTALLATION = Group("Installation")
_SOFTER = "+outer_pin_circle -rope_diameter -ropes"


@dataclass(frozen=True, kw_only=True)
class RopeDesign(Duty, Misaligned):
    family: ClassVar[str] = "rope"
    dry: ClassVar[bool] = True
    fixes: ClassVar[Mapping[str, str]] = {
        "radial_bearing_load": _SOFTER,
        "axial_bearing_load": "+outer_pin_circle +inner_pin_circle mounting_angle",
        "shaft_moment": "+mounting_angle +outer_pin_circle -rope_diameter",
        "resonance": "rope_diameter ropes inner_pin_circle outer_pin_circle",
    }

    outer_pin_circle: float = _LAYOUT.number(
        "The diameter of the circle of pins on the drive half.", unit="mm", symbol="Do", within=(20, 10000)
    )
    inner_pin_circle: float = _LAYOUT.number(
        "The diameter of the circle of pins on the driven half.", unit="mm", symbol="Di", within=(15, 10000)
    )
    ropes: int = _LAYOUT.count("Number of ropes, and of pins on each half.", symbol="z", within=(3, 360))
    mounting_angle: float = _LAYOUT.number(
        "The angle between a rope's outer pin and its inner pin, seen from the axis.",
        unit="deg",
        symbol="ξ",
        within=(1, 179),
    )
    bush_diameter: float = _LAYOUT.number(
        "Outside diameter of the bushes.", unit="mm", symbol="db", within=(3, 400)
    )
    rope_diameter: float = _LAYOUT.number(
        "Nominal diameter of the ropes.", unit="mm", symbol="dr", within=(0.5, 100), stock=DIAMETERS
    )

    rope_construction: str = _ROPE.choice(
        "The rope's class (strands × wires) and its core: FC is a fibre core, and IWRC a steel one.",
        choices=CONSTRUCTIONS,
        default="6x19-FC",
        source="Protsenko and Klementyeva's rope is 6×19",
    )
    rope_grade: float = _ROPE.number(
        "Tensile grade of the wires.", unit="MPa", symbol="Rr", within=(500, 3000), assumed=1770
    )
    rope_modulus: float = _ROPE.number(
        "The rope's modulus of elasticity, on its metal area. Stiffer ropes share the load less evenly, so "
        "measure it if you can.",
        unit="MPa",
        symbol="E",
        within=(1000, 210000),
        default=82700,
        source="Shigley's table 17-27 for 6×19 rope, read second-hand; it is given there for bending",
    )
    termination_efficiency: float = _ROPE.number(
        "The share of its breaking force that a rope keeps at its end fitting, provided that it does not slip.",
        symbol="η",
        within=(0.1, 1),
        default=0.8,
        source=f"TM 5-3810-305-10 gives 0.8 for rope clips and 0.95 for swaged sockets; for these ends, {ASSUMED}",
    )
    rope_safety_factor: float = _ROPE.number(
        "The safety factor against a rope breaking at its end, at the running torque.",
        symbol="Sr",
        within=(1, 20),
        assumed=3,
    )
    rope_fatigue_factor: float = _ROPE.number(
        "Multiplies the fatigue strength that the published curves give the ropes. Raise it only after tests.",
        within=(0.1, 10),
        default=1,
        source="the curves of ASCE/SEI 19-16, appendix D, as they stand",
    )

    rope_ends: str = _ENDS.choice(
        "How the ropes are held: clamped bare in the pins, or swaged into threaded sleeves, which let you tension "
        "them alike.",
        choices=ends.ENDS,
        default="clamped",
        source="Protsenko and Klementyeva's clamp",
    )
    length_tolerance: float = _ENDS.dimension(
        "How far a fitted rope may be longer or shorter than the mean, once it has bedded in.",
        symbol="δL",
        within=(0, 20),
        drawn=False,
        rule="0.25 for clamped ends, and 0.05 for swaged ones that are tensioned alike",
    )
    clamp_friction: float = _ENDS.number(
        "The coefficient of friction between a bare rope and the pin and bush that clamp it.",
        symbol="μ",
        within=(0.02, 1),
        assumed=0.15,
    )
    clamp_load: float = _ENDS.number(
        "The greatest preload of a pin, as a share of the force at which it would cut through a bare rope.",
        symbol="c",
        within=(0.05, 1),
        assumed=0.5,
    )
    swage_length: float = _ENDS.number(
        "How long a swaged sleeve must be to hold the rope's full breaking force, in rope diameters.",
        symbol="λs",
        within=(1, 30),
        default=6,
        source=f"one lay length, in which a strand winds once round the rope; {ASSUMED}",
    )

    pin_diameter: float | None = _PINS.dimension(
        "The diameter of the pins and of their threads.",
        symbol="dp",
        within=(0.6, 300),
        stock=THREADS,
        rule="the largest thread up to 0.65 times the bush diameter",
    )
    flange_thickness: float | None = _PINS.dimension(
        "The thickness of each flange.",
        symbol="t",
        within=(1, 500),
        rule="enough for the pins' pressure on their holes in the worst load case, between 0.6 and 3 pin diameters",
    )
    axial_gap: float | None = _PINS.dimension(
        "The gap from the tip of a bush to the flange that faces it.",
        symbol="g",
        within=(0.1, 2000),
        rule="the movement from misalignment, plus the bush clearance, plus 2 mm",
    )

    rope_clearance: float = _LIMITS.number(
        "The least gap allowed between a rope and any other part.",
        unit="mm",
        symbol="[κ4]",
        within=(0, 100),
        default=2,
        source="Protsenko and Klementyeva ask for 2 to 4 mm",
    )
    bush_clearance: float = _LIMITS.number(
        "The least gap allowed from a bush to the next bush, to the hub or to the facing flange.",
        unit="mm",
        symbol="[κ]",
        within=(0, 100),
        assumed=1,
    )
    forbid_slack: bool = _LIMITS.flag(
        "Fail, rather than warn, where misalignment slackens a rope.", default=False
    )
    pin_yield_strength: float = _LIMITS.number(
        "The yield strength of the pins and of the swaged sleeves.",
        unit="MPa",
        symbol="Re,p",
        within=(10, 3000),
        stock=BOLT_CLASSES.values(),
        default=640,
        source=f"as a class 8.8 bolt; {ASSUMED}",
    )
    allowable_bush_pressure: float = _LIMITS.number(
        "The mean pressure allowed between a pin and its bush, at the running torque.",
        unit="MPa",
        symbol="[p]",
        within=(1, 2000),
        assumed=60,
    )

    highest_temperature: float = _INSTALLATION.number(
        "The highest ambient temperature for which the materials and their strengths hold.",
        unit="°C",
        within=(-270, 1000),
        auto="93 with a fibre core, as for slings in California's Title 8, §5045; "
        f"150 with a steel core, for its lubricant, {ASSUMED}",
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        self.derive("highest_temperature", 93 if self.rope_construction.endswith("-FC") else 150)
        self.derive("length_tolerance", ends.LENGTH_TOLERANCE[self.rope_ends])

    @property
    def swaged(self) -> bool:
        return self.rope_ends == "swaged"

    @property
    def construction(self) -> Construction:
        return CONSTRUCTIONS[self.rope_construction]

    @property
    def held_diameter(self) -> float:
        return ends.held_diameter(self.rope_ends, self.rope_diameter)

    @property
    def hole_diameter(self) -> float:
        hole = ends.hole_diameter(self.rope_ends, self.rope_diameter)
        return float(self.hidden.get("rope_hole", self.up(hole, 0.1 if hole > 2 else 0.05)))

    def case_limits(self, case: str) -> dict[str, Any]:
        return limits.in_case(case, self.stated)

    @property
    def breaking_force(self) -> float:
        factor = self.construction.breaking_factor
        return breaking_force(K=factor, d=self.rope_diameter, Rr=self.stated("rope_grade"))
