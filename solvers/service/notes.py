"""What a result says of its duty: what was assumed, and what could not be judged."""

from collections.abc import Iterator

from ..connections.fits import usual_shaft
from ..core.quantities import S_PER_MIN
from ..core.results import Hint
from ..core.text import Message, shown
from ..duty.load_cases import Service
from ..duty.service_factor import UNNAMED
from . import torsional_vibration


def assumed(service: Service) -> Iterator[Hint]:
    duty = service.duty
    if "peak_torque" in duty.derived and duty.peak_torque:
        ratio = f"a starting torque of {shown(duty.starting_torque_ratio)} times the nominal (starting_torque_ratio)"
        share = (
            f"that {duty.mass_factor:.0%} of the starting torque reaches the coupling (drive_inertia, "
            "driven_inertia)"
        )
        guessed = {ratio: "starting_torque_ratio" in duty.derived, share: not duty.inertias_known}
        if guesses := [text for text in guessed if guessed[text]]:
            yield Hint(Message("The peak of {:N·m} assumes {}.").of(duty.peak_torque, ", and ".join(guesses)))
    elif duty.peak_torque and duty.start > 1.01 * duty.peak_torque:
        note = Message("By DIN 740-2 a start would reach {:N·m}, more than the peak_torque given.")
        yield Hint(note.of(duty.start))
    if "torque_ripple" in duty.derived and duty.torque_ripple:
        ripple = f"±{duty.torque_ripple:.0%}"
        yield Hint(f"The torque is assumed to ripple by {ripple}. Give the maker's torque_ripple.")
    if duty.required_life < (usual := duty.parameter("required_life").default) / 2:
        lives = f"{shown(duty.required_life, 'h')} only (required_life), where {shown(usual, 'h')} is usual"
        yield Hint(f"The coupling is checked for a life of {lives}.")
    hub = service.running.hubs[0]
    if duty.motor and (ground := usual_shaft(hub.bore, duty.motor.key_standard, True)) != hub.fit.shaft:
        yield Hint(
            f"The fit {hub.fit.name} needs the motor's shaft made to {hub.fit.shaft}, where {ground} is usual. "
            f"Order it so, or give a drive_fit on {ground}."
        )
    calls_for_more = duty.application != UNNAMED or duty.tabled_factor > 1
    if calls_for_more and duty.service_factor < 0.99 * duty.tabled_factor:
        factor = shown(duty.tabled_factor)
        yield Hint(f"The duty calls for a service factor of {factor}, more than the one given.")


def installed_warnings(service: Service) -> Iterator[Hint]:
    """`alignment_reserve` tells of failures alone."""
    if isinstance(service.installed, Service):
        known = {check.id for check in service.running.checks if check.status != "pass"}
        for check in service.installed.running.checks:
            if check.status == "warn" and check.id not in known:
                note = Message("With {} alignment, {} would warn. {}")
                yield Hint(note.of(service.duty.alignment, check.id, check.problem))


def not_judged(service: Service) -> Iterator[str]:
    duty = service.duty
    if not duty.speed:
        yield (
            "Nothing that depends on speed is checked, including errors of alignment and resonance, "
            "because the speed is 0."
        )
    elif duty.alignment == "exact":
        yield (
            "Errors of installation are not allowed for: the alignment is exact, so only the stated "
            "misalignments count."
        )
    if not duty.peak_torque:
        yield "Starts, brakes and jams are not checked. Give the driver, starting_torque_ratio or peak_torque."
    if duty.speed and not duty.inertias_known:
        yield "Torsional resonance is not checked. Give drive_inertia and driven_inertia."
    elif duty.speed:
        yield from _resonance(service)
    if duty.torque_ripple:
        yield (
            "Resonance can amplify the ripple, and that is not calculated. torque_ripple is taken to be "
            "what reaches the coupling."
        )


def _resonance(service: Service) -> Iterator[str]:
    duty, running = service.duty, service.running
    if not duty.shaft_stiffness:
        lower = shown(torsional_vibration.lowest_frequency(running), "Hz", 3)
        yield (
            f"The shafts' own twist is left out. If each shaft were {torsional_vibration.SHAFT_LENGTH} diameters "
            f"long, it would lower the natural frequency to {lower}. Give shaft_stiffness."
        )
    critical = torsional_vibration.natural_frequency(running) * S_PER_MIN
    slowest = duty.lowest_speed or duty.speed
    pulsing = torsional_vibration.strong_orders(duty)
    if crossed := [critical / order for order in pulsing if critical < slowest * order]:
        last = shown(max(crossed), "rpm", 3)
        yield (
            f"The drive passes through resonance on the way up to speed, for the last time at {last}. The "
            "torque there is not checked, so do not dwell at that speed."
        )
