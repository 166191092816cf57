"""What a rig's status says of the room in its flash."""

from stoverig._base.bundle import import_firmware
from stoverig._rigs.boards.board import Settings

_FULL_RATE_MS = 1000
# A home kit thins its samples from here down.
_RESERVE_BYTES = 32_768
# What a home kit writes in a day, rounded up from the benchmark's noisy kitchen.
_BYTES_A_DAY = 4500
_BYTES_A_CHANNEL_A_DAY = {"_c": 1900, "_counts": 2650}


def is_thinned(status: Settings) -> bool:
    """Whether the rig keeps fewer samples than its kit should, for want of flash."""
    usual_ms = [_FULL_RATE_MS]
    if status.get("kit") == "home":
        usual_ms.append(import_firmware("home").DARK_PERIOD_MS)
    return status.get("period_ms", _FULL_RATE_MS) not in usual_ms


def days_of_flash(status: Settings) -> int:
    """For how long a home kit that is left now can keep every sample: a cautious estimate."""
    bytes_a_day = _BYTES_A_DAY + sum(
        count
        for channel in status.get("drivers", {})
        for ending, count in _BYTES_A_CHANNEL_A_DAY.items()
        if channel.endswith(ending)
    )
    return max(0, int(status.get("free_bytes", 0)) - _RESERVE_BYTES) // bytes_a_day
