"""Where the parts stand in an exploded view."""

import math
from collections.abc import Container

from FreeCAD import Placement, Vector

from solvers.core.results import Result

from .assembly import placements
from .solids import polar, solid


def explosion(result: Result, spread: float, features: Container[str]) -> dict[str, list[Placement]]:
    """Each instance's place, by part. The named features move with the smallest part whose box holds them."""
    room, moved, hosts = result.envelope, {}, []
    middle = (room.drive_end + room.driven_end) / 2
    step = spread * 0.25 * max(room.diameter, room.end - room.start)
    for part in result.parts:
        box, moved[part.name] = solid(part.body).BoundBox, list[Placement]()
        box.enlarge(0.01)
        for place, (ring, angle) in zip(placements(part), part.places(), strict=True):
            away = place.multVec(box.Center).z - middle
            own_side = math.copysign(1, away) if abs(away) > 1e-6 else 0
            side = {"drive": -1, "driven": 1}.get(ring.half, own_side)
            shift = polar(part.explode[0] * step, angle, side * part.explode[1] * step + spread * away)
            moved[part.name].append(Placement(place.Base + shift, place.Rotation))
            hosts.append((box, place.inverse(), shift))
    hosts.sort(key=lambda host: host[0].DiagonalLength)
    for feature in (each for each in result.features if each.name in features):
        box, moved[feature.name] = solid(feature.body).BoundBox, []
        for place in placements(feature):
            centre = place.multVec(box.Center)
            holding = (
                shift
                for around, inverse, shift in hosts
                if around.DiagonalLength > 0.95 * box.DiagonalLength
                and around.isInside(inverse.multVec(centre))
            )
            moved[feature.name].append(Placement(place.Base + next(holding, Vector()), place.Rotation))
    return moved
