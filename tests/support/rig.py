"""A simulated rig with its station."""

from contextlib import ExitStack

from stoverig._base.wire_format import wire
from stoverig._rigs.boards import rig_settings
from stoverig._rigs.station import Station
from stoverig._simulator import SimulatedRig, VirtualClock
from stoverig._store import Moment, Span

START_S = 1_800_000_000


def small_kit(board="pico-w", **keys):
    """One water probe and the barometer, which simulate fastest."""
    settings = rig_settings(board)
    settings["sensors"] = [
        sensor
        for sensor in settings["sensors"]
        if {"water1_c", "pressure_pa"} & set(sensor["channels"].values())
    ]
    return settings | keys


class Site:
    """A laptop that can be switched off and on, and one rig."""

    def __init__(self, folder, /, broker_url=None, **options):
        self.folder = folder
        self.clock = VirtualClock(START_S)
        self.station = Station(folder / "data", clock=self.clock, broker_url=broker_url)
        self._parts = ExitStack()
        self._parts.callback(lambda: self.station and self.station.close())
        options.setdefault("settings", small_kit())
        try:
            self.rig = self._parts.enter_context(SimulatedRig(self.station, self.clock, **options))
        except BaseException:
            self._parts.close()
            raise

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._parts.close()

    def stop_laptop(self):
        self.rig.network.station = None
        self.station = self.station.close()

    def start_laptop(self):
        self.station = self.rig.network.station = Station(self.folder / "data", clock=self.clock)

    def status(self):
        return self.station.collector.state(self.rig.name).status

    def events(self, *kinds):
        return self.station.store.blocks.events_of_kind(self.rig.name, *kinds)

    def catch_up(self):
        """Run until all that the rig has journalled by now is stored."""
        reply = self.rig.command("selftest")
        now = Moment.of(reply)
        assert self.rig.run(600, lambda: self.status() and Moment.of(self.status()) > now)
        written = self.status()["next"]
        assert self.rig.run(600, lambda: self.status()["first"] >= written)

    def raw_blocks(self):
        span = Span(self.rig.name, Moment(self.status()["journal"], 0, 0))
        return self.station.store.blocks.raw(span)

    def blocks(self):
        return [wire.decode_block(raw) for raw in self.raw_blocks()]

    def assert_each_second_stored_once(self):
        """Gives the times of each boot's samples."""
        self.catch_up()
        blocks = self.blocks()
        assert [block.seq for block in blocks] == list(range(1, len(blocks) + 1))
        assert len(blocks) >= self.status()["first"] - 1
        boots = {}
        for block in blocks:
            boots.setdefault(block.boot, []).extend(block.times_ms)
        for times_ms in boots.values():
            assert times_ms == list(range(1000, 1000 * len(times_ms) + 1, 1000))
        return boots
