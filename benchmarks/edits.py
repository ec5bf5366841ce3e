"""Two small edits to each machine."""

EDITS = {  # one that changes no solid, and one that reshapes a few parts
    "cone_clutch": ("release.hours = 190", "arm.pivot_offset = 17"),
    "steering_handles": ("cable.safety_factor = 9.9", "lever.hand_arm = 155"),
    "rototiller": ("shaft.bearing_life = 1990", "blade.teeth = 5"),
    "mower_binder": ("transport.max_width = 2540", "header.shaft_diameter = 30"),
    "reversible_plow": ("discs.hours = 1990", "furrow_wheel.lean = 14"),
    "differential": ("life.bearing_hours = 1990", "planets.pressure_angle = 25"),
}
