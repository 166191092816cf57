"""The highest temperature of water that cooled before its phase ended."""

from stoverig._base.paths import Measurements
from stoverig._base.readings import water
from stoverig._base.readings.phase import PhaseReadings, rounded

# Within this the highest reading is only the last one's noise, and would bias the rise upwards.
_COOLED_C = 0.75


def highest_temperatures(run: PhaseReadings) -> Measurements:
    for index, channel in enumerate(water.probes_of(run)):
        smoothed = water.in_water(run, channel).despiked.between(0, run.end_s)
        highest_c = max((temp_c for _, temp_c in smoothed), default=None)
        last_c = water.water_at(run, channel, run.end_s)
        if highest_c is not None and last_c is not None and highest_c > last_c + _COOLED_C:
            yield f"{run.path}.vessels.{index}.highest_c", rounded(highest_c, 2)
