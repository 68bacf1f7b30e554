"""Tells when auto dimensions have followed a change of the duty."""

from ..core.results import Result
from ..core.text import Message
from ..duty.parameters import is_duty
from ..service.recorded import listed


def resized(before: Result, after: Result) -> str:
    """A sentence where a change of the duty has changed a dimension, and otherwise none.

    Whoever raises the torque to see whether a coupling holds would otherwise judge a larger one unawares. Any change
    counts where a record overruled the rules.
    """
    if before.design.hidden and (moved := listed(after.design, before.record.moved(after.record))):
        note = Message("These are no longer the recorded parts: {}. Undo the change to have those back.")
        return note.of(moved)
    old, new = before.design.inputs(), after.design.inputs()
    if all(old[name] == new[name] for name, each in after.design.parameters().items() if is_duty(each)):
        return ""
    was = before.dimensions
    sizes = (
        (name, was.get(name, now), now) for name, now in after.dimensions.items() if not isinstance(now, str)
    )
    if not (moved := listed(after.design, {name: (old, now) for name, old, now in sizes if old != now})):
        return ""
    return Message(
        "The new duty resized parts: {}. To judge a coupling that exists, freeze it as built "
        "before you change its duty."
    ).of(moved)
