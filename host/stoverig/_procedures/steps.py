"""The kinds of step that procedures are made of, and what a step can say while it lasts.

A path is a dotted record path. One with a part that begins with `_` is a working value, which
stays in the log and out of the record. A step's `id` begins with the path that it belongs to, so
that voiding a phase takes its steps with it.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import TYPE_CHECKING, ClassVar, Literal, NamedTuple

from shared_calc import Check, Results, Text
from shared_calc._core.rules import Rule
from shared_calc._core.schema import Kind
from stoverig._base.evidence import Curve

if TYPE_CHECKING:
    from stoverig._procedures.sheet import TestSheet


class Field(NamedTuple):
    """Something to type. A record key takes its kind and label from the record's schema."""

    path: str
    required: bool = False
    default: object = None
    kind: Kind | None = None
    label: Text | None = None


class Advice(NamedTuple):
    """`ready` says that the moment for the step's main action has come.

    `alarm` is for the test's sake. `danger` is for the operator's, and silences all other advice.
    """

    level: Literal["info", "ok", "ready", "warn", "alarm", "danger"]
    text: Text


class Readout(NamedTuple):
    """A live number, with the range that it should be in."""

    label: Text
    value: float | None
    unit: str
    decimals: int = 1
    low: float | None = None
    high: float | None = None


class Limit(NamedTuple):
    """A rule's `high` in minutes, counted from a date. With no date yet there is no countdown."""

    rule: Rule
    since_s: float | None


class Doubt(NamedTuple):
    """Why what was just entered is unlikely. `others` are steps that may be at fault instead.

    `where` is the step's id, or a phase's path if its `others` can only be judged together.
    """

    name: str
    where: str
    others: Sequence[str]
    text: Text


def doubt(name: str, where: str, /, *others: str, **params: object) -> Doubt:
    return Doubt(name, where, others, Text(f"step.doubt.{name}", **params))


Hint = Advice | Readout | Curve


@dataclass(frozen=True)
class Step:
    """On its own, an instruction to carry out and confirm. `TestSheet.when(id)` then dates it."""

    kind: ClassVar[str] = "do"

    id: str
    say: Text
    _: KW_ONLY
    button: Text | None = None
    optional: bool = False
    limits: Sequence[Limit] = ()
    # Neighbours with the same title share a screen, on which each is a `row` to tick off.
    screen: Text | None = None
    row: Text | None = None
    # Called only for the step on show.
    advise: "Callable[[TestSheet], Iterable[Hint]] | None" = None
    # Called once it is done. The test goes on only when each doubt has been answered.
    doubts: "Callable[[TestSheet], Iterable[Doubt]] | None" = None

    def typed_fields(self) -> Sequence[Field]:
        return ()


@dataclass(frozen=True, kw_only=True)
class Form(Step):
    kind = "form"

    fields: Sequence[Field | str]

    def typed_fields(self) -> Sequence[Field]:
        return _as_fields(self.fields)


@dataclass(frozen=True, kw_only=True)
class Grid(Step):
    """A list of numbers at the path `id`, laid out in rows. Blank cells are left out of it."""

    kind = "grid"

    shape: tuple[int, int]
    # How many cells may be filled in.
    counts: Sequence[int]

    def typed_fields(self) -> Sequence[Field]:
        return [Field(self.id, required=True)]


@dataclass(frozen=True, kw_only=True)
class Tare(Step):
    """Later weighings on this channel count from here."""

    kind = "tare"

    channel: str = "scale_counts"
    tolerance_g: float = 1.0


@dataclass(frozen=True, kw_only=True)
class Weigh(Step):
    """A mass for the path `id`, in its unit (g or kg), captured from the rig's scale or typed."""

    kind = "weigh"

    channel: str = "scale_counts"
    tolerance_g: float = 1.0
    # The path of a container's grams, taken off a captured weight. A typed one is net already.
    container: str | None = None
    # A captured weight under this means that the load is not on the scale.
    least_g: float = 5.0
    # A container alone, whose mass no fire changes.
    is_empty: bool = False

    def typed_fields(self) -> Sequence[Field]:
        return [Field(self.id, required=True)]


@dataclass(frozen=True, kw_only=True)
class Phase(Step):
    """A stretch of readings for the path `id`, from one press to another: see `TestSheet.run`.

    `say` is shown before the start and `during` after it. `mode`, `channels` and `params` are
    those of the rig's `start_phase`.
    """

    kind = "phase"

    during: Text
    mode: str = "record"
    channels: Sequence[str] = ()
    params: Mapping[str, object] = field(default_factory=dict)
    # Gives the phase to start in this one's place, where its `params` rest on a live value.
    at_press: "Callable[[TestSheet], Phase] | None" = None
    # The channels to chart and to put in the report, if other than `channels`.
    shown: Sequence[str] = ()
    minutes: float | None = None
    # Typed while it runs, under paths of the procedure's choice: see `Run.readings`.
    readings: Sequence[Field | str] = ()
    reading_every_min: float | None = None
    # Seconds into the phase, where the next reading is not simply due so long after the last.
    reading_due_s: float | None = None

    def typed_fields(self) -> Sequence[Field]:
        return _as_fields(self.readings)


@dataclass(frozen=True, kw_only=True)
class Stretch(Step):
    """[from, to] in seconds of a phase's curve, for the working path `id`, which ends in `_s`."""

    kind = "stretch"

    phase: str
    channel: str
    suggest: "Callable[[TestSheet], tuple[float, float] | None] | None" = None

    def typed_fields(self) -> Sequence[Field]:
        return [Field(f"{self.id}.{end}", required=True) for end in (0, 1)]


@dataclass(frozen=True, kw_only=True)
class Review(Step):
    """The results and checks under the path `where`."""

    kind = "review"

    where: str


@dataclass(frozen=True, kw_only=True)
class Gather(Step):
    """Lasts while a study's items come in, in any order. Its one press closes the study."""

    kind = "gather"


@dataclass(frozen=True, kw_only=True)
class Briefing(Step):
    """Before the first fire: what to `bring`, and the rules that the test cannot meet."""

    kind = "briefing"

    bring: Sequence[Text]
    # How many days the test takes at least.
    days: int = 1
    # Each rule that asks for a number of runs, and how many are planned.
    runs: Sequence[tuple[Rule, int]] = ()
    # The rules that a channel's live value is to meet.
    room: Sequence[tuple[str, Rule]] = ()
    # Broken rules of instruments that count only under a condition, each with that condition.
    if_influential: Callable[[Results], Iterable[tuple[Check, Text]]] | None = None


def channels_of(step: Step | None) -> list[str]:
    """Those that it reads or shows."""
    if isinstance(step, Phase):
        return [*step.channels, *step.shown]
    return [step.channel] if isinstance(step, Tare | Weigh) else []


def _as_fields(fields: Iterable[Field | str]) -> list[Field]:
    return [Field(each) if isinstance(each, str) else each for each in fields]
