"""A station on a virtual clock, and the rigs that are set up at it."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from datetime import date, datetime, time, timedelta
from functools import partial
from itertools import count
from pathlib import Path

from stoverig._base.files import scratch_folder
from stoverig._base.method_parts import part_of
from stoverig._methods._shared.scenario import Scenario, Typed
from stoverig._rigs.calibration.flow import Options
from stoverig._rigs.calibration.flows import open_flow
from stoverig._rigs.calibration.ledger import save
from stoverig._rigs.connection import Connection
from stoverig._rigs.station import Station
from stoverig._simulator.clock import VirtualClock
from stoverig._simulator.rig import SimulatedRig
from stoverig._store import Store
from stoverig._store.model import Json

# So that the longest test has ended by today.
_DAYS_AGO = 5
_POLL_S = 10


@contextmanager
def simulated_station(folder: Path | None) -> Iterator[tuple[Station, VirtualClock]]:
    """On loopback. With no folder, its store is gone afterwards."""
    morning = datetime.combine(date.today() - timedelta(days=_DAYS_AGO), time(hour=9))
    clock = VirtualClock(morning.timestamp())
    with ExitStack() as parts:
        if folder is None:
            folder = parts.enter_context(scratch_folder())
        yield parts.enter_context(Station(folder, clock=clock)), clock


def unused_rig_name(store: Store) -> str:
    """A seed always gives the same journal, which would clash with an earlier run's."""
    taken = store.blocks.rigs()
    names = ("simulated" if n == 1 else f"simulated-{n}" for n in count(1))
    return next(name for name in names if name not in taken)


@contextmanager
def simulated_bench(settings: Json, world: Json | None = None) -> Iterator[Connection]:
    """A rig with its makers' errors on a quiet bench, and a data folder that is thrown away."""
    clock = VirtualClock()
    with (
        scratch_folder() as folder,
        Station(folder, clock=clock) as station,
        SimulatedRig(station, clock, settings=settings, params=world, imperfect=True) as rig,
    ):
        rig.keep_awake()
        rig.wait_until_online()
        yield Connection(station, rig.name, rig)


def scenario_for(method: str, params: Json | None = None, answers: Typed | None = None) -> Scenario:
    scenario: Scenario = part_of(method, "scenario")(method, params or {}, answers or {})
    return scenario


def open_rig(
    scenario: Scenario,
    station: Station,
    clock: VirtualClock,
    seed: int = 1,
    name: str | None = None,
    make: Callable[..., SimulatedRig] = SimulatedRig,
) -> SimulatedRig:
    """The scenario's rig, online and with its scales calibrated. Use it in a `with`."""
    name = name or unused_rig_name(station.store)
    settings, params = scenario.settings(), scenario.world_params()
    rig = make(
        station, clock, world=scenario.world, params=params, seed=seed, settings=settings, name=name
    )
    scenario.rig, scenario.store = rig, station.store
    scenario.connection = Connection(station, rig.name, rig)
    try:
        rig.wait_until_online()
        channels = [c for sensor in settings["sensors"] for c in sensor["channels"].values()]
        for channel in (name for name in channels if name.endswith("_counts")):
            # A rig that boots from a kept flash would lose its tare to a new calibration.
            if not rig.command("get_calibration", channel=channel)["calibration"]:
                points, today = rig.scale_points(channel), date.fromtimestamp(clock()).isoformat()
                rig.command("set_calibration", channel=channel, points=points, date=today)
    except BaseException:
        rig.close()
        raise
    return rig


@contextmanager
def calibrated_rig(
    scenario: Scenario, station: Station, clock: VirtualClock, seed: int = 1
) -> Iterator[SimulatedRig]:
    """As `open_rig`. If the scenario has calibrations, its chips have errors to correct."""
    make = partial(SimulatedRig, imperfect=bool(scenario.calibrations))
    with open_rig(scenario, station, clock, seed, make=make) as rig:
        connection = Connection(station, rig.name, rig)
        for what in scenario.calibrations:
            flow = open_flow(connection, what, Options())
            while step := flow.step:
                flow.begin(scenario.calibrating(step))
                while not flow.poll().done:
                    rig.run(_POLL_S)
            save(connection, flow.outcome(), "simulated", "simulated")
            scenario.calibrating(None)
        yield rig
