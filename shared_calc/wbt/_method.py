"""The method's declaration."""

from shared_calc._conversion.draft import Draft
from shared_calc._core.results import Results
from shared_calc._core.writer import plain
from shared_calc._methods import Better, Conversion, Method
from shared_calc.wbt._evaluate import evaluate
from shared_calc.wbt.record import WbtRecord

_INDICATORS: dict[str, Better] = {
    "summary.iwa.high_power_efficiency_pct.mean": "higher",
    "summary.cold.corrected_boil_min.mean": "lower",
    "summary.cold.firepower_kw.mean": None,
    "summary.turn_down_ratio.mean": "higher",
    "summary.benchmark_fuel_g.mean": "lower",
    "summary.benchmark_energy_kj.mean": "lower",
    "summary.benchmark_co_g.mean": "lower",
    "summary.benchmark_pm25_mg.mean": "lower",
}


def _to_draft(record: WbtRecord, draft: Draft) -> None:
    draft.data = plain(record, "fuel", "lids", "replicates")


def _drop_tiers(results: Results) -> None:
    results.values.pop("iwa_tiers", None)
    results.withdraw("wbt.iwa_unconfirmed")


METHOD = Method(
    name="wbt",
    record=WbtRecord,
    evaluate=evaluate,
    headlines=_INDICATORS,
    indicators=_INDICATORS,
    is_complete=lambda results: bool(results.headlines) and not results.missing,
    conversion=Conversion(_to_draft, drop_tiers=_drop_tiers),
)
