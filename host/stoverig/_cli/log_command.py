"""`stoverig log`: what a logger's file holds."""

import argparse
import math
from pathlib import Path

from shared_calc import InputError, Text
from shared_calc._core.text import format_number
from stoverig._cli.logger_options import add_log_options, log_options
from stoverig._cli.output import aligned, print_json, printable
from stoverig._cli.parser import Parser, number
from stoverig._records.logger_files import LoggerColumn, LoggerFile, read_log

_FIGURES = ("min", "max", "mean", "missing")


def add_arguments(parser: Parser) -> None:
    parser.add("file", type=Path, metavar="FILE", about=Text("logs.help.file"))
    parser.add("--decays", metavar="COLUMN", about=Text("logged.help.decays"))
    parser.add("--background", type=number, metavar="N", about=Text("logged.help.background"))
    parser.add(
        "--window",
        nargs=2,
        action="append",
        metavar=("FROM", "TO"),
        about=Text("logged.help.window"),
    )
    parser.add("--lag", type=number, metavar="S", about=Text("logged.help.lag"))
    add_log_options(parser)
    parser.add_json()


def run(args: argparse.Namespace) -> None:
    log = read_log(args.file, log_options(args))
    ventilation = None
    if args.decays is not None:
        from stoverig._cli.log_decays import Ventilation

        ventilation = Ventilation(log, args)
    elif (args.background, args.window, args.lag) != (None, None, None):
        raise InputError(Text("logged.needs_decays"))
    if args.json:
        print_json(_document(log, args.lang) | (ventilation.document() if ventilation else {}))
        return
    body = ventilation.text(args.lang) if ventilation else _column_table(log, args.lang)
    print(_overview(log, args.lang), body, sep="\n\n")
    if log.notes:
        print("", *(printable(note.render(args.lang)) for note in log.notes), sep="\n")


def _document(log: LoggerFile, lang: str) -> dict[str, object]:
    return {
        "rows": len(log.times_s),
        "start": log.start and log.start.isoformat(),
        "end": log.end and log.end.isoformat(),
        "duration_s": log.duration_s,
        "columns": [{"name": c.name, "unit": c.unit, **_figures(c)} for c in log.columns],
        "notes": [note.render(lang) for note in log.notes],
    }


def _figures(column: LoggerColumn) -> dict[str, float | None]:
    present = column.present()
    return {
        "min": min(present, default=None),
        "max": max(present, default=None),
        "mean": math.fsum(present) / len(present) if present else None,
        "missing": len(column.values) - len(present),
    }


def _overview(log: LoggerFile, lang: str) -> str:
    minutes, seconds = divmod(round(log.duration_s), 60)
    facts = {
        "rows": format_number(len(log.times_s), lang),
        "start": log.start and log.start.isoformat(" ", "seconds"),
        "end": log.end and log.end.isoformat(" ", "seconds"),
        "duration": f"{minutes // 60} h {minutes % 60} min {seconds} s",
    }
    return aligned(
        [[Text(f"logs.{key}").render(lang), fact] for key, fact in facts.items() if fact]
    )


def _column_table(log: LoggerFile, lang: str) -> str:
    rows = [[Text(f"logs.{key}").render(lang) for key in ("name", "unit", *_FIGURES)]]
    for column in log.columns:
        figures = _figures(column).values()
        shown = ["-" if value is None else format_number(value, lang, ".5g") for value in figures]
        rows.append([column.name, column.unit, *shown])
    return aligned(rows, right=range(2, 2 + len(_FIGURES)))
