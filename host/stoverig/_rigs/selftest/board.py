"""The board's own health: firmware, memory, loop time, flash and link."""

from shared_calc import Text
from stoverig._base.bundle import import_firmware
from stoverig._rigs.selftest.finding import Finding, Status
from stoverig._store.model import Json

_KIB = 1024
# Each pair: warn from the first, fail from the second.
_MEMORY_BYTES = (20 * _KIB, 8 * _KIB)
_LOOP_MS = (500, 1000)
# About an hour of a cookstove rig's readings before they are thinned.
_FLASH_BYTES = 128 * _KIB
_BACKLOG_BLOCKS = 30
_FULL_RATE_MS = 1000


def board_findings(look: Json, status: Json, link: str | None) -> list[Finding]:
    findings = [
        _firmware(look),
        _memory(look),
        _loop(look),
        _flash(look, status),
        _link(look, link),
    ]
    return [finding for finding in findings if finding]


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
    status: Status = (
        "fail" if free < _MEMORY_BYTES[1] else "warn" if free < _MEMORY_BYTES[0] else "ok"
    )
    return _finding("memory", status, Text("check.free", kib=free // _KIB), free)


def _loop(look: Json) -> Finding:
    delay_ms, work_ms = look["worst_delay_ms"], look["worst_work_ms"]
    ms = max(delay_ms, work_ms)
    status: Status = "fail" if ms >= _LOOP_MS[1] else "warn" if ms >= _LOOP_MS[0] else "ok"
    return _finding("loop", status, Text("check.loop", work=work_ms, delay=delay_ms), ms)


def _flash(look: Json, message: Json) -> Finding:
    free = look["free_bytes"]
    is_low = free < _FLASH_BYTES or look["unsent_blocks"] > _BACKLOG_BLOCKS
    status: Status = "fail" if message["period_ms"] != _FULL_RATE_MS else "warn" if is_low else "ok"
    reading = Text("check.flash", kib=free // _KIB, blocks=look["unsent_blocks"])
    return _finding("flash", status, reading, free)


def _link(look: Json, link: str | None) -> Finding:
    """Over the cable nothing listens for the radio, so its being down says nothing."""
    if link == "usb":
        untried = "mqtt" in look["links"] and not look["links"]["mqtt"]["up"]
        return _finding("link", "ok", Text("check.link.usb_only" if untried else "check.link.usb"))
    count = look["links"].get("mqtt", {}).get("sessions", 0)
    return _finding("link", "ok", Text("check.link.mqtt", count=count), count)
