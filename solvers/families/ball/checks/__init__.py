"""What the ball clutch is checked for."""

from ....core.checks import declared_in
from . import balls, fit, life, setting, strength, torque

RULES = declared_in(torque, fit, balls, strength, life, setting)
