"""The order and room of its blank records."""

from shared_calc.plancha.record import Griddle
from stoverig._records.form import BlankForm, Paper

FORM = BlankForm(
    set_up=("test", "fuel", "griddles"),
    room={"replicates": 4, "griddles": 4, "certificates": 12, "water_c": 12},
    series={Griddle: (100, ())},
    every_min={"water_c": 5},
    paper=Paper(
        set_up=("test", "stove", "fuel", "griddles", "practice", "background"),
        left_out=(
            "gwp",
            "subtract",
            "effective_area_cm2",
            "carbon_pct",
            "hydrogen_pct",
            "nitrogen_pct",
            "sulfur_pct",
            "oxygen_pct",
            "net_heating_value_kj_kg",
            "gross_heating_value_kj_kg",
            "analysed_on",
            "analysis_methods",
            "tsp_filter",
            "pm10_filter",
            "pm25_filter",
        ),
        last=(
            "duration_min",
            "lowest_hottest_c",
            "char_ash_g",
            "fuel_weighed_after_min",
            "air_read_after_min",
            "pumps_off_early_min",
            "notes",
        ),
        room={"griddles": 1, "node_temps_c": 60, "water_c": 11},
        boxed=("node_temps_c",),
    ),
)
