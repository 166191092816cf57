from collections import Counter
from datetime import date

import pytest

from shared_calc import calculate
from shared_calc._core.record import Gap
from shared_calc._core.schema import keys_below
from shared_calc.plancha.record import PlanchaRecord
from tests.support.plancha import complete, keys, one_day
from tests.support.records import example
from tests.support.results import assert_presentable, status

COLD, HOT, SIMMER = (f"replicates.0.{name}" for name in ("cold", "hot", "simmer"))


def test_the_complete_example_decides_and_meets_every_rule():
    results = complete()
    assert_presentable(results)
    assert {check.status for check in results.checks + results.verdicts} == {"pass"}
    assert results.missing == []


def test_every_key_is_in_the_complete_example():
    def given(node):
        if isinstance(node, dict):
            yield from node
        if isinstance(node, dict | list):
            for child in node.values() if isinstance(node, dict) else node:
                yield from given(child)

    names = {key.name for key in keys_below(PlanchaRecord)} | set(complete().record.instruments)
    of_rigs = {key.name for key in keys_below(Gap)} | {"gaps", "zero_checks", "reading_g"}
    for_reports = {"pictures", "file", "caption", "shows", "sha256"}
    assert names - of_rigs - for_reports - set(given(example("plancha-complete"))) == {
        "format",
        "effective_area_cm2",
    }


def test_a_rule_with_no_data_anywhere_is_listed_once():
    blank = calculate({"method": "plancha"})
    assert_presentable(blank)
    assert {check.status for check in blank.checks if check.clause != "17.3"} == {"unknown"}
    assert max(Counter((c.clause, str(c.message)) for c in blank.checks).values()) == 1

    def pauses(days):
        results = complete({f"replicates.{day}.hot.pause_min": None for day in days})
        return [(c.status, c.where) for c in results.checks if c.clause == "11.3.3.1"]

    assert pauses([0, 1, 2]) == [("unknown", "")]
    assert pauses([0])[:2] == [("unknown", HOT), ("pass", "replicates.1.hot")]


