"""A heater's emission against its burn rate, and each run's own readings."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any

from shared_calc.heater.record import HeaterRecord, Run
from stoverig._reports.content.charts import chart_blocks, chart_text, level
from stoverig._reports.content.writer import Writer, with_unit
from stoverig._reports.document import Block, Chart, ChartSeries

_GREY = 6


def charts(w: Writer, record: HeaterRecord) -> list[Block]:
    runs = [chart for run in record.runs for chart in _run_charts(w, run)]
    return [
        *chart_blocks(w, "emission", list(_emission_charts(w))),
        *chart_blocks(w, "runs", runs, small=len(runs) != 2 * len(record.runs)),
    ]


def _emission_charts(w: Writer) -> Iterator[Chart]:
    groups: dict[bool, list[tuple[float, float]]] = {True: [], False: []}
    for run in w.results.get("runs") or ():
        if "burn_rate_kg_h" in run and "emission_g_h" in run:
            point = (float(run["burn_rate_kg_h"].value), float(run["emission_g_h"].value))
            groups[run["counted"]].append(point)
    if not (rates := [x for points in groups.values() for x, _ in points]):
        return
    series = [
        ChartSeries(chart_text(w, key), groups[counted], "dots", colour)
        for counted, key, colour in ((True, "counted", 0), (False, "left_out", 3))
        if groups[counted]
    ]
    for key, colour in (("weighted_emission_g_h", 0), ("limit_g_h", 1)):
        if (y := w.number(key)) is not None:
            series.append(level(w.name(key), y, [0, max(rates) * 1.05], colour))
    series.append(ChartSeries("", [(0, 0)], colour=_GREY))
    x_label = with_unit(w.name("burn_rate_kg_h"), "kg/h")
    yield Chart(w.name("emission_g_h"), x_label, "g/h", series)


def _run_charts(w: Writer, run: Run) -> Iterator[Chart]:
    minutes = list(accumulate(map(float, run.interval_min)))

    def line(name: str, values: Sequence[Any], colour: int = 0) -> ChartSeries:
        ys = [None if each is None else float(getattr(each, "value", each)) for each in values]
        return ChartSeries(name, list(zip(minutes, ys, strict=False)), colour=colour)

    temperatures = ("surface_c", "catalyst_in_c", "catalyst_out_c", "tunnel_c")
    trains = [
        line(w.place(f"trains.{n}"), w.results.get(f"{train.path}.proportionality_pct") or (), n)
        for n, train in enumerate(run.trains)
    ]
    kinds = {
        ("fuel", "kg"): [line("", run.fuel_kg)],
        ("temperatures", "°C"): [
            line(w.text(f"report_heater.short.{key}"), getattr(run, key), colour)
            for colour, key in enumerate(temperatures)
        ],
        ("proportionality", "%"): trains,
    }
    for (key, unit), lines in kinds.items():
        if series := [each for each in lines if any(y is not None for _, y in each.points)]:
            if key == "proportionality":
                series += [level("", limit, minutes, _GREY) for limit in (90, 110)]
            yield Chart(
                f"{w.place(run.path)}: {chart_text(w, key)}", chart_text(w, "minutes"), unit, series
            )
