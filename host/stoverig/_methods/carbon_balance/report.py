"""A carbon balance's report, with the line from CO to particles."""

from collections.abc import Iterator

from shared_calc.carbon_balance.record import CarbonBalanceRecord
from stoverig._reports.content.charts import chart_blocks, chart_text
from stoverig._reports.content.layout import ReportLayout, usual_sections
from stoverig._reports.content.writer import Writer
from stoverig._reports.document import Chart, ChartSeries, Section


def _sections(w: Writer, record: CarbonBalanceRecord) -> list[Section]:
    return usual_sections(w, record, chart_blocks(w, "regression", list(_regression_chart(w))))


def _regression_chart(w: Writer) -> Iterator[Chart]:
    phases = (p for each in w.results.get("replicates") or () for p in each.get("phases", ()))
    smokes = [phase.get("net_mg_m3", {}) for phase in phases]
    points = [
        (float(smoke["co"].value), float(smoke["pm25_filter"].value))
        for smoke in smokes
        if "co" in smoke and "pm25_filter" in smoke
    ]
    if (r_squared := w.number("pm25_co_r2")) is None:
        return
    slope = w.number("pm25_co_fitted_slope")
    slope = w.number("pm25_co_slope") if slope is None else slope
    xs, ys = zip(*points, strict=True)
    line = [(x, sum(ys) / len(ys) + slope * (x - sum(xs) / len(xs))) for x in (min(xs), max(xs))]
    series = [
        ChartSeries(w.name("phases"), points, "dots"),
        ChartSeries(chart_text(w, "line", slope=slope, r2=r_squared), line, colour=1),
    ]
    yield Chart(w.name("net_mg_m3"), "CO (mg/m³)", f"{w.name('pm25_filter')} (mg/m³)", series)


REPORT = ReportLayout("CB", _sections)
