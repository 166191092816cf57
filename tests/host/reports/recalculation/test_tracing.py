"""The trace follows a calculation, or says where it could not."""

import builtins
import math
import sys
import threading
from dataclasses import replace

import pytest

from shared_calc import Text, calculate
from shared_calc._catalogue import LANGUAGES
from shared_calc.wbt import _method, equations
from stoverig._reports import render_report
from stoverig._reports.recalculation.formulas import Notation, written
from stoverig._reports.recalculation.stand_ins import standing_in
from stoverig._reports.recalculation.traced import READING, STATED, Node, Traced, recording
from stoverig._reports.recalculation.tracing import nodes_under, trace
from tests.support import reports
from tests.support.records import edited, example

FIREPOWER = "summary.cold.firepower_kw.mean"


def stated(results, paths=None):
    found = trace(results)
    nodes = nodes_under(found.steps[path] for path in paths or found.main)
    return [node for node in nodes if node.op == STATED]


def rows_of(results, lang="en"):
    book = reports.workbook(render_report(results, "xlsx", lang))
    return list(book[Text("recalculation.sheet.steps").render(lang)].values)


@pytest.mark.parametrize("path", sorted(reports.RECORDS.glob("*.toml")), ids=lambda path: path.stem)
def test_only_fits_and_searches_have_no_formula(path):
    assert {node.about for node in stated(reports.results(path.stem))} <= {"fit", "search"}


@pytest.mark.parametrize(
    "leak",
    [math.cbrt, lambda x: x.real, lambda x: float(f"{x:.3g}"), lambda x: math.log(x) / 3],
    ids=["an unknown function", "the bare number", "rounding by text", "a logarithm"],
)
def test_a_step_that_escapes_the_trace_is_stated_and_never_a_constant(monkeypatch, leak):
    monkeypatch.setattr(equations, "firepower_kw", lambda kj, minutes: leak(kj) / (60 * minutes))
    results = reports.results("wbt")
    energies = [each["cold"].number("fuel_energy_kj") for each in results.get("replicates")]
    assert [node.value for node in stated(results, [FIREPOWER])] == list(map(leak, energies))


def test_a_result_that_is_made_outside_the_trace_is_stated(monkeypatch):
    def evaluate(record, results, whole=_method.METHOD.evaluate):
        whole(record, results)
        results.values.put("own", "g", "", math.cbrt(record.fuel.moisture_wet_pct))

    method = replace(_method.METHOD, evaluate=evaluate, headlines=["own"])
    monkeypatch.setattr(_method, "METHOD", method)
    results = reports.results("wbt")
    row = [row for row in rows_of(results) if row[0] == "own"][-1]
    assert row[1] == pytest.approx(results.quantity("own").value)
    assert row[5].startswith("Stated value, not a formula")


def test_a_calculation_that_cannot_be_traced_is_stated_whole(monkeypatch):
    results = reports.results("wbt")
    monkeypatch.setattr(equations, "firepower_kw", lambda kj, minutes: kj << 1)
    rows = rows_of(results)
    assert sum("Stated value, not" in str(row[5]) for row in rows) >= len(results.headlines)
    assert not any(row[4] == "record" for row in rows)


def test_a_fit_and_the_choice_of_runs_are_shown_as_stated():
    decay = {"minutes": [0, 10, 20, 30, 40, 50], "co_ppm": [129, 65, 33, 17, 9, 5]}
    data = edited(example("box-model"), {"room.air_changes_h": None, "decays": [decay]})
    (fitted,) = (row for row in rows_of(calculate(data)) if "fitted it" in str(row[5]))
    assert fitted[1] == pytest.approx(6 * math.log(2), rel=1e-4)

    rows = rows_of(calculate(edited(example("heater-pellet"), {"runs.0.omit": True})))
    chosen = [row[:2] for row in rows if "chose it" in str(row[5])]
    assert chosen[0][0].startswith("Run 1")
    assert chosen[0][1] == "no"


def test_a_step_stands_beside_its_source_and_its_formula_in_words():
    rows = rows_of(reports.results("plancha-one-day"), "es")
    number = {row[0]: index for index, row in reversed(list(enumerate(rows, 1)))}
    gained, given = number["Calor ganado por el agua"], number["Calor de entrada"]
    _, formula, unit, _, source, words = rows[number["Eficiencia térmica"] - 1]
    assert (formula, unit, source) == (f"=100*B{gained}/B{given}", "%", "INE 2011 ec. 8")
    assert words == "100 × [Calor ganado por el agua] / [Calor de entrada]"


@pytest.mark.parametrize(
    ("equation", "formula"),
    [
        (lambda a, b: a - (b - 1), "a-(b-1)"),
        (lambda a, b: a / (b * 2) * 1 + 0, "a/(b*2)"),
        (lambda a, b: -(a**2) * b, "(-(a^2))*b"),
        (lambda a, b: (-a) ** 2 + -b, "(-a)^2-b"),
        (lambda a, b: a**b**-2, "a^(b^(-2))"),
        (lambda a, b: 0 - a % b, "0-MOD(a,b)"),
    ],
)
def test_a_formula_has_the_brackets_that_a_spreadsheet_needs(equation, formula):
    with recording([]):
        node = equation(*(Traced(3.0, Node(READING, 3.0, about=name)) for name in "ab")).node
    assert written(node, Notation(lambda each: each.about or None, "{:g}".format)) == formula


def test_tracing_leaves_the_calculation_as_it_was_and_disturbs_no_other_thread():
    expected = reports.results("heater-pellet").to_json()
    modules = [each for name, each in sys.modules.items() if name.startswith("shared_calc.")]
    before = [dict(vars(module)) for module in modules]
    found = []
    with standing_in(()), recording([]):
        assert equations.max is not builtins.max
        other = threading.Thread(target=lambda: found.append(reports.results("heater-pellet")))
        other.start()
        other.join()
    assert found[0].to_json() == expected
    assert [vars(module) for module in modules] == before


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("name", ["same", "changed"])
def test_the_warning_fits_within_a_formula(name, lang):
    text = Text(f"recalculation.status.{name}").render(lang)
    assert len(text) <= 255
    assert '"' not in text
