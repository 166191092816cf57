"""What the method asks of a test."""

from shared_calc._core.concluding import Requirements, replicates_with
from shared_calc._core.conclusion import RequiredRuns
from shared_calc._core.results import Results
from shared_calc._core.text import Text
from shared_calc.iso19867 import rules


def _runs(results: Results) -> list[RequiredRuns]:
    name, rule = Text("conclusion.complete_replicates"), rules.REPLICATES
    paths = replicates_with(results, "efficiency_pct")
    return [RequiredRuns(name=name, clause=rule.clause, least=int(rule.low or 0), paths=paths)]


REQUIREMENTS = Requirements(decision_rule=Text("conclusion.rule.no_limits"), runs=_runs)
