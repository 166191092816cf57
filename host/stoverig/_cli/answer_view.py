"""The answer in a terminal: the conclusion, the main results and what to do, on one screen."""

from collections.abc import Sequence

from shared_calc import Results, Text
from shared_calc._methods import method_named
from stoverig._cli.output import SCREEN_COLUMNS, aligned, clipped, wrapped
from stoverig._reports.answer import (
    AnswerRow,
    headline_answer_rows,
    legend,
    part_statuses,
    reason_lines,
    row_groups,
    status_badge,
)
from stoverig._reports.result_tables import format_with_uncertainty

# A screen has 40. Two go to the pointer to `--full`, and a demo adds two of its own.
_SCREEN_LINES = 36
_MOST_LINES = {"verdict": 4, "item": 2, "legend": 2, "why": 6, "next": 6}
_SHORTEST_NAME = 24


def answer_lines(results: Results, lang: str) -> list[str]:
    conclusion = results.conclusion
    # The sentence and the next steps already name what was not measured.
    reasons = reason_lines(results, lang, without=("not_measured",))
    steps = [step.render(lang) for step in conclusion.next_steps]
    head = [*_opening(results, lang), *_listed("why", reasons, lang)]
    tail = _listed("next", steps, lang)
    return [*head, *_main_results(results, _SCREEN_LINES - len(head) - len(tail), lang), *tail]


def _opening(results: Results, lang: str) -> list[str]:
    conclusion, about = results.conclusion, results.record.test
    status = status_badge(conclusion, lang).text.upper()
    lines = wrapped(
        _say("verdict", lang, status=status, message=conclusion.message),
        most_lines=_MOST_LINES["verdict"],
    )
    if conclusion.parts:
        lines.append(clipped(" · ".join(part_statuses(conclusion, lang).values())))
    title = method_named(results.method).title.render(lang)
    subject = clipped(about.stove or "", max(_SHORTEST_NAME, SCREEN_COLUMNS - len(title) - 3))
    lines.append(clipped(" · ".join(filter(None, (subject, title)))))
    if about.simulated:
        lines += wrapped(Text("common.simulated").render(lang), most_lines=_MOST_LINES["item"])
    return lines


def _listed(key: str, items: Sequence[str], lang: str) -> list[str]:
    """As many whole items as fit in this list's lines, and a count of the others."""
    lines: list[str] = []
    for index, item in enumerate(items):
        more = wrapped(item, "- ", _MOST_LINES["item"])
        is_last = index == len(items) - 1
        if len(lines) + len(more) > _MOST_LINES[key] - (0 if is_last else 1):
            lines.append(f"- {_and_more(len(items) - index, lang)}")
            break
        lines += more
    return ["", _say(key, lang), *lines] if lines else []


def _main_results(results: Results, most_lines: int, lang: str) -> list[str]:
    rows = _rows(results, lang)
    if not rows:
        return []
    notes = legend(results, [row.result for row in rows if row.result], lang)
    key = wrapped(" ".join(notes), "  ", _MOST_LINES["legend"] + (len(notes) > 2))
    room = most_lines - len(key) - 2
    shown = rows if len(rows) <= room else rows[: room - 1]
    more = [f"  {_and_more(len(rows) - len(shown), lang)}"] if len(shown) < len(rows) else []
    return ["", _say("main_results", lang), *_table(shown, lang), *more, *key]


def _rows(results: Results, lang: str) -> list[AnswerRow]:
    """The headlines, each with its criterion or tier, and then the other tiers."""
    tier_paths = [rating.path for rating in results.conclusion.tiers]
    judged_paths = {each.path for each in results.conclusion.criteria} | set(tier_paths)
    judged: dict[str, AnswerRow] = {}
    for group in row_groups(results, lang):
        for row in (row for row in group.rows if row.path in judged_paths):
            judged.setdefault(row.path, row)
    rows = [judged.get(row.path, row) for row in headline_answer_rows(results, lang)]
    return rows + [judged[path] for path in tier_paths if path not in results.headlines]


def _table(rows: Sequence[AnswerRow], lang: str) -> list[str]:
    columns = [
        [format_with_uncertainty(row.result, lang) if row.result else "" for row in rows],
        [row.unit for row in rows],
        # A limit that applies to a bound would mislead beside the mean.
        ["" if row.bound else row.limit for row in rows],
        [row.status.text if row.status else "" for row in rows],
    ]
    right = aligned(list(zip(*filter(any, columns), strict=True)), right={0}).split("\n")
    room = max(_SHORTEST_NAME, SCREEN_COLUMNS - 4 - max(map(len, right)))
    table = [[clipped(row.name, room), cells] for row, cells in zip(rows, right, strict=True)]
    return [clipped(f"  {line}") for line in aligned(table).split("\n")]


def _and_more(count: int, lang: str) -> str:
    return Text("results.and_more", count=count).render(lang)


def _say(key: str, lang: str, /, **params: object) -> str:
    return Text(f"answer.{key}", **params).render(lang)
