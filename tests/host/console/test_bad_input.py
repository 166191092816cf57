"""Every route, given what no page would send, refuses it and does not fail."""

import pytest

from stoverig._console.routes import ROUTES
from tests.support.console import typed_test
from tests.support.visiting import set_up

BAD = ["", "nowhere", "-1", "nan", "\0", "x" * 5000, "replicates.²", "replicates.99999999999.cold"]
BAD += ["replicates", "replicates.-1", "replicates.0.cold.fuel_g.7", "test.stove.", "heater"]
WRONG_TYPES = [None, 3, [None], {"": [""]}]
LOG = b"time,water\n2026-03-02 09:00:00,20\n2026-03-02 09:01:00,21\n"


def sound_requests(test, other):
    """By route: keys that it accepts, each of which is spoiled in turn."""
    signed = {"who": "técnica", "why": "a slip"}
    options = {"sheet": "", "time_column": "", "time_unit": "", "decimal": "", "offset_min": "0"}
    calibration = {"what": "scale", "channels": [], "masses_g": "", "tolerance_g": ""}
    visit = {"home": "H1", "stage": "baseline", "men": "1", "wood.found_kg": "20"}
    return {
        "/pulse": {"test": test},
        "/tests": {"method": "wbt", "title": "Patsari", "rig": "", "find": "", "after": ""},
        "/tests/{test}/view": {"draft": {}},
        "/tests/{test}/submit": {"step": "about", "action": "done", "values": {}},
        "/tests/{test}/note": {"words": "windy", "where": "", "key": "", **signed},
        "/tests/{test}/void": {"where": "about", **signed},
        "/tests/{test}/chart": {"where": ""},
        "/tests/{test}/results": {"where": "", "as": ""},
        "/tests/{test}/record": {"where": ""},
        "/tests/{test}/enter": {"values": {}, **signed},
        "/tests/{test}/report": {"format": "html", "as": "nowhere"},
        "/tests/{test}/lasting": {"method": "wbt"},
        "/pressure": {"typed": "780 hPa"},
        "/import": {"name": "test.zip"},
        "/log/columns": {"name": "log.csv", **options},
        "/tests/{test}/log": {"name": "a.csv", "channel": "water1_c", "column": "", "first_at": ""},
        "/tests/{test}/archive": {"archived": ""},
        "/tests/{test}/picture": {"name": "a.png", "where": "", "caption": "", "shows": ""},
        "/blanks": {"method": "nowhere", "format": "xlsx"},
        "/new-rig/wiring": {"board": "pico", "kit": "cookstove", "probe": "", "scale_kg": ""},
        "/new-rig/check": {"board": "pico-w", "rig": "", "wifi": "station", "ssid": "Lab"},
        "/tests/{test}/study/screen": {"home": "H1", "correcting": ""},
        "/tests/{test}/study/visit": {"values": visit, "loads": {}, "correcting": "", "why": ""},
        "/tests/{test}/study/void": {"name": "", **signed},
        "/tests/{test}/study/leave-out": {"home": "H1", **signed},
        "/tests/{test}/study/bring": {"name": "a.csv", "preview": ""},
        "/homes/{rig}/usage": {"stay": "1"},
        "/homes/{rig}/collect": {"day": "2026-03-02", "time": "9:00"},
        "/usage/file": {"name": "log.csv", "column0": "stove", "is_chosen": "1"},
        "/compare": {"tests": [test, other], "as": ""},
        "/rigs/{rig}/calibration/open": calibration,
        "/rigs/{rig}/calibration/save": {"who": "técnica", "reference": "ice"},
    }


def spoiled(keys):
    yield keys
    for name, sound in keys.items():
        values = list(BAD)
        if isinstance(sound, list):
            values = [[*sound[:1], bad] for bad in BAD]
        elif isinstance(sound, dict):
            values = [{bad: "1"} for bad in BAD] + [{"_replicates": bad} for bad in BAD]
        yield from (keys | {name: value} for value in [*values, *WRONG_TYPES])


def ask(console, route, path, keys):
    query = {name: value for name, value in keys.items() if isinstance(value, str)}
    if "GET" in route.methods:
        return console.fetch(path, **query)
    return console.send(path, LOG, **query) if "name" in keys else console.send(path, keys)


@pytest.mark.parametrize("known", [True, False], ids=["bad-keys", "no-such-test"])
def test_no_route_fails_on_bad_input(console, known):
    tests = [typed_test(console, "Patsari", 1200), typed_test(console, "Fogón", 900)]
    study = console.start("kpt", "Patsari")
    set_up(console.server.guide, study)
    requests, failed = sound_requests(*tests), []
    assert requests.keys() <= {route.path for route in ROUTES}
    for route in ROUTES:
        test = study if route.path.startswith("/tests/{test}/study") else tests[0]
        # A well-named rig that is not there would be waited for.
        absent = {"rig": "No%20rig", "usage": "0", "stay": "0"}
        path = route.path.format(test=test if known else "%00%25", **absent)
        keys = requests.get(route.path, {})
        for given in spoiled(keys) if known else [keys]:
            answer = ask(console, route, path, given)
            if answer.status not in (200, 422):
                failed.append((route.path, str(given)[:200], answer.body[:200]))
    assert failed == []
