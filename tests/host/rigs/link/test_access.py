import logging
import stat
import sys

import pytest

from shared_calc import InputError
from stoverig._rigs.link.access import COLLECTOR, Access
from tests.support.link import PATIENCE_S, block, eventually, message


def settle(peer, seq=1):
    """A round trip, after which all that the peer sent before has been dealt with."""
    peer.send("journal", block(seq))
    assert peer.next() == (f"stoverig/{peer.user}/ack", {"v": 1, "journal": 7, "seqs": [seq]})


def test_only_a_known_user_with_its_own_password_gets_in(site):
    assert not site.peer(None).admitted
    assert not site.peer("rig1", "guess").admitted
    assert not site.peer("rig1", site.access.password("rig2")).admitted
    assert not site.peer("../rig1", site.access.password("rig1")).admitted
    assert not site.peer("stranger", "guess").admitted
    assert site.peer("rig1").admitted


def test_a_rig_cannot_write_as_another_nor_command_one(site):
    victim, intruder = site.peer("rig1"), site.peer("rig2")
    intruder.send("journal", block(9), rig="rig1")
    intruder.send("live", message(), rig="rig1")
    for rig in ("rig1", "rig2"):
        intruder.send("command", message(command="tare"), rig=rig)
        intruder.send("ack", message(seqs=[9]), rig=rig, retain=True)
    settle(intruder)
    assert (site.store.blocks.rigs(), site.collector.rigs()) == (["rig2"], ["rig2"])
    settle(victim)


def test_a_rig_cannot_read_another(site):
    spy = site.peer("rig2", topics=["#", "stoverig/+/ack", "stoverig/rig1/journal"])
    settle(site.peer("rig1"))
    settle(spy)


@pytest.mark.parametrize("client_id", ["rig1", COLLECTOR])
def test_nobody_takes_over_a_client_id(site, client_id, monkeypatch):
    victim = site.peer("rig1")
    problems = []
    monkeypatch.setattr(site.collector, "report", lambda _, problem: problems.append(problem))
    assert not site.peer(None, client_id=client_id).admitted
    assert not site.peer(client_id, "guess").admitted
    settle(site.peer("rig2", client_id=client_id))
    settle(victim)
    assert not any(problems)


def test_a_will_does_not_slip_past_the_rules(site):
    victim = site.peer("rig1")
    intruder = site.peer("rig2", will=("stoverig/rig1/command", message(command="tare")))
    if intruder.admitted:
        intruder.client.loop_stop()
        intruder.client.socket().close()
    settle(site.peer("rig2"))
    settle(victim)


def test_a_rig_that_reconnects_replaces_its_stale_connection(site):
    stale = site.peer("rig1")
    settle(site.peer("rig1"))
    eventually(lambda: not stale.client.is_connected())


def test_a_viewer_reads_live_values_and_can_do_nothing_else(site):
    viewer, rig = site.peer("viewer.panel", topics=["stoverig/#"]), site.peer("rig1")
    viewer.send("command", message(command="tare"), rig="rig1", qos=1).wait_for_publish(PATIENCE_S)
    settle(rig)
    rig.send("live", message(values={"water1_c": 21.5}))
    topic, live = viewer.next()
    assert (topic, live["values"]) == ("stoverig/rig1/live", {"water1_c": 21.5})


def test_a_running_broker_sees_a_rig_added_or_removed(embedded):
    elsewhere = Access(embedded.station.folder)
    password = elsewhere.rig_password("new")
    assert embedded.peer("new", password).admitted
    elsewhere.path("new").unlink()
    assert not embedded.peer("new", password).admitted


def test_passwords_stay_out_of_the_logs(embedded, caplog):
    for name in ("", "amqtt", "transitions"):
        caplog.set_level(logging.DEBUG, name)
    settle(embedded.peer("rig1"))
    assert caplog.text
    assert embedded.access.password("rig1") not in caplog.text


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no permission bits")
def test_only_the_owner_can_read_the_passwords(tmp_path):
    access = Access(tmp_path)
    assert access.rig_password("rig1") == access.rig_password("rig1") != access.rig_password("rig2")
    modes = [stat.S_IMODE(p.stat().st_mode) for p in (access.path("rig1"), tmp_path / "access")]
    assert modes == [0o600, 0o700]


@pytest.mark.parametrize("name", ["", "+", "#", "a/b", "..", "Rig1", "rig1\n", COLLECTOR, "r" * 33])
def test_a_name_that_could_reach_other_topics_or_files_is_refused(tmp_path, name):
    with pytest.raises(InputError, match="cannot be a name"):
        Access(tmp_path).rig_password(name)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "damaged"),
        ("[]", "damaged"),
        ('{"format":1,"password":""}', "damaged"),
        ('{"format":2}', "newer"),
    ],
)
def test_a_bad_password_file_admits_nobody_and_is_not_replaced(tmp_path, content, cause):
    access = Access(tmp_path)
    access.rig_password("rig1")
    access.path("rig1").write_text(content, encoding="utf-8")
    assert not access.admits("rig1", "")
    with pytest.raises(InputError, match=cause):
        access.rig_password("rig1")
