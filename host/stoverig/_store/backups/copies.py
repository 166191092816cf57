"""One checked copy of a data folder, which appears whole or not at all."""

import filecmp
import shutil
from pathlib import Path

from shared_calc import InputError, Text
from stoverig._base.files import REGISTER_NAME, replacing
from stoverig._store.damage import damage_in
from stoverig._store.errors import DamagedError
from stoverig._store.store import STORE_NAME, Store
from stoverig._store.witness import Extent

# The collector must not find the disk filled by a backup.
_SPARE_BYTES = 50_000_000


def fill(draft: Path, store: Store) -> tuple[Extent, list[Text]]:
    """Copy a store and its issued reports into a draft folder. Gives what the copy holds and lacks.

    A damaged store is copied all the same, as its sound tests need a backup more than ever.
    """
    require_room(draft, store.path.stat().st_size)
    store.backup(draft / STORE_NAME)
    copy_reports(store.path.parent, draft)
    try:
        with Store(draft, is_draft=True, read_only=True) as copy:
            extent, damage = copy.extent(), damage_in(copy)
    except DamagedError:
        extent, damage = store.extent(), [Text("store.fault.file")]
    if damage and not damage_in(store):
        raise InputError(Text("backups.bad_copy", path=str(draft.parent)))
    return extent, damage


def copy_reports(source: Path, target: Path) -> None:
    """Those issued from record files. One that the target has stays as it is."""
    for issued in (source / REGISTER_NAME).glob("*.json"):
        (target / REGISTER_NAME).mkdir(exist_ok=True)
        if not (copy := target / REGISTER_NAME / issued.name).exists():
            copy_file(issued, copy)


def copy_file(source: Path, target: Path) -> None:
    """Bytes alone: a memory stick's FAT may refuse a file's permissions."""
    with replacing(target) as draft:
        shutil.copyfile(source, draft)
        if not filecmp.cmp(source, draft, shallow=False):
            raise InputError(Text("backups.bad_copy", path=str(target.parent)))


def require_room(draft: Path, size_bytes: int) -> None:
    if shutil.disk_usage(draft).free < size_bytes + min(size_bytes, _SPARE_BYTES):
        raise InputError(Text("store.full", path=str(draft.parent)))
