"""Functions that keep the trace where `max`, `float`, `math.sqrt` or `mean` would drop it.

While a calculation is traced, the modules of `shared_calc` see these in place of the originals,
so that its equations stay plain Python and `calc` pays nothing. A stand-in always gives the
original's own result, and in any other thread does nothing more.
"""

import builtins
import math
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence, ValuesView
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from types import SimpleNamespace
from typing import Any

from shared_calc import Quantity
from shared_calc._core import figures, intervals, statistics, text, uncertainty
from shared_calc._core.statistics import t_quantile
from stoverig._reports.recalculation.traced import (
    LOOK_UP,
    RANGE,
    STATED,
    Node,
    Traced,
    is_recording,
    listed,
    node_of,
    nodes_under,
    note_condition,
    number_of,
    recording,
    step,
)

Function = Callable[..., Any]

# More values than this are a series: a column of cells, and not terms written out.
LONGEST_WRITTEN_OUT = 8
_one_at_a_time = threading.Lock()


@contextmanager
def standing_in(fits: Sequence[Function]) -> Iterator[None]:
    """`fits` are functions whose results no formula gives."""
    formulas = _FORMULAS | dict.fromkeys(fits, _fitted)
    stand_ins = {id(original): _stand_in(original, each) for original, each in formulas.items()}
    # Its arguments are mostly counts, and an auditor should still see where it comes from.
    stand_ins[id(t_quantile)] = _t_quantile
    in_math = {name: stand_ins.get(id(each), each) for name, each in vars(math).items()}
    stand_ins[id(math)] = SimpleNamespace(**in_math)
    stand_ins[id(max)], stand_ins[id(min)] = _extreme(max, "MAX"), _extreme(min, "MIN")
    stand_ins[id(float)] = _Float
    with _one_at_a_time, ExitStack() as undo:
        for name, module in list(sys.modules.items()):
            if name.startswith("shared_calc.") and module is not uncertainty:
                own = vars(module)
                for key, original in (vars(builtins) | own).items():
                    if id(original) in stand_ins:
                        if key in own:
                            undo.callback(setattr, module, key, original)
                        else:
                            undo.callback(delattr, module, key)
                        setattr(module, key, stand_ins[id(original)])
        yield


def _stand_in(original: Function, with_formula: Function) -> Any:
    """`with_formula` takes the original's result and its arguments, and gives the result traced."""

    def call(*arguments: Any, **options: Any) -> Any:
        if not is_recording():
            return original(*arguments, **options)
        given = [list(each) if isinstance(each, Iterator) else each for each in arguments]
        with recording(None):
            result = number_of(original(*given, **options))
        if result is None or not any(_traced_in([*given, *options.values()])):
            return result
        return with_formula(result, *given, **options)

    return call


def _traced_in(values: Iterable[Any]) -> Iterator[Node]:
    for value in values:
        if isinstance(value, Traced):
            yield value.node
        elif isinstance(value, list | tuple | ValuesView):
            yield from _traced_in(value)


def _of_number(name: str) -> Function:
    return lambda result, *numbers: step(result, name, *numbers)


def _of_values(name: str) -> Function:
    return lambda result, values: step(result, name, listed(values))


def _unchanged(result: float, value: float, *errors: object) -> float:
    return Traced(result, node_of(value))


def _untraced(result: Any, *arguments: object, **options: object) -> Any:
    return result


def _sum(result: Any, values: Iterable[float], start: Any = 0) -> Any:
    if not isinstance(result, float):
        return result
    terms = [start, *values] if start else list(values)
    return terms[0] if len(terms) == 1 else step(result, "SUM", listed(terms))


def _weighted_mean(result: float, values: Sequence[float], weights: Sequence[float]) -> float:
    if len(values) > LONGEST_WRITTEN_OUT:
        by = listed(weights, RANGE)
        products = sum(v.real * w.real for v, w in zip(values, weights, strict=True))
        above = step(products, "SUMPRODUCT", listed(values, RANGE), by)
    else:
        by = listed(weights)
        first, *others = (value * weight for value, weight in zip(values, weights, strict=True))
        above = sum(others, first)
    return step(result, "/", above, step(sum(w.real for w in weights), "SUM", by))


