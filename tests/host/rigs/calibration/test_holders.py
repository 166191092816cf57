import pytest

from shared_calc import InputError
from stoverig._rigs.selftest import run_selftest
from tests.support.calibration import bench, calibrate, flawed, shown


def test_each_holder_is_calibrated_and_checked_by_itself(tmp_path):
    errors = {"holder2_counts": {"gain_pct": 7, "zero_counts": -50_000}}
    with bench(tmp_path, flawed(errors, "home", stove_probes=0)) as connection:
        with pytest.raises(InputError, match="holder1_counts, holder2_counts"):
            calibrate(connection, "scale")
        assert calibrate(connection, "scale", channels=["holder2_counts"]).passed
        assert calibrate(connection, "check-mass", channels=["holder2_counts"]).passed
        assert shown(connection, "holder2_g", holder2_counts=17_000) == pytest.approx(17_000, abs=3)
        found = {finding.subject: finding for finding in run_selftest(connection).findings}
    assert found["holder2_counts"].value == pytest.approx(17_000, abs=3)
    statuses = [found[f"calibration.holder{n}_counts"].status for n in (1, 2)]
    assert statuses == ["fail", "ok"]
    assert (found["flash"].status, found["loop"].status) == ("ok", "ok")
