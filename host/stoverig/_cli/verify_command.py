"""`stoverig verify`: whether a test is whole and unaltered. Exit status 1 if it is not."""

import gc
from argparse import Namespace
from pathlib import Path

from shared_calc import Text
from stoverig._cli.output import print_json, printable
from stoverig._cli.parser import Parser, data_folder
from stoverig._cli.sources import names_test
from stoverig._reports.exchange import verify_export
from stoverig._reports.verifying import Finding, Verification, verify_test
from stoverig._store import DamagedError, Store

_DOES_NOT_HOLD = 1


def add_arguments(parser: Parser) -> None:
    parser.add("source", metavar="EXPORT-OR-TEST", about=Text("verify.help.source"))
    parser.add("--report", metavar="NUMBER", about=Text("verify.help.report"))
    parser.add("--fingerprint", metavar="HEX", about=Text("verify.help.fingerprint"))
    parser.add_data()
    parser.add_json()


def run(args: Namespace) -> int:
    # A test's readings are many objects with no cycles, and looking for some takes a tenth longer.
    gc.disable()
    try:
        found = _verified(args)
    finally:
        gc.enable()
    if args.json:
        print_json(found.to_json(args.lang))
    else:
        _print(found, args.lang)
    return 0 if found.holds else _DOES_NOT_HOLD


def _verified(args: Namespace) -> Verification:
    """A store is evidence, so it is left as it is, even if it is of an older version."""
    if not names_test(args.source):
        return verify_export(Path(args.source), args.report, args.fingerprint)
    try:
        with Store(data_folder(args.data), read_only=True) as store:
            return verify_test(store, args.source, args.report, args.fingerprint)
    except DamagedError as error:
        return Verification(findings=[Finding("file", error.text)])


def _print(found: Verification, lang: str) -> None:
    print(found.answer.render(lang))
    faults = [finding.text for finding in found.findings]
    parts = {"faults": faults, "confirmed": found.confirmed, "limits": found.limits}
    for name, texts in parts.items():
        if texts:
            print(f"\n{Text(f'verify.heading.{name}').render(lang)}")
            print("\n".join(f"  {printable(text.render(lang))}" for text in texts))
