"""The results of a Kitchen Performance Test. The home is the unit, never the day."""

from collections.abc import Mapping

from shared_calc._cooking.fuels import USUAL
from shared_calc._core.results import Figures, Results
from shared_calc._core.text import Text
from shared_calc._methods import Method
from shared_calc.kpt import _estimates, rules
from shared_calc.kpt._days import HomeUse
from shared_calc.kpt._estimates import ENERGY_UNIT, MASS_UNIT, Sample, sample_of
from shared_calc.kpt._fuels import StudyFuel, study_fuels, with_shared_errors
from shared_calc.kpt._questions import Questions
from shared_calc.kpt._requirements import REQUIREMENTS
from shared_calc.kpt._stoves import stove_use
from shared_calc.kpt._study import Study, Uses, counted, study_of
from shared_calc.kpt._unweighed import homes_unweighed
from shared_calc.kpt.record import STAGES, KptRecord, fuel_key, fuel_label

_MOST_NAMED = 12


def evaluate(record: KptRecord, results: Results) -> None:
    results.has(record, "fuels", "days")
    out, fuels, questions = results.values, study_fuels(record, results), Questions(results)
    study = study_of(record, results, fuels, questions)
    uses = counted(study.uses, study.design)
    if study.design and record.days:
        out["design"] = study.design
    for stage in STAGES:
        if uses[stage]:
            out.part("stages")[stage] = _stage(record, fuels, uses[stage], study.uses[stage])
            if all(uses.values()):
                unweighed = homes_unweighed(study, uses, stage, fuels)
                out["stages"][stage].nest("homes_unweighed", unweighed)
    out.nest("saving", _saving(record, fuels, study, study.uses))
    if record.excluded:
        out.nest("with_excluded", _saving(record, fuels, study, study.with_excluded))
    _check_sample(results, uses, questions)
    _flag_outliers(results, study, uses, questions)
    project_days = (day for day in study.days if day.stage == "project")
    out.nest("stove_use", stove_use(results, project_days, questions))
    questions.count_the_rest()
    out.nest("homes", [_home(home, study, uses, fuels, questions) for home in study.homes])
    _note_one_moisture(results, study, fuels)


def _energy(record: KptRecord, fuels: Mapping[str, StudyFuel], homes: list[HomeUse]) -> Sample:
    sample = sample_of([home.energy_mj for home in homes])
    masses_kg = [
        (
            fuel,
            sum(home.moist_kg.get(key, 0.0).real for home in homes) / len(homes),
            sum(home.dry_kg.get(key, 0.0).real for home in homes) / len(homes),
        )
        for key, fuel in fuels.items()
    ]
    return sample._replace(mean=with_shared_errors(record, sample.mean, masses_kg))


def _stage(
    record: KptRecord,
    fuels: Mapping[str, StudyFuel],
    homes: Mapping[str, HomeUse],
    with_unpaired: Mapping[str, HomeUse],
) -> Figures:
    """A fuel's mean is over all the homes, those that use none of it too."""
    out = _estimates.stage_figures(_energy(record, fuels, list(homes.values())))
    out["days"] = sum(home.whole_days for home in homes.values())
    for key, fuel in fuels.items():
        sample = sample_of([home.dry_kg.get(key, 0.0) for home in homes.values()])
        out.part("dry_fuel_kg_adult_day")[fuel.key] = _estimates.statistic(sample, MASS_UNIT)
    if len(with_unpaired) > len(homes):
        everyone = _energy(record, fuels, list(with_unpaired.values()))
        out["with_unpaired"] = _estimates.stage_figures(everyone)
    return out


def _saving(record: KptRecord, fuels: Mapping[str, StudyFuel], study: Study, uses: Uses) -> Figures:
    uses, is_paired = counted(uses, study.design), study.design == "paired"
    if not all(uses.values()) or (is_paired and uses["baseline"].keys() != uses["project"].keys()):
        return Figures()
    groups = [list(uses[stage].values()) for stage in STAGES]
    baseline, project = (_energy(record, fuels, homes) for homes in groups)
    out = _estimates.saving_figures(baseline, project, is_paired)
    for key, fuel in fuels.items():
        before, after = (sample_of([h.dry_kg.get(key, 0.0) for h in homes]) for homes in groups)
        out.part("dry_fuel_kg_adult_day").put(fuel.key, MASS_UNIT, "KPT", before.mean - after.mean)
    return out


