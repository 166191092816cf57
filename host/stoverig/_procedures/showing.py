"""From a test's sheet to what a screen shows of it."""

from collections.abc import Iterator

from shared_calc import InputError, Text
from shared_calc._core.schema import Kind
from stoverig._base.evidence import Curve
from stoverig._base.paths import entry_kind, key_of, within
from stoverig._procedures.briefing import reminders
from stoverig._procedures.cautions import cautions
from stoverig._procedures.doubts import doubt_actions, taken_weight, unlikely_corrections
from stoverig._procedures.overview import item_of, map_of, phase_of
from stoverig._procedures.phases import loose_phases, standing_plateau_s
from stoverig._procedures.questions import questions_of
from stoverig._procedures.rig import Rigs
from stoverig._procedures.runs import PhaseRun
from stoverig._procedures.screens import screen_view
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.steps import (
    Advice,
    Briefing,
    Field,
    Gather,
    Grid,
    Hint,
    Phase,
    Readout,
    Review,
    Step,
    Stretch,
    Tare,
    Weigh,
)
from stoverig._procedures.view import Action, Countdown, FieldView, PhaseView, StepView, View, Words


def view_of(sheet: TestSheet, rigs: Rigs) -> View:
    step = sheet.step
    # A study's results take too long for every press, and its rig is off between homes.
    is_study = sheet.procedure.gather is not None
    hints: list[Hint] = [] if is_study else [*cautions(sheet, rigs), *reminders(sheet, rigs)]
    hints += unlikely_corrections(sheet)
    hints += [
        Advice("warn", Text("settle.first_on_screen", question=question))
        for question in questions_of(sheet.test, sheet.log).open
    ]
    hints += step.advise(sheet) if step and step.advise else ()
    advice = [hint for hint in hints if isinstance(hint, Advice)]
    where = step.where if isinstance(step, Review) else None if step else ""
    checks = sheet.checks if where is not None and not is_study else []
    behind = sheet.steps[: sheet.steps.index(step)] if step else []
    screen = screen_view(sheet)
    return View(
        test=sheet.test,
        version=len(sheet.log.entries),
        step=step_view(sheet, rigs),
        previous=next(reversed(sheet.log.done), None),
        phases=[_phase_view(sheet, each.id) for each in sheet.steps if isinstance(each, Phase)],
        advice=[each for each in advice if each.level == "danger"] or advice,
        figures=[hint for hint in hints if isinstance(hint, Readout)],
        curves=[hint for hint in hints if isinstance(hint, Curve)],
        broken=[c for c in checks if c.status in ("fail", "warn") and within(c.where, where or "")],
        results=None if is_study else sheet.results,
        screen=screen,
        map=map_of(sheet, screen),
        is_briefed=any(isinstance(each, Briefing) for each in behind),
        taken=taken_weight(sheet),
    )


def step_view(sheet: TestSheet, rigs: Rigs) -> StepView | None:
    step = sheet.step
    if step is None:
        return None
    run = sheet.run(step.id)
    is_waiting, said = rigs.weighing_state(sheet)
    view = StepView(
        id=step.id,
        name=key_of(step.id).lstrip("_"),
        kind=step.kind,
        state="running" if run else "waiting" if is_waiting else "open",
        place=_place(sheet, step),
        say=step.during if run and isinstance(step, Phase) else step.say,
        actions=list(_actions(sheet, step, is_waiting)),
        countdowns=list(_countdowns(sheet, step, run)),
        problem=said.text if isinstance(said, InputError) else said,
    )
    if sheet.doubt:
        actions = list(doubt_actions(sheet, step, sheet.doubt))
        question = Text("step.is_it_right")
        return view._replace(
            state="doubted", say=question, actions=actions, problem=sheet.doubt.text
        )
    if isinstance(step, Phase):
        channels = step.channels or step.shown
        elapsed_s = run.duration_s if run else None
        return view._replace(where=step.id, channels=channels, elapsed_s=elapsed_s)
    if isinstance(step, Stretch):
        return view._replace(where=step.phase, channels=[step.channel])
    if isinstance(step, Tare | Weigh):
        return view._replace(channels=[step.channel])
    if isinstance(step, Review):
        return view._replace(where=step.where)
    return view._replace(shape=step.shape) if isinstance(step, Grid) else view


def field_view(sheet: TestSheet, field: Field, under: str = "") -> FieldView:
    """Its label leaves out what `under` already says."""
    kind: Kind = field.kind or entry_kind(sheet.schema, field.path)
    number, entry = kind.innermost.number, sheet.log.set_by.get(field.path)
    words = [field.label] if field.label else sheet.words(field.path)
    known = sheet.words(under) if under else []
    value = sheet.value(field.path)
    origin = "" if value is None else "measured" if field.path in sheet.measured else "typed"
    if entry and entry.data.get("scale"):
        origin = "scale"
    elif any(each.entry is entry and each.path == field.path for each in sheet.log.changes):
        origin = "corrected"
    return FieldView(
        path=field.path,
        label=[word for word in words[:-1] if word not in known] + words[-1:],
        kind=kind.name,
        unit=number.unit if number else "",
        required=field.required,
        value=field.default if value is None else value,
        choices=[(choice, sheet.words(choice)[-1]) for choice in kind.choices],
        origin=origin,
        signed=number is not None and number.low < 0,
    )


