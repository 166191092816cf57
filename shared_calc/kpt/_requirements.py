"""A study's conclusion: one sentence about its saving, and what to do next."""

from collections.abc import Iterator
from dataclasses import replace

from shared_calc._core.concluding import Requirements
from shared_calc._core.conclusion import Conclusion, Reason
from shared_calc._core.results import Figures, Results
from shared_calc._core.text import Text
from shared_calc.kpt import rules
from shared_calc.kpt.record import STAGES, fuel_label


def _is_shown(saving: Figures) -> bool:
    """Whether its 90 % interval excludes zero, even widened by the errors that all homes share."""
    low, high = saving.number("low_mj_adult_day"), saving.number("high_mj_adult_day")
    error = saving.number("standard_error_mj_adult_day")
    if low is None or high is None or not error:
        return False
    energy = saving["energy_mj_adult_day"]
    widening = (1 + ((energy.uncertainty or 0.0) / error) ** 2) ** 0.5
    return bool(abs(energy.value) > widening * (high - low) / 2)


def _open_points(results: Results) -> Iterator[Reason]:
    saving = results.get("saving")
    if results.headlines and not saving:
        yield Reason("too_few", Text("kpt.reason.no_saving"))
    elif saving and saving.number("standard_error_mj_adult_day") and not _is_shown(saving):
        holds_zero = saving.number("low_mj_adult_day") <= 0 <= saving.number("high_mj_adult_day")
        text = Text("kpt.reason.holds_zero" if holds_zero else "kpt.reason.within_instruments")
        yield Reason("too_close", text, subject=Text("kpt.label.saving"))


def _restated(results: Results, usual: Conclusion) -> Conclusion:
    if not results.headlines:
        return usual
    steps = [*_doubts_to_clear(usual), *_homes_to_add(results), *_advice(results)]
    return replace(usual, message=_sentence(results, usual), next_steps=steps)


def _sentence(results: Results, usual: Conclusion) -> Text:
    saving = results.get("saving")
    if not saving:
        stage = next(stage for stage in STAGES if results.get(f"stages.{stage}"))
        energy = results.get(f"stages.{stage}.energy_mj_adult_day")
        figures = {"count": energy["n"], "energy": float(energy["mean"].value)}
        return Text("kpt.says.no_saving", stage=Text(f"kpt.stage.{stage}"), **figures)
    more_or_less = "less" if saving.number("energy_mj_adult_day") >= 0 else "more"
    sign = 1 if more_or_less == "less" else -1
    counts = [results.get(f"stages.{stage}.energy_mj_adult_day.n") for stage in STAGES]
    said: dict[str, object] = {
        "change": _change(saving, more_or_less, sign),
        "homes": counts[0] if results.get("design") == "paired" else sum(counts),
        "caveat": Text("kpt.says.caveats", first=_unweighed(results), then=_with_excluded(results)),
    }
    if not usual.reasons:
        return Text(f"kpt.says.{more_or_less}", **said)
    first = usual.reasons[0]
    cause = {"doubt": "doubt", "too_close": "chance"}.get(first.cause, "too_few")
    if first.subject == rules.LOST_DAYS.title:
        cause = "lost_days"
    return Text("kpt.says.not_shown", because=Text(f"kpt.because.{cause}"), **said)


def _change(saving: Figures, more_or_less: str, sign: int) -> Text:
    """As in "29 % less fuel energy (90 % interval: 20 to 37 %)"."""
    # A percentage whose interval has no ends says less than the energy does.
    in_pct = "low_pct" in saving or ("pct" in saving and "low_mj_adult_day" not in saving)
    key, suffix = ("pct", "pct") if in_pct else ("energy_mj_adult_day", "mj_adult_day")
    unit = "%" if in_pct else saving[key].unit
    interval: Text | str = ""
    if saving.number("standard_error_mj_adult_day"):
        low, high = sorted(sign * saving[f"{end}_{suffix}"].value for end in ("low", "high"))
        interval = Text("kpt.says.interval", low=low, high=high, unit=unit)
    size = abs(float(saving[key].value))
    return Text(f"kpt.says.change.{more_or_less}", size=size, unit=unit, interval=interval)


def _unweighed(results: Results) -> Text | str:
    """The fuels not weighed in the stage that reads lower: to forget them widens the difference."""
    saving = results.get("saving.energy_mj_adult_day")
    stage = "project" if saving and saving.value >= 0 else "baseline"
    if not (counts := results.get(f"stages.{stage}.homes_unweighed")):
        return ""
    fuels = [Text("kpt.says.fuel_in", fuel=fuel_label(f), count=n) for f, n in counts.items()]
    return Text("kpt.says.unweighed", stage=Text(f"kpt.stage.{stage}"), fuels=fuels)


def _with_excluded(results: Results) -> Text | str:
    kept = results.get("with_excluded")
    if not kept or "pct" not in kept:
        return ""
    key = "kpt.says.kept" if _is_shown(kept) else "kpt.says.kept_not_shown"
    return Text(key, pct=float(kept["pct"].value))


def _doubts_to_clear(usual: Conclusion) -> Iterator[Text]:
    if any(reason.cause == "doubt" for reason in usual.reasons):
        yield Text("kpt.next.doubt")
    subjects = [reason.subject for reason in usual.reasons]
    if rules.SHORT_HOMES.title in subjects or rules.LOST_DAYS.title in subjects:
        yield Text("kpt.next.days", least=rules.DAYS.low)
    if rules.HOMES.title in subjects:
        yield Text("kpt.next.homes", least=rules.HOMES.low)


def _homes_to_add(results: Results) -> Iterator[Text]:
    saving = results.get("saving")
    if not saving:
        yield Text("kpt.next.both_stages")
        for stage in STAGES:
            if more := results.get(f"stages.{stage}.more_homes"):
                precision = results.quantity(f"stages.{stage}.precision_pct").value
                name = Text(f"kpt.stage.{stage}")
                yield Text("kpt.next.mean", stage=name, precision=precision, more=more)
    elif more := saving.get("more_homes"):
        key = "kpt.next.bound" if _is_shown(saving) else "kpt.next.saving"
        bound = saving.number("lower_bound_mj_adult_day")
        yield Text(key, precision=saving.number("precision_pct"), more=more, bound=bound)


def _advice(results: Results) -> Iterator[Text]:
    if _unweighed(results):
        yield Text("kpt.next.unweighed")
    if count := results.get("stove_use.homes_using_old"):
        yield Text(
            "kpt.next.old_stove", count=count, total=results.get("stove_use.homes_monitored")
        )
    expected = {"excluded", "old_stove"}
    if count := sum(bool(set(home.get("flags", ())) - expected) for home in results.get("homes")):
        yield Text("kpt.next.flagged", count=count)
    yield Text("kpt.no_credits")


REQUIREMENTS = Requirements(
    decision_rule=Text("kpt.decision_rule"), open_points=_open_points, restated=_restated
)
