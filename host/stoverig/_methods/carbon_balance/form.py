"""The order and room of its blank records."""

from stoverig._records.form import BlankForm, Paper

FORM = BlankForm(
    room={"phases": 4},
    paper=Paper(
        set_up=("test", "fuel", "gas_checks"),
        left_out=(
            "pm25_co_slope",
            "factors_g_kg",
            "samples",
            "over_range",
            "co2_pressure_pa",
            "oc_pct",
            "tc_pct",
            "carbon_fraction",
            "char_carbon_fraction",
        ),
        last=(
            "dilution",
            "background_ppm",
            "gases_ppm",
            "background_after_ppm",
            "optical",
            "filter",
            "dry_fuel_g",
            "char_g",
        ),
        room={"phases": 3, "gas_checks": 4},
    ),
)
