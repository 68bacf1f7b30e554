"""What the hubs' and the sleeves' teeth are made of, and the stresses that are allowed in them."""

from dataclasses import replace
from typing import NamedTuple

from ...core.design import Autos
from ...core.rules import auto_rule
from ...elements import stress
from ...materials.flanks import Flank, flank
from ...materials.grades import USUAL, material
from .design import AS_HUBS, GearDesign
from .mechanics import limits


class Materials(NamedTuple):
    hub: Flank
    sleeve: Flank
    strength: float  # the lesser of their yield strengths, MPa
    sleeve_allowable: float  # for the sleeve's wall and flange

    @property
    def flanks(self) -> tuple[Flank, Flank]:
        return self.hub, self.sleeve

    @property
    def treatments(self) -> set[str]:
        return {each.treatment for each in self.flanks}


def settle_materials(design: GearDesign, auto: Autos) -> Materials:
    core = design.hub_material
    auto("yield_strength", core.yield_strength)
    strength = sleeve_strength = auto.stated("yield_strength")
    if strength < core.yield_strength:  # a forging that is weaker than its grade is softer too
        core = replace(core, tensile_strength=core.tensile_strength * strength / core.yield_strength)
    sleeve = core
    alike, treatment = design.sleeve_material == AS_HUBS, design.sleeve_heat_treatment
    if not alike or treatment != AS_HUBS or design.sleeve_hardness:
        if treatment == AS_HUBS:
            treatment = design.heat_treatment if alike else USUAL
        sleeve = material(design.sleeve_grade, treatment, design.ruling_section, design.sleeve_hardness)
        sleeve_strength = limits.tabled_strength(sleeve.yield_strength, s=design.stated("ruling_section"))
    hub_case, sleeve_case = design.flank_treatment, design.sleeve_flank_treatment
    flanks = flank(core, hub_case), flank(sleeve, hub_case if sleeve_case == AS_HUBS else sleeve_case)
    allowable = stress.allowable(sleeve_strength, design.stated("safety_factor"))
    return Materials(*flanks, min(strength, sleeve_strength), allowable)


@auto_rule
def ordered_as(design: GearDesign, of: Flank, toothed: bool) -> str:
    """A part's material in the parts list."""
    return of.stated if toothed else of.material.stated


@auto_rule
def tooth_allowables(design: GearDesign, materials: Materials) -> tuple[float, float]:
    """Of the flank and the root, for teeth as the parts list orders them. The weaker of hub and sleeve sets each."""
    contact = min(each.contact_limit for each in materials.flanks)
    bending = min(each.bending_limit for each in materials.flanks)
    pressure = limits.running_flank.plain(contact, materials.strength, design.flank_safety_factor)
    return pressure, limits.running_root.plain(bending, design.root_safety_factor)
