"""The room's mean CO levels, and the readings among them that cannot be believed."""

from typing import NamedTuple

from shared_calc._core.intervals import Means
from shared_calc._core.results import READING_CLAUSE, Results
from shared_calc._core.text import Text
from shared_calc._core.uncertainty import half_limit, standard_uncertainty
from shared_calc.box_model import rules
from shared_calc.box_model.record import BoxModelRecord, Steady

_KEYS = {
    "with_chimney": "with_chimney_ppm",
    "without_chimney": "without_chimney_ppm",
    "day": "day_mean_ppm",
}
# A sensor that no longer responds still wanders by about this much from day to day.
_IDLE_DRIFT_PPM = 2.0


class Levels(NamedTuple):
    """In ppm, background included: as the stove is used, with all its smoke let in, and a day's."""

    indoor: float | None
    unvented: float | None
    day: float | None


def quantified_ppm(steady: Steady, series: str) -> list[float]:
    """A series of tests, with half the quantification limit for any below it."""
    limit = steady.quantification_limit_ppm
    return [
        half_limit(limit, "co_ppm") if limit is not None and ppm < limit else ppm
        for ppm in getattr(steady, _KEYS[series])
    ]


def mean_levels(results: Results, record: BoxModelRecord, means: Means) -> Levels:
    steady, has_chimney = record.steady, record.chimney is not False
    results.checks.append(rules.IN_RANGE.check(steady.over_range_samples))
    results.has(steady, "without_chimney_ppm")
    tests = len(steady.without_chimney_ppm) or None
    results.checks.append(rules.WITHOUT_CHIMNEY_TESTS.check(tests))
    if has_chimney:
        results.has(steady, "with_chimney_ppm")
        results.checks.append(rules.WITH_CHIMNEY_TESTS.check(len(steady.with_chimney_ppm) or None))
    _doubt_readings(results, record)

    def level(series: str) -> float | None:
        tests_ppm = quantified_ppm(steady, series)
        if tests_ppm != getattr(steady, _KEYS[series]):
            results.note(Text("box_model.half_limit", limit=steady.quantification_limit_ppm))
        return means.of(tests_ppm, series) if tests_ppm else None

    unvented = level("without_chimney")
    return Levels(level("with_chimney") if has_chimney else unvented, unvented, level("day"))


def _doubt_readings(results: Results, record: BoxModelRecord) -> None:
    steady = record.steady

    def doubt(name: str, where: str, **params: object) -> None:
        results.doubt(READING_CLAUSE, Text(f"box_model.{name}", **params), where)

    for key in _KEYS.values():
        lowest_ppm = min(getattr(steady, key), default=1.0)
        if lowest_ppm <= 0 and steady.quantification_limit_ppm is None:
            doubt("zero", steady.at(key), value=lowest_ppm)
    both = [*steady.with_chimney_ppm, *steady.without_chimney_ppm]
    has_both = steady.with_chimney_ppm and steady.without_chimney_ppm
    if has_both and max(both) - min(both) <= _IDLE_DRIFT_PPM:
        doubt("stuck", steady.path, value=both[0])
    # A slip in one test would hide in a mean.
    for table, key in ((steady, "without_chimney_ppm"), (record.fuel, "burn_rate_g_min")):
        tests = getattr(table, key)
        if tests and max(tests) > rules.FARTHEST_TESTS_RATIO * abs(min(tests)):
            doubt("far_apart", table.at(key), low=min(tests), high=max(tests))
    background_ppm = record.room.background_ppm or 0.0
    if background_ppm < -2 * (standard_uncertainty(background_ppm) or 0.0):
        doubt("negative_background", record.room.at("background_ppm"), value=background_ppm)
    elif background_ppm < 0:
        results.note(Text("box_model.negative_background", value=background_ppm))
