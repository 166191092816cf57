"""A folder of automatic backups, numbered in the order made, since a laptop's date can be wrong."""

import json
import re
import shutil
import time
from contextlib import suppress
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from shared_calc import Text
from stoverig._base.files import DRAFT_SUFFIX, REGISTER_NAME, discard_folder, new_folder, replacing
from stoverig._store.backups import copies
from stoverig._store.store import STORE_NAME, Store
from stoverig._store.witness import WITNESS_NAME, Extent, witnessed_in

LABEL_NAME = "backup.json"
# Even a command that only reads a backup leaves a witness in it.
_PARTS = {STORE_NAME, LABEL_NAME, REGISTER_NAME, WITNESS_NAME}
_NAME = re.compile(r"(\d{6})-\d{8}-\d{6}")
# So many are kept whatever their day. Before them, the last of each day.
_LATEST = 10
_ABANDONED_S = 3600
_UNREADABLE = (OSError, ValueError, LookupError, TypeError, OverflowError, RecursionError)


class Backup(NamedTuple):
    """`damage` is what the store had when it was copied."""

    folder: Path
    made_s: float
    extent: Extent
    damage: list[Text]
    size_bytes: int


def read_backup(folder: Path) -> Backup | None:
    """None unless it is an automatic backup with all its parts."""
    with suppress(*_UNREADABLE):
        label = json.loads((folder / LABEL_NAME).read_bytes())
        extent = Extent(*(int(label[name]) for name in Extent._fields))
        damage = [Text(f"store.fault.{kind}", **about) for kind, about in label["damage"]]
        for fault in damage:
            fault.render()
        time.localtime(made_s := float(label["made_s"]))
        return Backup(folder, made_s, extent, damage, (folder / STORE_NAME).stat().st_size)
    return None


def numbered_name(parent: Path) -> str:
    numbers = (_NAME.fullmatch(path.name) for path in parent.glob("*"))
    last = max((int(found[1]) for found in numbers if found), default=0)
    return f"{last + 1:06d}-{time.strftime('%Y%m%d-%H%M%S')}"


class Shelf:
    """It deletes nothing but its own backups and drafts."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def backups(self) -> list[Backup]:
        """Oldest first."""
        with suppress(OSError):
            named = sorted(path for path in self.folder.iterdir() if _NAME.fullmatch(path.name))
            return list(filter(None, map(read_backup, named)))
        return []

    def add(self, store: Store, now_s: float) -> Backup:
        self.folder.mkdir(exist_ok=True)
        self._clear_drafts()
        folder = self.folder / numbered_name(self.folder)
        with new_folder(folder) as draft:
            extent, damage = copies.fill(draft, store)
            faults = [(fault.key.rpartition(".")[2], fault.params) for fault in damage]
            label = {"format": 1, "made_s": now_s, **extent._asdict(), "damage": faults}
            with replacing(draft / LABEL_NAME) as file:
                file.write_text(json.dumps(label), encoding="ascii")
        return Backup(folder, now_s, extent, damage, (folder / STORE_NAME).stat().st_size)

    def add_copy(self, backup: Backup) -> None:
        self._clear_drafts()
        with new_folder(self.folder / numbered_name(self.folder)) as draft:
            copies.require_room(draft, backup.size_bytes)
            for name in (STORE_NAME, LABEL_NAME):
                copies.copy_file(backup.folder / name, draft / name)
            copies.copy_reports(backup.folder, draft)

    def room_bytes(self) -> int:
        """What its disk would have free without these backups."""
        return shutil.disk_usage(self.folder).free + sum(b.size_bytes for b in self.backups())

    def rotate(self, most_bytes: int) -> None:
        """Always kept: the newest, the newest without damage, and the largest before a loss."""
        backups = self.backups()
        sound = [backup for backup in backups if not backup.damage]
        kept = [*backups[-1:], *sound[-1:]]
        superseded, dated, before_a_loss = [], [], []
        for backup, following in pairwise(backups):
            if backup in kept or _was_worked_in(backup):
                continue
            if following.extent.lacks_some_of(backup.extent):
                before_a_loss.append(backup)
            elif _day(backup) == _day(following):
                superseded.append(backup)
            else:
                dated.append(backup)
        if before_a_loss:
            before_a_loss.remove(max(before_a_loss, key=lambda backup: backup.size_bytes))
        total_bytes = sum(backup.size_bytes for backup in backups)
        for backup in [*superseded, *dated, *before_a_loss]:
            if total_bytes > most_bytes or (backup in superseded and backup in backups[:-_LATEST]):
                discard_folder(backup.folder)
                total_bytes -= backup.size_bytes

    def _clear_drafts(self) -> None:
        """A recent one may be another process's."""
        for draft in self.folder.glob(f".*{DRAFT_SUFFIX}"):
            with suppress(OSError):
                if abs(time.time() - draft.stat().st_mtime) > _ABANDONED_S:
                    shutil.rmtree(draft)


def _was_worked_in(backup: Backup) -> bool:
    """Somebody used it as a data folder, or put a file in it, so it is no longer just a copy."""
    names = {path.name for path in backup.folder.iterdir() if not path.name.startswith(".")}
    return not names <= _PARTS or backup.extent.lacks_some_of(witnessed_in(backup.folder))


def _day(backup: Backup) -> tuple[int, ...]:
    return time.localtime(backup.made_s)[:3]
