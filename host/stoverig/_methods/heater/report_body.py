"""A heater report's introduction, summary and descriptions."""

from collections.abc import Iterator, Sequence
from typing import Any

from shared_calc._core.schema import Table
from shared_calc.heater.record import HeaterRecord, Run
from stoverig._reports.content.record_blocks import (
    facts,
    not_given,
    own_values,
    result_facts,
    side_by_side,
    titled,
)
from stoverig._reports.content.result_blocks import result_table
from stoverig._reports.content.writer import Writer, with_unit
from stoverig._reports.document import Block, Column, Fact, Heading, Paragraph, Section, TableBlock
from stoverig._reports.record_values import Value
from stoverig._reports.result_tables import result_tables

_IDENTITY = ("kind", "catalytic", "options", "optional_blower", "thermal_power_kw", "received_on")
_AIR_TRIAL = ("before_kg_h", "after_kg_h")
_SUMMARY = {
    "category": "",
    "burn_rate_kg_h": "kg/h",
    "emission_g_h": "g/h",
    "efficiency_pct": "%",
    "weight": "",
    "counted": "",
}
_OTHER_DATA = (
    *("duration_min", "burned_kg", "moisture_wet_pct", "loading_density_kg_m3", "coal_bed_pct"),
    *("preburn_kg_h", "pressure_mmhg", "room_mean_c", "draft_mean_pa", "surface_mean_c"),
    *("surface_change_c", "catalyst_in_mean_c", "catalyst_out_mean_c"),
)
_QUALITY = (
    *("meter_drift_pct", "allowed_leak_m3_min", "proportionality_min_pct"),
    *("proportionality_max_pct", "train_deviation_g_h", "train_tolerance_g_h"),
)


def say(w: Writer, key: str, **params: object) -> str:
    return w.text(f"report_heater.{key}", **params)


def introduction(w: Writer, record: HeaterRecord) -> list[Block]:
    """11.6.1 and 11.6.6.1."""
    values = [
        *own_values(record.test),
        *own_values(record.heater, _IDENTITY),
        *own_values(record.facility, ("altitude_m",)),
        *own_values(record.narrative, ("purpose", "participants")),
    ]
    more = [Fact(say(w, "run_count"), w.given(len(record.runs)))]
    return facts(w, values, [*more, Fact(say(w, "sampling_method"), say(w, "by_tunnel"))])


def body(w: Writer, record: HeaterRecord) -> list[Section]:
    return [
        Section(say(w, "summary"), list(_summary(w, record))),
        Section(say(w, "process"), list(_process(w, record))),
        Section(say(w, "sampling"), list(_sampling(w, record))),
        Section(say(w, "quality"), list(_quality(w, record))),
    ]


def _summary(w: Writer, record: HeaterRecord) -> Iterator[Block]:
    runs = w.results.get("runs") or []
    order = [number - 1 for number in w.results.get("runs_by_burn_rate") or ()]
    order += [index for index in range(len(runs)) if index not in order]
    if runs:
        yield Heading(say(w, "by_burn_rate"))
        yield _runs_table(w, record, runs, order)
    for index in (index for index in order if "left_out" in runs[index]):
        why = w.say(runs[index]["left_out"])
        yield Paragraph(say(w, "left_out", run=w.place(f"runs.{index}"), why=why), "small")
    keys = ["weighted_emission_g_h", "limit_g_h"]
    keys += ["categories_to_run"] if w.results.get("categories_to_run") else []
    yield from facts(w, [], result_facts(w, "", keys))
    yield from titled(say(w, "other_data"), _run_results(w, _OTHER_DATA))
    heads = [w.place(each.path) for each in record.attempts]
    yield from titled(
        w.name("attempts"), side_by_side(w, heads, [*map(own_values, record.attempts)])
    )
    yield from _prose(w, record, "discussion")


def _runs_table(w: Writer, record: HeaterRecord, runs: list[Any], order: list[int]) -> TableBlock:
    keys = [key for key in _SUMMARY if any(key in run for run in runs)]
    cells = [w.evenly([w.result(runs[index].get(key)) for index in order]) for key in keys]
    rows = [
        [_run_name(w, record.runs[index], index + 1), *row]
        for index, row in zip(order, zip(*cells, strict=True), strict=True)
    ]
    columns = [Column(w.name("runs"), 1.6, "left")]
    return TableBlock(
        columns + [Column(with_unit(w.name(k), _SUMMARY[k]), 1.4) for k in keys], rows
    )


def _run_name(w: Writer, run: Run, number: int) -> str:
    name = w.place(run.path)
    return f"{name} ({w.say(run.id)})" if run.id and run.id != str(number) else name


def _run_results(w: Writer, keys: Sequence[str]) -> list[Block]:
    return [
        block
        for table in result_tables(w.results, w.lang)
        if table.key == "runs"
        for block in result_table(
            w, table._replace(rows=[r for r in table.rows if r.path.rpartition(".")[2] in keys])
        )
    ]


def _prose(w: Writer, record: HeaterRecord, *keys: str) -> Iterator[Block]:
    texts = {w.name(key): getattr(record.narrative, key) for key in keys}
    for name, text in texts.items():
        if text:
            yield from (Heading(name), Paragraph(w.say(text)))
    yield from not_given(w, (name for name, text in texts.items() if not text))


def _stated(table: Table) -> list[Value]:
    """Of a table whose keys are alternatives, so that an absent one is no omission."""
    return [each for each in own_values(table) if not each.is_default]


def _process(w: Writer, record: HeaterRecord) -> Iterator[Block]:
    pellets = record.burns_pellets
    unused = ["species"] if pellets else []
    others = own_values(record.heater, without=(*_IDENTITY, "limit_g_h"))
    yield from titled(w.name("heater"), facts(w, others))
    yield from titled(w.name("fuel"), facts(w, own_values(record.fuel, unused)))
    yield from titled(w.name("facility"), facts(w, own_values(record.facility)))
    yield from titled(w.name("firebox"), facts(w, _stated(record.firebox)))
    heads, burns = [w.place(each.path) for each in record.aging], map(_stated, record.aging)
    yield from titled(w.name("aging"), side_by_side(w, heads, list(burns)))
    if not pellets:
        air = _stated(record.secondary_air) or own_values(record.secondary_air, _AIR_TRIAL)
        yield from titled(w.name("secondary_air"), facts(w, air))
    crib = [] if pellets else ["fuel_crib"]
    yield from _prose(
        w, record, "volume_adjustments", "firebox_layout", *crib, "maker_instructions"
    )
    yield Paragraph(say(w, "see_sheets"), "small")


def _sampling(w: Writer, record: HeaterRecord) -> Iterator[Block]:
    yield Paragraph(say(w, "method"))
    yield from titled(w.name("tunnel"), facts(w, own_values(record.tunnel)))
    yield from _prose(w, record, "sampling_site", "sampling_procedure", "analysis_procedure")


def _quality(w: Writer, record: HeaterRecord) -> Iterator[Block]:
    yield from titled(w.name("audits"), facts(w, own_values(record.audits)))
    yield from titled(say(w, "train_checks"), _run_results(w, _QUALITY))
    yield from _prose(w, record, "quality_control")
