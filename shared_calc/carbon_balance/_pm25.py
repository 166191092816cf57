"""PM2.5 from CO, by the slope of the one against the other."""

import math
from collections.abc import Sequence

from shared_calc._core.results import Figures, Results
from shared_calc._core.statistics import FittedLine, least_squares, sample_sd, two_sided_p
from shared_calc._core.text import Text
from shared_calc._core.uncertainty import with_error
from shared_calc.carbon_balance import rules
from shared_calc.carbon_balance._phase import depart, source


def slope_figures(results: Results, stated: float | None, phases: Sequence[Figures]) -> Figures:
    """`pm25_co_slope` is the one that eq. 11 uses, and is absent where none is usable."""
    smokes = [phase.get("net_mg_m3", {}) for phase in phases]
    smokes = [smoke for smoke in smokes if "co" in smoke and "pm25_filter" in smoke]
    co, pm25 = ([smoke[name].value for smoke in smokes] for name in ("co", "pm25_filter"))
    out = Figures()
    line = least_squares(co, pm25) if co and max(co) - min(co) > 1e-6 else None
    fitted = _fit_figures(out, line, co, pm25) if line else None
    if stated is not None:
        out.put("pm25_co_slope", "g/g", "pm25_co_slope", stated)
        out.put("pm25_co_fitted_slope", "g/g", source("eq. 11"), fitted)
        return out
    results.checks.append(rules.SLOPE.check(out.number("pm25_co_p")))
    if fitted is None:
        results.missing.append("pm25_co_slope")
        return out
    depart(results, "slope")
    detail = Text("carbon_balance.slope_is", slope=float(fitted))
    results.checks.append(rules.SLOPE_RISES.judge(fitted > 0, detail=detail))
    out.put(
        "pm25_co_slope" if fitted > 0 else "pm25_co_fitted_slope", "g/g", source("eq. 11"), fitted
    )
    return out


def _fit_figures(out: Figures, line: FittedLine, co: list[float], pm25: list[float]) -> float:
    """The slope, with the standard error that the scatter about the line gives it."""
    out.put("pm25_co_r2", "", source("table 11"), line.r_squared)
    degrees = len(co) - 2
    if degrees < 1:
        return line.slope
    error = sample_sd(pm25) / sample_sd(co) * math.sqrt(max(0.0, 1 - line.r_squared) / degrees)
    t = float(line.slope) / max(error, 1e-15)
    out.put("pm25_co_p", "", source("6.3"), two_sided_p(t, degrees))
    return with_error(line.slope, error, ("pm25_co_fit", ""))
