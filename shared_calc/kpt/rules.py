"""The rules of a Kitchen Performance Test. Its text was not read, so no clause is cited."""

from shared_calc._core.rules import Rule
from shared_calc._core.text import Text


def _title(name: str) -> Text:
    return Text(f"kpt.rule.{name}")


# What carbon programmes ask, by secondary sources.
MEAN_PRECISION = Rule("90/10", _title("mean_precision"), "%", high=10, broken="warn")
SAVING_PRECISION = Rule("90/30", _title("saving_precision"), "%", high=30, broken="warn")

# Usual practice, unconfirmed.
FEWEST_DAYS = 3
DAYS = Rule("KPT", _title("days"), low=FEWEST_DAYS, broken="warn")
OUTLIER_RANGES = 1.5
OUTLIERS = Rule("KPT", _title("outliers"), broken="warn")

# Ours.
HOMES = Rule("KPT", _title("homes"), low=10, broken="warn", effect="required")
SHORT_HOMES = Rule("KPT", _title("short_homes"), "%", high=10, broken="warn", effect="required")
LOST_DAYS = Rule("KPT", _title("lost_days"), "%", high=10, broken="warn", effect="required")
SCATTER = Rule("KPT", _title("scatter"), broken="warn", effect="doubts")
OLD_STOVE = Rule("KPT", _title("old_stove"), broken="warn")
# Of the visits, or of a group's homes. A fuel that is left off more may be going unweighed.
MOST_UNLISTED_SHARE = 0.1
# About 16 kg of wood for each adult.
MOST_MJ_ADULT_DAY = 250.0
# What two weighings of one stock may differ by.
WEIGHING_KG = 0.1
# How far from a whole number of days a weighing may be, and still span the same meals.
DAY_SLACK_H = 3.0
