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
from stoverig._reports.register import REGISTER_NAME

__all__ = [
    "FORMATS",
    "REGISTER_NAME",
    "Issue",
    "format_of",
    "render_report",
    "stored_report",
    "write_preview",
    "write_record_report",
    "write_test_report",
]
