"""What the rope coupling is checked for."""

from ....core.checks import declared_in
from . import fit, life, strength

RULES = declared_in(fit, strength, life)
