"""A workbook or table is calculated as it is read, while a refusal can still name its cell."""

from typing import Any

from shared_calc import Results, calculate


class CheckedRecord(dict[str, Any]):
    """Plain data that keeps the results of that calculation. Raises `InputError`."""

    def __init__(self, record: dict[str, Any]) -> None:
        super().__init__(record)
        self.results = calculate(record)


def results_as_read(record: dict[str, Any]) -> Results:
    """For a record that nobody has changed since it was read."""
    return record.results if isinstance(record, CheckedRecord) else calculate(record)
