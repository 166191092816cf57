"""`stoverig backup`: copy the store and the issued reports to a new data folder, even in use."""

import shutil
from argparse import Namespace
from pathlib import Path

from shared_calc import Text
from stoverig._base.files import fresh_path
from stoverig._cli.output import print_json, progress
from stoverig._cli.parser import Parser, data_folder
from stoverig._reports import REGISTER_NAME
from stoverig._store import STORE_NAME, Store


def add_arguments(parser: Parser) -> None:
    parser.add("-o", "--output", type=Path, metavar="DIR", about=Text("exchange.help.backup_to"))
    parser.add_data()
    parser.add_json()


def run(args: Namespace) -> None:
    source = data_folder(args.data)
    with Store(source, create=False) as store:
        folder = fresh_path(args.output, "stoverig-backup")
        folder.mkdir()
        try:
            store.backup(folder / STORE_NAME)
        finally:
            # An empty folder would pass for a backup.
            if not any(folder.iterdir()):
                folder.rmdir()
    if (source / REGISTER_NAME).is_dir():
        (folder / REGISTER_NAME).mkdir()
        # Bytes alone: a memory stick's FAT may refuse a file's permissions.
        for issued in (source / REGISTER_NAME).glob("*.json"):
            shutil.copyfile(issued, folder / REGISTER_NAME / issued.name)
    progress(Text("exchange.backed_up", path=str(folder)), args.lang)
    if args.json:
        print_json({"folder": str(folder)})
