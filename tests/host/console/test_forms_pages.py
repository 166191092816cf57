"""A new test that copies an earlier one, the paper sheet, and the region's numbers."""

import pytest
from playwright.sync_api import expect

from stoverig._base.method_parts import methods_with
from stoverig._console.routes.results import results_of, waiting_for
from stoverig._procedures import record_of
from tests.support.console import running_console

COLD = "replicates.0.cold"


@pytest.fixture(scope="module")
def console(tmp_path_factory):
    with running_console(tmp_path_factory.mktemp("data")) as client:
        yield client


def cells_of(sheet):
    for block in (block for part in sheet["parts"] for block in part["blocks"]):
        for row in block.get("rows") or [field["cells"] for field in block["fields"]]:
            yield from row


# A study has no sheet to copy: a visit on paper is typed as a visit.
@pytest.mark.parametrize("method", sorted({*methods_with("procedure")} - {*methods_with("study")}))
def test_every_box_of_the_printed_form_is_one_cell_of_the_record(console, method):
    sheet = console.get(f"/tests/{console.start(method)}/sheet", copies="1")
    cells = list(cells_of(sheet))
    assert len({cell["path"] for cell in cells}) == len(cells) > 20
    assert {cell["kind"] for cell in cells} <= {
        "number",
        "integer",
        "text",
        "flag",
        "date",
        "choice",
    }


def test_good_cells_are_kept_and_each_fault_is_told_at_its_own(console):
    test = console.start("wbt")
    cells = {f"{COLD}.fuel_g.0": "2000", f"{COLD}.fuel_g.1": "2500", f"{COLD}.char_g": "1,500"}
    answer = console.post(
        f"/tests/{test}/sheet", cells=cells | {f"{COLD}.vessels.0.water_c.1": "93"}
    )
    assert list(answer["refused"]) == [f"{COLD}.char_g"]
    assert set(answer["problems"]) == {f"{COLD}.fuel_g", f"{COLD}.vessels.0.water_c.0"}
    cells = {f"{COLD}.fuel_g.1": "1500", f"{COLD}.vessels.0.water_c.0": "18"}
    assert console.post(f"/tests/{test}/sheet", cells=cells)["problems"] == {}
    assert "paper form" in console.server.store.tests.entries(test)[-1].why


def test_readings_after_a_blank_box_are_never_dropped_from_a_report(console):
    test, water = console.start("plancha"), "replicates.0.simmer.vessels.0.water_c"
    cells = {f"{water}.{n}": typed for n, typed in ((0, "92"), (1, "92"), (3, "70"))}
    problems = console.post(f"/tests/{test}/sheet", cells=cells)["problems"]
    assert "after a blank" in problems[f"{water}.2"]
    refusal = console.send(f"/tests/{test}/report", {"format": "html"})
    assert (refusal.status, refusal.json["field"]) == (422, f"{water}.2")
    assert console.post(f"/tests/{test}/sheet", cells={f"{water}.2": "91"})["problems"] == {}
    struck = console.send(f"/tests/{test}/enter", {"values": {f"{water}.2": ""}, "why": "Doubtful"})
    assert "after a blank" in struck.json["error"]


def test_a_pot_copied_without_its_own_mass_is_questioned_at_its_box(console):
    test, pot = console.start("wbt"), f"{COLD}.vessels.0"
    cells = {f"{pot}.tare_g": "803", f"{pot}.gross_g": ["3303", "3123"]}
    cells |= {f"{COLD}.fuel_g": ["2000", "1400"], f"{COLD}.duration_min": "25"}
    assert console.post(f"/tests/{test}/sheet", cells=cells)["problems"] == {}
    cells = {f"{pot}.gross_g": ["5803", "4820"]}
    problems = console.post(f"/tests/{test}/sheet", cells=cells)["problems"]
    assert "5623" in problems[f"{pot}.gross_g.1"]


@pytest.mark.parametrize("method", ["wbt", "plancha"])
def test_a_phase_with_no_pressure_says_why_it_has_no_efficiency(console, method):
    test = console.start(method)
    console.post(f"/tests/{test}/sheet", cells={f"{COLD}.fuel_g": ["2000", "1500"]})
    said = console.get(f"/tests/{test}/results", where=COLD)["waiting"][0]
    assert "air's pressure" in said
    assert "efficiency" in said


