"""What ISO 19867-1 asks of a test. It has tiers, and no criteria."""

from shared_calc._core.concluding import Requirements
from shared_calc._core.replicates import Replication
from shared_calc._core.text import Text
from shared_calc.iso19867 import _tiers, rules

REPLICATION = Replication(rules.REPLICATES, ("efficiency_with_char_pct", "cooking_power_kw"))

REQUIREMENTS = Requirements(
    decision_rule=Text("iso19867.decision_rule"), runs=REPLICATION.required, tiers=_tiers.ratings
)
