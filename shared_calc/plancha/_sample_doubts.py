"""Concentrations that cannot be believed. Each function takes them as read, by their paths."""

from collections.abc import Mapping

from shared_calc._core.results import Results
from shared_calc._core.rules import Rule
from shared_calc._core.text import Text, label
from shared_calc.plancha import rules
from shared_calc.plancha._concentrations import Readings
from shared_calc.plancha._samples import ROOM_POLLUTANTS

ByPath = Mapping[str, Readings]

# Clean air holds nearly as much, and wood smoke some hundred times more.
_LEAST_IN_SMOKE = {"co_ppm": 10, "ch4_ppm": 2.5, "toc_mg_m3": 2}
# Outdoor air changes from day to day, so a reading must be well under its background.
_LEAST_SHARE_OF_BACKGROUND = 0.5
# Fewer readings may agree by chance.
_FEWEST_ALIKE = 6


def doubt_zeros(rule: Rule, read: ByPath, limits: Readings, results: Results) -> None:
    """Without a limit, a zero cannot be told from an instrument that was not working."""
    for path, readings in read.items():
        zeros = [key for key, value in readings.items() if value == 0 and key not in limits]
        _doubt(rule, zeros, path, results)


def doubt_stack(days: ByPath, background: Readings, limits: Readings, results: Results) -> None:
    for path, readings in days.items():
        unmoved = [
            key
            for key, value in _at_most(readings, limits).items()
            if key in _LEAST_IN_SMOKE and value <= max(_LEAST_IN_SMOKE[key], background.get(key, 0))
        ]
        _doubt(rules.STACK_RESPONSE, unmoved, path, results)


def doubt_site(
    site: str, days: ByPath, background: Readings, limits: Readings, results: Results
) -> None:
    """`days` and `background` are those of one site."""
    levels = {key: level for key, level in background.items() if level >= limits.get(key, 0)}
    for path, readings in days.items():
        under = [
            key
            for key, value in _at_most(readings, limits).items()
            if value < _LEAST_SHARE_OF_BACKGROUND * levels.get(key, 0)
        ]
        _doubt(rules.ABOVE_BACKGROUND, under, path, results)
    stuck = _alike([*days.values(), levels], limits, rules.REPLICATES + 1)
    _doubt(rules.ROOM_RESPONSE, [key for key in stuck if key in levels], f"room.{site}", results)


def doubt_room(days: ByPath, limits: Readings, results: Results) -> None:
    """`days` has every site."""
    _doubt(rules.ROOM_RESPONSE, _alike(list(days.values()), limits, _FEWEST_ALIKE), "room", results)


def _at_most(readings: Readings, limits: Readings) -> Readings:
    """A reading below its limit may stand for anything up to it. A bare zero says nothing."""
    highest = {key: max(float(value), limits.get(key, 0)) for key, value in readings.items()}
    return {key: value for key, value in highest.items() if value}


def _alike(samples: list[Readings], limits: Readings, fewest: int) -> list[str]:
    """The pollutants that have one and the same quantified value in all of these."""
    alike = []
    for key in ROOM_POLLUTANTS:
        values = [float(readings[key]) for readings in samples if key in readings]
        if len(values) >= fewest and len(set(values)) == 1 and values[0] > limits.get(key, 0):
            alike.append(key)
    return alike


def _doubt(rule: Rule, keys: list[str], where: str, results: Results) -> None:
    if keys:
        detail = Text("plancha.detail.these", what=[label("plancha", key) for key in keys])
        results.checks.append(rule.judge(False, where, detail))
