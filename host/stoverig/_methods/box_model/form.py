"""The order and room of its blank records."""

from shared_calc.box_model.record import Decay
from stoverig._records.form import BlankForm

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
)
