"""The rig without its hardware: samples go through the detectors into the journal."""

from shared_calc.onboard.boiling import boiling_point_c, plancha_boiling_point_c

from . import VERSION, room_air
from .barometer import Barometer
from .journal import Journal
from .memory import tidy, unload
from .modes import Mode, open_mode
from .readings import CONVERTED, Readings
from .recorder import Recorder
from .sampler import Sampler
from .state import failed_weighing
from .uptime import Uptime

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

    from .messages import Message
    from .sampler import Row
    from .weighing import Weighing

FORMULAS = {"iapws": boiling_point_c, "plancha": plancha_boiling_point_c}


class Rig:
    def __init__(self, settings: "Message", sensors: "Sequence[Any]", folder: str) -> None:
        self.settings = settings
        self.journal = Journal(folder)
        self.state = self.journal.state
        self.uptime = Uptime()
        self.sampler = Sampler(sensors, self.uptime)
        self.recorder = Recorder(self.journal, self.sampler)
        self.readings = Readings(self.sampler, self.state)
        self.barometer = Barometer()
        self.boiling_point_c: float | None = None
        self.worst_work_ms = 0
        self.failed_allocations = 0
        self.wants_maintenance = False
        # Each is called after every sample, with its events.
        self.listeners: list[Callable[[Sequence[Message]], None]] = []
        # The emissions kit's one CO sensor sits in the smoke; those of sites are in the room.
        watched = room_air.SITES if settings.get("kit") == "emissions" else room_air.CHANNELS
        self.co_warnings = [room_air.CoWarning(c) for c in self.sampler.channels if c in watched]
        self._mode: Mode | None = None
        # The phase that `_mode` was opened for, and when it began.
        self._phase: Message | None = None
        self._phase_ms = 0
        self._weighings: dict[str, Weighing | None] = dict.fromkeys(CONVERTED)
        self._was_cut_short = False
        self._live: Message = {}

    async def run(self, reset: str = "power", crash: str | None = None) -> None:
        phase = self.state.phase_label
        events: list[Message] = [
            {"kind": "boot", "ms": 0, "phase": phase, "reset": reset, "firmware": VERSION}
        ]
        if crash:
            events[0]["crash"] = crash
        # What lies on the scale now may not be what was to be weighed.
        for channel, command_id in self.state.weighings.items():
            events.append(failed_weighing(channel, command_id, 0, "restarted"))
        self.recorder.add_events(events)
        self._follow_phase()
        tidy()
        await self.sampler.run(self._take_sample)

    def carry_out(self, event: "Message") -> bool:
        """Makes an order durable, with whatever it cuts short, and only then acts on it.

        If it raises MemoryError, nothing has been done.
        """
        kind, channel, ms = event["kind"], event.get("channel", ""), event["ms"]
        if not self.recorder.flush_events():
            return False
        self.journal.apply_events()
        events = [event]
        if kind == "phase_started" and self.state.phase:
            events.insert(0, {"kind": "phase_ended", "ms": ms, "label": self.state.phase_label})
        if channel in self.state.weighings:
            events.insert(
                0, failed_weighing(channel, self.state.weighings[channel], ms, "replaced")
            )
        weighing = None
        if kind == "weighing":
            from .weighing import Weighing

            weighing = Weighing(event, self.readings, self.state.tares_g.get(channel, 0))
        if not self.recorder.commit(events):
            return False
        # The order now stands, so nothing from here on may raise.
        if channel in self._weighings:
            self._weighings[channel] = weighing
        if kind == "maintenance":
            self.wants_maintenance = True
        elif kind in ("phase_started", "phase_ended"):
            self._phase_ms = ms
            self._follow_phase()
        return True

    def live(self) -> "Message":
        live = self._live
        live["journal"], live["boot"] = self.journal.id, self.journal.boot
        live["ms"], live["phase"] = self.readings.ms, self.state.phase_label
        live["values"], live["missing"] = self.readings.values, self.readings.missing
        live["boiling_point_c"] = self.boiling_point_c
        if self._mode:
            self._mode.describe(live)
        return live

    def _follow_phase(self) -> None:
        """With no room for its detectors, all else goes on, and the next row tries again."""
        phase = self.state.phase
        if phase is self._phase:
            return
        try:
            self._mode = None
            self._live = {}
            self._mode = open_mode(phase, self.state.detectors) if phase else None
            self._set_boiling_point()
            self._phase = phase
        except MemoryError:
            self._mode = None
            self.failed_allocations += 1

    def _set_boiling_point(self) -> None:
        params = self.state.phase["params"] if self.state.phase else {}
        pressure_pa = self.barometer.pressure_pa
        point_c = params.get("boiling_point_c")
        if point_c is None and pressure_pa is not None:
            point_c = round(FORMULAS[params.get("formula", "iapws")](pressure_pa), 3)
        self.boiling_point_c = point_c
        if self._mode:
            self._mode.boiling_point_c = point_c

    def _take_sample(self, ms: int, row: "Row") -> None:
        began_ms = self.uptime.ms()
        try:
            self.recorder.add_row(ms, row)
        except MemoryError:
            self.failed_allocations += 1
            if self.recorder.is_overflowing:
                # Ten tries have failed, so only a restart will bring the memory back.
                raise
        events: Sequence[Message] = ()
        try:
            events = self._follow_row(ms, row)
        except MemoryError:
            self.failed_allocations += 1
        for listener in self.listeners:
            try:
                listener(events)
            except MemoryError:
                self.failed_allocations += 1
        self.worst_work_ms = max(self.worst_work_ms, self.uptime.ms() - began_ms)

    def _follow_row(self, ms: int, row: "Row") -> "list[Message]":
        self.journal.apply_events()
        self.readings.update(ms, row)
        if self._was_cut_short:
            self._start_detectors_over()
        self._follow_phase()
        self._was_cut_short = True
        if self.barometer.update(ms, self.readings.values.get("pressure_pa")):
            self._use_pressure()
        events = self._detect(ms)
        if events:
            self.recorder.add_events(events)
            for channel in self._weighings:
                if (weighing := self._weighings[channel]) and weighing.finished:
                    self._weighings[channel] = None
                    unload("rig.weighing", "shared_calc.onboard.weight")
        self._was_cut_short = False
        return events

    def _use_pressure(self) -> None:
        self._set_boiling_point()
        if self.barometer.pressure_pa is not None:
            self.sampler.set_pressure(self.barometer.pressure_pa)

    def _start_detectors_over(self) -> None:
        """One that ran out of memory half-way may think that it has reported what it has not.

        So they begin again from what the journal holds, as they do after a boot.
        """
        self.recorder.flush_events()
        self.journal.apply_events()
        self._mode = self._phase = None
        self._use_pressure()
        for weighing in self._weighings.values():
            if weighing:
                weighing.start_over()
        for warning in self.co_warnings:
            warning.high = False
        self._was_cut_short = False

    def _detect(self, ms: int) -> "list[Message]":
        values, mode = self.readings.values, self._mode
        events: list[Message] = []
        if mode and ms >= self._phase_ms:
            mode.update(ms, values)
            while mode.events:
                events.append(mode.events.pop(0))
        for channel in self._weighings:
            weighing = self._weighings[channel]
            if weighing and (event := weighing.update(self.failed_allocations)):
                events.append(event)
        for warning in self.co_warnings:
            ppm = values.get(CONVERTED.get(warning.channel, warning.channel))
            if event := warning.update(ms, ppm, self.readings.missing.get(warning.channel)):
                events.append(event)
        return events
