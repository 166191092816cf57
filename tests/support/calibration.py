"""The real firmware on simulated chips with chosen errors, and an operator to calibrate them."""

from contextlib import contextmanager
from statistics import fmean

from stoverig._rigs.boards import rig_settings
from stoverig._rigs.calibration.flow import Options
from stoverig._rigs.calibration.flows import open_flow
from stoverig._rigs.calibration.ledger import save
from stoverig._rigs.connection import Connection
from stoverig._rigs.station import Station
from stoverig._simulator import SimulatedRig, VirtualClock
from stoverig._simulator.rehearsal import rehearse


def flawed(errors=None, kit="cookstove", **options):
    """Settings whose chips have these "simulated" tables, by channel."""
    if kit in ("cookstove", "emissions"):
        options.setdefault("water_probes", 2)
    settings = rig_settings("pico-w", kit, **options)
    for sensor in settings["sensors"]:
        for channel in sensor["channels"].values():
            if channel in (errors or {}):
                sensor["simulated"] = errors[channel]
    return settings


@contextmanager
def bench(folder, settings, world=None, *, laptop="data", flash="flash", clock=None, seed=1):
    """The same `laptop` and `flash` in a later call are the same data folder and the same board."""
    clock = clock or VirtualClock()
    keys = {"settings": settings, "params": world, "folder": folder / flash, "seed": seed}
    with (
        Station(folder / laptop, clock=clock) as station,
        SimulatedRig(station, clock, **keys) as rig,
    ):
        rig.keep_awake()
        rig.wait_until_online()
        yield Connection(station, rig.name, rig)


def finish_step(connection, flow, answer=None, seconds=1500):
    """The notes that the step ended on: none if it is done."""
    flow.begin(answer)
    for _ in range(seconds // 10):
        connection.wait(10)
        if (progress := flow.poll()).done:
            break
    return " ".join(map(str, progress.notes))


def measure(connection, what, **options):
    flow = open_flow(connection, what, Options(**options))
    while step := flow.step:
        assert finish_step(connection, flow, rehearse(connection.stepped, flow, step)) == ""
    return flow.outcome()


def calibrate(connection, what, **options):
    outcome = measure(connection, what, **options)
    save(connection, outcome, "Técnica 1", "certificado 12")
    return outcome


def shown(connection, name, settle_s=2, **world):
    """The mean of the rig's own calibrated readings, with the world set so."""
    connection.stepped.act("set", **world)
    connection.wait(settle_s)
    values = []
    for _ in range(12):
        connection.wait(1)
        values.append(connection.selftest()["values"][name])
    return fmean(value for value in values if value is not None)
