"""The statistics of section 5.6, over the replicates."""

from collections.abc import Sequence

from shared_calc._core.figures import spread
from shared_calc._core.results import Figures, Quantity, Results
from shared_calc._core.text import Text
from shared_calc.carbon_balance import equations as eq
from shared_calc.carbon_balance import rules
from shared_calc.carbon_balance._phase import depart, source
from shared_calc.carbon_balance._smoke import species


def factor_summary(results: Results, replicates: Sequence[Figures]) -> Figures:
    tables = [replicate.get("factors_g_kg", {}) for replicate in replicates]
    summary, varying = Figures(), []
    for name in dict.fromkeys(name for table in tables for name in table):
        numbered = {n: table[name] for n, table in enumerate(tables, 1) if name in table}
        out = summary[name] = _spread(list(numbered.values()))
        where = f"summary.factors_g_kg.{name}"
        if (cv := out.number("cv")) is not None:
            _classify(results, out, cv, where)
            if cv > rules.ANOTHER_REPLICATE_CV:
                varying.append(species(name))
        if len(numbered) >= 3:
            _grubbs(results, out, {n: float(each.value) for n, each in numbered.items()}, where)
    if varying:
        results.note(Text("carbon_balance.another_replicate", species=varying))
    judged = {check.clause for check in results.checks}
    unjudged = (rule for rule in (rules.VARIATION, rules.NO_OUTLIER) if rule.clause not in judged)
    results.checks.extend(rule.judge(None) for rule in unjudged)
    return summary


def _spread(factors: Sequence[Quantity]) -> Figures:
    out = spread(factors)
    if "sd" not in out:
        return out
    values = [float(factor.value) for factor in factors]
    out.put("range", "g/kg", "max − min", max(values) - min(values))
    return out


def _classify(results: Results, out: Figures, cv: float, where: str) -> None:
    within = (name for name, high in rules.VARIATION_CLASSES.items() if round(cv, 9) <= high)
    out["variation"] = Text(f"carbon_balance.variation.{next(within, 'excessive')}")
    results.checks.append(rules.VARIATION.check(100 * cv, where))
    if not rules.VARIATION.allows(100 * cv):
        depart(results, "variation")


def _grubbs(results: Results, out: Figures, by_replicate: dict[int, float], where: str) -> None:
    statistic = eq.grubbs_statistic(list(by_replicate.values()))
    critical = eq.grubbs_critical(len(by_replicate))
    out.put("grubbs", "", source("eq. 14"), statistic)
    out.put("grubbs_critical", "", source("table 6"), critical)
    out["outlier"] = statistic > critical
    centre = float(out["mean"].value)
    farthest = max(by_replicate, key=lambda n: abs(by_replicate[n] - centre))
    key = "carbon_balance.outlier" if out["outlier"] else "carbon_balance.no_outlier"
    detail = Text(key, n=farthest, g=statistic, critical=critical)
    results.checks.append(rules.NO_OUTLIER.judge(not out["outlier"], where, detail))
    depart(results, "grubbs")
