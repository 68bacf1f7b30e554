"""What a result of this family reports."""

from functools import partial

from ...core.results import Value

_GEOMETRY = "The other misalignments are as stated, and only the clearances are considered."
_AT_SETTINGS = "release torque at each setting of the adjusting ring."
_by_setting = partial(Value, listed=True, optional=True)

VALUES = (
    Value(
        "release_torque",
        "N·m",
        "The torque at which the clutch releases as it is set, at rest and with the nominal friction.",
    ),
    Value(
        "release_torque_low",
        "N·m",
        "The lowest torque at which the clutch may release, allowing for scatter in friction and springs.",
        main=True,
    ),
    Value(
        "release_torque_high",
        "N·m",
        "The highest torque that the clutch may pass on before it releases.",
        main=True,
    ),
    Value(
        "release_torque_at_speed",
        "N·m",
        "The release torque at full speed, with the nominal friction.",
        main=True,
    ),
    _by_setting("setting_turns", "", "The settings of the adjusting ring, in turns back from its stop."),
    _by_setting("setting_torques", "N·m", f"The nominal {_AT_SETTINGS}"),
    _by_setting("setting_torques_low", "N·m", f"The lowest {_AT_SETTINGS}"),
    _by_setting("setting_torques_high", "N·m", f"The highest {_AT_SETTINGS}"),
    Value(
        "life",
        "h",
        "The estimated time until wear spoils the release torque, or until a spring may break.",
        main=True,
    ),
    Value(
        "friction_power", "W", "The heat that the balls make as misalignment slides them in their grooves."
    ),
    Value("running_temperature", "°C", "The temperature to which the sliding balls warm the clutch."),
    Value(
        "assembly_force",
        "N",
        "The force that presses the hub into the sleeve, with any adjusting ring backed off.",
    ),
    Value(
        "release_twist",
        "deg",
        "The angle through which the halves turn against each other until the balls have left their grooves.",
    ),
    Value(
        "spring_force_required",
        "N",
        "The spring force that the paper's equation (6) asks for. It takes the force to act at the "
        "outside of the hub, and not at the balls' centres.",
        main=True,
    ),
    Value(
        "spring_force",
        "N",
        "The force of each spring with its ball seated, at the highest setting.",
        main=True,
    ),
    Value("spring_rate", "N/mm", "The rate of each spring."),
    Value("spring_length", "mm", "The installed length of a spring, with its ball seated."),
    Value("ball_circle", "mm", "The diameter of the circle through the centres of the seated balls."),
    Value("ball_travel", "mm", "How far a ball moves inward to leave its groove."),
    Value(
        "flank_force",
        "N",
        "The force between one ball and the flank of its groove, at the highest release torque.",
    ),
    Value(
        "flank_pressure",
        "MPa",
        "The Hertz pressure between a ball and the flank of its groove, at the highest release torque.",
        main=True,
    ),
    Value(
        "nominal_pressure",
        "MPa",
        "The nominal pressure on a flank at the release torque, by the paper's equation (3).",
    ),
    Value("least_balls", "", "The smallest number of balls that the paper's equation (4) allows."),
    Value("paper_tilt", "deg", "The tilt that the paper's equation (2) gives. Do not use it as a rating."),
    Value(
        "max_angular_misalignment",
        "deg",
        f"The greatest angle between the shafts that the clutch has room for. {_GEOMETRY}",
        main=True,
    ),
    Value(
        "max_radial_misalignment",
        "mm",
        f"The greatest offset between the shafts that the clutch has room for. {_GEOMETRY}",
        main=True,
    ),
    Value("radial_force", "N", "The highest radial force that the offset puts on each shaft.", main=True),
    Value("axial_force", "N", "The highest axial force that the sliding balls put on each shaft."),
    Value("bending_moment", "N·m", "The highest bending moment that misalignment puts on each shaft end."),
    Value(
        "clearance_unbalance",
        "g·mm",
        "The highest unbalance that the springs' play in their bores can cause.",
    ),
    Value("backlash", "deg", "The free rotation between the halves, from the balls' play in their bores."),
    Value(
        "torsional_stiffness",
        "N·m/rad",
        "The torsional stiffness of the balls' contacts alone, at the design torque.",
        main=True,
    ),
)
