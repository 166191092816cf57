from stoverig._reports.content.charts import chart_blocks
from stoverig._reports.content.layout import ReportLayout, usual_sections
from stoverig._reports.document import Chart, ChartSeries


def sections(w, record):
    points = [(float(boil.water_g), float(boil.wood_g)) for boil in record.replicates]
    chart = Chart("Wood against water", "g", "g", [ChartSeries("", points, "dots")])
    return usual_sections(w, record, chart_blocks(w, "replicates", [chart]))


REPORT = ReportLayout("KET", sections)
