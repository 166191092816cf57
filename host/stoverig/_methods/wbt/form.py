"""The order and room of its blank records."""

from shared_calc.wbt.rules import SIMMER_LOG_EVERY_MIN
from stoverig._records.form import BlankForm, Paper

FORM = BlankForm(
    room={"vessels": 4},
    every_min={"water_log_c": SIMMER_LOG_EVERY_MIN},
    paper=Paper(
        left_out=("emitted", "safety_score", "gross_heating_value_kj_kg"),
        last=("water_log_c", "duration_min", "lowest_water_c", "char_g"),
        room={"simmer.vessels": 1},
    ),
)
