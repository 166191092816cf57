"""A comparison in words and rounded numbers."""

import math
from typing import NamedTuple

from shared_calc import Check, Text
from shared_calc._core.text import format_number, place, render
from shared_calc.comparison import Comparison, Difference, Estimate, Indicator
from shared_calc.comparison._indicators import is_efficiency
from shared_calc.comparison._statistics import MOST_REPLICATES
from stoverig._reports.result_tables import citation

_NOTHING = "–"
_MOST_FAILURES_SHOWN = 8


class StoveRow(NamedTuple):
    """`marks` are what a reader must not miss, and `failures` the failed rules in words."""

    name: str
    marks: list[str]
    tally: str
    failures: list[str]


class QuantityTable(NamedTuple):
    """A row for each stove. Its `tones` are "pass", "fail" or "unknown", for a colour."""

    title: str
    direction: str
    heads: list[str]
    rows: list[list[str]]
    tones: list[str]


def stove_rows(comparison: Comparison, lang: str) -> list[StoveRow]:
    rows = []
    for index, stove in enumerate(comparison.stoves):
        marks = [Text("common.simulated")] if stove.simulated else []
        if stove.results.recorded_as:
            marks.append(stove.results.verdicts[0].message)
        failures = [_failure(check, stove.results.section, lang) for check in stove.failed]
        tally = _say("rules", lang, failed=len(failures), warned=stove.warning_count)
        if (extra := len(failures) - _MOST_FAILURES_SHOWN) > 1:
            failures[-extra:] = [Text("results.and_more", count=extra).render(lang)]
        role = f" ({_say('baseline', lang)})" if index == comparison.baseline else ""
        rows.append(StoveRow(stove.name + role, [m.render(lang) for m in marks], tally, failures))
    return rows


def _failure(check: Check, section: str, lang: str) -> str:
    where = render(place(section, check.where), lang)
    return f"[{citation(check.clause, lang)}] {where and f'{where}. '}{check.message.render(lang)}"


def quantity_table(comparison: Comparison, indicator: Indicator, lang: str) -> QuantityTable:
    differences = [each.difference if each else None for each in indicator.estimates]
    has_saving = any(each and each.saving_pct is not None for each in differences)
    saving = "saving.fuel" if is_efficiency(indicator.path) else "saving.less"
    heads = ("stove", "n", "mean", "instruments", saving if has_saving else "difference", "p")
    old = indicator.estimates[comparison.baseline]
    rows = []
    for stove, estimate in zip(comparison.stoves, indicator.estimates, strict=True):
        if estimate is None:
            cells = [*[_NOTHING] * 5, _say("not_measured", lang)]
        elif estimate.difference and old:
            cells = _own_cells(estimate, lang) + _against_cells(estimate, old, has_saving, lang)
        else:
            cells = [*_own_cells(estimate, lang), "", "", _say("baseline", lang) if old else ""]
        rows.append([f"{stove.name} (!)" if stove.failed else stove.name, *cells])
    title = comparison.title(indicator, lang) + (f" ({indicator.unit})" if indicator.unit else "")
    return QuantityTable(
        title,
        _say(f"direction.{indicator.better}", lang),
        [_say(head, lang) for head in (*heads, "conclusion")],
        rows,
        [_tone(each) for each in differences],
    )


def _own_cells(estimate: Estimate, lang: str) -> list[str]:
    unseen = estimate.instrument_uncertainty
    return [
        str(len(estimate.replicates)),
        _with_interval(estimate.mean, estimate.interval, lang),
        format_number(unseen, lang, ".2g") if unseen else _NOTHING,
    ]


def _against_cells(new: Estimate, old: Estimate, as_saving: bool, lang: str) -> list[str]:
    found = new.difference
    assert found
    if not as_saving:
        size = _with_interval(found.value, found.interval, lang)
    elif found.saving_pct is None:
        size = _NOTHING
    else:
        size = _with_interval(found.saving_pct, found.saving_interval_pct, lang)
    return [size, _p_text(found.p_adjusted, lang), _conclusion(found, new, old).render(lang)]


def _conclusion(found: Difference, new: Estimate, old: Estimate) -> Text:
    if found.verdict != "not_significant":
        by_size = "higher" if found.value > 0 else "lower"
        way = by_size if found.is_better is None else "better" if found.is_better else "worse"
        return Text(f"comparison.{found.verdict}", way=Text(f"comparison.is.{way}"))
    if found.replicates_needed is None:
        return Text("comparison.too_many", most=MOST_REPLICATES)
    more = [max(0, found.replicates_needed - len(each.replicates)) for each in (new, old)]
    return Text("comparison.more", new=more[0], old=more[1])


def _tone(difference: Difference | None) -> str:
    if not difference or difference.verdict != "significant" or difference.is_better is None:
        return "unknown"
    return "pass" if difference.is_better else "fail"


def _p_text(p: float | None, lang: str) -> str:
    if p is None:
        return _NOTHING
    # Rounded down, so that what is below 0.05 never shows as 0.050.
    shown = format_number(max(1, math.floor(1000 * p)) / 1000, lang, ".3f")
    return f"<{shown}" if p < 0.001 else shown


def _with_interval(value: float, interval: tuple[float, float] | None, lang: str) -> str:
    """To the second figure of the interval's half width."""
    if interval is None or interval[1] <= interval[0]:
        return format_number(value, lang, ".3g")
    decimals = max(0, 1 - math.floor(math.log10((interval[1] - interval[0]) / 2)))
    shown = [format_number(each, lang, f".{decimals}f") for each in (value, *interval)]
    return _say("between", lang, value=shown[0], low=shown[1], high=shown[2])


def _say(name: str, lang: str, **params: object) -> str:
    return Text(f"comparison.{name}", **params).render(lang)
