"""The method's declaration."""

from shared_calc._methods import Conversion, Method
from shared_calc.iso19867._conversion import drop_tiers, from_wbt, to_wbt
from shared_calc.iso19867._evaluate import MAIN_METRICS, evaluate
from shared_calc.iso19867.record import IsoRecord

_INDICATORS = {f"summary.{key}.mean": better for key, better in MAIN_METRICS.items()}

METHOD = Method(
    name="iso19867",
    record=IsoRecord,
    evaluate=evaluate,
    headlines=_INDICATORS,
    indicators=_INDICATORS,
    is_complete=lambda results: bool(results.headlines) and not results.missing,
    conversion=Conversion(to_wbt, from_wbt, drop_tiers),
)
