"""`stoverig restore`: list the automatic backups, or put one in the store's place."""

import time
from argparse import Namespace
from datetime import UTC, datetime
from pathlib import Path

from shared_calc import InputError, Text
from stoverig._base.locks import sole_use
from stoverig._cli.output import aligned, print_json, progress
from stoverig._cli.parser import Parser, data_folder
from stoverig._store import Store
from stoverig._store.backups.folder import Backups
from stoverig._store.backups.restoring import restore_folder
from stoverig._store.backups.shelf import Backup

_COLUMNS = ("made", "tests", "size", "state", "folder")


def add_arguments(parser: Parser) -> None:
    parser.add("backup", nargs="?", type=Path, metavar="BACKUP", about=Text("backups.help.backup"))
    parser.add("--even-if-damaged", action="store_true", about=Text("backups.help.even_if_damaged"))
    parser.add("--accept", action="store_true", about=Text("backups.help.accept"))
    parser.add_data()
    parser.add_json()


def run(args: Namespace) -> None:
    folder = data_folder(args.data)
    if args.accept and args.backup:
        raise InputError(Text("cli.argument.conflict", name="--accept", to="BACKUP"))
    if args.accept:
        _accept(folder, args)
    elif args.backup:
        _restore(folder, args)
    else:
        _list(folder, args)


def _restore(folder: Path, args: Namespace) -> None:
    if folder.exists() and not folder.is_dir():
        raise InputError(Text("store.not_a_folder", path=str(folder)))
    folder.mkdir(parents=True, exist_ok=True)
    with sole_use(folder):
        kept, damage = restore_folder(folder, args.backup, even_if_damaged=args.even_if_damaged)
    said = [*damage, Text("backups.restored", path=str(args.backup))]
    for text in [*said, *([Text("backups.kept", path=str(kept))] if kept else [])]:
        progress(text, args.lang)
    if args.json:
        faults = [fault.render(args.lang) for fault in damage]
        print_json({"restored": str(args.backup), "kept": kept and str(kept), "damage": faults})


def _accept(folder: Path, args: Namespace) -> None:
    if not folder.is_dir():
        raise InputError(Text("store.absent", path=str(folder)))
    with Store(folder, is_quiet=True) as store:
        Backups(folder).accept(store)
    progress(Text("backups.accepted"), args.lang)
    if args.json:
        print_json({"accepted": True})


def _list(folder: Path, args: Namespace) -> None:
    backups = Backups(folder).all()
    if args.json:
        print_json({"backups": [_as_json(backup, args.lang) for backup in backups]})
    elif backups:
        heads = [Text(f"backups.column.{name}").render(args.lang) for name in _COLUMNS]
        print(aligned([heads, *(_as_row(backup, args.lang) for backup in backups)], right=(1, 2)))
        progress(Text("backups.how_to_restore"), args.lang)
    else:
        print(Text("backups.none", path=str(folder)).render(args.lang))


def _as_json(backup: Backup, lang: str) -> dict[str, object]:
    return {
        "folder": str(backup.folder),
        "made": datetime.fromtimestamp(round(backup.made_s), UTC).isoformat(),
        "tests": backup.extent.tests,
        "size_bytes": backup.size_bytes,
        "damage": [fault.render(lang) for fault in backup.damage],
    }


def _as_row(backup: Backup, lang: str) -> list[str]:
    return [
        time.strftime("%Y-%m-%d %H:%M", time.localtime(backup.made_s)),
        str(backup.extent.tests),
        Text("backups.size", mb=backup.size_bytes / 1e6).render(lang),
        Text("backups.with_damage" if backup.damage else "backups.sound").render(lang),
        str(backup.folder),
    ]
