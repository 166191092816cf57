"""What calibrations let a record state about its instruments."""

from collections.abc import Mapping
from datetime import date

from shared_calc._core.instruments import Instrument
from stoverig._rigs.boards import channel_instruments
from stoverig._rigs.boards.board import Settings
from stoverig._rigs.calibration.ledger import date_of
from stoverig._store.model import Json

_G_PER_KG = 1000


def uncalibrated(drivers: Mapping[str, str]) -> dict[str, Instrument]:
    """From a status message's {channel: driver}."""
    sensors = [{"driver": driver, "channels": {"": channel}} for channel, driver in drivers.items()]
    return channel_instruments({"sensors": sensors})


def with_calibrations(
    entries: Mapping[str, Json], settings: Settings, calibrations: Mapping[str, Json]
) -> dict[str, Json]:
    """`instrument_entries`' tables, improved where every channel of an instrument is calibrated.

    Each takes its worst channel's figures and its oldest date. `calibrations` are `in_force`'s.
    """
    instruments = channel_instruments(settings)
    drivers = {
        c: sensor["driver"] for sensor in settings["sensors"] for c in sensor["channels"].values()
    }
    improved = {}
    for key, entry in entries.items():
        channels = [c for c, instrument in instruments.items() if instrument.key == key]
        found = [calibrations.get(channel, {}) for channel in channels]
        usable = found and all(
            data.get("figures") and data.get("driver") == drivers[channel]
            for channel, data in zip(channels, found, strict=True)
        )
        improved[key] = entry | _stated(instruments[channels[0]], found) if usable else dict(entry)
    return improved


def _stated(instrument: Instrument, found: list[Json]) -> Json:
    stated: Json = {}
    for key, name in instrument.figure_keys().items():
        if name != "resolution":
            worst = max(data["figures"][name] for data in found)
            stated[key] = worst / _G_PER_KG if key.endswith("_kg") else worst
    for key, dates in (
        ("calibrated_on", [date_of(data["stamp"]) for data in found]),
        ("verified_on", [verified_on(data) for data in found]),
    ):
        if all(dates):
            stated[key] = min(filter(None, dates)).isoformat()
    return stated


def verified_on(data: Json) -> date | None:
    """A failed verification undoes any earlier one."""
    verification = data.get("verification", {})
    return date_of(verification.get("date")) if verification.get("passed") else None
