"""What is checked in a carbon balance. A clause is the thesis's section, equation or table."""

from shared_calc._core.rules import Rule
from shared_calc._core.text import Text


def _title(name: str) -> Text:
    return Text(f"carbon_balance.rule.{name}")


ISOKINETIC = Rule("5.1", _title("isokinetic"), "%", 80, 120, "warn")
THREE_PHASES = Rule("5.3", _title("three_phases"), low=3, high=3, broken="warn", effect="required")
MAIN_GASES = Rule("5.5", _title("main_gases"), effect="required")
ALL_CARBON = Rule("eq. 5", _title("all_carbon"), broken="warn")
SLOPE = Rule("eq. 11", _title("slope"), high=0.05, broken="warn")
SLOPE_RISES = Rule("eq. 11", _title("slope_rises"))
ALL_PHASES = Rule("eq. 12", _title("all_phases"), broken="warn")
REPLICATES = Rule("5.6", _title("replicates"), low=3, broken="warn")
VARIATION = Rule("table 5", _title("variation"), "%", high=50, broken="warn")
NO_OUTLIER = Rule("table 6", _title("no_outlier"), broken="warn")

# Table 5: the highest coefficient of variation in each class.
VARIATION_CLASSES = {"little": 0.10, "acceptable": 0.33, "tolerable": 0.50}
ANOTHER_REPLICATE_CV = 0.25

# Ours, for low-cost sensors and for typing mistakes.
IN_RANGE = Rule("range", _title("in_range"))
CO2_SIGNAL = Rule("signal", _title("co2_signal"), "ppm", low=200, broken="warn", effect="doubts")
ABOVE_BACKGROUND = Rule("signal", _title("above_background"), broken="warn")
BACKGROUND_DRIFT = Rule("background", _title("background_drift"), "%", high=10, broken="warn")
CO2_PRESSURE = Rule("sensor", _title("co2_pressure"), "Pa", low=70_000, broken="warn")
MCE = Rule("MCE", _title("mce"), low=0.7, high=0.999, broken="warn", effect="doubts")
CARBON_CLOSES = Rule(
    "eq. 5", _title("carbon_closes"), "%", high=105, broken="warn", effect="doubts"
)
