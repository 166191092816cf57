"""The rig's gas sensors, and the check of their zero and span.

The figures are for uncalibrated sensors. `noise` is that of a mean over minutes.
"""

from collections.abc import Iterator, Sequence
from typing import Annotated, Literal

from shared_calc._core.instruments import Instrument
from shared_calc._core.results import Check
from shared_calc._core.rules import Rule
from shared_calc._core.schema import Number, Table
from shared_calc._core.text import Text, formula

# SCD30: the maker's ±(30 ppm + 3 %) and ±10 ppm repeatability, taken as rectangular.
CO2_SENSOR = Instrument(
    key="co2_sensor", unit="ppm", suffix="ppm", noise=5.8, offset=17.3, gain_pct=1.73
)
# ZE07-CO: the resolution is the maker's; the rest is assumed, as ±1 ppm and ±10 %.
CO_SENSOR = Instrument(
    key="co_sensor", unit="ppm", suffix="ppm", noise=0.2, offset=0.58, gain_pct=5.8, resolution=0.1
)

# Our limits. A zero error cancels against the background; a span error goes into every result.
_ZERO_PPM = {"co2": 50.0, "co": 2.0}
_SPAN_PCT = 5.0


class GasCheck(Table):
    """What a calibrated sensor read from a bottle. A zero check has `true_ppm = 0`."""

    gas: Literal["co2", "co"]
    true_ppm: Annotated[float, Number("ppm", 0, 210_000)]
    read_ppm: Annotated[float, Number("ppm", -1000, 210_000)]


def _span_rule(gas: str) -> Rule:
    return Rule("sensor", Text("cooking.rule.span", gas=formula(gas)), "%", -_SPAN_PCT, _SPAN_PCT)


def judged(check: GasCheck) -> Check:
    if check.true_ppm >= 1:
        return _span_rule(check.gas).check(100 * (check.read_ppm / check.true_ppm - 1), check.path)
    title, most_ppm = Text("cooking.rule.zero", gas=formula(check.gas)), _ZERO_PPM[check.gas]
    rule = Rule("sensor", title, "ppm", -most_ppm, most_ppm, "warn")
    return rule.check(check.read_ppm - check.true_ppm, check.path)


def zero_and_span(checks: Sequence[GasCheck], gases: Sequence[str]) -> Iterator[Check]:
    """Each check, and "unknown" for those of `gases` whose span was never checked."""
    yield from map(judged, checks)
    spanned = {check.gas for check in checks if check.true_ppm >= 1}
    yield from (_span_rule(gas).judge(None) for gas in gases if gas not in spanned)
