"""A study's homes and visits. Its method's `STUDY` decides everything."""

from typing import Any

from shared_calc import InputError, Text
from stoverig._base.method_parts import methods_with, part_of
from stoverig._console.console import Console
from stoverig._console.requests import PageRequest, download, get, malformed, post, upload
from stoverig._procedures.loads import SCALE, weigh_load, zero_scale
from stoverig._reports import FORMATS

_TABLES = {"csv": "text/csv", "xlsx": FORMATS["xlsx"]}


def _study(console: Console, request: PageRequest) -> Any:
    test = console.store.tests.get(request.text("test"))
    if test.method not in methods_with("study"):
        raise InputError(Text("study.error.not_a_study"))
    return part_of(test.method, "study")(console.guide, test.id)


def _overview(console: Console, request: PageRequest) -> object:
    return _study(console, request).overview()


def _precision(console: Console, request: PageRequest) -> object:
    return _study(console, request).precision()


def _screen(console: Console, request: PageRequest) -> object:
    return _study(console, request).screen(request.text("home"), request.text("correcting"))


def _now(console: Console, request: PageRequest) -> object:
    """The site's date, and the scales that can be heard. Any rig's may serve a study."""
    sheet = console.guide.sheet(request.text("test"))
    lives = {rig: console.live(rig) for rig in console.collector.rigs()}
    if console.simulation:
        lives = {sheet.test.rig or "": lives.get(sheet.test.rig or "")}
        lives = lives if console.is_run_here(sheet.test) else {}
    return {
        "date": sheet.local_time(sheet.now_s).date().isoformat(),
        "scales": {
            rig: live["values"].get(SCALE.replace("_counts", "_g"))
            for rig, live in lives.items()
            if live and SCALE in (console.collector.state(rig).status or {}).get("drivers", ())
        },
    }


def _weigh(console: Console, request: PageRequest) -> object:
    """With no `field`, the scale is set to zero."""
    with console.changing(request.text("test")):
        connection, field = console.connection(request.text("rig")), request.text("field")
        if console.simulation:
            console.simulation.load_scale(request.text("home"), field)
        if not field:
            zero_scale(connection)
            return None
        name, mass_g = weigh_load(connection)
        return {"name": name, "mass_g": mass_g}


def _save(console: Console, request: PageRequest) -> object:
    loads = request.typed("loads")
    if not all(isinstance(names, list) for names in loads.values()):
        raise malformed()
    with console.changing(request.text("test")):
        questions = _study(console, request).save_visit(
            request.typed("values"),
            loads,
            correcting=request.text("correcting"),
            confirmed=request.texts("confirmed"),
            why=request.text("why"),
            **request.signature,
        )
    return {"questions": [each._asdict() | {"name": each.name} for each in questions]}


def _void(console: Console, request: PageRequest) -> None:
    with console.changing(request.text("test")):
        _study(console, request).void(
            request.text("name"), request.text("why"), **request.signature
        )


def _leave_out(console: Console, request: PageRequest) -> None:
    with console.changing(request.text("test")):
        home, why = request.text("home"), request.text("why")
        _study(console, request).leave_out(home, why, **request.signature)


def _bring(console: Console, request: PageRequest) -> object:
    with console.changing(request.text("test")):
        return _study(console, request).add_table(
            request.file, request.text("why"), preview=request.flag("preview"), **request.signature
        )


def _take_out(console: Console, request: PageRequest) -> object:
    ending, test = request.text("format"), console.store.tests.get(request.text("test"))
    if ending not in _TABLES:
        raise malformed()
    name = f"{Text('study.under_way').render(request.lang).lower()}-{test.short_id}.{ending}"
    study = _study(console, request)
    caution = study.lost_in_table()
    said = caution.render(request.lang) if caution else ""
    response = download(study.table(f".{ending}"), _TABLES[ending], name, said)
    response.headers.update({"x-caution": "1"} if caution else {})
    return response


ROUTES = [
    get("/tests/{test}/study", _overview),
    get("/tests/{test}/study/precision", _precision),
    get("/tests/{test}/study/screen", _screen),
    get("/tests/{test}/study/now", _now),
    post("/tests/{test}/study/weigh", _weigh),
    post("/tests/{test}/study/visit", _save),
    post("/tests/{test}/study/void", _void),
    post("/tests/{test}/study/leave-out", _leave_out),
    upload("/tests/{test}/study/bring", _bring),
    post("/tests/{test}/study/table", _take_out),
]
