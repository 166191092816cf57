"""From a test's values to its record and results."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from shared_calc import InputError, Results, Text, calculate
from stoverig._base.paths import Flat, holes, key_of, leaves, nested, within
from stoverig._procedures.instruments import instruments_used
from stoverig._procedures.pressure import estimated_barometer

if TYPE_CHECKING:
    from stoverig._procedures.sheet import TestSheet

# The working value under which a procedure keeps the closing zero check of a day's weighings.
ZERO_CHECK = "_zero_g"
_BAROMETER = "instruments.barometer"


class Calculation(NamedTuple):
    """`left_out` says why measured values were dropped, and `error` why there are no results."""

    record: dict[str, Any]
    results: Results | None
    left_out: list[InputError]
    error: InputError | None = None


def work_out(sheet: "TestSheet") -> Calculation:
    """Measured values that the record refuses are left out, so that the others give results."""
    about = list(leaves("", _about(sheet)))
    flat = {path: value for path, value in about if path not in sheet.log.values} | sheet.values
    if estimated_barometer(sheet):
        # What was entered of a barometer says nothing of a pressure that it did not read.
        flat = {path: value for path, value in flat.items() if not within(path, _BAROMETER)}
        flat |= {path: value for path, value in about if within(path, _BAROMETER)}
    # The record refuses a blank, where it would take a list only as far as that.
    blanks = [] if sheet.log.is_first_edition else list(_blanks_in_lists(sheet))
    flat |= dict.fromkeys(blanks, "")
    left_out = list(sheet.measurement[1])
    while True:
        record = nested(sheet.schema, flat)
        try:
            if sheet.gathered:
                return _of_a_study(record, sheet.gathered.tables(), left_out)
            results = sheet.memory.results.recall(repr(record), partial(calculate, record))
            return Calculation(record, results, left_out)
        except InputError as refusal:
            error = _in_words(sheet, refusal)
            if error.path in blanks:
                error = InputError(Text("details.hole_in_list"), error.path)
            doubted = [path for path in sheet.measured if path in flat and within(path, error.path)]
            if not (doubted and error.path):
                return Calculation(record, None, left_out, error)
            left_out.append(error)
            for path in doubted:
                del flat[path]


def _of_a_study(record: Flat, tables: Flat, left_out: list[InputError]) -> Calculation:
    """Its results are too large to keep beyond the sheet that they belong to."""
    record |= {key: [*record.get(key, ()), *more] for key, more in tables.items() if more}
    return Calculation(record, calculate(record), left_out)


def _blanks_in_lists(sheet: "TestSheet") -> Iterator[str]:
    """Those that the paper sheet or a correction left between two readings.

    A list that lacks its first is left out whole, and the results name it as missing.
    """
    for blank, after in holes(sheet.values):
        entries = filter(None, map(sheet.log.set_by.get, (blank, after)))
        has_first = f"{blank.rpartition('.')[0]}.0" in sheet.values
        if has_first and any(entry.kind == "values" for entry in entries):
            yield blank


def _in_words(sheet: "TestSheet", error: InputError) -> InputError:
    """A record's refusal names the `other` key as a file has it, which no screen shows."""
    other = error.text.params.get("other")
    if not isinstance(other, str):
        return error
    params = error.text.params | {"other": sheet.words(other)}
    return InputError(Text(error.text.key, **params), error.path)


def _about(sheet: "TestSheet") -> Flat:
    test, runs = sheet.test, sheet.runs()
    dates_s = [s for run in runs for s in (run.started_s, run.ended_s) if s is not None]
    days = sorted(sheet.local_time(date_s).date().isoformat() for date_s in dates_s)
    zeros = {path: g for path, g in sheet.values.items() if key_of(path) == ZERO_CHECK}
    pictures: list[Flat] = [
        {key: entry.data.get(key) or None for key in ("file", "caption", "shows", "sha256")}
        for entry in sheet.log.pictures.values()
    ]
    gaps = [gap for run in runs for gap in run.gaps()]
    if len(sheet.attached) < len(sheet.log.series):
        # Which phases a damaged file reached is lost with it.
        gaps += [{"where": run.path, "cause": "damaged"} for run in runs]
    return {
        "method": test.method,
        "test": {
            "id": test.id,
            "stove": test.title or None,
            "started_on": days[0] if days else None,
            "ended_on": days[-1] if days else None,
            "simulated": test.simulated or None,
        },
        "instruments": instruments_used(sheet),
        "gaps": _after_entered(sheet, "gaps", gaps),
        "pictures": _after_entered(sheet, "pictures", pictures),
        "zero_checks": [
            {"where": path.rpartition(".")[0], "reading_g": reading_g}
            for path, reading_g in zeros.items()
        ],
    }


def _after_entered(sheet: "TestSheet", key: str, tables: list[Flat]) -> dict[int, Flat]:
    """A replayed record may bring some of its own."""
    entered = {path.split(".")[1] for path in sheet.log.values if within(path, key)}
    return dict(enumerate(tables, len(entered)))
