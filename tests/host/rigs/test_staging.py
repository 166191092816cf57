import json
from pathlib import Path

from stoverig._rigs.boards import rig_settings
from stoverig._rigs.staging import _compiler, stage


def test_a_board_gets_its_settings_and_only_the_code_it_can_use(tmp_path):
    settings = rig_settings("pico") | {"name": "a", "link": {}}
    names = stage(settings, tmp_path)
    on_disk = [path for path in tmp_path.rglob("*") if path.is_file()]
    assert sorted(names) == sorted(path.relative_to(tmp_path).as_posix() for path in on_disk)
    assert [name for name in names if not name.endswith(".mpy")] == ["settings.json", "main.py"]
    assert json.loads((tmp_path / "settings.json").read_bytes()) == settings
    stems = {path.stem for path in on_disk}
    assert {"max31855", "thermocouple", "usb", "heater"} <= stems
    assert not {"ds18b20", "mqtt", "wifi", "results"} & stems


def test_the_largest_kit_is_under_100_kb(tmp_path):
    stage(rig_settings("pico-w", "emissions") | {"name": "a", "link": {"wifi": {}}}, tmp_path)
    assert sum(path.stat().st_size for path in tmp_path.rglob("*.mpy")) < 100_000


def test_the_compiler_is_found_in_a_folder_with_brackets_in_its_name(tmp_path, monkeypatch):
    library = tmp_path / "stoverig [copia]"
    for name in ("mpy_cross-1.dist-info/METADATA", "mpy_cross/mpy-cross.exe"):
        (library / name).parent.mkdir(parents=True)
        (library / name).write_text("Name: mpy-cross")
    monkeypatch.syspath_prepend(library)
    assert Path(_compiler.__wrapped__()) == library / "mpy_cross" / "mpy-cross.exe"


def test_only_the_home_kit_holds_its_code_and_it_holds_no_detector(tmp_path):
    def staged(kit):
        settings = rig_settings("pico-w", kit) | {"name": "a", "link": {"wifi": {}}}
        return " ".join(stage(settings, tmp_path / kit, compiled=False))

    emissions, home = staged("emissions"), staged("home")
    for name in ("rig/home/", "ds3231"):
        assert name in home
        assert name not in emissions
    assert "onboard/water" in emissions
    assert "onboard/water" not in home
