"""The fires before a test's first run: aging (CH-28 7.2) and the secondary-air trial (7.10).

They are steps only for an operator who asked for them, so no earlier test is sent back to them.
"""

from collections.abc import Iterator
from functools import partial
from itertools import count

from shared_calc import Text
from shared_calc._core.schema import Kind, Number
from shared_calc.heater import rules
from stoverig._base.paths import Measurements, entry_kind
from stoverig._methods._shared import common
from stoverig._methods.heater import intervals, measures, setup
from stoverig._methods.heater.setup import PLATFORM, say
from stoverig._procedures.runs import PhaseRun
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.steps import Advice, Field, Form, Hint, Phase, Readout, Step

_TRIAL = "secondary_air"
_ADJUSTMENTS = int(rules.SECONDARY_AIR_TRIALS.low or 0)
_HOUR_S = 3600


def steps(sheet: TestSheet) -> Iterator[Step]:
    if sheet.entered("_age_here"):
        yield from _aging_steps(sheet)
    if sheet.entered("_try_secondary_air") and not setup.burns_pellets(sheet):
        yield from _trial_steps(sheet)


def measure(sheet: TestSheet) -> Measurements:
    for run in sheet.runs("aging"):
        yield f"{run.path}.duration_h", round(measures.duration_s(run) / _HOUR_S, 2)
        if sheet.entered("heater.catalytic"):
            yield f"{run.path}.catalyst_out_c", run.remember("hourly", partial(_hourly_c, run))
    for run in sheet.runs(_TRIAL):
        charge_kg = sheet.entered(f"{_TRIAL}._charge_kg", 0)
        left_kg = run.remember(("left", charge_kg), partial(_left_kg, run, charge_kg))
        yield _TRIAL, {"adjusted_min": _adjusted_min(run), "left_kg": left_kg}


def _aging_steps(sheet: TestSheet) -> Iterator[Step]:
    has_catalyst = sheet.entered("heater.catalytic")
    for index in count():
        path = f"aging.{index}"
        yield Phase(
            path,
            say("aging_start"),
            during=say("aging"),
            channels=["catalyst_c" if has_catalyst else "stack_c"],
            advise=partial(_aging_advice, path=path),
        )
        fuel = [Field(f"{path}.{key}", required=True) for key in ("burned_kg", "moisture_wet_pct")]
        yield Form(f"{path}.fuel", say("aging_fuel"), fields=fuel)
        run = sheet.run(path)
        if has_catalyst and run and measures.duration_s(run) >= _HOUR_S:
            yield from common.lacking_steps(sheet, path, [f"{path}.catalyst_out_c"])
        is_next = f"{path}.fuel" in sheet.log.done and f"{path}.another" not in sheet.log.done
        is_short = is_next and _hours_so_far(sheet) < _hours_wanted(sheet)
        again = Field(f"{path}._another", True, is_short, Kind("flag"), say("another_burn"))
        advise = partial(_aging_advice, path=path)
        yield Form(f"{path}.another", say("aging_again"), fields=[again], advise=advise)
        if not (sheet.entered(again.path) or sheet.run(f"aging.{index + 1}")):
            return


def _hours_wanted(sheet: TestSheet) -> float:
    return (rules.CATALYST_AGING if sheet.entered("heater.catalytic") else rules.AGING).low or 0


def _hours_so_far(sheet: TestSheet) -> float:
    burns = sheet.results.get("aging") if sheet.results else None
    return sum(float(burn["counted_h"].value) for burn in burns or ())


def _aging_advice(sheet: TestSheet, path: str) -> Iterator[Hint]:
    hours, wanted_h, run = _hours_so_far(sheet), _hours_wanted(sheet), sheet.run(path)
    if run and run.is_running:
        hours += (run.duration_s or 0) / _HOUR_S
    yield Readout(Text("heater.label.aging_h"), hours, "h", 1, wanted_h)
    if hours >= wanted_h:
        yield Advice("ready", say("aged"))
    for check in sheet.checks:
        if check.where == path and check.status == "warn":
            yield Advice("warn", say("burn_not_counted", why=check.message))


