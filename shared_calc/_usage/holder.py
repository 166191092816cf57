"""What each step in a holder's weight was: use, restocking, fuel put back, or nothing."""

from itertools import pairwise
from typing import Literal, NamedTuple

from shared_calc._usage.series import DAY_S, HOUR_S, MINUTE_S, Series, runs_of
from shared_calc._usage.steps import Step, find_steps

# An empty holder reads within this of zero. One that reads less is off its hook.
EMPTY_KG = 0.3
# A holder hangs again within this share of its load, or the smallest step.
SAME_LEVEL_SHARE = 0.005
# A weight that comes back exactly within this time was only moved. An emptied holder has longer.
MOVED_S, EMPTIED_S = HOUR_S, 12 * HOUR_S
# A cook may empty a holder of this much at once, and burn it.
ARMFUL_KG = 4.0
# If more leaves at once and most of it is soon back, the holder was only sorted or refilled.
SORTED_S, SORTED_SHARE = 30 * MINUTE_S, 0.7
# A load that comes and goes within this time is somebody leaning.
LEANING_S = 6 * MINUTE_S
# A rise is unburnt fuel if it is at most this share of what was taken within one long meal.
MEAL_S, UNBURNT_SHARE = 3 * HOUR_S, 2 / 3
# A load that is replaced within this share of its weight, and this time, may be the same load.
ALIKE_SHARE, ALIKE_S = 0.03, 12 * HOUR_S
# A scale whose last digit moves in this share of its readings is never still for a day.
FLICKER_SHARE = 0.05

Kind = Literal["used", "restocked", "put_back", "ignored", "taken_down", "swapped"]


class Change(NamedTuple):
    """`kg` is never negative. Fuel that was put back is already off the `used` before it.

    `doubtful_kg` is the part that the readings cannot settle: of `used`, what may only have been
    moved, and of any other kind, what may have been burnt.
    """

    kind: Kind
    start_s: float
    end_s: float
    kg: float
    is_across_gap: bool = False
    doubtful_kg: float = 0.0

    def kg_within(self, from_s: float, to_s: float) -> float:
        """Shared out by time."""
        within_s = min(self.end_s, to_s) - max(self.start_s, from_s)
        return self.kg * within_s / (self.end_s - self.start_s) if within_s > 0 else 0.0


class Holder(NamedTuple):
    """`drift_kg` is the net rise that no change accounts for."""

    changes: list[Change]
    drift_kg: float


def stuck_runs(series: Series) -> list[range]:
    """A day or more of one value, from a scale that otherwise flickers."""
    runs = list(runs_of(series.values))
    still = [run for run in runs if series.times_s[run[-1]] - series.times_s[run[0]] >= DAY_S]
    other_rows = len(series.values) - sum(map(len, still))
    return still if len(runs) - len(still) > FLICKER_SHARE * other_rows else []


def read_holder(series: Series) -> Holder:
    if len(series.values) < 2:
        return Holder([], 0.0)
    quick, slow_falls, least_kg = find_steps(series)
    lasting, ignored = _without_excursions(quick, least_kg)
    explained_kg = sum(step.rise_kg for step in lasting + slow_falls)
    if lasting and _is_taken_down(lasting):
        last = lasting.pop()
        ignored.append(Change("taken_down", last.start_s, last.end_s, -last.rise_kg))
    changes = [Change("used", fall.start_s, fall.end_s, -fall.rise_kg) for fall in slow_falls]
    changes += _lasting_changes(lasting) + ignored
    changes.sort(key=lambda change: change.start_s)
    return Holder(changes, series.values[-1] - series.values[0] - explained_kg)


def _without_excursions(steps: list[Step], least_kg: float) -> tuple[list[Step], list[Change]]:
    """A step away and its step back become one, of their difference, or none."""
    lasting: list[Step] = []
    ignored = []
    for step in steps:
        if (count := _falls_restored_by(step, lasting, least_kg)) > 1:
            falls = lasting[-count:]
            before_kg = falls[-1].after_kg - sum(fall.rise_kg for fall in falls)
            lasting[-count:] = [falls[-1]._replace(start_s=falls[0].start_s, before_kg=before_kg)]
        if lasting and _undoes(lasting[-1], step, least_kg):
            away = lasting.pop()
            moved = Change("ignored", away.start_s, step.end_s, abs(away.rise_kg))
            ignored.append(moved._replace(doubtful_kg=_maybe_burnt_kg(away, step)))
            net_kg = away.rise_kg + step.rise_kg
            if abs(net_kg) < _same_within_kg(away, least_kg):
                continue
            step = step._replace(before_kg=step.after_kg - net_kg)
        lasting.append(step)
    return lasting, ignored


