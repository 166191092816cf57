"""Run a method's calculation on traced readings, and find what escaped the trace."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from random import Random
from typing import Any, NamedTuple

from shared_calc import Quantity, Results
from shared_calc._core.schema import Kind, Table, keys_of
from shared_calc._methods import method_named
from stoverig._base.method_parts import part_of
from stoverig._reports.recalculation.stand_ins import standing_in
from stoverig._reports.recalculation.traced import (
    CONSTANT,
    READING,
    STATED,
    Condition,
    Node,
    Traced,
    nodes_under,
    recording,
)

# Shares by which every reading is moved. The large one also shows up what is rounded or sought
# by trial, and gives way to the middle one if the record is then refused. The least carries no
# reading over a limit.
_LARGE_NUDGE, _MIDDLE_NUDGE, _LEAST_NUDGE = 1e-2, 1e-4, 1e-11


class Formulas(NamedTuple):
    """What a method says about the formulas of its results."""

    # Functions whose results no formula gives. A sheet shows these as stated values.
    fits: Sequence[Callable[..., Any]] = ()
    # The keys in its results that say which data count. A sheet states these too.
    choices: Sequence[str] = ()
    # The paths of further results to recalculate, besides the main ones.
    also: Sequence[str] = ()
    # Whether a record is small enough. Where it is not, the method's report says so.
    fits_a_sheet: Callable[[Any], bool] = lambda record: True


def formulas_of(method: str) -> Formulas:
    declared: Formulas = part_of(method, "formulas", default=Formulas())
    return declared


class Trace(NamedTuple):
    """`steps` has every quantity of the results, by its path; `main` names those to recalculate."""

    main: list[str]
    steps: dict[str, Node]
    conditions: list[Condition]
    choices: list[str]


def trace(results: Results) -> Trace:
    conditions: list[Condition] = []
    declared = formulas_of(results.method)
    with standing_in(declared.fits):
        traced = _run(results, 0.0, conditions)
        far = _run(results, _LARGE_NUDGE, []) or _run(results, _MIDDLE_NUDGE, [])
        near = _run(results, _LEAST_NUDGE, [])
    steps = {}
    for path, quantity in _quantities(results):
        node, value = traced.get(path), quantity.value.real
        is_same = node is not None and node.value == value
        steps[path] = node if node and is_same else Node(STATED, value, about="other")
    _mark_what_escaped(steps.values(), (far, near))
    choices = [path for path, _ in results.leaves() if path.split(".")[-1] in declared.choices]
    return Trace(_main_paths(results, declared.also), steps, conditions, choices)


def _main_paths(results: Results, also: Sequence[str]) -> list[str]:
    """The headlines and the results that meet a limit, and with a mean its scatter and bounds."""
    paths = []
    judged = (each.path for each in results.conclusion.criteria)
    for path in dict.fromkeys((*results.headlines, *judged, *also)):
        table, _, key = path.rpartition(".")
        keys = results.get(table) or () if key == "mean" else [key]
        beside = (f"{table}.{each}" if table else each for each in keys)
        paths += [each for each in beside if isinstance(results.get(each), Quantity)]
    return paths


def _quantities(results: Results) -> Iterator[tuple[str, Quantity]]:
    return ((path, leaf) for path, leaf in results.leaves() if isinstance(leaf, Quantity))


def _run(results: Results, nudge: float, conditions: list[Condition]) -> dict[str, Node]:
    record = _traced_table(results.record, nudge)
    again = Results(record)
    try:
        with recording(conditions):
            method_named(results.method).evaluate(record, again)
    except (ValueError, ArithmeticError, TypeError):
        # Moved readings may be refused, and some function may refuse a traced number. What is not
        # traced is stated, which is better than no report.
        return {}
    values = ((path, quantity.value) for path, quantity in _quantities(again))
    return {path: value.node for path, value in values if isinstance(value, Traced)}


def _traced_table(table: Table, nudge: float) -> Any:
    keys = keys_of(type(table))
    values = {
        k.name: _traced(k.kind, getattr(table, k.name), table.at(k.name), nudge) for k in keys
    }
    return replace(table, **values)


def _traced(kind: Kind, value: Any, path: str, nudge: float) -> Any:
    if value is None:
        return None
    if kind.table:
        return _traced_table(value, nudge)
    if kind.item:
        items = [_traced(kind.item, each, f"{path}.{n}", nudge) for n, each in enumerate(value)]
        return tuple(items) if kind.name == "pair" else items
    if kind.name != "number":
        return value
    if nudge:
        # Equal readings stay equal, and the least nudge leaves a zero, so that ties stay ties.
        size = abs(value.real) or float(nudge != _LEAST_NUDGE)
        value = value + nudge * size * Random(value.real).uniform(0.5, 1)
    return Traced(value, Node(READING, value.real, about=path))


def _mark_what_escaped(steps: Iterable[Node], nudged_runs: Sequence[dict[str, Node]]) -> None:
    """Make a stated value of every "constant" that moves when the readings do.

    A true constant is met at the same line of code by every nudged run that gets there.
    """
    found = [_constants_by_site(run.values()) for run in nudged_runs]
    for node in nodes_under(steps):
        if node.op == CONSTANT:
            met = [node.value in run[node.site] for run in found if node.site in run]
            if not (met and all(met)):
                node.op, node.about = STATED, "other"


def _constants_by_site(steps: Iterable[Node]) -> dict[object, set[float]]:
    values: dict[object, set[float]] = {}
    for node in nodes_under(steps):
        if node.op == CONSTANT:
            values.setdefault(node.site, set()).add(node.value)
    return values