def _check_sample(results: Results, uses: Uses, questions: Questions) -> None:
    checks, lacking_days = results.checks, 0.0
    for stage in (stage for stage in STAGES if uses[stage]):
        where = f"stages.{stage}"
        checks.append(rules.HOMES.check(len(uses[stage]), where))
        if precision := results.get(f"{where}.precision_pct"):
            checks.append(rules.MEAN_PRECISION.check(precision.value, where))
        for home, use in uses[stage].items():
            if not rules.DAYS.allows(use.whole_days):
                lacking_days += rules.FEWEST_DAYS - use.whole_days
                about = {"stage": Text(f"kpt.stage.{stage}"), "count": use.whole_days}
                questions.of_home(home, Text("kpt.ask.few_days", least=rules.DAYS.low, **about))
    if due_days := rules.FEWEST_DAYS * sum(map(len, uses.values())):
        checks.append(rules.SHORT_HOMES.check(100 * lacking_days / due_days))
    if precision := results.get("saving.precision_pct"):
        checks.append(rules.SAVING_PRECISION.check(precision.value))
    error = results.get("saving.standard_error_mj_adult_day")
    if error and not error.value.real:
        checks.append(rules.SCATTER.judge(False, detail=Text("kpt.no_scatter")))


def _flag_outliers(results: Results, study: Study, uses: Uses, questions: Questions) -> None:
    """In either stage, or in a paired study in what the home saved. They still count."""
    before, after = ({h: use.energy_mj for h, use in uses[stage].items()} for stage in STAGES)
    is_paired = study.design == "paired"
    saved = {home: before[home] - after[home] for home in before if is_paired and home in after}
    homes = sorted({home for each in (before, after, saved) for home in _estimates.outliers(each)})
    for home in homes:
        questions.flags[home]["outlier"] = None
    if homes:
        named = homes[:_MOST_NAMED] + ["…"] * (len(homes) > _MOST_NAMED)
        detail = Text("kpt.outliers", count=len(homes), homes=named)
        results.checks.append(rules.OUTLIERS.judge(False, detail=detail))


def _home(
    home: str, study: Study, uses: Uses, fuels: Mapping[str, StudyFuel], questions: Questions
) -> Figures:
    """A stage that is excluded whole still shows its figures."""
    out = Figures(home=home, counted=any(home in uses[stage] for stage in STAGES))
    for stage in STAGES:
        if use := study.uses[stage].get(home) or study.with_excluded[stage].get(home):
            own = out[stage] = Figures(days=use.whole_days, counted=home in uses[stage])
            own.put("adults", "", "KPT", use.adults)
            own.put("energy_mj_adult_day", ENERGY_UNIT, "KPT", use.energy_mj)
            for key, kg in use.dry_kg.items():
                own.part("dry_fuel_kg_adult_day").put(fuels[key].key, MASS_UNIT, "KPT", kg)
    if all(stage in out for stage in STAGES):
        before, after = (out[stage].number("energy_mj_adult_day") for stage in STAGES)
        out.put("saving_mj_adult_day", ENERGY_UNIT, "KPT", before - after)
    out.nest("flags", list(questions.flags.get(home, ())))
    return out


def _note_one_moisture(results: Results, study: Study, fuels: Mapping[str, StudyFuel]) -> None:
    """Wood that is wetter in one stage than in the other would pass for a change in use."""
    unmeasured = {
        fuel_key(weighed.name)
        for day in study.days
        for weighed in day.fuels
        if weighed.moisture_wet_pct is None and weighed.moisture_dry_pct is None
    }
    for key, fuel in fuels.items():
        is_moist = USUAL[fuel.table.known_kind()].is_solid and (fuel.moisture_pct or 0.0).real > 0
        if key in unmeasured and is_moist:
            results.note(Text("kpt.note.one_moisture", fuel=fuel_label(fuel.name)))


METHOD = Method(
    name="kpt",
    record=KptRecord,
    evaluate=evaluate,
    requirements=REQUIREMENTS,
    indicators={
        "saving.pct": "higher",
        "saving.energy_mj_adult_day": "higher",
        "stages.baseline.energy_mj_adult_day.mean": None,
        "stages.project.energy_mj_adult_day.mean": None,
    },
    is_complete=lambda results: results.get("saving.low_mj_adult_day") is not None,
    completeness_clause="KPT",
    not_compared=Text("kpt.not_compared"),
    long_lists=("homes",),
)
