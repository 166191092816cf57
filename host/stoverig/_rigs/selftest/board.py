"""The board's own health: firmware, memory, loop time, flash, link and radio."""

from shared_calc import Text
from stoverig._base.bundle import import_firmware
from stoverig._rigs.boards import days_of_flash, is_thinned
from stoverig._rigs.selftest.finding import Finding, Status, worst
from stoverig._store.model import Event, Json, Moment

_KIB = 1024
# Each pair: warn from the first, fail from the second.
_MEMORY_BYTES = (20 * _KIB, 8 * _KIB)
# The firmware needs no piece over 2 KiB once it has started.
_PIECE_BYTES = (4 * _KIB, 2 * _KIB)
# The firmware looks for none larger.
_AMPLE_PIECE_BYTES = 32 * _KIB
_LOOP_MS = (500, 1000)
# About an hour of a cookstove rig's readings before they are thinned.
_FLASH_BYTES = 128 * _KIB
_BACKLOG_BLOCKS = 30
_HOME_DAYS = 30
_RADIO: dict[str, Status] = {
    "connected": "ok",
    "joining": "warn",
    "joined": "warn",
    "access_point": "warn",
    "no_network": "warn",
    "no_address": "fail",
    "wrong_password": "fail",
    "refused": "fail",
    "failed": "fail",
}


def board_findings(look: Json, status: Json, link: str | None) -> list[Finding]:
    findings = [
        _firmware(look),
        _memory(look),
        _loop(look),
        _flash(look, status),
        _link(look, link),
        _radio(look),
    ]
    return [finding for finding in findings if finding]


def restart_text(boot: Event) -> Text:
    """Why the rig started, by its `boot` event."""
    if crash := boot.data.get("crash"):
        return Text("check.restart.crash", crash=str(crash))
    reset = boot.data.get("reset")
    return Text(f"check.restart.{reset if reset in ('power', 'requested') else 'watchdog'}")


def restart_findings(boots: list[Event], now: Moment) -> list[Finding]:
    """Nothing, unless the rig's present boot follows a failure."""
    return [
        _finding("restart", "warn", restart_text(boot))
        for boot in boots
        if boot.at[:2] == now[:2] and _follows_a_failure(boot)
    ]


def _follows_a_failure(boot: Event) -> bool:
    """Firmware 0.1.0 says `watchdog` after it has been flashed, too."""
    is_sure = boot.data.get("firmware") != "0.1.0"
    return "crash" in boot.data or (is_sure and boot.data.get("reset") == "watchdog")


def _finding(subject: str, status: Status, reading: Text, value: float | None = None) -> Finding:
    advice = None if status == "ok" else Text(f"check.advice.{subject}")
    return Finding(subject, Text(f"check.label.{subject}"), status, reading, advice, value)


def _firmware(look: Json) -> Finding:
    name, *release = look["python"]
    python = f"{name} {'.'.join(map(str, release))}"
    is_ours = look["firmware"] == import_firmware("core").VERSION
    reading = Text("check.firmware", version=look["firmware"], python=python)
    return _finding("firmware", "ok" if is_ours else "warn", reading)


def _memory(look: Json) -> Finding | None:
    free = look["free_memory_bytes"]
    if free is None:
        return None
    statuses = [_at_least(free, _MEMORY_BYTES)]
    reading = Text("check.free", kib=free // _KIB)
    # Firmware 0.1.0 gives neither of these.
    if (piece := look.get("largest_piece_bytes")) is not None:
        statuses.append(_at_least(piece, _PIECE_BYTES))
        key = "check.ample_piece" if piece >= _AMPLE_PIECE_BYTES else "check.piece"
        reading = Text(key, free=reading, kib=piece // _KIB)
    if failures := look.get("failed_allocations"):
        statuses.append("warn")
        reading = Text("check.ran_short", reading=reading, count=failures)
    return _finding("memory", worst(statuses), reading, free)


def _at_least(found: int, limits: tuple[int, int]) -> Status:
    return "fail" if found < limits[1] else "warn" if found < limits[0] else "ok"


def _loop(look: Json) -> Finding:
    delay_ms, work_ms = look["worst_delay_ms"], look["worst_work_ms"]
    ms = max(delay_ms, work_ms)
    status: Status = "fail" if ms >= _LOOP_MS[1] else "warn" if ms >= _LOOP_MS[0] else "ok"
    return _finding("loop", status, Text("check.loop", work=work_ms, delay=delay_ms), ms)


def _flash(look: Json, message: Json) -> Finding:
    free = look["free_bytes"]
    is_low = free < _FLASH_BYTES or look["unsent_blocks"] > _BACKLOG_BLOCKS
    reading = Text("check.flash", kib=free // _KIB, blocks=look["unsent_blocks"])
    if message.get("kit") == "home":
        days = days_of_flash(look)
        reading, is_low = Text("home_kit.flash", flash=reading, days=days), days < _HOME_DAYS
    status: Status = "fail" if is_thinned(message) else "warn" if is_low else "ok"
    return _finding("flash", status, reading, free)


def _link(look: Json, link: str | None) -> Finding:
    if link == "usb":
        mqtt = look["links"].get("mqtt")
        untried = mqtt and not mqtt["up"] and "radio" not in mqtt
        return _finding("link", "ok", Text("check.link.usb_only" if untried else "check.link.usb"))
    count = look["links"].get("mqtt", {}).get("sessions", 0)
    return _finding("link", "ok", Text("check.link.mqtt", count=count), count)


def _radio(look: Json) -> Finding | None:
    mqtt = look["links"].get("mqtt", {})
    if "radio" not in mqtt:
        return None
    state = mqtt["radio"] if mqtt["radio"] in _RADIO else "failed"
    if mqtt["up"]:
        state = "connected"
    elif mqtt.get("refused") and state in ("joined", "access_point"):
        state = "refused"
    advice = None if state == "connected" else Text(f"check.advice.radio.{state}")
    reading = Text(f"check.radio.{state}")
    cause = state if advice else None
    return Finding("radio", Text("check.label.radio"), _RADIO[state], reading, advice, None, cause)
