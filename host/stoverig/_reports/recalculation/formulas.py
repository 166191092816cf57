"""A traced step written out: for a spreadsheet to calculate, and in words for people."""

from collections.abc import Callable
from typing import NamedTuple

from stoverig._reports.recalculation.traced import LIST, LOOK_UP, NEGATIVE, RANGE, Condition, Node

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}
_LOOSEST, _TIGHTEST = 0, 4
# The number on the right that leaves the left as it is.
_NEUTRAL = {"+": 0, "-": 0, "*": 1, "/": 1, "^": 1}
# Two programs' arithmetic may differ by this share, so values so close count as equal.
_TIE = 1e-10


class Notation(NamedTuple):
    """`refer` gives what stands for a node that is not to be written out here, and else None."""

    refer: Callable[[Node], str | None]
    number: Callable[[float], str]
    # For an operator or a function, and "," for what separates arguments.
    sign: Callable[[str], str] = lambda op: op
    look_up: str = (
        "FORECAST({x},OFFSET({ys},MIN(MATCH({x},{xs},1),{last})-1,0,2),"
        "OFFSET({xs},MIN(MATCH({x},{xs},1),{last})-1,0,2))"
    )


def written(node: Node, notation: Notation) -> str:
    """The node's own operation, even if it has a cell."""
    return _operation(node, notation)[0]


def term(node: Node, notation: Notation) -> str:
    return _term(node, notation, _LOOSEST)


def condition_formula(condition: Condition, notation: Notation) -> str:
    left, right = (_term(side, notation, 2) for side in (condition.left, condition.right))
    margin = _TIE * max(abs(condition.left.value), abs(condition.right.value), 1e-3)
    if abs(condition.left.value - condition.right.value) > margin:
        return f"{left}{condition.relation}{right}"
    gap = {"<": f"{left}-{right}", ">": f"{right}-{left}"}.get(condition.relation.rstrip("="))
    return f"{gap or f'ABS({left}-{right})'}<={2 * margin:.1E}"


def _term(node: Node, notation: Notation, least_binding: int) -> str:
    if (reference := notation.refer(node)) is not None:
        return reference
    text, binding = _operation(node, notation)
    return text if binding >= least_binding else f"({text})"


def _operation(node: Node, notation: Notation) -> tuple[str, int]:
    if not node.operands:
        return notation.number(node.value), _LOOSEST if node.value < 0 else _TIGHTEST
    if node.op == NEGATIVE:
        # Always in brackets, since spreadsheets take -x^2 for (-x)^2.
        return f"-{_term(node.operands[0], notation, _TIGHTEST)}", _LOOSEST
    if node.op == LOOK_UP:
        x, xs, ys = (term(each, notation) for each in node.operands)
        last = len(node.operands[1].operands) - 1
        return notation.look_up.format(x=x, xs=xs, ys=ys, last=last), _TIGHTEST
    if node.op in _BINDING:
        return _infix(node, notation)
    arguments = notation.sign(",").join(term(each, notation) for each in node.operands)
    is_list = node.op in (LIST, RANGE)
    return arguments if is_list else f"{notation.sign(node.op)}({arguments})", _TIGHTEST


def _infix(node: Node, notation: Notation) -> tuple[str, int]:
    (left, right), binding = node.operands, _BINDING[node.op]
    for kept, other in [(left, right), (right, left)][: 1 + (node.op in "+*")]:
        if other.value == _NEUTRAL[node.op] and not other.operands and not notation.refer(other):
            reference = notation.refer(kept)
            return (reference, _TIGHTEST) if reference else _operation(kept, notation)
    op = node.op
    if op == "+" and right.op == NEGATIVE and not notation.refer(right):
        op, right = "-", right.operands[0]
    first = _term(left, notation, binding + (op == "^"))
    return first + notation.sign(op) + _term(right, notation, binding + 1), binding
