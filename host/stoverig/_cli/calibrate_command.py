"""`stoverig calibrate`: the guided calibrations at a terminal, or probes from a logger's file."""

import sys
from argparse import Namespace
from pathlib import Path

from shared_calc import InputError, Text
from shared_calc._core.text import render
from stoverig._cli.logger_options import add_log_options, log_options
from stoverig._cli.output import aligned, print_json, printable, progress
from stoverig._cli.parser import Parser, number, usually_within
from stoverig._cli.rig_options import add_rig_options, connected
from stoverig._records.logger_files import read_log
from stoverig._rigs.calibration.flow import CalibrationStep, Flow, Options
from stoverig._rigs.calibration.flows import FLOWS, check_options, open_flow
from stoverig._rigs.calibration.from_logger import calibrate_from_log
from stoverig._rigs.calibration.ledger import checked_text, save, synchronise
from stoverig._rigs.calibration.outcome import CalibrationOutcome, outcome_rows
from stoverig._rigs.connection import Connection
from stoverig._simulator import SimulatedRig
from stoverig._simulator.rehearsal import KIT_FOR, rehearse

_POLL_S = 2


def add_arguments(parser: Parser) -> None:
    parser.add(
        "what", nargs="?", choices=FLOWS, default="probes", about=Text("calibrate.help.what")
    )
    parser.add("--who", metavar="NAME", about=Text("calibrate.help.who"))
    parser.add("--reference", metavar="TEXT", about=Text("calibrate.help.reference"))
    parser.add("--channels", nargs="+", metavar="NAME", about=Text("calibrate.help.channels"))
    parser.add("--no-ice", action="store_true", about=Text("calibrate.help.no_ice"))
    parser.add("--boiling-point", type=number, metavar="C", about=Text("calibrate.help.boiling"))
    mass_g = usually_within(10, 50_000)
    parser.add("--masses", nargs="+", type=mass_g, metavar="G", about=Text("calibrate.help.masses"))
    parser.add("--tolerance", type=number, metavar="G", about=Text("calibrate.help.tolerance"))
    parser.add("--uncertainty", type=number, metavar="U", about=Text("calibrate.help.uncertainty"))
    parser.add("--log", type=Path, metavar="FILE", about=Text("calibrate.help.log"))
    parser.add("--cold", type=number, metavar="C", about=Text("calibrate.help.cold"))
    parser.add_json()
    add_rig_options(parser)
    add_log_options(parser)


def run(args: Namespace) -> None:
    options = Options(
        channels=args.channels or (),
        no_ice=args.no_ice,
        boiling_point_c=args.boiling_point,
        masses_g=args.masses or (),
        tolerance_g=args.tolerance,
        uncertainty=args.uncertainty,
    )
    check_options(args.what, options)
    if args.log:
        _from_log(args)
        return
    if args.cold is not None:
        raise InputError(Text("calibrate.cold_needs_log"))
    with connected(args, KIT_FOR.get(args.what, "cookstove")) as connection:
        for note in synchronise(connection):
            progress(note, args.lang)
        if args.simulate:
            progress(Text("calibrate.simulated"), args.lang)
            if args.what == "check-mass":
                _guide(connection, "scale", Options(channels=options.channels), args)
        outcome = _guide(connection, args.what, options, args)
    ending = Text("calibrate.simulated" if args.simulate else "calibrate.saved", rig=connection.rig)
    _show(outcome, [ending], {"rig": connection.rig, "simulated": args.simulate}, args)


def _guide(
    connection: Connection, what: str, options: Options, args: Namespace
) -> CalibrationOutcome:
    flow = open_flow(connection, what, options)
    who, reference = (_name(key, args) for key in ("who", "reference"))
    while step := flow.step:
        place = {"n": len(flow.taken) + 1, "of": len(flow.steps)}
        progress(Text("calibrate.numbered", prompt=step.prompt, **place), args.lang)
        rig = connection.stepped
        answer = (
            rehearse(rig, flow, step) if isinstance(rig, SimulatedRig) else _answer(step, args.lang)
        )
        try:
            flow.begin(answer)
            _await_step(connection, flow, args.lang)
        except InputError as refusal:
            # Someone at the keyboard can put it right without losing the steps already done.
            if args.simulate or not sys.stdin.isatty():
                raise
            progress(Text("calibrate.again", why=refusal.text), args.lang)
    outcome = flow.outcome()
    save(connection, outcome, who, reference)
    return outcome


def _await_step(connection: Connection, flow: Flow, lang: str) -> None:
    shown: list[Text] = []
    while not (state := flow.poll()).done:
        for note in state.notes:
            if note not in shown:
                progress(note, lang)
        shown = state.notes
        connection.wait(_POLL_S)


def _name(key: str, args: Namespace) -> str:
    given: str | None = getattr(args, key)
    if given is None and args.simulate:
        return "simulated"
    return checked_text(_ask(Text(f"calibrate.ask.{key}"), args.lang) if given is None else given)


def _answer(step: CalibrationStep, lang: str) -> float | None:
    question = step.question
    if question is None:
        _ask(Text("calibrate.ask.ready"), lang)
        return None
    kind = "optional" if question.optional else "number" if question.default is None else "default"
    while typed := _ask(Text(f"calibrate.ask.{kind}", **question._asdict()), lang):
        try:
            return number(typed.replace(" ", ""))
        except ValueError:
            progress(Text("calibrate.not_a_number"), lang)
    return None


def _ask(question: Text, lang: str) -> str:
    print(question.render(lang), end=" ", file=sys.stderr, flush=True)
    line = sys.stdin.readline()
    if not line:
        raise InputError(Text("calibrate.no_answer"))
    return line.strip()


def _from_log(args: Namespace) -> None:
    if args.what != "probes" or args.boiling_point is None or args.simulate or args.rig:
        raise InputError(Text("calibrate.log.usage"))
    log = read_log(args.log, log_options(args))
    for note in log.notes:
        progress(note, args.lang)
    found = calibrate_from_log(log, args.channels or (), args.boiling_point, args.cold)
    (start, cold_end), (hot_start, end) = found.cold_s, found.plateau_s
    lines = [Text("calibrate.log.stretches", a=start, b=cold_end, c=hot_start, d=end)]
    about: dict[str, object] = {"cold_s": found.cold_s, "plateau_s": found.plateau_s}
    for key, agreement in (("before", found.before), ("after", found.after)):
        about[key] = agreement and agreement._asdict()
        if agreement:
            lines.append(Text(f"calibrate.log.{key}", **agreement._asdict()))
    _show(found.outcome, lines, about, args)


def _show(
    outcome: CalibrationOutcome, lines: list[Text], about: dict[str, object], args: Namespace
) -> None:
    if args.json:
        channels = {
            channel: found._asdict() | {"steps": [step._asdict() for step in found.steps]}
            for channel, found in outcome.channels.items()
        }
        notes = [note.render(args.lang) for note in outcome.notes]
        print_json(about | outcome._asdict() | {"channels": channels, "notes": notes})
        return
    rows = [[render(cell, args.lang) for cell in row] for row in outcome_rows(outcome)]
    print(aligned(rows, right=(2, 3, 4)), end="\n\n")
    for line in [*outcome.notes, *lines]:
        print(printable(line.render(args.lang)))
