"""Room air, stack gas and the background run that goes with both."""

from shared_calc._core.results import Figures, Results
from shared_calc._core.statistics import mean
from shared_calc._core.text import Text, label
from shared_calc.plancha import _room, _stack, rules
from shared_calc.plancha._checks import judge_keys, value_at
from shared_calc.plancha._samples import ROOM_POLLUTANTS, STACK_POLLUTANTS
from shared_calc.plancha.record import PHASES, PlanchaRecord


def add(record: PlanchaRecord, results: Results) -> None:
    background = record.background
    if background:
        results.values["background"] = Figures(subtracted=False)
    _stack.add(record, results)
    _room.add(record, results)
    judge_keys(results, rules.QUANTIFICATION_KEYS, record.quantification_limits)
    _note_absent_limits(record, results)

    sampled = any(replicate.stack or replicate.room for replicate in record.replicates)
    if sampled:
        results.has(record, "background")
    measured = background is not None and bool(background.stack or background.room)
    results.checks += [
        rules.BACKGROUND_RUN.judge(measured or None, "background"),
        rules.BACKGROUND_DURATION.check(_duration_share_pct(record, results), "background"),
    ]
    if sampled and not results.get("background.subtracted"):
        results.note(Text("plancha.note.not_subtracted"))


def _duration_share_pct(record: PlanchaRecord, results: Results) -> float | None:
    """The background run's length against the mean of the whole sequences."""
    sequences = [
        [value_at(results, f"{replicate.path}.{name}.duration_min") for name in PHASES]
        for replicate in record.replicates
    ]
    totals = [sum(filter(None, minutes)) for minutes in sequences if None not in minutes]
    if not (totals and record.background and record.background.duration_min):
        return None
    return 100 * record.background.duration_min / mean(totals)


def _note_absent_limits(record: PlanchaRecord, results: Results) -> None:
    keys: list[str] = []
    if any(each.room for each in record.replicates):
        keys += ROOM_POLLUTANTS
    if any(each.stack for each in record.replicates):
        keys += STACK_POLLUTANTS
    absent = [
        label("plancha", key)
        for key in dict.fromkeys(keys)
        if getattr(record.quantification_limits, key, None) is None
    ]
    if absent:
        results.note(Text("plancha.note.no_limits", what=absent))
