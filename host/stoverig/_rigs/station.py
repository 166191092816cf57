"""A data folder at work: its store, backups, broker and collector, started and stopped together."""

import time
from collections import Counter
from collections.abc import Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from pathlib import Path
from typing import Self

from shared_calc import InputError, Text
from stoverig._base.locks import sole_use
from stoverig._base.sockets import own_address
from stoverig._rigs.home_clock.keeper import ClockKeeper
from stoverig._rigs.link.access import COLLECTOR, Access
from stoverig._rigs.link.broker import EmbeddedBroker
from stoverig._rigs.link.collector import Collector
from stoverig._rigs.link.discovery import DiscoveryResponder
from stoverig._rigs.link.mqtt import BrokerAddress, MqttLink, parse_broker_url
from stoverig._rigs.link.usb import UsbLink
from stoverig._store import Store
from stoverig._store.backups.keeper import Keeper
from stoverig._store.boots import Clock, steady_clock

EVERY_INTERFACE = "0.0.0.0"
LOOPBACK = "127.0.0.1"
MQTT_PORT = 1883


class Station:
    """Running from the moment it is made; use it in a `with`.

    Port 0 takes any free one. `broker_url` uses an existing broker in place of the embedded one.
    `clock` gives a simulation's virtual Unix seconds; its owner then calls `collector.tick()`.
    """

    def __init__(
        self,
        folder: Path,
        *,
        listen: str = LOOPBACK,
        port: int = 0,
        broker_url: str | None = None,
        ca_file: Path | None = None,
        usb_ports: Sequence[str] = (),
        clock: Clock | None = None,
    ) -> None:
        if ca_file and not broker_url:
            raise InputError(Text("link.ca_without_tls"))
        external = parse_broker_url(broker_url, ca_file) if broker_url else None
        self.folder = folder
        self.access = Access(folder)
        self.broker: EmbeddedBroker | None = None
        with ExitStack() as parts:
            self.store = parts.enter_context(Store(folder, clock or time.time))
            parts.enter_context(sole_use(folder))
            parts.enter_context(self.store.in_use())
            self.keeper = Keeper(self.store)
            self.keeper.start()
            parts.callback(self.keeper.close)
            self.collector = Collector(self.store, clock or steady_clock, self_ticking=not clock)
            parts.callback(self.collector.close)
            self.clock_keeper = ClockKeeper(self.store, self.collector)
            self.collector.on_status = self.clock_keeper.hear
            address = external or self._start_broker(parts, listen, port)
            if address.user == COLLECTOR and address.password is None:
                address = replace(address, password=self.access.password(COLLECTOR))
            self.host, self.port = address.host, address.port
            link = parts.enter_context(closing(MqttLink(self.collector, address, bool(external))))
            self.collector.default_link = link
            self.usb_links = [
                parts.enter_context(closing(UsbLink(self.collector, usb))) for usb in usb_ports
            ]
            self._parts = parts.pop_all()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._parts.close()

    def dropped(self) -> Counter[str]:
        """Messages and connections turned away since the start, by reason."""
        return self.collector.dropped.copy() + Counter(self.broker.dropped if self.broker else {})

    def _start_broker(self, parts: ExitStack, listen: str, port: int) -> BrokerAddress:
        broker = parts.enter_context(closing(EmbeddedBroker(self.access, listen, port)))
        self.broker = broker
        # A broadcast reaches only a socket that listens everywhere.
        if broker.address == EVERY_INTERFACE:
            try:
                parts.callback(DiscoveryResponder(self.access, broker.address, broker.port).close)
            except OSError:
                self.collector.report("discovery", Text("link.no_discovery"))
        return BrokerAddress(own_address(broker.address), broker.port)
