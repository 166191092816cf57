"""Which homes and days count, and what is asked about the homes."""

from collections.abc import Mapping
from typing import NamedTuple

from shared_calc._core.results import Results
from shared_calc._core.text import Text
from shared_calc.kpt import _days, rules
from shared_calc.kpt._days import DayReader, HomeStage, HomeUse
from shared_calc.kpt._fuels import StudyFuel
from shared_calc.kpt._questions import Questions
from shared_calc.kpt.record import STAGES, Day, Design, KptRecord, Stage, fuel_label

# By stage, and then by home.
Uses = dict[Stage, dict[str, HomeUse]]
# The questions about a fuel that a home lists on some days of a stage, and not on this one.
_UNLISTED = ("kpt.ask.vanished", "kpt.ask.appeared")


class Study(NamedTuple):
    design: Design | None
    # Every home's code, in the record's order.
    homes: list[str]
    uses: Uses
    with_excluded: Uses
    # Those that are not excluded, whether or not their fuel could be worked out.
    days: list[Day]
    # Each home, stage and `fuel_key` of which a day that counts has no weight.
    unlisted: set[tuple[str, Stage, str]]


def study_of(
    record: KptRecord, results: Results, fuels: Mapping[str, StudyFuel], questions: Questions
) -> Study:
    by_home = _days.days_by_home(record)
    excluded = _days.excluded_days(record, by_home)
    kept = {key: [day for day in days if id(day) not in excluded] for key, days in by_home.items()}
    design = _design(record, results, {key: days for key, days in kept.items() if days})
    asking, silent = DayReader(results, fuels, questions), DayReader(results, fuels, None)
    uses: Uses = {stage: {} for stage in STAGES}
    with_excluded: Uses = {stage: {} for stage in STAGES}
    visit_count = used_count = 0
    across: list[tuple[Day, str, Text]] = []
    for (home, stage), days in by_home.items():
        visits = [day for day in kept[home, stage] if _days.is_visit(day)]
        used = [use for day in visits if (use := asking.use(day))]
        visit_count += sum(not _days.is_only_logged(day) for day in visits)
        used_count += len(used)
        used_days = {id(use.day) for use in used}
        for day, key, asked in _days.questions_across(visits):
            # What a day does not list matters only if the day counts.
            if asked and (asked.key not in _UNLISTED or id(day) in used_days):
                across.append((day, key, asked))
        if used:
            uses[stage][home] = with_excluded[stage][home] = _days.home_use(used)
        if left_out := [day for day in days if id(day) in excluded]:
            questions.flags[home]["excluded"] = None
            if more := [use for day in left_out if (use := silent.use(day))]:
                with_excluded[stage][home] = _days.home_use(used + more)
    if visit_count:
        results.checks.append(rules.LOST_DAYS.check(100 * (1 - used_count / visit_count)))
    unlisted = _ask_across(across, used_count, questions)
    homes = list(dict.fromkeys(home for home, _ in by_home))
    _ask_about_codes(homes, questions)
    if design == "paired":
        _ask_about_pairs(uses, fuels, questions)
    kept_days = [day for days in kept.values() for day in days]
    return Study(design, homes, uses, with_excluded, kept_days, unlisted)


def counted(uses: Uses, design: Design | None) -> Uses:
    """A paired study counts the homes that have both stages, from the day that any has."""
    pairs = [home for home in uses["baseline"] if home in uses["project"]]
    if design != "paired" or not pairs:
        return uses
    return {stage: {home: uses[stage][home] for home in pairs} for stage in STAGES}


def _design(
    record: KptRecord, results: Results, by_home: Mapping[HomeStage, list[Day]]
) -> Design | None:
    before, after = ([home for home, at in by_home if at == stage] for stage in STAGES)
    in_both = [home for home in after if (home, "baseline") in by_home]
    if record.design == "independent" and in_both:
        text = Text("kpt.error.both_groups", home=in_both[0])
        raise by_home[in_both[0], "project"][0].error("home", text)
    if record.design or not (before and after):
        return record.design
    if 0 < len(in_both) < len(after):
        raise record.error("design", Text("kpt.error.design", both=len(in_both), total=len(after)))
    design: Design = "paired" if in_both else "independent"
    results.note(Text(f"kpt.note.taken_as.{design}"))
    return design


def _ask_across(
    across: list[tuple[Day, str, Text]], visit_count: int, questions: Questions
) -> set[tuple[str, Stage, str]]:
    """Homes use some fuels only now and then, so a few that are left off a list are no doubt."""
    unlisted = [(day, key) for day, key, asked in across if asked.key in _UNLISTED]
    if len({id(day) for day, _ in unlisted}) > rules.MOST_UNLISTED_SHARE * visit_count:
        questions.doubts |= {"vanished", "appeared"}
    for day, _, question in across:
        questions.of_day(day, question)
    return {(day.home.strip(), day.stage, key) for day, key in unlisted}


def _ask_about_codes(homes: list[str], questions: Questions) -> None:
    """A spreadsheet turns 007 into 7, and so one home into two."""
    first_by_look: dict[str, str] = {}
    for home in homes:
        first = first_by_look.setdefault("".join(home.casefold().split()).lstrip("0"), home)
        if first != home:
            questions.of_home(home, Text("kpt.ask.like_code", other=first))


def _ask_about_pairs(uses: Uses, fuels: Mapping[str, StudyFuel], questions: Questions) -> None:
    before, after = uses["baseline"], uses["project"]
    if not (before and after):
        return
    for home in before | after:
        if home not in before or home not in after:
            questions.of_home(home, Text("kpt.ask.one_stage"))
            continue
        for key, kg in before[home].moist_kg.items():
            if kg.real > 0 and key not in after[home].moist_kg:
                questions.of_home(home, Text("kpt.ask.dropped", fuel=fuel_label(fuels[key].name)))
