"""What is checked in a Controlled Cooking Test. Its text was not at hand: see each title."""

from shared_calc._core.rules import Rule
from shared_calc._core.text import Text

MEALS = Rule("CCT meals", Text("cct.rule.meals"), low=3, broken="warn")
MEALS_A_COOK = Rule("CCT repeats", Text("cct.rule.meals_a_cook"), low=3, broken="warn")
COOKS = Rule("CCT cooks", Text("cct.rule.cooks"), low=3, broken="warn")
# Cooks do vary a dish, and another laboratory's accepted meals differ by up to 60 %.
RECIPE = Rule("CCT recipe", Text("cct.rule.recipe"), "%", high=5, broken="warn")
# Every main result is divided by the food, so a slip in its weight leaves them in doubt.
AMOUNT = Rule("CCT amount", Text("cct.rule.amount"), "%", -10, 10, "warn")
AMOUNT_BELIEVED = Rule("CCT amount", Text("cct.rule.amount"), "%", -30, 30, effect="doubts")
# Wide of warming food on the best burner, and of a snack on an open fire.
SPECIFIC_ENERGY = Rule("CCT energy", Text("cct.rule.energy"), "MJ/kg", 0.2, 100, effect="doubts")
# Salt and a probe's error explain a little. More may be a pressure cooker, so it only warns.
ABOVE_BOILING = Rule("CCT probe", Text("cct.rule.above_boiling"), "°C", high=3, broken="warn")
PRESSURE = Rule("CCT pressure", Text("cooking.rule.pressure"), "°C", -2, 2, "warn", effect="doubts")
