"""What a result of this family reports."""

from ...core.results import Value

VALUES = (
    Value(
        "life",
        "h",
        "The fatigue life of the plates, where 10⁹ h means unlimited. A limited life can be given only "
        "if the speed is known.",
        main=True,
        optional=True,
    ),
    Value("free_span", "mm", "The free length of a link, which is the strip of plate between two washers."),
    Value("pack_tilt", "deg", "The angle through which the more tilted pack bends.", main=True),
    Value(
        "min_curvature_radius",
        "mm",
        "The smallest radius ρ to which a link is bent, by the paper's method, which leaves out the "
        "tension in the link. 10⁹ mm means straight.",
        main=True,
    ),
    Value(
        "fretting_distance",
        "mm",
        "How far from a washer the slip between the plates reaches its limit, by the paper's "
        "formula. Beyond that point the plates may fret.",
        main=True,
    ),
    Value(
        "paper_slip",
        "mm",
        "The slip S between neighbouring plates in the middle of a link, by the paper's formula.",
    ),
    Value(
        "true_slip",
        "mm",
        "The slip between neighbouring plates in the middle of a link, by beam theory and without "
        "tension in the link.",
    ),
    Value(
        "loaded_curvature_radius",
        "mm",
        "The radius to which a link is bent at a washer, with the tension from torque and misalignment.",
    ),
    Value(
        "loaded_fretting_distance", "mm", "The fretting distance when the tension in the link is allowed for."
    ),
    Value(
        "loaded_slip",
        "mm",
        "The greatest slip between neighbouring plates, by beam theory and with the tension in the link.",
    ),
    Value("link_stress", "MPa", "The highest stress in any plate.", main=True),
    Value(
        "alternating_stress", "MPa", "The stress amplitude at the point of a plate where fatigue is worst."
    ),
    Value("mean_stress", "MPa", "The mean stress at the point of a plate where fatigue is worst."),
    Value("endurance_limit", "MPa", "The endurance limit of the plates, reduced for any fretting."),
    Value("buckling_torque", "N·m", "The torque at which the links that are in compression buckle."),
    Value("bolt_preload", "N", "The highest preload that tightening leaves in a bolt.", main=True),
    Value(
        "tightening_torque",
        "N·m",
        "The tightening torque for each nut, with the stated thread friction.",
        main=True,
    ),
    Value(
        "axial_frequency",
        "Hz",
        "The lowest natural frequency at which the spacer vibrates along the axis, which it has when "
        "the packs are flat.",
        optional=True,
    ),
    Value(
        "displaced_axial_frequency",
        "Hz",
        "The highest axial natural frequency of the spacer, as misalignment up to the stated amount "
        "stiffens the packs.",
        optional=True,
    ),
    Value("axial_force", "N", "The axial force that the axial displacement puts on each shaft.", main=True),
    Value("radial_force", "N", "The radial force that the radial misalignment puts on each shaft."),
    Value("bending_moment", "N·m", "The bending moment that the more tilted pack puts on its shaft."),
    Value(
        "torsional_stiffness",
        "N·m/rad",
        "The torsional stiffness from flange to flange. It assumes that nothing slips, so the real "
        "figure is lower.",
        main=True,
    ),
    Value("angular_stiffness", "N·m/rad", "The stiffness against a small angle between the shafts."),
    Value("radial_stiffness", "N/mm", "The stiffness against a small offset between the shafts."),
    Value(
        "axial_stiffness",
        "N/mm",
        "The stiffness against a small axial displacement. It rises as the displacement grows.",
    ),
    Value(
        "clearance_unbalance",
        "g·mm",
        "The unbalance from loose parts. It is 0, because fitted bolts centre every part.",
    ),
)
