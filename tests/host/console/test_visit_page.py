"""A study's visits on a phone, in Spanish, with the simulated rig's scale."""

import os
from pathlib import Path

from playwright.sync_api import expect

from stoverig._procedures import record_of
from tests.support.browser import PHONE
from tests.support.visiting import set_up


def test_a_visit_is_weighed_questioned_and_saved_on_a_phone(simulated, screen):
    test = simulated.start("kpt")
    set_up(simulated.server.guide, test)
    phone = screen(simulated.url, "es", PHONE, hurried=True, start=f"tests/{test}")
    page = phone.page

    def inspect(name):
        assert phone.overflow_px() <= 0
        if folder := os.environ.get("STOVERIG_SCREENS"):
            page.screenshot(path=Path(folder, f"study-{name}.png"), full_page=name != "question")

    def weigh():
        page.locator("[data-weighs='wood.found_kg']").click()
        expect(page.locator(".loads").first).to_contain_text("De la balanza")

    phone.click("study_new_home")
    phone.fill({"home": "h7", "men": "1", "who": "técnica"})
    page.get_by_label(phone.word("visit_one_more")).nth(1).click()
    weigh()
    phone.action("save-visit").click()
    expect(page.locator(".homes")).to_contain_text("Visitado hoy")
    phone.click("study_next_day")
    expect(page.locator(".homes")).to_contain_text("Toca hoy")
    inspect("homes")

    page.get_by_text("H7", exact=True).click()
    expect(phone.field("women")).to_have_value("1")
    phone.fill({"wood.found_kg": "45,5"})
    phone.action("save-visit").click()
    expect(page.locator("dialog")).to_contain_text("se encontraron 45,50 kg")
    inspect("question")
    phone.action("fix").click()
    weigh()
    inspect("visit")
    buttons = page.locator(".visit button:visible").all()
    assert min(each.bounding_box()["height"] for each in buttons) >= 44
    phone.action("save-visit").click()
    expect(page.locator(".homes")).to_contain_text("Línea base 1/3")

    (day,) = record_of(simulated.server.store, test)["days"]
    start_kg, end_kg = day["fuels"][0]["stock_kg"]
    assert (day["home"], day["women"], day["men"]) == ("H7", 1, 1)
    assert 0 < end_kg < start_kg < 25
    lines = simulated.get(f"/tests/{test}/history")["lines"]
    assert lines[0]["what"] == "Weighed on the rig"
