"""Whether a test is whole and unaltered, and its reports are its own."""

from stoverig._reports.verifying.checking import check_evidence, refuse_doubtful_dates, verify_test
from stoverig._reports.verifying.findings import Finding, Verification
from stoverig._reports.verifying.seal import seal_of

__all__ = [
    "Finding",
    "Verification",
    "check_evidence",
    "refuse_doubtful_dates",
    "seal_of",
    "verify_test",
]
