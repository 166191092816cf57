"""`stoverig new`: a blank record, as TOML, as a workbook or as a form to print."""

import os
from argparse import Namespace
from pathlib import Path

from shared_calc import InputError, Text
from shared_calc._methods import method_names
from stoverig._base.files import replacing
from stoverig._cli.output import progress
from stoverig._cli.parser import Parser
from stoverig._records.blank import blank_record

_OTHER_WORKBOOKS = (".xls", ".xlsm", ".xlsb", ".ods")
# Endings whose programs could make nothing of TOML. Any other ending gets it, as text.
_OTHER_FORMATS = (
    *(".csv", ".tsv", ".json", ".xml", ".yaml", ".yml", ".html", ".htm", ".zip"),
    *(".doc", ".docx", ".odt", ".rtf", ".png", ".jpg", ".jpeg", ".svg"),
)


def add_arguments(parser: Parser) -> None:
    parser.add("method", choices=method_names(), about=Text("files.help.method"))
    parser.add("-o", "--output", type=Path, metavar="FILE", about=Text("files.help.output"))


def run(args: Namespace) -> None:
    if args.output is None:
        print(blank_record(args.method, args.lang), end="")
        return
    content = _content(args.method, args.output.suffix.lower(), args.lang)
    if os.path.lexists(args.output):
        raise InputError(Text("files.exists", path=str(args.output)))
    with replacing(args.output) as draft:
        draft.write_bytes(content)
    progress(Text("files.written", path=str(args.output)), args.lang)


def _content(method: str, ending: str, lang: str) -> bytes:
    if ending == ".xlsx":
        from stoverig._records.workbook.writer import blank_workbook

        return blank_workbook(method, lang)
    if ending == ".pdf":
        from stoverig._records.paper.writer import blank_paper_form

        return blank_paper_form(method, lang)
    if ending in _OTHER_WORKBOOKS:
        raise InputError(Text("workbook.only_xlsx", ending=ending))
    if ending in _OTHER_FORMATS:
        raise InputError(Text("files.not_written_as", ending=ending))
    if ending != ".toml":
        progress(Text("files.written_as_toml"), lang)
    return blank_record(method, lang).encode()
