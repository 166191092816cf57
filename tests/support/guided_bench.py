"""The engine and the real firmware, on a bench where a test moves every value."""

from contextlib import ExitStack

from stoverig._procedures import Guide, record_of
from stoverig._rigs.boards import rig_settings
from stoverig._rigs.calibration import synchronise
from stoverig._rigs.connection import Connection
from stoverig._rigs.station import Station
from stoverig._simulator import SimulatedRig, VirtualClock
from tests.support.guided import WBT_ANSWERS, Operator, assert_unaltered

COLD = "replicates.0.cold"
PLANCHA_ANSWERS = WBT_ANSWERS | {
    "griddles.0.nominal_area_cm2": "900",
    "griddles.0.effective_area_cm2": "900",
    f"{COLD}.char_ash_g": "20",
}


class Bench:
    def __init__(self, parts, folder):
        self.parts, self.folder, self.clock = parts, folder, VirtualClock(1_800_000_000)
        self.rigs = {}
        self.start_host()
        self.rig = self.add_rig("one")

    def start_host(self):
        self.host = self.parts.enter_context(ExitStack())
        self.station = self.host.enter_context(Station(self.folder, clock=self.clock))
        self.guide = Guide(self.station.store, self.station.collector)

    def add_rig(self, name, seed=1):
        settings = rig_settings("pico-w", water_probes=1)
        rig = SimulatedRig(self.station, self.clock, settings=settings, name=name, seed=seed)
        self.parts.enter_context(rig).wait_until_online()
        rig.command("set_calibration", channel="scale_counts", points=rig.scale_points())
        self.rigs[name] = rig
        return rig

    def connection(self, name="one"):
        return Connection(self.station, name, self.rigs[name])

    def swap_board(self):
        """For a blank one of the same name."""
        self.rig.close()
        self.rig = self.add_rig("one", seed=2)
        self.rig.run(10)

    def calibrate_probe(self):
        """It then reads a degree higher."""
        data = {"stamp": "2027-01-15T08:00:00+00:00 a", "points": [[20, 21]], "driver": "max31855"}
        data["figures"] = {"noise": 0.05, "offset": 0.1, "gain_pct": 0.1}
        self.station.store.calibrations.add("one", "water1_c", data, "")
        synchronise(self.connection())

    def begin(self, method="wbt", until=COLD, rig="one"):
        operator = Operator(self.guide, self.guide.start(method, self.connection(rig)).id)
        operator.go_to(until, PLANCHA_ANSWERS)
        return operator

    def stop_host(self):
        self.rig.network.hang_up()
        self.rig.network.station = None
        self.host.close()

    def restart_host(self, operator):
        self.start_host()
        self.rig.network.station, operator.guide = self.station, self.guide

    def run(self, operator, seconds):
        for _ in range(0, seconds, 10):
            self.rig.run(10)
            self.guide.catch_up()
        return operator.step

    def weigh(self, operator, mass_g):
        self.rig.act("set", scale_counts=mass_g)
        assert operator.press("capture")
        return self.run(operator, 20)

    def heat(self, to_c, seconds):
        self.rig.act("ramp", channel="water1_c", to=to_c, seconds=seconds)

    def record(self, operator):
        assert_unaltered(self.station.store, operator.id)
        return record_of(self.station.store, operator.id)
