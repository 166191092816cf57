"""The usual report."""

from stoverig._reports.content.layout import ReportLayout

REPORT = ReportLayout("ISO")
