"""A simulated rig that was set up on the page: its chips have errors, and nobody calibrated it."""

from collections.abc import Callable

from stoverig._base.method_parts import methods_with
from stoverig._methods._shared.scenario import Scenario
from stoverig._rigs.boards import rig_settings
from stoverig._rigs.connection import Connection
from stoverig._rigs.station import Station
from stoverig._simulator.bench import scenario_for
from stoverig._simulator.clock import VirtualClock
from stoverig._simulator.diary import Diary
from stoverig._simulator.rig import SimulatedRig
from stoverig._store.model import Json


def former_settings(diary: Diary | None) -> Json:
    """What its board holds, but for the link: every simulated rig is on the simulated Wi-Fi."""
    if not (diary and diary.board):
        return {}
    settings = rig_settings(diary.board, **diary.options)
    return settings | {"name": diary.name, "options": diary.options}


def methods_served(settings: Json) -> list[str]:
    """Those whose simulated operator finds every sensor that the test needs."""
    return [
        method
        for method in methods_with("scenario")
        if _channels(scenario_for(method).settings()) <= _channels(settings)
    ]


def open_own_rig(
    diary: Diary,
    scenario: Scenario,
    station: Station,
    clock: VirtualClock,
    make: Callable[..., SimulatedRig],
) -> SimulatedRig:
    """In the scenario's world, and online."""
    settings = former_settings(diary)
    probes = sum(channel.startswith("water") for channel in _channels(settings))
    stove_probes = sorted(c for c in _channels(settings) if c.startswith("stove"))
    params = scenario.world_params() | ({"loose_probes": stove_probes} if stove_probes else {})
    rig = make(
        station,
        clock,
        world=scenario.world,
        params=params | ({"probes": probes} if probes else {}),
        seed=diary.seed,
        world_seed=diary.world_seed,
        settings=settings,
        name=diary.name,
        imperfect=True,
    )
    scenario.rig, scenario.store = rig, station.store
    scenario.connection = Connection(station, rig.name, rig)
    try:
        rig.keep_awake()
        # The station may still have live values from before this boot, so only a reply will do.
        rig.command("selftest")
        rig.wait_until_online()
    except BaseException:
        rig.close()
        raise
    return rig


def _channels(settings: Json) -> set[str]:
    return {channel for sensor in settings["sensors"] for channel in sensor["channels"].values()}
