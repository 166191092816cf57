"""Rigs' status, self-test and calibration."""

import re
from collections.abc import Iterator

from shared_calc import InputError, Text
from shared_calc._core.numbers import parse_number
from stoverig._base.channels import cause_advice, channel_kind, channel_label
from stoverig._console.calibrating import Calibrating
from stoverig._console.console import Console
from stoverig._console.jobs import Job
from stoverig._console.requests import PageRequest, get, malformed, post
from stoverig._procedures.check_masses import check_masses_of
from stoverig._rigs.boards import board_names, is_thinned, kit_label, load_board
from stoverig._rigs.calibration import date_of, in_force
from stoverig._rigs.calibration.flow import NOT_FAULTS, Options
from stoverig._rigs.calibration.flows import FLOWS, open_flow
from stoverig._rigs.calibration.instruments import verified_on
from stoverig._rigs.calibration.ledger import checked_text
from stoverig._rigs.home_clock.notes import is_home_rig, is_noted
from stoverig._rigs.selftest import SelfTest, run_selftest
from stoverig._rigs.selftest.soak import run_soak
from stoverig._store.model import Json

_LONGEST_SOAK_MIN = 1440
# The channels that each calibration is for. The probes' boiling point rests on the barometer.
_CALIBRATES = {
    "barometer": r"pressure_pa",
    "probes": r"(?!board).+_c",
    "scale": r".+_counts",
    "check-mass": r".+_counts",
    "co": r"co_.+",
    "co2": r"co2_ppm",
}


def _rigs(console: Console, request: PageRequest) -> object:
    """Those heard since the start, and those flashed from this computer."""
    names = sorted({*console.collector.rigs(), *console.station.access.rigs()})
    own = names
    if console.simulation:
        # A simulation's ready-made rig is nobody's own.
        names = [console.simulation.rig.name]
        own = [diary.name for diary in console.simulation.own_rigs()]
    return {
        "rigs": [_rig(console, name) | {"is_own": name in own} for name in names],
        "has_own": bool(own),
        "dropped": console.station.dropped().total(),
    }


def _rig(console: Console, name: str) -> Json:
    state, live = console.collector.state(name), console.live(name)
    status = state.status or {}
    channels = list(status.get("drivers", {}))
    return {
        "name": name,
        "state": "unheard" if not status else "online" if live else "quiet",
        "quiet_s": state.live_age_s,
        "link": state.link,
        "hardware": list(_hardware(status)),
        "board": status.get("board"),
        "is_for_homes": is_home_rig(state) if status else is_noted(console.store, name),
        "recording": status.get("phase") is not None,
        "unsent": status.get("next", 0) - status.get("first", 0),
        "free_kib": status.get("free_bytes", 0) // 1024,
        "thinned": is_thinned(status),
        "channels": list(_channels(console, name, channels, live or {})),
        "flows": list(_flows(channels, in_force(console.store, name))),
        "soak": console.soaks[name].state() if name in console.soaks else None,
        "calibrating": name in console.calibrating,
    }


def _hardware(status: Json) -> Iterator[Text | str]:
    if status:
        board = str(status.get("board"))
        yield load_board(board).title if board in board_names() else board
        yield kit_label(str(status.get("kit")))
        yield Text("rig_choices.firmware", version=str(status.get("firmware")))


def _flows(channels: list[str], calibrations: dict[str, Json]) -> Iterator[Json]:
    for what in _CALIBRATES:
        fitted = sorted(c for c in channels if re.fullmatch(_CALIBRATES[what], c))
        # The masses go on one fuel holder at a time, so each has a card of its own.
        holders = [[channel] for channel in fitted if channel.startswith("holder")]
        for group in holders or filter(None, [fitted]):
            held = [calibrations.get(channel, {}) for channel in group]
            is_done = all(map(verified_on, held)) if what == "check-mass" else all(held)
            labels = [(channel, channel_label(channel)) for channel in group]
            yield {"what": what, "channels": labels, "done": is_done, "named": bool(holders)}


def _channels(console: Console, rig: str, channels: list[str], live: Json) -> Iterator[Json]:
    values, calibrations = live.get("values", {}), in_force(console.store, rig)
    for channel in sorted(channels, key=lambda name: (not name.startswith("water"), name)):
        weighed = channel.replace("_counts", "_g")
        shown = weighed if weighed in values else channel
        kind = channel_kind(shown)
        cause, calibration = live.get("missing", {}).get(channel), calibrations.get(channel, {})
        day = date_of(calibration.get("stamp"))
        yield {
            "label": channel_label(channel),
            "value": values.get(shown),
            "unit": kind.unit,
            "decimals": kind.decimals,
            "fault": cause_advice(cause) if cause and cause not in NOT_FAULTS else None,
            "calibrated": bool(calibration.get("points")),
            "calibrated_on": day and day.isoformat(),
        }


