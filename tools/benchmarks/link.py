"""Brokers and collector under many rigs' constructed traffic: `python -m tools.benchmarks.link`.

Another process plays the rigs, so CPU figures are the station's alone.
"""

import json
import multiprocessing
import random
import socket
import time
from collections.abc import Callable
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from paho.mqtt.client import Client
from paho.mqtt.enums import CallbackAPIVersion

from stoverig._base.wire_format import wire
from stoverig._rigs.link.access import COLLECTOR, Access, rights_of
from stoverig._rigs.station import LOOPBACK, Station
from tests.support.link import MOSQUITTO, Mosquitto, login, packet, text
from tools.benchmarks.store import noisy_block, numbered

_SECONDS = 20
_FLOOD_RIGS, _FLOOD_SECONDS = 20, 1000


def measure() -> dict[str, float]:
    figures: dict[str, float] = {}
    with TemporaryDirectory() as folder, Station(Path(folder)) as station:
        cpu_s, lost = _collect(station, 50, _SECONDS, paced=True)
        figures |= {"embedded_50_rigs_core_share": cpu_s / _SECONDS, "embedded_50_rigs_lost": lost}
    if MOSQUITTO:
        figures |= _with_mosquitto(500, _SECONDS, paced=True)
        figures |= _with_mosquitto(_FLOOD_RIGS, _FLOOD_SECONDS, paced=False)
    return figures


def _with_mosquitto(rigs: int, seconds: int, paced: bool) -> dict[str, float]:
    with TemporaryDirectory() as name:
        folder = Path(name)
        _registered(Access(folder), rigs)
        with closing(Mosquitto(Access(folder), folder / "mosquitto")) as broker:
            with Station(folder, broker_url=f"mqtt://{LOOPBACK}:{broker.port}") as station:
                cpu_s, lost = _collect(station, rigs, seconds, paced)
            if paced:
                return {
                    "mosquitto_500_rigs_core_share": cpu_s / seconds,
                    "mosquitto_500_rigs_lost": lost,
                }
            messages = rigs * _messages_in(seconds)
            return {
                "collector_messages_per_cpu_s": (messages - lost) / cpu_s,
                "bare_paho_messages_per_cpu_s": messages / _bare(Access(folder), broker.port),
            }


def _collect(station: Station, rigs: int, seconds: int, paced: bool) -> tuple[float, int]:
    names = _registered(station.access, rigs)

    def handled() -> int:
        return sum(station.collector.traffic(name)[0] for name in names)

    cpu_s = _cpu_s_under_load(station.access, station.port, seconds, paced, handled)
    return cpu_s, rigs * _messages_in(seconds) - handled() + station.dropped().total()


def _bare(access: Access, port: int) -> float:
    received: list[None] = []
    client = Client(CallbackAPIVersion.VERSION2)
    client.username_pw_set(COLLECTOR, access.password(COLLECTOR))
    client.on_message = lambda *_: received.append(None)
    client.connect(LOOPBACK, port)
    client.subscribe([(topic, 0) for topic in rights_of(COLLECTOR).read])
    client.loop_start()
    cpu_s = _cpu_s_under_load(access, port, _FLOOD_SECONDS, False, received.__len__)
    client.disconnect()
    client.loop_stop()
    return cpu_s * _FLOOD_RIGS * _messages_in(_FLOOD_SECONDS) / len(received)


def _cpu_s_under_load(
    access: Access, port: int, seconds: int, paced: bool, handled: Callable[[], int]
) -> float:
    arguments = (access, port, seconds, paced)
    player = multiprocessing.get_context("spawn").Process(target=_play, args=arguments)
    start_s = time.process_time()
    player.start()
    player.join()
    seen = -1
    while seen != (seen := handled()):
        time.sleep(1)
    return time.process_time() - start_s


def _registered(access: Access, rigs: int) -> list[str]:
    for number in range(rigs):
        access.rig_password(f"rig{number}")
    return access.rigs()


def _messages_in(seconds: int) -> int:
    """A live message a second, and a block and a status every ten."""
    return seconds + 2 * seconds // 10


def _play(access: Access, port: int, seconds: int, paced: bool) -> None:
    block = noisy_block(random.Random(1))
    values = {name: column[0] for name, column in block.columns.items()}
    connections = {name: _connected(access, port, name) for name in access.rigs()}
    start_s = time.monotonic()
    for second in range(seconds):
        when = {"journal": 1, "boot": 1, "ms": second * 1000}
        live = {"live": wire.encode_message({**when, "values": values, "missing": {}})}
        status = wire.encode_message({**when, "drivers": dict.fromkeys(values, "max31855")})
        all_three = live | {"status": status, "journal": numbered(block, second // 10 + 1)}
        for place, (name, connection) in enumerate(connections.items()):
            if paced:
                time.sleep(max(0, start_s + second + place / len(connections) - time.monotonic()))
            for kind, payload in (all_three if (second + place) % 10 == 0 else live).items():
                connection.sendall(packet(0x30, text(wire.topic(name, kind)) + payload))
    for connection in connections.values():
        connection.sendall(packet(0xE0, b""))
        while connection.recv(65536):
            pass


def _connected(access: Access, port: int, name: str) -> socket.socket:
    connection = socket.create_connection((LOOPBACK, port))
    subscription = b"\x00\x01" + text(wire.topic(name, "ack")) + b"\x00"
    connection.sendall(login(access, name) + packet(0x82, subscription))
    return connection


if __name__ == "__main__":
    print(json.dumps(measure(), indent=1))
