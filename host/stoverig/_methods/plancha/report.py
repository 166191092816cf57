"""What section 17 of the plancha protocol adds to a report."""

from collections.abc import Iterator, Sequence

from shared_calc.plancha._forms import Report, Sampling
from shared_calc.plancha.equations import cold_node_count
from shared_calc.plancha.record import Griddle, PlanchaRecord
from stoverig._methods.plancha import report_forms
from stoverig._methods.plancha.report_forms import griddle_name, say, simmer_minutes
from stoverig._reports.content import provenance
from stoverig._reports.content.charts import chart_blocks, level, replicate_charts
from stoverig._reports.content.layout import ReportLayout, audit_trail, curves
from stoverig._reports.content.record_blocks import facts, own_values, titled
from stoverig._reports.content.result_blocks import result_table, results_section
from stoverig._reports.content.writer import Writer
from stoverig._reports.document import (
    Block,
    Cell,
    Chart,
    ChartSeries,
    Column,
    Fact,
    Heading,
    Paragraph,
    Section,
    TableBlock,
)
from stoverig._reports.first_release import FormerVerdicts
from stoverig._reports.result_tables import result_tables

_SIDE = 7
# Of the 7 × 7 grid, the nodes of each row that fall on a rectangle or on a circle (11.1.3.1).
_ROWS = {49: (7,) * _SIDE, 29: (1, 5, 5, 7, 5, 5, 1)}
_COLD_FILL = "#dbe7f3"
_HOT_FILLS = ("#fff3c4", "#ffe29a", "#ffc878", "#fca760", "#f58751")
_SIMMER_DROP_C = 6


def _sections(w: Writer, record: PlanchaRecord) -> list[Section]:
    return [
        Section(w.text("identification"), _identification(w, record)),
        Section(w.text("charts"), [*curves(w), *replicate_charts(w), *_charts(w, record)]),
        results_section(w, tables_elsewhere=("background",)),
        _background_section(w, record),
        *audit_trail(w, _certificates(w, record)),
        _opinions_section(w, record),
        report_forms.form_1(w, record),
        *report_forms.form_2(w, record),
        report_forms.records_section(w, record),
        provenance.closing_section(w, record.report.signatory_role if record.report else None),
    ]


def _identification(w: Writer, record: PlanchaRecord) -> list[Block]:
    """17.4 b, d, e, f and h, 17.5 p and 17.6.2."""
    report, sampling = record.report or Report(), record.sampling or Sampling()
    days = sorted({day for replicate in record.replicates if (day := replicate.tested_on)})
    dated = [Fact(say(w, "test_days"), w.given(days))] if days else []
    people = own_values(report, ("signatory_role", "assistants", "received_on"))
    methods = [
        *own_values(sampling, ("room_methods", "stack_methods")),
        *own_values(record.fuel, ("analysis_methods",)),
        *own_values(report, ("subcontractors", "deviations")),
    ]
    return [
        *facts(w, [*own_values(record.test), *people], dated),
        Heading(say(w, "methods")),
        Paragraph(say(w, "protocol")),
        *facts(w, methods),
        *([Paragraph(say(w, "attach"), "small")] if report.subcontractors else []),
    ]


def _background_section(w: Writer, record: PlanchaRecord) -> Section:
    """17.4 j and k."""
    subtracted = w.results.get("background.subtracted")
    key = "absent" if record.background is None else "subtracted" if subtracted else "kept"
    tables = (each for each in result_tables(w.results, w.lang) if each.key == "background")
    levels = [block for table in tables for block in result_table(w, table)]
    return Section(say(w, "background"), [Paragraph(say(w, f"background.{key}")), *levels])


def _opinions_section(w: Writer, record: PlanchaRecord) -> Section:
    """17.6.1: set apart from the results."""
    opinions = record.report and record.report.opinions
    blocks = [Paragraph(say(w, "opinions"), "small"), Paragraph(w.say(opinions or ""))]
    return Section(w.name("opinions"), blocks if opinions else [])


def _certificates(w: Writer, record: PlanchaRecord) -> list[Block]:
    keys = ("id", "description", "measuring_range", "mean_error", "expires_on")
    sizes = (1.3, 2.4, 1.5, 1.3, 1.2)
    columns = [w.words_column("instrument", 2.6)]
    columns += [Column(w.name(key), size, "left") for key, size in zip(keys, sizes, strict=True)]
    rows = []
    for each in record.certificates:
        name = f"{w.name(each.instrument)} ({record.instruments[each.instrument].unit})"
        cells = [w.given(getattr(each, key)) for key in keys]
        if isinstance(cells[2], str):
            cells[2] = cells[2].replace("; ", " … ")
        rows.append([name, *cells])
    return titled(w.name("certificates"), [TableBlock(columns, rows)] if rows else [])


def _charts(w: Writer, record: PlanchaRecord) -> list[Block]:
    blocks = chart_blocks(w, "simmer", list(_simmer_charts(w, record)), small=True)
    for index, griddle in enumerate(record.griddles):
        title = say(w, "heat_map", griddle=griddle_name(w, index))
        blocks += titled(title, _heat_map(w, griddle))
    if any(len(griddle.node_temps_c) in _ROWS for griddle in record.griddles):
        blocks.append(Paragraph(say(w, "heat_map_legend"), "small"))
    return blocks


def _simmer_charts(w: Writer, record: PlanchaRecord) -> Iterator[Chart]:
    for simmer in (replicate.simmer for replicate in record.replicates if replicate.simmer):
        if not (minutes := simmer_minutes(simmer)):
            continue
        series = [
            ChartSeries(
                w.place(f"vessels.{n}"), list(zip(minutes, readings, strict=True)), colour=n
            )
            for n, vessel in enumerate(simmer.vessels)
            if (readings := [float(temp_c) for temp_c in vessel.water_c])
        ]
        if boiling := w.results.get(f"{simmer.path}.true_boiling_point_c"):
            name = say(w, "simmer_band", drop=_SIMMER_DROP_C)
            series.append(level(name, boiling.value, minutes, 6))
            series.append(level("", boiling.value - _SIMMER_DROP_C, minutes, 6))
        title = w.place(simmer.path.removesuffix(".simmer"))
        yield Chart(title, w.text("report_charts.minutes"), "°C", series)


def _heat_map(w: Writer, griddle: Griddle) -> list[Block]:
    temps_c = griddle.node_temps_c
    if len(temps_c) not in _ROWS:
        return []
    nodes = iter(temps_c)
    rows = []
    for count in _ROWS[len(temps_c)]:
        margin = [""] * ((_SIDE - count) // 2)
        rows.append([*margin, *(_node(w, next(nodes), temps_c) for _ in range(count)), *margin])
    return [TableBlock([Column(str(n + 1), 0.55, "center") for n in range(_SIDE)], rows)]


def _node(w: Writer, temp_c: float, temps_c: Sequence[float]) -> Cell:
    figure = w.figure(temp_c)
    if cold_node_count([temp_c]):
        return figure._replace(fill=_COLD_FILL)
    hot = [float(each) for each in temps_c if not cold_node_count([each])]
    share = (figure.value - min(hot)) / (max(hot) - min(hot) + 1e-9)
    return figure._replace(fill=_HOT_FILLS[int(share * len(_HOT_FILLS))])


REPORT = ReportLayout(
    "PLA",
    _sections,
    former_verdicts=FormerVerdicts(voiding_clauses=("4.1", "11.3.4.7", "12.1.3", "12.5.3")),
)
