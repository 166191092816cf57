"""Whether the old stove is still in use, from the days on which stoves were logged."""

from collections.abc import Iterable

from shared_calc._core.results import Figures, Results
from shared_calc._core.text import Text
from shared_calc.kpt import rules
from shared_calc.kpt._questions import Questions
from shared_calc.kpt.record import Day


def stove_use(results: Results, project_days: Iterable[Day], questions: Questions) -> Figures:
    """A home whose old stove was not logged says nothing, one way or the other."""
    is_using: dict[str, bool] = {}
    # By home: minutes on the old stoves and on all, over the days that time both kinds.
    minutes: dict[str, tuple[float, float]] = {}
    for day in project_days:
        home, old = day.home.strip(), [stove for stove in day.stoves if stove.old]
        for stove in old:
            if stove.events is not None or stove.minutes is not None:
                is_using[home] = is_using.get(home, False) or bool(stove.events or stove.minutes)
        if 0 < len(old) < len(day.stoves) and all(s.minutes is not None for s in day.stoves):
            on_old, on_all = minutes.get(home, (0.0, 0.0))
            minutes[home] = (
                on_old + sum(stove.minutes or 0.0 for stove in old),
                on_all + sum(stove.minutes or 0.0 for stove in day.stoves),
            )
    if not is_using:
        return Figures()
    users = [home for home, uses in is_using.items() if uses]
    for home in users:
        questions.flags[home]["old_stove"] = None
    out = Figures(homes_monitored=len(is_using), homes_using_old=len(users))
    if shares := [on_old / on_all for on_old, on_all in minutes.values() if on_all]:
        out.put("old_share_pct", "%", "KPT", 100 * sum(shares) / len(shares))
    detail = Text("kpt.old_stove_in", count=len(users), total=len(is_using))
    results.checks.append(rules.OLD_STOVE.judge(not users, detail=detail))
    return out
