"""What a probe in a pot of food gives a record."""

from stoverig._base.readings import water
from stoverig._base.readings.phase import PhaseReadings, rounded


def first_and_highest_c(run: PhaseReadings, channel: str) -> list[float | None]:
    def read() -> list[float | None]:
        smoothed = water.in_water(run, channel).despiked.between(0, run.end_s)
        highest_c = max((temp_c for _, temp_c in smoothed), default=None)
        return [water.water_at(run, channel, 0), rounded(highest_c, 2)]

    return run.remember(("first and highest", channel), read)
