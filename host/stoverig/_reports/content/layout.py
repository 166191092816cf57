"""What a method may choose about its report, and the parts that it builds it from."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from stoverig._base.method_parts import part_of
from stoverig._reports.content import provenance
from stoverig._reports.content.charts import chart_blocks, replicate_charts
from stoverig._reports.content.checks import checks_section
from stoverig._reports.content.curves import phase_charts
from stoverig._reports.content.record_blocks import facts, own_values, whole_record
from stoverig._reports.content.result_blocks import results_section, uncertainty_section
from stoverig._reports.content.writer import Writer
from stoverig._reports.document import Block, Section
from stoverig._reports.first_release import FormerVerdicts


def usual_sections(
    w: Writer, record: Any, charts: Sequence[Block] = (), one_by_one: Sequence[str] = ()
) -> list[Section]:
    """For a method that has no forms of its own. See `whole_record` for `one_by_one`."""
    return [
        Section(w.text("identification"), facts(w, own_values(record.test))),
        Section(w.text("charts"), [*curves(w), *replicate_charts(w), *charts]),
        results_section(w),
        *audit_trail(w),
        Section(w.text("record_data"), whole_record(w, one_by_one)),
        provenance.closing_section(w),
    ]


class ReportLayout(NamedTuple):
    # What its reports' numbers begin with. It may never change once one has been issued.
    number_prefix: str
    # All but the first page, given the writer and the method's typed record.
    sections: Callable[[Writer, Any], list[Section]] = usual_sections
    # The tables that each test measures anew, where others may come from a template.
    measured_tables: tuple[str, ...] = ("replicates",)
    # The paths of the keys that the method wants a drawing or photograph of.
    pictured: tuple[str, ...] = ()
    # Only for a method of the first release: how to read the issues that it stored.
    former_verdicts: FormerVerdicts = FormerVerdicts()


def layout_of(method: str) -> ReportLayout:
    layout: ReportLayout = part_of(method, "report", default=ReportLayout(method.upper()))
    return layout


def curves(w: Writer) -> list[Block]:
    return chart_blocks(w, "curves", phase_charts(w))


def audit_trail(w: Writer, certificates: Sequence[Block] = ()) -> list[Section]:
    return [
        checks_section(w),
        uncertainty_section(w),
        provenance.instruments_section(w, certificates),
        provenance.history_section(w),
        provenance.departures_section(w),
    ]
