"""A data folder's automatic backups, here and in its second folder."""

import time
from pathlib import Path

from shared_calc import InputError, Text
from stoverig._base.files import refusal_of
from stoverig._store.backups.settings import SETTINGS_NAME, Settings, read_settings
from stoverig._store.backups.shelf import Backup, Shelf
from stoverig._store.store import Store

BACKUPS_NAME = "backups"


class Backups:
    """It keeps no state, so it sees what another process has done."""

    def __init__(self, data_folder: Path) -> None:
        self._folder = data_folder
        self.here = Shelf(data_folder / BACKUPS_NAME)

    @property
    def settings(self) -> Settings:
        """Backups go on even if their settings are damaged."""
        return read_settings(self._folder) or Settings()

    @property
    def second(self) -> Shelf | None:
        second = self.settings.second
        return Shelf(Path(second)) if second else None

    def all(self) -> list[Backup]:
        """Newest first: those here, then those in the second folder."""
        shelves = filter(None, (self.here, self.second))
        return [backup for shelf in shelves for backup in reversed(shelf.backups())]

    def latest(self) -> Backup | None:
        return next(reversed(self.here.backups()), None)

    def make(self, store: Store, now_s: float | None = None) -> Backup:
        try:
            backup = self.here.add(store, time.time() if now_s is None else now_s)
            self.here.rotate(self.settings.keep_mb * 10**6)
        except OSError as error:
            raise InputError(refusal_of(error)) from error
        return backup

    def copy_to_second(self) -> Text | None:
        """See that the second folder has the latest backup. Says why not, if it cannot."""
        if read_settings(self._folder) is None:
            return Text("backups.bad_settings", path=str(self._folder / SETTINGS_NAME))
        second, latest = self.second, self.latest()
        if not (second and latest):
            return None
        try:
            if not second.folder.is_dir():
                return Text("backups.unplugged", path=str(second.folder.parent))
            if all(backup.made_s != latest.made_s for backup in second.backups()):
                # A small stick has room only once its oldest are gone.
                second.rotate(second.room_bytes() - 2 * latest.size_bytes)
                second.add_copy(latest)
                second.rotate(self.settings.keep_mb * 10**6)
        except OSError as error:
            return Text("backups.second_failed", cause=refusal_of(error))
        except InputError as error:
            return Text("backups.second_failed", cause=error.text)
        return None

    def unseen_damage(self, backup: Backup | None) -> list[Text]:
        seen = self.settings.seen
        return [fault for fault in (backup.damage if backup else []) if repr(fault) not in seen]

    def accept(self, store: Store) -> None:
        """The operator knows of the store's loss and its damage, and goes on with it."""
        store.accept_loss()
        if (latest := self.latest()) and latest.damage:
            self.settings._replace(seen=tuple(map(repr, latest.damage))).save(self._folder)
