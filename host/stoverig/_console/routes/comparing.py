"""Stored tests side by side. The first one named is the baseline."""

from urllib.parse import quote

from shared_calc import Text
from shared_calc.comparison import Comparison, compare
from stoverig._console.console import Console
from stoverig._console.page_words import page_wording
from stoverig._console.requests import PageRequest, download, post
from stoverig._console.routes.results import results_of
from stoverig._reports import FORMATS
from stoverig._reports.comparison.groups import group_tables
from stoverig._reports.comparison.page import comparison_page
from stoverig._reports.comparison.plot import interval_svg
from stoverig._reports.comparison.tables import answers, conclusions, quantity_table


def _comparison(console: Console, request: PageRequest) -> Comparison:
    tests = [console.store.tests.get(test_id) for test_id in dict.fromkeys(request.texts("tests"))]
    return compare([results_of(console, test.id, request.text("as")) for test in tests])


@page_wording()
def _show(console: Console, request: PageRequest) -> object:
    comparison, lang = _comparison(console, request), request.lang
    quantities = [
        quantity_table(comparison, indicator, lang)._asdict()
        | {"plot": f"data:image/svg+xml,{quote(interval_svg(comparison, indicator, lang))}"}
        for indicator in comparison.indicators
    ]
    return {
        "answers": [each._asdict() for each in answers(comparison, lang)],
        "conclusions": [each._asdict() for each in conclusions(comparison, lang)],
        "quantities": [*(each._asdict() for each in group_tables(comparison, lang)), *quantities],
        "notes": [Text("comparison.key"), Text("comparison.plot_key"), *comparison.notes],
    }


def _save(console: Console, request: PageRequest) -> object:
    page = comparison_page(_comparison(console, request), request.lang)
    return download(page.encode(), FORMATS["html"], "stoverig-compare.html", "")


ROUTES = [post("/compare", _show), post("/compare/page", _save)]
