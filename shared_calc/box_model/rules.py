"""The limits and rules of the box model. A clause is the paper's section, equation or table."""

from shared_calc._core import constants
from shared_calc._core.rules import Rule
from shared_calc._core.text import Text

THREE_STONE_PPM = 131.0
THREE_STONE_UNCERTAINTY_PPM = 8.9


def _title(name: str) -> Text:
    return Text(f"box_model.rule.{name}")


# The limits for each averaging time, at reference conditions, by the name of their reduction.
HOUR_LIMITS = {
    "who_1h": Rule("WHO 1 h", _title("who_1h"), "mg/m³", high=35),
    "law_1333": Rule("Ley 1333", _title("law_1333"), "mg/m³", high=40),
}
DAY_LIMITS = {
    "who_24h_2010": Rule("WHO 24 h (2010)", _title("who_24h_2010"), "mg/m³", high=7),
    "who_24h_2021": Rule("WHO 24 h (2021)", _title("who_24h_2021"), "mg/m³", high=4),
}
NB_83001_ABOVE_PCT = 85.0
NB_83001 = Rule("NB 83001", _title("nb_83001"))

DECAYS = Rule("2.1", _title("decays"), low=4, broken="warn")
DECAY_FALLS = Rule("eq. 5", _title("decay_falls"), effect="voids")
WITH_CHIMNEY_TESTS = Rule("2.3", _title("with_chimney_tests"), low=3, broken="warn")
WITHOUT_CHIMNEY_TESTS = Rule("2.3", _title("without_chimney_tests"), low=3, broken="warn")
# A twenty-fifth of a three-stone fire's. A dead sensor's zero may be off by nearly as much.
ABOVE_BACKGROUND = Rule("eq. 6", _title("above_background"), "ppm", low=5, effect="required")
LEAK_FRACTION = Rule("eq. 8", _title("leak_fraction"), low=0, high=1)
SAME_BURN_RATE = Rule("3.2", _title("same_burn_rate"), low=0.05)

# Ours.
DECAY_LENGTH = Rule("fit", _title("decay_length"), low=1, broken="warn")
DECAY_ERROR = Rule("fit", _title("decay_error"), "%", high=5, broken="warn")
VENTILATION = Rule("fit", _title("ventilation"), "1/h", 0.3, 100, "warn", effect="doubts")
# A steady level goes as the inverse of this flow. The three-stone reference is from a room of
# about 170 m³/h, and WHO's model kitchen has 450.
ROOM_LIKE_REFERENCE = Rule(
    "room", _title("like_reference"), "m³/h", 60, 500, "warn", effect="required"
)
SETTLED = Rule("eq. 6", _title("settled"), broken="warn")
FARTHEST_TESTS_RATIO = 5
HIGH_CO_PPM = constants.HIGH_CO_PPM
IN_RANGE = Rule("range", _title("in_range"), high=0)
