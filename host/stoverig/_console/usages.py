"""The last few answers on use in homes, so that what is saved is just what was shown."""

import secrets
import threading
from typing import NamedTuple

from shared_calc import InputError, Text
from shared_calc._usage import Usage
from stoverig._console.jobs import Job
from stoverig._rigs.home.readings import HomeReadings

_KEPT = 4


class Shown(NamedTuple):
    """`readings` are a rig's. `home` is its code, if that is known."""

    usage: Usage
    source: Text | str
    home: str = ""
    readings: HomeReadings | None = None
    is_simulated: bool = False


class Usages:
    def __init__(self) -> None:
        self.practice: Job | None = None
        self._shown: dict[str, Shown] = {}
        self._lock = threading.Lock()

    def keep(self, shown: Shown) -> str:
        with self._lock:
            self._shown[name := secrets.token_hex(6)] = shown
            self._shown = dict(list(self._shown.items())[-_KEPT:])
            return name

    def get(self, name: str) -> Shown:
        if shown := self._shown.get(name):
            return shown
        raise InputError(Text("homes.answer_gone"))
