from datetime import date

import pytest

from stoverig._rigs.selftest.calibrations import calibration_findings


@pytest.mark.parametrize(
    ("calibration", "status"),
    [
        ({"stamp": "2025-06-01", "passed": True}, "ok"),
        ({"stamp": "2025-05-31", "passed": True}, "warn"),
        ({"stamp": "2026-06-02", "passed": True}, "warn"),
        ({"stamp": "2026-05-01", "passed": False}, "warn"),
        ({"stamp": "2026-05-01", "driver": "ds18b20"}, "fail"),
    ],
)
def test_a_calibration_serves_for_a_year_if_it_passed_on_this_sensor(calibration, status):
    drivers, calibrations = {"water1_c": "max31855"}, {"water1_c": calibration}
    (finding,) = calibration_findings(drivers, calibrations, date(2026, 6, 1))
    assert finding.status == status
