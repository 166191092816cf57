"""The 95 % interval, against SciPy and against its own coverage in seeded trials."""

import math
import random
import statistics

import pytest
from scipy import stats

from shared_calc import calculate
from shared_calc._core.instruments import Instrument
from shared_calc._core.intervals import Means, of_replicates
from shared_calc._core.statistics import t_quantile
from shared_calc._core.text import PlusMinus
from tests.support.records import edited, example


def by_the_guide(shared, *series):
    """U and k for a sum of means, each given with its slope (JCGM 100:2008, G.2b)."""
    parts = [(slope * stats.sem(values), len(values) - 1) for slope, values in series]
    total = math.hypot(shared, *(u for u, _ in parts))
    k = stats.t.ppf(0.975, total**4 / sum(u**4 / degrees for u, degrees in parts))
    return pytest.approx((k * total, k), rel=2e-4)


def read(values, prefix="", **errors):
    meter = Instrument(key="meter", unit="", suffix="x", **errors)
    return [meter.reading(value, f"{prefix}{index}") for index, value in enumerate(values)]


@pytest.mark.parametrize("degrees", [1, 2, 2.37, 9, 150.5, 10_000])
@pytest.mark.parametrize("probability", [0.025, 0.5, 0.95, 0.975, 0.99999])
def test_students_t_is_scipys(probability, degrees):
    expected = stats.t.ppf(probability, degrees)
    assert t_quantile(probability, degrees) == pytest.approx(expected, rel=1e-7, abs=1e-12)


@pytest.mark.parametrize("values", [[69, 35, 34], [10, 10.2], [5, 6, 7, 5, 6, 8, 4]])
@pytest.mark.parametrize("gain_pct", [0, 2, 30])
def test_scatter_and_shared_errors_join_and_noise_is_not_counted_twice(values, gain_pct):
    found = of_replicates(read(values, gain_pct=gain_pct, noise=3, resolution=1))
    shared = statistics.mean(values) * gain_pct / 100
    assert (found.expanded, found.coverage_factor) == by_the_guide(shared, (1, values))


def test_one_replicate_gives_no_interval_and_nor_does_what_rests_on_it():
    assert of_replicates(read([5], offset=1)) is None
    means = Means()
    assert means.interval(means.of([5], "one") + means.of([1, 2, 3], "three")) is None


@pytest.mark.parametrize(("count", "offset"), [(3, 0), (3, 2), (5, 0.5), (2, 0)])
def test_the_interval_holds_the_truth_about_95_times_in_100(count, offset):
    rng, trials, held = random.Random(99), 1500, 0
    for _ in range(trials):
        zero = rng.gauss(0, offset)
        values = [50 + zero + rng.gauss(0, 0.6) + rng.gauss(0, 0.8) for _ in range(count)]
        found = of_replicates(read(values, offset=offset, noise=0.8))
        held += abs(statistics.fmean(values) - 50) <= found.expanded
    # Three standard errors of these trials are 1.7 points.
    assert 100 * held / trials == pytest.approx(95, abs=1.7)


def test_scattered_boil_times_have_a_wide_interval():
    changes = {f"replicates.{n}.cold.duration_min": m for n, m in enumerate([69, 35, 34])}
    results = calculate(edited(example("wbt"), changes))
    times = [float(results.get(f"replicates.{n}.cold.corrected_boil_min").value) for n in range(3)]
    mean = results.to_json()["summary"]["cold"]["corrected_boil_min"]["mean"]
    # The probe's zero cancels in a rise, so the replicates share no error.
    assert (mean["expanded_uncertainty"], mean["coverage_factor"]) == by_the_guide(0, (1, times))
    assert mean["uncertainty"] < 0.2


def test_a_leak_fraction_joins_the_scatter_of_two_series():
    vented, unvented = [8, 11, 9, 14], [190, 230, 180]
    steady = {"with_chimney_ppm": vented, "without_chimney_ppm": unvented}
    sensor = {"noise_ppm": 2, "resolution_ppm": 0}
    record = {"method": "box-model", "room": {"background_ppm": 0}, "steady": steady}
    leak = calculate(record | {"instruments": {"co_sensor": sensor}}).quantity("leak_fraction")
    # Zero and span cancel. The background is one reading, whose noise no scatter shows.
    background = 2 * (200 - 10.5) / 200**2
    expected = by_the_guide(background, (1 / 200, vented), (10.5 / 200**2, unvented))
    assert (leak.expanded_uncertainty, leak.coverage_factor) == expected


def test_typed_factors_have_the_interval_of_the_calculated_ones():
    data = example("carbon-balance")
    data["replicates"] = [each for each in data["replicates"] if "phases" in each]
    calculated = calculate(data)
    names = ("co2", "co", "ch4", "nmhc", "oc", "ec")
    factors = [each["factors_g_kg"] for each in calculated.get("replicates")]
    typed = [{"factors_g_kg": {name: float(f[name].value) for name in names}} for f in factors]
    retyped = calculate(data | {"replicates": typed})
    for name in (*names, "pm25"):
        first, second = (
            r.quantity(f"summary.factors_g_kg.{name}.mean") for r in (calculated, retyped)
        )
        assert second.expanded_uncertainty == pytest.approx(first.expanded_uncertainty, rel=0.01)


def test_typed_levels_have_the_interval_of_burns():
    room = example("box-model")["room"]
    levels = {True: [8, 11, 9], False: [190, 230, 180]}
    burns = [{"with_chimney": key, "co_ppm": ppm} for key in levels for ppm in levels[key]]
    steady = {"with_chimney_ppm": levels[True], "without_chimney_ppm": levels[False]}
    first, second = (
        calculate({"method": "box-model", "room": room} | tests).quantity("indoor_emission_g_min")
        for tests in ({"burns": burns}, {"steady": steady})
    )
    assert first.expanded_uncertainty == pytest.approx(second.expanded_uncertainty)


@pytest.mark.parametrize(
    ("value", "expanded", "shown"),
    [
        (46.049, 49.6, "46 ± 50"),
        (46.049, 0.0996, "46,05 ± 0,10"),
        (1374.78, 278.1, "1370 ± 280"),
        (-0.0001, 1.234, "0,0 ± 1,2"),
        (46.049, None, "46,05"),
    ],
)
def test_an_interval_is_shown_to_two_figures(value, expanded, shown):
    assert PlusMinus(value, expanded).render("es") == shown