def _interpolate(result: float, points: Sequence[tuple[float, float]], x: float) -> float:
    """The table goes on a sheet, so that another x finds its own two rows."""
    xs, ys = (listed(column, RANGE) for column in zip(*points, strict=True))
    return step(result, LOOK_UP, x, xs, ys)


def _least_squares(line: Any, xs: Sequence[float], ys: Sequence[float]) -> statistics.FittedLine:
    columns = listed(ys, RANGE), listed(xs, RANGE)
    named = zip(line, ("SLOPE", "INTERCEPT", "RSQ"), strict=True)
    return statistics.FittedLine(*(step(number_of(each), name, *columns) for each, name in named))


def _two_sided_p(result: float, t: float, degrees: float) -> float:
    # A spreadsheet's takes only whole degrees of freedom.
    return step(result, "TDIST", abs(t), degrees, 2) if isinstance(degrees, int) else result


def _t_quantile(probability: float, degrees: float) -> float:
    t = t_quantile(probability.real, degrees.real)
    if isinstance(degrees, int) and probability > 0.5:
        return step(t, "TINV", round(2 * (1 - probability), 15), degrees)
    return t


def _fitted(result: Any, *arguments: Any, **options: Any) -> Any:
    """A number, or a named tuple of them, that holds while the fit's inputs do."""
    _watch(_traced_in([*arguments, *options.values()]))
    if isinstance(result, float):
        return _stated(result, "fit")
    return result._make(_stated(each, "fit") for each in result)


def _watch(nodes: Iterable[Node]) -> None:
    for node in nodes:
        note_condition(Traced(node.value, node), "=", node.value)


def _stated(value: float, why: str) -> float:
    return Traced(number_of(value), Node(STATED, value.real, about=why))


def _extreme(original: Function, name: str) -> Function:
    def call(*arguments: Any, key: Any = None, **default: Any) -> Any:
        if not is_recording():
            return original(*arguments, key=key, **default)
        items = list(arguments if len(arguments) > 1 else arguments[0])
        if key is None and not any(_traced_in(items)):
            return original(items, **default)
        with recording(None):
            chosen = original(items, key=key, **default)
        if len(items) < 2:
            return chosen
        if key is None and isinstance(chosen, int | float):
            return step(number_of(chosen), name, listed(items))
        if isinstance(chosen, Quantity) and key(chosen) is chosen.value:
            return replace(chosen, value=call(map(key, items)))
        if key and isinstance(chosen, float) and len(items) > 5 * LONGEST_WRITTEN_OUT:
            # Too many to watch one by one: the search holds while its readings do.
            read = nodes_under(_traced_in([key(chosen)]))
            _watch(node for node in read if not node.operands)
            return _stated(chosen, "search")
        return original(items, key=key)

    return call


class _FloatType(type):
    def __instancecheck__(cls, value: object) -> bool:
        return isinstance(value, float)

    def __call__(cls, value: Any = 0.0) -> float:
        keeps_trace = isinstance(value, Traced) and is_recording()
        return Traced(value.real, value.node) if keeps_trace else float(value)


class _Float(metaclass=_FloatType):
    """`float`: it drops a value's uncertainty, but not its formula."""


_FORMULAS: dict[Function, Function] = {
    sum: _sum,
    math.fsum: _sum,
    math.sqrt: _of_number("SQRT"),
    math.exp: _of_number("EXP"),
    uncertainty.exp: _of_number("EXP"),
    uncertainty.log: _of_number("LN"),
    uncertainty.linearised: _unchanged,
    uncertainty.with_error: _unchanged,
    figures.not_negative: lambda result, value: step(result, "MAX", 0, value),
    statistics.mean: _of_values("AVERAGE"),
    statistics.sample_sd: _of_values("STDEV"),
    statistics.scatter_sd: _of_values("STDEV"),
    statistics.weighted_mean: _weighted_mean,
    statistics.interpolate: _interpolate,
    statistics.least_squares: _least_squares,
    statistics.two_sided_p: _two_sided_p,
    # These decide only how a number is written, and how uncertain it is.
    text.format_number: _untraced,
    intervals.of_replicates: _untraced,
}
