"""The air that the coupling runs in."""

from ..core.checks import Outcome, at_least, at_most, check
from ..core.quantities import Celsius
from ..duty.load_cases import Service


@check("Ambient temperature", "θ", Celsius, fix_by="ambient_temperature")
def temperature_range(service: Service) -> Outcome:
    """The air must be neither too hot nor too cold for the coupling's materials and lubricant."""
    duty, marks = service.duty, service.running.shaft_marks
    air, fixes = duty.stated("ambient_temperature"), duty.fixes.get("temperature_range", "")
    problem = "The air is at {value}, and the materials can be used %s to {limit}."
    if air - duty.lowest_temperature < min(duty.highest_temperature - air, 20):
        return at_least(air, duty.stated("lowest_temperature"), problem % "down", *marks, fix_by=fixes)
    return at_most(air, duty.stated("highest_temperature"), problem % "up", *marks, fix_by=fixes)