def test_a_phase_does_not_wait_for_the_phases_after_it(console):
    test = console.start("plancha")
    console.post(f"/tests/{test}/sheet", cells={f"{COLD}.fuel_g": ["2000", "1500"]})
    results = results_of(console.server, test, "")
    results.missing[:] = ["replicates.0.hot", "fuel.moisture_wet_pct"]
    (said,) = waiting_for(results, COLD)
    assert [name.key.rpartition(".")[2] for name in said.params["names"]] == ["moisture_wet_pct"]


def test_once_a_report_is_issued_a_change_needs_the_operators_own_reason(console):
    test = console.start("wbt")
    console.post(f"/tests/{test}/sheet", cells={f"{COLD}.char_g": "20"})
    console.server.store.tests.append(test, "report_issued", {})
    answer = console.post(f"/tests/{test}/sheet", cells={f"{COLD}.char_g": "30", "lids": "no"})
    assert list(answer["refused"]) == [f"{COLD}.char_g"]
    record = record_of(console.server.store, test)
    assert (record["replicates"][0]["cold"]["char_g"], record["lids"]) == (20, False)


def test_a_real_test_copies_nothing_from_a_simulated_one(console):
    guide, path = console.server.guide, "fuel.net_heating_value_kj_kg"
    earlier = guide.start("wbt", simulated=True).id
    guide.enter(earlier, {path: "18000"})
    asked = {"method": "wbt", "title": "Justa", "earlier": earlier, "copied": [path]}
    assert console.send("/tests", asked).json["field"] == "earlier"
    assert console.server.store.tests.all()[0].id == earlier


def test_a_paper_test_is_begun_from_another_and_copied_by_keyboard(console, screen):
    earlier = console.start("wbt", "Patsari")
    known = {"test.site": "Puno", "test.serial": "7", "test.client": "ONG", "test.maker": "Taller"}
    known |= {"fuel.net_heating_value_kj_kg": "18000", "fuel.moisture_wet_pct": "12"}
    console.post(f"/tests/{earlier}/enter", values=known)
    screen = screen(console.url, "es", hurried=True, start="new")
    page = screen.page
    screen.field("method").select_option("wbt")
    screen.field("earlier").select_option(earlier)
    page.locator(".copied [value='test.client']").uncheck()
    screen.field("rig").select_option("paper.")
    screen.fill({"who": "técnica"})
    screen.action("begin").click()

    screen.fill({"fuel.moisture_wet_pct": "trece"})
    page.keyboard.press("Enter")
    expect(page.locator(".box.invalid")).to_contain_text("trece")
    screen.fill(
        {"fuel.moisture_wet_pct": "13,5", f"{COLD}.duration_min": "25", f"{COLD}.char_g": "9"}
    )
    screen.fill({f"{COLD}.vessels.0.tare_g": "500"})
    for path, ends in [("fuel_g", "2000 1400"), ("vessels.0.gross_g", "5500 5300")]:
        screen.field(f"{COLD}.{path}.0").focus()
        page.keyboard.type(ends.replace(" ", "\n"))
    screen.fill({f"{COLD}.vessels.0.water_c.0": "18", f"{COLD}.vessels.0.water_c.1": "87"})
    screen.action("finish").click()
    page.locator("main .said.answer").wait_for()
    expect(page.locator("main .said.warn").first).to_contain_text("Sin la presión del aire")
    expect(page.locator("main .said:is(.ok, .pass):visible")).to_have_count(0)

    test = page.url.split("/")[-2]
    record = record_of(console.server.store, test)
    about = {"stove": "Patsari", "maker": "Taller", "site": "Puno", "operator": "técnica"}
    assert record["test"] == {"id": test, **about}
    assert record["fuel"] == {"moisture_wet_pct": 13.5, "net_heating_value_kj_kg": 18_000}
    assert record["replicates"][0]["cold"]["fuel_g"] == [2000, 1400]

    screen.open(f"tests/{test}/files")
    needed = page.locator("[data-group=results]")
    screen.fill({"replicates.0.pressure_pa": "1016"})
    needed.locator("[data-action=enter]").click()
    expect(needed.locator(".error:visible")).to_have_text(screen.word("answer_first"))
    needed.locator(".pressure select").first.select_option("m")
    screen.fill({"replicates.0.pressure_pa": "3800"})
    needed.locator("[data-action=enter]").click()
    expect(screen.field("replicates.0.pressure_pa")).to_have_count(0)

    screen.open(f"tests/{test}/record/fuel")
    expect(page.locator("main")).to_contain_text("13,5 %")
    screen.field("decimal-mark").click()
    expect(page.locator("main")).to_contain_text("13.5 %")
