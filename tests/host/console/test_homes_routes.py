"""Leaving a home rig and ending its stay, as the page asks for them."""

from stoverig._rigs.home.stays import stays_of
from stoverig._simulator import VirtualClock
from tests.support.console import running_console
from tests.support.home import NOW_S, RIG, Journal, tell


def test_a_red_check_is_asked_about_and_a_typed_end_is_corrected(tmp_path):
    clock = VirtualClock(NOW_S)
    with running_console(tmp_path / "data", clock=clock) as console:
        store, chip = console.server.store, {"state": "ok", "unix_s": NOW_S + 3600}
        status = (journal := Journal(store)).status(
            1, 50, clock=chip, drivers={"stove1_c": "max31855"}
        )
        tell(console.server.collector, status)
        typed = {"home": "H1", "stove1_c": "Plancha"}
        assert "60 min" in console.post(f"/homes/{RIG}/leave", **typed)["faults"][0]
        assert stays_of(store, RIG) == []
        insisted = console.send(f"/homes/{RIG}/leave", typed | {"anyway": True, "home": ""})
        assert insisted.json["field"] == "home"

        journal.leave(1, 50)
        clock.now_s += 5 * 86_400
        console.post(f"/homes/{RIG}/collect", day="2026-03-04", time="10:00")
        console.post(f"/homes/{RIG}/stays/1/end", day="2026-03-05", time="16:30")
        assert console.get(f"/homes/{RIG}/stays/1")["stay"]["collected"] == "2026-03-05 16:30"