def _home(sheet: TestSheet, step: Step) -> str:
    """The phase that a step belongs to, else the numbered item, such as a replicate."""
    return phase_of(sheet, step) or item_of(step.id)


def _place(sheet: TestSheet, step: Step) -> Words:
    if isinstance(step, Gather):
        return [Text("study.under_way")]
    return sheet.words(_home(sheet, step)) or [Text("procedures.preparation")]


def _actions(sheet: TestSheet, step: Step, is_waiting: bool) -> Iterator[Action]:
    fields = [field_view(sheet, field, _home(sheet, step)) for field in step.typed_fields()]
    if isinstance(step, Phase):
        yield from _phase_actions(sheet, step, fields)
    elif isinstance(step, Tare | Weigh):
        has_scale = sheet.rig_has(step.channel)
        if is_waiting:
            yield Action("cancel", Text("procedures.action.cancel"))
        elif has_scale:
            yield Action("capture", step.button or Text(f"procedures.action.{step.kind}"))
        if fields:
            yield Action(
                "done", Text(f"procedures.action.{'type' if has_scale else 'form'}"), fields
            )
    else:
        if isinstance(step, Stretch) and step.suggest and (suggested := step.suggest(sheet)):
            ends = zip(fields, suggested, strict=True)
            fields = [f._replace(value=end_s) if f.value is None else f for f, end_s in ends]
        yield Action("done", step.button or Text(f"procedures.action.{step.kind}"), fields)
    if (step.optional or isinstance(step, Tare)) and not sheet.run(step.id):
        yield Action("skip", Text("procedures.action.skip"))


def _phase_actions(sheet: TestSheet, step: Phase, fields: list[FieldView]) -> Iterator[Action]:
    run = sheet.run(step.id)
    if run is None:
        yield Action("start", step.button or Text("procedures.action.start"))
        times = [
            FieldView(name, [Text(f"procedures.{name}")], "time", required=True)
            for name in ("started_at", "ended_at")
        ]
        yield Action("times", Text("procedures.action.times"), times)
        if choices := _loose_choices(sheet):
            phase = FieldView(
                "phase", [Text("procedures.loose")], "choice", "", True, None, choices
            )
            yield Action("attach", Text("procedures.action.attach"), [phase])
        return
    yield Action("end", Text("procedures.action.end"))
    if fields:
        yield Action("reading", Text("procedures.action.reading"), fields)
    minutes = FieldView("minutes", [Text("procedures.boil_minutes")], "number", "min")
    if step.mode != "boil":
        return
    for number, channel in enumerate(step.channels, 1):
        vessel = {"channel": channel}
        yield Action("boil", Text("procedures.action.boil", n=number), [minutes], vessel)
        if standing_plateau_s(run, channel) is not None:
            yield Action("plateau", Text("procedures.action.plateau", n=number), [], vessel)


def _loose_choices(sheet: TestSheet) -> list[tuple[str, Text | str]]:
    boots, choices = sheet.store.boots, list[tuple[str, Text | str]]()
    for name, phase in loose_phases(sheet.store, sheet.test.rig or "").items():
        rig, start, end = phase.span
        date_s, length_s = boots.date_s(rig, start), boots.seconds_between(rig, start, end or start)
        when = "?" if date_s is None else f"{sheet.local_time(date_s):%Y-%m-%d %H:%M}"
        minutes = "?" if length_s is None else round(length_s / 60)
        choices.append((name, Text("procedures.loose_choice", when=when, minutes=minutes)))
    return choices


def _countdowns(sheet: TestSheet, step: Step, run: PhaseRun | None) -> Iterator[Countdown]:
    if run and isinstance(step, Phase):
        elapsed_s = run.duration_s or 0
        if step.minutes:
            total_s = 60 * step.minutes
            yield Countdown(Text("procedures.until_end"), "", total_s, total_s - elapsed_s)
        if step.reading_every_min:
            total_s = 60 * step.reading_every_min
            last_s = run.readings[-1].time_s if run.readings else -total_s
            due_s = step.reading_due_s or last_s + total_s
            yield Countdown(Text("procedures.until_reading"), "", total_s, due_s - elapsed_s)
        return
    for rule, since_s in step.limits:
        if since_s is not None and rule.high is not None:
            total_s = 60 * rule.high
            yield Countdown(rule.title, rule.clause, total_s, since_s + total_s - sheet.now_s)


def _phase_view(sheet: TestSheet, path: str) -> PhaseView:
    run, state = sheet.run(path), "to_do"
    if run:
        state = "running" if run.is_running else "done" if run.is_complete else "awaited"
    return PhaseView(path, sheet.words(path), state)
