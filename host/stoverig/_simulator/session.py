"""One simulated rig at a time, with an operator who does its handwork, or the whole test."""

import logging
import math
import secrets
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from typing import Self

from shared_calc import METHODS, InputError, Text
from stoverig._base.possible_dates import DAY_S
from stoverig._procedures import Guide, StepView
from stoverig._rigs.calibration import synchronise
from stoverig._rigs.calibration.flow import CalibrationStep
from stoverig._rigs.connection import Connection
from stoverig._rigs.flashing import Flashed, Request, Tell, prepare
from stoverig._rigs.station import Station
from stoverig._simulator import SimulationError, VirtualClock
from stoverig._simulator.autopilot import Autopilot
from stoverig._simulator.bench import open_rig, scenario_for
from stoverig._simulator.diary import Diary, diaries
from stoverig._simulator.own_rig import former_settings, methods_served, open_own_rig
from stoverig._simulator.paced_rig import PacedRig
from stoverig._store import StoredTest
from stoverig._store.model import Json

# Live values come at the end of each stride, and must not grow stale within one.
_LONGEST_STRIDE_S = 10
_STRIDES_A_SECOND = 5
_STRIDES_AHEAD = 10
# Time to read a step while the test runs by itself.
_READING_S = 1.5
# What a probe needs in fresh water. Longer waits are the person's own affair.
_SETTLING_S = 20
_FAULT_S = 90
_SPAN_PPM = {"co": 200.0, "co2": 2000.0}

_log = logging.getLogger(__name__)


