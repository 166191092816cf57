"""A site's readings, with the particles that are given as a filter's mass and flow (11.4.5)."""

from shared_calc._core.figures import not_negative
from shared_calc._core.results import Results
from shared_calc._core.text import Text
from shared_calc.plancha import equations as eq
from shared_calc.plancha import rules
from shared_calc.plancha._concentrations import Readings, given_readings
from shared_calc.plancha._samples import FILTERS, ROOM_POLLUTANTS, Filter, Site


def site_readings(site: Site, run_min: float | None, results: Results) -> Readings:
    """`run_min` is the length of the three phases, or of the background run."""
    readings = {}
    for key in ROOM_POLLUTANTS:
        weighed: Filter | None = getattr(site, FILTERS.get(key, ""), None)
        found = _concentration_ug_m3(weighed, run_min, results) if weighed else None
        if found is not None:
            readings[key] = found
            if getattr(site, key) is not None:
                results.note(Text("plancha.note.from_filter"))
        elif weighed is None or getattr(site, key) is not None:
            readings |= given_readings(site, [key], results)
    return readings


def _concentration_ug_m3(weighed: Filter, run_min: float | None, results: Results) -> float | None:
    results.has(weighed, "mass_mg", "flow_l_min", *([] if run_min else ["sampled_min"]))
    minutes = weighed.sampled_min or run_min
    if not (weighed.mass_mg and weighed.flow_l_min and minutes):
        return None
    gain_mg = weighed.mass_mg[1] - weighed.mass_mg[0]
    if not rules.FILTER_GAIN.allows(gain_mg):
        results.checks.append(rules.FILTER_GAIN.check(gain_mg, weighed.path))
    if weighed.sampled_min and run_min:
        share_pct = 100 * weighed.sampled_min / float(run_min)
        results.checks.append(rules.PUMPING_TIME.check(share_pct, weighed.path))
    return eq.filter_ug_m3(not_negative(gain_mg), weighed.flow_l_min, minutes)
