"""What every screen must hear of, whichever page it shows."""

from collections.abc import Iterator
from typing import NamedTuple

from shared_calc import Text
from stoverig._console.console import Console
from stoverig._procedures import View
from stoverig._procedures.view import Countdown
from stoverig._store import DamagedError

_NEAR_SHARE = 0.25
_NEAR_AT_MOST_S = 120
# The parameters that tell one alarm from another. The rest are readings, which keep changing.
_NAMING = ("n", "rig", "what", "phase", "rule")


class Alarm(NamedTuple):
    """`key` stays the same for as long as the cause does, so that it sounds as one alarm."""

    key: str
    level: str
    text: Text
    test: str | None = None
    title: str = ""


def urgency(countdown: Countdown) -> str:
    """One of calm, near and over."""
    if countdown.left_s < 0:
        return "over"
    near_s = min(_NEAR_AT_MOST_S, _NEAR_SHARE * countdown.total_s)
    return "near" if countdown.left_s <= near_s else "calm"


def alarms_of(view: View) -> list[Alarm]:
    said = [(advice.level, advice.text) for advice in view.advice]
    countdowns = view.step.countdowns if view.step else []
    for countdown in countdowns:
        if countdown.clause and urgency(countdown) == "near":
            said.append(("alarm", Text("console.limit_near", rule=countdown.label)))
        elif countdown.clause and urgency(countdown) == "over":
            said.append(("warn", Text("console.limit_over", rule=countdown.label)))
    test = view.test
    return [Alarm(_key(test.id, text), level, text, test.id, test.title) for level, text in said]


def station_alarms(console: Console) -> Iterator[Alarm]:
    for problem in console.collector.problems():
        yield Alarm(_key("", problem), "alarm", problem)
    for problem in filter(None, [console.store.loss(), *console.station.keeper.problems()]):
        yield Alarm(_key("", problem), "warn", problem)
    for rig in console.collector.rigs():
        try:
            text = Text("events.co_high") if _has_high_co(console, rig) else None
        except DamagedError as error:
            text = error.text
        if text:
            yield Alarm(_key(rig, text), "alarm", text, title=rig)


def _has_high_co(console: Console, rig: str) -> bool:
    """A rig judges afresh at each boot. One that falls silent on high CO is not cleared by that."""
    status = console.collector.state(rig).status or {}
    latest = {
        event.channel: event.kind
        for event in console.store.blocks.events_of_kind(rig, "co_high", "co_cleared")
        if event.at[:2] == (status.get("journal"), status.get("boot"))
    }
    return "co_high" in latest.values()


def _key(source: str, text: Text) -> str:
    named = [repr(text.params[name]) for name in _NAMING if name in text.params]
    return " ".join([source, text.key, *named])
