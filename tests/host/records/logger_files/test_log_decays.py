import math

import pytest

from tests.support.air import during, room_log, write_log
from tests.support.cli import refusal, stoverig, stoverig_json
from tests.support.paths import REFERENCE, needs_reference

LOGGERS = REFERENCE / "data" / "loggers"


@pytest.fixture
def room(tmp_path):
    source = during((600, 900, 200), (2400, 2700, 100))
    return write_log(
        tmp_path / "room.csv", "CO (ppm)", room_log(6000, source, 9, step_s=10, noise=0.3)
    )


def test_each_decay_is_found_and_fitted(room):
    found = stoverig_json("log", room, "--decays", "co")
    assert found["background"] == pytest.approx(1, abs=0.2)
    assert [d["air_changes_h"] for d in found["decays"]] == pytest.approx([9, 9], rel=0.02)
    assert found["decays"][0]["start"].startswith("2026-03-17T10:15")
    assert found["rows"] == 600


def test_a_stretch_can_be_given_by_hand(room):
    shown = stoverig(
        "log", room, "--decays", "CO", "--window", "10:16", "1200", "--lang", "es"
    ).stdout
    assert "2026-03-17 10:16:00 – 10:20:00" in shown
    assert "menos de una constante de tiempo" in shown
    assert "does not fall" in refusal("log", room, "--decays", "CO", "--window", "600", "900")


def test_a_log_that_never_rests_needs_its_background(tmp_path):
    rows = [(t, round(400 + 900 * math.exp(-t / 3600))) for t in range(0, 9000, 60)]
    file = write_log(tmp_path / "a.csv", "CO2", rows, start=None)
    assert "--background" in refusal("log", file, "--decays", "CO2")
    found = stoverig_json("log", file, "--decays", "CO2", "--background", "400")
    assert found["air_changes_h"] == pytest.approx(1, rel=0.01)
    assert "--decays" in refusal("log", file, "--background", "400")


@needs_reference
@pytest.mark.parametrize("column", ["CO2A", "CO2C", "CO2D"])
def test_a_real_room_has_about_half_an_air_change_an_hour(column):
    found = stoverig_json("log", LOGGERS / "room-co2.csv", "--decays", column)
    assert [d["air_changes_h"] for d in found["decays"]] == pytest.approx([0.5] * 3, abs=0.07)
