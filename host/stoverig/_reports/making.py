"""From a record file or a stored test to a numbered report."""

import time
from datetime import date
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from shared_calc import InputError, Results, Text, calculate
from shared_calc._core.text import locale_of
from shared_calc._methods import method_named
from stoverig._base.evidence import Evidence
from stoverig._base.files import replacing
from stoverig._base.images import ReducedImage, reduced, sha256_of
from stoverig._base.notices import give_notice
from stoverig._records import record_in
from stoverig._records.checked import results_as_read
from stoverig._records.pictures import with_pictures
from stoverig._reports.content import compose
from stoverig._reports.content.layout import layout_of
from stoverig._reports.issue import ISSUED, Issue, Seal, content_of, next_issue
from stoverig._reports.issue_date import refuse_impossible_day
from stoverig._reports.register import Register

if TYPE_CHECKING:
    from stoverig._store import Store

FORMATS = {
    "pdf": "application/pdf",
    "html": "text/html; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


class RenderedReport(NamedTuple):
    content: bytes
    issue: Issue


def format_of(path: Path) -> str:
    ending = path.suffix.lower().removeprefix(".")
    if (ending := "html" if ending == "htm" else ending) not in FORMATS:
        raise InputError(Text("report_command.bad_ending", name=repr(path.name)))
    return ending


def render_report(results: Results, fmt: str, lang: str, evidence: Evidence | None = None) -> bytes:
    """A preview: nothing is issued or remembered."""
    return _report(results, evidence, None, fmt, lang, issue=False).content


def write_preview(results: Results, path: Path, lang: str) -> Issue:
    report = _report(results, None, None, format_of(path), lang, issue=False)
    _write(report, path)
    return report.issue


def stored_report(
    store: "Store",
    test_id: str,
    fmt: str,
    lang: str,
    issue: bool = True,
    as_method: str | None = None,
) -> RenderedReport:
    """A stored test's report. Unless it is a draft or a preview, the test's log records it."""
    report = _stored_report(store, test_id, fmt, lang, issue, as_method)
    _log(store, test_id, report.issue)
    return report


def write_test_report(
    store: "Store",
    test_id: str,
    path: Path,
    lang: str,
    issue: bool = True,
    as_method: str | None = None,
) -> Issue:
    """As `stored_report`, in the format of the path's ending. It is logged once it is written."""
    report = _stored_report(store, test_id, format_of(path), lang, issue, as_method)
    _write(report, path)
    _log(store, test_id, report.issue)
    return report.issue


def write_record_report(
    source: Path,
    path: Path,
    lang: str,
    data_folder: Path,
    *,
    issue: bool = True,
    amends: str | None = None,
    unrelated: bool = False,
) -> tuple[Issue, Text | None]:
    """A record file's report, and any notice about its link to an earlier one."""
    fmt = format_of(path)
    record, images = with_pictures(record_in(source, source.parent), source.parent)
    results = results_as_read(record)
    register = Register(data_folder, results.method)
    if amends is None:
        match = register.match(content_of(results, None), source, unrelated=unrelated)
    else:
        match = register.named(amends)
    report = _report(results, None, match.issue, fmt, lang, issue, images=images)
    if _is_new(report.issue, match.issue):
        refuse_impossible_day(time.time())
    _write(report, path)
    if report.issue.state == "issued":
        register.add(report.issue, source)
    return report.issue, match.notice


def _stored_report(
    store: "Store", test_id: str, fmt: str, lang: str, issue: bool, as_method: str | None
) -> RenderedReport:
    from stoverig._procedures import record_and_evidence
    from stoverig._procedures.pictures import picture_files
    from stoverig._reports.verifying import check_evidence, refuse_doubtful_dates, seal_of
    from stoverig._store.entries import BegunData

    with store.snapshot():
        test = store.tests.get(test_id)
        checked = check_evidence(store, test)
        checked.refuse_if_altered()
        entries = store.tests.entries(test.id)
        record, evidence = record_and_evidence(store, test.id, as_method, entries)
        seal = seal_of(store, test.id, entries)
    if as_method not in (None, record["method"]):
        raise InputError(Text("gases.not_measured"))
    # A test's emission factors have reports of their own, numbered apart.
    logged = [entry.data for entry in entries if entry.kind == ISSUED]
    layout = layout_of(record["method"])
    issues = (Issue.from_json(each, test.short_id, layout.former_verdicts) for each in logged[::-1])
    prefix = layout.number_prefix + "-"
    latest = next((each for each in issues if each.number.startswith(prefix)), None)
    today = date.fromtimestamp(store.clock())
    begun = next((entry.data for entry in entries if entry.kind == "begun"), BegunData())
    evidence = evidence._replace(test_id=test.id, utc_offset_s=begun.get("utc_offset_s", 0))
    evidence = evidence._replace(raw_faults=[f.text for f in checked.findings if f.check == "raw"])
    for fault in evidence.raw_faults:
        give_notice(fault)
    results, files = calculate(record), picture_files(entries)
    named = (each.file for each in results.record.pictures if each.file in files)
    images = {sha256_of(files[name]): reduced(files[name], name, "") for name in named}
    report = _report(results, evidence, latest, fmt, lang, issue, today, images, seal)
    if _is_new(report.issue, latest):
        refuse_doubtful_dates(test, entries, store.clock())
    return report


def _is_new(issue: Issue, latest: Issue | None) -> bool:
    return issue.state == "issued" and issue.number != (latest and latest.number)


def _report(
    results: Results,
    evidence: Evidence | None,
    latest: Issue | None,
    fmt: str,
    lang: str,
    issue: bool,
    today: date | None = None,
    images: dict[str, ReducedImage] | None = None,
    seal: Seal | None = None,
) -> RenderedReport:
    layout, content = layout_of(results.method), content_of(results, evidence)
    day = today or date.today()
    this = next_issue(content, latest, day, layout.number_prefix, layout.former_verdicts, seal)
    lacks = _lacks(results)
    is_reprint, lang = this is latest, locale_of(lang)
    this = this if is_reprint else this._replace(locale=lang)
    # A conclusion that no longer holds is withdrawn at once, whatever the report lacks.
    is_held_back = bool(lacks) and not this.amended_conclusion
    if not is_reprint and (is_held_back or not issue):
        this = this._replace(state="draft" if is_held_back else "preview")
    this = this._replace(lacks=lacks)
    if fmt not in FORMATS:
        raise InputError(Text("report_command.bad_ending", name=repr(fmt)))
    renderer = import_module(f"stoverig._reports.{fmt}")
    document = compose(results, evidence, this, this.printed_in(lang), images or {}, fmt == "xlsx")
    content = renderer.render(document, results) if fmt == "xlsx" else renderer.render(document)
    return RenderedReport(content, this)


def _lacks(results: Results) -> list[Text]:
    """What keeps a report from being issued."""
    about, method = results.record.test, method_named(results.method)
    named = {
        "laboratory": [about.laboratory],
        "client": [about.client],
        "item": [about.stove, about.model, about.serial],
    }
    absent = [
        Text(f"report.lacks.{key}")
        for key, names in named.items()
        if not any(name and name.strip() for name in names)
    ]
    lacks = [Text("report.lacks.identity", names=absent)] if absent else []
    if not method.is_complete(results):
        clause = f" ({method.completeness_clause})" if method.completeness_clause else ""
        lacks.append(Text("report.lacks.test", clause=clause))
    return lacks


def _write(report: RenderedReport, path: Path) -> None:
    with replacing(path) as draft:
        draft.write_bytes(report.content)


def _log(store: "Store", test_id: str, issue: Issue) -> None:
    if issue.state == "issued":
        test = store.tests.get(test_id)
        store.tests.append(test.id, ISSUED, issue.to_json(), key=f"{ISSUED}:{issue.number}")
