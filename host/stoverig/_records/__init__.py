"""Records as files."""

from os import PathLike
from pathlib import Path
from typing import Any

from shared_calc import InputError


def read_record(path: str | PathLike[str]) -> dict[str, Any]:
    """A TOML record, an entry workbook or a table of visits as plain data for `calculate`.

    Raises `InputError` or `OSError`.
    """
    return dict(record_in(path, Path(path).parent))


def record_in(path: str | PathLike[str], folder: Path | None) -> dict[str, Any]:
    """The files that it names are looked for from `folder`. With none, naming one is refused."""
    from stoverig._base.decoding import WORKBOOK_SIGNATURES, decode_exactly
    from stoverig._records.named_files import content_of
    from stoverig._records.toml_text import parse_toml

    data, name = content_of(path), str(path)
    is_workbook = data.startswith(WORKBOOK_SIGNATURES)
    try:
        if is_workbook:
            from stoverig._records.workbook.reader import parse_workbook

            return parse_workbook(data, name)
        text = decode_exactly(data, name)
        record = parse_toml(text, name)
    except InputError as error:
        from stoverig._records.visits.reading import lone_table

        is_other_kind = not is_workbook or error.text.key == "workbook.not_ours"
        if is_other_kind and (table := lone_table(data, name)):
            return table
        raise
    if "method" in record and ("file" in text or "logs" in record):
        from stoverig._records.from_loggers import with_readings

        record = with_readings(record, folder)
    if "method" in record and "visits" in record:
        from stoverig._records.visits.reading import with_named_visits

        record = with_named_visits(record, folder)
    return record
