"""Charts of any method's replicates, and the parts of a method's own charts."""

from collections.abc import Iterator, Sequence

from stoverig._reports.content.record_blocks import titled
from stoverig._reports.content.writer import Writer
from stoverig._reports.document import Block, Chart, Charts, ChartSeries
from stoverig._reports.result_tables import subject_of


def chart_blocks(w: Writer, key: str, charts: Sequence[Chart], small: bool = False) -> list[Block]:
    return titled(chart_text(w, key), [Charts(charts, 3 if small else 2)] if charts else [])


def level(
    name: str, y: float, xs: Sequence[float], colour: int, dashed: bool = True
) -> ChartSeries:
    ends = [(min(xs), float(y)), (max(xs), float(y))]
    return ChartSeries(name, ends, "dashed" if dashed else "line", colour)


def chart_text(w: Writer, key: str, **params: object) -> str:
    return w.text(f"report_charts.{key}", **params)


def replicate_charts(w: Writer) -> list[Block]:
    return chart_blocks(w, "replicates", list(_replicate_charts(w)), small=True)


def _replicate_charts(w: Writer) -> Iterator[Chart]:
    numbers = range(1, len(w.results.get("replicates") or ()) + 1)
    for path in (path for path in w.results.headlines if path.endswith(".mean")):
        subject, mean = subject_of(path), w.results.quantity(path)
        found = [(n, w.number(f"replicates.{n - 1}.{subject}")) for n in numbers]
        if len(points := [point for point in found if point[1] is not None]) < 2:
            continue
        across = (0.5, len(numbers) + 0.5)
        series = [
            ChartSeries("", points, "dots"),
            level(w.name("mean"), mean.value, across, 0, False),
        ]
        if (bound := w.number(f"summary.{subject}.bound")) is not None:
            series.append(level(w.text("conclusion.compared.bound"), bound, across, 1))
        yield Chart(
            w.place(subject), chart_text(w, "replicate"), mean.unit, series, x_ticks=numbers
        )
