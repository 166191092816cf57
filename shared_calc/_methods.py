"""What a method declares, and the calculation that all of them go through.

A method is a package of `shared_calc` whose `_method.py` has `METHOD`. It loads on first use.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from itertools import groupby, takewhile
from pkgutil import iter_modules
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

import shared_calc
from shared_calc._core.concluding import Requirements, conclude
from shared_calc._core.errors import InputError
from shared_calc._core.reader import choice, is_checked, read_record
from shared_calc._core.record import Gap, Logged, Record
from shared_calc._core.results import Check, Effect, Quantity, Results
from shared_calc._core.rules import Rule
from shared_calc._core.text import Text, channel_label, label, place, section_of
from shared_calc._core.writer import plain_record

if TYPE_CHECKING:
    from shared_calc._conversion.draft import Draft

METHODS = ("plancha", "wbt", "iso19867", "heater", "carbon-balance", "box-model", "cct", "kpt")

# Not clauses of any method: what the recording itself lacks, and what a verdict rests on.
GAP_CLAUSE = "gap"
VALIDITY_CLAUSE = "validity"
CONVERSION_CLAUSE = "conversion"
# Nor is this: twice the division that the methods ask of a scale.
SCALE_ZERO = Rule("zero", Text("common.scale_zero"), "g", -2, 2, "warn")

Better = Literal["higher", "lower"] | None
# A quantity's value in each replicate, and how the names of the replicates' own errors begin.
ReplicateValues = tuple[list[float], tuple[str, ...]]


class Conversion(NamedTuple):
    """How a method's records become another's, by way of the keys that a `Draft` holds."""

    to_draft: Callable[[Any, "Draft"], None]
    from_draft: Callable[["Draft"], None] = lambda draft: None
    # A converted test gets no tier.
    drop_tiers: Callable[[Results], None] = lambda results: None


@dataclass(frozen=True, kw_only=True)
class Method:
    """All that the rest of the program knows of one method's calculation."""

    name: str
    record: type[Record]
    evaluate: Callable[[Any, Results], None]
    # The paths that compare stoves, and which way is better. The first with a way decides.
    indicators: Mapping[str, Better]
    # The paths that a reader looks for first, if not just those. `evaluate` may add others.
    headlines: Iterable[str] = ()
    # Lists in its results that are too long for a column an item. Its report lays them out.
    long_lists: tuple[str, ...] = ()
    # Its criteria, required runs, tiers and parts, from which the conclusion is decided.
    requirements: Requirements = field(
        default_factory=lambda: Requirements(decision_rule=Text("conclusion.rule.no_limits"))
    )

    # Whether the test's sequence is whole, and the clause that asks for that.
    is_complete: Callable[[Results], bool] = lambda results: bool(results.headlines)
    completeness_clause: str = ""
    # True if its verdicts themselves say which broken rules bear on them.
    qualifies_verdicts: bool = False

    # What to bear in mind when these records are compared.
    comparison_notes: Callable[[Sequence[Any]], Iterable[Text]] = lambda records: ()
    # Why its tests cannot be compared, if so.
    not_compared: Text | None = None
    has_replicates: bool = True
    # For an indicator that is not the mean of `replicates` under `summary`.
    replicate_values: Callable[[Results, str], ReplicateValues] | None = None
    # The paths of the replicates that belong together, as one cook's do, by each group's name.
    groups: Callable[[Results], Mapping[str, Sequence[str]]] | None = None

    conversion: Conversion | None = None
    # The methods in whose tests a rig can measure this one too, and what their records then lack.
    measured_during: tuple[str, ...] = ()
    not_measured: Text | None = None

    @property
    def section(self) -> str:
        """The part of the catalogue that has its `title` and names its keys."""
        return section_of(self.name)

    @property
    def title(self) -> Text:
        return Text(f"{self.section}.title")


def method_names() -> tuple[str, ...]:
    """`METHODS` in their order, and then any other package that declares a method."""
    return _names_in(tuple(shared_calc.__path__))


@cache
def _names_in(folders: tuple[str, ...]) -> tuple[str, ...]:
    found = (
        package.name.replace("_", "-")
        for folder in folders
        for package in iter_modules([folder])
        if package.ispkg and package.name not in map(section_of, METHODS)
        if not package.name.startswith("_")
        if any(module.name == "_method" for module in iter_modules([f"{folder}/{package.name}"]))
    )
    return (*METHODS, *found)


def method_named(name: object, path: str = "method") -> Method:
    """Raises `InputError` at `path`, with the names that there are."""
    name = choice(name, METHODS if name in METHODS else method_names(), path)
    method: Method = import_module(f"shared_calc.{section_of(name)}._method").METHOD
    return method


def record_class(method: object) -> type[Record]:
    return method_named(method).record


