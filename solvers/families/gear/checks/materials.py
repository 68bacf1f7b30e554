"""Whether the teeth are of materials that serve as teeth."""

from ....core.checks import Mark, Outcome, at_least, at_most, check, mark
from ....core.formulas import Lookup, constant
from ....core.quantities import Hv, Mm, Ratio
from ....core.text import words
from ....materials.flanks import Flank, treatments_for
from ..coupling import Coupling

_ISO = "ISO 6336-5, quality MQ, second-hand"
_MATERIAL_FIXES = "flank_treatment sleeve_flank_treatment material sleeve_material"
_TABLE = "The table of materials"
_NONE = constant(0, Ratio, "Hubs and sleeves must both be suitable")
_unsuitable = Lookup(
    "How many of the two materials have no limits for teeth with their treatment.", _ISO, Ratio
)
_hardness = Lookup("The least hardness of the flanks, in the ruling section s.", _TABLE, Hv, s=Mm)
_softest = Lookup("The least hardness for which this kind of material has limits.", _ISO, Hv)
_hardest = Lookup(
    "The hardness that the sleeves' grade reaches right through the section s.", _TABLE, Hv, s=Mm
)


def _toothed(c: Coupling) -> list[tuple[str, Flank, list[Mark]]]:
    hubs, materials = [mark(hub.part) for hub in c.layout.toothed_hubs], c.layout.materials
    return [("hubs", materials.hub, hubs), ("sleeves", materials.sleeve, [mark("sleeve", c.design.meshes)])]


def _unfit(name: str, flank: Flank) -> str:
    known = treatments_for(flank.material.kind)
    grade = flank.material.name.replace("{", "(").replace("}", ")")
    if not known:
        return f"The {name} are of {grade}, which is no steel for sliding teeth: it may gall."
    return f"The {name}' {grade} cannot be {words(flank.treatment)}: its flanks can be {' or '.join(known)}."


@check("Materials that suit teeth", "unsuitable", Ratio, fix_by=_MATERIAL_FIXES)
def tooth_material(c: Coupling) -> Outcome:
    """Hubs and sleeves must be of a steel or iron that serves as teeth, with a flank treatment that suits it.
    Aluminium and austenitic steel gall, and a plain steel cannot be nitrided or carburised to these limits."""
    unfit = [each for each in _toothed(c) if not each[1].suitable]
    problem = " ".join(_unfit(name, flank) for name, flank, _ in unfit)
    marks = (each for _, _, marks in unfit or _toothed(c) for each in marks)
    return at_most(_unsuitable(len(unfit)), _NONE, problem, *marks)


@check("Hardness of the flanks", "hardness", Hv, fix_by="+hardness +sleeve_hardness material sleeve_material")
def flank_hardness(c: Coupling) -> Outcome | None:
    """Flanks with no hardened case must be hard enough for the standard's limits to hold."""
    soft = [each for each in _toothed(c) if each[1].suitable and each[1].hardness != each[1].softest]
    if not soft:
        return None
    name, flank, marks = min(soft, key=lambda each: each[1].hardness / each[1].softest)
    hardness = _hardness(flank.hardness, s=c.design.stated("ruling_section"))
    problem = f"The {name}' flanks have {{value}}, and teeth of such a material need {{limit}}."
    return at_least(hardness, _softest(flank.softest), problem, *marks)


@check("Sleeve hardness can be reached", "hardness", Hv, fix_by="-sleeve_hardness sleeve_material")
def sleeve_core_hardness(c: Coupling) -> Outcome | None:
    """Where the sleeves are given a hardness of their own, their grade must be able to reach it."""
    if not c.design.sleeve_hardness:
        return None
    limit = _hardest(c.layout.materials.sleeve.material.hardest, s=c.design.stated("ruling_section"))
    problem = "A hardness of {value} is asked of the sleeves, and their grade reaches {limit}."
    return at_most(c.design.stated("sleeve_hardness"), limit, problem, mark("sleeve", c.design.meshes))
