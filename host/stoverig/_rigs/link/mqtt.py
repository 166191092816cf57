"""The collector's connection to a broker, embedded or external."""

import socket
import ssl
import threading
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from paho.mqtt.client import Client
from paho.mqtt.reasoncodes import ReasonCode

from shared_calc import InputError, Text
from stoverig._base.wire_format import wire
from stoverig._rigs.link.access import COLLECTOR, rights_of
from stoverig._rigs.link.collector import Collector
from stoverig._rigs.link.subscriber import Subscriber

_DEFAULT_PORTS = {"mqtt": 1883, "mqtts": 8883}
_ANSWER_WITHIN_S = 20
_KEEP_ALIVE_S = 15
_LONGEST_RETRY_S = 4
# A broker closes a client's session when another comes with its id, and that one soon retries.
_BRIEF_SESSION_S = _LONGEST_RETRY_S + 1
_GIVE_WAY_S = 30
RIVAL = "link.other_collector"


@dataclass(frozen=True)
class BrokerAddress:
    host: str
    port: int
    tls: ssl.SSLContext | None = None
    user: str = COLLECTOR
    password: str | None = field(default=None, repr=False)

    def __str__(self) -> str:
        return f"{self.host}:{self.port}"


def parse_broker_url(url: str, ca_file: Path | None = None) -> BrokerAddress:
    """`mqtt://host[:port]` or `mqtts://`, with `user:password@` if not the collector's own."""
    try:
        parts = urlsplit(url)
        port = parts.port or _DEFAULT_PORTS[parts.scheme]
        host = (parts.hostname or "").encode("idna").decode()
        if not host or parts.scheme not in _DEFAULT_PORTS or parts.path not in ("", "/"):
            raise ValueError
    except (ValueError, KeyError):
        # The URL may hold a password, so it is not repeated.
        raise InputError(Text("link.bad_url")) from None
    if ca_file and parts.scheme == "mqtt":
        raise InputError(Text("link.ca_without_tls"))
    try:
        tls = ssl.create_default_context(cafile=ca_file) if parts.scheme == "mqtts" else None
    except OSError as error:
        raise InputError(Text("link.bad_ca", path=str(ca_file))) from error
    password = parts.password and unquote(parts.password)
    return BrokerAddress(host, port, tls, unquote(parts.username or COLLECTOR), password)


class MqttLink:
    """Subscribed by the time it is made. After that it reconnects by itself.

    On a broker that `is_shared`, the later of two collectors gives way to the earlier.
    """

    name = "mqtt"

    def __init__(self, collector: Collector, address: BrokerAddress, is_shared: bool) -> None:
        self._collector, self._address, self._is_shared = collector, address, is_shared
        self._connected_s: float | None = None
        self._brief_sessions = 0
        self._answered = threading.Event()
        self._refusal: Text | None = None
        client = self._client = Subscriber(address.user, self._on_message)
        client.username_pw_set(address.user, address.password)
        client.reconnect_delay_set(1, _LONGEST_RETRY_S)
        if address.tls:
            client.tls_set_context(address.tls)
        client.on_socket_open = _send_without_delay
        client.on_connect = self._on_connect
        client.on_subscribe = self._on_subscribe
        client.on_disconnect = self._on_disconnect
        self._connect()

    def close(self) -> None:
        self._client.on_disconnect = None
        self._client.disconnect()
        self._client.loop_stop()

    def send(self, rig: str, kind: str, payload: bytes) -> None:
        self._client.publish(wire.topic(rig, kind), payload)

    def _connect(self) -> None:
        broker = str(self._address)
        try:
            self._client.connect(self._address.host, self._address.port, _KEEP_ALIVE_S)
        except ssl.SSLCertVerificationError as error:
            raise InputError(
                Text("link.untrusted", broker=broker, why=error.verify_message)
            ) from error
        except OSError as error:
            raise InputError(Text("link.unreachable", broker=broker)) from error
        self._client.loop_start()
        if not self._answered.wait(_ANSWER_WITHIN_S) or self._refusal:
            self.close()
            raise InputError(self._refusal or Text("link.unreachable", broker=broker))

    def _on_connect(
        self, client: Client, _data: Any, _flags: Any, code: ReasonCode, _: Any
    ) -> None:
        if code.is_failure:
            self._report("link.broker_refused")
        else:
            self._connected_s = time.monotonic()
            client.reconnect_delay_set(1, _LONGEST_RETRY_S)
            client.subscribe([(topic, 0) for topic in rights_of(COLLECTOR).read])

    def _on_subscribe(self, _c: Client, _data: Any, _id: int, codes: list[Any], _: Any) -> None:
        self._report("link.broker_refused" if any(code.is_failure for code in codes) else None)

    def _on_disconnect(self, *_: Any) -> None:
        since_s, self._connected_s = self._connected_s, None
        is_brief = since_s is not None and time.monotonic() - since_s < _BRIEF_SESSION_S
        self._brief_sessions = self._brief_sessions + 1 if is_brief else 0
        if self._is_shared and self._brief_sessions > 1:
            self._client.reconnect_delay_set(_GIVE_WAY_S, _GIVE_WAY_S)
            self._report(RIVAL)
        elif not self._refusal:
            self._report("link.unreachable")

    def _report(self, key: str | None) -> None:
        self._refusal = Text(key, broker=str(self._address)) if key else None
        self._collector.report("broker", self._refusal)
        self._answered.set()

    def _on_message(self, topic: str, payload: bytes) -> None:
        try:
            rig, kind = wire.split_topic(topic)
        except wire.WireError:
            rig = kind = ""
        self._collector.receive(self, rig, kind, payload)


def _send_without_delay(_client: Client, _data: Any, connection: Any) -> None:
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
