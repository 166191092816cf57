"""A heater's report, in the order of CH-28 11.6.6."""

from shared_calc.heater.record import HeaterRecord
from stoverig._methods.heater.charts import charts
from stoverig._methods.heater.report_body import body, introduction
from stoverig._methods.heater.report_example import example_section
from stoverig._methods.heater.report_sheets import data_sheets
from stoverig._reports.content import provenance
from stoverig._reports.content.layout import ReportLayout, audit_trail, curves
from stoverig._reports.content.result_blocks import results_section
from stoverig._reports.content.writer import Writer
from stoverig._reports.document import Section
from stoverig._reports.first_release import FormerVerdicts

# CH-28 11.6.6.3 and 11.6.6.4.
_PICTURED = ("narrative.firebox_layout", "narrative.fuel_crib", "narrative.sampling_site")


def _sections(w: Writer, record: HeaterRecord) -> list[Section]:
    summary, *description = body(w, record)
    return [
        Section(w.text("identification"), introduction(w, record)),
        summary,
        # Its many curves would bury its one chart of results, so they come after it.
        Section(w.text("charts"), [*charts(w, record), *curves(w)]),
        *description,
        *audit_trail(w),
        results_section(w, rows_elsewhere=(".weighings.", ".proportionality_pct.")),
        example_section(w, record),
        *data_sheets(w, record),
        provenance.closing_section(w),
    ]


REPORT = ReportLayout(
    "CH28",
    _sections,
    measured_tables=("runs",),
    pictured=_PICTURED,
    former_verdicts=FormerVerdicts(ends_with_the_runs=True),
)
