"""Carries the simulated board's sockets to a real broker, in lock-step, and spoils them on demand.

Virtual time stands still until the broker and the collector have given every answer that is due.
So a loaded machine changes nothing, and only an injected fault makes the firmware time out.
"""

import time
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from stoverig._rigs.station import Station
from stoverig._simulator.broker_socket import PUBLISH, BrokerSocket, split_packets

Operation = list[Any]

MESSAGE_FAULTS = ("lost", "repeated", "reordered")
BREAKS = ("disconnect", "half_open")
OUTAGES = ("silent_broker", "refused", "stalled", "no_wifi")

_LIVE_EVERY_S = 0.1


class Network:
    """`station` is the laptop: None while it is off, and a new one after it restarts."""

    def __init__(self, rig: str, station: Station | None) -> None:
        self.station = station
        # What the rig must dial to reach it. The real socket goes to the station regardless.
        self.laptop_address = "127.0.0.1"
        self.answer_broadcast: Callable[[bytes], bytes | None] = lambda question: None
        self.counts: Counter[str] = Counter()
        self.connections = 0
        self._rig = rig
        self._line: BrokerSocket | None = None
        self._incoming: list[Operation] = []
        self._outage_ends_s: dict[str, float] = {}
        self._armed: dict[bool, list[str]] = {True: [], False: []}
        self._now_s = self._live_wall_s = 0.0

    def inject(self, fault: str, seconds: float = 0, to_rig: bool = False) -> None:
        """An outage lasts `seconds`. A message fault takes the next message that goes that way."""
        if fault in MESSAGE_FAULTS:
            self._armed[to_rig].append(fault)
            return
        if fault in OUTAGES:
            self._outage_ends_s[fault] = self._now_s + seconds
        elif fault not in BREAKS:
            raise ValueError(f"no such fault: {fault}")
        elif not self._line:
            return
        self.counts[fault] += 1
        if fault == "no_wifi":
            self._incoming.append(["wifi", 0, False])
        if self._line and fault == "stalled":
            self._incoming.append(["stalled", self._line.number, True])
        self.hang_up(tell=fault in ("disconnect", "refused"))

    def next_change_s(self) -> float:
        return min(self._outage_ends_s.values(), default=float("inf"))

    def carry(self, now_s: float, outgoing: list[Operation]) -> None:
        self._now_s = now_s
        for outage, end_s in list(self._outage_ends_s.items()):
            if now_s >= end_s:
                del self._outage_ends_s[outage]
                if outage == "no_wifi":
                    self._incoming.append(["wifi", 0, True])
        if self._line and self._line.station is not self.station:
            self.hang_up(tell=True)
        for name, number, *args in outgoing:
            if name == "connect":
                self._connect(number, args[0])
            elif name == "broadcast":
                self._broadcast(number, bytes.fromhex(args[0]))
            elif self._line and self._line.number == number:
                self._pass_on(self._line, name, args)
        if self._line:
            self._line.wait_for_collector()

    def show_latest_live(self) -> None:
        """Live messages are thinned by wall time, but whoever stops to look sees the latest."""
        if self._line and self._line.live:
            self._line.send(self._line.live)
            self._line.live, self._live_wall_s = b"", time.monotonic()
            self._line.wait_for_collector()

    def take_incoming(self) -> list[Operation]:
        if line := self._line:
            for packet in line.read_due():
                for passed in self._spoil(line, packet, to_rig=True):
                    self._incoming.append(["data", line.number, passed.hex()])
            if line.is_closed:
                self.hang_up(tell=True)
        incoming, self._incoming = self._incoming, []
        return incoming

    def hang_up(self, tell: bool = False) -> None:
        """Unless told, the rig is left with a socket that takes everything and gives nothing."""
        if self._line:
            self._line.close()
            if tell:
                self._incoming.append(["closed", self._line.number, True])
            self._line = None

    def _connect(self, number: int, address: str) -> None:
        self.hang_up()
        self.connections += 1
        outages = self._outage_ends_s
        if "no_wifi" in outages or address != self.laptop_address:
            return
        if "stalled" in outages:
            self._incoming.append(["stalled", number, True])
        if self.station and not outages:
            with suppress(OSError):
                self._line = BrokerSocket(number, self._rig, self.station)
        accepted = self._line or "silent_broker" in outages or "stalled" in outages
        self._incoming.append(["connected" if accepted else "closed", number, True])

    def _broadcast(self, number: int, question: bytes) -> None:
        if "no_wifi" not in self._outage_ends_s and (answer := self.answer_broadcast(question)):
            self._incoming.append(["data", number, answer.hex()])

    def _pass_on(self, line: BrokerSocket, name: str, args: list[Any]) -> None:
        if name == "close":
            self.hang_up()
        elif name == "live":
            line.live = bytes.fromhex(args[0])
            if time.monotonic() - self._live_wall_s >= _LIVE_EVERY_S:
                self.show_latest_live()
        else:
            line.begun += bytes.fromhex(args[0])
            for packet in split_packets(line.begun):
                for passed in self._spoil(line, packet, to_rig=False):
                    line.send(passed)

    def _spoil(self, line: BrokerSocket, packet: bytes, to_rig: bool) -> list[bytes]:
        if packet[0] >> 4 != PUBLISH:
            return [packet]
        if held := line.held.pop(to_rig, None):
            self.counts["reordered"] += 1
            return [packet, held]
        if not self._armed[to_rig]:
            return [packet]
        fault = self._armed[to_rig].pop(0)
        if fault == "reordered":
            line.held[to_rig] = packet
            return []
        self.counts[fault] += 1
        return [packet, packet] if fault == "repeated" else []
