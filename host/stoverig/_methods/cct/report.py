"""The usual report, with the meals charted by cook, and a section on its hood."""

from collections.abc import Iterator

from shared_calc.cct._requirements import meals_by_cook
from shared_calc.cct.record import CctRecord
from stoverig._methods._shared.hood_report import sections_with_hood
from stoverig._reports.content.charts import chart_blocks, level
from stoverig._reports.content.layout import ReportLayout, curves
from stoverig._reports.content.writer import Writer
from stoverig._reports.document import Chart, ChartSeries, Section
from stoverig._reports.result_tables import subject_of

_LONGEST_CODE = 16


def _sections(w: Writer, record: CctRecord) -> list[Section]:
    identification, usual_charts, *others = sections_with_hood(w, record)
    charts = [*chart_blocks(w, "meals", list(_meal_charts(w, record))), *curves(w)]
    return [identification, usual_charts._replace(blocks=charts), *others]


def _meal_charts(w: Writer, record: CctRecord) -> Iterator[Chart]:
    """One for each main result, in which each cook has a colour."""
    numbers = {meal.path: number for number, meal in enumerate(record.replicates, 1)}
    cooks = meals_by_cook(w.results)
    named = {path for paths in cooks.values() for path in paths}
    meals = [(w.say(cook)[:_LONGEST_CODE], paths) for cook, paths in cooks.items()]
    meals.append(("", [path for path in numbers if path not in named]))
    for headline in w.results.headlines:
        key, mean = subject_of(headline), w.results.quantity(headline)
        series = []
        for colour, (cook, paths) in enumerate(meals):
            found = [(numbers[path], w.number(f"{path}.{key}")) for path in paths]
            if points := [point for point in found if point[1] is not None]:
                series.append(ChartSeries(cook, points, "dots", colour))
        if sum(len(each.points) for each in series) > 1:
            series.append(level(w.name("mean"), mean.value, (0.5, len(numbers) + 0.5), -1))
            ticks = list(numbers.values())
            yield Chart(w.place(key), w.name("replicates"), mean.unit, series, x_ticks=ticks)


REPORT = ReportLayout("CCT", _sections)
