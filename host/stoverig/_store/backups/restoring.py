"""Put a backup in a store's place, and keep the store that was there."""

from pathlib import Path
from typing import NamedTuple

from shared_calc import InputError, Text
from stoverig._base.files import new_folder, replacing
from stoverig._store.backups import copies
from stoverig._store.backups.shelf import numbered_name, read_backup
from stoverig._store.damage import damage_in
from stoverig._store.database import wal_of
from stoverig._store.errors import StoreError
from stoverig._store.store import STORE_NAME, Store
from stoverig._store.witness import WITNESS_NAME

REPLACED_NAME = "replaced"
# No connection can be made to such a store, so its files are replaced instead.
_UNOPENABLE = ("store.damaged", "store.newer")


class Restored(NamedTuple):
    """`kept` is a data folder with what was replaced, unless there was no store."""

    kept: Path | None
    damage: list[Text]


def restore_into(store: Store, backup: Path, *, even_if_damaged: bool = False) -> Restored:
    """Into a store that is open, in one transaction."""
    with _opened(backup, store.path.parent) as source:
        damage = _checked(source, even_if_damaged)
        return Restored(_replace_content(store, source), damage)


def restore_folder(folder: Path, backup: Path, *, even_if_damaged: bool = False) -> Restored:
    """Into a data folder that no station is using, whatever the state of its store."""
    with _opened(backup, folder) as source:
        damage = _checked(source, even_if_damaged)
        if (folder / STORE_NAME).exists():
            try:
                with Store(folder, is_quiet=True) as store:
                    return Restored(_replace_content(store, source), damage)
            except StoreError as error:
                if error.text.key not in _UNOPENABLE:
                    raise
        return Restored(_replace_files(folder, source), damage)


def _opened(backup: Path, folder: Path) -> Store:
    backup = backup.parent if backup.name == STORE_NAME and backup.is_file() else backup
    if backup.resolve() == folder.resolve():
        raise InputError(Text("backups.same_folder", path=str(backup)))
    if not (backup / STORE_NAME).is_file() or not (backup / STORE_NAME).stat().st_size:
        raise InputError(Text("backups.not_a_backup", path=str(backup)))
    return Store(backup, read_only=True)


def _checked(source: Store, even_if_damaged: bool) -> list[Text]:
    """Damage that the store had when it was copied is no reason to refuse the copy."""
    damage, label = damage_in(source), read_backup(source.path.parent)
    new = [fault for fault in damage if not (label and fault in label.damage)]
    if new and not even_if_damaged:
        raise InputError(Text("backups.damaged", path=str(source.path.parent), first=new[0]))
    return damage


def _replace_content(store: Store, source: Store) -> Path:
    folder = store.path.parent
    kept = _place_to_keep(folder)
    # The rigs keep their readings meanwhile, so none falls between the two stores.
    with store.alone():
        with new_folder(kept) as draft:
            store.backup(draft / STORE_NAME)
        copies.copy_reports(source.path.parent, folder)
        store.replace_with(source)
    return kept


def _replace_files(folder: Path, source: Store) -> Path | None:
    path = folder / STORE_NAME
    old = [file for file in (path, wal_of(path)) if file.exists()]
    kept = _place_to_keep(folder) if old else None
    if kept:
        with new_folder(kept) as draft:
            for file in old:
                copies.copy_file(file, draft / file.name)
    copies.copy_reports(source.path.parent, folder)
    with replacing(path) as draft:
        source.backup(draft)
        # SQLite would apply the old store's WAL to the new one.
        for leftover in (wal_of(path), path.with_name(f"{path.name}-shm")):
            leftover.unlink(missing_ok=True)
    (folder / WITNESS_NAME).unlink(missing_ok=True)
    return kept


def _place_to_keep(folder: Path) -> Path:
    (parent := folder / REPLACED_NAME).mkdir(exist_ok=True)
    return parent / numbered_name(parent)
