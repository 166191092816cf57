"""Checks by clause. A rule that many places meet takes one row."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from shared_calc import Check, Text
from shared_calc._core.rules import clause_position
from shared_calc._methods import GAP_CLAUSE
from stoverig._reports.answer import reason_lines
from stoverig._reports.content.writer import Writer
from stoverig._reports.document import Badge, Block, Bullets, Cell, Paragraph, Section, TableBlock
from stoverig._reports.result_tables import citation

_MAX_PLACES_NAMED = 3
_MAX_UNDECIDED_NAMED = 15


def checks_section(w: Writer) -> Section:
    results = w.results
    checks = sorted((c for c in results.checks if c.clause != GAP_CLAUSE), key=clause_position)
    blocks: list[Block] = [Paragraph(tally(w))] if results.checks else []
    if reasons := [w.say(line) for line in reason_lines(results, w.lang)]:
        blocks += [w.heading("results.reasons"), Bullets(reasons)]
        steps = [w.say(step) for step in results.conclusion.next_steps]
        blocks += [w.heading("results.steps"), Bullets(steps)]
    unmet = [check for status in ("fail", "warn") for check in checks if check.status == status]
    if unmet:
        blocks += [w.heading("unmet"), checks_table(w, unmet)]
    if met := [check for check in checks if check.status == "pass"]:
        rows = [_met_row(w, group) for group in by_rule(w, met)]
        blocks += [w.heading("met"), _table(w, rows)]
    if undecided := [check for check in checks if check.status == "unknown"]:
        blocks += [w.heading("undecided"), _all_undecided(w, by_rule(w, undecided), checks)]
    return Section(w.text("checks"), blocks)


def tally(w: Writer) -> str:
    count = Counter(check.status for check in w.results.checks)
    return w.text(
        "tally", met=count["pass"], warn=count["warn"], fail=count["fail"], unknown=count["unknown"]
    )


def checks_table(w: Writer, checks: Iterable[Check]) -> TableBlock:
    return _table(w, [_row(w, check, finding(w, check)) for check in checks])


def finding(w: Writer, check: Check) -> str:
    """The message, after its place unless it names that itself."""
    message, last = w.say(check.message), w.name(check.where.rpartition(".")[2])
    is_named = last.casefold() in message.casefold() and not re.search(r"\.\d", check.where)
    return message if is_named else f"{w.place(check.where)}. {message}"


def by_rule(w: Writer, checks: Iterable[Check]) -> list[list[Check]]:
    groups = defaultdict(list)
    for check in checks:
        groups[check.clause, _title(w, check)].append(check)
    return list(groups.values())


def _title(w: Writer, check: Check) -> str:
    title = check.message.params.get("title")
    return w.say(title if isinstance(title, Text) else check.message)


def _table(w: Writer, rows: Sequence[Sequence[Cell]]) -> TableBlock:
    return w.words_table({"outcome": 1.05, "clause": 1.5, "finding": 7.4}, rows)


def _row(w: Writer, check: Check, text: str) -> list[Cell]:
    badge = Badge(check.status, w.text(f"common.status.{check.status}"))
    return [badge, citation(check.clause, w.lang), text]


def _met_row(w: Writer, group: Sequence[Check]) -> list[Cell]:
    first = group[0]
    if len(group) == 1:
        return _row(w, first, finding(w, first))
    if all(w.say(check.message) == w.say(first.message) for check in group):
        text = w.say(first.message)
    else:
        text = _span(w, group) or _title(w, first)
    return _row(w, first, w.text("times", finding=text, count=len(group)))


def _span(w: Writer, group: Sequence[Check]) -> str | None:
    """The lowest and highest value, where all were judged against the same limits."""
    details = [check.message.params.get("detail") for check in group]
    params = [d.params for d in details if isinstance(d, Text) and "limits" in d.params]
    values = [value for each in params if isinstance(value := each.get("value"), int | float)]
    if len(values) < len(group) or any(each["limits"] != params[0]["limits"] for each in params):
        return None
    span = Text("report.span", low=min(values), high=max(values))
    detail = Text("common.value_and_limits", **params[0] | {"value": span})
    return w.text("common.rule", title=_title(w, group[0]), detail=detail)


def _all_undecided(w: Writer, groups: Sequence[Sequence[Check]], checks: Sequence[Check]) -> Block:
    if len(groups) <= _MAX_UNDECIDED_NAMED:
        return Bullets([_undecided(w, group, checks) for group in groups])
    clauses = dict.fromkeys(citation(group[0].clause, w.lang) for group in groups)
    return w.small("many_undecided", count=len(groups), clauses="; ".join(clauses))


def _undecided(w: Writer, group: Sequence[Check], checks: Sequence[Check]) -> str:
    """Places are named only where the same rule could be decided elsewhere."""
    first, title = group[0], _title(w, group[0])
    text = f"[{citation(first.clause, w.lang)}] {title}"
    same_clause = (c for c in checks if c.clause == first.clause and c.status != "unknown")
    places = [w.place(check.where) for check in group if check.where]
    if not places or all(_title(w, check) != title for check in same_clause):
        return text
    if (extra := len(places) - _MAX_PLACES_NAMED) > 0:
        places[_MAX_PLACES_NAMED:] = [w.text("results.and_more", count=extra)]
    return f"{text} ({' / '.join(places)})"
