"""What to tell the operator of vessels of water on a fire."""

from collections.abc import Iterator, Sequence

from shared_calc import Text
from shared_calc.onboard.boiling import boiling_point_c
from shared_calc.onboard.simmer import LIMIT_BELOW_C
from stoverig._base.readings.water import boil_of, is_probe_out
from stoverig._procedures.phases import standing_plateau_s
from stoverig._procedures.runs import PhaseRun
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.steps import Advice, Hint, Readout

AIR_CHANNELS = ("air_c", "pressure_pa")
_SIMMER_ALARMS = ("simmer_near_limit", "simmer_broken")


def boiling_params(sheet: TestSheet, typed_pressure_pa: float | None) -> dict[str, float]:
    """A rig with no barometer is told the boiling point."""
    if typed_pressure_pa is None or sheet.rig_has("pressure_pa"):
        return {}
    return {"boiling_point_c": round(boiling_point_c(typed_pressure_pa), 2)}


def boil_hints(sheet: TestSheet, path: str, channels: Sequence[str], needed: int) -> Iterator[Hint]:
    """The phase may end when the first `needed` vessels have boiled; with 0, boils end nothing."""
    run = sheet.run(path)
    yield from _readouts(sheet, channels, None)
    if run is None:
        return
    boils = [boil_of(run, channel, None) for channel in channels]
    estimates_s = (sheet.live or {}).get("seconds_to_boil") or {}
    for n, (channel, boil) in enumerate(zip(channels, boils, strict=True), 1):
        if boil:
            key = "procedures.boil_unseen" if boil.is_unseen else "procedures.boiled"
            yield Advice("ok", Text(key, n=n, minutes=boil.time_s / 60))
        elif standing_plateau_s(run, channel) is not None:
            yield Advice("warn", Text("procedures.plateau", n=n))
        elif estimates_s.get(channel) is not None:
            yield Readout(Text("procedures.to_boil", n=n), estimates_s[channel] / 60, "min", 0)
    yield from _probe_advice(run, channels)
    if needed and all(boils[:needed]):
        yield Advice("ready", Text("procedures.all_boiled"))


def simmer_hints(
    sheet: TestSheet, path: str, channels: Sequence[str], minutes: float
) -> Iterator[Hint]:
    run = sheet.run(path)
    yield from _readouts(sheet, channels, LIMIT_BELOW_C)
    if run is None:
        return
    kinds = [event.kind for event in run.events if event.kind.startswith("simmer_")]
    if "simmer_broken" in kinds[:-1] and kinds[-1] != "simmer_broken":
        yield Advice("warn", Text("procedures.simmer_was_broken"))
    for kind in kinds[-1:]:
        if kind in _SIMMER_ALARMS:
            yield Advice("alarm", Text(f"events.{kind}"))
        else:
            yield Advice("ok" if kind == "simmer_ok" else "warn", Text(f"events.{kind}"))
    yield from _probe_advice(run, channels)
    yield from time_is_up(run, minutes)


def time_is_up(run: PhaseRun | None, minutes: float) -> Iterator[Advice]:
    if run and (run.duration_s or 0) >= 60 * minutes:
        yield Advice("ready", Text("procedures.time_is_up"))


def _readouts(sheet: TestSheet, channels: Sequence[str], band_c: float | None) -> Iterator[Readout]:
    if not sheet.test.rig:
        return
    boiling_c = sheet.live.get("boiling_point_c") if sheet.live else None
    low_c, high_c = (boiling_c - band_c, boiling_c) if boiling_c and band_c else (None, None)
    for n, channel in enumerate(channels, 1):
        label = Text("procedures.vessel", n=n)
        yield Readout(label, sheet.live_value(channel), "°C", 1, low_c, high_c)
    yield Readout(Text("common.label.boiling_point_c"), boiling_c, "°C")


def _probe_advice(run: PhaseRun, channels: Sequence[str]) -> Iterator[Advice]:
    for n, channel in enumerate(channels, 1):
        kinds = ["probe_out"] if is_probe_out(run, channel) else []
        kinds += {e.kind for e in run.events if e.channel == channel and e.kind == "probe_high"}
        for kind in kinds:
            yield Advice("warn", Text("procedures.of_vessel", n=n, what=Text(f"events.{kind}")))
