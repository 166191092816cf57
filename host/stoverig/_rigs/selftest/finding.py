"""One line of a self-test."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from shared_calc import Text

Status = Literal["ok", "warn", "fail"]
_ORDER: tuple[Status, ...] = ("ok", "warn", "fail")


class Finding(NamedTuple):
    """`subject` is a channel, "calibration.<channel>", or a word. `value` is `reading`'s number."""

    subject: str
    label: Text | str
    status: Status
    reading: Text | str
    advice: Text | str | None = None
    value: float | None = None
    cause: str | None = None


def worst(statuses: Iterable[Status]) -> Status:
    return max(statuses, key=_ORDER.index, default="ok")
