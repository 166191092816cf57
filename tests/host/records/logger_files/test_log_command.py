import json

import pytest

from stoverig._records.logger_files import read_log
from stoverig._records.logger_files.sources import MAX_FILE_MB, MB
from tests.support.cli import refusal, stoverig, stoverig_json
from tests.support.paths import REFERENCE, needs_reference


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "log.csv"
    rows = [
        "Fecha;Agua\x1b (°F)",
        "03/05/2024 10:00;32",
        "03/05/2024 10:01;",
        "03/05/2024 10:02;77",
    ]
    path.write_text("\n".join(rows), encoding="cp1252")
    return path


def test_json(path):
    assert stoverig_json("log", path, "--date-order", "dmy", "--clock-offset=-1:00:00") == {
        "rows": 3,
        "start": "2024-05-03T09:00:00",
        "end": "2024-05-03T09:02:00",
        "duration_s": 120,
        "columns": [
            {"name": "Agua\x1b", "unit": "°C", "min": 0, "max": 25, "mean": 12.5, "missing": 1}
        ],
        "notes": ["Agua\x1b: converted from °F to °C."],
    }


def test_table_in_spanish_cannot_drive_the_terminal(path):
    shown = stoverig("log", path, "--date-order", "dmy", "--lang", "es").stdout
    assert "Agua °C 0 25 12,5 1" in " ".join(shown.split())
    assert "\x1b" not in shown


def test_ambiguity_is_bad_input(path):
    assert "--date-order mdy" in refusal("log", path)


def test_a_file_past_the_limit(path):
    with path.open("r+b") as file:
        file.truncate(MAX_FILE_MB * MB + 1)
    assert f"{MAX_FILE_MB} MB" in refusal("log", path)


@needs_reference
def test_real_exports():
    data = REFERENCE / "data"
    for case in json.loads((data / "expected.json").read_text(encoding="utf-8"))["log"]:
        log = read_log(data / case["file"])
        assert log.start.isoformat().startswith(case.get("start", ""))
        assert "rows" not in case or len(log.times_s) == case["rows"]
        if "column" in case:
            assert max(log.column(case["column"]).present()) == pytest.approx(case["max"], 0.001)
