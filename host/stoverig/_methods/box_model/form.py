"""The order and room of its blank records."""

from shared_calc.box_model.record import Decay
from stoverig._records.form import BlankForm, Paper

FORM = BlankForm(
    set_up=("test", "room", "fuel", "steady", "decays"),
    room={
        "comparisons": 3,
        "burns": 9,
        "burn_rate_g_min": 20,
        "with_chimney_g_min": 6,
        "without_chimney_g_min": 6,
    },
    series={Decay: (120, ())},
    paper=Paper(
        set_up=("test", "room", "gas_checks", "decays", "burns", "steady"),
        left_out=(
            "air_changes_h",
            "over_range_samples",
            "background_uncertainty_ppm",
            "with_chimney_ppm",
            "without_chimney_ppm",
        ),
        room={"gas_checks": 2, "decays": 4, "burns": 8, "day_mean_ppm": 4},
    ),
)
