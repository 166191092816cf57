from random import Random

from shared_calc import calculate
from stoverig._methods.kpt import formulas, report
from stoverig._reports import render_report
from tests.support.records import example
from tests.support.reports import Page, workbook
from tests.support.studies import skewed, study


def test_the_report_gives_the_precision_the_flags_and_the_old_stove():
    results = calculate(example("kpt"))
    page = Page(render_report(results, "html", "en"))
    for said in ("(t at 0.90)", "still used in 1 of the 2 homes", "With nothing excluded"):
        assert said in page.text
    assert ["Outlier", "1", "H07"] in page.rows
    assert ["H11", "Baseline", "no"] in [row[:3] for row in page.rows]


def test_a_large_study_prints_its_flagged_homes_and_its_workbook_has_all(monkeypatch):
    monkeypatch.setattr(report, "_MOST_PRINTED_HOMES", 5)
    monkeypatch.setattr(report, "_MOST_PRINTED_DAYS", 5)
    monkeypatch.setattr(formulas, "MOST_FUEL_DAYS", 5)
    random = Random(1)
    before = [9, *(2 * skewed(random, 0.1) for _ in range(9))]
    results = calculate(study(before, [1.0 + n / 50 for n in range(10)], "independent"))
    printed = Page(render_report(results, "html", "en"))
    listed = {row[0] for row in printed.rows if row}
    assert "B1" in listed
    assert "P5" not in listed
    book = workbook(render_report(results, "xlsx", "en"))
    cells = [str(cell) for sheet in book for row in sheet.values for cell in row]
    assert "P5" in cells
    assert "Recalculation" not in book.sheetnames
    assert any("gives values only" in cell for cell in cells)
    assert "gives values only" not in printed.text


def test_a_study_with_a_baseline_alone_or_nothing_that_counts_has_a_report():
    for data in (study([2, 3]), study([2], [1]) | {"fuels": [{"name": "wood"}]}):
        for fmt in ("html", "xlsx"):
            assert render_report(calculate(data), fmt, "es")
        assert "SIN DECIDIR" in Page(render_report(calculate(data), "html", "es")).text
