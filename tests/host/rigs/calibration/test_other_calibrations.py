import io
from contextlib import nullcontext

import pytest

from shared_calc import InputError
from stoverig._cli.main import main
from stoverig._rigs.calibration import in_force
from stoverig._rigs.calibration.flow import Options
from stoverig._rigs.calibration.flows import open_flow
from tests.support.calibration import bench, calibrate, finish_step, flawed, shown
from tests.support.cli import stoverig_json


def _weigh(rig, loads_g, typed_g=None, what="scale"):
    flow = open_flow(rig, what, Options())
    for load_g, answer in zip(loads_g, typed_g or loads_g, strict=True):
        rig.stepped.act("set", scale_counts=load_g)
        assert finish_step(rig, flow, answer) == ""
    return flow.outcome()


@pytest.mark.parametrize("gain_pct", [7, -190], ids=["strong", "upside_down"])
def test_five_masses_make_the_scale_right(tmp_path, gain_pct):
    with bench(tmp_path, flawed({"scale_counts": {"offset": 640, "gain_pct": gain_pct}})) as rig:
        assert calibrate(rig, "scale").passed
        assert shown(rig, "scale_g", scale_counts=3456) == pytest.approx(3456, abs=0.7)
        assert calibrate(rig, "check-mass").passed
        verification = in_force(rig.store, rig.rig)["scale_counts"]["verification"]
    assert (verification["mass_g"], verification["who"]) == (2000, "Técnica 1")


def test_a_platform_is_calibrated_with_its_heater_on(tmp_path):
    errors = {"platform_counts": {"offset": 120_000, "gain_pct": -4}}
    with bench(tmp_path, flawed(errors, "heater")) as rig:
        outcome = calibrate(rig, "scale")
        assert shown(rig, "platform_g", platform_counts=9500) == pytest.approx(9500, abs=10)
    assert "within 50 g (CH-28 9.1)" in str(outcome.notes[0])


def test_a_bent_scale_fails_and_a_slip_is_refused(tmp_path):
    typed = [0, 1000, 2000, 3000, 4000, 5000, 0]
    with bench(tmp_path, flawed()) as rig:
        with pytest.raises(InputError, match="no calibration to verify"):
            open_flow(rig, "check-mass", Options())
        bent = _weigh(rig, [0, 1004, 2006, 3006, 4004, 5000, 0], typed)
        assert bent.passed is False
        assert bent.channels["scale_counts"].figures["noise"] > 2.5
        with pytest.raises(InputError, match="load of 3000 g lies"):
            _weigh(rig, [0, 1000, 2000, 3300, 4000, 5000, 0], typed)
        with pytest.raises(InputError, match="at least 5 masses"):
            open_flow(rig, "scale", Options(masses_g=[500, 1000, 1000, 2000, 3000]))
        with pytest.raises(InputError, match="from 100 to"):
            open_flow(rig, "scale", Options(masses_g=[1, 2, 3, 4, 5]))
        flow = open_flow(rig, "scale", Options())
        assert finish_step(rig, flow) == ""
        assert "load has not changed" in finish_step(rig, flow, seconds=60)


def test_a_check_mass_exposes_a_changed_gain_and_a_drifting_zero(tmp_path):
    with bench(tmp_path, flawed()) as rig:
        calibrate(rig, "scale")
        heavy = _weigh(rig, [0, 2003, 0], [None, 2000, None], "check-mass")
        drifted = _weigh(rig, [0, 2000, 3], [None, 2000, None], "check-mass")
        tared = _weigh(rig, [500, 2500, 500], [None, 2000, None], "check-mass")
    assert (heavy.passed, drifted.passed, tared.passed) == (False, False, True)
    assert heavy.verification["error_g"] == pytest.approx(3, abs=0.6)


def test_the_barometer_takes_an_offset_but_not_a_weather_report(tmp_path):
    with bench(tmp_path, flawed({"pressure_pa": {"offset": -95}}), {"pressure_pa": 78_000}) as rig:
        for typed, message in ((1016, "reduced to sea level"), (585, "mmHg"), (78_000, "450 to")):
            with pytest.raises(InputError, match=message):
                finish_step(rig, open_flow(rig, "barometer", Options()), typed)
        calibrate(rig, "barometer")
        assert shown(rig, "pressure_pa", pressure_pa=77_500) == pytest.approx(77_500, abs=5)


@pytest.mark.parametrize(
    ("what", "chips", "channel", "name", "true_ppm"),
    [
        ("co", {"co": "ze07"}, "co_ppm", "co_ppm", 80),
        ("co", {"co": "ads1115"}, "co_mv", "co_cell_ppm", 80),
        ("co2", {"co2": "scd41"}, "co2_ppm", "co2_ppm", 1200),
    ],
)
def test_zero_and_span_make_a_gas_sensor_right(tmp_path, what, chips, channel, name, true_ppm):
    settings = flawed({channel: {"offset": 4, "gain_pct": 12}}, "air", pm="none", **chips)
    with bench(tmp_path, settings, {"pressure_pa": 65_000}) as rig:
        calibrate(rig, what)
        reading = shown(rig, name, settle_s=500, **{f"{what}_ppm": true_ppm})
    assert reading == pytest.approx(true_ppm, rel=0.01)


def test_a_spent_gas_cell_is_refused(tmp_path):
    with bench(tmp_path, flawed({"co_ppm": {"gain_pct": -60}}, "air", pm="none")) as rig:
        flow = open_flow(rig, "co", Options())
        assert finish_step(rig, flow) == ""
        rig.stepped.act("set", co_ppm=200)
        assert "reads 80, which does not fit 200 ppm" in finish_step(rig, flow, 200, seconds=300)
        with pytest.raises(InputError, match="no such sensor"):
            open_flow(rig, "scale", Options())


def test_the_command_rehearses_on_a_simulated_rig_and_keeps_nothing(tmp_path):
    done = stoverig_json("calibrate", "--simulate", "--data", tmp_path / "data")
    assert (done["simulated"], done["method"]) == (True, "ice_and_boil")
    assert len(done["channels"]) == 6
    assert list(tmp_path.iterdir()) == []


class _Keyboard(io.StringIO):
    def isatty(self):
        return True


def test_the_terminal_asks_again_after_a_bad_answer(tmp_path, monkeypatch, capsys):
    class AsIfReal:
        """Hides the simulation from the command, which would otherwise answer for itself."""

        stepped = None

        def __getattr__(self, name):
            return getattr(rig, name)

    command = "stoverig._cli.calibrate_command.connected"
    with bench(tmp_path, flawed(), {"pressure_pa": 78_000}) as rig:
        monkeypatch.setattr(command, lambda *_: nullcontext(AsIfReal()))
        monkeypatch.setattr("sys.stdin", _Keyboard("técnica\n"))
        assert main(["calibrate", "barometer"]) == 2
        assert in_force(rig.store, rig.rig) == {}
        monkeypatch.setattr("sys.stdin", _Keyboard("técnica\nbarómetro 7\nmucho\n1013\n780,6\n"))
        assert main(["calibrate", "barometer", "--lang", "es"]) == 0
        saved = in_force(rig.store, rig.rig)["pressure_pa"]
    out, err = capsys.readouterr()
    assert "Escriba solo el número" in err
    assert "Repita este paso: 1013 hPa parece una presión reducida" in err
    assert "Guardado" in out
    assert (saved["who"], saved["reference"], saved["points"][0][1]) == (
        "técnica",
        "barómetro 7",
        78_060,
    )