@pytest.mark.parametrize(
    ("clause", "path", "on_limit", "beyond"),
    [
        ("4.1", "stove.mouth_width_cm", 7, 6.9),
        ("4.1", "stove.single_flue", True, False),
        ("4.1", "griddles.0.nominal_area_cm2", 5027, 5028),
        ("5.3", "replicates.1.tested_on", date(2026, 3, 13), date(2026, 3, 10)),
        ("8.1.2", "laboratory.height_m", 3.2, 3.21),
        ("9.1.5", "stove.chimney_length_m", 2.97, 2.96),
        ("9.2.5", "replicates.0.purge_volumes", 5, 4.9),
        ("10.5", "fuel.stick_length_cm", 15.1, 15.2),
        ("10.7", "fuel.moisture_wet_pct", 15, 15.01),
        ("10.7", "fuel.moisture_wet_pct", 10, 0),
        ("10.8", "fuel.density_kg_l", 0.78, 0.79),
        ("11.1.2", "practice.tested_on", date(2026, 3, 10), date(2026, 3, 11)),
        ("11.2.1", "replicates.0.cooling.firebox_floor_c", 25.5, 25.6),
        ("11.2.3", f"{COLD}.ambient_c", [20, 35], [19.9, 25]),
        ("11.3.1.2", "laboratory.vessel_capacity_ml", 3000, 2000),
        ("11.3.2.4", f"{HOT}.filled_before_min", 15, 15.1),
        ("11.3.2.4", "instruments.scale.resolution_g", 1, 2),
        ("11.3.2.4", "certificates.0.measuring_range", [0, 5000], [0, 3000]),
        ("11.3.2.4", "replicates.0.check_reading_g", 2005, 2006),
        ("11.3.2.4", "replicates.0.check_reading_g", 1995, 1994),
        ("11.3.2.5", "certificates.3.mean_error", -100, -101),
        ("11.3.2.5", f"{COLD}.air_read_before_min", 15, 16),
        ("11.3.2.10", "instruments.water_probe.resolution_c", 0.1, 0.25),
        ("11.3.2.12", f"{COLD}.lighting_min", 2, 2.1),
        ("11.3.2.18", f"{COLD}.fuel_weighed_after_min", 15, 16),
        ("11.3.3.1", f"{HOT}.pause_min", 15, 15.1),
        ("11.3.3.3", f"{HOT}.vessels_placed_before_min", 2, 2.1),
        ("11.3.4.1", f"{SIMMER}.pause_min", 10, 10.1),
        ("11.3.4.8", f"{SIMMER}.air_read_after_min", 15, 16),
        ("11.4.8", "sampling.total_flow_l_min", 7680, 7690),  # 0.8 m/s × 0.16 m²
        ("11.4.8", "quantification_limits.pm25_ug_m3", 13, 14),
        ("11.4.8", "quantification_limits.room_co_ppm", 2, 2.1),
        ("11.4.2", "background.room.C.tsp_filter.sampled_min", 134.2, 135),
        ("11.5.2", "replicates.0.stack.h2o_pct", 0, None),
        ("11.5.4", "replicates.0.analysers_uninterrupted", True, False),
        ("11.5.4", "replicates.0.analysers.co_ppm.span_read", [4200, 4200], [4200, 4201]),
        ("11.5.4", "replicates.0.analysers.co_ppm.zero_read", [-200, -100], [-201, -100]),
        ("11.5.4", "replicates.0.analysers.co_ppm.span_read", [4060, 3940], [4060, 3939]),
        ("11.5.4", "replicates.0.stack.ch4_ppm", 400, 401),
        ("11.4.9", "sampling.inlet_heights_cm", [42, 48], [45, 49]),
        ("11.5.6", "sampling.logging_interval_s", 60, 61),
        ("11.6.2", "fuel.analysed_on", date(2026, 4, 1), date(2026, 4, 2)),
        ("12.7.3", "instruments.barometer.calibrated_on", date(2025, 3, 12), date(2025, 3, 11)),
        ("12.7.3", "instruments.scale.calibrated_on", date(2026, 3, 10), date(2026, 3, 13)),
        ("12.7.3", "certificates.1.expires_on", date(2026, 3, 12), date(2026, 3, 11)),
        ("12.7.6", "instruments.co_analyser.verified_on", date(2026, 2, 9), date(2026, 2, 8)),
        ("12.7.7", "instruments.co_analyser.verified_on", date(2026, 2, 9), date(2026, 2, 8)),
    ],
)
def test_a_limit_is_inclusive(clause, path, on_limit, beyond):
    assert status(complete({path: on_limit}), clause) == "pass"
    assert status(complete({path: beyond}), clause) == "fail"


def vessel(water_g=2200, start_c=25):
    gross_g = [700 + water_g, 600 + water_g]
    return {"tare_g": 700, "gross_g": gross_g, "water_c": [start_c, 95], "boil_min": 40}


TWO_VESSELS = {"griddles.0.effective_area_cm2": 2000}