def parse_record(data: Record | Mapping[str, Any]) -> Record:
    """Check plain data, as `tomllib` gives it, or a record built in code. Gives the typed record.

    Raises `InputError`, which names the key, the value and the likely cause.
    """
    if isinstance(data, Record):
        return data if is_checked(data) else _parse_typed(data)
    if "method" not in data:
        raise InputError(Text("record.no_method", choices=list(method_names())), "method")
    method = method_named(data["method"])
    return read_record(method.record, {**data, "method": method.name})


def calculate(record: Record | Mapping[str, Any]) -> Results:
    """The results of a record, given typed or as plain data. Raises `InputError`."""
    record = parse_record(record)
    method, results = method_named(record.method), Results(record)
    method.evaluate(record, results)
    wanted = (*(method.headlines or method.indicators), *results.headlines)
    results.headlines = [path for path in wanted if isinstance(results.get(path), Quantity)]
    results.checks.extend(_gap_check(gap) for gap in record.gaps)
    for _, together in groupby(record.logged, _stretch_of):
        _note_source(results, entries := list(together))
        for logged in entries:
            _check_logged(results, logged)
    results.checks.extend(SCALE_ZERO.check(z.reading_g, z.where) for z in record.zero_checks)
    _note_default_instruments(results)
    if not method.qualifies_verdicts:
        _qualify_verdicts(results)
    results.conclusion = conclude(results, method.requirements)
    return results


def instruments_used(results: Results) -> set[str]:
    """The names of all that some result's uncertainty comes from."""
    values = (leaf.value for _, leaf in results.leaves() if isinstance(leaf, Quantity))
    return {name for value in values for name, _ in getattr(value, "shifts", ())}


def _parse_typed(record: Record) -> Record:
    if not isinstance(record, method_named(record.method).record):
        fitting = [name for name in method_names() if isinstance(record, record_class(name))]
        choice(record.method, fitting or method_names(), "method")
    return parse_record(plain_record(record))


def _gap_check(gap: Gap) -> Check:
    length = (
        Text("common.gap_unknown")
        if gap.duration_s is None
        else Text("common.gap_length", seconds=gap.duration_s)
    )
    channel = Text("common.in_brackets", what=channel_label(gap.channel)) if gap.channel else ""
    message = Text(f"common.gap.{gap.cause}", length=length, channel=channel)
    effect: Effect = "doubts" if gap.cause in ("awaited", "damaged", "elsewhere") else "none"
    return Check(GAP_CLAUSE, "warn", message, gap.where, effect=effect)


def _stretch_of(logged: Logged) -> tuple[object, ...]:
    """A hood's channels over one stretch of one file share a note."""
    phase, in_hood, _ = logged.where.partition(".hood.")
    return phase, in_hood or logged.column, logged.file, logged.span, logged.samples, logged.how


def _note_source(results: Results, entries: list[Logged]) -> None:
    names = zip(*(each.where.split(".") for each in entries), strict=False)
    shared = [same[0] for same in takewhile(lambda each: len(set(each)) == 1, names)]
    first, columns = entries[0], ", ".join(each.column for each in entries)
    about = {"file": first.file, "column": columns, "span": first.span, "samples": first.samples}
    where = place(results.section, ".".join(shared))
    results.note(Text(f"logged.note.{first.how}", place=where, **about))


def _check_logged(results: Results, logged: Logged) -> None:
    about = {key: getattr(logged, key) for key in ("file", "column", "span", "samples")}
    if logged.assumed_unit:
        assumed = Text("logs.assumed_unit", name=logged.column, unit=logged.assumed_unit)
        results.note(message := Text("logged.in_file", file=logged.file, problem=assumed))
        # Monitors write both mg/m³ and µg/m³, and smoke is believable in either.
        if logged.assumed_unit.endswith("g/m³"):
            results.checks.append(Check("unit", "warn", message, logged.where))
    if logged.remarks:
        results.note(Text("logged.remarks", file=logged.file))
    if logged.over_range:
        message = Text("logged.over_range", count=logged.over_range, **about)
        results.checks.append(Check("range", "fail", message, logged.where, effect="doubts"))


def _qualify_verdicts(results: Results) -> None:
    """A limit met in a test that broke its rules must not read as a clean pass."""
    judged = {verdict.clause for verdict in results.verdicts}
    broken = {check.clause for check in results.checks if check.status == "fail"} - judged
    any_met = any(verdict.status == "pass" for verdict in results.verdicts)
    if broken and any_met:
        results.verdicts.append(Check(VALIDITY_CLAUSE, "warn", Text("common.rules_broken")))


def _note_default_instruments(results: Results) -> None:
    used = instruments_used(results)
    by_default = [
        label(results.section, name)
        for name, instrument in results.record.instruments.items()
        if name in used and instrument.assumed_figures()
    ]
    if by_default:
        results.note(Text("common.default_instruments", instruments=by_default))
