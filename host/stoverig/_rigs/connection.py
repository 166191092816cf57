"""One rig at a station, for jobs that talk to it and wait on it."""

import time
from typing import Any, Protocol

from shared_calc import InputError, Text
from stoverig._rigs.link.access import checked_name
from stoverig._rigs.link.collector import Collector
from stoverig._rigs.link.mqtt import RIVAL
from stoverig._rigs.link.usb import board_ports
from stoverig._rigs.station import Station
from stoverig._store import Moment
from stoverig._store.model import Json

# Rigs that are switched on retry at least this often.
_STRAGGLERS_S = 6.0
_SILENCE_S = 90


class SteppedRig(Protocol):
    """A rig whose time passes only while it is run."""

    def command(self, command: str, /, **keys: Any) -> Json: ...
    def run(self, seconds: float) -> object: ...


class Connection:
    def __init__(self, station: Station, rig: str, stepped: SteppedRig | None = None) -> None:
        self.rig = rig
        self.store = station.store
        self.stepped = stepped
        self._collector = station.collector

    @property
    def status(self) -> Json:
        status = self._collector.state(self.rig).status
        if status is None:
            raise InputError(Text("link.no_reply", rig=self.rig))
        return status

    @property
    def phase(self) -> str | None:
        """The running phase's label."""
        latest = self._collector.state(self.rig).live or self.status
        return latest.get("phase")

    @property
    def link(self) -> str | None:
        return self._collector.state(self.rig).link

    def command(self, command: str, /, **keys: Any) -> Json:
        """The reply. Silence and a refusal both raise InputError."""
        if self._collector.namesakes(self.rig):
            raise InputError(Text("link.namesakes", rig=self.rig))
        if self.stepped:
            reply = self.stepped.command(command, **keys)
        else:
            try:
                reply = self._collector.command(self.rig, command, **keys)
            except InputError:
                _refuse_rival(self._collector)
                raise
        if not reply.get("ok"):
            raise InputError(Text("check.refused", rig=self.rig, error=ascii(reply.get("error"))))
        return reply

    def selftest(self) -> Json:
        return dict(self.command("selftest")["selftest"])

    def now(self) -> Moment:
        """Asked of the rig, since its last message may be old."""
        moment = Moment.of(self.command("selftest"))
        if moment is None:
            raise InputError(Text("link.no_reply", rig=self.rig))
        return moment

    def last_heard(self) -> Moment:
        """By its status, which a rig sends first after a boot. Raises once that is long ago."""
        moment = Moment.of(self.status)
        if moment is None or (self._collector.state(self.rig).status_age_s or 0) > _SILENCE_S:
            raise InputError(Text("link.no_reply", rig=self.rig))
        return moment

    def wait(self, seconds: float) -> None:
        if self.stepped:
            self.stepped.run(seconds)
        else:
            time.sleep(seconds)


def await_rig(station: Station, name: str | None, patience_s: float) -> Connection:
    """The rig named, or else the only one that is switched on."""
    collector = station.collector
    wanted = None if name is None else checked_name(name)

    def heard() -> list[str]:
        _refuse_rival(collector)
        return [rig for rig in collector.rigs() if collector.state(rig).status]

    collector.wait_for(lambda: wanted in heard() if wanted else heard(), patience_s)
    if not wanted and heard() and not station.usb_links and len(station.access.rigs()) > 1:
        collector.wait_for(lambda: len(heard()) > 1, _STRAGGLERS_S)
    rigs = heard()
    if wanted in rigs or (not wanted and len(rigs) == 1):
        return Connection(station, wanted or rigs[0])
    if rigs:
        raise InputError(Text("check.which_rig", rigs=rigs))
    raise InputError(_silence(station, patience_s))


def _refuse_rival(collector: Collector) -> None:
    for problem in collector.problems():
        if problem.key == RIVAL:
            raise InputError(problem)


def _silence(station: Station, patience_s: float) -> Text:
    if problems := station.collector.problems():
        return problems[0]
    if station.usb_links:
        return Text("check.silent_usb", port=station.usb_links[0].port, seconds=patience_s)
    ports = board_ports() or Text("link.no_ports")
    return Text("check.silent_wifi", seconds=patience_s, path=str(station.folder), ports=ports)
