import json
import random

import pytest

from stoverig._cli.main import main
from tests.support.paths import REFERENCE, needs_reference

ERRORS = ((1.5, 1.01), (-1.2, 0.99), (0.3, 1.02), (-0.6, 0.985))


def _water_c(time_s):
    """Cold for two minutes, a stall at 60 °C, the boil, then cooling."""
    rise_c = 0.1 * (min(time_s, 540) - 120) + 0.1 * max(0, time_s - 900)
    return min(93, 18 + max(0, rise_c)) - 0.02 * max(0, time_s - 1500)


@pytest.fixture
def calibrate(tmp_path, capsys):
    def run(*args, times_s=range(0, 1800, 5), step_c=0.01, errors=ERRORS, status=0):
        noise = random.Random(1)
        lines = ["seconds," + ",".join(f"pot{n}_c" for n in range(len(errors)))]
        for time_s in times_s:
            read = [
                offset + gain * _water_c(time_s) + noise.gauss(0, 0.03) for offset, gain in errors
            ]
            cells = [f"{round(value / step_c) * step_c:.2f}" for value in read]
            lines.append(",".join([str(time_s), *(cells if time_s != 700 else ["", *cells[1:]])]))
        path = tmp_path / "pot.csv"
        path.write_text("\n".join(lines), encoding="utf-8")
        assert main(["calibrate", "--log", str(path), "--json", *args]) == status
        out, err = capsys.readouterr()
        return err if status else json.loads(out)

    return run


@pytest.mark.parametrize("step_c", [0.01, 0.25])
def test_constructed_errors_are_recovered(calibrate, step_c):
    done = calibrate("--boiling-point", "93", "--cold", "18", step_c=step_c)
    assert done["cold_s"][1] <= 120
    assert 1230 <= done["plateau_s"][0] < done["plateau_s"][1] < 1520
    assert done["before"]["sd_c"] > 1.5
    assert done["after"]["sd_c"] < 0.12
    for (offset, gain), found in zip(ERRORS, done["channels"].values(), strict=True):
        for raw, true in found["points"]:
            assert raw == pytest.approx(offset + gain * true, abs=0.13)


@pytest.mark.parametrize(
    ("args", "keys", "message"),
    [
        ([], {}, "needs --boiling-point"),
        (["--boiling-point", "93"], {"times_s": range(200, 1800, 5)}, "does not begin with"),
        (["--boiling-point", "93"], {"times_s": range(0, 1200, 5)}, "never stays"),
        (["--boiling-point", "93"], {"times_s": range(0, 890, 5)}, "should be at 93"),
        (["--boiling-point", "93"], {"times_s": range(2)}, "does not begin with"),
        (["--boiling-point", "93"], {"errors": (*ERRORS, (18, 0))}, "pot4_c reads 18"),
        (["--boiling-point", "93", "--channels", "pot1_c"], {}, "--cold"),
        (["--boiling-point", "93", "--channels", "t9"], {}, "pot0_c, pot1_c"),
        (["--boiling-point", "93", "--cold", "93"], {}, "should be at 93"),
    ],
)
def test_files_that_cannot_calibrate(calibrate, args, keys, message):
    assert message in calibrate(*args, **keys, status=2)


@needs_reference
def test_ten_real_probes_agree_better_where_the_fit_did_not_look(capsys):
    path = REFERENCE / "data" / "ten-probes.csv"
    assert main(["calibrate", "--log", str(path), "--boiling-point", "100", "--json"]) == 0
    done = json.loads(capsys.readouterr().out)
    assert len(done["channels"]) == 10
    assert done["after"]["sd_c"] < 0.65 * done["before"]["sd_c"]
    assert all(c["figures"]["offset"] >= done["after"]["sd_c"] for c in done["channels"].values())