def _selftest(console: Console, request: PageRequest) -> object:
    connection = console.connection(request.text("rig"))
    return _shown(run_selftest(connection, check_masses_of(console.store, connection.rig)))


def _soak(console: Console, request: PageRequest) -> None:
    connection = console.connection(request.text("rig"))
    minutes = parse_number(request.text("minutes"), 1, _LONGEST_SOAK_MIN, "minutes")
    if not 1 <= minutes <= _LONGEST_SOAK_MIN:
        limits = Text("calibrate.out_of_range", low=1, high=_LONGEST_SOAK_MIN, unit="min")
        raise InputError(limits, "minutes")

    def work(job: Job) -> Json:
        return _shown(run_soak(connection, minutes, job.tell, lambda: job.is_cancelled))

    earlier = console.soaks.get(connection.rig)
    if not (earlier and earlier.is_running):
        console.soaks[connection.rig] = Job(work)


def _stop_soak(console: Console, request: PageRequest) -> None:
    if soak := console.soaks.get(request.text("rig")):
        soak.is_cancelled = True


def _shown(found: SelfTest) -> Json:
    findings = [
        {key: getattr(finding, key) for key in ("subject", "label", "status", "reading")}
        | {"advice": _for_the_page(finding.advice)}
        for finding in found.findings
    ]
    return {"status": found.status, "findings": findings, "notes": found.notes}


def _for_the_page(advice: Text | str | None) -> Text | str | None:
    """It names the calibration as its card does."""
    if not isinstance(advice, Text):
        return advice
    if advice.key == "check.advice.calibrate":
        flow = Text(f"console_rigs.flow_{advice.params['what']}")
        return Text("console.advice.calibrate", flow=flow)
    return advice


def _calibration(console: Console, request: PageRequest) -> object:
    calibrating = console.calibrating.get(request.text("rig"))
    if not calibrating:
        return {"stage": "none"}
    state = calibrating.state()
    if console.simulation and state["stage"] == "ask":
        state["simulated"] = console.simulation.calibration_answer(state["what"], state["step"])
    return state


def _open(console: Console, request: PageRequest) -> None:
    rig, what = request.text("rig"), request.text("what")
    if what not in FLOWS:
        raise malformed()
    masses = re.split(r"[;\s]+", request.text("masses_g").strip())
    options = Options(
        channels=tuple(request.texts("channels")),
        tolerance_g=_number(request.text("tolerance_g"), "tolerance_g", 0, 999),
        no_ice=request.flag("no_ice"),
        boiling_point_c=_number(request.text("boiling_point_c"), "boiling_point_c", 50, 110),
        masses_g=tuple(mass for typed in masses if (mass := _number(typed, "masses_g", 50, 1e6))),
        uncertainty=_number(request.text("uncertainty"), "uncertainty", 0, 999),
    )
    if rig not in console.calibrating:
        connection = console.connection(rig)
        opened = Calibrating(connection, what, open_flow(connection, what, options))
        console.calibrating.setdefault(rig, opened)


def _number(typed: str, path: str, low: float, high: float) -> float | None:
    """The range only settles what "1,234" means: a flow judges its own numbers."""
    return parse_number(typed, low, high, path) if typed.strip() else None


def _begin(console: Console, request: PageRequest) -> None:
    calibrating = _in_progress(console, request)
    step, number = calibrating.flow.step, request.text("number")
    if not (step and re.fullmatch(r"[0-9]{1,3}", number)):
        return
    asked = step.question
    answer = _number(request.text("answer"), "answer", asked.low, asked.high) if asked else None
    if calibrating.begin(int(number), answer) and console.simulation:
        console.simulation.prepare_calibration(calibrating.what, step, answer)


def _save(console: Console, request: PageRequest) -> None:
    for name in ("who", "reference"):
        try:
            checked_text(request.text(name))
        except InputError as error:
            raise InputError(error.text, name) from None
    _in_progress(console, request).save(request.text("who"), request.text("reference"))


def _close(console: Console, request: PageRequest) -> None:
    if (closed := console.calibrating.pop(request.text("rig"), None)) and console.simulation:
        console.simulation.prepare_calibration(closed.what, None, None)


def _in_progress(console: Console, request: PageRequest) -> Calibrating:
    if calibrating := console.calibrating.get(request.text("rig")):
        return calibrating
    raise InputError(Text("console.no_calibration"))


ROUTES = [
    get("/rigs", _rigs),
    post("/rigs/{rig}/selftest", _selftest),
    post("/rigs/{rig}/soak", _soak),
    post("/rigs/{rig}/soak/stop", _stop_soak),
    get("/rigs/{rig}/calibration", _calibration),
    post("/rigs/{rig}/calibration/open", _open),
    post("/rigs/{rig}/calibration/begin", _begin),
    post("/rigs/{rig}/calibration/save", _save),
    post("/rigs/{rig}/calibration/close", _close),
]
