from dataclasses import FrozenInstanceError, replace

import pytest

from shared_calc._core.record import Gap, Record


def test_a_table_takes_defaults_and_cannot_be_changed():
    record = Record(method="wbt")
    assert (record.format, record.gaps, record.path) == (1, [], "")
    assert replace(record, method="heater").method == "heater"
    with pytest.raises(FrozenInstanceError):
        record.method = "heater"


@pytest.mark.parametrize("keys", [{"where": ""}, {"where": "", "cause": "power", "colour": "red"}])
def test_a_table_refuses_absent_and_unknown_keys(keys):
    with pytest.raises(TypeError, match="Gap"):
        Gap(**keys)
