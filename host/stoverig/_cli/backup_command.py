"""`stoverig backup`: copy the store and the issued reports to a new data folder, even in use."""

from argparse import Namespace
from pathlib import Path

from shared_calc import InputError, Text
from stoverig._base.files import fresh_path, new_folder
from stoverig._cli.output import print_json, progress
from stoverig._cli.parser import Parser, data_folder
from stoverig._store import Store
from stoverig._store.backups import copies
from stoverig._store.backups.folder import Backups
from stoverig._store.backups.settings import DEFAULT_KEEP_MB

_DAMAGED = 1


def add_arguments(parser: Parser) -> None:
    parser.add("-o", "--output", type=Path, metavar="DIR", about=Text("backups.help.output"))
    parser.add("--second", metavar="DIR", about=Text("backups.help.second"))
    about = Text("backups.help.keep_mb", default=str(DEFAULT_KEEP_MB))
    parser.add("--keep-mb", type=megabytes, metavar="N", about=about)
    parser.add_data()
    parser.add_json()


def megabytes(typed: str) -> int:
    if not 0 < int(typed) < 10**9:
        raise ValueError(typed)
    return int(typed)


def run(args: Namespace) -> int:
    is_setting = args.second is not None or args.keep_mb is not None
    if is_setting and args.output:
        other = "--keep-mb" if args.second is None else "--second"
        raise InputError(Text("cli.argument.conflict", name="--output", to=other))
    with Store(data_folder(args.data), create=is_setting) as store:
        folder, damage = _automatic(store, args) if is_setting else _by_hand(store, args.output)
    for text in [*damage, Text("backups.made_damaged" if damage else "backups.made", path=folder)]:
        progress(text, args.lang)
    if args.json:
        print_json({"folder": folder, "damage": [fault.render(args.lang) for fault in damage]})
    return _DAMAGED if damage else 0


def _by_hand(store: Store, output: Path | None) -> tuple[str, list[Text]]:
    folder = fresh_path(output, "stoverig-backup")
    with new_folder(folder) as draft:
        _, damage = copies.fill(draft, store)
    return str(folder), damage


def _automatic(store: Store, args: Namespace) -> tuple[str, list[Text]]:
    """Change how automatic backups are kept, and make one now, which shows that it works."""
    folder = store.path.parent
    backups = Backups(folder)
    settings = backups.settings._replace(keep_mb=args.keep_mb or backups.settings.keep_mb)
    if args.second is not None:
        settings = settings.with_second(Path(args.second) if args.second else None, folder)
    settings.save(folder)
    backup = backups.make(store)
    if problem := backups.copy_to_second():
        progress(problem, args.lang)
    elif settings.second:
        progress(Text("backups.also_in", path=settings.second), args.lang)
    return str(backup.folder), backup.damage
