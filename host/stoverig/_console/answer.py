"""What the results page opens with: all that a report's first page says."""

from urllib.parse import quote

from shared_calc import Results, Text
from stoverig._reports.answer import (
    AnswerRow,
    legend,
    part_statuses,
    reason_lines,
    row_groups,
    status_badge,
)
from stoverig._reports.gauge_svg import gauge_svg
from stoverig._reports.gauges import picture_of
from stoverig._reports.result_tables import format_cell, format_with_uncertainty

_HEADS = {
    "name": "",
    "result": Text("report.result"),
    "bound": Text("conclusion.compared.bound"),
    "limit": Text("answer.limit"),
    "origin": Text("answer.origin"),
    "status": Text("report.outcome"),
}
_MOST_REASONS = 6


def answer_of(results: Results, lang: str) -> dict[str, object]:
    conclusion, badge = results.conclusion, status_badge(results.conclusion, lang)
    reasons = reason_lines(results, lang, without=("not_measured",))
    if (extra := len(reasons) - _MOST_REASONS) > 1:
        reasons[-extra:] = [Text("results.and_more", count=extra).render(lang)]
    return {
        "tone": badge.status,
        "verdict": Text("answer.verdict", status=badge.text.upper(), message=conclusion.message),
        "parts": " · ".join(part_statuses(conclusion, lang).values()),
        "why": {"title": Text("answer.why"), "items": reasons},
        "next": {"title": Text("answer.next"), "items": list(conclusion.next_steps)},
        "picture": _picture(results, lang),
        **_table(results, lang),
        "rule": Text("answer.decision_rule", rule=conclusion.decision_rule),
    }


def _picture(results: Results, lang: str) -> dict[str, object] | None:
    if not (picture := picture_of(results, lang)):
        return None
    gauges = [
        {"src": f"data:image/svg+xml,{quote(gauge_svg(gauge, 3))}", "name": gauge.name}
        for gauge in picture.gauges
    ]
    return {"gauges": gauges, "caption": picture.caption}


def _table(results: Results, lang: str) -> dict[str, object]:
    groups = row_groups(results, lang)
    rows = [row for group in groups for row in group.rows]
    used = [key for key in _HEADS if any(_cells(row, lang)[key] for row in rows)]

    def shown(row: AnswerRow) -> dict[str, object]:
        cells = _cells(row, lang)
        return {
            "cells": [cells[key] for key in used],
            "tone": row.status.status if row.status else "",
        }

    return {
        "heads": [_HEADS[key] for key in used],
        "groups": [{"title": title, "rows": list(map(shown, own))} for title, own in groups],
        "legend": " ".join(legend(results, [row.result for row in rows if row.result], lang)),
    }


def _cells(row: AnswerRow, lang: str) -> dict[str, str]:
    result = f"{format_with_uncertainty(row.result, lang)} {row.unit}" if row.result else "–"
    return {
        "name": row.name,
        "result": result.rstrip(),
        "bound": format_cell(row.bound, lang) if row.bound else "",
        "limit": row.limit and f"{row.limit} {row.unit}".rstrip(),
        "origin": row.origin and f"{row.origin} ({row.basis})",
        "status": row.status.text if row.status else "",
    }
