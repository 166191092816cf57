"""`stoverig export`: a stored test as one file."""

from argparse import Namespace
from pathlib import Path

from shared_calc import Text
from stoverig._base.files import fresh_path
from stoverig._cli.output import print_json, progress
from stoverig._cli.parser import Parser, data_folder
from stoverig._reports.exchange import export_test
from stoverig._store import Store


def add_arguments(parser: Parser) -> None:
    parser.add("test", metavar="TEST", about=Text("exchange.help.test"))
    parser.add("-o", "--output", type=Path, metavar="FILE", about=Text("exchange.help.export_to"))
    parser.add_data()
    parser.add_json()


def run(args: Namespace) -> None:
    with Store(data_folder(args.data), create=False) as store:
        test = store.tests.get(args.test)
        target = fresh_path(args.output, f"stoverig-{test.short_id}", ".zip")
        warnings = export_test(store, test.id, target)
    for text in [*warnings, Text("files.written", path=str(target))]:
        progress(text, args.lang)
    if args.json:
        said = [warning.render(args.lang) for warning in warnings]
        print_json({"test": test.id, "file": str(target), "warnings": said})
