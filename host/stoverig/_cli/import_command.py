"""`stoverig import`: take in an exported test."""

from argparse import Namespace
from pathlib import Path

from shared_calc import Text
from stoverig._cli.output import print_json, progress
from stoverig._cli.parser import Parser, data_folder
from stoverig._reports.exchange import import_test
from stoverig._reports.verifying import verify_test
from stoverig._store import Store


def add_arguments(parser: Parser) -> None:
    parser.add("file", type=Path, metavar="FILE", about=Text("exchange.help.file"))
    parser.add_data()
    parser.add_json()


def run(args: Namespace) -> None:
    with Store(data_folder(args.data)) as store:
        test, outcome = import_test(store, args.file)
        warnings = [finding.text for finding in verify_test(store, test.id).findings]
    if args.json:
        said = [warning.render(args.lang) for warning in warnings]
        print_json({"test": test.id, "outcome": outcome, "warnings": said})
    else:
        print(Text(f"exchange.{outcome}", id=test.short_id).render(args.lang), flush=True)
    for warning in warnings:
        progress(warning, args.lang)
