from contextlib import ExitStack, closing

import pytest

from stoverig._rigs.link.access import Access
from stoverig._rigs.link.broker import EmbeddedBroker
from stoverig._rigs.station import Station
from tests.support.link import Mosquitto, Peer, needs_mosquitto


class Site:
    """A station that knows two rigs and a viewer, on one broker or the other."""

    def __init__(self, folder, broker, cleanup):
        self._cleanup = cleanup
        self.access = Access(folder)
        for user in ("rig1", "rig2", "viewer.panel"):
            self.access.password(user)
        self.mosquitto = None
        if broker == "mosquitto":
            self.mosquitto = Mosquitto(self.access, folder / "mosquitto")
            cleanup.callback(self.mosquitto.close)
        url = self.mosquitto and f"mqtt://127.0.0.1:{self.mosquitto.port}"
        self.station = cleanup.enter_context(Station(folder, broker_url=url))
        self.store, self.collector = self.station.store, self.station.collector
        self.port = self.station.port

    def peer(self, user, password=None, **options):
        peer = Peer(self.port, user, password or (user and self.access.password(user)), **options)
        return self._cleanup.enter_context(closing(peer))

    def stop_broker(self):
        (self.mosquitto or self.station.broker).close()

    def start_broker(self):
        if self.mosquitto:
            self.mosquitto.start()
        else:
            self._cleanup.callback(EmbeddedBroker(self.access, port=self.port).close)


@pytest.fixture(params=["embedded", pytest.param("mosquitto", marks=needs_mosquitto)])
def site(request, tmp_path):
    with ExitStack() as cleanup:
        yield Site(tmp_path, request.param, cleanup)


@pytest.fixture
def embedded(tmp_path):
    with ExitStack() as cleanup:
        yield Site(tmp_path, "embedded", cleanup)
