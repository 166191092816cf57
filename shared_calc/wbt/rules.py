"""The rules of the Water Boiling Test.

The protocol's text was not at hand, so a rule has a name in place of a clause number, and its
title says whether its limit is unconfirmed or our own.
"""

from shared_calc._core.rules import Rule
from shared_calc._core.text import Text
from shared_calc.onboard.simmer import LIMIT_BELOW_C

SIMMER_MIN = 45.0
SIMMER_LOG_EVERY_MIN = 5
WATER_LOADS_G = (5000.0, 2500.0)

REPLICATES = Rule("WBT replicates", Text("wbt.rule.replicates"), low=3, broken="warn")
VARIATION = Rule("WBT variation", Text("wbt.rule.variation"), "%", high=25, broken="warn")
NO_LIDS = Rule("WBT lids", Text("wbt.rule.lids"), broken="warn", effect="doubts")
VESSELS = Rule("WBT vessels", Text("wbt.rule.vessels"), high=4, broken="warn")
WATER_LOAD = Rule("WBT water", Text("wbt.rule.water"), "%", -5, 5, "warn")
WATER_LEFT = Rule("WBT water left", Text("wbt.rule.water_left"), "g", low=50, effect="voids")
WATER_RISE = Rule("WBT rise", Text("wbt.rule.rise"), "°C", low=40, broken="warn")
# 2 °C is what an uncalibrated probe may be off by.
BOILED = Rule("WBT boil", Text("wbt.rule.boil"), "°C", high=2)
ABOVE_BOILING = Rule(
    "WBT probe", Text("cooking.rule.above_boiling"), "°C", high=2, broken="warn", effect="doubts"
)
PRESSURE = Rule("WBT pressure", Text("cooking.rule.pressure"), "°C", -2, 2, "warn", effect="doubts")
SIMMER_DROP = Rule(
    "WBT simmer band", Text("wbt.rule.simmer_drop"), "°C", high=LIMIT_BELOW_C, effect="voids"
)
SIMMER_TIME = Rule(
    "WBT simmer time", Text("wbt.rule.simmer_time"), "min", SIMMER_MIN - 1, SIMMER_MIN + 1
)
SIMMER_VESSELS = Rule("WBT simmer vessels", Text("wbt.rule.simmer_vessels"), high=1, broken="warn")


def _benchmark(key: str, unit: str, high: float) -> Rule:
    title = Text("wbt.rule.benchmark", what=Text(f"wbt.label.{key}"))
    return Rule("WBT benchmark", title, unit, high=high, broken="warn")


# Shell Foundation and Aprovecho's limits by result, for a stove with a chimney and without.
BENCHMARK_LIMITS = {
    True: {"benchmark_fuel_g": _benchmark("benchmark_fuel_g", "g", 1500)},
    False: {
        "benchmark_fuel_g": _benchmark("benchmark_fuel_g", "g", 850),
        "benchmark_energy_kj": _benchmark("benchmark_energy_kj", "kJ", 15_000),
        "benchmark_co_g": _benchmark("benchmark_co_g", "g", 20),
        "benchmark_pm25_mg": _benchmark("benchmark_pm25_mg", "mg", 1500),
    },
}
