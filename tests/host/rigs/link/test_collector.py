import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from shared_calc import InputError
from stoverig._base.wire_format import wire
from stoverig._rigs.link.access import Access
from stoverig._rigs.station import Station
from stoverig._store import Moment, Span, Store
from tests.support.link import JOURNAL, PATIENCE_S, Peer, block, eventually, message

EVERYTHING = Span("rig1", Moment(JOURNAL, 1, 0))


def stored(store):
    return store.recording(EVERYTHING).values.get("water1_c", [])


def test_lost_repeated_and_reordered_blocks_are_stored_once(site):
    rig, rng, waiting = site.peer("rig1"), random.Random(1), set(range(1, 151))
    while waiting:
        sent = rng.choices(sorted(waiting), k=len(waiting))
        for seq in sent:
            rig.send("journal", block(seq))
        waiting -= set(rig.acknowledged(len(sent)))
    assert stored(site.store) == list(range(1500))


def test_nothing_is_acknowledged_before_the_commit_and_live_values_flow_meanwhile(site):
    rig = site.peer("rig1")
    with site.store.transaction():
        rig.send("journal", block(1))
        rig.send("live", message(values={"water1_c": 55.5}))
        assert site.collector.wait_for(lambda: site.collector.state("rig1").live, PATIENCE_S)
        assert site.collector.traffic("rig1")[1] == 0
    assert rig.acknowledged(1) == [1]
    with Store(site.station.folder) as other:
        assert stored(other) == list(range(10))


def test_bad_messages_are_counted_and_stop_nothing(site):
    rig, rng = site.peer("rig1"), random.Random(2)
    bad = [b"", b"[]", b"\xff", b'{"v":1,"ms":NaN}', b"[" * 4000, block(1)[:-1], block(1) + b"x"]
    bad += [rng.randbytes(rng.randrange(200)) for _ in range(20)]
    for payload in [*bad, bytes(5000)]:
        for kind in wire.FROM_RIG:
            rig.send(kind, payload)
    rig.send("status", message(ms="soon"))
    rig.send("journal", block(1))
    assert rig.acknowledged(1) == [1]
    assert site.station.dropped() == {"malformed": 4 * len(bad) + 1, "oversized": 4}
    assert site.collector.state("rig1") == ("rig1", "mqtt", None, None, None, None)


def test_newer_firmware_and_conflicts_are_shown_to_the_operator(embedded):
    rig = embedded.peer("rig1")
    rig.send("status", b'{"v":2}')
    rig.send("journal", block(1))
    rig.send("journal", block(1, water1_c=[3.0]))
    assert rig.acknowledged(2) == [1, 1]
    assert [text.key for text in embedded.collector.problems()] == [
        "link.newer_rig",
        "link.conflict",
    ]


def test_a_full_disk_stops_acknowledgements_until_there_is_room(site):
    rig = site.peer("rig1")
    events = [{"kind": "note", "ms": 0, "text": "x" * 3500}]
    with site.store.transaction() as connection:
        connection.execute("PRAGMA max_page_count = 1")
    rig.send("journal", block(1, events=events))
    assert site.collector.wait_handled("rig1", 1, PATIENCE_S)
    assert site.collector.traffic("rig1") == (1, 0)
    assert "is full" in str(site.collector.problems()[0])
    with site.store.transaction() as connection:
        connection.execute("PRAGMA max_page_count = 1000000")
    rig.send("journal", block(1, events=events))
    assert rig.acknowledged(1) == [1]
    assert (stored(site.store), site.collector.problems()) == (list(range(10)), [])


def test_the_collector_returns_to_a_restarted_broker(site):
    site.stop_broker()
    assert site.collector.wait_for(site.collector.problems, PATIENCE_S)
    site.start_broker()
    assert site.collector.wait_for(lambda: not site.collector.problems(), PATIENCE_S)
    rig = site.peer("rig1")
    rig.send("journal", block(1))
    assert rig.acknowledged(1) == [1]


def test_a_killed_host_has_all_that_it_acknowledged_and_frees_its_folder(tmp_path):
    script = (
        "import pathlib, sys; from stoverig._rigs.station import Station\n"
        "station = Station(pathlib.Path(sys.argv[1])); print(station.port, flush=True); input()"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script, tmp_path], **pipes) as host:
        port = int(host.stdout.readline())
        with pytest.raises(InputError, match="already collecting"):
            Station(tmp_path)
        with closing(Peer(port, "rig1", Access(tmp_path).rig_password("rig1"))) as rig:
            for seq in range(1, 1000):
                rig.send("journal", block(seq))
            acknowledged = rig.acknowledged(50)
            host.kill()
    with Station(tmp_path) as station:
        seconds = set(stored(station.store))
    assert {seq * 10 - 1 for seq in acknowledged} <= seconds


def test_a_command_is_repeated_until_answered(site):
    rig = site.peer("rig1")
    with ThreadPoolExecutor(1) as pool:
        reply = pool.submit(
            site.collector.command, "rig1", "tare", PATIENCE_S, channel="scale_counts"
        )
        (_, first), (_, again) = rig.next(), rig.next()
        assert first == again
        assert (first["command"], first["channel"]) == ("tare", "scale_counts")
        site.peer("rig2").send("reply", message(id=first["id"], ok=False))
        assert site.collector.wait_handled("rig2", 1, PATIENCE_S)
        rig.send("reply", message(id=first["id"], ok=True))
        assert reply.result()["ok"] is True


def test_a_silent_rig_is_an_error_and_its_command_is_withdrawn(embedded):
    with pytest.raises(InputError, match="rig1 did not answer"):
        embedded.collector.command("rig1", "end_phase", timeout_s=0.05)
    rig = embedded.peer("rig1")
    embedded.collector.send("rig1", "selftest")
    eventually(lambda: rig.next()[1]["command"] == "selftest")
    with pytest.raises(InputError, match="too long"):
        embedded.collector.send("rig1", "start_phase", label="x" * 2000)


def test_under_a_virtual_clock_commands_go_one_at_a_time_and_repeat_on_a_tick(tmp_path):
    now_s = [1000.0]
    with Station(tmp_path, clock=lambda: now_s[0]) as station:
        collector = station.collector
        with closing(Peer(station.port, "rig1", station.access.rig_password("rig1"))) as rig:
            tare, capture = (
                collector.send("rig1", "tare", id="a"),
                collector.send("rig1", "capture"),
            )
            assert collector.send("rig1", "tare", id="a") is tare
            collector.tick()
            assert collector.traffic("rig1") == (0, 1)
            now_s[0] += 1
            collector.tick()
            rig.send("reply", message(id="a", ok=True))
            heard = [rig.next()[1] for _ in range(3)]
    assert [command["id"] for command in heard] == ["a", "a", capture.id]
    assert heard[2]["order"] > heard[0]["order"]
    assert (tare.reply["ok"], capture.reply, capture.answered.is_set()) == (True, None, True)


def test_a_status_dates_its_boot_and_grows_old(tmp_path):
    now_s = [1000.0]
    with Station(tmp_path, clock=lambda: now_s[0]) as station:
        with closing(Peer(station.port, "rig1", station.access.rig_password("rig1"))) as rig:
            rig.send("status", message(ms=60_000, phase="cold"))
            assert station.collector.wait_handled("rig1", 1, PATIENCE_S)
        now_s[0] += 42
        state = station.collector.state("rig1")
        assert (state.status["phase"], state.status_age_s, state.live) == ("cold", 42, None)
        assert station.store.boots.date_s("rig1", Moment(JOURNAL, 1, 0)) == 940
