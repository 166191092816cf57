"""The order and room of its blank records."""

from shared_calc.heater.record import Run, Train
from stoverig._records.form import BlankForm, Paper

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
    paper=Paper(
        set_up=("test", "heater", "fuel", "facility", "tunnel", "audits", "secondary_air"),
        left_out=(
            "omit",
            "in_progress",
            "pool_short_end",
            "burn_rate_kg_h",
            "emission_g_h",
            "efficiency_pct",
            "filters_mg",
            "rinse_mg",
            "probe_mg",
            "impinger_mg",
            "blank_mg",
            "rinse_lost_ml",
        ),
        last=("operation", "duration_min", "pressure_end_mmhg", "surface_end_c", "trains", "notes"),
        room={
            "weighings": 5,
            "gross_mg": 3,
            "before_kg_h": 3,
            "after_kg_h": 3,
            "surface_start_c": 5,
            "surface_end_c": 5,
        }
        | {
            f"preburn.{key}": 10
            for key in ("interval_min", "fuel_kg", "surface_c", "catalyst_out_c")
        },
    ),
)
