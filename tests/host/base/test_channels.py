import pytest

from stoverig._base.channels import channel_kind
from stoverig._procedures.evidence import curve_from
from stoverig._rigs.boards import channel_instruments


@pytest.mark.parametrize(
    ("channel", "unit", "decimals", "curve_unit", "record_unit", "record_suffix"),
    [
        ("water1_c", "°C", 1, "°C", "°C", "c"),
        ("scale_counts", "", 0, "g", "g", "g"),
        ("platform_counts", "", 0, "kg", "kg", "kg"),
        ("pressure_pa", "Pa", 0, "Pa", "Pa", "pa"),
        ("pitot_pa", "Pa", 2, "Pa", "Pa", "pa"),
        ("humidity_pct", "%", 0, "%", "%", "pct"),
        ("co_a_ppm", "ppm", 1, "ppm", "ppm", "ppm"),
        ("co_mv", "mV", 1, "ppm", "mV", "mv"),
        ("pm25_ug_m3", "µg/m³", 0, "µg/m³", "µg/m³", "ug_m3"),
    ],
)
def test_a_channel_has_its_unit_live_in_a_curve_and_in_a_record(
    channel, unit, decimals, curve_unit, record_unit, record_suffix
):
    kind = channel_kind(channel)
    assert (kind.unit, kind.decimals) == (unit, decimals)
    assert curve_from(channel, [], []).unit == curve_unit
    sensor = {"driver": "bme280", "channels": {"any": channel}}
    instrument = channel_instruments({"sensors": [sensor]})[channel]
    assert (instrument.unit, instrument.suffix) == (record_unit, record_suffix)


def test_a_channel_of_a_later_version_has_no_unit():
    assert channel_kind("wind_m_s").unit == ""
