"""Before the first fire: the rules that the rig, its calibrations or the date cannot meet."""

import json
from dataclasses import replace
from datetime import date, timedelta

import pytest

from shared_calc.plancha import rules
from stoverig._base.method_parts import methods_with
from stoverig._procedures import Guide, briefing, plain
from stoverig._simulator import VirtualClock
from stoverig._store import Store
from tests.support.guided import WBT_ANSWERS, Operator

NOW_S, TODAY = 1_800_000_000, date(2027, 1, 15)
DRIVERS = {"scale_counts": "hx711", "pressure_pa": "bme280"}
DRIVERS |= dict.fromkeys(("water1_c", "air_c"), "max31856")
ROOM = {"room.volume_m3": 17, "room.pressure_pa": 101_000, "room.temp_c": 20}


@pytest.fixture
def store(tmp_path):
    with Store(tmp_path, VirtualClock(NOW_S)) as store:
        yield store


@pytest.fixture
def plancha(store, monkeypatch):
    """At its briefing, on a rig that was calibrated and verified so many days ago, if ever."""

    def begin(calibrated_days=None, verified_days=0, drivers=DRIVERS, **answers):
        calibrations = {}
        for channel, driver in drivers.items() if calibrated_days is not None else ():
            calibrations[channel] = {
                "stamp": f"{TODAY - timedelta(calibrated_days)}T08:00:00+00:00 a",
                "driver": driver,
                "points": [[0, 0], [200_000, 1000]],
                "figures": {"noise": 0.02, "offset": 0.05, "gain_pct": 0.01},
                "verification": {"passed": True, "date": str(TODAY - timedelta(verified_days))},
            }
        monkeypatch.setattr(briefing, "in_force", lambda *_: calibrations)
        test = store.tests.create("plancha", "one", "Patsari")
        store.tests.append(test.id, "begun", {"format": 1, "edition": 2, "drivers": drivers})
        operator = Operator(Guide(store), test.id)
        operator.go_to("briefing", answers)
        return operator

    return begin


def found(operator, level="stops"):
    obstacles = operator.guide.briefing(operator.id).obstacles
    return [each for each in obstacles if each.level == level]


def clauses(operator, level="stops"):
    return {each.clause for each in found(operator, level)}


def test_a_rig_in_order_has_nothing_against_it_and_is_promised_nothing(plancha):
    operator = plancha(10)
    shown = operator.guide.briefing(operator.id)
    assert found(operator) == found(operator, "warn") == []
    assert "cannot be judged yet" in str(shown.verdict)
    assert rules.SIMMER_DROP.title in shown.open
    assert any("Surface" in str(each.what) for each in found(operator, "unknown"))


def test_an_uncalibrated_probe_stops_the_test_and_going_on_is_logged(plancha, store):
    operator = plancha()
    (obstacle,) = found(operator)
    assert (obstacle.clause, "undecided" in str(obstacle.effect)) == ("11.3.2.10", True)
    assert str(obstacle.remedy) == "Under Rigs, calibrate or verify: Water probe."
    assert "12.7.3" in clauses(operator, "unknown")
    operator.press("done")
    assert store.tests.entries(operator.id)[-1].data["warned"] == [obstacle.name]
    assert "cannot comply" not in operator.advice("warn")


def test_every_review_says_that_the_test_cannot_comply(plancha, store):
    operator = plancha()
    store.tests.append(operator.id, "step", {"step": "replicates.0.cold.char_ash_g"})
    assert operator.step.kind == "review"
    assert "cannot comply" in operator.advice("warn")


def test_no_calibration_mends_a_coarse_probe(plancha):
    (obstacle,) = found(plancha(10, drivers=DRIVERS | {"water1_c": "max31855"}))
    assert "No calibration mends this" in str(obstacle.remedy)


@pytest.mark.parametrize(
    ("calibrated_days", "verified_days", "expected"),
    [(362, 28, set()), (363, 0, {"12.7.3"}), (100, 29, {"12.7.6"})],
)
def test_what_would_lapse_by_the_last_day_is_told_on_the_first(
    plancha, calibrated_days, verified_days, expected
):
    operator = plancha(calibrated_days, verified_days)
    assert clauses(operator) == expected
    # Whether a probe's verification counts is known only from the results.
    assert ("12.7.6" in clauses(operator, "warn")) == ("12.7.6" in expected)


def test_the_limits_are_the_declared_rules_own(plancha, monkeypatch):
    monkeypatch.setattr(rules, "CALIBRATION_AGE", replace(rules.CALIBRATION_AGE, high=5))
    assert clauses(plancha(10)) == {"12.7.3"}


def test_the_set_up_is_judged_too_even_after_the_briefing(plancha):
    operator = plancha(10, _replicates="2", **{"laboratory.length_m": "9"})
    assert clauses(operator) == {"12.2.1", "8.1.1"}
    operator.press("done")
    operator.press("done", {"griddles.0.nominal_area_cm2": "6000"})
    assert "6000" in operator.advice("warn")
    assert "invalid" in str(next(each for each in found(operator) if each.clause == "4.1").effect)


@pytest.mark.parametrize("method", sorted({*methods_with("procedure")} - {*methods_with("study")}))
def test_every_method_is_briefed_before_its_first_fire(store, method):
    guide = Guide(store)
    operator = Operator(guide, guide.start(method).id)
    kinds = [step.kind for step in guide._sheet(operator.id).steps]
    assert kinds.index("briefing") < min(map(kinds.index, {"phase", "weigh"} & set(kinds)))
    operator.go_to("briefing", WBT_ANSWERS | {"_moisture_wet_pct": 12, "_replicates": 5} | ROOM)
    shown = guide.briefing(operator.id)
    assert (found(operator), len(shown.bring) > 5) == ([], True)
    assert "no_rig" in found(operator, "unknown")[-1].what.key
    assert all(json.dumps(plain(shown, lang)) for lang in ("es", "en"))
