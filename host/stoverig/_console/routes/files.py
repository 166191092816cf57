"""Files out (reports and exports) and in (loggers' files)."""

from pathlib import Path

from shared_calc import InputError, Text, _catalogue
from shared_calc._core.numbers import parse_number
from shared_calc._core.text import language
from stoverig._base.channels import channel_label
from stoverig._base.files import scratch_folder
from stoverig._console.console import Console
from stoverig._console.page_words import page_wording
from stoverig._console.requests import PageRequest, download, get, malformed, post, upload
from stoverig._console.routes.results import results_of
from stoverig._procedures import methods_of
from stoverig._records.logger_files import LoggerOptions, read_log
from stoverig._records.logger_files.options import SECONDS_IN
from stoverig._reports import FORMATS, render_report, stored_report
from stoverig._reports.exchange import export_test

_LOG_CHOICES = {
    "date_order": ("dmy", "mdy", "ymd"),
    "decimal": ("point", "comma"),
    "time_unit": tuple(SECONDS_IN),
}
_NOT_LOGGED = ("board_c", "co_mv", "scale_counts")
_MOST_OFFSET_MIN = 1e7


def _report(console: Console, request: PageRequest) -> object:
    """A conversion to another method is only ever a preview."""
    test, fmt, method = (
        console.store.tests.get(request.text("test")),
        request.text("format"),
        request.text("as"),
    )
    if fmt not in FORMATS:
        raise malformed()
    if method and method not in methods_of(console.store, test.id):
        content = render_report(results_of(console, test.id, method), fmt, request.lang)
        name = _file_name("preview", f"{test.short_id}-{method.upper()}", fmt, request.lang)
        return download(content, FORMATS[fmt], name, "")
    if request.flag("issue"):
        console.refuse_if_read_only(test)
    content, issue = stored_report(
        console.store, test.id, fmt, request.lang, request.flag("issue"), method or None
    )
    name = _file_name(issue.state, issue.number, fmt, request.lang)
    response = download(content, FORMATS[fmt], name, _sentences(issue.told(name), request.lang))
    if issue.state == "draft":
        response.headers["x-caution"] = "1"
    return response


def _file_name(state: str, number: str, fmt: str, lang: str) -> str:
    """One that is not issued says so first, and so never takes the place of one that is."""
    mark = [] if state == "issued" else [Text(f"bringing.file_name.{state}").render(lang)]
    return f"{'-'.join([*mark, number, language(lang)])}.{fmt}"


def _export(console: Console, request: PageRequest) -> object:
    test = console.store.tests.get(request.text("test"))
    with scratch_folder() as folder:
        file = Path(folder, f"stoverig-{test.short_id}.zip")
        said = [
            Text("console_page.saved_file", name=file.name),
            *export_test(console.store, test.id, file),
        ]
        return download(
            file.read_bytes(), "application/zip", file.name, _sentences(said, request.lang)
        )


@page_wording()
def _sentences(texts: list[Text], lang: str) -> str:
    return "\n".join(text.render(lang) for text in texts)


def _channels(console: Console, request: PageRequest) -> object:
    keys = (key for key in _catalogue.section("sensors") if key.startswith("channel."))
    names = (key.removeprefix("channel.") for key in keys)
    return {"channels": [(name, channel_label(name)) for name in names if name not in _NOT_LOGGED]}


def _columns(console: Console, request: PageRequest) -> object:
    assert request.file
    log = read_log(request.file, log_options(request))
    columns = [(c.name, f"{c.name} ({c.unit})" if c.unit else c.name) for c in log.columns]
    return {"columns": columns, "dated": log.start is not None, "notes": log.notes}


def _attach_log(console: Console, request: PageRequest) -> object:
    assert request.file
    with console.changing(request.text("test")) as test:
        source = (
            request.text("channel"),
            request.file,
            request.text("column") or None,
            log_options(request),
        )
        first_at = request.text("first_at")
        return {
            "notes": console.guide.attach_log(
                test.id, *source, first_at=first_at, **request.signature
            )
        }


def log_options(request: PageRequest) -> LoggerOptions:
    for name, choices in _LOG_CHOICES.items():
        if request.text(name) not in ("", *choices):
            raise malformed()
    typed = request.text("offset_min").strip() or "0"
    offset_min = parse_number(typed, path="offset_min")
    if not abs(offset_min) <= _MOST_OFFSET_MIN:
        raise InputError(Text("record.not_a_number", typed=typed), "offset_min")
    return LoggerOptions(
        date_order=request.text("date_order") or None,
        decimal=request.text("decimal") or None,
        time_column=request.text("time_column") or None,
        time_unit=request.text("time_unit") or None,
        sheet=request.text("sheet") or None,
        clock_offset_s=60 * offset_min,
    )


ROUTES = [
    post("/tests/{test}/report", _report),
    post("/tests/{test}/export", _export),
    get("/log/channels", _channels),
    upload("/log/columns", _columns),
    upload("/tests/{test}/log", _attach_log),
]
