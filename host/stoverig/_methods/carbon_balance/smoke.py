"""A burn's diluted smoke, as a carbon balance's phase."""

from collections.abc import Iterator
from typing import Any

from shared_calc import Text
from shared_calc._core.text import formula
from shared_calc._signals.means import means_together
from shared_calc._signals.smoke import gas_entries, ppm_of
from shared_calc.carbon_balance import rules
from stoverig._methods._shared import common, gases
from stoverig._procedures.runs import PhaseRun
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.steps import Advice, Hint, Phase

GASES = ("co2", "co")
# A fire takes this long to give its full smoke.
_CATCHING_S = 180
_RECENT_S = 60


def gas_channels(sheet: TestSheet) -> dict[str, str]:
    return {gas: gases.channel_of(sheet, gas) for gas in GASES}


def shown(sheet: TestSheet) -> list[str]:
    return [*gas_channels(sheet).values(), *filter(sheet.has, [gases.OPTICAL])]


def background_step(sheet: TestSheet, path: str, is_after: bool) -> Phase:
    say = Text("gases.say.background_after" if is_after else "gases.say.background")
    channels = list(gas_channels(sheet).values())
    return gases.timed_step(path, say, channels, gases.BACKGROUND_MIN, optional=is_after)


def hints(sheet: TestSheet, path: str, before: str) -> Iterator[Hint]:
    """Warn while the dilution can still be changed."""
    channels, run = gas_channels(sheet), sheet.run(path)
    yield from gases.readouts(sheet, shown(sheet))
    if run is None:
        return
    for gas, channel in channels.items():
        if count := len(gases.signal(sheet, run, channel).over_s):
            yield Advice("warn", Text("gases.dilute_more", gas=formula(gas), count=count))
    background = gases.settled_mean(sheet, sheet.run(before), channels["co2"])
    end_s = run.end_s
    recent_ppm = run.series(channels["co2"]).mean(end_s - _RECENT_S)
    if background is None or recent_ppm is None or end_s < _CATCHING_S:
        return
    if not rules.CO2_SIGNAL.allows(net_ppm := recent_ppm - background.value):
        yield Advice("warn", Text("gases.dilute_less", ppm=net_ppm))


def entries(sheet: TestSheet, run: PhaseRun, before: str, after: str) -> dict[str, Any]:
    """The keys that the sensors give. `before` and `after` are the backgrounds' phases."""
    channels, window = gas_channels(sheet), gases.whole(run)
    signals = {gas: gases.signal(sheet, run, channel) for gas, channel in channels.items()}
    lags = tuple((channels[gas], each.lag_s) for gas, each in signals.items())
    means = run.remember(("smoke", lags), lambda: means_together(signals, window))
    found = (
        gas_entries(means) if means and all(gases.covers(m, window) for m in means.values()) else {}
    )
    for key, path in (("background_ppm", before), ("background_after_ppm", after)):
        still = {gas: gases.settled_mean(sheet, sheet.run(path), c) for gas, c in channels.items()}
        found[key] = ppm_of({gas: mean for gas, mean in still.items() if mean})
    pressure_pa = common.at_ends(run, "pressure_pa", 0)[0]
    if "gases_ppm" in found and not run.logger_of(channels["co2"]):
        found["co2_pressure_pa"] = pressure_pa
    optical = gases.mean_in(sheet, run, gases.OPTICAL, window)
    clean = gases.settled_mean(sheet, sheet.run(before), gases.OPTICAL)
    if optical and clean:
        found.setdefault("over_range", {})["pm25_optical"] = optical.over_range
        found["optical"] = {
            "pm25_ug_m3": round(max(0, optical.value), 1),
            "background_ug_m3": round(max(0, clean.value), 1),
            "pressure_pa": pressure_pa,
            "temp_c": common.at_ends(run, "air_c", 2)[0],
        }
    return found


def dry_fuel_g(sheet: TestSheet, fuel_path: str, moisture_path: str) -> float | None:
    start_g, end_g = (sheet.entered(f"{fuel_path}.{end}") for end in (0, 1))
    moisture_pct = sheet.entered(moisture_path)
    if None in (start_g, end_g, moisture_pct):
        return None
    return float(round((start_g - end_g) * (1 - moisture_pct / 100), 1))
