"""A rig's channels as instruments, with the errors that they have before any calibration."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from shared_calc._core.instruments import Instrument
from stoverig._base.channels import channel_kind
from stoverig._rigs.boards.board import Settings
from stoverig._rigs.boards.chips import CHIPS, Chip

# A channel's pattern, and the key that records give its instrument.
_KEYS = (
    (r"water\d_c", "water_probe"),
    (r"(air|stove|surface|catalyst|tunnel|filter|meter|stack)\d?_c", r"\1_probe"),
    ("scale_counts", "scale"),
    ("platform_counts", "platform_scale"),
    ("pressure_pa", "barometer"),
    ("humidity_pct", "hygrometer"),
    ("board_c", "board_thermometer"),
    ("(pitot|draft)_pa", r"\1_gauge"),
    ("co_[abc]_ppm", "room_co_monitor"),
    ("(co2?)_ppm", r"\1_sensor"),
    ("co(_[abc])?_mv", "co_cell"),
    ("pm25(_[abc])?_ug_m3", "optical_sensor"),
)
# Records state a scale's figures as masses.
_AS_MASS = {"scale_counts": "scale_g", "platform_counts": "platform_kg"}
# A BME280's figures are its pressure's; these are its other outputs'.
_OTHER_OUTPUTS = {
    "humidity_pct": replace(CHIPS["bme280"], step=0.01, noise=0.02, offset_limit=3),
    "board_c": replace(CHIPS["bme280"], step=0.01, noise=0.01, offset_limit=3),
}
_TABULATED_CELL_G = 30_000


def channel_instruments(settings: Settings) -> dict[str, Instrument]:
    """By channel. Sensors and channels that this version does not know are left out."""
    instruments = {}
    for sensor in settings["sensors"]:
        if sensor["driver"] not in CHIPS:
            continue
        for channel in sensor["channels"].values():
            chip = _OTHER_OUTPUTS.get(channel, CHIPS[sensor["driver"]])
            kind = channel_kind(_AS_MASS.get(channel, channel))
            suffix = kind.ending.partition("_")[2]
            for pattern, key in _KEYS:
                if match := re.fullmatch(pattern, channel):
                    blank = Instrument(key=match.expand(key), unit=kind.unit, suffix=suffix)
                    instruments[channel] = _with_figures(blank, chip, sensor)
    return instruments


def instrument_entries(
    settings: Settings, wanted: Mapping[str, Instrument]
) -> dict[str, dict[str, Any]]:
    """A record's `[instruments.*]`, for those of its method's instruments that the rig has.

    `wanted` is `instruments_of(record_class)`.
    """
    by_key = {each.key: each for each in channel_instruments(settings).values()}
    return {
        key: {"name": ours.name}
        | {name: getattr(ours, figure) for name, figure in ours.figure_keys().items()}
        for key, ours in by_key.items()
        if key in wanted and wanted[key].suffix == ours.suffix
    }


def _with_figures(blank: Instrument, chip: Chip, sensor: Settings) -> Instrument:
    size = sensor.get("capacity_g", _TABULATED_CELL_G) / _TABULATED_CELL_G
    if blank.unit == "kg":
        size /= 1000
    return replace(
        blank,
        name="ZE07-CO + ADS1115" if sensor["driver"] == "ze07_analog" else chip.title,
        resolution=_rounded(chip.step * size),
        noise=_rounded(chip.noise * size),
        # A maker's ± limit counts as rectangular.
        offset=_rounded(math.hypot(chip.offset_limit, chip.probe_limit) / math.sqrt(3)),
        gain_pct=_rounded(chip.gain_limit_pct / math.sqrt(3)),
    )


def _rounded(figure: float) -> float:
    return float(f"{figure:.3g}")
