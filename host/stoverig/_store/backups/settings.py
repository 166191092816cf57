"""How a data folder's automatic backups are kept."""

import json
import secrets
from pathlib import Path
from typing import NamedTuple

from shared_calc import InputError, Text
from stoverig._base.files import replacing

SETTINGS_NAME = "backups.json"
DEFAULT_KEEP_MB = 2000


class Settings(NamedTuple):
    """`second` is a folder of ours within the one that was named. `seen` is accepted damage."""

    keep_mb: int = DEFAULT_KEEP_MB
    second: str | None = None
    seen: tuple[str, ...] = ()

    def save(self, data_folder: Path) -> None:
        with replacing(data_folder / SETTINGS_NAME) as draft:
            draft.write_text(json.dumps({"format": 1, **self._asdict()}), encoding="ascii")

    def with_second(self, named: Path | None, data_folder: Path) -> "Settings":
        """Each data folder gets its own, so that two laptops can share a memory stick.

        It is made only here. A stick's mount point may outlast the stick, but this will not.
        """
        if named is None:
            return self._replace(second=None)
        if "\0" in str(named) or not named.is_dir():
            raise InputError(Text("backups.no_folder", path=str(named)), "second")
        named = named.resolve()
        if named.is_relative_to(data_folder.resolve()):
            raise InputError(Text("backups.inside_data", path=str(named)), "second")
        name = Path(self.second).name if self.second else f"stoverig-backups-{secrets.token_hex(3)}"
        try:
            (named / name).mkdir(exist_ok=True)
        except OSError as error:
            raise InputError(Text("store.denied", path=str(named)), "second") from error
        return self._replace(second=str(named / name))


def read_settings(data_folder: Path) -> Settings | None:
    """None if the file is damaged."""
    try:
        data = json.loads((data_folder / SETTINGS_NAME).read_bytes())
        second = data["second"] and str(data["second"])
        settings = Settings(int(data["keep_mb"]), second, tuple(map(str, data["seen"])))
    except (FileNotFoundError, NotADirectoryError):
        return Settings()
    except (OSError, ValueError, LookupError, TypeError, OverflowError, RecursionError):
        return None
    return settings if settings.keep_mb > 0 else None
