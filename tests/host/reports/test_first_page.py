import re
from io import BytesIO
from zipfile import ZipFile

import pytest

from shared_calc import calculate
from stoverig import read_record
from stoverig._reports import render_report
from stoverig._reports.document import STATUS_COLOURS
from stoverig._reports.gauges import picture_of
from tests.support.paths import REFERENCE
from tests.support.reports import EXAMPLES, Page, pdf_pages, record, spoiled, squeezed, workbook

RECORDS = {path.stem: path for path in (*EXAMPLES, *REFERENCE.glob("verdicts/*.toml"))}


def first_page(results, lang="en"):
    html = render_report(results, "html", lang).decode()
    return html[html.index("<main>") : html.index("<nav>")]


def text_of(data, lang="en"):
    return Page(first_page(calculate(data), lang).encode()).text


@pytest.mark.parametrize("name", RECORDS)
def test_it_has_the_conclusion_every_criterion_and_the_rule_and_is_green_only_for_a_pass(name):
    results = calculate(read_record(RECORDS[name]))
    conclusion, html = results.conclusion, first_page(results, "es")
    page = Page(html.encode())
    assert page.text.partition(". ")[2].startswith(squeezed(conclusion.message.render("es")))
    assert squeezed(conclusion.decision_rule.render("es")) in page.text
    for criterion in conclusion.criteria:
        row = next(row for row in page.rows if row[:1] == [criterion.name.render("es")])
        assert re.match("sin límite" if criterion.limit is None else r"[≤≥<>]\s", row[-3])
        assert squeezed(criterion.origin.render("es")).removesuffix(".") in page.text
    assert ("svg" in page.tags) == bool(picture_of(results, "es"))
    is_green = STATUS_COLOURS["pass"] in html or bool(re.search(r'class="[^"]*\bpass\b', html))
    assert is_green == (conclusion.status == "pass")


@pytest.mark.parametrize("name", ["plancha-complete", "heater"])
def test_it_fits_one_page_with_long_names_and_many_faults(name):
    results = calculate(spoiled(name, "Estufa mejorada de leña " * 40))
    first, second = pdf_pages(render_report(results, "pdf", "es"), 2)
    # The rule is the last thing on the page.
    assert squeezed(results.conclusion.decision_rule.render("es"))[-30:] in first.replace(
        "\xa0", " "
    )
    assert "1. Identificación" in second


def test_the_workbooks_first_sheet_has_the_same_and_prints_on_one_page():
    results = calculate(record("heater"))
    content = render_report(results, "xlsx", "en")
    sheet = workbook(content).worksheets[0]
    text = " ".join(str(cell.value) for row in sheet.iter_rows() for cell in row if cell.value)
    assert results.conclusion.message.render() in text
    assert results.conclusion.decision_rule.render() in text
    assert "xl/media/image1.png" in ZipFile(BytesIO(content)).namelist()
    assert sheet.page_setup.fitToHeight in (None, 1)


def test_limits_say_how_firm_they_are():
    text = text_of(record("plancha-complete"))
    assert "provisional" in text
    assert "the user's own" in text
    data = record("heater")
    data["heater"].pop("limit_g_h", None)
    assert "press" in text_of(data)


def test_a_limit_that_is_met_says_no_more_than_its_part_of_the_test_can_bear():
    def statuses(data):
        return {row[-1] for row in Page(first_page(calculate(data)).encode()).rows if row}

    data = record("plancha-complete")
    del data["background"]
    assert statuses(data) == {"Pass", "In doubt"}
    for replicate in data["replicates"]:
        replicate["simmer"]["lowest_hottest_c"] = 80
    assert "Not judged" in statuses(data)
    assert "Pass" not in statuses(data)
    gauges = picture_of(calculate(data), "en").gauges
    assert all(gauge.position is None for gauge in gauges if gauge.tone == "unknown")


def test_the_box_models_tier_is_there():
    results = calculate(record("box-model"))
    assert f"Tier {results.get('iwa_tier')} of 4" in text_of(record("box-model"))


def test_half_limit_substitutes_are_marked_wherever_they_stand():
    data = record("plancha-complete")
    data["replicates"][0]["room"]["A"]["pm25_ug_m3"] = 1
    results = calculate(data)
    marked = [each.name.render() for each in results.conclusion.criteria if each.half_limit]
    page = Page(first_page(results).encode())
    assert marked
    assert [row[0] for row in page.rows if row[1:] and row[1].endswith("†")] == marked
    assert Page(render_report(results, "html", "en")).text.count("† Half the quantification") == 2


@pytest.mark.parametrize(("limit_share", "position"), [(2, 1.5), (1, 1), (0.8, 0.75), (0.25, -2)])
def test_the_picture_puts_a_result_on_its_side_of_the_limit(limit_share, position):
    data = record("heater")
    rate_g_h = float(calculate(data).quantity("weighted_emission_g_h").value)
    data["heater"]["limit_g_h"] = limit_share * rate_g_h
    (gauge,) = picture_of(calculate(data), "en").gauges
    assert gauge.position == pytest.approx(position)
    assert gauge.interval[0] < gauge.position < gauge.interval[1]


@pytest.mark.parametrize("name", ["wbt", "iso19867", "box-model"])
def test_the_picture_puts_a_result_in_its_tier(name):
    results = calculate(record(name))
    tiers = results.conclusion.tiers
    assert tiers
    for rating, gauge in zip(tiers, picture_of(results, "en").gauges[-len(tiers) :], strict=True):
        assert min(max(int(gauge.position), 0), len(rating.bounds)) == rating.tier


def test_it_marks_the_runs_that_the_weighted_rate_leaves_out():
    data = record("heater")
    data["runs"][1]["omit"] = True
    rows = Page(first_page(calculate(data)).encode()).rows
    marked = {row[0].partition(",")[0] for row in rows if row and "does not count" in row[0]}
    # The last is the run without the blower.
    assert marked == {"Run 2", "Run 5"}
