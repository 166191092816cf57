"""`stoverig usage`: a home's cooking events and fuel used."""

import textwrap
from argparse import Namespace
from dataclasses import replace
from datetime import date
from itertools import zip_longest
from pathlib import Path

from shared_calc import InputError, Text
from shared_calc._usage import Fuel, Stove, Usage
from stoverig._base.files import replacing
from stoverig._cli.logger_options import add_log_options, log_options
from stoverig._cli.output import aligned, print_json, progress, wrapped
from stoverig._cli.parser import Parser
from stoverig._records.logger_files import read_log
from stoverig._records.logger_files.logger_file import pick
from stoverig._reports.usage.from_log import usage_of_log
from stoverig._reports.usage.summary import answers, day_table
from stoverig._rigs.home.table_opening import is_table

_FORMATS = {".html": "html", ".htm": "html", ".pdf": "pdf", ".csv": "csv"}
_HEAD_LETTERS = 13
# What `--cylinder` gives with no column.
_THE_FUEL_BEFORE = Fuel("", is_cylinder=True)


def add_arguments(parser: Parser) -> None:
    parser.add("file", type=Path, metavar="FILE", about=_help("file"))
    columns = {"action": "append", "default": [], "metavar": "COLUMN"}
    parser.add("--stove", dest="stoves", type=Stove, about=_help("stove"), **columns)
    parser.add("--old-stove", dest="stoves", type=_old_stove, about=_help("old_stove"), **columns)
    parser.add("--fuel", dest="fuels", type=Fuel, about=_help("fuel"), **columns)
    parser.add(
        "--cylinder",
        dest="fuels",
        type=_cylinder,
        nargs="?",
        const=_THE_FUEL_BEFORE,
        about=_help("cylinder"),
        **columns,
    )
    day = {"type": date.fromisoformat, "metavar": "DATE"}
    parser.add("--from", dest="first_day", about=_help("from"), **day)
    parser.add("--to", dest="last_day", about=_help("to"), **day)
    parser.add("--name", type=_naming, about=_help("name"), **columns | {"metavar": "COLUMN=NAME"})
    parser.add("-o", "--output", type=Path, metavar="FILE", about=_help("output"))
    parser.add("--home", type=str.strip, metavar="CODE", about=_help("home"))
    parser.add("--stage", choices=("baseline", "project"), about=_help("stage"))
    parser.add("--stay", type=int, metavar="N", about=Text("homes.help.stay"))
    parser.add("--readings", type=Path, metavar="FILE", about=Text("homes.help.readings"))
    parser.add_data()
    add_log_options(parser)
    parser.add_json()


def run(args: Namespace) -> None:
    if args.output:
        _check_output(args)
    usage = _renamed(_usage(args, args.stoves, _fuels(args.fuels)), args.name)
    if args.output:
        _write(usage, args)
    if args.json:
        summary = [answer.render(args.lang) for answer in answers(usage)]
        print_json({"summary": summary, **usage.to_json(args.lang)})
    else:
        print(_text(usage, args.lang))


def _usage(args: Namespace, stoves: list[Stove], fuels: list[Fuel]) -> Usage:
    # A logger's file is spared loading the store and the link, which is slow.
    if not args.file.is_file() or is_table(args.file) or args.stay is not None or args.readings:
        from stoverig._cli.usage_of_rig import usage_of_rig

        if usage := usage_of_rig(args, stoves, fuels):
            return usage
    log = read_log(args.file, log_options(args))
    return usage_of_log(log, stoves, fuels, args.first_day, args.last_day)


def _fuels(given: list[Fuel]) -> list[Fuel]:
    """A bare `--cylinder` marks the fuel before it, or the only one."""
    named = [fuel for fuel in given if fuel is not _THE_FUEL_BEFORE]
    fuels: list[Fuel] = []
    for fuel in given:
        if fuel is not _THE_FUEL_BEFORE:
            fuels.append(fuel)
        elif fuels:
            fuels[-1] = _cylinder(fuels[-1].name)
        elif len(named) == 1:
            return [_cylinder(named[0].name)]
        else:
            raise InputError(Text("usage.which_cylinder"))
    return fuels


def _renamed(usage: Usage, namings: list[tuple[str, str]]) -> Usage:
    columns = [stove.name for stove in usage.stoves] + [fuel.name for fuel in usage.fuels]
    names = dict(zip(columns, columns, strict=True))
    for typed, name in namings:
        try:
            names[columns[pick(typed, columns, [""] * len(columns))]] = name
        except InputError:
            raise InputError(Text("usage.name_unused", name=typed, choices=columns)) from None
    for name in names.values():
        if list(names.values()).count(name) > 1:
            raise InputError(Text("usage.named_twice", name=name))
    return replace(
        usage,
        stoves=[replace(stove, name=names[stove.name]) for stove in usage.stoves],
        fuels=[replace(fuel, name=names[fuel.name]) for fuel in usage.fuels],
    )


def _check_output(args: Namespace) -> None:
    if args.output.suffix.lower() not in _FORMATS:
        raise InputError(Text("usage.bad_ending", path=str(args.output)))
    if args.output.suffix.lower() == ".csv" and not args.home:
        raise InputError(Text("usage.needs_home"))
    if args.output.exists() and args.file.exists() and args.output.samefile(args.file):
        raise InputError(Text("report_command.over_input", path=str(args.output)))


def _write(usage: Usage, args: Namespace) -> None:
    fmt = _FORMATS[args.output.suffix.lower()]
    if fmt == "csv":
        content = _visits(usage, args)
    else:
        from stoverig._reports.usage.page import render_usage

        content = render_usage(usage, args.home or args.file.name, fmt, args.lang)
    with replacing(args.output) as draft:
        draft.write_bytes(content)
    progress(Text("files.written", path=str(args.output)), args.lang)


def _visits(usage: Usage, args: Namespace) -> bytes:
    from stoverig._records.visits import write_visits
    from stoverig._reports.usage.visits import visit_rows

    rows = visit_rows(usage, args.home, args.stage)
    written = len({row["date"] for row in rows})
    progress(Text("usage.days_written", written=written, count=len(usage.days)), args.lang)
    return write_visits(rows, ".csv")


def _text(usage: Usage, lang: str) -> str:
    heads, *rows = day_table(usage, lang)
    folded = [textwrap.wrap(head, _HEAD_LETTERS) for head in heads]
    table = [*zip_longest(*folded, fillvalue=""), *rows]
    parts = [
        [line for answer in answers(usage) for line in wrapped(answer.render(lang))],
        [aligned(table, right=range(1, len(heads))), Text("usage.table_key").render(lang)],
        [line for note in usage.notes for line in wrapped(note.render(lang), "- ")],
    ]
    return "\n\n".join("\n".join(lines) for lines in parts if lines)


def _old_stove(column: str) -> Stove:
    return Stove(column, is_old=True)


def _cylinder(column: str) -> Fuel:
    return Fuel(column, is_cylinder=True)


def _naming(typed: str) -> tuple[str, str]:
    column, name = filter(None, map(str.strip, typed.rsplit("=", 1)))
    return column, name


def _help(name: str) -> Text:
    return Text(f"usage.help.{name}")
