"""Keep a slow sensor's reading on show until its next one, in place of a blinking dash."""

from stoverig._store.model import Json

# Three periods of the slowest sensor, the SCD41.
_HOLD_MS = 15_000


def with_held_readings(live: Json, earlier: Json | None) -> Json:
    """For screens only. `held_ms` says when each held value was read; `missing` is left as sent."""
    live.pop("held_ms", None)
    if not (earlier and _is_sound(live) and _is_sound(earlier)):
        return live
    if (earlier["journal"], earlier["boot"]) != (live["journal"], live["boot"]):
        return live
    held_ms = {}
    for channel, cause in live["missing"].items():
        if cause == "not_due" and (value := earlier["values"].get(channel)) is not None:
            read_ms = earlier.get("held_ms", {}).get(channel, earlier["ms"])
            if 0 <= live["ms"] - read_ms <= _HOLD_MS:
                live["values"][channel], held_ms[channel] = value, read_ms
    return live | {"held_ms": held_ms} if held_ms else live


def _is_sound(live: Json) -> bool:
    return isinstance(live.get("values"), dict) and isinstance(live.get("missing"), dict)
