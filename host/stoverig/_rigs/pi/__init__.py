"""The firmware's sampler, journal and link on a Raspberry Pi, with Adafruit's drivers."""

import asyncio
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from shared_calc import InputError, Text
from stoverig._base.bundle import import_firmware
from stoverig._base.locks import sole_use
from stoverig._store.model import Json

_KIT = "cookstove"


def open_sensors(selects: dict[str, int], barometer_address: int | None) -> list[Any]:
    """`selects` gives each probe's channel its GPIO number."""
    try:
        from stoverig._rigs.pi.sensors import wired_sensors
    except ImportError as error:
        raise InputError(Text("pi.no_extra")) from error
    return wired_sensors(selects, barometer_address)


def run_rig(
    name: str, sensors: Sequence[Any], folder: Path, mqtt: Json, tell: Callable[[Text], None]
) -> None:
    """Until interrupted. The journal is kept in `folder`, so no reading waits for the broker."""
    folder.mkdir(parents=True, exist_ok=True)
    with sole_use(folder):
        settings = {"name": name, "board": "pi", "kit": _KIT}
        rig = import_firmware("core").Rig(settings, sensors, str(folder / "journal"))
        transport = import_firmware("link.mqtt").Mqtt(name, mqtt)
        link = import_firmware("link").Link(rig, [transport])
        rig.listeners.append(_announcer(transport, mqtt, tell))

        async def both() -> None:
            await asyncio.gather(rig.run(), link.run())

        try:
            asyncio.run(both())
        finally:
            transport.restart()


def _announcer(transport: Any, mqtt: Json, tell: Callable[[Text], None]) -> Callable[[Any], None]:
    was_up = False

    def after_sample(events: object) -> None:
        nonlocal was_up
        if transport.up != was_up:
            was_up = transport.up
            tell(Text("pi.connected" if was_up else "pi.waiting", host=mqtt["host"]))

    return after_sample
