"""The method's declaration."""

import math

from shared_calc._core.results import Figures, Results
from shared_calc._core.statistics import mean, sample_sd
from shared_calc._core.text import Text
from shared_calc._methods import Method, ReplicateValues
from shared_calc.box_model._burns import merged
from shared_calc.box_model._evaluate import evaluate
from shared_calc.box_model.record import BoxModelRecord

# The other headlines describe a room, or restate one of these.
_OF_THE_STOVE = (
    "leak_fraction",
    "total_emission_g_min",
    "indoor_emission_g_min",
    "emission_factor_g_kg",
    "concentration_mg_m3",
)


def _steady_tests(results: Results, path: str) -> ReplicateValues:
    """The quantity as each test of the room's CO alone would give it, and those tests' errors."""
    record, value = results.record, results.quantity(path).value
    assert isinstance(record, BoxModelRecord)
    steady = merged(Results(record), Figures(), record).steady
    if path.startswith("day."):
        name, levels = "day", steady.day_mean_ppm
    elif record.chimney is False or path in ("total_emission_g_min", "emission_factor_g_kg"):
        name, levels = "without_chimney", steady.without_chimney_ppm
    else:
        name, levels = "with_chimney", steady.with_chimney_ppm
    # It is linear in the levels' mean, and has kept how far that mean's standard error moves it.
    shift = getattr(value, "shifts", {}).get(("scatter", name))
    slope = shift * math.sqrt(len(levels)) / sample_sd(levels) if shift else 0.0
    centre = mean(levels)
    return [value + slope * (ppm - centre) for ppm in levels], ("steady.", "burns.", name)


METHOD = Method(
    name="box-model",
    record=BoxModelRecord,
    evaluate=evaluate,
    headlines=(
        "air_changes_h",
        *_OF_THE_STOVE,
        "reduction_pct.three_stone",
        "day.concentration_mg_m3",
        "prediction.worst_hour_mg_m3",
        "prediction.day_mean_mg_m3",
    ),
    indicators=dict.fromkeys((*_OF_THE_STOVE, "day.concentration_mg_m3"), "lower"),
    comparison_notes=lambda records: [Text("box_model.comparing")],
    replicate_values=_steady_tests,
)
