"""A command's RECORD-OR-TEST: a file, or the id of a stored test."""

import re
from pathlib import Path
from typing import Any

from shared_calc import Results, Text
from shared_calc._methods import method_names
from stoverig._base.notices import give_notice
from stoverig._cli.parser import Parser, data_folder
from stoverig._records import record_in
from stoverig._records.checked import results_as_read

_TEST_ID = re.compile(r"[0-9a-fA-F]{4,32}")


def add_source_options(parser: Parser) -> None:
    """`--as` and `--data`, for `results_of`."""
    about = Text("conversion.help")
    parser.add("--as", dest="as_method", choices=method_names(), metavar="METHOD", about=about)
    parser.add_data()


def names_test(source: str) -> bool:
    """A file of that name goes first."""
    return bool(_TEST_ID.fullmatch(source)) and not Path(source).is_file()


def results_of(source: str, data: Path | None, as_method: str | None = None) -> Results:
    """`data` is the command's `--data`."""
    if names_test(source):
        record = _stored_record(source, data, as_method)
    else:
        record = record_in(source, Path(source).parent)
    if as_method is None:
        return results_as_read(record)
    from shared_calc import calculate_as

    return calculate_as(record, as_method)


def _stored_record(test_id: str, data: Path | None, as_method: str | None) -> dict[str, Any]:
    from stoverig._procedures import record_of
    from stoverig._reports.verifying import check_evidence
    from stoverig._store import Store

    with Store(data_folder(data), create=False) as store:
        test = store.tests.get(test_id)
        record = record_of(store, test.id, as_method)
        # A broken chain gives no record at all. A log that was edited before it had one does.
        for finding in check_evidence(store, test).findings:
            if finding.stops:
                give_notice(Text("verify.refused", id=test.short_id, fault=finding.text))
        return record
