"""`stoverig report`: the report of a record file or a stored test."""

from argparse import Namespace
from pathlib import Path

from shared_calc import InputError, Text
from shared_calc._methods import method_named
from stoverig._cli.output import print_json, printable, progress
from stoverig._cli.parser import Parser, data_folder
from stoverig._cli.sources import add_source_options, names_test, results_of
from stoverig._reports import (
    Issue,
    format_of,
    write_preview,
    write_record_report,
    write_test_report,
)


def add_arguments(parser: Parser) -> None:
    parser.add("source", metavar="RECORD-OR-TEST", about=_help("source"))
    parser.add("-o", "--output", type=Path, metavar="FILE", required=True, about=_help("output"))
    parser.add("--preview", action="store_true", about=_help("preview"))
    parser.add("--amends", metavar="NUMBER", about=_help("amends"))
    parser.add("--new", action="store_true", about=_help("new"))
    add_source_options(parser)
    parser.add_json()


def run(args: Namespace) -> None:
    format_of(args.output)
    if args.output.exists() and Path(args.source).exists() and args.output.samefile(args.source):
        raise InputError(Text("report_command.over_input", path=str(args.output)))
    if args.new and args.amends is not None:
        raise InputError(Text("cli.argument.conflict", name="--new", to="--amends"))
    # A stored test's second record is measured, not converted, so its report is issued.
    if args.as_method and not (
        method_named(args.as_method).measured_during and names_test(args.source)
    ):
        issue = write_preview(
            results_of(args.source, args.data, args.as_method), args.output, args.lang
        )
    else:
        issue = _of_test(args) if names_test(args.source) else _of_record(args)
    original = issue.original if issue.earlier else None
    if args.json:
        about = {"number": issue.number, "state": issue.state, "supplement_to": original}
        lacks = [each.render(args.lang) for each in issue.lacks]
        print_json({"file": str(args.output), **about, "lacks": lacks})
        return
    for sentence in issue.told(str(args.output)):
        print(printable(sentence.render(args.lang)))


def _of_record(args: Namespace) -> Issue:
    issue, notice = write_record_report(
        Path(args.source),
        args.output,
        args.lang,
        data_folder(args.data),
        issue=not args.preview,
        amends=args.amends,
        unrelated=args.new,
    )
    if notice:
        progress(notice, args.lang)
    return issue


def _of_test(args: Namespace) -> Issue:
    from stoverig._store import Store

    if args.new or args.amends is not None:
        raise InputError(Text("report_command.files_only"))
    with Store(data_folder(args.data), create=False) as store:
        return write_test_report(
            store, args.source, args.output, args.lang, not args.preview, args.as_method
        )


def _help(name: str) -> Text:
    return Text(f"report_command.help.{name}")
