"""What the XLSX report of a kitchen study recalculates."""

from stoverig._reports.recalculation.tracing import Formulas

# A fuel's day takes about ten rows of formulas.
MOST_FUEL_DAYS = 1000

FORMULAS = Formulas(
    also=(
        *(f"stages.{stage}.precision_pct" for stage in ("baseline", "project")),
        *(f"saving.{key}_mj_adult_day" for key in ("low", "high", "lower_bound")),
        *(f"saving.{key}_pct" for key in ("low", "high", "precision")),
    ),
    fits_a_sheet=lambda record: sum(len(day.fuels) for day in record.days) <= MOST_FUEL_DAYS,
)
