"""The order and room of its blank records."""

from shared_calc.heater.record import Run, Train
from stoverig._records.form import BlankForm

FORM = BlankForm(
    set_up=("test", "heater", "fuel", "tunnel"),
    repeated=("runs",),
    room={"runs": 8, "trains": 2, "weighings": 6, "attempts": 3, "gross_mg": 4, "filters_mg": 4}
    | dict.fromkeys(("moisture_dry_pct", "interval_min", "fuel_kg", "surface_c"), 20)
    | {"aging": 5, "adjusted_min": 4, "left_kg": 60}
    | dict.fromkeys(("catalyst_out_c", "dp_mmh2o", "tunnel_c"), 20),
    series={
        Run: (72, ("moisture_dry_pct", "surface_start_c", "surface_end_c")),
        Train: (72, ("filters_mg",)),
    },
)
