"""What a coupling is asked to do, and the load cases that follow from it."""

from .parameters import Duty

__all__ = ["Duty"]
