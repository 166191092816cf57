import random
from datetime import date, timedelta

import pytest

from shared_calc import InputError
from shared_calc._usage import Fuel, Stove, Stretch, work_out_usage
from simulated.worlds.home import create
from tests.support.kitchens import MIDNIGHT, air, fire, noted, stock, stretch
from tests.support.thorough import trials


def meals(hours, from_h=None):
    """A meal at seven each morning. With no hour to begin at, it has no date."""
    start = None if from_h is None else MIDNIGHT + timedelta(hours=from_h)
    offset_h = from_h or 0
    return stretch(
        lambda h: air(h + offset_h) + fire((h + offset_h) % 24, 7, 8, 60), hours, 300, start=start
    )


def stove_days(usage):
    days = usage.to_json("en")["stoves"][0]["days"]
    return [(day["date"], day["events"], day["whole"]) for day in days]


def test_a_day_unobserved_is_not_a_day_of_no_use():
    usage = work_out_usage([meals(36, 12), meals(36, 72)], [Stove("x")], [])
    assert stove_days(usage) == [
        ("2026-03-15", 0, False),
        ("2026-03-16", 1, True),
        ("2026-03-17", None, False),
        ("2026-03-18", 1, True),
        ("2026-03-19", 1, False),
    ]
    assert usage.stoves[0].events_per_day == pytest.approx(1, rel=0.01)
    assert "gaps" in noted(usage)


def test_an_undated_stretch_counts_but_in_no_dated_day():
    usage = work_out_usage([meals(24, 0), meals(24), meals(24, 72)], [Stove("x")], [])
    assert stove_days(usage) == [("2026-03-15", 1, True), (None, 1, True), ("2026-03-18", 1, True)]
    assert "undated" in noted(usage)
    starts = [event["start"] for event in usage.to_json("en")["stoves"][0]["events"]]
    assert [start and start[:13] for start in starts] == ["2026-03-15T07", None, "2026-03-18T07"]


def test_a_stretch_dated_before_the_last_is_taken_as_undated():
    usage = work_out_usage([meals(24, 48), meals(24, 0)], [Stove("x")], [])
    assert [day.date for day in usage.days] == [date(2026, 3, 17), None]


def test_a_stray_date_does_not_list_years_of_days():
    readings = Stretch([0, 6e8, 6e8 + 60], {"x": [20, 21, 20]}, MIDNIGHT)
    assert len(work_out_usage([readings], [Stove("x")], []).days) == 2


def test_a_last_reading_at_midnight_begins_no_day():
    assert len(work_out_usage([meals(24.05, 0)], [Stove("x")], []).days) == 1


def test_dates_limit_every_figure():
    wood = stretch(stock((0, 20), (7, 19), (31, 17), (55, 14)), 72, 300)
    both = wood._replace(readings={"wood": wood.readings["x"], **meals(72, 0).readings})
    day = date(2026, 3, 16)
    usage = work_out_usage([both], [Stove("x")], [Fuel("wood")], day, day)
    assert (len(usage.stoves[0].events), usage.stoves[0].events_per_day) == (1, 1)
    assert (usage.fuels[0].used_kg, usage.fuels[0].kg_per_day) == pytest.approx((2, 2))
    with pytest.raises(InputError, match="from 2026-03-15 to 2026-03-17"):
        work_out_usage([both], [Stove("x")], [], date(2027, 1, 1))


def test_fuel_with_no_cooking_near_is_told_only_while_the_stove_was_watched():
    wood = stretch(stock((0, 20), (7, 19), (14, 17), (40, 14)), 48, 300)
    probe = [*meals(24, 0).readings["x"], *[None] * 288]
    both = wood._replace(readings={"wood": wood.readings["x"], "x": probe})
    fuel = work_out_usage([both], [Stove("x")], [Fuel("wood")]).fuels[0]
    assert (fuel.used_kg, fuel.without_cooking_kg) == pytest.approx((6, 2))


@pytest.mark.parametrize("values", [[None], [20.0], [None, 20.0], [20.0, 90.0], [5.0, 5.0, 1.0]])
def test_a_few_readings_break_nothing(values):
    readings = Stretch(range(0, 60 * len(values), 60), dict.fromkeys("abc", values))
    usage = work_out_usage([readings], [Stove("a"), Stove("absent")], [Fuel("b"), Fuel("c", True)])
    assert [stove["events"] for stove in usage.to_json("es")["stoves"]] == [[], []]


@pytest.mark.parametrize("seed", range(trials(3, 50)))
def test_a_simulated_home_gives_every_meal_and_its_fuel_within_2_percent(seed):
    home, draw, step_s = create({"days": 7}, seed), random.Random(seed), trials(60, 10)
    truth = home.truth()

    def measured(channel, noise, digit, scale):
        values = home.series(channel, step_s)
        return [v and round((v + draw.gauss(0, noise)) / digit) * digit * scale for v in values]

    probes = {f"stove{n}_c": measured(f"stove{n}_c", 0.2, 0.25, 1) for n in (1, 2, 3)}
    holders = {channel: measured(channel, 3, 1, 0.001) for channel in truth["fuel"]}
    readings = Stretch(range(0, home.length_s, step_s), probes | holders)
    usage = work_out_usage([readings], list(map(Stove, probes)), list(map(Fuel, holders)))
    for stove in usage.stoves:
        true = [meal for meal in truth["meals"] if meal["stove"] == stove.name]
        assert len(stove.events) == len(true)
        for event, meal in zip(stove.events, true, strict=True):
            assert event.start_s == pytest.approx(meal["start_s"], abs=900)
            assert event.end_s == pytest.approx(meal["end_s"], abs=1800)
    for fuel in usage.fuels:
        assert fuel.used_kg == pytest.approx(truth["fuel"][fuel.name]["used_kg"], rel=0.02)
