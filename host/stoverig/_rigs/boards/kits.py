"""Kits: which sensors a kind of test needs, and where they go on a board."""

from copy import deepcopy
from pathlib import Path
from typing import Any

from shared_calc import _catalogue
from shared_calc._core.errors import InputError
from shared_calc._core.text import Text
from stoverig._rigs.boards.board import Board, Settings, load_board
from stoverig._rigs.boards.check import check_wiring
from stoverig._rigs.boards.chips import CHIPS, CLOCK

# The options that each kit takes besides `probe` and `mains_hz`.
_OPTIONS = {
    "cookstove": ("water_probes", "scale_kg"),
    "heater": ("scale_kg",),
    "air": ("co", "co2", "pm", "sites"),
    "emissions": ("water_probes", "scale_kg", "co", "co2", "pm", "sites"),
    "home": ("stove_probes", "holders", "scale_kg", "clock"),
}
KITS = tuple(_OPTIONS)
CHOICES: dict[str, tuple[Any, ...]] = {
    "kit": KITS,
    "probe": ("max31855", "max31856", "ds18b20"),
    "mains_hz": (60, 50),
    "water_probes": (1, 2, 3, 4, 5),
    "co": ("ze07", "ze07_analog", "ads1115", "none"),
    "co2": ("scd30", "scd41", "none"),
    "pm": ("pms5003", "sps30", "none"),
    "sites": (1, 2, 3),
    "stove_probes": (0, 1, 2, 3),
    "holders": (0, 1, 2),
    "clock": ("ds3231", "none"),
}

_SETTINGS_FORMAT = 1
_HEATER_PROBES = (
    "air_c",
    *(f"surface{n}_c" for n in range(1, 6)),
    *("catalyst_c", "tunnel_c", "filter_c", "meter_c", "stack_c"),
)
# The SCD30 may hold the clock low for 150 ms, three times MicroPython's usual patience.
_SCD30_TIMEOUT_US = 200_000


def rig_settings(
    board: str | Path | Board, kit: str = "cookstove", *, probe: str | None = None, **options: Any
) -> Settings:
    """A rig's settings but for its name and link. An option that is None takes its default.

    `CHOICES` lists the options and their values; `scale_kg` is the load cell's capacity.
    """
    options = {name: value for name, value in options.items() if value is not None}
    probe = probe or "max31855"
    _check_options(kit, probe, options)
    rig = _Rig(load_board(board), kit)
    if kit == "heater":
        rig.add_probes(probe, _HEATER_PROBES)
        rig.add_scale("platform_counts", options.get("scale_kg", 300))
    elif kit == "air":
        rig.add_probes(probe, ("air_c",))
    elif kit == "home":
        _add_home(rig, probe, options)
    else:
        water = [f"water{n + 1}_c" for n in range(options.get("water_probes", 5))]
        rig.add_probes(probe, ("air_c", *water))
        rig.add_scale("scale_counts", options.get("scale_kg", 30))
    if kit != "home":
        rig.add("bme280", pressure_pa="pressure_pa", humidity_pct="humidity_pct", temp_c="board_c")
    if kit == "heater":
        rig.add("sdp810", pressure_pa="pitot_pa")
        rig.add("sdp810", pressure_pa="draft_pa")
    if "co" in _OPTIONS[kit]:
        _add_gases(rig, options)
    for sensor in rig.settings["sensors"]:
        if sensor["driver"] == "max31856":
            sensor["mains_hz"] = options.get("mains_hz", 60)
    check_wiring(rig.settings, rig.board)
    return rig.settings


def options_of(kit: str) -> tuple[str, ...]:
    return ("probe", "mains_hz", *_OPTIONS[kit])


def kit_label(kit: str) -> Text | str:
    """A rig may name a kit that this version does not know."""
    return Text(f"boards.kit.{kit}") if _catalogue.has(f"boards.kit.{kit}") else kit


def _check_options(kit: str, probe: str, options: dict[str, Any]) -> None:
    for name, value in {"kit": kit, "probe": probe, **options}.items():
        if name in options and name not in (*_OPTIONS[kit], "mains_hz"):
            raise InputError(Text("boards.option_not_in_kit", kit=kit), name)
        if name == "scale_kg":
            if not 1 <= value <= 2000:
                raise InputError(Text("boards.bad_capacity", found=value), name)
        elif value not in CHOICES[name]:
            text = Text("boards.bad_choice", found=repr(value), choices=CHOICES[name])
            raise InputError(text, name)
    if kit == "heater" and probe == "ds18b20":
        raise InputError(Text("boards.probe_too_cool"), "probe")


