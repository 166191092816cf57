"""What a simulated rig needs to carry on after a restart, kept beside its flash."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from shared_calc import InputError, Text
from stoverig._base.files import replacing

_FORMAT = 1
_FOLDER = "simulated-rigs"
_FILE = "diary.json"


@dataclass
class Diary:
    """A world is deterministic, so its acts and their times are all of its state."""

    name: str
    method: str
    seed: int
    test: str | None = None
    world_s: float = 0.0
    clock_s: float = 0.0
    # The id and state of the step whose handwork is done.
    followed: list[str] = field(default_factory=list)
    # Each one's time, name and arguments.
    acts: list[list[Any]] = field(default_factory=list)

    def folder(self, data_folder: Path) -> Path:
        return data_folder / _FOLDER / self.name

    def save(self, data_folder: Path) -> None:
        with replacing(self.folder(data_folder) / _FILE) as draft:
            draft.write_text(json.dumps({"format": _FORMAT, **asdict(self)}), encoding="utf-8")


def diaries(data_folder: Path) -> list[Diary]:
    """The one that ran last comes last."""
    found = map(_read, (data_folder / _FOLDER).glob(f"*/{_FILE}"))
    return sorted(found, key=lambda diary: diary.clock_s)


def latest_clock_s(data_folder: Path) -> float | None:
    return max((diary.clock_s for diary in diaries(data_folder)), default=None)


def _read(file: Path) -> Diary:
    try:
        content = json.loads(file.read_bytes())
        if content.pop("format") == _FORMAT:
            return Diary(**content | {"name": file.parent.name})
    except (ValueError, KeyError, TypeError, AttributeError):
        pass
    raise InputError(Text("console_serve.bad_diary", path=str(file.parent)))
