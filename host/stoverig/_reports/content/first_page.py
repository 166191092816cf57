"""The first page, for a reader who has not seen the method."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from shared_calc import Check, Quantity
from shared_calc._core.results import Status
from shared_calc._methods import VALIDITY_CLAUSE
from stoverig._reports.content.checks import by_rule, checks_table, finding, tally
from stoverig._reports.content.record_blocks import facts, own_values
from stoverig._reports.content.writer import NOTHING, Writer
from stoverig._reports.document import (
    Block,
    Bullets,
    Cell,
    Column,
    Fact,
    Facts,
    Figure,
    Heading,
    Paragraph,
    Section,
    TableBlock,
)
from stoverig._reports.result_tables import (
    citation,
    format_with_uncertainty,
    result_tables,
    subject_of,
)

_IDENTITY = ("stove", "model", "client", "laboratory", "started_on", "ended_on")
_MAX_VERDICTS = 5
_MAX_FAULTS = 4


def first_page(w: Writer) -> Section:
    given = [v for v in own_values(w.results.record.test, _IDENTITY) if v.value is not None]
    blocks = [*_statements(w), *facts(w, given), *_conclusion(w), *_headlines(w)]
    blocks += [*_tiers(w), *_faults(w)]
    return Section(w.text("summary"), blocks)


def _statements(w: Writer) -> Iterator[Block]:
    issue = w.issue
    if issue.earlier:
        number, day = issue.earlier[0]
        yield Paragraph(w.text("supplement_to", number=number, day=day.isoformat()), "warn")
    if w.results.record.test.simulated:
        yield Paragraph(w.text("common.simulated"), "fail")
    if issue.state == "draft":
        clause = f" ({w.method.completeness_clause})" if w.method.completeness_clause else ""
        yield Paragraph(w.text("draft_because", clause=clause), "fail")


def _conclusion(w: Writer) -> Iterator[Block]:
    if not w.results.headlines:
        yield Paragraph(w.text("no_results"), "unknown")
        return
    yield w.heading("conclusion")
    yield _in_plain_words(w)
    # The plain words have already said how many rules were broken.
    verdicts = [check for check in w.results.verdicts if check.clause != VALIDITY_CLAUSE]
    shown = [c for c in verdicts if len(verdicts) <= _MAX_VERDICTS or c.status in ("fail", "warn")]
    shown.sort(key=lambda check: check.status != "fail")
    if shown:
        yield checks_table(w, shown[:_MAX_VERDICTS])
    if len(shown[:_MAX_VERDICTS]) < len(verdicts):
        met = "; ".join(_criterion(w, check) for check in verdicts if check.status == "pass")
        parts = [w.text("criteria_met", names=met)] if met else []
        yield Paragraph(
            " ".join([*parts, w.text("all_verdicts", section=w.text("checks"))]), "small"
        )


def _in_plain_words(w: Writer) -> Paragraph:
    """Green is for a stove that met real limits in a sound test, and for nothing less."""
    criteria = [check for check in w.results.verdicts if not w.method.is_about_the_test(check)]
    void = any(c.status == "fail" for c in w.results.verdicts if w.method.is_about_the_test(c))
    count, failed = Counter(check.status for check in criteria), _failed(w)
    broken = len(by_rule(w, (check for check in failed if not _is_left_out(w, check.where))))
    sentences = [w.text("void")] if void else []
    if not criteria:
        sentences.append(w.text("no_limits"))
    sentences += [
        w.text(f"verdicts.{status}", count=count[status], total=len(criteria))
        for status in ("pass", "fail", "warn", "unknown")
        if count[status]
    ]
    undecided = any(check.status == "unknown" for check in w.results.checks)
    conduct = "none_broken_of_known" if undecided else "none_broken"
    if failed:
        conduct = "broken" if broken else "broken_harmlessly"
    if not void:
        sentences.append(w.text(conduct, count=broken))
    status: Status = "pass" if criteria and count["pass"] == len(criteria) else "unknown"
    if void or count["fail"]:
        status = "fail"
    elif count["warn"] or broken or w.issue.state == "draft":
        status = "warn"
    return Paragraph(" ".join(sentences), status)


def _criterion(w: Writer, check: Check) -> str:
    title: Any = check.message.params.get("title", check.message)
    name = w.say(title.params.get("what", title))
    return f"{w.place(check.where)}, {name}" if check.where else name


def _headlines(w: Writer) -> Iterator[Block]:
    results = w.results
    if not results.headlines:
        return
    columns = [
        w.words_column("result", 5.4),
        Column(w.text("results.value")),
        Column("± u", 0.9),
        w.words_column("unit", 0.85),
    ]
    extras = [key for key in ("n", "sd", "bound") if any(_beside(w, p, key) for p in _means(w))]
    columns += [Column(w.text(f"short.{key}"), 0.4 if key == "n" else 1) for key in extras]
    rows = [
        [
            _headline_name(w, path),
            *_value_and_spread(w, results.quantity(path)),
            results.quantity(path).unit,
            *(_statistic(w, path, key) for key in extras),
        ]
        for path in results.headlines
    ]
    yield w.heading("main_results")
    yield TableBlock(columns, rows)
    known = any(results.quantity(path).uncertainty for path in results.headlines)
    legend = [*w.method_says("how_to_read"), w.text("about.u" if known else "about.no_u")]
    sources = {name for path in _means(w) for name, _, _ in results.quantity(path).budget}
    about = {"n": "about.n", "sd": "about.sd_in_u" if "scatter" in sources else "about.sd"}
    legend += [w.text(about[key]) for key in extras if key in about]
    legend += w.method_says("about_bound") if "bound" in extras else []
    yield Paragraph(" ".join(legend), "small")


def _tiers(w: Writer) -> Iterator[Block]:
    for table in result_tables(w.results, w.lang):
        if table.key in ("tiers", "iwa_tiers"):
            yield Heading(table.title)
            yield Facts([Fact(row.label, w.result(row.cells[0])) for row in table.rows])
            yield w.small("about.tiers")


def _is_left_out(w: Writer, path: str) -> bool:
    """Whether a path is within a run that does not count."""
    return w.results.get(".".join([*path.split(".")[:2], "counted"])) is False


def _headline_name(w: Writer, path: str) -> str:
    name = w.place(subject_of(path))
    return w.text("report_heater.not_counted", name=name) if _is_left_out(w, path) else name


def _statistic(w: Writer, path: str, key: str) -> Cell:
    leaf = _beside(w, path, key)
    return w.spread(leaf.value) if key == "sd" and leaf else w.result(leaf)


def _means(w: Writer) -> list[str]:
    return [path for path in w.results.headlines if path.endswith(".mean")]


def _beside(w: Writer, path: str, key: str) -> Any:
    return w.results.get(path.removesuffix("mean") + key) if path.endswith(".mean") else None


def _value_and_spread(w: Writer, quantity: Quantity) -> tuple[Cell, Cell]:
    value, _, spread = format_with_uncertainty(quantity, w.lang).partition(" ± ")
    shown = Figure(quantity.uncertainty or 0, spread) if spread else NOTHING
    return Figure(float(quantity.value), value), shown


def _failed(w: Writer) -> list[Check]:
    """Rules of the procedure. A limit on the stove is a verdict's matter, at every place."""
    failed = [check for check in w.results.checks if check.status == "fail"]
    judged = {(c.clause, repr(c.message.params.get("title"))) for c in w.results.verdicts}
    return [c for c in failed if (c.clause, repr(c.message.params.get("title"))) not in judged]


def _faults(w: Writer) -> Iterator[Block]:
    failed = by_rule(w, _failed(w))
    groups = failed or by_rule(w, (c for c in w.results.checks if c.status == "warn"))
    groups = [group for group in groups if group[0] not in w.results.verdicts]
    if groups:
        items = [_fault(w, group) for group in groups[:_MAX_FAULTS]]
        if len(groups) > _MAX_FAULTS:
            items.append(w.text("more_rules", count=len(groups) - _MAX_FAULTS))
        yield w.heading("what_failed" if failed else "warnings")
        yield Bullets(items)
    if w.results.checks:
        yield Paragraph(tally(w), "small")


def _fault(w: Writer, group: Sequence[Check]) -> str:
    text = f"{finding(w, group[0]).removesuffix('.')} [{citation(group[0].clause, w.lang)}]"
    return w.text("also_elsewhere", finding=text, count=len(group) - 1) if group[1:] else text
