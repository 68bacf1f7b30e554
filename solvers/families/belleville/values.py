"""What a result of this family reports."""

from ...core.results import Value
from ...elements.disc_spring import EDGES
from .mechanics.loads import COIL_DEFLECTION

VALUES = (
    Value("spring_force", "N", "The spring's force at its installed deflection, by DIN 2092.", main=True),
    Value(
        "spring_force_paper",
        "N",
        "The spring's force at its installed deflection, by the paper's equation (1) as we correct it.",
    ),
    Value(
        "spring_rate",
        "N/mm",
        "The spring's rate at its installed deflection. It is negative where the force falls with further deflection.",
    ),
    Value("clamp_force_new", "N", "The clamp force with new linings, which the paper calls P1."),
    Value(
        "clamp_force_peak",
        "N",
        "The highest clamp force as the linings wear, which the paper calls P2.",
        main=True,
    ),
    Value(
        "clamp_force_worn",
        "N",
        "The clamp force with fully worn linings, which the paper calls P3.",
        main=True,
    ),
    Value(
        "clamp_force_required",
        "N",
        "The lowest spring force, as DIN 2092 calculates it, that holds the torque with all margins.",
        main=True,
    ),
    Value(
        "clamp_force_spread",
        "%",
        "How much the clamp force varies as the linings wear, as a share of its highest value.",
    ),
    Value(
        "coil_spring_spread",
        "%",
        "For comparison, how much the force of coil springs would vary, if they were compressed by "
        f"{COIL_DEFLECTION:g} times the spring's outer diameter.",
    ),
    Value(
        "torque_capacity",
        "N·m",
        "The lowest torque at which the clutch may slip, from new linings to worn ones.",
        main=True,
    ),
    Value("torque_reserve", "", "The torque capacity divided by the design torque.", main=True),
    Value(
        "highest_slip_torque",
        "N·m",
        "The highest torque that the clutch can pass on, with new linings, the strongest spring and the "
        "highest friction.",
        main=True,
    ),
    Value(
        "lining_pressure",
        "MPa",
        "The highest pressure on the linings, which is at their inner edge.",
        main=True,
    ),
    Value(
        "release_ratio",
        "",
        "The lever ratio of the spring's fingers, from the release bearing to the pressure plate.",
    ),
    Value(
        "release_travel",
        "mm",
        "How far the release bearing must move to lift the pressure plate fully, including all play and flexing.",
        main=True,
    ),
    Value(
        "lost_lift",
        "mm",
        "How much further than the plate's lift the spring is deflected, because of play and flexing.",
    ),
    Value(
        "release_force",
        "N",
        "The highest force at the release bearing, over the whole travel and from new linings to worn ones.",
        main=True,
    ),
    Value(
        "release_bearing_drift",
        "mm",
        "How far the spring's fingers move toward the release bearing as the linings wear.",
    ),
    Value(
        "release_thrust",
        "N",
        "The thrust on the drive shaft while the clutch is released. It is the release force plus its tolerances.",
    ),
    Value(
        "axial_force",
        "N",
        "The steady thrust that would shorten the life of the driver's bearings as much as the "
        "release thrust does. It depends on released_share.",
    ),
    Value(
        "slip_time",
        "s",
        "How long the clutch slips in one engagement, at its lowest slip torque. If both inertias are "
        "given, both machines are taken to coast.",
        main=True,
    ),
    Value(
        "engagement_energy",
        "J",
        "The heat that is made in one engagement that lasts for slip_time.",
        main=True,
    ),
    Value(
        "powered_slip_time",
        "s",
        "How long the clutch slips in one engagement if the driver holds its speed.",
        main=True,
    ),
    Value(
        "powered_engagement_energy",
        "J",
        "The heat that is made in one engagement if the driver holds its speed. The temperatures and the "
        "life follow from it, unless the driver is taken to coast.",
        main=True,
    ),
    Value(
        "engagement_temperature", "°C", "The temperature of the hotter plate after one engagement from cold."
    ),
    Value(
        "plate_temperature",
        "°C",
        "The temperature that the hotter plate reaches when engagements repeat at starts_per_hour.",
        main=True,
    ),
    Value(
        "face_temperature",
        "°C",
        "The highest temperature of the friction faces when engagements repeat at starts_per_hour.",
    ),
    Value(
        "life",
        "h",
        "The running time until the engagements have used up the allowed wear. It is given as 10⁹ h at most.",
        main=True,
    ),
    Value(
        "radial_force",
        "N",
        "The radial force on each shaft. It is 0 until an offset has used up the splines' play.",
    ),
    Value(
        "bending_moment",
        "N·m",
        "The bending moment that tilted splines put on each shaft. It is 0 with the shafts in line.",
    ),
    Value(
        "torsional_stiffness",
        "N·m/rad",
        "The torsional stiffness of the engaged clutch: its hubs, the flywheel's web, the disc and its splines.",
    ),
    Value(
        "clearance_unbalance",
        "g·mm",
        "The unbalance when the disc and the pressure plate sit off centre by the play of the splines and the lugs.",
    ),
    *(
        Value(
            f"stress_{edge.lower()}",
            "MPa",
            f"The stress at the point {edge} of the installed spring, as DIN 2092 names its points. "
            "Tension is positive.",
        )
        for edge in EDGES
    ),
)
