"""The values that each kind of chart plots, against the record that it is drawn from."""

import math
import re
from datetime import date
from itertools import accumulate
from statistics import fmean, linear_regression

import pytest

from shared_calc import calculate
from shared_calc.comparison import compare
from stoverig._base.evidence import Evidence, Mark, PhaseEvidence
from stoverig._procedures.evidence import curve_from
from stoverig._reports.comparison.plot import interval_svg
from stoverig._reports.content import compose
from stoverig._reports.document import Chart, Charts, ChartSeries
from stoverig._reports.issue import Issue, content_of
from stoverig._reports.svg import chart_svg
from tests.support import reports
from tests.support.comparison import wbt_record


def charts_of(results, y_label, evidence=None):
    issue = Issue("1", date(2026, 3, 2), content_of(results, evidence), "preview")
    sections = compose(results, evidence, issue, "en", images={}).sections
    blocks = [block for each in sections for block in each.blocks if isinstance(block, Charts)]
    found = [chart for block in blocks for chart in block.charts if y_label in chart.y_label]
    assert found
    return found


def xs(series):
    return [x for x, _ in series.points]


def ys(series):
    return [y for _, y in series.points]


def value(results, path):
    return float(results.quantity(path).value)


def test_a_phase_plots_minutes_its_marks_and_fuel_in_kilograms():
    seconds = [0, 60, 150]
    curves = [
        curve_from("water1_c", seconds, [20, 55.5, 92]),
        curve_from("platform_counts", seconds, [4000, 3500, 2250]),
    ]
    phase = PhaseEvidence("replicates.0.cold", None, curves, [Mark(90, "boil", "water1_c")])
    results, evidence = reports.results("plancha-one-day"), Evidence(phases=[phase])
    (water,) = [chart for chart in charts_of(results, "°C", evidence) if chart.marks]
    (fuel,) = [chart for chart in charts_of(results, "kg", evidence) if chart.marks]
    assert water.series[0].points == [(0, 20), (1, 55.5), (2.5, 92)]
    assert water.marks == [(1.5, "1")]
    boiling_c = value(results, "replicates.0.cold.true_boiling_point_c")
    assert water.series[1].points == [(0, boiling_c), (2.5, boiling_c)]
    assert fuel.series[0].points == [(0, 4), (1, 3.5), (2.5, 2.25)]


def test_replicates_are_plotted_with_their_mean_and_bound():
    results = reports.results("iso19867")
    subjects = [
        path.removeprefix("summary.").removesuffix(".mean")
        for path in results.headlines
        if path.endswith(".mean")
    ]
    charts = [chart for chart in charts_of(results, "") if chart.x_ticks]
    assert any(len(chart.series) == 3 for chart in charts)
    for subject, chart in zip(subjects, charts, strict=True):
        dots, mean, *bound = chart.series
        each = [value(results, f"replicates.{n - 1}.{subject}") for n in xs(dots)]
        assert ys(dots) == pytest.approx(each)
        assert ys(mean) == pytest.approx([fmean(each)] * 2)
        for line in bound:
            assert ys(line) == pytest.approx([value(results, f"summary.{subject}.bound")] * 2)


def test_a_simmer_plots_its_water_and_the_band_under_the_boiling_point():
    record, results = reports.record("plancha-complete"), reports.results("plancha-complete")
    *vessels, boiling, lowest = charts_of(results, "°C")[0].series
    typed = record["replicates"][0]["simmer"]["vessels"]
    assert [ys(series) for series in vessels] == [vessel["water_c"] for vessel in typed]
    assert xs(vessels[0]) == pytest.approx(range(0, 50, 5))
    boiling_c = value(results, "replicates.0.simmer.true_boiling_point_c")
    assert ys(boiling) + ys(lowest) == pytest.approx([boiling_c] * 2 + [boiling_c - 6] * 2)


def test_a_heaters_run_plots_its_readings_as_they_were_taken():
    run, results = reports.record("heater")["runs"][0], reports.results("heater")
    minutes = list(accumulate(run["interval_min"]))
    (fuel,) = charts_of(results, "kg")[0].series
    assert (xs(fuel), ys(fuel)) == (minutes, run["fuel_kg"])
    surface, *_, tunnel = charts_of(results, "°C")[0].series
    assert (ys(surface), ys(tunnel)) == (run["surface_c"], run["tunnel_c"])
    train, *_, low, high = charts_of(results, "%")[0].series
    rates = results.get("runs.0.trains.0.proportionality_pct")
    assert ys(train) == pytest.approx([float(getattr(rate, "value", rate)) for rate in rates])
    assert ys(low) + ys(high) == [90, 90, 110, 110]


