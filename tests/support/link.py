"""Constructed blocks, a bare MQTT client in a rig's place, and a Mosquitto to test against."""

import getpass
import os
import queue
import shutil
import socket
import subprocess
import time
from pathlib import Path

import pytest
from paho.mqtt.client import Client
from paho.mqtt.enums import CallbackAPIVersion

from stoverig._base.wire_format import wire
from stoverig._rigs.link.access import Access
from stoverig._rigs.link.mosquitto import Listener, write_mosquitto_files

PATIENCE_S = 60
JOURNAL = 7
MOSQUITTO = shutil.which("mosquitto", path=os.pathsep.join([*os.get_exec_path(), "/usr/sbin"]))

needs_mosquitto = pytest.mark.skipif(MOSQUITTO is None, reason="Mosquitto is not installed")
needs_openssl = pytest.mark.skipif(not shutil.which("openssl"), reason="OpenSSL is not installed")


def block(seq, start_s=None, *, boot=1, journal=JOURNAL, period_ms=1000, events=(), **columns):
    """By default block 1 holds seconds 0 to 9, block 2 the next ten, and water1_c is the second."""
    start_s = (seq - 1) * 10 if start_s is None else start_s
    columns = columns or {"water1_c": [start_s + row * period_ms // 1000 for row in range(10)]}
    content = wire.Block(journal, seq, boot, start_s * 1000, period_ms, columns, {}, list(events))
    return wire.encode_block(content)


def message(ms=0, boot=1, journal=JOURNAL, **keys):
    return wire.encode_message({"journal": journal, "boot": boot, "ms": ms, **keys})


def packet(first_byte: int, body: bytes) -> bytes:
    length, rest = bytearray(), len(body)
    while rest > 127:
        length.append(rest & 127 | 128)
        rest >>= 7
    return bytes([first_byte, *length, rest]) + body


def text(value: str) -> bytes:
    return len(value).to_bytes(2) + value.encode()


def login(access: Access, user: str) -> bytes:
    fields = text(user) + text(user) + text(access.password(user))
    return packet(0x10, text("MQTT") + b"\x04\xc2\x00\x3c" + fields)


def on_each_message(collector, listener):
    """Have `listener(kind)` called as each of a rig's messages comes in."""
    take = collector._take

    def listening(link, name, kind, payload):
        listener(kind)
        return take(link, name, kind, payload)

    collector._take = listening


def eventually(condition):
    deadline = time.monotonic() + PATIENCE_S
    while not (outcome := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.01)
    return outcome


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


class Peer:
    """Connects to a broker on loopback, and keeps what it is sent."""

    def __init__(self, port, user, password, client_id=None, topics=None, will=None):
        self.user = user
        self.inbox, answers = queue.Queue(), queue.Queue()
        self.client = Client(
            CallbackAPIVersion.VERSION2, client_id or user or "", reconnect_on_failure=False
        )
        if user:
            self.client.username_pw_set(user, password)
        if will:
            self.client.will_set(*will)
        self.client.on_connect = self.client.on_subscribe = lambda *given: answers.put(given[3])
        self.client.on_message = lambda *given: self.inbox.put((given[2].topic, given[2].payload))
        self.client.connect("127.0.0.1", port)
        self.client.socket().setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.client.loop_start()
        self.admitted = not answers.get(timeout=PATIENCE_S).is_failure
        if self.admitted:
            topics = topics or [wire.topic(user, kind) for kind in wire.TO_RIG]
            self.client.subscribe([(topic, 0) for topic in topics])
            answers.get(timeout=PATIENCE_S)

    def send(self, kind, payload, rig=None, **options):
        return self.client.publish(wire.topic(rig or self.user, kind), payload, **options)

    def next(self):
        topic, payload = self.inbox.get(timeout=PATIENCE_S)
        return topic, wire.decode_message(payload)

    def acknowledged(self, count):
        seqs = []
        while len(seqs) < count:
            seqs += self.next()[1]["seqs"]
        return seqs

    def close(self):
        self.client.disconnect()
        self.client.loop_stop()


def loopback_certificate(folder):
    """A self-signed certificate for 127.0.0.1, and its key."""
    certificate, key = folder / "broker.pem", folder / "broker.key"
    request = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test"
    naming = ["-addext", "subjectAltName=IP:127.0.0.1", "-out", certificate, "-keyout", key]
    subprocess.run([*request.split(), *naming], check=True, capture_output=True)
    return certificate, key


class Mosquitto:
    """Runs on a free loopback port with the files that `stoverig mosquitto` writes.

    With `tls`, rigs have a plain port of their own.
    """

    def __init__(self, access: Access, folder: Path, tls: tuple[Path, Path] | None = None) -> None:
        self.port = free_port()
        listeners = [Listener(self.port, "127.0.0.1", tls)]
        self.rigs_port = self.port
        while tls and self.rigs_port == self.port:
            self.rigs_port = free_port()
        if tls:
            listeners.insert(0, Listener(self.rigs_port, "127.0.0.1", None))
        *_, self._configuration = write_mosquitto_files(access, folder, listeners)
        with self._configuration.open("a", encoding="utf-8") as configuration:
            # Started by root, it would change to a user who cannot read the files.
            configuration.write(f"user {getpass.getuser()}\n")
        self.start()

    def start(self):
        command = [MOSQUITTO, "-c", self._configuration]
        self._process = subprocess.Popen(command, stderr=subprocess.DEVNULL)
        eventually(self._is_listening)

    def close(self):
        self._process.kill()
        self._process.wait()

    def _is_listening(self):
        assert self._process.poll() is None, "Mosquitto refused its configuration"
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0
