"""Home rigs: whether each is ready, leaving it in a home, and collecting it."""

from datetime import datetime

from shared_calc import InputError, Text
from stoverig._base.channels import channel_label
from stoverig._base.possible_dates import clock_text
from stoverig._console.console import Console
from stoverig._console.requests import PageRequest, get, post
from stoverig._rigs.home import readiness
from stoverig._rigs.home.calibrating import is_holder
from stoverig._rigs.home.readiness import is_heard, unsent_blocks
from stoverig._rigs.home.stays import Stay, collect, leave, stays_of
from stoverig._rigs.home_clock.notes import is_home_rig, is_noted
from stoverig._rigs.link.collector import RigState
from stoverig._store.model import Json


def _homes(console: Console, request: PageRequest) -> object:
    names = sorted({*console.collector.rigs(), *console.store.blocks.rigs()})
    return {"rigs": [_rig(console, name) for name in names if is_noted(console.store, name)]}


def _rig(console: Console, name: str) -> Json:
    store, state = console.store, console.collector.state(name)
    try:
        stays = [_stay(stay) for stay in stays_of(store, name)]
    except InputError as error:
        return {"name": name, "stays": [], "checks": [("fail", error.text)], "channels": []}
    status = state.status or {}
    channels = [(c, channel_label(c), is_holder(c)) for c in readiness.channels_of(status)]
    about: Json = {"name": name, "stays": stays, "channels": channels, "checks": []}
    if not is_home_rig(state):
        return about
    about |= {"unsent": unsent_blocks(status), "is_heard": is_heard(state)}
    if not is_heard(state):
        return about
    clock = console.station.clock_keeper.state(name)
    checks = [readiness.clock_check(store, name, clock), *readiness.sensor_checks(store, state)]
    return about | {
        "checks": [tuple(check) for check in (*checks, readiness.flash_check(status))],
        "asks_for_clock": clock.stage in ("laptop_in_doubt", "disagrees"),
    }


def _stay(stay: Stay) -> Json:
    offset_s, end = stay.left.data["utc_offset_s"], stay.collected
    return {
        "number": stay.number,
        "home": stay.home,
        "left": clock_text(stay.left.when_s, offset_s),
        "collected": end and clock_text(end.data["until_s"] or end.when_s, offset_s),
    }


def _heard(console: Console, request: PageRequest) -> RigState:
    state = console.collector.state(request.text("rig"))
    if not (is_home_rig(state) and is_heard(state)):
        raise InputError(Text("homes.press_button"))
    return state


def _set_clock(console: Console, request: PageRequest) -> None:
    console.station.clock_keeper.set(_heard(console, request).name, request.text("who"))


def _leave(console: Console, request: PageRequest) -> None:
    state = _heard(console, request)
    channels = readiness.channels_of(state.status or {})
    leave(
        console.connection(state.name),
        request.text("home"),
        {channel: request.text(channel) for channel in channels},
        request.text("who"),
        old=[channel for channel in channels if channel == request.text("old")],
        cylinders=[channel for channel in channels if channel == request.text("cylinder")],
    )


def _collect(console: Console, request: PageRequest) -> None:
    state, until_s = console.collector.state(request.text("rig")), None
    if typed := f"{request.text('day')} {request.text('time').strip()}".strip():
        try:
            until_s = datetime.strptime(typed, "%Y-%m-%d %H:%M").timestamp()
        except (ValueError, OverflowError, OSError):
            raise InputError(Text("homes.day_and_time"), "time") from None
    status = state.status if is_heard(state) else None
    collect(console.store, state.name, status, until_s, request.text("who"))


ROUTES = [
    get("/homes", _homes),
    post("/homes/{rig}/clock", _set_clock),
    post("/homes/{rig}/leave", _leave),
    post("/homes/{rig}/collect", _collect),
]
