import json
import random
from statistics import fmean

import pytest
from scipy import stats

from shared_calc import calculate
from shared_calc.comparison import compare
from shared_calc.comparison._statistics import paired_ratio_interval
from stoverig import read_record
from stoverig._cli.comparison_view import comparison_text
from stoverig._reports.comparison.page import comparison_page
from stoverig._reports.comparison.tables import answers
from tests.support.meals import meals_record
from tests.support.paths import REFERENCE
from tests.support.records import edited

ENERGY = "summary.specific_energy_mj_kg.mean"


def cooked(**usual_g):
    return {cook: [g - 15, g + 3, g + 12] for cook, g in usual_g.items()}


def compared(old, new, changes=None):
    records = meals_record("Old", old), edited(meals_record("New", new), changes or {})
    comparison = compare([calculate(record) for record in records])
    (answer,) = comparison.answers
    estimates = next(each for each in comparison.indicators if each.path == ENERGY).estimates
    assert answer.path == ENERGY
    assert json.dumps(comparison.to_json("es"), allow_nan=False)
    return comparison, answer, *estimates


def cooks_means(estimate):
    return [fmean(estimate.replicates[n : n + 3]) for n in range(0, len(estimate.replicates), 3)]


def test_cooks_who_differ_but_all_save_are_paired():
    comparison, answer, old, new = compared(
        cooked(Á=900, B=1300, C=1700), cooked(a=710, b=1090, c=1480)
    )
    found, ours, theirs = new.by_group.difference, cooks_means(new), cooks_means(old)
    paired = stats.ttest_rel(ours, theirs)
    assert found.p_value == pytest.approx(paired.pvalue)
    assert found.interval == pytest.approx(tuple(paired.confidence_interval()))
    for saving_pct in found.saving_interval_pct:
        scaled = [(1 - saving_pct / 100) * each for each in theirs]
        assert stats.ttest_rel(ours, scaled).pvalue == pytest.approx(0.05)
    savings = [group.difference.saving_pct for group in new.by_group.groups]
    assert savings == pytest.approx([100 * (1 - a / b) for a, b in zip(ours, theirs, strict=True)])
    assert (new.difference.verdict, answer.status) == ("not_significant", "better")
    for shown in (comparison_text(comparison, "en"), comparison_page(comparison, "en")):
        assert "The test paired by cook decides" in " ".join(shown.split())
        assert "Cook by cook" in shown


def test_one_cooks_repeats_are_not_further_cooks():
    comparison, answer, _, new = compared(
        cooked(A=1200, B=1200, C=1200), cooked(A=800, B=1190, C=1000)
    )
    assert new.difference.verdict == "significant"
    assert (new.deciding.verdict, answer.status) == ("not_significant", "cannot_tell")
    assert "cooks in all" in str(answer.message)
    assert "Clearly better" not in comparison_text(comparison, "en")


def test_two_cooks_are_shown_in_pairs_but_their_meals_decide():
    comparison, answer, old, new = compared(cooked(A=1200, B=1250), cooked(A=800, B=900))
    welch = stats.ttest_ind(new.replicates, old.replicates, equal_var=False)
    assert new.deciding.p_value == pytest.approx(welch.pvalue)
    assert (new.by_group.design, new.by_group.decides, answer.status) == ("paired", False, "better")
    assert "only for these cooks" in comparison_page(comparison, "en")


def test_with_other_cooks_their_means_are_the_replicates():
    _, _, old, new = compared(cooked(A=1200, B=1300, C=1400), cooked(D=800, E=1000))
    welch = stats.ttest_ind(cooks_means(new), cooks_means(old), equal_var=False)
    assert new.deciding.p_value == pytest.approx(welch.pvalue)


def test_a_cook_who_used_one_stove_is_shown_and_not_paired():
    before = cooked(A=900, B=1300, C=1700, D=600)
    comparison, _, old, new = compared(before, cooked(A=710, B=1090, C=1480))
    assert "but not in the differences: D." in answers(comparison, "en")[0].details[-1]
    paired = stats.ttest_rel(cooks_means(new), cooks_means(old)[:3])
    assert new.deciding.p_value == pytest.approx(paired.pvalue)
    assert (new.by_group.groups[3].name, new.by_group.groups[3].mean) == ("D", None)


@pytest.mark.parametrize("old", [cooked(B=1400), cooked(A=800, B=1400, C=1350)])
def test_a_lone_thrifty_cook_is_not_a_better_stove(old):
    comparison, answer, _, new = compared(old, cooked(A=802))
    assert (new.difference.verdict, answer.status) == ("significant", "cannot_tell")
    assert (new.deciding.p_value, new.deciding.saving_interval_pct) == (None, None)
    shown = comparison_text(comparison, "es")
    assert "<0,001" not in shown
    assert not [note for note in comparison.notes if "significant" in str(note)]


def test_more_meals_by_the_thrifty_cook_are_not_a_better_stove():
    old, new = cooked(A=800, B=1400), cooked(A=803, B=1399)
    _, answer, _, found = compared(old | {"B": old["B"] * 3}, new | {"A": new["A"] * 3})
    assert (found.difference.verdict, answer.status) == ("significant", "cannot_tell")


def test_unnamed_cooks_and_copied_meals():
    comparison, answer, _, new = compared({None: [1400, 1420, 1390]}, cooked(B=800))
    assert (new.by_group, answer.status) == (None, "better")
    assert "may be the cook&#x27;s" in comparison_page(comparison, "en")
    same = cooked(A=900, B=1300, C=1700)
    assert compared(same, same)[3].deciding.verdict == "untested"


def test_a_cooks_code_stays_text():
    cooks = {"<b>x": [1000, 990, 1020]}
    assert "<b>x" not in comparison_page(compared(cooks, cooks)[0], "en")


def test_like_meals_have_no_note():
    notes = compared(cooked(A=1200), cooked(A=900))[0].notes
    assert [n.key for n in notes if n.key.startswith("cct.")] == ["cct.compared.efficiency"]


@pytest.mark.parametrize(
    ("key", "new", "words"),
    [
        ("ingredients.1.mass_g", 1400, "different recipes"),
        ("vessels.0.cooked_g", 3400, "different amounts"),
        ("ingredients", None, "nothing shows"),
    ],
)
def test_unlike_meals_are_noted(key, new, words):
    recipe = {} if new else {"recipe": None}
    changes = {f"replicates.{n}.{key}": new for n in range(3)} | recipe
    assert words in " ".join(map(str, compared(cooked(A=1200), cooked(A=900), changes)[0].notes))


def test_six_real_meals_on_each_stove_do_not_show_a_saving():
    files = [REFERENCE / "field" / f"cct-{name}.toml" for name in ("traditional", "improved")]
    if not files[0].exists():
        pytest.skip("the laboratory's meals are not here")
    comparison = compare([calculate(read_record(file)) for file in files])
    for indicator in comparison.indicators[:2]:
        found = indicator.estimates[1].deciding
        assert (round(found.saving_pct, 1), round(found.p_value, 3)) == (12.6, 0.109)
    assert comparison.answers[0].status == "cannot_tell"


def test_the_paired_interval_holds_the_true_ratio_95_times_in_100():
    rng, held = random.Random(1), 0
    for _ in range(2000):
        cooks = [rng.gauss(200, 25) for _ in range(3)]
        old, new = ([rng.gauss(share * each, 8) for each in cooks] for share in (1, 0.7))
        low, high = paired_ratio_interval(new, old) or (0, 9)
        held += low < 0.7 < high
    assert 0.935 < held / 2000 < 0.965