class Simulation:
    """Use it in a `with`. Each test gets a stove of its own, since each changes its stove's state.

    It takes a rig that was set up on the page, if one has its sensors, or else a ready-made one.
    Time is sped up only while there is something to wait for, so that it breaks no time limit.
    """

    SPEEDS = (0, 1, 10, 60, 1000)

    def __init__(self, station: Station, clock: VirtualClock, guide: Guide) -> None:
        self._station, self._clock, self._guide = station, clock, guide
        self._speed, self._is_automatic = 10, False
        self.pilot: Autopilot | None = None
        self._pace, self._is_calibrating = 1, False
        self._next_look_s = self._due_s = 0.0
        self._hands = threading.Lock()
        self._turnstile = threading.Lock()
        self._wanted, self._closing = threading.Event(), threading.Event()
        self._thread = threading.Thread(target=self._work, name="simulation", daemon=True)
        known = diaries(station.folder)
        self._open(known[-1] if known else self._new_diary(METHODS[0]))

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._closing.set()
        with self._turn():
            self._save()
            self.rig.close()
        self._thread.join()

    def state(self) -> Json:
        chosen = {"speed": self._speed, "speeds": self.SPEEDS, "automatic": self._is_automatic}
        return chosen | {"test": self._diary.test, "interpreter": self.rig.interpreter}

    @contextmanager
    def held(self) -> Iterator[None]:
        """Time stands still for a person's change, and the handwork then catches up with it."""
        with self._turn():
            yield
            self._follow()

    def steer(self, speed: int, is_automatic: bool) -> None:
        with self._turn():
            self._speed, self._is_automatic = speed, is_automatic
            self._station.collector.report("simulation", None)

    def start_test(self, method: str, title: str, who: str, key: str | None) -> StoredTest:
        with self.held():
            tests, current = self._station.store.tests, self._diary.test
            if key and current and tests.entries(current)[0].key == key:
                return tests.get(current)
            self._bring_rig_for(method)
            rig = self.rig.name
            test = self._guide.start(method, rig, title=title, simulated=True, who=who, key=key)
            self._diary.test = test.id
            self.pilot = Autopilot(self._guide, test.id, self._scenario)
            return test

    def take_up(self, test: StoredTest) -> None:
        """Bring back the rig of an earlier test, as it was left."""
        with self.held():
            self._save()
            kept = next((d for d in diaries(self._station.folder) if d.name == test.rig), None)
            diary = kept and kept.in_world_of(test.id)
            if not (kept and diary):
                raise InputError(Text("console.no_simulated_rig"))
            if kept.test != test.id and kept.is_recording:
                raise InputError(Text("rig_choices.recording", name=kept.name))
            if test.id != self._diary.test:
                self._change_to(diary)

    def own_rigs(self) -> list[Diary]:
        """Those that were set up on the page, the last used first."""
        return [diary for diary in reversed(diaries(self._station.folder)) if diary.board]

    def flash(self, request: Request, tell: Tell) -> Flashed:
        """Onto a blank simulated board, or onto that of the rig which has the request's name."""
        with self.held():
            self._save()
            diary = next((each for each in self.own_rigs() if each.name == request.name), None)
            if diary and diary.is_recording:
                raise InputError(Text("rig_choices.recording", name=diary.name))
            settings, files = prepare(request, former_settings(diary), self._station.access, tell)
            method = next(iter(methods_served(settings)), METHODS[0])
            diary = diary or Diary(settings["name"], method, _new_seed())
            diary = replace(diary, board=request.board.name, options=settings["options"])
            tell(Text("flash.copying", changed=len(files), files=len(files)))
            self._change_to(diary.in_new_world(method, _new_seed()))
            return Flashed(settings, list(files), started=True)

    def forget(self) -> None:
        """While it is `held`, after the store was replaced. Its rig has gone on without the log."""
        self._change_to(self._new_diary(self._diary.method))

    def typed(self) -> Json:
        """What the simulated operator would type at the current step."""
        with self._turn():
            step = self._follow()
            if step is None:
                return {}
            scenario = self._scenario
            typed = scenario.reading(step) if step.state == "running" else scenario.typed(step)
            return dict(typed or {})

    def load_scale(self, home: str, key: str) -> None:
        """While it is `held`, for a study's visit."""
        if self._diary.test:
            self._scenario.load_scale(self._guide, self._diary.test, home, key)

    def pass_a_day(self) -> None:
        with self.held():
            self.rig.switch_off_for(DAY_S)
            self._save()

    def break_down(self, fault: str) -> None:
        """Cut the power, or else fail the first sensor that the step reads."""
        with self._turn():
            faults, step = self.rig.sensor_faults(), self._follow()
            read = step.channels if step else []
            channel = next(each for each in (*read, *faults) if each in faults)
            if fault == "power":
                self.rig.cut_power(_FAULT_S)
            else:
                self.rig.inject(channel, faults[channel][0], _FAULT_S)

    def prepare_calibration(
        self, what: str, step: CalibrationStep | None, answer: float | None
    ) -> None:
        """Do what a calibration's step asks. With no step, put everything back."""
        name, asked = (step.name, step.question) if step else ("", None)
        amount = answer if answer is not None else asked.default if asked else None
        # Not every simulated bench has baths and gases.
        with self._turn(), suppress(SimulationError):
            self._is_calibrating = step is not None
            if what == "probes":
                self.rig.act("bath", kind={"ice": "ice", "boil": "boiling"}.get(name))
            elif what in ("co", "co2"):
                self.rig.act("gas", **({f"{what}_ppm": amount or 0} if step else {}))
            elif what != "barometer":
                self.rig.act("weigh", mass_g=amount or 0)

    def calibration_answer(self, what: str, step: CalibrationStep) -> float | None:
        """What the simulated bench's reference reads, for a step that asks."""
        if step.name != "pressure":
            return _SPAN_PPM.get(what) if step.name == "span" else None
        with self._turn():
            return float(round(self.rig.true_value("pressure_pa") / 100, 1))

    @contextmanager
    def _turn(self) -> Iterator[None]:
        """The turnstile keeps the simulation's thread from taking the hands straight back."""
        with self._turnstile:
            self._wanted.set()
            self._hands.acquire()
            self._wanted.clear()
        try:
            yield
        finally:
            self._hands.release()

    def _new_diary(self, method: str) -> Diary:
        scenario_for(method)
        taken = self._station.access.rigs()
        names = (f"simulated-{number}" for number in range(1, len(taken) + 2))
        name = next(name for name in names if name not in taken)
        return Diary(name, method, _new_seed())

    def _bring_rig_for(self, method: str) -> None:
        self._save()
        free = (each for each in self.own_rigs() if not each.is_recording)
        fit = (each for each in free if method in methods_served(former_settings(each)))
        own, current = next(fit, None), self._diary
        is_unused = not current.test and method == current.method
        if own and not (is_unused and own.name == current.name):
            self._change_to(own.in_new_world(method, _new_seed()))
        elif not own and not (is_unused and not current.board):
            self._change_to(self._new_diary(method))

    def _change_to(self, diary: Diary) -> None:
        self._save()
        earlier = self.rig
        if earlier.name == diary.name:
            # The same board: its flash must be let go first.
            earlier.close()
        self._open(diary)
        earlier.close()
        self._is_automatic = self._is_calibrating = False

    def _open(self, diary: Diary) -> None:
        scenario = scenario_for(diary.method)
        make = partial(PacedRig, diary=diary, pace=self._keep_pace)
        if diary.board:
            self.rig = open_own_rig(diary, scenario, self._station, self._clock, make)
        else:
            self.rig = open_rig(scenario, self._station, self._clock, diary.seed, diary.name, make)
        synchronise(Connection(self._station, diary.name, self.rig))
        self._diary, self._scenario, self._next_look_s = diary, scenario, 0.0
        self.pilot = Autopilot(self._guide, diary.test, scenario) if diary.test else None
        if self.pilot and diary.test and diary.followed == _mark(self._guide.step(diary.test)):
            self.pilot.resume()
        self._save()

    def _save(self, ahead_s: float = 0) -> None:
        """Time is saved before it passes, so that it never runs back after a crash."""
        self._diary.world_s = self.rig.now_s + ahead_s
        self._diary.clock_s = self._clock.now_s + ahead_s
        self._diary.save(self._station.folder)

    def _follow(self) -> StepView | None:
        step = self.pilot.follow() if self.pilot else None
        if _mark(step) != self._diary.followed:
            self._diary.followed, self._next_look_s = _mark(step), 0.0
            if step and step.state == "open" and not self._is_automatic:
                self._pace = self.SPEEDS[-1]
                self.rig.run(min(_SETTLING_S, self._scenario.wait_s(step)))
            self._save()
        return step

    def _work(self) -> None:
        while not self._closing.is_set():
            with self._turnstile:
                self._hands.acquire()
            try:
                if not self._closing.is_set():
                    self._work_a_little()
            except Exception as error:
                _log.exception("The simulation failed")
                self._speed, self._is_automatic = 0, False
                problem = Text("console.simulation_failed", cause=str(error)[:300])
                self._station.collector.report("simulation", problem)
            finally:
                self._hands.release()

    def _work_a_little(self) -> None:
        if not self._speed:
            self._wanted.wait(0.5)
            return
        step = self._follow()
        if not (step and self.pilot and self._is_automatic):
            self._is_automatic = False
            self._pace = self._speed if self._is_waiting(step) else 1
            self.rig.run(self._stride_s())
            return
        self._pace = self._speed
        is_readable = step.state == "open" and self._speed < self.SPEEDS[-1]
        if not (is_readable and self._wanted.wait(_READING_S)):
            self.pilot.advance()

    def _is_waiting(self, step: StepView | None) -> bool:
        """Tends the fire too, until a reading is due or the operator would end the phase."""
        if step is None or step.state != "running":
            return self._is_calibrating or (step is not None and step.state == "waiting")
        if self.rig.now_s >= self._next_look_s:
            # Tending may itself wait for the rig's call.
            self._pace = self._speed
            wait_s = self._scenario.tend(step)
            self._next_look_s = self.rig.now_s + (wait_s or 0)
        readings = (c for c in step.countdowns if c.label == Text("procedures.until_reading"))
        return self.rig.now_s < self._next_look_s and all(each.left_s > 0 for each in readings)

    def _stride_s(self) -> int:
        return min(_LONGEST_STRIDE_S, math.ceil(self._pace / _STRIDES_A_SECOND))

    def _keep_pace(self, ran_s: int) -> int:
        """Only the simulation's own thread is slowed, and it gives way to any other."""
        if threading.current_thread() is not self._thread:
            return _LONGEST_STRIDE_S
        if self.rig.now_s + self._stride_s() > self._diary.world_s:
            self._save(_STRIDES_AHEAD * self._stride_s())
        now_s = time.monotonic()
        self._due_s = max(self._due_s, now_s - 0.5) + ran_s / self._pace
        if self._wanted.wait(max(0, self._due_s - now_s)):
            self._due_s = now_s
            return 0
        return self._stride_s()


def _new_seed() -> int:
    return 1 + secrets.randbelow(10_000)


def _mark(step: StepView | None) -> list[str]:
    return [step.id, "running" if step.state == "running" else "open"] if step else []
