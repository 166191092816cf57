"""Use in homes on the page: a rig is left and collected, and a logger's file is brought."""

import os
from pathlib import Path

from playwright.sync_api import expect

from stoverig._methods.kpt.days import day_of
from stoverig._methods.kpt.homes import homes_of
from stoverig._simulator import VirtualClock
from stoverig._simulator.home_stay import RIG, open_home_rig, wake
from tests.support.browser import PHONE
from tests.support.console import running_console
from tests.support.home import NOW_S
from tests.support.visiting import Laptop


def logger_file(folder):
    """Three whole days at 5 min, each with one meal that takes 2 kg."""
    lines = ["time,Fogón °C,Leña kg"]
    for row in range(3 * 288 + 1):
        day, minute = divmod(5 * row, 1440)
        heat_c = 20 + (90 + row % 7) * (720 <= minute < 780)
        stock_kg = 12 - 2 * (day + (minute >= 720))
        lines.append(f"2026-02-1{day + 3} {minute // 60:02}:{minute % 60:02},{heat_c},{stock_kg}")
    (file := folder / "casa.csv").write_text("\n".join(lines), encoding="utf-8")
    return file


def look(phone, name):
    assert phone.overflow_px() <= 0
    if folder := os.environ.get("STOVERIG_SCREENS"):
        phone.page.screenshot(path=Path(folder, f"homes-{name}.png"), full_page=True)


def test_a_rig_is_left_and_collected_and_a_file_is_brought_on_a_phone(tmp_path, screen):
    clock = VirtualClock(NOW_S)
    with running_console(tmp_path / "data", clock=clock) as console:
        station = console.server.station
        with open_home_rig(station, clock, days=1) as rig:
            # Its time passes only when it is run, as it must be for each command.
            connect = console.server.connection
            console.server.connection = lambda name: type(connect(name))(station, name, rig)
            rig.run(15)
            phone = screen(console.url, "es", PHONE, hurried=True, start="homes")
            main = phone.page.locator("main")
            expect(main).to_contain_text("El reloj está en hora")
            expect(main.locator(".said.ok")).to_have_count(8)
            look(phone, "ready")
            refusal = console.send("/tests", {"method": "wbt", "title": "x", "rig": RIG})
            assert "a rig for homes" in refusal.json["error"]
            names = {"stove1_c": "<b>Plancha", "holder1_counts": "Leña"}
            phone.fill({"home": "H-07", "who": "técnica", **names})
            phone.action("leave").click()
            expect(main).to_contain_text("En el hogar H-07")
            rig.network.station = None
            rig.run(1800)
            expect(main).to_contain_text("Radio apagada")
            assert console.get("/pulse")["alarms"] == []
            wake(rig, station)
            expect(main).to_contain_text("Ya envió todas sus lecturas")
            look(phone, "collect")
            phone.action("collect").click()
            expect(main).to_contain_text("<b>Plancha")
        with phone.page.expect_download() as saving:
            phone.action("save-csv").click()
        assert "holder1_counts kg [Leña]" in Path(saving.value.path()).read_text("utf-8")

        laptop = Laptop(station.store)
        phone.open("homes")
        phone.field("file").set_input_files(logger_file(tmp_path))
        phone.action("open-log").click()
        phone.field("column0").select_option("old")
        phone.field("column1").select_option("fuel")
        phone.action("work-out").click()
        expect(main.locator(".answer").last).to_contain_text("kg")

        main.locator("summary").last.click()
        main.locator("details [name='home']").fill("H9")
        phone.field("stage").select_option("project")
        phone.field("fuel0").select_option("wood")
        phone.action("add-days").click()
        expect(main.locator("details .said.ok")).to_be_visible()
        look(phone, "answer")
        brought = homes_of(laptop.guide.sheet(laptop.id)).brought["H9", "project"]
        days = [day_of("H9", "project", cells) for cells in brought.values()]
        assert [day["fuels"] for day in days] == [[{"name": "wood", "used_kg": 2}]] * 3
        assert [(s["old"], s["events"]) for day in days for s in day["stoves"]] == [(True, 1)] * 3
