"""Where a fuel counts as no use only because it was not weighed.

That is right for a fuel that was given up, and wrong for rows that were forgotten. The record
cannot tell which, so the conclusion names them.
"""

from collections.abc import Mapping

from shared_calc._core.results import Figures
from shared_calc.kpt import rules
from shared_calc.kpt._days import HomeUse
from shared_calc.kpt._fuels import StudyFuel
from shared_calc.kpt._study import Study, Uses
from shared_calc.kpt.record import Stage

_Homes = Mapping[str, HomeUse]


def homes_unweighed(
    study: Study, uses: Uses, stage: Stage, fuels: Mapping[str, StudyFuel]
) -> Figures:
    """By fuel: how many homes of this stage lack it, on some days or on all."""
    homes, others = uses[stage], uses["project" if stage == "baseline" else "baseline"]
    out = Figures()
    for key, fuel in fuels.items():
        lacking = {home for home in homes if (home, stage, key) in study.unlisted}
        lacking |= _on_all_days(key, homes, others, study.design == "paired")
        if lacking:
            out[fuel.key] = len(lacking)
    return out


def _on_all_days(key: str, homes: _Homes, others: _Homes, is_paired: bool) -> set[str]:
    """The homes that never list this fuel, where the other stage gives cause to expect it."""
    without = {home for home, use in homes.items() if key not in use.moist_kg}
    users = {home for home, use in others.items() if use.moist_kg.get(key, 0.0).real > 0}
    if is_paired and users:
        return without & users
    listed_share = 1 - len(without) / len(homes)
    is_rarer = len(users) / len(others) - listed_share > rules.MOST_UNLISTED_SHARE + 1e-9
    return without if is_rarer or not listed_share else set()
