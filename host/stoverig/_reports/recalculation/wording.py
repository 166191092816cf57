"""What the cells of a traced calculation are called, and its formulas in words."""

from functools import cache

from shared_calc import Results, Text, _catalogue
from shared_calc._core.schema import kind_at
from shared_calc._core.text import format_number, place, render
from stoverig._reports.recalculation.formulas import Notation, term, written
from stoverig._reports.recalculation.layout import Group, Layout, needs_range
from stoverig._reports.recalculation.traced import LIST, LOOK_UP, READING, STATED, Condition, Node
from stoverig._reports.result_tables import citation, format_cell, subject_of

_SIGNS = {"+": " + ", "-": " − ", "*": " × ", "/": " / ", ",": "; "}
_LOOK_UP = "recalculation.look_up"
_RELATIONS = {"<=": "≤", ">=": "≥", "<>": "≠"}


class Wording:
    """A row's texts are its name, its unit, its source and its formula."""

    def __init__(self, results: Results, layout: Layout, lang: str) -> None:
        self._results, self._layout, self._lang = results, layout, lang
        rows = [*(node for group in layout.groups for node in group.nodes), *layout.condition_steps]
        unnamed = (node for node in rows if node not in layout.paths and not needs_range(node))
        self._numbers = {node: number for number, node in enumerate(unnamed, 1)}
        self._name, self._place = cache(self._find_name), cache(self._find_place)
        self._in_conditions = self._notation("", layout.live)

    def say(self, key: str, **params: object) -> str:
        return Text(f"recalculation.{key}", **params).render(self._lang)

    def heading(self, group: Group) -> str:
        kind = self.say("readings" if group.is_readings else "steps")
        return " · ".join(filter(None, (self._place(group.path), kind)))

    def of_headline(self, path: str) -> tuple[str, str, str, str]:
        quantity = self._results.quantity(path)
        source = citation(quantity.source, self._lang)
        return self._place(subject_of(path)), quantity.unit, source, ""

    def of_choice(self, path: str) -> tuple[str, str]:
        """Its name, and what was chosen."""
        return self._place(path), format_cell(self._results.get(path), self._lang)

    def of_step(self, node: Node, group: Group) -> tuple[str, str, str, str]:
        name, path = self._name(node, group.path), self._layout.paths.get(node)
        if node.op == READING:
            return name, self._unit(node), citation("record", self._lang), node.about
        if node.op == STATED:
            how = self.say(f"stated.{node.about}")
        else:
            how = written(node, self._notation(group.path))
        if path is None:
            return name, "", "", how
        quantity = self._results.quantity(path)
        return name, quantity.unit, citation(quantity.source, self._lang), how

    def of_column(self, column: Node) -> tuple[str, str]:
        """Its name, and for a series of readings its key in the record."""
        name, key = self._list_name(column, ""), _series_key(column)
        unit = self._unit(column.operands[0]) if key else ""
        return f"{name} ({unit})" if unit else name, key

    def of_condition(self, condition: Condition) -> str:
        left, right = (term(side, self._in_conditions) for side in condition[::2])
        return f"{left} {_RELATIONS.get(condition.relation, condition.relation)} {right}"

    def of_part(self, node: Node) -> str:
        """A cell that only a condition needs."""
        if node not in self._numbers:
            return term(node, self._in_conditions)
        return f"{self._name(node, '')} = {written(node, self._in_conditions)}"

    def _notation(self, table: str, live: set[Node] | None = None) -> Notation:
        def refer(node: Node) -> str | None:
            if node in self._layout.paths or node in self._numbers:
                return f"[{self._name(node, table)}]"
            if needs_range(node):
                return f"[{self._list_name(node, table)}]"
            is_fixed = live is not None and node.op != LIST and node not in live
            return self._number(node.value) if is_fixed else None

        return Notation(refer, self._number, self._sign, _catalogue.template(_LOOK_UP, self._lang))

    def _number(self, value: float) -> str:
        return format_number(value, self._lang, ".7g")

    def _sign(self, op: str) -> str:
        is_named = _catalogue.has(f"recalculation.function.{op}")
        return self.say(f"function.{op}") if is_named else _SIGNS.get(op, op)

    def _list_name(self, column: Node, table: str) -> str:
        first = column.operands[0]
        if key := _series_key(column):
            return self._place(key, table)
        if not first.operands and not first.about:
            return self.say("constants", first=first.value, last=column.operands[-1].value)
        return f"{term(first, self._notation(table))} …"

    def _find_name(self, node: Node, table: str) -> str:
        if node in self._numbers:
            key = {STATED: "stated", LOOK_UP: "from_table"}.get(node.op, "part")
            return self.say(key, n=self._numbers[node])
        path = self._layout.paths[node]
        key, _, index = path.rpartition(".")
        kind = kind_at(type(self._results.record), key) if node.op == READING else None
        if kind and kind.name == "pair":
            return self.say(("start", "end")[int(index)], what=self._place(key, table))
        return self._place(path, table)

    def _unit(self, reading: Node) -> str:
        kind = kind_at(type(self._results.record), reading.about)
        return kind.number.unit if kind and kind.number else ""

    def _find_place(self, path: str, seen_from: str = "") -> str:
        """Without the words that it shares with the table from which it is seen."""
        words, known = (list(place(self._results.section, each)) for each in (path, seen_from))
        while len(words) > 1 and known and words[0] == known.pop(0):
            words.pop(0)
        return render(words, self._lang)


def _series_key(column: Node) -> str:
    """The record's key, if these are the readings of one list from its start."""
    key = column.operands[0].about.removesuffix(".0")
    return key if all(n.about == f"{key}.{i}" for i, n in enumerate(column.operands)) else ""
