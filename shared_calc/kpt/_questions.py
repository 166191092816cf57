"""What is asked about a day's figures: on the spot at a visit, and again in the results."""

from collections import Counter, defaultdict

from shared_calc._core.results import READING_CLAUSE, Check, Effect, Results
from shared_calc._core.rules import is_within
from shared_calc._core.text import Text
from shared_calc.kpt import equations as eq
from shared_calc.kpt import rules
from shared_calc.kpt.record import Day, fuel_label

# Of one kind. The other homes are still flagged, each in its own row of the results.
_MOST_LISTED = 20
# These leave the study undecided until the figure is corrected or the day is excluded.
_DOUBTS = ("unlikely_use", "no_heating_value", "survey_code")
_LOGGER_SHARE = 0.15
# What surveys write for "does not know" or "no answer".
_SURVEY_CODES = (77, 88, 97, 98, 99)


def impossible_stock(
    fuel: str, start_kg: float, end_kg: float, added_kg: float = 0, removed_kg: float = 0
) -> Text | None:
    if is_within(eq.used_kg(start_kg, end_kg, added_kg, removed_kg), -rules.WEIGHING_KG, None):
        return None
    most_kg = start_kg + added_kg - removed_kg
    return Text("kpt.ask.impossible_stock", fuel=fuel_label(fuel), end=end_kg, most=most_kg)


def broken_stock(fuel: str, last_end_kg: float, start_kg: float) -> Text | None:
    if is_within(abs(start_kg - last_end_kg), None, rules.WEIGHING_KG):
        return None
    return Text("kpt.ask.broken_stock", fuel=fuel_label(fuel), start=start_kg, end=last_end_kg)


def unlikely_use(energy_mj_adult_day: float) -> Text | None:
    if energy_mj_adult_day <= rules.MOST_MJ_ADULT_DAY:
        return None
    return Text("kpt.ask.unlikely_use", energy=energy_mj_adult_day, most=rules.MOST_MJ_ADULT_DAY)


def survey_code(day: Day) -> Text | None:
    """Taken as people, such a code would bring the day's use for each adult near zero."""
    for count in (day.children, day.women, day.men, day.older_men):
        if count is not None and count.real in _SURVEY_CODES:
            return Text("kpt.ask.survey_code", count=count)
    return None


def part_day(length_h: float) -> Text | None:
    if abs(length_h - 24 * max(1, round(length_h / 24))) <= rules.DAY_SLACK_H:
        return None
    return Text("kpt.ask.part_day", hours=length_h)


def logger_differs(fuel: str, weighed_kg: float, logged_kg: float) -> Text | None:
    if abs(weighed_kg - logged_kg) <= rules.WEIGHING_KG + _LOGGER_SHARE * weighed_kg:
        return None
    name = fuel_label(fuel)
    return Text("kpt.ask.logger_differs", fuel=name, weighed=weighed_kg, logged=logged_kg)


def logger_unsure(fuel: str, logged_kg: float, less_kg: float, more_kg: float) -> Text | None:
    if max(less_kg, more_kg) <= rules.WEIGHING_KG + _LOGGER_SHARE * logged_kg:
        return None
    least_kg, most_kg = max(0.0, logged_kg - less_kg), logged_kg + more_kg
    return Text("kpt.ask.logger_unsure", fuel=fuel, logged=logged_kg, least=least_kg, most=most_kg)


def day_name(day: Day) -> Text:
    """As in "Home H01, baseline, day 2"."""
    when = str(day.date) if day.day is None else Text("kpt.day_number", n=day.day)
    return Text("kpt.home_day", home=day.home, stage=Text(f"kpt.stage.{day.stage}"), day=when)


class Questions:
    """A study's questions as checks. A question's kind is the end of its key."""

    def __init__(self, results: Results) -> None:
        self._results = results
        self._counts: Counter[str] = Counter()
        self.doubts = set(_DOUBTS)
        # By home: the kinds of question about it, in order.
        self.flags: dict[str, dict[str, None]] = defaultdict(dict)

    def of_day(self, day: Day, question: Text | None) -> None:
        if question:
            self.of_home(day.home.strip(), question, day_name(day))

    def of_home(self, home: str, question: Text, about: Text | None = None) -> None:
        kind = question.key.rpartition(".")[2]
        self.flags[home][kind] = None
        self._counts[kind] += 1
        if self._counts[kind] <= _MOST_LISTED:
            about = about or Text("kpt.home", home=home)
            self._add(kind, "kpt.question", about=about, question=question)

    def count_the_rest(self) -> None:
        for kind, count in self._counts.items():
            if count > _MOST_LISTED:
                self._add(kind, "kpt.more_questions", count=count - _MOST_LISTED)

    def _add(self, kind: str, key: str, **params: object) -> None:
        effect: Effect = "doubts" if kind in self.doubts else "none"
        message = Text(key, title=Text(f"kpt.flag.{kind}"), **params)
        self._results.checks.append(Check(READING_CLAUSE, "warn", message, effect=effect))
