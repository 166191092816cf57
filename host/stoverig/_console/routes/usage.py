"""A home's use, from a rig's stay or a logger's file: shown, saved, and added to a study."""

from contextlib import suppress
from dataclasses import replace
from urllib.parse import quote

from shared_calc import InputError, Text
from shared_calc._core.text import label, section_of
from shared_calc._usage import Fuel, Stove
from stoverig._base.method_parts import methods_with, part_of
from stoverig._console.console import Console
from stoverig._console.jobs import Job
from stoverig._console.requests import PageRequest, download, get, malformed, post, upload
from stoverig._console.routes.files import log_options
from stoverig._console.routes.homes import requested_stay
from stoverig._console.usages import Shown
from stoverig._records.logger_files import read_log
from stoverig._reports import FORMATS
from stoverig._reports.usage.chart import page_svgs
from stoverig._reports.usage.from_log import usage_of_log
from stoverig._reports.usage.page import render_usage
from stoverig._reports.usage.summary import answers
from stoverig._reports.usage.visits import visit_rows
from stoverig._rigs.calibration import synchronise
from stoverig._rigs.home.readiness import is_heard
from stoverig._rigs.home.readings import read_stay
from stoverig._rigs.home.table import read_table, table_of
from stoverig._rigs.home.table_opening import is_table
from stoverig._store.model import Json

_PRACTICE_DAYS = 2


def _of_stay(console: Console, request: PageRequest) -> object:
    rig, stay = request.text("rig"), requested_stay(console, request)
    if not stay and is_heard(console.collector.state(rig)):
        # It may have been calibrated at another laptop.
        synchronise(console.connection(rig))
    readings = read_stay(console.store, rig, stay)
    shown = Shown(
        readings.usage(), stay.title if stay else rig, stay.home if stay else "", readings
    )
    return _answer(console, shown, request.lang)


def _of_file(console: Console, request: PageRequest) -> object:
    """Its columns, until the request says what any of them is."""
    file = request.file
    assert file
    if is_table(file):
        return _answer(console, Shown(read_table(file).usage(), file.name), request.lang)
    log = read_log(file, log_options(request))
    roles = [(each.name, request.text(f"column{n}")) for n, each in enumerate(log.columns)]
    stoves = [Stove(name, role == "old") for name, role in roles if role in ("stove", "old")]
    fuels = [Fuel(name, role == "cylinder") for name, role in roles if role in ("fuel", "cylinder")]
    if not request.flag("is_chosen"):
        return {"columns": [name for name, _ in roles]}
    return _answer(console, Shown(usage_of_log(log, stoves, fuels), file.name), request.lang)


def _practise(console: Console, request: PageRequest) -> None:
    if not console.simulation:
        raise malformed()

    def work(job: Job) -> Json:
        from stoverig._simulator.home_stay import practice_readings

        readings = practice_readings(_PRACTICE_DAYS, request.lang, job.advance)
        shown = Shown(readings.usage(), Text("homes.simulated_home"), is_simulated=True)
        return _answer(console, shown, request.lang)

    if not (console.usages.practice and console.usages.practice.is_running):
        console.usages.practice = Job(work)


def _practice(console: Console, request: PageRequest) -> object:
    return console.usages.practice.state() if console.usages.practice else {"stage": "none"}


def _answer(console: Console, shown: Shown, lang: str) -> Json:
    usage = shown.usage
    return {
        "id": console.usages.keep(shown),
        "title": shown.source,
        "answers": answers(usage),
        "notes": usage.notes,
        "charts": [f"data:image/svg+xml,{quote(svg)}" for svg in page_svgs(usage, lang)],
        "has_readings": shown.readings is not None,
        "home": shown.home,
        "stoves": [stove.name for stove in usage.stoves],
        "old": next((stove.name for stove in usage.stoves if stove.is_old), None),
        "fuels": [fuel.name for fuel in usage.fuels],
        "studies": _studies(console),
    }


def _studies(console: Console) -> list[Json]:
    found, methods, archived = [], methods_with("study"), console.archive.tests()
    for test in console.store.tests.all():
        if test.method in methods and test.id not in archived:
            # Its own page says why, if it cannot be opened.
            with suppress(InputError):
                names = part_of(test.method, "study")(console.guide, test.id).fuels()
                fuels = [(name, label(section_of(test.method), name)) for name in names]
                found.append({"id": test.id, "title": test.title or test.short_id, "fuels": fuels})
    return found


def _save(console: Console, request: PageRequest) -> object:
    shown, ending = console.usages.get(request.text("usage")), request.text("format")
    if ending == "csv" and shown.readings:
        return download(table_of(shown.readings), "text/csv", "stoverig-readings.csv", "")
    if ending not in ("pdf", "html"):
        raise malformed()
    source = shown.source.render(request.lang) if isinstance(shown.source, Text) else shown.source
    content = render_usage(shown.usage, source, ending, request.lang)
    return download(content, FORMATS[ending], f"stoverig-usage.{ending}", "")


def _add_to_study(console: Console, request: PageRequest) -> object:
    shown, old = console.usages.get(request.text("usage")), request.text("old")
    names = [request.text(f"fuel{place}") for place in range(len(shown.usage.fuels))]
    usage = replace(
        shown.usage,
        stoves=[replace(stove, is_old=stove.name == old) for stove in shown.usage.stoves],
        fuels=[replace(f, name=n) for f, n in zip(shown.usage.fuels, names, strict=True) if n],
    )
    rows = _summed(visit_rows(usage, request.text("home").strip(), request.text("stage") or None))
    with console.changing(request.text("test")) as test:
        if shown.is_simulated and not test.simulated:
            raise InputError(Text("console.real_test_in_simulation"))
        outcome = part_of(test.method, "study")(console.guide, test.id).add_rows(
            rows, **request.signature
        )
    is_whole = not (outcome.unplaced or outcome.conflicts)
    return {"level": "ok" if is_whole else "warn", "said": [*outcome.said, *outcome.conflicts]}


def _summed(rows: list[Json]) -> list[Json]:
    """Two holders may hold the same fuel."""
    by_subject: dict[object, Json] = {}
    for row in rows:
        first = by_subject.setdefault((row["date"], row.get("fuel"), row.get("stove")), row)
        if first is not row:
            for column in (each for each in row if each.endswith("_kg")):
                first[column] = round(first.get(column, 0) + row[column], 3)
    return list(by_subject.values())


ROUTES = [
    post("/homes/{rig}/usage", _of_stay),
    upload("/usage/file", _of_file),
    get("/usage/practice", _practice),
    post("/usage/practice", _practise),
    post("/usage/{usage}/save", _save),
    post("/usage/{usage}/study", _add_to_study),
]