@pytest.mark.parametrize(
    ("clause", "changes", "expected"),
    [
        ("11.1.3.1", {"griddles.0.node_temps_c": [250] * 48}, "warn"),
        ("11.3.1.2", TWO_VESSELS, "fail"),
        ("11.3.2.4", {f"{HOT}.vessels": [vessel(2210)]}, "pass"),
        ("11.3.2.4", {f"{HOT}.vessels": [vessel(2189)]}, "fail"),
        ("11.3.2.4", TWO_VESSELS | {f"{COLD}.vessels": [vessel(2193), vessel(2208)]}, "pass"),
        ("11.3.2.4", TWO_VESSELS | {f"{COLD}.vessels": [vessel(2192), vessel(2208)]}, "fail"),
        ("11.3.2.6", {f"{COLD}.fuel_g": [2000, 1000]}, "warn"),
        ("11.3.2.11", {f"{COLD}.vessels": [vessel(start_c=22)]}, "pass"),
        ("11.3.2.11", {f"{COLD}.vessels": [vessel(start_c=21.9)]}, "fail"),
        ("11.3.2.11", {f"{COLD}.vessels": [vessel(start_c=22), vessel(start_c=27.5)]}, "fail"),
        ("11.3.2.11", {f"{COLD}.vessels": [vessel(), {"tare_g": 700}]}, "unknown"),
        ("11.3.2.15", {f"{COLD}.vessels.0.water_c": [25, 94]}, "warn"),
        (
            "11.3.2.15",
            {f"{COLD}.vessels.0.water_c": [25, 94], f"{COLD}.vessels.0.plateau": True},
            "pass",
        ),
        (
            "11.3.2.15",
            {f"{COLD}.vessels.0.water_c": [25, 96], f"{COLD}.vessels.0.plateau": True},
            "warn",
        ),
        ("11.3.4.2", {f"{SIMMER}.vessels.0.gross_g": [2900, 2500]}, "warn"),
        # Water boils at 95.0 °C here.
        ("11.3.4.7", {f"{SIMMER}.vessels.0.water_c.4": 89.1}, "pass"),
        ("11.3.4.7", {f"{SIMMER}.vessels.0.water_c.4": 88.9}, "fail"),
        ("11.3.4.7", {f"{SIMMER}.lowest_hottest_c": 88.9}, "fail"),
        ("11.3.4.7", {f"{SIMMER}.vessels.0.water_c": [92, 92]}, "warn"),
        ("11.3.4.7", {f"{SIMMER}.duration_min": 40}, "fail"),
        ("11.3.4.7", {f"{SIMMER}.duration_min": 48}, "warn"),
        (
            "11.3.4.7",
            {f"{SIMMER}.duration_min": 40, f"{SIMMER}.vessels.0.gross_g": [2700, 2100]},
            "pass",
        ),
        ("11.3.4.7", {f"{SIMMER}.vessels.0.gross_g": [2700, 1900]}, "warn"),
        ("11.3.4.8", {f"{SIMMER}.vessels.0.water_c.9": 90.5}, "warn"),
        ("11.4.3", {"replicates.0.room": {"A": {"pm10_ug_m3": 20, "pm25_ug_m3": 30}}}, "warn"),
        ("12.1.2", {"background.duration_min": 117}, "pass"),
        ("12.1.2", {"background.duration_min": 60}, "warn"),
        ("17.3", {}, "warn"),
    ],
)
def test_rules_on_readings(clause, changes, expected):
    assert status(one_day(changes), clause) == expected


def test_the_hottest_vessel_may_change_between_readings():
    vessels = [
        {"tare_g": 700, "gross_g": [1700, 1500], "water_c": readings}
        for readings in ([92] * 5 + [80] * 5, [80] * 5 + [92] * 5)
    ]
    assert status(one_day({f"{SIMMER}.vessels": vessels}), "11.3.4.7") == "pass"


def test_default_figures_are_never_judged():
    results = one_day({"instruments.water_probe.noise_c": 0.05})
    assert status(results, "11.3.2.10") == "unknown"
    assert status(one_day({"instruments.water_probe.offset_c": 0.1}), "11.3.2.10") == "pass"


def test_only_influential_instruments_need_verifying_and_analysers_no_yearly_calibration():
    long_ago = date(2020, 1, 1)
    results = complete(
        {
            "instruments.barometer.verified_on": long_ago,
            "instruments.co_analyser.calibrated_on": long_ago,
        }
    )
    assert results.quantity("influence.barometer").value < 5
    assert {status(results, clause) for clause in ("12.7.3", "12.7.6", "12.7.7")} == {"pass"}


@pytest.mark.parametrize(
    ("note", "changes"),
    [
        ("very_long", {f"{HOT}.vessels.0.boil_min": 1200}),
        ("very_short", {f"{HOT}.vessels.0.boil_min": 0.7}),
        ("pressure_drift", {f"{HOT}.pressure_pa": [84600, 86400]}),
        ("altitude", {"laboratory.altitude_m": 3600}),
    ],
)
def test_likely_mistakes_that_are_possible_get_a_note(note, changes):
    results = one_day(changes)
    assert_presentable(results)
    assert note in keys(results.notes) - keys(one_day({"laboratory.altitude_m": 1500}).notes)
