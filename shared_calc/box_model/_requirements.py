"""The box model's one criterion, what else it is compared with, its runs and its tiers."""

from collections.abc import Iterator
from dataclasses import replace

from shared_calc._cooking.tiers import IWA_INDOOR_CO_G_MIN, IWA_ORIGIN, rating
from shared_calc._core.concluding import Requirements
from shared_calc._core.conclusion import Criterion, Rating, RequiredRuns
from shared_calc._core.results import Results
from shared_calc._core.rules import Rule
from shared_calc._core.text import Text
from shared_calc.box_model import rules
from shared_calc.box_model.record import BoxModelRecord

_REDUCTION = "reduction_pct.three_stone"
_DAY_REDUCTION = "day.reduction_pct.who_24h_2010"


def _criteria(results: Results) -> Iterator[Criterion]:
    criterion = Criterion(
        name=Text("box_model.criterion.three_stone"),
        clause=rules.NB_83001.clause,
        path=_REDUCTION,
        figure=results.get(_REDUCTION),
        compared="mean",
        limit=rules.NB_83001_ABOVE_PCT,
        unit="%",
        better="higher",
        origin=Text("box_model.origin.nb_83001"),
        basis="unconfirmed",
        is_strict=True,
        by_interval=True,
    )
    yield criterion
    for period, prefix, limits in (
        ("hour", "", rules.HOUR_LIMITS),
        ("day", "day.", rules.DAY_LIMITS),
    ):
        path = f"{prefix}concentration_mg_m3"
        for name, rule in limits.items():
            yield replace(
                criterion,
                name=Text(f"box_model.criterion.{period}"),
                clause=rule.clause,
                path=path,
                figure=results.get(path),
                limit=rule.high,
                unit=rule.unit,
                better="lower",
                origin=Text(f"box_model.origin.{name}"),
                is_strict=False,
                decides=False,
            )
    if figure := results.get(_DAY_REDUCTION):
        name_of_day = Text("box_model.criterion.day_reduction")
        yield replace(
            criterion, name=name_of_day, path=_DAY_REDUCTION, figure=figure, decides=False
        )


def _runs(results: Results) -> Iterator[RequiredRuns]:
    record = results.record
    assert isinstance(record, BoxModelRecord)

    def required(rule: Rule, paths: list[str]) -> RequiredRuns:
        return RequiredRuns(
            name=rule.title, clause=rule.clause, least=int(rule.low or 1), paths=paths
        )

    def tests(key: str, with_chimney: bool) -> list[str]:
        listed = [f"steady.{key}.{index}" for index in range(len(getattr(record.steady, key)))]
        return listed + [
            burn.path
            for burn in record.burns
            if results.get(f"{burn.path}.with_chimney") is with_chimney and burn.co_ppm is not None
        ]

    if record.chimney is not False:
        yield required(rules.WITH_CHIMNEY_TESTS, tests("with_chimney_ppm", True))
    yield required(rules.WITHOUT_CHIMNEY_TESTS, tests("without_chimney_ppm", False))
    if record.room.air_changes_h is None:
        yield required(rules.DECAYS, [decay.path for decay in record.decays])


def _tiers(results: Results) -> Iterator[Rating]:
    for period, prefix in (("hour", ""), ("day", "day.")):
        path = f"{prefix}indoor_emission_g_min"
        if figure := results.get(path):
            name = Text(f"box_model.rated.{period}")
            yield rating(name, path, figure, IWA_INDOOR_CO_G_MIN, IWA_ORIGIN)


REQUIREMENTS = Requirements(
    decision_rule=Text("conclusion.rule.interval"), criteria=_criteria, runs=_runs, tiers=_tiers
)
