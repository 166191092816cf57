"""An auditor opens the XLSX report, recalculates it and changes its readings."""

import io
import math
from random import Random

import pytest

from shared_calc import METHODS, InputError, Quantity, Text, calculate
from shared_calc._core.schema import kind_at
from shared_calc._methods import record_class
from stoverig._reports import render_report
from tests.support.libreoffice import needs_libreoffice, recalculated, sheet_rows
from tests.support.records import edited, example
from tests.support.reports import workbook
from tests.support.thorough import is_thorough, trials

# One test, in one process, so that LibreOffice starts once.
pytestmark = needs_libreoffice

STEPS, SERIES, CONDITIONS = (
    Text(f"recalculation.sheet.{name}").render("es") for name in ("steps", "series", "conditions")
)
SAME, CHANGED = (Text(f"recalculation.status.{name}").render("es") for name in ("same", "changed"))
FIRST_HEADLINE_ROW = 5
# Factors on readings, which alter none of the program's choices.
CORRECTIONS = {
    "plancha-complete": {"replicates.1.cold.vessels.0.gross_g.1": 0.99, "fuel.carbon_pct": 1.002},
    "wbt": {"replicates.0.cold.fuel_g.1": 0.95, "fuel.moisture_wet_pct": 1.1},
    "iso19867": {"replicates.0.phases.0.char_g": 1.1, "replicates.1.phases.1.emitted.co_g": 1.05},
    "cct": {"replicates.1.fuel_added_g": 1.05, "recipe.1.specific_heat_kj_kg_k": 1.1},
    "heater": {"runs.0.dp_mmh2o.3": 1.01, "runs.1.fuel_charge_kg": 1.005},
    "heater-pellet": {"tunnel.diameter_m": 1.002},
    "carbon-balance": {"replicates.0.phases.0.gases_ppm.co": 1.005},
    "box-model": {"steady.with_chimney_ppm.0": 1.02, "room.volume_m3": 1.01},
    "kpt": {"days.0.fuels.0.stock_kg.0": 1.01, "fuels.0.net_heating_value_kj_kg": 1.02},
}
# Changes after which the formulas are no longer the calculation.
TURNS = {
    "a run is void": ("heater", {"runs.0.trains.0.volume_m3.2": 1.6}),
    "the runs change order": ("heater", {"runs.0.fuel_charge_kg": 1.9}),
    "the worst hour is another": ("box-model", {"kitchen.meals.0.duration_min": 3}),
}
# The smaller workbooks.
QUICKLY_CORRECTED = ("wbt", "carbon-balance", "box-model")
AT_RANDOM = trials(0, 1)


def readings_of(book):
    """The yellow cells, by the record's key that stands beside or above them."""
    cells = {row[5].value: row[1] for row in book[STEPS].iter_rows()}
    for _, key, *column in book[SERIES].iter_cols(min_row=2) if SERIES in book else ():
        cells |= {f"{key.value}.{index}": cell for index, cell in enumerate(column)}
    return {key: cell for key, cell in cells.items() if cell.fill.fgColor.rgb == "FFFFF6CC"}


def opened(content):
    book = workbook(content)
    for sheet in book.worksheets:
        if sheet.title not in (STEPS, SERIES, CONDITIONS):
            book.remove(sheet)
    return book


def numbers_of(data, prefix=""):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        if isinstance(value, dict | list):
            yield from numbers_of(value, f"{prefix}{key}.")
        elif isinstance(value, int | float) and not isinstance(value, bool):
            yield f"{prefix}{key}", value


def plans(name, cells):
    """Each trial's factors on the record's readings."""
    yield "untouched", {}
    if is_thorough() or name in QUICKLY_CORRECTED:
        yield "corrected", CORRECTIONS[name]
    # Equal readings stay equal, since a method may take them for one weighing.
    record, shown = record_class(example(name)["method"]), {c.value for c in cells.values()}
    tiny = {
        path: 1 + Random(value).uniform(1e-7, 1e-6)
        for path, value in numbers_of(example(name))
        if value in shown and kind_at(record, path).name == "number"
        # The start of the worst hour is a stated value, which does not follow these.
        if not path.startswith("kitchen.meals")
    }
    yield "all", tiny
    random = Random(name)
    for number in range(AT_RANDOM):
        yield number, {path: random.uniform(0.97, 1.03) for path in random.sample(list(cells), 3)}
    if is_thorough() or name in QUICKLY_CORRECTED:
        yield from ((turn, factors) for turn, (of, factors) in TURNS.items() if of == name)


