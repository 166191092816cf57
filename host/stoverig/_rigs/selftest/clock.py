"""Whether a home kit's clock can date the days that no laptop hears."""

from datetime import UTC, datetime

from shared_calc import Text
from stoverig._rigs.selftest.finding import Finding
from stoverig._store.model import Json

_FAULTS = ("absent", "stopped", "lost_time", "not_set", "bad_data")
# It strays by some seconds a month, and the answer takes a moment to arrive.
_MOST_ERROR_S = 60


def clock_findings(looks: list[Json], now_s: float) -> list[Finding]:
    """Nothing for the other kits. `now_s` is the laptop's time at the last look."""
    if "clock" not in looks[-1]:
        return []
    clocks = [look["clock"] for look in looks]
    if clocks[-1] is None:
        return [_finding("none")]
    states = [clock["state"] for clock in clocks if clock["state"] != "unchecked"]
    # A clock that fails is set again by the laptop, and is `unchecked` for a moment each time.
    if not states or states[-1] != "ok":
        state = states[-1] if states and states[-1] in _FAULTS else "bad_data"
        return [_finding(state)._replace(status="fail")]
    # Before the warning that every new module gives, which would hide a loose wire.
    if {"absent", "bad_data"} & set(states):
        return [_finding("bad_data")]
    if clocks[-1]["was"] in ("lost_time", "stopped"):
        return [_finding("was_lost")]
    if clocks[-1]["unix_s"] is None:
        return [_finding("bad_data")]
    error_s = round(clocks[-1]["unix_s"] - now_s)
    if abs(error_s) > _MOST_ERROR_S:
        return [_finding("wrong", seconds=abs(error_s))._replace(value=error_s)]
    time = datetime.fromtimestamp(clocks[-1]["unix_s"], UTC).strftime("%Y-%m-%d %H:%M")
    reading = Text("home_kit.clock.ok", time=time)
    return [Finding("clock", Text("home_kit.clock"), "ok", reading, value=error_s)]


def _finding(cause: str, **params: int) -> Finding:
    reading, advice = Text(f"home_kit.clock.{cause}", **params), Text(f"home_kit.advice.{cause}")
    return Finding("clock", Text("home_kit.clock"), "warn", reading, advice, cause=cause)