def _maybe_burnt_kg(away: Step, back: Step) -> float:
    """An armful that is burnt and replaced weighs like one that is moved and put back."""
    kg = min(abs(away.rise_kg), abs(back.rise_kg))
    lowest_kg = min(away.after_kg, back.after_kg)
    is_lifted = lowest_kg < -EMPTY_KG or (away.after_kg < EMPTY_KG and kg > ARMFUL_KG)
    return 0.0 if is_lifted or back.start_s - away.end_s <= LEANING_S else kg


def _falls_restored_by(back: Step, lasting: list[Step], least_kg: float) -> int:
    """How many of the last falls this rise makes good, as when a holder is unloaded by armfuls."""
    fallen_kg = 0.0
    for count, fall in enumerate(reversed(lasting), 1):
        if fall.rise_kg > 0 or back.start_s - fall.start_s > MOVED_S:
            break
        fallen_kg -= fall.rise_kg
        if abs(back.rise_kg - fallen_kg) < _same_within_kg(back, least_kg):
            return count if lasting[-1].after_kg < EMPTY_KG else 0
    return 0


def _same_within_kg(away: Step, least_kg: float) -> float:
    return max(least_kg, SAME_LEVEL_SHARE * abs(away.rise_kg))


def _undoes(away: Step, back: Step, least_kg: float) -> bool:
    if away.rise_kg * back.rise_kg > 0:
        return False
    away_s, net_kg = back.start_s - away.end_s, away.rise_kg + back.rise_kg
    is_same = abs(net_kg) < _same_within_kg(away, least_kg)
    if away.rise_kg > 0:
        # Some homes load an empty holder with each meal's fuel, and then take it all.
        if away.before_kg < EMPTY_KG:
            return is_same and away_s <= LEANING_S
        return (is_same and away_s <= MOVED_S) or (net_kg < 0 and away_s <= LEANING_S)
    if away.after_kg < -EMPTY_KG < min(away.before_kg, back.after_kg):
        return True
    is_emptied = away.after_kg < EMPTY_KG < away.before_kg
    if is_same:
        return away_s <= (EMPTIED_S if is_emptied else MOVED_S)
    if away_s > SORTED_S or back.rise_kg < SORTED_SHARE * -away.rise_kg:
        return False
    return -away.rise_kg > ARMFUL_KG if is_emptied else net_kg < 0


def _is_taken_down(steps: list[Step]) -> bool:
    """The last fall leaves less than nothing, or leaves nothing and is far beyond any other."""
    last = steps[-1]
    if last.after_kg < -EMPTY_KG < last.before_kg and last.rise_kg < -2 * EMPTY_KG:
        return True
    largest_kg = max((-step.rise_kg for step in steps[:-1]), default=0.0)
    is_sudden = last.end_s - last.start_s <= SORTED_S
    is_large = -last.rise_kg > max(ARMFUL_KG, 2 * largest_kg)
    return abs(last.after_kg) < EMPTY_KG and is_sudden and is_large


def _lasting_changes(steps: list[Step]) -> list[Change]:
    changes: list[Change] = []
    # The places in `changes` of what was taken since the last restocking.
    takes: list[int] = []
    for step in steps:
        kind: Kind = "used"
        if step.rise_kg < 0:
            takes.append(len(changes))
        else:
            takes = [place for place in takes if step.start_s - changes[place].end_s <= MEAL_S]
            taken_kg = sum(changes[place].kg for place in takes)
            if abs(step.before_kg) > EMPTY_KG and step.rise_kg <= UNBURNT_SHARE * taken_kg:
                kind = "put_back"
                for place in takes:
                    burnt_kg = changes[place].kg * (1 - step.rise_kg / taken_kg)
                    changes[place] = changes[place]._replace(kg=burnt_kg)
            else:
                kind, takes = "restocked", []
        change = Change(kind, step.start_s, step.end_s, abs(step.rise_kg))
        changes.append(change._replace(doubtful_kg=change.kg) if kind == "put_back" else change)
    for place, (take, after) in enumerate(pairwise(changes)):
        if _may_have_come_back(take, after):
            changes[place] = take._replace(doubtful_kg=min(take.kg, after.kg))
    return changes


def _may_have_come_back(take: Change, after: Change) -> bool:
    return (
        (take.kind, after.kind) == ("used", "restocked")
        and after.start_s - take.end_s <= ALIKE_S
        and abs(after.kg - take.kg) <= ALIKE_SHARE * take.kg
    )
