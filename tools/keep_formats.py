"""Write what a guided, simulated test leaves behind: `python -m tools.keep_formats FOLDER`.

With `--study` after it, a small kitchen study of invented visits instead.
Run it when a stored format gets a new version. The folders that are kept are never made again.
"""

import json
import sys
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile

from shared_calc import calculate
from stoverig._methods.kpt.study import Study
from stoverig._procedures import Guide, record_and_evidence
from stoverig._reports import stored_report
from stoverig._reports.exchange import export_test, import_test
from stoverig._simulator import SimulatedRig
from stoverig._simulator.autopilot import Autopilot
from stoverig._simulator.bench import open_rig, scenario_for, simulated_station
from stoverig._store import Store

_BUTTON_PHASE_S = 40
_POT = "replicates.0.cold.vessels.0.gross_g.0"


def keep_formats(target: Path) -> None:
    scenario = scenario_for("wbt", {"speed": 6, "altitude_m": 2650}, {"_replicates": 1})
    with TemporaryDirectory() as folder, simulated_station(None) as (station, clock):
        # Under CPython the flash is a folder of plain files.
        make = partial(SimulatedRig, folder=Path(folder), micropython=False)
        with open_rig(scenario, station, clock, make=make) as rig:
            guide = Guide(station.store, station.collector)
            test = guide.start("wbt", rig.name, simulated=True)
            _fly(guide, test.id, Autopilot(guide, test.id, scenario), rig)
            _merge_with_an_office(station.store, test.id, Path(folder))
            _keep_test(station.store, test.id, target)
            _leave_unsent_phase(rig)
        _keep_flash(Path(folder) / "flash", target / "flash.zip")


def _fly(guide: Guide, test_id: str, pilot: Autopilot, rig: SimulatedRig) -> None:
    """With a void, two questioned weights, a restart, a power cut, an altitude, a correction."""
    while (step := pilot.follow()) and step.name != "fuel_g":
        pilot.step()
    guide.void(test_id, _POT, "Se derramó agua")
    guide.submit(test_id, _POT, "done", {_POT: "58000"})
    guide.submit(test_id, _POT, "retake")
    pilot.follow()
    # The pot is full by now, so its weight is questioned again, and the pilot confirms it.
    guide.enter(test_id, {"_water_g": "4000"}, why="Cambió el plan")
    _go_to_a_fire(pilot)
    guide.restart(test_id, "replicates.0.cold", "catching", "Se pulsó antes de tiempo")
    _go_to_a_fire(pilot)
    rig.run(20)
    rig.cut_power(5)
    pilot.run()
    guide.enter(test_id, {"replicates.0.pressure_pa": "2650 m"})
    guide.enter(test_id, {"fuel.moisture_wet_pct": "13,5"}, why="Resultado del laboratorio")


def _go_to_a_fire(pilot: Autopilot) -> None:
    while (step := pilot.follow()) and step.state != "running":
        pilot.advance()


def _merge_with_an_office(store: Store, test_id: str, folder: Path) -> None:
    """So that the log forks: the office names the model while the field adds a note."""
    export_test(store, test_id, folder / "out.zip")
    with Store(folder / "office", store.clock) as office:
        import_test(office, folder / "out.zip")
        Guide(office).enter(test_id, {"test.model": "A"})
        export_test(office, test_id, folder / "back.zip")
    Guide(store).note(test_id, "Leña de encino", "replicates.0")
    import_test(store, folder / "back.zip")


def keep_study(target: Path) -> None:
    """With restocking, a question, a correction, a void, an exclusion and a logger's day."""
    with TemporaryDirectory() as folder, Store(Path(folder)) as store:
        guide = Guide(store)
        test_id = guide.start("kpt", title="Estudio simulado", simulated=True).id
        while (step := guide.step(test_id)) and step.kind != "gather":
            moisture = {"fuels.0.moisture_dry_pct": "20"} if step.id == "properties" else {}
            guide.submit(test_id, step.id, "done", moisture)
        study = Study(guide, test_id)
        for home in range(1, 12):
            for stage, month, daily_kg in (("baseline", 3, 6 + home / 5), ("project", 4, 4)):
                for day, found_kg in ((1, 30), (4, 30 - 3 * daily_kg)):
                    _visit(study, f"H{home:02}", stage, f"2026-{month:02}-{day:02}", found_kg)
        first = "H01.baseline.2026-03-01"
        _visit(study, "H01", "baseline", "2026-03-01", 30, {"wood.left_kg": "31,5"}, first)
        _visit(study, "H02", "project", "2026-04-05", 14)
        study.void("H02.project.2026-04-05", "Era de otro hogar")
        study.leave_out("H11", "Hubo una fiesta")
        logged = {"stove": "fogón", "old": True, "events": 1, "minutes": 40}
        for row in (logged, {"fuel": "wood", "used_kg": 12.2}):
            study.add_rows([{"home": "H03", "date": "2026-04-01"} | row])
        guide.enter(test_id, {"test.laboratory": "Laboratorio", "test.client": "Programa"})
        guide.submit(test_id, "visiting", "done")
        _keep_test(store, test_id, target)


def _visit(
    study: Study,
    home: str,
    stage: str,
    date: str,
    found_kg: float,
    more: dict[str, str] | None = None,
    correcting: str = "",
) -> None:
    typed = {"home": home, "stage": stage, "date": date, "time": "9:00", "women": "1", "men": "1"}
    typed |= {"wood.found_kg": f"{found_kg:.2f}"} | (more or {})
    save = partial(study.save_visit, typed, correcting=correcting, why="Según el papel")
    if questions := save():
        save(confirmed=[question.name for question in questions])


def _keep_test(store: Store, test_id: str, target: Path) -> None:
    record, evidence = record_and_evidence(store, test_id)
    results = calculate(record)
    expected = {
        "record": record,
        "results": {path: results.quantity(path).value for path in results.headlines},
        "remarks": [len(each) for each in (evidence.voided, evidence.corrections, evidence.notes)],
        "checksum": store.checksum(test_id),
        "report": stored_report(store, test_id, "html", "es").issue.number,
    }
    target.mkdir(parents=True)
    text = json.dumps(expected, indent=1, ensure_ascii=False) + "\n"
    (target / "expected.json").write_text(text, encoding="utf-8")
    export_test(store, test_id, target / "export.zip")
    store.backup(target / "store.sqlite")


def _leave_unsent_phase(rig: SimulatedRig) -> None:
    rig.network.hang_up()
    rig.network.station = None
    for _ in range(2):
        rig.press_button(1.5)
        rig.run(_BUTTON_PHASE_S)


def _keep_flash(flash: Path, target: Path) -> None:
    settings = json.loads((flash / "settings.json").read_text(encoding="utf-8"))
    # It holds the passwords.
    del settings["link"]
    with ZipFile(target, "w", ZIP_DEFLATED) as archive:
        archive.writestr("settings.json", json.dumps(settings))
        for file in sorted((flash / "journal").iterdir()):
            archive.write(file, f"journal/{file.name}")


if __name__ == "__main__":
    (keep_study if "--study" in sys.argv[2:] else keep_formats)(Path(sys.argv[1]))
