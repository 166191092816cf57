"""Home rigs: whether each is ready, leaving it in a home, and collecting it."""

from datetime import datetime

from shared_calc import InputError, Text
from stoverig._base.channels import channel_label
from stoverig._base.possible_dates import clock_text
from stoverig._console.console import Console
from stoverig._console.requests import PageRequest, get, malformed, post
from stoverig._rigs.home import readiness
from stoverig._rigs.home.calibrating import is_holder
from stoverig._rigs.home.extent import handover, vouch
from stoverig._rigs.home.readiness import Check, is_heard, unsent_blocks
from stoverig._rigs.home.stays import Stay, collect, correct_end, leave, stay_numbered, stays_of
from stoverig._rigs.home_clock.notes import is_home_rig, is_noted
from stoverig._rigs.link.collector import RigState
from stoverig._store.model import Json


def _homes(console: Console, request: PageRequest) -> object:
    names = sorted({*console.collector.rigs(), *console.store.blocks.rigs()})
    return {"rigs": [_rig(console, name) for name in names if is_noted(console.store, name)]}


def _rig(console: Console, name: str) -> Json:
    store, state = console.store, console.collector.state(name)
    try:
        stays = [_summary(stay) for stay in stays_of(store, name)]
        if stays and not stays[-1]["collected"]:
            stays[-1]["is_questioned"] = bool(handover(store, stays_of(store, name)[-1]))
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
    checks = _checks(console, state, readiness.channels_of(status))
    return about | {
        "checks": [tuple(check) for check in (*checks, readiness.flash_check(status))],
        "asks_for_clock": clock.stage in ("laptop_in_doubt", "disagrees"),
    }


def _checks(console: Console, state: RigState, channels: list[str]) -> list[Check]:
    store, clock = console.store, console.station.clock_keeper.state(state.name)
    sensors = readiness.sensor_checks(store, state, channels)
    return [readiness.clock_check(store, state.name, clock), *sensors]


def _summary(stay: Stay) -> Json:
    return {
        "number": stay.number,
        "home": stay.home,
        "left": clock_text(stay.left.when_s, stay.left.data["utc_offset_s"]),
        "collected": stay.end_text,
    }


def requested_stay(console: Console, request: PageRequest) -> Stay | None:
    """None for all the readings of a rig that was never left."""
    rig, number = request.text("rig"), request.text("stay")
    if not (number == "all" or (number.isdecimal() and len(number) < 6)):
        raise malformed()
    return stay_numbered(console.store, rig, None if number == "all" else int(number))


def _numbered_stay(console: Console, request: PageRequest) -> Stay:
    if stay := requested_stay(console, request):
        return stay
    raise malformed()


def _stay(console: Console, request: PageRequest) -> object:
    stay, state = requested_stay(console, request), console.collector.state(request.text("rig"))
    link = "uploading" if unsent_blocks(state.status or {}) else "uploaded"
    return {
        "link": link if is_heard(state) else "silent",
        "stay": stay and _summary(stay) | {"is_questioned": bool(handover(console.store, stay))},
    }


def _heard(console: Console, request: PageRequest) -> RigState:
    state = console.collector.state(request.text("rig"))
    if not (is_home_rig(state) and is_heard(state)):
        raise InputError(Text("homes.press_button"))
    return state


def _set_clock(console: Console, request: PageRequest) -> None:
    console.station.clock_keeper.set(_heard(console, request).name, request.text("who"))


def _leave(console: Console, request: PageRequest) -> object:
    """Nothing is stored if this gives faults: send it again with `anyway`."""
    state = _heard(console, request)
    channels = readiness.channels_of(state.status or {})
    used = [channel for channel in channels if request.text(channel).strip()]
    faults = [check.text for check in _checks(console, state, used) if check.level == "fail"]
    if faults and not request.flag("anyway"):
        return {"faults": faults}
    leave(
        console.connection(state.name),
        request.text("home"),
        {channel: request.text(channel) for channel in channels},
        request.text("who"),
        old=[channel for channel in channels if channel == request.text("old")],
        cylinders=[channel for channel in channels if channel == request.text("cylinder")],
    )
    return {}


def _typed_date_s(request: PageRequest) -> float | None:
    if not (typed := f"{request.text('day')} {request.text('time').strip()}".strip()):
        return None
    try:
        return datetime.strptime(typed, "%Y-%m-%d %H:%M").timestamp()
    except (ValueError, OverflowError, OSError):
        raise InputError(Text("homes.day_and_time"), "time") from None


def _collect(console: Console, request: PageRequest) -> None:
    state = console.collector.state(request.text("rig"))
    status = state.status if is_heard(state) else None
    collect(console.store, state.name, status, _typed_date_s(request), request.text("who"))


def _correct_end(console: Console, request: PageRequest) -> None:
    stay = _numbered_stay(console, request)
    correct_end(console.store, stay, _typed_date_s(request), request.text("who"))


def _vouch(console: Console, request: PageRequest) -> None:
    vouch(console.store, _numbered_stay(console, request), request.text("who"))


ROUTES = [
    get("/homes", _homes),
    post("/homes/{rig}/clock", _set_clock),
    post("/homes/{rig}/leave", _leave),
    post("/homes/{rig}/collect", _collect),
    get("/homes/{rig}/stays/{stay}", _stay),
    post("/homes/{rig}/stays/{stay}/end", _correct_end),
    post("/homes/{rig}/stays/{stay}/stayed", _vouch),
]