class Changed:
    """A workbook that takes its changes only while it is saved, since opening one is slow."""

    def __init__(self, book, cells, changes):
        self.book, self.cells, self.changes = book, cells, changes

    def save(self, path):
        before = {key: cell.value for key, cell in self.cells.items()}
        for key, cell in self.cells.items():
            cell.value = self.changes.get(key, cell.value)
        self.book.save(path)
        for key, cell in self.cells.items():
            cell.value = before[key]


def main_rows(results, stored):
    """The row of each headline, and of each mean's scatter and bound."""
    rows = {path: row for row, path in enumerate(results.headlines, FIRST_HEADLINE_ROW)}
    for table in (path.removesuffix(".mean") for path in results.headlines if "mean" in path):
        for path in (f"{table}.{key}" for key in ("sd", "cv", "bound")):
            if isinstance(found := results.get(path), Quantity) and abs(found.value) > 1e-9:
                rows[path] = next(
                    index
                    for index, row in enumerate(stored)
                    if isinstance(row[1], float)
                    and math.isclose(row[1], found.value, rel_tol=1e-15)
                )
    return rows


def test_the_workbooks_give_what_calc_gives(tmp_path):
    assert {example(name)["method"] for name in CORRECTIONS} == set(METHODS)
    books, stored, results = {}, {}, {}
    for name in CORRECTIONS:
        results[name] = calculate(example(name))
        content = render_report(results[name], "xlsx", "es")
        book = opened(content)
        stored[name] = sheet_rows(io.BytesIO(content))
        cells, typed = readings_of(book), dict(numbers_of(example(name)))
        assert {path: cell.value for path, cell in cells.items()}.items() <= typed.items()
        for trial, factors in plans(name, cells):
            changes = {path: typed[path] * factor for path, factor in factors.items()}
            books[name, trial] = Changed(book, cells, changes)
    sheets = recalculated(books, tmp_path)

    unwarned = []
    for (name, trial), rows in sheets.items():
        status, where = rows[STEPS][1][0], f"{name}, {trial}"
        if trial == "untouched":
            assert_stored_values_come_out(stored[name], rows, where)
        if trial in TURNS:
            assert status == CHANGED, where
        if trial in ("untouched", "corrected"):
            assert status == SAME, where
        try:
            expected = calculate(edited(example(name), books[name, trial].changes))
        except InputError:
            assert trial not in ("untouched", "corrected", "all"), where
            continue
        main = main_rows(results[name], stored[name][STEPS])
        # So small a change turns only ties, on either side of which the results are the same.
        if status == SAME or trial == "all":
            unwarned.append(trial)
            for path, row in main.items():
                value = pytest.approx(expected.quantity(path).value, rel=1e-9, abs=1e-11)
                assert rows[STEPS][row][1] == value, f"{where}: {path}"
        if trial == "corrected":
            moved = (rows[STEPS][row][1] / stored[name][STEPS][row][1] for row in main.values())
            assert any(abs(ratio - 1) > 1e-4 for ratio in moved), where
    # The warning must not be the usual answer.
    assert sum(isinstance(trial, int) for trial in unwarned) >= len(CORRECTIONS) * AT_RANDOM / 2


def assert_stored_values_come_out(stored, rows, where):
    for sheet, new_rows in rows.items():
        for index, (before, after) in enumerate(zip(stored[sheet], new_rows, strict=True)):
            for old, new in zip(before, after, strict=False):
                if isinstance(old, int | float):
                    assert new == pytest.approx(old, rel=1e-9, abs=1e-9), (where, sheet, index)
