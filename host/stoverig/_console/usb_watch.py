"""Take up rigs as their USB cables are plugged in."""

import time
from collections.abc import Callable
from contextlib import suppress

from shared_calc import InputError
from stoverig._rigs.link.collector import Collector
from stoverig._rigs.link.usb import UsbLink, board_ports


class UsbWatch:
    """Balances and loggers use the same serial chips, so a port that names no rig is let go."""

    def __init__(
        self,
        collector: Collector,
        find_ports: Callable[[], list[str]] = board_ports,
        patience_s: float = 30,
    ) -> None:
        self._collector, self._find_ports, self._patience_s = collector, find_ports, patience_s
        self._links: dict[str, UsbLink] = {}
        self._on_trial_until_s: dict[str, float] = {}
        self._strangers: set[str] = set()

    def look(self) -> None:
        ports = set(self._find_ports())
        self._strangers &= ports
        for port, link in list(self._links.items()):
            if link.rig:
                self._on_trial_until_s.pop(port, None)
            if port not in ports:
                self._release(port)
            elif time.monotonic() > self._on_trial_until_s.get(port, float("inf")):
                self._release(port)
                self._strangers.add(port)
        for port in ports - self._strangers - self._links.keys():
            # Another program may have it for now.
            with suppress(InputError):
                self._links[port] = UsbLink(self._collector, port)
                self._on_trial_until_s[port] = time.monotonic() + self._patience_s

    def close(self) -> None:
        for port in list(self._links):
            self._release(port)

    def _release(self, port: str) -> None:
        """A rig often comes back on another port, so no problem is left under this one's name."""
        self._links.pop(port).close()
        self._on_trial_until_s.pop(port, None)
        self._collector.report(port, None)
