"""The box model's one criterion, what else it is compared with, and its tier."""

from collections.abc import Iterator

from shared_calc._cooking.tiers import IWA_INDOOR_CO_G_MIN
from shared_calc._core.concluding import Requirements
from shared_calc._core.conclusion import Criterion, Rating
from shared_calc._core.results import Results
from shared_calc._core.text import Text
from shared_calc.box_model import rules

_REDUCTION = "reduction_pct.three_stone"


def _criteria(results: Results) -> Iterator[Criterion]:
    yield Criterion(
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
    for path, limits in (
        ("concentration_mg_m3", rules.HOUR_LIMITS),
        ("day.concentration_mg_m3", rules.DAY_LIMITS),
    ):
        for name, rule in limits.items():
            yield Criterion(
                name=Text(f"box_model.criterion.{'day' if limits is rules.DAY_LIMITS else 'hour'}"),
                clause=rule.clause,
                path=path,
                figure=results.get(path),
                compared="mean",
                limit=rule.high,
                unit=rule.unit,
                better="lower",
                origin=Text(f"box_model.origin.{name}"),
                basis="unconfirmed",
                by_interval=True,
                decides=False,
            )


def _tiers(results: Results) -> Iterator[Rating]:
    path = "indoor_emission_g_min"
    if figure := results.get(path):
        yield Rating(
            name=Text("box_model.label.indoor_emission_g_min"),
            path=path,
            figure=figure,
            tier=results.get("iwa_tier"),
            bounds=IWA_INDOOR_CO_G_MIN,
            origin=Text("cooking.origin.iwa"),
            basis="unconfirmed",
        )


REQUIREMENTS = Requirements(
    decision_rule=Text("conclusion.rule.interval"), criteria=_criteria, tiers=_tiers
)
