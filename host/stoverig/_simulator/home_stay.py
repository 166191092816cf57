"""A home rig's whole stay in a simulated home, from leaving it to collecting it."""

import math
from collections.abc import Callable
from datetime import date, datetime

from shared_calc import Text
from stoverig._rigs.boards import rig_settings
from stoverig._rigs.connection import Connection
from stoverig._rigs.home.channels import CHANNELS, HOLDER_CHANNELS
from stoverig._rigs.home.readiness import unsent_blocks
from stoverig._rigs.home.readings import HomeReadings, read_stay
from stoverig._rigs.home.stays import collect, leave, stays_of
from stoverig._rigs.station import Station
from stoverig._simulator.bench import simulated_station
from stoverig._simulator.clock import VirtualClock
from stoverig._simulator.rig import SimulatedRig
from stoverig._store.model import Json

RIG = "simulated-home"

_PRESS_S, _STRIDE_S, _DAY_S = 2, 3600, 86_400


def open_home_rig(
    station: Station, clock: VirtualClock, days: float, seed: int = 1, has_clock: bool = True
) -> SimulatedRig:
    """Awake, with its holders calibrated. Use it in a `with`."""
    now = datetime.fromtimestamp(clock())
    rig = SimulatedRig(
        station,
        clock,
        world="home",
        params={"days": days, "start_h": now.hour + now.minute / 60},
        seed=seed,
        settings=rig_settings("pico-w", "home", clock="ds3231" if has_clock else "none"),
        name=RIG,
        imperfect=True,
    )
    try:
        wake(rig, station)
        for channel in HOLDER_CHANNELS:
            points, today = rig.scale_points(channel), date.fromtimestamp(clock()).isoformat()
            rig.command("set_calibration", channel=channel, points=points, date=today)
    except BaseException:
        rig.close()
        raise
    return rig


def wake(rig: SimulatedRig, station: Station) -> None:
    """Bring the laptop, press the button, and wait until all is uploaded."""

    def is_uploaded() -> bool:
        state = station.collector.state(RIG)
        return bool(state.status and state.status is not before and not unsent_blocks(state.status))

    before, rig.network.station = station.collector.state(RIG).status, station
    rig.run(10)
    rig.press_button(_PRESS_S)
    rig.run(_STRIDE_S, is_uploaded)


def practice_readings(days: float, lang: str, advance: Callable[[float], None]) -> HomeReadings:
    """Of a stay whose store is then thrown away."""
    names = Text("homes.simulated_names").render(lang).split(", ")
    with simulated_station(None) as (station, clock):
        live_a_stay(station, clock, names, days, advance=advance)
        readings = read_stay(station.store, RIG, stays_of(station.store, RIG)[0])
    readings.notes.insert(0, Text("homes.simulated"))
    return readings


def live_a_stay(
    station: Station,
    clock: VirtualClock,
    names: list[str],
    days: float,
    seed: int = 1,
    has_clock: bool = True,
    advance: Callable[[float], None] = lambda share: None,
) -> Json:
    """Gives the home's truth. `names` are the home's, and then those of `CHANNELS`."""
    with open_home_rig(station, clock, days, seed, has_clock) as rig:
        connection = Connection(station, RIG, rig)
        leave(connection, names[0], dict(zip(CHANNELS, names[1:], strict=True)), old=["stove3_c"])
        rig.run(30)
        rig.network.station = None
        end_s = days * _DAY_S
        for start_s, until_s in [*rig.truth()["cuts_s"], (end_s, end_s)]:
            while (left_s := start_s - math.floor(rig.now_s)) > 0:
                rig.run(min(left_s, _STRIDE_S))
                advance(rig.now_s / end_s)
            if until_s > start_s:
                rig.cut_power(int(until_s - start_s))
        wake(rig, station)
        collect(station.store, RIG, station.collector.state(RIG).status)
        rig.run(30)
        return dict(rig.truth())
