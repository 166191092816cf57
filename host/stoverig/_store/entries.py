"""What each kind of entry in a test's log holds. procedures.md says how they are used.

These are types alone. An entry's data is plain JSON, stored with its keys in the order written,
so the keys and kinds of a later version pass through unchanged. A moment is [journal, boot, ms].
"""

from collections.abc import Sequence
from typing import Any, Literal, NotRequired, Required, TypedDict

from stoverig._store.model import Json


class BegunData(TypedDict, total=False):
    """`drivers` is the rig's chip by channel, `calibrated` lists channels, and `journal` tells the
    board from another of its name."""

    format: int
    # Of the procedures; 1 if absent.
    edition: int
    utc_offset_s: int
    drivers: dict[str, str]
    calibrated: list[str]
    journal: int
    # When the laptop's newest test began, if its clock now reads an earlier date.
    last_test_s: float


class ScaleReading(TypedDict, total=False):
    """A tare has no `mass_g`, and a skipped one only its channel. `container` is a mass's path."""

    channel: str
    at: Sequence[int]
    calibration: Json
    tare_g: float
    mass_g: float
    container: str


class StepData(TypedDict, total=False):
    """A step done, skipped or reopened. `offered` is the stretch that was suggested for it."""

    step: Required[str]
    skipped: bool
    # Beside `skipped`, on the last step of a test whose values came from a whole record.
    finished: bool
    values: Json
    offered: object
    # The names of what a briefing said would stop the test.
    warned: list[str]
    scale: ScaleReading
    tare: ScaleReading


class DoubtData(TypedDict, total=False):
    """The answer to the `doubt` of this name. `redo` has the steps that are to be done again."""

    step: Required[str]
    where: Required[str]
    doubt: Required[str]
    redo: list[str]
    originals: Json


class RestartData(TypedDict, total=False):
    """A phase set aside `after_s` into it. `fire` is unlit, catching, late or burned."""

    step: Required[str]
    after_s: Required[float]
    redo: Required[list[str]]
    fire: str
    warmed_c: float


class WeighingData(TypedDict, total=False):
    """`id` is that of a command about to be sent to the scale. With no `id` it is withdrawn."""

    step: Required[str]
    id: str


class PhaseData(TypedDict, total=False):
    """Each entry adds some keys to its attempt. A date or a near moment is None if unknown."""

    step: str
    attempt: str
    how: Literal["pressed", "typed", "button"]
    # The laptop's Unix time at each press.
    started_s: float | None
    ended_s: float | None
    channels: list[str]
    rig: str
    drivers: dict[str, str]
    calibrations: dict[str, Json]
    # Logged before they are sent, and sent again until the rig's journal shows them.
    start_command: Json
    end_command: Json
    # The rig's clock at each press, as the laptop reckoned it, and then as the rig answered.
    start_near: Sequence[int] | None
    end_near: Sequence[int] | None
    start: Sequence[int]
    end: Sequence[int]
    refused: str


class MarkData(TypedDict):
    """The operator's call of a vessel's "boil" or "plateau", timed from the phase's start."""

    step: str
    kind: str
    channel: str
    time_s: float


class ReadingData(TypedDict):
    """What was typed during a phase, timed from its start."""

    step: str
    time_s: float
    values: Json


class ValuesData(TypedDict, total=False):
    """By path; None strikes one out. `measured` names the `originals` that nobody had entered."""

    values: Required[Json]
    originals: Json
    measured: list[str]


class ItemWeighing(TypedDict):
    """One load that a `rig`'s scale weighed, at the command of this `id`."""

    rig: str
    id: str
    channel: str
    at: Sequence[int]
    calibration: Json
    mass_g: float


class ItemData(TypedDict):
    """All the values, by key, of the item named `where`, in place of any earlier. None voids it.

    With `adds`, it has only some values, and the earlier item's others stay.
    A key in `weighings` is their sum in kg. `confirmed` names the doubts that were overruled.
    """

    where: str
    item: Json | None
    adds: NotRequired[bool]
    weighings: NotRequired[dict[str, list[ItemWeighing]]]
    confirmed: NotRequired[list[str]]


class SeriesData(TypedDict):
    """The id of a channel that was attached from another logger's file."""

    series: str


class PictureData(TypedDict):
    """`where` is the path that voids it, `image` is in Base64, and the rest are a record's keys."""

    where: str
    file: str
    caption: str
    shows: str
    sha256: str
    image: str


class RemarkData(TypedDict):
    """The path that a note is about, or that is voided. The words are the entry's `why`."""

    where: str


class ChoiceData(TypedDict):
    """Which of two laptops' entries for one place count. They are named by their hashes."""

    where: str
    kept: list[str]
    set_aside: list[str]


class ClockData(TypedDict):
    """The laptop dated the `entry` with this hash `shown_s`, when it was `true_s`."""

    entry: str
    shown_s: float
    true_s: float


class IssuedData(TypedDict):
    """A report that was issued. `earlier` is the number and day of each one that it amends."""

    format: int
    number: str
    day: str
    content: dict[str, Json]
    earlier: list[tuple[str, str]]
    changes: list[Any]
    seal: NotRequired[Json]
    locale: NotRequired[str]


# Every kind of entry, with its data.
NewEntry = (
    tuple[Literal["begun"], BegunData]
    | tuple[Literal["step", "reopened"], StepData]
    | tuple[Literal["confirmed", "retaken"], DoubtData]
    | tuple[Literal["restart"], RestartData]
    | tuple[Literal["weighing"], WeighingData]
    | tuple[Literal["phase"], PhaseData]
    | tuple[Literal["mark"], MarkData]
    | tuple[Literal["reading"], ReadingData]
    | tuple[Literal["values"], ValuesData]
    | tuple[Literal["item"], ItemData]
    | tuple[Literal["series"], SeriesData]
    | tuple[Literal["picture"], PictureData]
    | tuple[Literal["note", "void"], RemarkData]
    | tuple[Literal["chosen"], ChoiceData]
    | tuple[Literal["clock"], ClockData]
    | tuple[Literal["report_issued"], IssuedData]
)
