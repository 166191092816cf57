import itertools
import json

import pytest

from shared_calc._core import instruments
from shared_calc._core.errors import InputError
from shared_calc._core.reader import read_record
from shared_calc._core.schema import instruments_of
from shared_calc._core.text import Text
from shared_calc.heater.record import HeaterRecord
from stoverig._base.channels import channel_label
from stoverig._rigs.boards import (
    CHOICES,
    KITS,
    board_names,
    channel_instruments,
    instrument_entries,
    load_board,
    rig_settings,
)


def channels(settings):
    return [name for sensor in settings["sensors"] for name in sensor["channels"].values()]


def test_the_boards():
    assert {name: load_board(name).wifi for name in board_names()} == {
        "esp32": True,
        "pico": False,
        "pico-w": True,
        "pico2-w": True,
    }


def test_the_cookstove_kit():
    settings = rig_settings("pico-w", water_probes=2, probe=None, co=None)
    assert channels(settings) == [
        *("air_c", "water1_c", "water2_c", "scale_counts"),
        *("pressure_pa", "humidity_pct", "board_c"),
    ]
    assert set(settings["panel"]) == {"button", "led", "buzzer"}
    assert json.loads(json.dumps(settings)) == settings


def test_fewer_probes_or_more_sensors_move_no_wire():
    for board in board_names():
        small, full = (rig_settings(board, water_probes=1), rig_settings(board, "emissions"))
        assert all(sensor in full["sensors"] for sensor in small["sensors"])


def test_a_decoder_is_used_only_where_pins_run_out():
    assert "decoder0" in rig_settings("esp32", "heater")["buses"]
    assert "decoder0" not in rig_settings("pico", "heater")["buses"]


@pytest.mark.parametrize("name", board_names())
def test_every_choice_fits_or_is_refused_for_its_serial_ports(name):
    board = load_board(name)
    rigs = [("heater", {"probe": "max31855"}), ("heater", {"probe": "max31856"})]
    for probe, co, co2, pm in itertools.product(
        *(CHOICES[k] for k in ("probe", "co", "co2", "pm"))
    ):
        options = {"probe": probe, "co": co, "co2": co2, "pm": pm}
        rigs += [("emissions", options), *(("air", options | {"sites": n}) for n in (1, 2, 3))]
    for kit, options in rigs:
        serial = (options.get("co") == "ze07") + (options.get("pm") == "pms5003")
        if serial * options.get("sites", 1) > 2:
            with pytest.raises(InputError, match=r"cannot carry this air kit.*serial port"):
                rig_settings(board, kit, **options)
            continue
        settings = rig_settings(board, kit, **options)
        assert list(channel_instruments(settings)) == channels(settings)
        assert all(isinstance(channel_label(each), Text) for each in channels(settings))


@pytest.mark.parametrize(
    ("board", "options", "message"),
    [
        ("uno", {}, "no board 'uno'.*pico-w"),
        ("pico", {"kit": "oven"}, "kit: 'oven' is not one of: cookstove"),
        ("pico", {"kit": "oven", "sites": 2}, "kit: 'oven'"),
        ("pico", {"probe": "max6675"}, "probe: 'max6675' is not one of"),
        ("pico", {"water_probes": 0}, "water_probes: 0 is not one of"),
        ("pico", {"water_probes": 6}, "water_probes: 6 is not one of"),
        ("pico", {"co": "ze07"}, "co: the cookstove kit has no such option"),
        ("pico", {"scale_kg": 30_000}, "scale_kg: .*1 to 2000 kg"),
        ("pico", {"scale_kg": float("nan")}, "scale_kg: .*1 to 2000 kg"),
        ("pico", {"kit": "heater", "probe": "ds18b20"}, "125 °C"),
    ],
)
def test_bad_choices_are_refused_by_name(board, options, message):
    with pytest.raises(InputError, match=message) as refusal:
        rig_settings(board, **options)
    assert refusal.value.render("es") != refusal.value.render("en")


@pytest.mark.parametrize(
    ("probe", "step_c"), [("max31855", 0.25), ("max31856", 0.01), ("ds18b20", 0.0625)]
)
def test_a_record_learns_each_chips_resolution(probe, step_c):
    wanted = {each.key: each for each in (instruments.WATER_PROBE, instruments.TIMER)}
    entries = instrument_entries(rig_settings("pico", probe=probe), wanted)
    assert list(entries) == ["water_probe"]
    assert entries["water_probe"]["name"] == probe.upper()
    assert entries["water_probe"]["resolution_c"] == step_c
    assert set(entries["water_probe"]) == {"name", *instruments.WATER_PROBE.figure_keys()}


def test_a_scales_figures_follow_its_capacity_and_unit():
    scale = channel_instruments(rig_settings("pico", scale_kg=60))["scale_counts"]
    platform = channel_instruments(rig_settings("pico", "heater"))["platform_counts"]
    assert (scale.resolution, scale.unit, platform.resolution, platform.unit) == (
        2,
        "g",
        0.01,
        "kg",
    )


@pytest.mark.parametrize("kit", KITS)
def test_changing_the_settings_leaves_the_board_alone(kit):
    board = load_board("pico")
    rig_settings(board, kit)["panel"].clear()
    assert board == load_board("pico")


def test_a_heater_record_takes_the_heater_kits_instruments():
    entries = instrument_entries(rig_settings("esp32", "heater"), instruments_of(HeaterRecord))
    record = read_record(HeaterRecord, {"method": "heater", "instruments": entries})
    assert record.instruments["platform_scale"].name == "HX711"
    assert record.instruments["pitot_gauge"].gain_pct == 1.73
    assert record.instruments["surface_probe"].resolution == 0.25


def test_a_home_kit_may_have_fewer_parts_but_not_none():
    settings = rig_settings("esp32", "home", stove_probes=0, holders=1, clock="none")
    assert [sensor["channels"] for sensor in settings["sensors"]] == [{"counts": "holder1_counts"}]
    assert (settings["buses"], sorted(settings["panel"])) == ({}, ["button", "led"])
    assert "clock" not in settings
    with pytest.raises(InputError, match="at least one"):
        rig_settings("pico", "home", stove_probes=0, holders=0)
