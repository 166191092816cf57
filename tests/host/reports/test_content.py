import math
import re

import pytest

from shared_calc import calculate
from stoverig._reports import render_report
from stoverig._reports.content.curves import thinned
from tests.support import reports
from tests.support.comparison import wbt_record
from tests.support.reports import Page

NAMES = sorted(path.stem for path in reports.RECORDS.glob("*.toml"))


def page_of(data, lang="en", evidence=None):
    return Page(render_report(calculate(data), "html", lang, evidence))


def first_page(data):
    html = render_report(calculate(data), "html", "en").decode()
    return html[html.index("<main>") : html.index("<nav>")]


def texts_in(node):
    if isinstance(node, dict | list):
        for child in node.values() if isinstance(node, dict) else node:
            yield from texts_in(child)
    elif isinstance(node, str) and " " in node:
        yield node


@pytest.mark.parametrize("name", NAMES)
def test_spanish_has_decimal_commas_and_no_english_or_keys(name):
    page = page_of(reports.record(name), "es")
    english = r"\b(the|and|of|table|eq|record|gap|filter|rinse|blank|cold|simmer|water|WHO)\b"
    assert not re.findall(english, page.text)
    for row in page.rows:
        assert not re.fullmatch(r"[a-z0-9]+_\w+", row[0] if row else ""), row
        assert not any(re.fullmatch(r"-?\d+\.\d+", cell) for cell in row[2:]), row


@pytest.mark.parametrize("name", NAMES)
def test_whatever_someone_wrote_in_the_record_is_in_the_report(name):
    data = reports.record(name)
    text = page_of(data).text
    for words in texts_in(data):
        assert reports.squeezed(words) in text


def test_form_2_has_the_readings_as_taken():
    data = reports.record("plancha-complete")
    rows, replicate = page_of(data).rows, data["replicates"][2]
    wood_g = [str(replicate[phase]["fuel_g"][1]) for phase in ("cold", "hot", "simmer")]
    assert ["Wood, at the end", "g", *wood_g] in rows
    at_35_min = [f"{vessel['water_c'][7]:.1f}" for vessel in replicate["simmer"]["vessels"]]
    assert ["35", *at_35_min] in rows


def test_what_section_17_asks_and_the_record_lacks_is_shown_as_not_given():
    text = page_of(reports.record("plancha-one-day")).text
    lacking = " ".join(re.findall(r"Not given: .*?\.(?= |$)", text))
    for item in ("Client's address", "Signatory", "Stove received on", "Reference methods, stack"):
        assert item in lacking
    assert "No run without a fire was given" in text


def test_the_first_page_says_what_failed():
    data = reports.record("plancha-complete")
    data["fuel"]["moisture_wet_pct"] = 17
    data["limits"]["cold_efficiency_pct"] = 20
    html = first_page(data)
    assert 'class="fail framed large">FAIL. ' in html
    assert re.search(r"Why.*at least 20 %.*17 %; allowed: 10 to 15 % \[10.7]", html, re.S)


def test_a_heater_with_no_limit_is_not_shown_as_passing():
    data = reports.record("heater")
    del data["heater"]["thermal_power_kw"]
    data["heater"].pop("limit_g_h", None)
    assert "pass" not in re.findall(r'class="(\w+) framed', first_page(data))


def test_a_run_that_does_not_count_is_marked():
    data = reports.record("heater")
    data["runs"].append(data["runs"][1] | {"id": "spoiled", "surface_end_c": [40] * 5})
    assert "Run 6, Emission rate (does not count)" in first_page(data)


def test_sheets_that_lack_the_same_items_list_them_once():
    data = reports.record("plancha-one-day")
    data["replicates"] *= 3
    text = page_of(data).text
    assert text.count("Firebox floor temperature") == 1
    assert text.count("the same items as under “Form 2: Replicate 1”") == 2


def test_a_voided_plancha_test_says_so_first():
    data = reports.record("plancha-complete")
    data["replicates"][0]["simmer"]["lowest_hottest_c"] = 80
    assert 'class="fail framed large">INVALID. The test is not valid' in first_page(data)


def test_a_heater_lacking_a_category_is_a_draft():
    data = reports.record("heater")
    assert "DRAFT" not in page_of(data).text
    del data["runs"][3]
    assert "DRAFT" in page_of(data).text


