"""What a carbon balance asks of a test. It has no criteria, and no rule that voids a run."""

from collections.abc import Iterator

from shared_calc._core.concluding import Requirements
from shared_calc._core.replicates import Replication
from shared_calc._core.results import Results
from shared_calc._core.text import Text
from shared_calc.carbon_balance import rules


def _advice(results: Results) -> Iterator[Text]:
    if any(note.key == "carbon_balance.another_replicate" for note in results.notes):
        yield Text("conclusion.next.another_replicate")


REQUIREMENTS = Requirements(
    decision_rule=Text("conclusion.rule.no_limits"),
    runs=Replication(rules.REPLICATES, ("factors_g_kg.co2", "factors_g_kg.co")).required,
    advice=_advice,
)