def _add_home(rig: "_Rig", probe: str, options: dict[str, Any]) -> None:
    probes, holders = options.get("stove_probes", 3), options.get("holders", 2)
    if not (probes or holders):
        raise InputError(Text("boards.no_sensors"), "holders")
    if probes:
        rig.add_probes(probe, tuple(f"stove{n + 1}_c" for n in range(probes)))
    for n, place in enumerate(("scale", "second_scale")[:holders]):
        rig.add_scale(f"holder{n + 1}_counts", options.get("scale_kg", 50), place)
    if options.get("clock") != "none":
        rig.add_clock()
    rig.settings["panel"].pop("buzzer", None)


def _add_gases(rig: "_Rig", options: dict[str, Any]) -> None:
    count = options.get("sites", 1)
    sites = [f"_{letter}" for letter in "abc"[:count]] if count > 1 else [""]
    # Boards have two serial ports to spare, so more sites move sensors to I²C.
    co = options.get("co", "ze07" if count == 1 else "ze07_analog")
    pm = options.get("pm", "pms5003" if count < 3 else "sps30")
    if co == "ze07":
        for site in sites:
            rig.add(co, co_ppm=f"co{site}_ppm")
    elif co != "none":
        unit = "mv" if co == "ads1115" else "ppm"
        rig.add(co, **{f"a{n}": f"co{site}_{unit}" for n, site in enumerate(sites)})
    if (co2 := options.get("co2", "scd30")) != "none":
        rig.add(co2, co2_ppm="co2_ppm")
    if pm != "none":
        for site in sites:
            rig.add(pm, pm25_ug_m3=f"pm25{site}_ug_m3")


class _Rig:
    """Settings in the making. Each sensor takes the first of the board's places that is free."""

    def __init__(self, board: Board, kit: str) -> None:
        self.board = board
        self._wiring = deepcopy(board.wiring)
        self._buses: dict[str, Settings] = {}
        self._sensors: list[Settings] = []
        self.settings: Settings = {
            "format": _SETTINGS_FORMAT,
            "board": board.name,
            "kit": kit,
            "buses": self._buses,
            "sensors": self._sensors,
            "panel": self._wiring["panel"],
        }

    def add_probes(self, driver: str, channels: tuple[str, ...]) -> None:
        places = self._probe_places(driver, len(channels))
        if len(places) < len(channels):
            raise self._no_room("probes", CHIPS[driver].title, len(places))
        for channel, place in zip(channels, places, strict=False):
            self._sensors.append({"driver": driver, **place, "channels": {"temp_c": channel}})

    def _probe_places(self, driver: str, count: int) -> list[Settings]:
        pins = self._wiring["selects"]
        if CHIPS[driver].bus is None:
            return [{"pin": pin} for pin in pins]
        if "spi" not in self._wiring:
            return []
        self._buses["spi0"] = {"kind": "spi", **self._wiring["spi"], "mode": CHIPS[driver].spi_mode}
        if count <= len(pins) or "decoder" not in self._wiring:
            return [{"bus": "spi0", "cs": pin} for pin in pins]
        self._buses["decoder0"] = {"kind": "decoder", **self._wiring["decoder"]}
        outputs = 2 ** min(len(self._wiring["decoder"]["address"]), 4)
        return [{"bus": "spi0", "decoder": "decoder0", "cs": line} for line in range(outputs)]

    def add_scale(self, channel: str, capacity_kg: float, place: str = "scale") -> None:
        if place not in self._wiring:
            raise self._no_room(place, CHIPS["hx711"].title, 0)
        cell = {**self._wiring[place], "capacity_g": round(capacity_kg * 1000)}
        self._sensors.append({"driver": "hx711", **cell, "channels": {"counts": channel}})

    def add_clock(self) -> None:
        if not self._wiring["i2c"]:
            raise self._no_room("i2c", CLOCK.title, 0)
        self._buses.setdefault("i2c0", {"kind": "i2c", **self._wiring["i2c"][0]})
        self.settings["clock"] = {"driver": "ds3231", "bus": "i2c0", "address": CLOCK.address}

    def add(self, driver: str, **channels: str) -> None:
        """A sensor on I²C or a serial port. On a serial port the address is None, so one fits."""
        chip = CHIPS[driver]
        kind = str(chip.bus)
        taken = {(sensor.get("bus"), sensor.get("address")) for sensor in self._sensors}
        for index, pins in enumerate(self._wiring[kind]):
            if (name := f"{kind}{index}", chip.address) not in taken:
                bus = self._buses.setdefault(name, {"kind": kind, **pins})
                break
        else:
            raise self._no_room(kind, chip.title, len(self._wiring[kind]))
        if driver == "scd30":
            bus["timeout_us"] = _SCD30_TIMEOUT_US
        address = {"address": chip.address} if chip.address else {}
        self._sensors.append({"driver": driver, "bus": name, **address, "channels": channels})

    def _no_room(self, what: str, chip: str, count: int) -> InputError:
        why = Text(f"boards.no_room.{what}", chip=chip, count=count)
        kit = self.settings["kit"]
        return InputError(Text("boards.no_room", board=self.board.name, kit=kit, why=why))