def test_a_heaters_emission_is_plotted_against_its_burn_rate():
    results = reports.results("heater")
    *dots, weighted, limit, _ = charts_of(results, "g/h")[0].series
    expected = [
        (run["burn_rate_kg_h"].value, run["emission_g_h"].value) for run in results.get("runs")
    ]
    assert sorted(point for series in dots for point in series.points) == sorted(expected)
    assert ys(weighted) == [value(results, "weighted_emission_g_h")] * 2
    assert ys(limit) == [value(results, "limit_g_h")] * 2


def test_steady_levels_are_plotted_with_their_mean():
    dots, mean = charts_of(reports.results("box-model"), "CO (ppm)")[0].series
    assert dots.points == [(1, 8.2), (2, 9.1), (3, 8.5), (4, 8.7), (5, 8.4)]
    assert ys(mean) == pytest.approx([8.58, 8.58])


def test_a_decays_fit_passes_through_its_readings():
    def ppm_at(minutes):
        """Six air changes an hour are a tenth a minute."""
        return 420 + 2000 * math.exp(-minutes / 10)

    record, minutes = reports.record("box-model"), list(range(5, 26))
    record["decays"][3] |= {"minutes": minutes, "co2_ppm": [ppm_at(each) for each in minutes]}
    ((readings, fit),) = [chart.series for chart in charts_of(calculate(record), "CO₂")]
    assert (xs(readings), xs(fit)[0], xs(fit)[-1]) == (minutes, 5, 25)
    for series in (readings, fit):
        assert ys(series) == pytest.approx([ppm_at(x) for x in xs(series)], rel=1e-4)


def test_particles_are_plotted_against_co_with_their_least_squares_line():
    results = reports.results("carbon-balance")
    dots, line = charts_of(results, "(mg/m³)")[-1].series
    phases = [phase for each in results.get("replicates") for phase in each.get("phases", ())]
    smokes = [phase["net_mg_m3"] for phase in phases]
    assert dots.points == [(smoke["co"].value, smoke["pm25_filter"].value) for smoke in smokes]
    slope, intercept = linear_regression(xs(dots), ys(dots))
    assert xs(line) == [min(xs(dots)), max(xs(dots))]
    assert ys(line) == pytest.approx([intercept + slope * x for x in xs(line)])


def read_off(svg, axis, pixels):
    """What a reader takes these places to mean, from the numbers along the x or y axis."""
    labels = re.findall(r'<text x="([\d.]+)" y="([\d.]+)"([^>]*)>([\d.]+)</text>', svg)
    ticks = [
        (float(y if axis == "y" else x), float(number))
        for x, y, style, number in labels
        if ("end" in style) == (axis == "y")
    ]
    slope, intercept = linear_regression(*zip(*ticks, strict=True))
    return [intercept + slope * float(pixel) for pixel in pixels]


@pytest.mark.parametrize(("axis", "expected"), [("x", [10, 25, 40]), ("y", [30, 80, 55])])
def test_a_drawn_point_stands_where_the_axes_say(axis, expected):
    series = ChartSeries("", [(10, 30), (25, 80), (40, 55)], "dots")
    svg = chart_svg(Chart("title", "min", "°C", [series]), "en")
    # A label's baseline lies a few pixels under its tick.
    assert read_off(svg, axis, re.findall(f'c{axis}="([\\d.]+)"', svg)) == pytest.approx(
        expected, abs=2
    )


def test_a_comparison_draws_each_stoves_mean_and_replicates():
    stoves = [wbt_record("Old", 900, 1000, 1150), wbt_record("New", 600, 640, 700)]
    comparison = compare([calculate(record) for record in stoves])
    indicator = comparison.indicators[0]
    svg = interval_svg(comparison, indicator, "en")
    expected = [x for each in indicator.estimates for x in (each.mean, *each.replicates)]
    assert read_off(svg, "x", re.findall(r'cx="([\d.]+)"', svg)) == pytest.approx(
        expected, rel=0.01
    )