def _hourly_c(run: PhaseRun) -> intervals.Column | None:
    hours = int(round(measures.duration_s(run) / _HOUR_S, 2))
    edges_s = [_HOUR_S * hour for hour in range(hours + 1)]
    return intervals.whole(intervals.means(run, "catalyst_c", edges_s, 0))


def _trial_steps(sheet: TestSheet) -> Iterator[Step]:
    mass = entry_kind(sheet.schema, "runs.0.fuel_charge_kg")
    charge = Field(f"{_TRIAL}._charge_kg", True, None, mass, Text("heater.label.fuel_charge_kg"))
    fields = [charge, Field(f"{_TRIAL}.moisture_wet_pct", required=True)]
    yield Form(f"{_TRIAL}.charge", say("trial_charge"), fields=fields)
    minute = Kind("number", Number("min", 0.1, 2880))
    yield Phase(
        _TRIAL,
        say("trial_start"),
        during=say("trial" if sheet.has(PLATFORM) else "trial_on_paper"),
        channels=[PLATFORM],
        readings=[Field(f"{_TRIAL}._moved_min", kind=minute, label=say("moved_min"))],
        advise=_trial_advice,
    )
    yield from common.lacking_steps(sheet, _TRIAL, [f"{_TRIAL}.left_kg", f"{_TRIAL}.adjusted_min"])
    yield Step(f"{_TRIAL}.outcome", say("trial_outcome"), advise=_trial_outcome)


def _adjusted_min(run: PhaseRun) -> list[float]:
    """A press within a minute of the one before is the same adjustment."""
    typed = (values.get(f"{_TRIAL}._moved_min", time_s / 60) for time_s, values in run.readings)
    minutes: list[float] = []
    for minute in sorted(typed):
        if not minutes or minute - minutes[-1] >= 1:
            minutes.append(round(minute, 1))
    return minutes


def _left_kg(run: PhaseRun, charge_kg: float) -> intervals.Column | None:
    """The trial starts with its charge just loaded, so the platform needs no tare."""
    start_g = run.series(PLATFORM).at(0, intervals.REACH_S)
    if start_g is None:
        return None
    times_s = range(0, int(measures.duration_s(run)) + 1, 60 * rules.TRIAL_EVERY_MIN)
    return intervals.whole(intervals.platform_kg(run, times_s, start_g - 1000 * charge_kg))


def _trial_advice(sheet: TestSheet) -> Iterator[Hint]:
    run, period = sheet.run(_TRIAL), rules.TRIAL_PERIOD_MIN
    if run is None:
        return
    now_min, moved, burned_pct = (run.duration_s or 0) / 60, _adjusted_min(run), None
    start_g, now_g = run.series(PLATFORM).at(0, intervals.REACH_S), sheet.live_value("platform_g")
    if start_g is not None and now_g is not None:
        burned_pct = (start_g - now_g) / 10 / sheet.entered(f"{_TRIAL}._charge_kg", 1)
        yield Readout(say("trial_burned"), burned_pct, "%", 0)
    since_min = now_min - (moved[-1] if moved else 0)
    if not moved:
        is_due = since_min >= period and rules.TRIAL_BURNED.allows(burned_pct or 0)
        yield Advice("ready" if is_due else "info", say("trial_move" if is_due else "trial_first"))
    elif since_min < period:
        yield Advice("info", say("trial_hold", n=len(moved), minutes=period - since_min))
    elif len(moved) >= _ADJUSTMENTS:
        # The last weighing that counts is on the five minutes.
        is_weighed = now_min - now_min % rules.TRIAL_EVERY_MIN >= moved[-1] + period
        yield Advice("ready", say("trial_done")) if is_weighed else Advice("info", say("trial_end"))
    elif since_min < 2 * period:
        back = say("trial_back", minutes=2 * period - since_min)
        yield Advice("alarm" if since_min < period + 1 else "info", back)
    else:
        yield Advice("ready", say("trial_move"))


def _trial_outcome(sheet: TestSheet) -> Iterator[Hint]:
    for check in sheet.checks:
        if check.clause.startswith("CH-28 7.10"):
            yield Advice("ok" if check.status == "pass" else "warn", check.message)
    if sheet.results and sheet.results.get("secondary_air.is_primary"):
        yield Advice("warn", Text("heater_notes.air_is_primary"))
