"""A number that remembers how it was calculated, and what it was compared with."""

from __future__ import annotations

import math
import operator
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from itertools import count
from typing import Any, NamedTuple

from shared_calc._core.uncertainty import Measured

# The nodes that are no operation. Any other is named as a spreadsheet names it: "+", "SQRT".
READING, CONSTANT, STATED = "reading", "constant", "stated"
# The values of one argument: as SUM takes them, and as INDEX does, in one run of cells.
LIST, RANGE = "list", "range"
NEGATIVE = "negative"
# A value between two rows of a table. Its operands are x and the two columns.
LOOK_UP = "look_up"

_serials = count()


@dataclass(eq=False, slots=True)
class Node:
    """One step. `about` is a reading's path, or why a stated value has no formula."""

    op: str
    value: float
    operands: tuple[Node, ...] = ()
    about: str = ""
    # Where in the calculation's code a constant met a traced number.
    site: object = None
    # Every node's is above those of its operands.
    serial: int = field(default_factory=_serials.__next__)


class Condition(NamedTuple):
    """A comparison that the calculation made, put so that it is true."""

    left: Node
    relation: str
    right: Node


_conditions: ContextVar[list[Condition] | None] = ContextVar("conditions", default=None)


@contextmanager
def recording(conditions: list[Condition] | None) -> Iterator[None]:
    """Trace this thread, and keep its comparisons here. With None, numbers only calculate."""
    token = _conditions.set(conditions)
    try:
        yield
    finally:
        _conditions.reset(token)


def is_recording() -> bool:
    return _conditions.get() is not None


def note_condition(left: float, relation: str, right: float) -> None:
    if (conditions := _conditions.get()) is not None:
        conditions.append(Condition(node_of(left), relation, node_of(right)))


def number_of(value: Any) -> Any:
    """What `calc` has in this value's place."""
    return value.number if isinstance(value, Traced) else value


def node_of(value: float | Node) -> Node:
    if isinstance(value, Node):
        return value
    if isinstance(value, Traced):
        return value.node
    caller = sys._getframe()
    while caller.f_back and caller.f_globals.get("__package__") == __package__:
        caller = caller.f_back
    return Node(CONSTANT, value.real, site=(caller.f_code.co_filename, caller.f_lineno))


def listed(values: Iterable[float], op: str = LIST) -> Node:
    return Node(op, 0.0, tuple(map(node_of, values)))


def step(number: float, op: str, *operands: float | Node) -> float:
    """`number`, as the result of an operation."""
    if not is_recording():
        return number
    return Traced(number, Node(op, number.real, tuple(map(node_of, operands))))


def _arithmetic(op: str, function: Callable[[Any, Any], Any]) -> tuple[Any, Any]:
    def apply(left: Any, right: Any) -> Any:
        return step(function(number_of(left), number_of(right)), op, left, right)

    return apply, lambda right, left: apply(left, right)


def _comparison(function: Callable[[Any, Any], bool], if_true: str, if_false: str) -> Any:
    def compare(left: Traced, right: Any) -> Any:
        if not isinstance(right, int | float):
            return NotImplemented
        outcome = function(left.number, number_of(right))
        if math.isfinite(right):
            note_condition(left, if_true if outcome else if_false, right)
        return outcome

    return compare


def _whole_number(function: Callable[[float], int], op: str, *options: int) -> Any:
    """A whole number may be a count or an index, so it leaves the trace and is only watched."""

    def convert(value: Traced) -> int:
        whole = function(value.number)
        note_condition(step(whole, op, value, *options), "=", whole)
        return whole

    return convert


class Traced(Measured):
    """It is a `Measured` so that its operators go first when the two meet."""

    __slots__ = ("node", "number")
    node: Node
    number: float

    def __new__(cls, number: float, node: Node) -> Traced:
        traced = float.__new__(cls, number.real)
        traced.number, traced.node, traced.shifts = number, node, getattr(number, "shifts", {})
        return traced

    __add__, __radd__ = _arithmetic("+", operator.add)
    __sub__, __rsub__ = _arithmetic("-", operator.sub)
    __mul__, __rmul__ = _arithmetic("*", operator.mul)
    __truediv__, __rtruediv__ = _arithmetic("/", operator.truediv)
    __pow__, __rpow__ = _arithmetic("^", operator.pow)
    __mod__, __rmod__ = _arithmetic("MOD", operator.mod)

    __lt__ = _comparison(operator.lt, "<", ">=")
    __le__ = _comparison(operator.le, "<=", ">")
    __gt__ = _comparison(operator.gt, ">", "<=")
    __ge__ = _comparison(operator.ge, ">=", "<")
    __eq__ = _comparison(operator.eq, "=", "<>")
    __ne__ = _comparison(operator.ne, "<>", "=")
    __hash__ = float.__hash__

    __int__ = __trunc__ = _whole_number(math.trunc, "ROUNDDOWN", 0)
    __floor__ = _whole_number(math.floor, "INT")
    _nearest_whole = _whole_number(round, "ROUND", 0)

    def __ceil__(self) -> int:
        return -math.floor(-self)

    def __bool__(self) -> bool:
        return bool(self != 0)

    def __neg__(self) -> float:
        return step(-self.number, NEGATIVE, self)

    def __abs__(self) -> float:
        return step(abs(self.number), "ABS", self)

    def __floordiv__(self, other: float) -> float:
        return step(self.number // number_of(other), "INT", self / other)

    def __divmod__(self, other: float) -> tuple[float, float]:
        return self // other, self % other

    def __round__(self, digits: Any = None) -> Any:
        if digits is None:
            return self._nearest_whole()
        return step(round(self.number, digits), "ROUND", self, digits)


def nodes_under(
    roots: Iterable[Node], stop: Callable[[Node], bool] = lambda _: False
) -> list[Node]:
    """These and all that they rest on, operands first. Nothing is sought below a `stop`."""
    found, waiting = set(), list(roots)
    while waiting:
        if (node := waiting.pop()) not in found:
            found.add(node)
            waiting += () if stop(node) else node.operands
    return sorted(found, key=lambda node: node.serial)
