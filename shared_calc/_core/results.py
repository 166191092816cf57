"""What a calculation gives: quantities, checks by clause, and what it had to do without."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, TypeVar

from shared_calc._core import uncertainty
from shared_calc._core.intervals import Combined
from shared_calc._core.record import Record
from shared_calc._core.schema import Table
from shared_calc._core.text import Text, place, render, section_of

if TYPE_CHECKING:
    from shared_calc._core.conclusion import Conclusion

Status = Literal["pass", "warn", "fail", "unknown"]
# What a rule does to the conclusion:
#
#             broken                                      with no data
#   scope     the stove is outside the method: invalid    undecided
#   voids     a failure voids the run at its place, or    undecided
#             the whole test if that place is in no run
#   required  undecided, even if it only warns            undecided
#   doubts    undecided, even if it only warns            nothing
#   none      undecided if it fails, nothing if it warns  nothing
Effect = Literal["scope", "voids", "required", "doubts", "none"]
# Stands for a clause where a reading cannot be believed, though no document says so.
READING_CLAUSE = "reading"
_Value = TypeVar("_Value", bound=float | None)


@dataclass(frozen=True)
class Quantity:
    """A number with its unit and the equation or clause that gives it."""

    value: float
    unit: str
    source: str
    # All that its 95 % interval rests on, where it has one: see `intervals`.
    combined: Combined | None = field(default=None, kw_only=True, repr=False, compare=False)

    @property
    def expanded_uncertainty(self) -> float | None:
        """Half its 95 % interval. One replicate has none."""
        return self.combined.expanded if self.combined else None

    @property
    def coverage_factor(self) -> float | None:
        return self.combined.coverage_factor if self.combined else None

    @property
    def half_limit(self) -> bool:
        """Whether it rests on half a quantification limit, put in place of a reading."""
        return any(name == uncertainty.HALF_LIMIT for name, _ in uncertainty.shifts_of(self.value))

    @property
    def uncertainty(self) -> float | None:
        """Standard uncertainty (k = 1), where known. `budget` says what it comes from."""
        return uncertainty.standard_uncertainty(self.value)

    @property
    def budget(self) -> list[tuple[str, float, float]]:
        """(instrument, its standard uncertainty in `unit`, % of the variance), largest first."""
        return uncertainty.budget(self.value)


class Figures(dict[str, Any]):
    """One table of results: quantities, plain counts, categories and flags, and further tables.

    A figure that lacks an input is left out, and so are its dependants.
    """

    def put(self, key: str, unit: str, source: str, value: _Value) -> _Value:
        if value is not None:
            self[key] = Quantity(value, unit, source)
        return value

    def number(self, key: str) -> float | None:
        quantity: Quantity | None = self.get(key)
        return quantity.value if quantity else None

    def part(self, *keys: str) -> "Figures":
        """The table under these keys, made if it is not there yet."""
        table = self
        for key in keys:
            table = table.setdefault(key, Figures())
        return table

    def nest(self, key: str, child: "Figures | list[Any]") -> None:
        if child:
            self[key] = child


@dataclass(frozen=True)
class Check:
    """One rule applied at one place. `where` is a dotted path, empty for the whole test."""

    clause: str
    status: Status
    message: Text
    where: str = ""
    effect: Effect = field(default="none", kw_only=True, compare=False)
    # The parts of the method that it bears on. Empty for all.
    parts: tuple[str, ...] = field(default=(), kw_only=True, compare=False)


@dataclass
class Results:
    """The results of one record."""

    record: Record
    values: Figures = field(default_factory=Figures)
    checks: list[Check] = field(default_factory=list)
    # Paths of the quantities that a reader looks for first. JSON gives their budgets.
    headlines: list[str] = field(default_factory=list)
    # Conclusions against limits, for a first page.
    verdicts: list[Check] = field(default_factory=list)
    # Paths of absent record keys that some result needed.
    missing: list[str] = field(default_factory=list)
    # Defaults that stood in for absent keys, and advice.
    notes: list[Text] = field(default_factory=list)
    # The departures from the method's printed text that these results rely on.
    departures: list[Text] = field(default_factory=list)
    # The method that the test was run by, if it is evaluated under another.
    recorded_as: str | None = None
    # The runs that no main result uses, by path, and for which parts. Empty for all parts.
    left_out: dict[str, tuple[str, ...]] = field(default_factory=dict)
    # Runs that enter no main result either, but whose rules still bear on the conclusion.
    side_runs: list[str] = field(default_factory=list)
    # Set last, by `calculate`.
    conclusion: "Conclusion" = field(init=False, repr=False, compare=False)

    @property
    def method(self) -> str:
        return self.record.method

    @property
    def section(self) -> str:
        """The part of the catalogue that names this method's keys."""
        return section_of(self.method)

    def get(self, path: str) -> Any:
        """Whatever stands at a dotted path, or None."""
        node: Any = self.values
        for key in path.split("."):
            if isinstance(node, list) and key.isdecimal() and int(key) < len(node):
                node = node[int(key)]
            elif isinstance(node, dict):
                node = node.get(key)
            else:
                return None
        return node

    def quantity(self, path: str) -> Quantity:
        """The quantity at a dotted path, such as `replicates.0.cold.efficiency_pct`."""
        node = self.get(path)
        if not isinstance(node, Quantity):
            raise KeyError(path)
        return node

    def leaves(self) -> Iterator[tuple[str, Any]]:
        """Every quantity and plain value, with its path."""
        return _leaves(self.values, "")

    def has(self, table: Table, *keys: str) -> bool:
        """Whether a table gives all these keys. Those that it lacks are listed as missing."""
        absent = [table.at(key) for key in keys if getattr(table, key) in (None, [])]
        self.missing.extend(path for path in absent if path not in self.missing)
        return not absent

    def note(self, text: Text) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def depart(self, text: Text) -> None:
        if text not in self.departures:
            self.departures.append(text)

    def doubt(self, clause: str, text: Text, where: str = "", parts: tuple[str, ...] = ()) -> None:
        """Warn of a reading that cannot be believed, which leaves the test undecided."""
        check = Check(clause, "warn", text, where, effect="doubts", parts=parts)
        if check not in self.checks:
            self.checks.append(check)

    def leave_out(self, path: str, part: str = "") -> None:
        """Say that a run enters no main result, of one part or of any."""
        self.left_out[path] = (*self.left_out.get(path, ()), part) if part else ()

    def withdraw(self, *keys: str) -> None:
        """Take back the notes and departures that have these keys."""
        for texts in (self.notes, self.departures):
            texts[:] = [text for text in texts if text.key not in keys]

    def to_json(self, lang: str = "en") -> dict[str, Any]:
        """Plain data for `json.dumps`, unrounded, with messages in `lang` ("en" or "es")."""
        return {
            "method": self.method,
            "recorded_as": self.recorded_as or self.method,
            "simulated": self.record.test.simulated,
            "conclusion": self.conclusion.to_json(self.section, lang),
            **_plain(self.values, "", set(self.headlines), lang),
            "headlines": self.headlines,
            "verdicts": [self._check_json(check, lang) for check in self.verdicts],
            "checks": [self._check_json(check, lang) for check in self.checks],
            "missing": self.missing,
            "notes": [note.render(lang) for note in self.notes],
            "departures": [departure.render(lang) for departure in self.departures],
        }

    def _check_json(self, check: Check, lang: str) -> dict[str, str]:
        plain = {
            "clause": check.clause,
            "status": check.status,
            "message": check.message.render(lang),
        }
        if check.where:
            plain |= {"where": check.where, "place": render(place(self.section, check.where), lang)}
        return plain


