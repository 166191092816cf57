"""The method's declaration."""

from shared_calc._core.text import Text, formula
from shared_calc._methods import Better, Method
from shared_calc.carbon_balance._evaluate import evaluate
from shared_calc.carbon_balance.record import CarbonBalanceRecord

_INDICATORS: dict[str, Better] = {
    # More CO2 from the same wood is only more complete burning.
    "summary.factors_g_kg.co2.mean": None,
    **{f"summary.factors_g_kg.{name}.mean": "lower" for name in ("co", "pm25", "ch4", "ec")},
    "summary.mce.mean": "higher",
}

METHOD = Method(
    name="carbon-balance",
    record=CarbonBalanceRecord,
    evaluate=evaluate,
    headlines=_INDICATORS,
    indicators=_INDICATORS,
    comparison_notes=lambda records: [Text("carbon_balance.comparing")],
    measured_during=("wbt", "iso19867"),
    not_measured=Text("conversion.no_gases", gases=[formula("co2"), formula("co")]),
)
