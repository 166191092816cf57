"""The method: its calculation from end to end, and its declaration."""

from collections.abc import Iterator, Sequence

from shared_calc._core.figures import summarise
from shared_calc._core.results import Figures, Results
from shared_calc._core.statistics import mean
from shared_calc._core.text import Text
from shared_calc._methods import Better, Method
from shared_calc.cct._comparing import comparison_notes
from shared_calc.cct._meal import meal_figures
from shared_calc.cct._recipes import likeness_checks
from shared_calc.cct._requirements import REPLICATION, REQUIREMENTS, count_checks, meals_by_cook
from shared_calc.cct.record import CctRecord

# Energy decides, since grams of wood, charcoal and gas do not compare. With one fuel they agree.
_INDICATORS: dict[str, Better] = {
    "specific_energy_mj_kg": "lower",
    "specific_consumption_g_kg": "lower",
    "duration_min": "lower",
    "efficiency_pct": "higher",
    "co_g_kg": "lower",
    "pm25_mg_kg": "lower",
}
_HEADLINES = dict.fromkeys(("specific_consumption_g_kg", *_INDICATORS))
_OF_A_COOK = ("specific_consumption_g_kg", "specific_energy_mj_kg", "duration_min")


def evaluate(record: CctRecord, results: Results) -> None:
    results.has(record, "replicates")
    results.depart(Text("cct.departure.source"))
    results.values["replicates"] = [meal_figures(results, record, m) for m in record.replicates]
    results.checks.extend(likeness_checks(record))
    results.values["summary"] = summarise(REPLICATION.counted(results))
    results.values.nest("cooks", list(_cooks(results)))
    results.checks.extend(count_checks(results))


def _cooks(results: Results) -> Iterator[Figures]:
    for cook, paths in meals_by_cook(results).items():
        meals: Sequence[Figures] = [results.get(path) for path in paths]
        out = Figures(cook=cook, meals=len(meals))
        for key in _OF_A_COOK:
            if found := [meal[key] for meal in meals if key in meal]:
                out.put(key, found[0].unit, "Σx / n", mean([each.value for each in found]))
        yield out


METHOD = Method(
    name="cct",
    record=CctRecord,
    evaluate=evaluate,
    requirements=REQUIREMENTS,
    indicators={f"summary.{key}.mean": better for key, better in _INDICATORS.items()},
    headlines=[f"summary.{key}.mean" for key in _HEADLINES],
    is_complete=lambda results: bool(results.headlines) and not results.missing,
    comparison_notes=comparison_notes,
    groups=meals_by_cook,
)
