"""The embedded broker, given bytes that no MQTT library would send."""

import random
import socket
from contextlib import ExitStack, suppress

import pytest

from stoverig._rigs.link import broker
from tests.support.link import PATIENCE_S, block, eventually, login, message, packet, text


def connect(site):
    return socket.create_connection(("127.0.0.1", site.port), PATIENCE_S)


def wait_until_closed(connection):
    with suppress(ConnectionError):
        while connection.recv(65536):
            pass


def assert_still_serving(site):
    rig = site.peer("rig1")
    rig.send("journal", block(1))
    assert rig.acknowledged(1) == [1]


@pytest.mark.parametrize("logged_in", [False, True])
def test_a_huge_packet_is_refused_before_it_is_read(embedded, logged_in):
    with connect(embedded) as connection:
        opening = login(embedded.access, "rig2") + b"\x30" if logged_in else b"\x10"
        connection.sendall(opening + b"\xff\xff\xff\x7f")
        wait_until_closed(connection)
    assert embedded.station.dropped() == {"oversized": 1}
    assert_still_serving(embedded)


def test_an_oversized_message_is_counted_and_the_next_goes_through(embedded):
    rig = embedded.peer("rig1")
    rig.send("journal", bytes(100_000))
    rig.send("journal", block(1))
    assert rig.acknowledged(1) == [1]
    assert embedded.station.dropped() == {"oversized": 1}


def test_a_message_hidden_inside_another_packet_is_not_delivered(embedded):
    victim = embedded.peer("rig1")
    hidden = packet(0x30, text("stoverig/rig1/command") + message(command="tare"))
    with connect(embedded) as connection:
        connection.sendall(
            login(embedded.access, "rig2") + packet(0xC0, hidden) + packet(0xC0, b"")
        )
        connection.sendall(packet(0xE0, b""))
        wait_until_closed(connection)
    victim.send("journal", block(1))
    assert victim.next()[0] == "stoverig/rig1/ack"


def test_silent_strangers_cannot_crowd_a_rig_out(embedded, monkeypatch):
    monkeypatch.setattr(broker, "_MAX_STRANGERS", 5)
    monkeypatch.setattr(broker, "_CONNECT_WITHIN_S", 10 * PATIENCE_S)
    with ExitStack() as held:
        strangers = [held.enter_context(connect(embedded)) for _ in range(12)]
        assert_still_serving(embedded)
        wait_until_closed(strangers[0])


def test_a_viewer_that_never_reads_loses_messages_and_holds_nobody_up(embedded):
    rig = embedded.peer("rig2")
    with connect(embedded) as viewer:
        viewer.sendall(
            login(embedded.access, "viewer.panel") + packet(0x82, b"\0\1" + text("#") + b"\0")
        )

        def flood():
            for _ in range(100):
                sent = rig.send("live", message(padding="x" * 3900))
            sent.wait_for_publish(PATIENCE_S)
            return embedded.station.dropped()["unread"]

        eventually(flood)
        assert_still_serving(embedded)


def test_mangled_conversations_leave_no_session_and_no_error_behind(embedded, caplog):
    rng = random.Random(1)
    opening = login(embedded.access, "rig2")
    talk = (
        packet(0x82, b"\0\1" + text("stoverig/rig2/ack") + b"\1")
        + packet(0x32, text("stoverig/rig2/live") + b"\0\2" + message())
        + packet(0xA2, b"\0\3" + text("stoverig/rig2/ack"))
        + packet(0xC0, b"")
    )
    for attempt in range(300):
        mangled = bytearray(opening + talk)
        for _ in range(rng.randint(1, 4)):
            mangled[rng.randrange(len(opening) * (attempt % 2), len(mangled))] = rng.randrange(256)
        with connect(embedded) as connection, suppress(OSError):
            connection.sendall(mangled)
            connection.shutdown(socket.SHUT_WR)
            wait_until_closed(connection)
    router = embedded.station.broker._router
    eventually(lambda: len(router.sessions) == len(router.gates) == 1)
    assert len(router.subscriptions) == 4
    assert embedded.station.dropped()["malformed"] > 20
    assert_still_serving(embedded)
    assert caplog.text == ""
