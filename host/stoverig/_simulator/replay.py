"""A recorded trace played to the simulated probes, with a record's weighings and windows."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

from shared_calc import InputError, Text, parse_record
from stoverig._base.method_parts import methods_with, part_of
from stoverig._base.paths import Flat, key_of, leaves, within
from stoverig._base.readings.water import probes
from stoverig._methods._shared.scenario import ReplayedPhase, Scenario
from stoverig._procedures import Guide
from stoverig._procedures.steps import Phase
from stoverig._records.logger_files import LoggerFile
from stoverig._rigs.boards import rig_settings
from stoverig._rigs.station import Station
from stoverig._simulator import SimulatedRig, VirtualClock
from stoverig._simulator.bench import unused_rig_name
from stoverig._store.model import Json

_MEASURED = (
    "duration_min",
    "water_c",
    "boil_min",
    "lowest_water_c",
    "lowest_hottest_c",
    "highest_c",
)
_NOT_COPIED = ("method", "format", "test.id", "test.simulated")
_MOST_VESSELS = 5
_LONGEST_PHASE_H = 24
# Of a longer pause between phases, only the end is played.
_LEAD_S = 30
# Rows farther apart than this many of the trace's intervals are not joined by a line.
_BREAK_INTERVALS = 3.5


class Replay:
    """Checks its inputs as it is made, before anything is started or stored."""

    def __init__(
        self, record: Json, trace: LoggerFile, columns: Sequence[str], offset_c: float
    ) -> None:
        self._method = parse_record(record).method
        self._scenario: type[Scenario] = part_of(self._method, "scenario", default=Scenario)
        if self._scenario.replayed is None:
            choices = [m for m in methods_with("scenario") if part_of(m, "scenario").replayed]
            raise InputError(Text("demo.replay.method", choices=choices), "method")
        self._flat = dict(leaves("", record))
        self.windows = sorted(self._scenario.replayed(parse_record(record)))
        _check(self.windows, trace)
        most = max(self.windows, key=lambda window: window.vessels)
        if most.vessels > _MOST_VESSELS or most.vessels > max(1, len(columns)):
            raise InputError(Text("demo.replay.columns", count=most.vessels), most.path)
        self._channels = probes(most.vessels)
        readings = [list(trace.water(name).readings()) for name in [*columns, None][: most.vessels]]
        times_s, *values = zip(*_rows(trace.times_s, readings, self.windows), strict=True)
        self._params: Json = {"times_s": times_s, "waits": True}
        self._params["columns"] = dict(zip(self._channels, values, strict=True))
        # The trace says nothing of the air, so the rig has nothing to read there.
        self._params["values"] = {"air_c": None, "pressure_pa": self.windows[0].pressure_pa}
        self._offset_c = offset_c

    def open_rig(self, station: Station, clock: VirtualClock) -> SimulatedRig:
        settings = rig_settings("pico-w", water_probes=len(self._channels))
        name = unused_rig_name(station.store)
        return SimulatedRig(
            station, clock, world="trace", params=self._params, settings=settings, name=name
        )

    def begin(self, guide: Guide, rig: SimulatedRig) -> str:
        """Gives the id of the test, which holds the record's values."""
        rig.wait_until_online()
        if self._offset_c:
            for channel in self._channels:
                rig.command("set_calibration", channel=channel, points=[[0, self._offset_c]])
        test = guide.start(self._method, rig.name, simulated=True)
        guide.adopt_values(test.id, self._values())
        return test.id

    def play(self, guide: Guide, test_id: str, rig: SimulatedRig, window: ReplayedPhase) -> None:
        rig.act("set", pressure_pa=window.pressure_pa)
        rig.run(1)
        rig.act("play", from_s=window.start_s - _LEAD_S)
        rig.run(_LEAD_S)
        boiling = {"boiling_point_c": window.boiling_point_c} if window.boiling_point_c else {}
        step = Phase(
            window.path,
            Text("procedures.action.start"),
            during=Text("procedures.action.end"),
            mode=window.mode,
            channels=self._channels[: window.vessels],
            params=boiling,
        )
        guide.start_phase(test_id, step)
        rig.run(round(window.end_s - window.start_s))
        guide.end_phase(test_id, window.path)
        rig.run(2)
        guide.step(test_id)

    def _values(self) -> Flat:
        """The record less what the rig is to measure, with the replay's own dates struck out."""
        paths = [window.path for window in self.windows]
        values: Flat = dict.fromkeys(("test.started_on", "test.ended_on"))
        values |= self._scenario.replay_values(self.windows)
        for path, value in self._flat.items():
            is_measured = key_of(path) in _MEASURED and any(within(path, each) for each in paths)
            if not (is_measured or path in _NOT_COPIED):
                values[path] = value.isoformat() if hasattr(value, "isoformat") else value
        return values


def _check(windows: list[ReplayedPhase], trace: LoggerFile) -> None:
    if not windows:
        raise InputError(Text("demo.replay.no_window"), "replicates")
    for before, window in pairwise([None, *windows]):
        assert window
        where = f"{window.path}.window_s"
        if window.end_s > trace.duration_s:
            text = Text("demo.replay.beyond", end_s=window.end_s, length_s=trace.duration_s)
            raise InputError(text, where)
        if window.end_s - window.start_s > 3600 * _LONGEST_PHASE_H:
            raise InputError(Text("demo.replay.too_long", most_h=_LONGEST_PHASE_H), where)
        if before and window.start_s < before.end_s:
            raise InputError(Text("demo.replay.overlap"), where)
        if not (window.pressure_pa or window.boiling_point_c):
            raise InputError(Text("demo.replay.no_pressure"), f"{window.path}.pressure_pa")


def _rows(
    times_s: Sequence[float], readings: list[list[float | None]], windows: list[ReplayedPhase]
) -> Iterator[tuple[float | None, ...]]:
    """The rows around the windows, at most one a second, with an empty one in each break."""
    interval_s = max(1.0, median(later - earlier for earlier, later in pairwise(times_s)))
    break_s = _BREAK_INTERVALS * interval_s
    reaches = [(w.start_s - _LEAD_S - break_s, w.end_s + break_s) for w in windows]
    last_s = None
    for row in zip(times_s, *readings, strict=True):
        time_s = row[0]
        assert time_s is not None
        is_due = last_s is None or time_s - last_s >= 0.9
        if is_due and (last_s is None or any(low <= time_s <= high for low, high in reaches)):
            if last_s is not None and time_s - last_s > break_s:
                yield (last_s + 0.5, *[None] * len(readings))
            last_s = time_s
            yield row
    # Or the last reading would be held through a break that outlasts the last window.
    if last_s is not None and last_s < windows[-1].end_s - interval_s:
        yield (last_s + 0.5, *[None] * len(readings))
