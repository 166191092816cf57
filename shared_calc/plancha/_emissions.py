"""Room air, stack gas and the background run that goes with both."""

from shared_calc._core.results import Figures, Results
from shared_calc._core.statistics import mean
from shared_calc._core.text import Text, label
from shared_calc.plancha import _room, _stack, rules
from shared_calc.plancha._checks import sequence_min
from shared_calc.plancha._concentrations import limits_in
from shared_calc.plancha._samples import ROOM_POLLUTANTS, STACK_POLLUTANTS
from shared_calc.plancha.record import PlanchaRecord


def add(record: PlanchaRecord, results: Results) -> None:
    background = record.background
    if background:
        results.values["background"] = Figures(subtracted=False)
    _stack.add(record, results)
    _room.add(record, results)
    in_room = limits_in("room", record.quantification_limits)
    for key, rule in rules.QUANTIFICATION_KEYS.items():
        results.checks.append(rule.check(in_room.get(key), "quantification_limits"))
    _note_absent_limits(record, results)

    sampled = any(replicate.stack or replicate.room for replicate in record.replicates)
    if sampled:
        results.has(record, "background")
    measured = background is not None and bool(background.stack or background.room)
    results.checks.append(rules.BACKGROUND_RUN.judge(measured or None, "background"))
    share_pct = _duration_share_pct(record, results)
    is_far_too_short = share_pct is not None and not rules.BACKGROUND_TOO_SHORT.allows(share_pct)
    rule = rules.BACKGROUND_TOO_SHORT if is_far_too_short else rules.BACKGROUND_DURATION
    results.checks.append(rule.check(share_pct, "background"))
    if sampled and not results.get("background.subtracted"):
        results.note(Text("plancha.note.not_subtracted"))


def _duration_share_pct(record: PlanchaRecord, results: Results) -> float | None:
    """The background run's length against the mean of the whole sequences."""
    totals = [total for each in record.replicates if (total := sequence_min(each.path, results))]
    if not (totals and record.background and record.background.duration_min):
        return None
    return 100 * record.background.duration_min / mean(totals)


def _note_absent_limits(record: PlanchaRecord, results: Results) -> None:
    keys: list[str] = []
    stated = record.quantification_limits
    if any(each.room for each in record.replicates):
        keys += [key for key in ROOM_POLLUTANTS if key not in limits_in("room", stated)]
    if any(each.stack for each in record.replicates):
        keys += [key for key in STACK_POLLUTANTS if key not in limits_in("stack", stated)]
    if keys:
        absent = [label("plancha", key) for key in dict.fromkeys(keys)]
        results.note(Text("plancha.note.no_limits", what=absent))
