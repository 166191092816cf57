"""The practice run of 11.1.2, during whose simmer the griddles are surveyed."""

from collections.abc import Iterator
from itertools import pairwise

from shared_calc import Text
from shared_calc.plancha.record import PHASES
from stoverig._base.paths import Measurements
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.steps import Form, Step

# Each press ends one phase and begins the next.
_PRESSES = (*(f"practice.{name}_begun" for name in PHASES), "practice.ended")


def opening_steps(sheet: TestSheet) -> Iterator[Step]:
    """A test with no rig may be copied from paper, so its times are typed."""
    if not sheet.test.rig:
        times = [f"practice.{name}.{end}" for name in PHASES for end in (0, 1)]
        fields = ["practice.tested_on", *times, "practice.notes"]
        yield Form("practice.typed", Text("plancha_steps.practice"), fields=fields, optional=True)
        return
    for name, press in zip(PHASES, _PRESSES, strict=False):
        say, button = Text(f"plancha_steps.practice_{name}"), Text("plancha_steps.lighting")
        if name == "cold" or not _was_skipped(sheet):
            yield Step(press, say, button=button, optional=name == "cold")


def closing_steps(sheet: TestSheet) -> Iterator[Step]:
    if sheet.test.rig and not _was_skipped(sheet):
        yield Form(_PRESSES[-1], Text("plancha_steps.practice_ended"), fields=["practice.notes"])


def _was_skipped(sheet: TestSheet) -> bool:
    return _PRESSES[0] in sheet.log.done and sheet.when(_PRESSES[0]) is None


def measure(sheet: TestSheet) -> Measurements:
    pressed_s = [sheet.when(press) for press in _PRESSES]
    times = [None if when_s is None else sheet.local_time(when_s) for when_s in pressed_s]
    if times[0]:
        yield "practice.tested_on", times[0].date().isoformat()
    for name, (start, end) in zip(PHASES, pairwise(times), strict=True):
        if start and end:
            yield f"practice.{name}", [f"{start:%H:%M}", f"{end:%H:%M}"]
