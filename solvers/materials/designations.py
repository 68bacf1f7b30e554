"""The grades by their other names: EN numbers, AISI, BS, GOST and JIS, with a delivery condition such as +QT.

Which foreign grade is near to which of ours is our assumption, after the usual comparison tables.
"""

import re
from collections.abc import Mapping

from ..core.doubts import doubted
from ..core.text import words
from ..standards.tables import rows

TEMPERED, NORMALISED = "quenched_and_tempered", "normalised"
STRENGTHS = rows("strengths", "materials")
# By grade, the names of the very same grade and those of near equivalents.
OTHER_NAMES = {
    row["grade"]: (row["same"].split(";"), row["near"].split(";"))
    for row in rows("material_names", "materials")
}
_STANDARD = re.compile(
    r"(?i)^(?:aisi|sae|astm|bs ?(?:970|4360)?|gost|гост|din|jis|aa|steel|сталь|w\.?-?nr\.?)[ :/]*"
)
_CONDITION = re.compile(
    r"(?i)(.+?) *(?:\+ *(\w+)|[ ,(]+(Q ?[&+]? ?T|N|normali[sz]ed|quenched and tempered)\)?)"
)
_CONDITIONS = {"qt": TEMPERED, "v": TEMPERED, "quenchedandtempered": TEMPERED}
_CONDITIONS |= dict.fromkeys(("n", "normalised", "normalized"), NORMALISED)
# GOST's letters, as they are spelt in Latin or typed with its look-alikes.
_LATIN = str.maketrans("хнhмагсфвт", "xnnmagsfvt")


def _key(name: str) -> str:
    name = re.sub(r"[\s_-]+", "", name.casefold()).replace(",", ".").replace("с45", "c45")
    return name.replace("kh", "x").replace("ч", "ch").translate(_LATIN)


_GRADES = {_key(name): (grade, False) for grade, (same, _) in OTHER_NAMES.items() for name in (grade, *same)}
_GRADES |= {_key(name): (grade, True) for grade, (_, near) in OTHER_NAMES.items() for name in near}


def treatments_of(grade: str) -> list[str]:
    """Those in which its strengths are known. The usual one comes first."""
    return list(dict.fromkeys(row["treatment"] for row in STRENGTHS if row["name"] == grade))


def _grade(name: str) -> tuple[str, bool] | None:
    bare = _STANDARD.sub("", _STANDARD.sub("", name))
    number = re.sub(r"(?i)^EN ?(?=1\.)", "", bare)
    return _GRADES.get(_key(name)) or _GRADES.get(_key(bare)) or _GRADES.get(_key(number))


def known_as(parameter: str, text: str) -> tuple[str, Mapping[str, tuple[str, ...]]] | None:
    """Our grade, and the heat treatment that the name states. Raises ValueError for a condition without figures.

    >>> known_as("material", "1.0503+N")
    ('C45', {'heat_treatment': ('normalised',)})
    """
    name, condition = text.strip(), ""
    if not _grade(name):
        if stated := re.fullmatch(r"(?i)(.+?)[ ,]+Q ?\+ ?T()()", name) or _CONDITION.fullmatch(name):
            name, condition = stated[1], stated[2] or stated[3] or "QT"
        elif stated := re.fullmatch(r"(?i)(EN ?\d\dA?|\d{3}M\d\d) ?T", name):  # BS 970's usual condition
            name, condition = stated[1], "QT"
    if not (found := _grade(name)):
        return None
    grade, near = found
    treatments = treatments_of(grade)
    treatment = _CONDITIONS.get(re.sub(r"[\s&+]", "", condition.lower()), "") if condition else treatments[0]
    if (grade, condition.upper()) in (("S355", "AR"), ("X5CrNi18-10", "AT")):  # as they are usually delivered
        treatment, condition = treatments[0], ""
    if treatment not in treatments:
        known = " or ".join(map(words, treatments))
        raise ValueError(
            f"the strengths of {grade} are known only {known}. Give that, or a material of your own."
        )
    doubt = (
        f"{parameter} = {text.strip()!r} is only a near equivalent of {grade}, whose strengths are used"
        f"{'' if condition else f' (usually {words(treatments[0])})'}. Compare them with your certificate."
    )
    agreeing = (treatment, "usual") if treatment == treatments[0] else (treatment,)
    implied = {parameter.replace("material", "heat_treatment"): agreeing} if condition else {}
    return doubted(grade, doubt * near), implied
