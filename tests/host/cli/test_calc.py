import re
import tomllib

import pytest

from shared_calc import METHODS, InputError, calculate
from shared_calc._core.schema import keys_below
from shared_calc._methods import record_class
from stoverig import read_record
from stoverig._cli.main import COMMANDS, main
from tests.support.cli import refusal, stoverig, stoverig_json
from tests.support.paths import ROOT

RECORD = """\
method = "wbt"
test = { stove = "Fogón nº 1,5" }  # 1,5 in a comment or a string is no number
[fuel]
moisture_wet_pct = 10.0
net_heating_value_kj_kg = 18000
char_heating_value_kj_kg = 29500
[[replicates]]
boiling_point_c = 90
ambient_c = 20
[replicates.cold]
duration_min = 30
fuel_g = [1500,1000]
char_g = 0
vessels = [{ tare_g = 500, gross_g = [5500, 5300], water_c = [20, 90] }]
"""
# 4.186 * 5000 * 70 + 2260 * 200 joules, over 500 * (16200 - 0.1 * (4.186 * 70 + 2257)).
EFFICIENCY_PCT = 24.0464


@pytest.fixture
def record(tmp_path):
    path = tmp_path / "prueba.toml"
    path.write_text(RECORD, encoding="utf-8")
    return path


def test_json_gives_each_quantity_its_unit_source_and_uncertainty(record):
    efficiency = stoverig_json("calc", record)["replicates"][0]["cold"]["efficiency_pct"]
    assert efficiency["value"] == pytest.approx(EFFICIENCY_PCT, rel=1e-5)
    assert efficiency["unit"] == "%"
    assert "WBT" in efficiency["source"]
    assert 0.2 < efficiency["uncertainty"] < 1


def test_the_table_is_in_the_language_asked_for(record):
    english, spanish = (stoverig("calc", record, "--full", "--lang", lang) for lang in ("en", "es"))
    assert re.search(r"Thermal efficiency +% +24\.05", english.stdout)
    assert re.search(r"Eficiencia térmica +% +24,05", spanish.stdout)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_record_saved_by_windows_reads_the_same(record, encoding):
    record.write_text(RECORD, encoding=encoding, newline="\r\n")
    assert read_record(record) == tomllib.loads(RECORD)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("volume_m3 = 27,5", "decimal comma"),
        ("room = { volume_m3 = 27,5, temp_c = 9 }", "decimal comma"),
        ("with_chimney_ppm = [9,8, 10,4]", "decimal comma"),
        ("with_chimney_ppm = [9.8, 10,4]", "decimal comma"),
        ("with_chimney_ppm = [4,55]", "decimal comma"),
        ("with_chimney_ppm = [9,8,10,4]", "decimal comma"),
        ("with_chimney_ppm = [9,8,10,4]\nvolume_m3 = 27.5", "decimal comma"),
        ("with_chimney_ppm = [9.8; 10.4]", "semicolons"),
        ("pressure_pa = 65 500", "thousands"),
        ("volume_m3 = 27 m3", "number alone"),
        ("volume_m3 =", "value is missing"),
        ("stove = “Malena”", "word processor"),
        ("stove = Malena", "Text goes in quotes"),
        ('method = "wbt"', "given before"),
    ],
)
def test_a_mistyped_line_is_named_with_its_cause(record, line, cause):
    record.write_text(f'method = "box-model"\n{line}\n', encoding="utf-8")
    with pytest.raises(InputError, match=f"(?s)line 2: .*{cause}"):
        read_record(record)


def test_tight_commas_are_fine_where_they_can_only_separate(record):
    record.write_text('method = "box-model"\nminutes = [0,1,2]\nco_ppm = [9.5,8,7]\n')
    assert read_record(record)["minutes"] == [0, 1, 2]
    record.write_text('method = "heater"\ninterval_min = [5,5,5,5]\ntunnel_c = [39,40,41,39.5]\n')
    assert read_record(record)["interval_min"] == [5, 5, 5, 5]


def test_bad_input_ends_with_status_2_and_no_traceback(record, tmp_path):
    assert "no file or folder" in refusal("calc", tmp_path / "absent.toml")
    assert "falta RECORD" in refusal("calc", "--lang", "es")
    assert "no command cal" in refusal("cal")
    record.write_bytes(bytes(range(1, 256)))
    assert "not a record" in refusal("calc", record, "--json")


@pytest.mark.parametrize("lang", ["en", "es"])
@pytest.mark.parametrize("method", METHODS)
def test_a_blank_record_has_every_key_and_can_be_calculated(tmp_path, method, lang):
    blank = tmp_path / "blank.toml"
    assert main(["new", method, "-o", str(blank), "--lang", lang]) == 0
    words = set(re.findall(r"\w+", blank.read_text(encoding="utf-8")))
    only_by_a_rig = {"gaps", "where", "cause", "channel", "duration_s", "simulated"}
    only_by_a_rig |= {"zero_checks", "reading_g"}
    assert {key.name for key in keys_below(record_class(method))} - words <= only_by_a_rig
    assert calculate(read_record(blank)).missing


def test_new_never_overwrites(record):
    assert "exists already" in refusal("new", "wbt", "-o", record)
    assert record.read_text(encoding="utf-8") == RECORD


@pytest.mark.parametrize(
    "example", sorted((ROOT / "tests/records").glob("*.toml")), ids=lambda p: p.stem
)
def test_every_example_prints_as_tables(example, capsys):
    assert main(["calc", str(example), "--lang", "es", "--all-checks"]) == 0
    printed = capsys.readouterr().out
    assert "Regla de decisión" in printed
    assert "Quantity(" not in printed


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help_in_spanish(command, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([command, "--help", "--lang", "es"])
    assert capsys.readouterr().out.startswith(f"uso: stoverig {command}")
