"""Means, scatter and bounds over the replicates (12.2)."""

from shared_calc._core.concluding import voided
from shared_calc._core.figures import mean_of_replicates
from shared_calc._core.results import Figures, Quantity, Results
from shared_calc._core.statistics import scatter_sd
from shared_calc._core.text import Text, place
from shared_calc.plancha import equations as eq
from shared_calc.plancha import rules
from shared_calc.plancha._checks import source
from shared_calc.plancha._samples import ROOM_POLLUTANTS, SITES
from shared_calc.plancha.record import PHASES

# Each energy indicator's path in a replicate, and the clause of its criterion.
ENERGY_CLAUSES = {
    "cold.efficiency_pct": "16.1.1.1",
    "hot.efficiency_pct": "16.1.1.2",
    "simmer.efficiency_pct": "16.1.1.3",
    "cold.corrected_boil_min": "16.1.2.1",
    "hot.corrected_boil_min": "16.1.2.2",
    "cold.firepower_kw": "16.1.3.1",
    "hot.firepower_kw": "16.1.3.2",
    "simmer.firepower_kw": "16.1.3.3",
    "turn_down_ratio": "16.1.4.1",
}
_FACTORS = ("stack.co2e_g_g", "stack.toc_g_g", "stack.co_g_g")
_AT_NORMAL = ("tsp_normal_ug_m3", "pm10_normal_ug_m3", "pm25_normal_ug_m3", "co_normal_ug_m3")
INDICATORS = (
    *ENERGY_CLAUSES,
    *_FACTORS,
    *(f"room.{site}.{key}" for site in SITES for key in (*ROOM_POLLUTANTS, *_AT_NORMAL)),
)
# Site A is where the cook stands.
HEADLINES = (*ENERGY_CLAUSES, *_FACTORS, "room.A.pm25_ug_m3", "room.A.co_ppm")
_NOTABLE_DEVIATION_C = 0.2


def more_is_better(indicator: str) -> bool:
    return indicator.endswith(("efficiency_pct", "firepower_kw", "turn_down_ratio"))


def part_of(indicator: str) -> str:
    return "energy" if indicator in ENERGY_CLAUSES else indicator.partition(".")[0]


def whole_replicates(results: Results, part: str) -> list[str]:
    """Those with every energy result, or with all that any replicate has of the room or stack."""
    own = [indicator for indicator in INDICATORS if part_of(indicator) == part]
    given = {
        path: {indicator for indicator in own if results.get(f"{path}.{indicator}")}
        for path in _replicates(results)
    }
    wanted = set(own) if part == "energy" else set().union(*given.values())
    return [path for path, indicators in given.items() if indicators and indicators == wanted]


def _replicates(results: Results) -> list[str]:
    return [f"replicates.{index}" for index in range(len(results.get("replicates") or ()))]


def _counted(results: Results, part: str) -> list[str]:
    """Void replicates are left out once three others stand. Until then, no result is hidden."""
    replicates = _replicates(results)
    void = voided(results.checks, replicates, part)
    if len(set(whole_replicates(results, part)) - set(void)) < rules.REPLICATES:
        return replicates
    for path in void:
        results.leave_out(path, part)
        where, title = place("plancha", path), Text(f"plancha.part.{part}")
        results.note(Text("plancha.note.left_out", place=where, part=title))
    return [path for path in replicates if path not in void]


def add(results: Results) -> None:
    counted = {part: _counted(results, part) for part in rules.PARTS}
    counts = set()
    for indicator in INDICATORS:
        paths = counted[part_of(indicator)]
        found = [each for path in paths if (each := results.get(f"{path}.{indicator}"))]
        if found:
            counts.add(len(found))
            out = results.values.part("summary", *indicator.split("."))
            _statistics(out, found, more_is_better(indicator))
    _check_counts(sorted(counts), results)
    _check_complete(counted["energy"], results)
    _report_boiling_points(_replicates(results), results)


def _statistics(out: Figures, found: list[Quantity], lower_bound: bool) -> None:
    numbers, unit = [each.value for each in found], found[0].unit
    out["n"] = len(found)
    out["mean"] = mean_of_replicates(numbers, unit, source("12.2.1"))
    centre = out["mean"].value
    if len(found) > 1:
        sd = out.put("sd", unit, source("12.2.1"), scatter_sd(numbers))
        margin = eq.student_factor(len(found)) * sd
        out.put("bound", unit, source("16"), float(centre) + (-margin if lower_bound else margin))


def _check_counts(counts: list[int], results: Results) -> None:
    met = counts == [rules.REPLICATES] if counts else None
    detail = Text("plancha.detail.replicates", counts=counts) if counts else None
    results.checks.append(rules.REPLICATE_COUNT.judge(met, detail=detail))
    for count in counts:
        if count not in (1, rules.REPLICATES):
            results.depart(Text("plancha.departure.t", n=count, t=eq.student_factor(count)))


def _check_complete(replicates: list[str], results: Results) -> None:
    complete = sum(
        all(results.get(f"{path}.{indicator}") for indicator in ENERGY_CLAUSES)
        for path in replicates
    )
    wanted = max(len(replicates), rules.REPLICATES)
    detail = Text("plancha.detail.complete", complete=complete, wanted=wanted)
    # Too few sequences, each of them whole, are for 12.2.1 to warn of.
    rule = rules.ENOUGH_SEQUENCES if 0 < complete == len(replicates) else rules.COMPLETE
    results.checks.append(rule.judge(complete == wanted, detail=detail))


def _report_boiling_points(replicates: list[str], results: Results) -> None:
    phases = [results.get(f"{path}.{name}") or {} for path in replicates for name in PHASES]
    pairs = [
        (float(phase["boiling_point_c"].value), float(phase["true_boiling_point_c"].value))
        for phase in phases
        if "boiling_point_c" in phase
    ]
    if pairs:
        results.depart(Text("plancha.departure.true_boiling_point"))
        nominal_c, true_c = max(pairs, key=lambda pair: abs(pair[0] - pair[1]))
        if abs(nominal_c - true_c) > _NOTABLE_DEVIATION_C:
            results.depart(Text("plancha.departure.boiling_gap", nominal=nominal_c, true=true_c))
