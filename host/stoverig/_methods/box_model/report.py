"""A box model's report, with charts of its steady levels and decays."""

from collections.abc import Iterator

from shared_calc.box_model.equations import excess_after_ppm
from shared_calc.box_model.record import BoxModelRecord, Decay
from stoverig._reports.content.charts import chart_blocks, chart_text, level
from stoverig._reports.content.curves import thinned
from stoverig._reports.content.layout import ReportLayout, usual_sections
from stoverig._reports.content.writer import Writer
from stoverig._reports.document import Chart, ChartSeries, Section

_FIT_POINTS = 40


def _sections(w: Writer, record: BoxModelRecord) -> list[Section]:
    decays = [chart for decay in record.decays for chart in _decay_chart(w, record, decay)]
    charts = chart_blocks(w, "steady", list(_steady_charts(w, record)))
    charts += chart_blocks(w, "decays", decays)
    return usual_sections(w, record, charts, one_by_one=["decays"])


def _steady_charts(w: Writer, record: BoxModelRecord) -> Iterator[Chart]:
    for key, with_chimney in (("with_chimney_ppm", True), ("without_chimney_ppm", False)):
        burns = [b for b in record.burns if bool(b.with_chimney) == with_chimney]
        burnt_ppm = [burn.co_ppm for burn in burns if burn.co_ppm is not None]
        if readings := getattr(record.steady, key) + burnt_ppm:
            numbers = range(1, len(readings) + 1)
            mean = sum(map(float, readings)) / len(readings)
            series = [
                ChartSeries("", list(zip(numbers, map(float, readings), strict=True)), "dots"),
                level(w.name("mean"), mean, (0.5, len(readings) + 0.5), 0, False),
            ]
            yield Chart(w.name(key), w.name("test"), "CO (ppm)", series, x_ticks=numbers)


def _decay_chart(w: Writer, record: BoxModelRecord, decay: Decay) -> Iterator[Chart]:
    readings = decay.co2_ppm or decay.co_ppm
    if not readings or not decay.minutes:
        return
    series = [ChartSeries(chart_text(w, "readings"), thinned(decay.minutes, readings), "dots")]
    rate_h, start_ppm = (w.number(f"{decay.path}.{key}") for key in ("air_changes_h", "start_ppm"))
    if rate_h is not None and start_ppm is not None:
        stated = decay.background_ppm
        background = float((record.room.background_ppm if stated is None else stated) or 0)
        first, length = decay.minutes[0], decay.minutes[-1] - decay.minutes[0]
        steps = [length * step / _FIT_POINTS for step in range(_FIT_POINTS + 1)]
        curve = [
            (first + t, background + excess_after_ppm(t / 60, start_ppm - background, 0, rate_h))
            for t in steps
        ]
        series.append(ChartSeries(chart_text(w, "fit", rate=rate_h), curve, colour=1))
    tracer = "CO₂ (ppm)" if decay.co2_ppm else "CO (ppm)"
    yield Chart(w.place(decay.path), chart_text(w, "minutes"), tracer, series)


REPORT = ReportLayout("BOX", _sections, measured_tables=("decays", "steady"))