def test_heater_runs_are_listed_by_rising_burn_rate():
    rows = page_of(reports.record("heater")).rows
    listed = [row[0] for row in rows if row and re.fullmatch(r"Run \d", row[0])]
    assert listed == ["Run 1", "Run 5", "Run 2", "Run 3", "Run 4"]


def leaking_off_centre(data):
    for run in data["runs"]:
        run["traverse"]["pitot_at_center"] = True
        for train in run["trains"]:
            train |= {"leak_m3_min": 0.0006, "kind": "impinger", "impinger_mg": 1.5}
    data["runs"].append(data["runs"][1] | {"id": "twin"})


@pytest.mark.parametrize(
    ("name", "change", "steps"),
    [("heater", None, 25), ("heater", leaking_off_centre, 26), ("heater-pellet", None, 19)],
)
def test_the_worked_numbers_give_the_results_beside_them(name, change, steps):
    data = reports.record(name)
    if change:
        change(data)
    worked = [row for row in page_of(data).rows if len(row) == 5 and "\n= " in row[1]]
    assert len(worked) >= steps
    symbols = {"×": "*", "−": "-", "^": "**", "√": "sqrt", "π": "pi", ";": ",", "\u00a0": ""}
    for _, working, result, _, _ in worked:
        arithmetic = working.split("\n= ")[1].translate(str.maketrans(symbols))
        value = eval(arithmetic, {"sqrt": math.sqrt, "pi": math.pi})
        assert value == pytest.approx(float(result), rel=1e-3), working


def test_evidence_is_reported():
    page = page_of(reports.record("plancha-complete"), evidence=reports.evidence("Slip"))
    by = "Slip\n2026-03-10 09:00 UTC"
    wood = "Replicate 1, Cold start (PAPF), Wood, at the end"
    assert [wood, "3725", "3275", by, "Slip"] in page.rows
    assert ["Replicate 2, Hot start (PAPC)", by, "Slip"] in page.rows
    for expected in (
        "(1) Boil, Water, vessel 1: 41.2 min, detected.",
        "(3) Slip: 44.5 min, marked by the operator.",
        "Time to boil (overrides the rig) 41.17 41.78",
        "84 000 → 0; 370 332 → 2000",
        "Typed: Replicate 1, Cold start (PAPF), Char and ash.",
        "c0ffee" + "0" * 58,
    ):
        assert expected in page.text


def test_thinning_keeps_spikes_and_gaps():
    seconds = [*range(5000), *range(6000, 9000)]
    values = [99.0 if s == 1234 else None if s == 3000 else 20.0 for s in seconds]
    points = thinned(seconds, values)
    assert len(points) < 400
    assert (1234, 99) in points
    assert [x for x, y in points if y is None] == [3000, 4999]


def test_times_are_the_sites():
    evidence = reports.evidence("Slip")._replace(utc_offset_s=-4 * 3600)
    page = page_of(reports.record("plancha-complete"), evidence=evidence)
    assert "2026-03-10 05:00 UTC-04:00" in page.text


def test_places_and_channels_are_named_in_words():
    data = reports.record("wbt") | {"zero_checks": [{"where": "replicates.0.cold", "reading_g": 1}]}
    del data["replicates"][1]["hot"]
    page = page_of(data)
    assert ["Where", "", "Replicate 1, Cold start"] in page.rows
    assert "Replicate 2 has no hot start" in page.text
    assert "4 s (Water, vessel 2)" in page.text
    assert "replicates.0" not in page.text


def test_only_what_a_method_asks_for_is_called_absent():
    assert "Optical PM2.5 (indicative)." not in page_of(reports.record("plancha-complete")).text
    assert "Not given" not in page_of(reports.record("heater")).text


def test_each_interval_is_shown_with_what_it_comes_from():
    data = wbt_record("a", 1000, 1000, 1000)
    for replicate, minutes in zip(data["replicates"], (56, 70, 84), strict=True):
        replicate["cold"] |= {"duration_min": minutes}
    # Corrected to a rise of 75 °C they are 60, 75 and 90. Student's t for three is 4.30.
    assert ["75", "37", "min", "3", "15", "8.7", "4.30"] in [row[1:] for row in page_of(data).rows]
