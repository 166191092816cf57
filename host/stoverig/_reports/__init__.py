"""Reports: results and evidence become one document, which is written as PDF, HTML or XLSX."""

from stoverig._reports.issue import Issue
from stoverig._reports.making import (
    FORMATS,
    format_of,
    render_report,
    stored_report,
    write_preview,
    write_record_report,
    write_test_report,
)

__all__ = [
    "FORMATS",
    "Issue",
    "format_of",
    "render_report",
    "stored_report",
    "write_preview",
    "write_record_report",
    "write_test_report",
]
