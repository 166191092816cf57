"""A box model's decays and steady levels, from a logger."""

from statistics import fmean
from typing import Any

from shared_calc import InputError, Text
from shared_calc._core.reader import choice, read_value
from shared_calc._core.schema import Kind, Table
from shared_calc._signals.means import mean_over
from shared_calc._signals.series import Series
from shared_calc._signals.steady import find_steady
from shared_calc.box_model._finding_decays import (
    decay_points,
    decays_over_rest,
    find_decays,
    long_ones,
)
from shared_calc.box_model.decay import fit_decay
from shared_calc.box_model.record import BoxModelRecord, Decay, Room
from stoverig._records.from_loggers.reference import Data, LoggerReference, NamedFiles, names_file
from stoverig._records.from_loggers.resolving import fill_keys

_DECAY_KEYS = ("background_ppm", "background_uncertainty_ppm")


def _fill_record(cls: type[Table], data: Data, path: str, logs: NamedFiles) -> None:
    """The room comes first, and then the decays, which say when it has settled."""
    fill_keys(cls, data, path, logs, skipped=("decays", "steady"))
    room: Room = read_value(Kind("table", table=Room), data.get("room", {}), "room")
    if isinstance(data.get("decays"), list):
        decays: list[Any] = []
        for index, given in enumerate(data["decays"]):
            logged = names_file(given)
            decays += (
                _decays(given, room, logs, f"decays.{index}", len(decays)) if logged else [given]
            )
        data["decays"] = decays
    if isinstance(data.get("steady"), dict):
        _fill_steady(data, room, logs)
    fill_keys(cls, data, path, logs)


def _fill_steady(data: dict[str, Any], room: Room, logs: NamedFiles) -> None:
    steady = data["steady"]
    for key in ("with_chimney_ppm", "without_chimney_ppm"):
        if not isinstance(steady.get(key), list):
            continue
        for index, given in enumerate(steady[key]):
            if names_file(given):
                source = logs.source(given, f"steady.{key}.{index}")
                steady[key][index], over_range = _level(source, room, _air_changes_h(data, room))
                if isinstance(so_far := steady.get("over_range_samples", 0), int):
                    steady["over_range_samples"] = so_far + over_range


def _decays(given: Data, room: Room, logs: NamedFiles, path: str, count: int) -> list[Data]:
    """The decay in the window, or with `find` all those in it."""
    tracer = given.pop("tracer", None)
    own = {key: given.pop(key) for key in _DECAY_KEYS if key in given}
    source = logs.source(given, path)
    gas = choice(tracer, ("co", "co2"), f"{path}.tracer") if tracer else _tracer(source)
    name = source.column_for(gas)
    series = source.series(name, "ppm", gas)
    if names_file(own.get("background_ppm")):
        at_rest = logs.source({"column": name, **own["background_ppm"]}, f"{path}.background_ppm")
        own["background_ppm"] = at_rest.mean("ppm", gas)
    background_ppm = read_value(Kind("table", table=Decay), own, path).background_ppm
    if background_ppm is None and gas == "co":
        background_ppm = room.background_ppm
    if background_ppm is None:
        if not (rest := decays_over_rest(series)):
            raise source.error(Text("logged.no_rest", column=name))
        background_ppm = own["background_ppm"] = round(rest[0], 1)
        own.setdefault("background_uncertainty_ppm", round(series.noise, 1))
    stretches = [(source.window, "stated")]
    if _finds(source):
        found = long_ones(find_decays(series.within(source.window), float(background_ppm)))
        stretches = [(decay.window, "uneven" if decay.uneven else "found") for decay in found]
    decays: list[Data] = []
    for window, how in stretches:
        minutes, ppm = decay_points(series, window)
        if minutes:
            where = f"decays.{count + len(decays)}"
            source.account(name, window, len(series.within(window)), where=where, how=how)
            decays.append({"minutes": minutes, f"{gas}_ppm": ppm, **own})
    if not decays:
        raise source.error(Text("logged.no_decay", column=name, span=source.span(source.window)))
    return decays


def _tracer(source: LoggerReference) -> str:
    columns = source.log.columns
    name = source.keys.column or (columns[0].name if len(columns) == 1 else "")
    return "co2" if "co2" in name.lower().replace("₂", "2") else "co"


def _finds(source: LoggerReference) -> bool:
    return not source.has_window if source.keys.find is None else source.keys.find


def _air_changes_h(data: Data, room: Room) -> float | None:
    if room.air_changes_h is not None:
        return float(room.air_changes_h)
    decays = read_value(
        Kind("list", item=Kind("table", table=Decay)), data.get("decays", []), "decays"
    )
    rates_h = []
    for decay in decays:
        background_ppm = (
            room.background_ppm if decay.background_ppm is None else decay.background_ppm
        )
        if background_ppm is not None and (ppm := decay.co2_ppm or decay.co_ppm) and decay.minutes:
            rates_h += (
                [fit.air_changes_h]
                if (fit := fit_decay(decay.minutes, ppm, background_ppm))
                else []
            )
    return fmean(rates_h) if rates_h else None


def _level(source: LoggerReference, room: Room, air_changes_h: float | None) -> tuple[float, int]:
    """A test's steady mean, and how many of its samples were over range."""
    name = source.column_for("co")
    series: Series = source.series(name, "ppm", "co")
    window, how = source.window, "stated"
    if _finds(source):
        if room.background_ppm is None:
            raise InputError(Text("record.required"), "room.background_ppm")
        found = find_steady(series.within(window), float(room.background_ppm), air_changes_h)
        if found is None:
            raise source.error(Text("logged.not_steady", column=name, span=source.span(window)))
        window, how = found, "found"
    mean = source.accepted(mean_over(series, [window]), name, window)
    source.account(name, window, mean.samples, how=how)
    return round(mean.value, 2), mean.over_range


FROM_LOGGERS = {BoxModelRecord: _fill_record}
