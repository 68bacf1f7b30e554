"""A ball clutch of the first auto rules, with no ring, seal or lead-in: what the paper describes."""

import dataclasses

from . import designs

PLAIN = {"auto_rules": 1, "hub_diameter": 110, "ball_diameter": 12, "balls": 6}
PLAIN |= {"angular_misalignment": 1, "radial_misalignment": 0.1}
# Its springs are within 5 %, it does not wear, and it is meant neither to be set nor to go together unaided.
PLAIN |= {
    "spring_grade": "sorted",
    "wear_coefficient": 0.0001,
    "lowest_setting": 100,
    "assembly_sleeve": True,
}


def plain(**changes):
    return but_for_hub_walls(designs.example("ball", **PLAIN | changes))


def but_for_hub_walls(result):
    """The first auto rules leave them too thin over the keyway and free to walk, which the hubs' own tests cover."""
    kept = tuple(check for check in result.checks if not check.id.endswith(("_hub_wall", "_axial_hold")))
    return dataclasses.replace(result, checks=kept)
