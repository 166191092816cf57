"""Show a test's step, and take the operator's presses."""

from contextlib import suppress
from datetime import datetime

from shared_calc import InputError
from shared_calc._methods import method_named
from stoverig._base.method_parts import methods_with
from stoverig._console.alarms import advice_of, foremost, urgency
from stoverig._console.console import Console
from stoverig._console.requests import PageRequest, get, post
from stoverig._procedures import View
from stoverig._procedures.step_help import help_of
from stoverig._reports.result_tables import citation
from stoverig._store import StoredTest
from stoverig._store.model import Json


def about(test: StoredTest) -> Json:
    return test._asdict() | {
        "short_id": test.short_id,
        "method_name": method_named(test.method).title,
        "date": f"{datetime.fromtimestamp(test.created_s):%Y-%m-%d %H:%M}",
    }


def _show(console: Console, request: PageRequest) -> object:
    test = console.store.tests.get(request.text("test"))
    view = _with_draft(console, test.id, request) or console.views.view(test.id)
    step, live = view.step, console.collector.state(test.rig).live if test.rig else None
    countdown = foremost(step.countdowns) if step else None
    keys = ("version", "phases", "previous", "figures", "map", "screen", "taken", "is_briefed")
    return {key: getattr(view, key) for key in keys} | {
        "test": about(test),
        "step": step,
        "is_study": test.method in methods_with("study"),
        "help": help_of(test.method, step.say) if step else None,
        "countdown": countdown and countdown._asdict() | {"urgency": urgency(countdown)},
        "advice": advice_of(view),
        "curves": view.curves,
        "scale_g": _scale_g(console, view),
        "boiling_point_c": live and live.get("boiling_point_c"),
    }


def _with_draft(console: Console, test_id: str, request: PageRequest) -> View | None:
    """Half-typed values are no error until they are submitted."""
    draft = request.typed("draft")
    with suppress(InputError):
        return console.guide.view(test_id, draft) if draft else None
    return None


def _scale_g(console: Console, view: View) -> list[float | None]:
    """What the scale of a weighing step shows now, if the rig has that scale."""
    step = view.step
    if not (step and view.test.rig and step.kind in ("tare", "weigh")):
        return []
    if step.actions[0].name not in ("capture", "cancel"):
        return []
    live = console.live(view.test.rig)
    return [live["values"].get(step.channels[0].replace("_counts", "_g")) if live else None]


def _submit(console: Console, request: PageRequest) -> object:
    with console.changing(request.text("test")) as test:
        step, action, values = request.text("step"), request.text("action"), request.typed("values")
        return {"taken": console.guide.submit(test.id, step, action, values, **request.signature)}


def _note(console: Console, request: PageRequest) -> None:
    with console.changing(request.text("test")) as test:
        console.guide.note(
            test.id, request.text("words"), request.text("where"), **request.signature
        )


def _void(console: Console, request: PageRequest) -> None:
    with console.changing(request.text("test")) as test:
        console.guide.void(test.id, request.text("where"), request.text("why"), **request.signature)


def _briefing(console: Console, request: PageRequest) -> object:
    view = console.guide.briefing(request.text("test"))
    if view:
        cited = [o._replace(clause=citation(o.clause, request.lang)) for o in view.obstacles]
        view = view._replace(obstacles=cited)
    return {"briefing": view}


def _restart_offer(console: Console, request: PageRequest) -> object:
    return console.guide.restart_offer(request.text("test"))


def _restart(console: Console, request: PageRequest) -> None:
    with console.changing(request.text("test")) as test:
        where, fire, why = map(request.text, ("where", "fire", "why"))
        console.guide.restart(test.id, where, fire, why, **request.signature)


ROUTES = [
    post("/tests/{test}/view", _show),
    post("/tests/{test}/submit", _submit),
    post("/tests/{test}/note", _note),
    post("/tests/{test}/void", _void),
    get("/tests/{test}/briefing", _briefing),
    get("/tests/{test}/restart", _restart_offer),
    post("/tests/{test}/restart", _restart),
]
