"""What a laptop's clock can truly read. A dead clock battery leaves it in 1970, 2000 or 2099."""

from datetime import UTC, datetime, timedelta

DAY_S = 86_400
# No stoverig ran before the first of these years.
_EARLIEST_S, _LATEST_S = (datetime(year, 1, 1, tzinfo=UTC).timestamp() for year in (2025, 2075))


def is_possible(date_s: float) -> bool:
    return _EARLIEST_S <= date_s < _LATEST_S


def clock_text(date_s: float, utc_offset_s: float = 0) -> str:
    """Also before 1970, for which Windows has no local time."""
    return f"{datetime(1970, 1, 1) + timedelta(seconds=date_s + utc_offset_s):%Y-%m-%d %H:%M}"
