"""The room's air at sites A to C."""

from itertools import groupby

from shared_calc.plancha._samples import SITES
from shared_calc.plancha.record import PHASES
from stoverig._base.paths import Measurements
from stoverig._methods._shared import gases
from stoverig._procedures.runs import PhaseRun
from stoverig._procedures.sheet import TestSheet

# A site's channel, and the record's key for it. Optical PM2.5 never takes the filter's key.
_CHANNELS = {
    channel.format(site.lower()): f"{site}.{key}"
    for site in SITES
    for channel, key in (
        ("co_{}_ppm", "co_ppm"),
        ("pm25_{}_ug_m3", "pm25_optical_ug_m3"),
    )
}


def co_channel(site: str) -> str:
    return f"co_{site.lower()}_ppm"


def channels(sheet: TestSheet) -> list[str]:
    return [name for name in _CHANNELS if sheet.has(name)]


def measure(sheet: TestSheet) -> Measurements:
    """Means over a replicate's three phases, without the pauses between them (11.4.2)."""
    burns = sorted((r for r in sheet.runs() if r.path.endswith(PHASES)), key=lambda run: run.path)
    for replicate, group in groupby(burns, lambda run: run.path.rpartition(".")[0]):
        runs = list(group)
        if len(runs) == len(PHASES):
            for channel in channels(sheet):
                yield f"{replicate}.room.{_CHANNELS[channel]}", _mean(sheet, runs, channel)
    for run in sheet.runs("background"):
        for channel in channels(sheet):
            yield f"{run.path}.room.{_CHANNELS[channel]}", _mean(sheet, [run], channel)


def _mean(sheet: TestSheet, runs: list[PhaseRun], channel: str) -> float | None:
    total = duration_s = 0.0
    for run in runs:
        window = gases.whole(run)
        if not (mean := gases.mean_in(sheet, run, channel, window)):
            return None
        total, duration_s = total + mean.value * window.duration_s, duration_s + window.duration_s
    return round(max(0.0, total / duration_s), 2)
