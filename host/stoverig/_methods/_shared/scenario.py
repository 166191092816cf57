"""What a method's operator does by hand, and types, in a demo."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, ClassVar, NamedTuple, Protocol

from stoverig._base.paths import Flat
from stoverig._procedures import Guide, StepView
from stoverig._rigs.boards import rig_settings
from stoverig._rigs.calibration.flow import CalibrationStep
from stoverig._rigs.connection import Connection
from stoverig._store import Store
from stoverig._store.model import Json

Typed = Mapping[str, object]


class Bench(Protocol):
    """The stove and the rig that a scenario works on."""

    name: str
    seed: int
    now_s: float

    def act(self, name: str, /, **args: Any) -> Any: ...
    def truth(self) -> Any: ...
    def live(self) -> Json | None: ...
    def run(self, seconds: float, until: Callable[[], object] | None = None) -> bool: ...
    def switch_off_for(self, seconds: float) -> None: ...
    def stop_faults(self) -> None: ...


class ReplayedPhase(NamedTuple):
    """A phase, in seconds of the trace."""

    start_s: float
    end_s: float
    path: str
    mode: str
    vessels: int
    pressure_pa: float | None
    boiling_point_c: float | None


class Scenario:
    """`params` go to the world. `answers` are typed in place of the scenario's own, by path, as
    `{"_replicates": 1}` is for a short test.
    """

    world = "still"
    kit = "cookstove"
    # The chip that reads its temperatures, if not the kit's usual one.
    probe: str | None = None
    # The guided calibrations that its rig goes through before a demo, by their names.
    calibrations: tuple[str, ...] = ()
    # Gives a record's phases that have a window in a trace. None if it cannot be replayed.
    replayed: ClassVar[Callable[[Any], Iterator[ReplayedPhase]] | None] = None
    # These three are set when its rig is opened.
    rig: Bench
    connection: Connection
    store: Store

    def __init__(self, method: str, params: Json, answers: Typed) -> None:
        self.method, self.params, self.answers = method, params, answers

    def world_params(self) -> Json:
        return self.params

    def settings(self) -> Json:
        return rig_settings("pico-w", self.kit, probe=self.probe)

    @staticmethod
    def replay_values(phases: list[ReplayedPhase]) -> Flat:
        """What stands in a replay for the values that the log's own dates would give."""
        return {}

    def calibrating(self, step: CalibrationStep | None) -> float | None:
        """The acts that a calibration's step asks for, and its answer. None clears the bench."""
        return None

    def prepare(self, step: StepView) -> None:
        """The acts that a step asks for, before its button is pressed."""

    def wait_s(self, step: StepView) -> float:
        """How long the operator then lets pass before pressing."""
        return 0

    def typed(self, step: StepView) -> Typed | None:
        """What to type, by path; paths that the step lacks are ignored. None skips the step."""
        return {}

    def details(self, step: StepView) -> Typed:
        """What to enter, after the first step, of the details that may wait until the report."""
        return self.typed(step) or {}

    def gather(self, guide: Guide, test_id: str, who: str) -> bool:
        """Add a study's next item. False once there is none to add."""
        return False

    def load_scale(self, guide: Guide, test_id: str, home: str, key: str) -> None:
        """Put on the scale what a person is about to weigh at a study's visit."""

    def started(self, step: StepView) -> None:
        """The acts at a phase's start."""

    def tend(self, step: StepView) -> float | None:
        """Look after a running phase. Gives the seconds until the next look, or None to end it."""
        return None

    def reading(self, step: StepView) -> Typed | None:
        """What to type during a running phase, at this look."""
        return None

    def ended(self, step: StepView) -> None:
        """The acts at a phase's end."""
