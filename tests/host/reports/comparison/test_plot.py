import re

import pytest

from shared_calc import calculate
from shared_calc.comparison import compare
from stoverig._reports.comparison.plot import interval_svg
from tests.support.comparison import wbt_record


@pytest.mark.parametrize("baseline", [0, 1, 2])
def test_the_dashed_line_runs_through_the_baselines_mean(baseline):
    tests = [calculate(wbt_record(f"{g} g", g - 20, g, g + 20)) for g in (1000, 800, 600)]
    comparison = compare(tests, baseline=baseline)
    svg = interval_svg(comparison, comparison.indicators[0], "en")
    means_x = re.findall(r'<circle cx="([\d.]+)" cy="[\d.]+" r="4.5"', svg)
    assert len(set(means_x)) == 3
    assert re.findall(r'd="M([\d.]+) [^>]*dasharray', svg) == [means_x[baseline]]
