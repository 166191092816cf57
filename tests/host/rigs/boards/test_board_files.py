import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shared_calc._core.errors import InputError
from stoverig._rigs.boards import KITS, load_board, rig_settings, wiring_svg
from tests.support.paths import ROOT


def own_board(folder, like="pico-w", encoding="utf-8", **keys):
    path = folder / "mine.json"
    path.write_text(json.dumps({"format": 1, "like": like, "name": "mine"} | keys), encoding)
    return path


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_users_file_changes_only_what_it_names(tmp_path, encoding):
    path = own_board(tmp_path, encoding=encoding, wiring={"scale": {"dout": 2, "sck": 3}})
    expected = rig_settings("pico-w") | {"board": "mine"}
    expected["sensors"][6] |= {"dout": 2, "sck": 3}
    assert rig_settings(str(path)) == expected


@pytest.mark.parametrize(
    ("like", "wiring", "message"),
    [
        ("pico-w", {"panel": {"led": 25}}, "GP25 cannot serve panel led: .*Wi-Fi radio"),
        ("pico-w", {"panel": {"led": 40}}, "GP40 .* no such pin"),
        ("pico-w", {"panel": {"led": 14}}, "GP14 .* already serves scale_counts DT"),
        ("pico-w", {"selects": [6, 7, 10, 11, 12, 6]}, "GP6 .*water5_c CS: .*air_c CS"),
        ("pico-w", {"i2c": [{"id": 0, "sda": 5, "scl": 4}]}, "GP5 .* I2C0 SDA.*GP0, GP4, GP8"),
        ("pico-w", {"i2c": [{"id": 0, "sda": 26, "scl": 27}]}, "GP26 .* cannot be I2C0 SDA"),
        ("pico", {"spi": {"id": 1, "sck": 18, "mosi": 19, "miso": 16}}, "GP18 .*GP10, GP14, GP26"),
        ("pico", {"uart": [{"id": 0, "tx": 8, "rx": 9}] * 2}, "uart1: controller 0 is in use"),
        (
            "pico",
            {"uart": [{"id": 0, "tx": 8, "rx": 9}, {"id": 1, "tx": 0, "rx": 1}]},
            "GP8 .* UART0 TX.*GP0, GP12, GP16, GP28",
        ),
        ("esp32", {"panel": {"buzzer": 35}}, "GPIO35 .* input only"),
        ("esp32", {"panel": {"button": 6}}, "GPIO6 .* flash"),
        ("esp32", {"panel": {"button": 0}}, "GPIO0 .* strapping"),
        ("esp32", {"selects": [32, 33, 25, 26, 27, 12]}, "GPIO12 .*water5_c CS: .*strapping"),
        ("esp32", {"spi": {"id": 0, "sck": 18, "mosi": 23, "miso": 19}}, "spi0: controller 0"),
        ("esp32", {"i2c": []}, "cannot carry this emissions kit: each BME280"),
        (
            "esp32",
            {"selects": [], "decoder": {"address": [32, 33], "enable": 25}},
            "pins for 4 MAX31855 probes",
        ),
    ],
)
def test_wrong_pins_are_refused_with_pin_and_cause(tmp_path, like, wiring, message):
    with pytest.raises(InputError, match=message):
        rig_settings(own_board(tmp_path, like, wiring=wiring), "emissions")


def test_a_strapping_pin_may_serve_where_it_rests_at_a_safe_level(tmp_path):
    path = own_board(tmp_path, "esp32", wiring={"selects": [32, 33, 25, 26, 5, 15]})
    assert [sensor["cs"] for sensor in rig_settings(path)["sensors"][4:6]] == [5, 15]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"format": 2}, "needs a newer stoverig"),
        ({"like": "../mine"}, "like: .* is not one of"),
        ({"name": "a/b"}, "name: use up to"),
        ({"port": "avr"}, "port: .*rp2, esp32"),
        ({"wirng": {}}, "wirng.* is not one of.*wiring"),
        ({"wiring": {"scale": {"dout": 2}}}, "wiring.scale.sck: this key is required"),
        ({"wiring": {"selects": [6, "GP7"]}}, "wiring.selects.1: a whole number"),
        ({"wiring": {"panel": {"led": True}}}, "wiring.panel.led: a whole number"),
        ({"pins": {"reserved": {"GP3": "other"}}}, "pins.reserved: the key"),
    ],
)
def test_a_malformed_file_is_refused_at_its_key(tmp_path, keys, message):
    with pytest.raises(InputError, match=message):
        load_board(own_board(tmp_path, **keys))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{\n"format": 1,}', "line 2"),
        ("", "not valid JSON"),
        ("[]", "does not describe a board"),
        ("[" * 50_000, "does not describe a board"),
        (" " * 200_000, "does not describe a board"),
        ('{"name": "a", "name": "b"}', "given twice"),
    ],
    ids=range(6),
)
def test_what_is_not_a_board_is_refused(tmp_path, text, message):
    path = tmp_path / "mine.json"
    path.write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=message):
        load_board(path)


@given(st.data(), st.sampled_from([None, True, -1, 3, 2.5, 10**30, "", "#", [], [7], {}, {"1": 1}]))
def test_any_one_changed_value_gives_a_rig_or_a_clear_refusal(tmp_path_factory, data, value):
    description = json.loads((ROOT / "boards" / "esp32.json").read_text(encoding="utf-8"))
    inner = description
    while True:
        key = data.draw(
            st.sampled_from(list(inner) if isinstance(inner, dict) else range(len(inner)))
        )
        if not (
            inner[key] and isinstance(inner[key], dict | list) and data.draw(st.integers(0, 3))
        ):
            break
        inner = inner[key]
    inner[key] = value
    path = tmp_path_factory.getbasetemp() / "changed.json"
    path.write_text(json.dumps(description), encoding="utf-8")
    for kit in KITS:
        try:
            board = load_board(path)
            outcome = wiring_svg(rig_settings(board, kit), board)
        except InputError as error:
            outcome = error.render("es")
        assert outcome