def _leaves(node: Any, prefix: str) -> Iterator[tuple[str, Any]]:
    if isinstance(node, dict | list):
        for key, child in node.items() if isinstance(node, dict) else enumerate(node):
            yield from _leaves(child, f"{prefix}{key}.")
    else:
        yield prefix[:-1], node


def _plain(node: Any, prefix: str, headlines: set[str], lang: str) -> Any:
    if isinstance(node, Mapping):
        return {k: _plain(child, f"{prefix}{k}.", headlines, lang) for k, child in node.items()}
    if isinstance(node, list):
        return [_plain(child, f"{prefix}{i}.", headlines, lang) for i, child in enumerate(node)]
    if isinstance(node, Quantity):
        return _quantity_json(node, with_budget=prefix[:-1] in headlines)
    if isinstance(node, Text):
        return node.render(lang)
    return float(node) if isinstance(node, float) else node


def _quantity_json(quantity: Quantity, with_budget: bool) -> dict[str, Any]:
    plain: dict[str, Any] = {
        "value": float(quantity.value),
        "unit": quantity.unit,
        "source": quantity.source,
    }
    if quantity.combined:
        plain["expanded_uncertainty"] = quantity.expanded_uncertainty
        plain["coverage_factor"] = quantity.coverage_factor
    if quantity.half_limit:
        plain["half_limit"] = True
    if (spread := quantity.uncertainty) is not None:
        plain["uncertainty"] = spread
        if with_budget:
            plain["budget"] = [
                {"input": name, "uncertainty": part, "variance_pct": share_pct}
                for name, part, share_pct in quantity.budget
            ]
    return plain
