"""A run's data sheets: operation (CH-28 figure 28-3), sampling, and analysis (CH-5G 5G-4)."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any

from shared_calc._core import schema
from shared_calc.heater.record import HeaterRecord, Run, Train
from stoverig._methods.heater.report_body import say
from stoverig._reports.content.record_blocks import (
    facts,
    not_given,
    own_values,
    readings_table,
    result_facts,
    side_by_side,
    titled,
    without_repeated_absences,
)
from stoverig._reports.content.writer import NOTHING, Writer, with_unit
from stoverig._reports.document import Block, Cell, Column, Figure, Section, TableBlock, text_of
from stoverig._reports.record_values import Value

_OPERATION = ("fuel_kg", "surface_c", "catalyst_in_c", "catalyst_out_c", "draft_pa", "room_c")
_TUNNEL = ("dp_mmh2o", "tunnel_c")
_TRAIN = ("volume_m3", "rotameter_l_min", "meter_c", "filter_c", "dryer_c")
_PREBURN = ("fuel_kg", "surface_c", "catalyst_out_c")
# Alternatives and options: their absence is no omission.
_ONLY_IF_GIVEN = (
    *("max_burn", "lowest_air", "without_blower", "omit", "in_progress", "burn_rate_kg_h"),
    *("emission_g_h", "efficiency_pct", "hopper_kg", "fuel_charge_kg", "coal_bed_kg", "notes"),
    *("moisture_dry_pct", "moisture_wet_pct", "duration_min", "filters_mg", "rinse_mg"),
    *("probe_mg", "impinger_mg", "blank_mg", "pitot_at_center", "other_settings"),
    "total_volume_m3",
)
_CATCH = ("filters_mg", "rinse_mg", "probe_mg", "impinger_mg", "rinse_blank_mg", "catch_mg")


def data_sheets(w: Writer, record: HeaterRecord) -> list[Section]:
    """Runs whose results were only stated share one sheet."""
    measured = [run for run in record.runs if run.interval_min or run.trains]
    stated = [run for run in record.runs if run not in measured]
    heads = [w.place(run.path) for run in stated]
    columns = [_single_values(run, "interval_min", *_OPERATION, *_TUNNEL) for run in stated]
    summary = side_by_side(w, heads, columns)
    if stated:
        summary += not_given(w, [say(w, "all_sheets")])
    sheets = [
        Section(say(w, "sheets_of", run=w.place(run.path)), list(_sheets(w, record, run)))
        for run in measured
    ]
    return [Section(say(w, "stated_runs"), summary), *without_repeated_absences(w, sheets)]


def _single_values(table: schema.Table, *lists: str) -> list[Value]:
    values = own_values(table, without=lists)
    return [each for each in values if not (each.is_default and each.path in _ONLY_IF_GIVEN)]


def _not_applicable(record: HeaterRecord, run: Run) -> list[str]:
    keys = ["rest_min"] if run is record.runs[0] else []
    if run.crib.pieces_4x4 == 0:
        keys.append("mass_4x4_kg")
    if run.operation.fuel_adjustments == 0:
        keys += ["adjusted_at_burned_pct", "stalled_min", "adjustment_s"]
    return keys


def _sheets(w: Writer, record: HeaterRecord, run: Run) -> Iterator[Block]:
    heater = own_values(record.test, ("maker", "model"))
    values = _single_values(run, "interval_min", *_OPERATION, *_TUNNEL)
    rate = [] if run.burn_rate_kg_h else result_facts(w, f"{run.path}.", ["burn_rate_kg_h"])
    crib = [] if record.burns_pellets else own_values(run.crib)
    values = [*heater, *values, *crib, *_single_values(run.operation)]
    idle = _not_applicable(record, run)
    yield from facts(w, (v for v in values if v.value is not None or v.path not in idle), rate)
    preburn = facts(w, _single_values(run.preburn, "interval_min", *_PREBURN))
    preburn += _intervals(w, run.preburn.interval_min, _lists(w, run.preburn, _PREBURN))
    yield from titled(w.name("preburn"), preburn)
    operation = _intervals(w, run.interval_min, _lists(w, run, _OPERATION))
    absent = [key for key in _OPERATION if not getattr(run, key)]
    wanted = (w.name(k) for k in absent if record.heater.catalytic or "catalyst" not in k)
    yield from titled(say(w, "operation_sheet"), operation + not_given(w, wanted))
    yield from titled(w.name("traverse"), facts(w, _single_values(run.traverse)))
    yield from titled(say(w, "sampling_sheet"), _sampling(w, run))
    yield from titled(say(w, "analysis_sheet"), _analysis(w, run))


def _lists(
    w: Writer, table: schema.Table, keys: Sequence[str], suffix: str = ""
) -> list[tuple[str, Sequence[Any]]]:
    return [
        (with_unit(say(w, f"short.{each.path}") + suffix, each.unit), each.value or ())
        for each in own_values(table, keys)
    ]


def _intervals(
    w: Writer, interval_min: Sequence[float], lists: list[tuple[str, Sequence[Any]]]
) -> list[Block]:
    elapsed = [round(minutes, 1) for minutes in accumulate(map(float, interval_min))]
    return readings_table(w, (say(w, "elapsed"), elapsed), lists)


def _sampling(w: Writer, run: Run) -> list[Block]:
    lists = _lists(w, run, _TUNNEL)
    for number, train in enumerate(run.trains, 1):
        rates = w.results.get(f"{train.path}.proportionality_pct") or ()
        lists += _lists(w, train, _TRAIN, f" {number}")
        lists.append((f"{say(w, 'short.proportionality_pct')} {number} (%)", rates))
    blocks = _intervals(w, run.interval_min, lists)
    heads = [w.place(f"trains.{index}") for index in range(len(run.trains))]
    columns = [_single_values(train, *_TRAIN) for train in run.trains]
    legend = [w.small("report_heater.sampling_legend")] if blocks else []
    return [*blocks, *legend, *side_by_side(w, heads, columns)]


def _analysis(w: Writer, run: Run) -> list[Block]:
    rows: list[Sequence[Cell] | str] = []
    weighed = any(train.weighings for train in run.trains)
    for index, train in enumerate(run.trains):
        if found := list(_analysis_rows(w, train)):
            rows += [w.place(f"trains.{index}"), *(r if weighed else r[::6] for r in found)]
    columns = [
        Column(w.name("container"), 2.8, "left"),
        Column(w.name("id"), 1.3, "left"),
        Column(say(w, "desiccated")),
        Column(say(w, "apart")),
        Column(with_unit(w.name("tare_mg"), "mg"), 1.2),
        Column(with_unit(w.name("gross_mg"), "mg"), 2.4),
        Column(with_unit(w.name("gain_mg"), "mg")),
    ]
    return [TableBlock(columns if weighed else columns[::6], rows)] if rows else []


def _analysis_rows(w: Writer, train: Train) -> Iterator[list[Cell]]:
    for each in train.weighings:
        about = map(w.given, (each.id, each.desiccated_h, each.apart_h))
        tare = _in_tenths(w, w.given(each.tare_mg))
        gross = "; ".join(text_of(_in_tenths(w, w.given(mg))) for mg in each.gross_mg) or NOTHING
        gain = _in_tenths(w, w.result(w.results.get(f"{each.path}.gain_mg")))
        yield [w.name(each.container), *about, tare, gross, gain]
    for key in _CATCH[-2:] if train.weighings else _CATCH:
        if mass := w.results.get(f"{train.path}.{key}"):
            name = say(w, "less_blank") if key == "rinse_blank_mg" else w.name(key)
            yield [name, "", "", "", "", "", _in_tenths(w, w.result(mass))]


def _in_tenths(w: Writer, mass: Cell) -> Cell:
    """An analytical balance shows tenths of a milligram, even where they are zero."""
    return w.figure(mass.value, ".1f") if isinstance(mass, Figure) and not mass.decimals else mass
