"""Rules on the stove, the site, the wood and the sampling: what holds for the whole test."""

from shared_calc._core.results import Check, Results
from shared_calc._core.text import Text
from shared_calc.plancha import rules
from shared_calc.plancha._checks import judge_keys, value_at
from shared_calc.plancha._forms import Laboratory
from shared_calc.plancha.record import PlanchaRecord


def add(record: PlanchaRecord, results: Results) -> None:
    judge_keys(results, rules.STOVE_KEYS, record.stove)
    judge_keys(results, rules.LABORATORY_KEYS, record.laboratory)
    judge_keys(results, rules.FUEL_KEYS, record.fuel)
    judge_keys(results, rules.SAMPLING_KEYS, record.sampling)
    results.checks += [
        _separate_days(record),
        _room_described(record),
        _practice_run(record),
        _vessel_capacity(record, results),
        rules.DOOR_AIR_SPEED.check(_door_air_speed_m_s(record), "sampling"),
        rules.ANALYSIS_DELAY.check(_analysis_delay_days(record), "fuel"),
    ]


def _separate_days(record: PlanchaRecord) -> Check:
    days = [replicate.tested_on for replicate in record.replicates if replicate.tested_on]
    if len(set(days)) < len(days):
        return rules.SEPARATE_DAYS.judge(False)
    return rules.SEPARATE_DAYS.judge(0 < len(days) == len(record.replicates) or None)


def _room_described(record: PlanchaRecord) -> Check:
    room = record.laboratory or Laboratory()
    is_measured = None not in (room.length_m, room.width_m, room.height_m)
    is_known = is_measured or room.meets_specification is not None
    return rules.ROOM_DESCRIBED.judge(is_known or None, "laboratory")


def _practice_run(record: PlanchaRecord) -> Check:
    practice, days = record.practice, record.test_days()
    if practice and practice.tested_on and days and practice.tested_on > days[0]:
        return rules.PRACTICE_RUN.judge(False, "practice")
    whole = bool(practice and practice.cold and practice.hot and practice.simmer)
    return rules.PRACTICE_RUN.judge(whole or None, "practice")


def _vessel_capacity(record: PlanchaRecord, results: Results) -> Check:
    used_ml = record.laboratory.vessel_capacity_ml if record.laboratory else None
    planned_ml = value_at(results, "plan.vessel_capacity_ml")
    if not (used_ml and planned_ml):
        return rules.VESSEL_CAPACITY.judge(None)
    detail = Text("plancha.detail.table_2", used=used_ml, planned=planned_ml)
    return rules.VESSEL_CAPACITY.judge(used_ml == planned_ml, "laboratory", detail)


def _door_air_speed_m_s(record: PlanchaRecord) -> float | None:
    flow_l_min = record.sampling.total_flow_l_min if record.sampling else None
    return None if flow_l_min is None else flow_l_min / 60_000 / rules.DOOR_FILTER_M2


def _analysis_delay_days(record: PlanchaRecord) -> int | None:
    """Counted from the wood's last use."""
    days, analysed_on = record.test_days(), record.fuel.analysed_on
    return (analysed_on - days[-1]).days if days and analysed_on else None
