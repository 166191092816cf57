"""Plays a scenario through the same `Guide` that the console uses."""

from collections.abc import Callable

from stoverig._methods._shared.scenario import Scenario
from stoverig._procedures import Guide, StepView
from stoverig._simulator import SimulationError

_WHO = "autopilot"
_SETTLING_S = 20
_MOST_TRIES = 60
_UPLOAD_S = 1800


class Autopilot:
    """For one test on the scenario's open rig. Its calls may be mixed with a person's presses."""

    def __init__(self, guide: Guide, test_id: str, scenario: Scenario) -> None:
        self._guide, self._test_id, self._scenario = guide, test_id, scenario
        self._prepared: str | None = None
        self._running: StepView | None = None
        self._tries = 0

    def resume(self) -> None:
        """Take it that the acts for the current step were done before a restart."""
        step = self._guide.step(self._test_id)
        self._prepared = step.id if step else None
        self._running = step if step and step.state == "running" else None

    def follow(self) -> StepView | None:
        """Do only the physical acts that the test has come to. Call it after every press."""
        scenario, step = self._scenario, self._guide.step(self._test_id)
        is_running = step is not None and step.state == "running"
        if self._running and not (step and is_running and step.id == self._running.id):
            scenario.ended(self._running)
            self._running = self._prepared = None
        if step and step.id != self._prepared:
            self._prepared, self._tries = step.id, 0
            scenario.prepare(step)
        if step and is_running and not self._running:
            self._running = step
            scenario.started(step)
        return step

    def advance(self) -> bool:
        """One press or one wait. False once the test is finished."""
        step = self.follow()
        if step:
            self._advance(step)
            self.follow()
        return step is not None

    def step(self) -> bool:
        """Carry the current step to its end. False if the test was finished already."""
        first = step = self.follow()
        while first and step and step.id == first.id:
            self._advance(step)
            step = self.follow()
        return first is not None

    def run(self, on_step: Callable[[StepView], None] = lambda step: None) -> None:
        """To the end of the test, and until the last readings are in."""
        while step := self.follow():
            on_step(step)
            self.step()
        self._scenario.rig.stop_faults()
        for _ in range(_UPLOAD_S // _SETTLING_S):
            if all(phase.state != "awaited" for phase in self._guide.view(self._test_id).phases):
                return
            self._scenario.rig.run(_SETTLING_S)

    def _advance(self, step: StepView) -> None:
        if step.kind == "gather" and self._scenario.gather(self._guide, self._test_id, _WHO):
            return
        self._tries += step.state != "running"
        if self._tries > _MOST_TRIES:
            raise SimulationError(f"The autopilot is stuck at {step.id}: {step.problem}")
        if step.state == "running":
            self._tend(step)
        elif step.state == "waiting":
            self._scenario.rig.run(_SETTLING_S, until=lambda: self._has_moved_on(step))
        elif step.state == "doubted":
            # The simulated scale is never misread. The report tells of a question all the same.
            self._submit(step, "confirm", {})
        else:
            self._press(step)

    def _has_moved_on(self, step: StepView) -> bool:
        now = self._guide.step(self._test_id)
        return now is None or (now.id, now.state) != (step.id, step.state)

    def _press(self, step: StepView) -> None:
        scenario, action = self._scenario, step.actions[0]
        if wait_s := scenario.wait_s(step):
            scenario.rig.run(wait_s)
        typed = scenario.typed(step)
        if typed is None:
            self._submit(step, "skip", {})
            return
        known = {**typed, **scenario.answers}
        self._submit(step, action.name, {f.path: known.get(f.path, f.value) for f in action.fields})
        if step.name == "about":
            self._enter_details(step)

    def _enter_details(self, step: StepView) -> None:
        known = {**self._scenario.details(step), **self._scenario.answers}
        later = self._guide.later(self._test_id)
        self._guide.enter(self._test_id, {p: known[p] for p in later if p in known}, who=_WHO)

    def _tend(self, step: StepView) -> None:
        if reading := self._scenario.reading(step):
            self._submit(step, "reading", dict(reading))
        wait_s = self._scenario.tend(step)
        if wait_s is None:
            self._submit(step, "end", {})
        else:
            self._scenario.rig.run(wait_s)

    def _submit(self, step: StepView, action: str, values: dict[str, object]) -> None:
        self._guide.submit(self._test_id, step.id, action, values, who=_WHO)
