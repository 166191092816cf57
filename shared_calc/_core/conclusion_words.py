"""A conclusion in words: its one sentence, and what to do next."""

from collections.abc import Sequence

from shared_calc import _catalogue
from shared_calc._core.conclusion import Criterion, Outcome, Reason
from shared_calc._core.results import Check
from shared_calc._core.text import PlusMinus, Text, place

# More would not fit in a sentence. The reasons list them all.
_MOST_CAUSES = 2
_MOST_NAMES = 3


def message(
    status: Outcome, reasons: Sequence[Reason], criteria: Sequence[Criterion], tested: str
) -> Text:
    """`tested` is where the catalogue has the words for a stove, or for what else was tested."""
    subject, item = Text(f"{tested}.subject"), Text(f"{tested}.item")
    if status == "measured":
        return Text("conclusion.message.measured", item=item)
    if status == "pass":
        sentence = _counted("conclusion.message.pass", len(criteria), subject=subject)
        return Text("conclusion.sentence", said=sentence, caveat=_on_limits(criteria))
    if status == "fail":
        failed = [each for each in criteria if each.status == "fail"]
        names = _some([each.name for each in failed])
        shape = "only" if len(criteria) == 1 else "some"
        counts = {"count": len(failed), "total": len(criteria)}
        sentence = Text(f"conclusion.message.fail.{shape}", subject=subject, names=names, **counts)
        caveat = _on_limits(failed)
        if any(reason.status == "undecided" for reason in reasons):
            caveat = Text("conclusion.also_in_doubt", caveat=caveat)
        return Text("conclusion.sentence", said=sentence, caveat=caveat)
    because = [
        _counted(f"conclusion.because.{cause}", len(_subjects(found)), item=item)
        for cause, found in _by_cause(reasons).items()
        if found[0].status == status
    ][:_MOST_CAUSES]
    joined = because[0]
    if len(because) > 1:
        joined = Text("conclusion.and", first=because[0], second=because[1])
    shape = "incomplete" if status == "undecided" and not criteria else status
    return Text(f"conclusion.message.{shape}", item=item, because=joined)


def next_steps(status: Outcome, reasons: Sequence[Reason], section: str, tested: str) -> list[Text]:
    if not reasons:
        return [Text(f"conclusion.next.{status}")]
    by_cause = _by_cause(reasons)
    # Nothing else is worth doing for a stove that the method does not cover, or an empty record.
    for cause in ("out_of_scope", "no_results"):
        if cause in by_cause:
            by_cause = {cause: by_cause[cause]}
    item = Text(f"{tested}.item")
    return [
        Text(f"conclusion.next.{cause}", item=item, names=_some(_names(found, section)))
        for cause, found in by_cause.items()
    ]


def about_unchecked(checks: Sequence[Check]) -> list[Text]:
    """Rules with no data that void nothing do not stop a pass, but a signatory should know."""
    rules = {(c.clause, c.message.params.get("title")) for c in checks if c.status == "unknown"}
    return [_counted("conclusion.next.unchecked", len(rules))] if rules else []


def about_criterion(criterion: Criterion) -> Text:
    figure, name, limit = criterion.figure, criterion.name, criterion.shown_limit
    if figure is None or criterion.limit is None:
        return Text("conclusion.criterion.unknown", name=name)
    shape: str = criterion.status
    if shape == "undecided" and figure.expanded_uncertainty is None:
        shape = "no_interval"
    shown = PlusMinus(figure.value, figure.expanded_uncertainty, criterion.unit)
    if criterion.compared == "bound":
        shown_as: Text = Text("conclusion.as_bound", figure=shown)
    else:
        shown_as = shown
    return Text(f"conclusion.criterion.{shape}", name=name, figure=shown_as, limit=limit)


def _on_limits(criteria: Sequence[Criterion]) -> Text | str:
    """Says so if any of these limits is not a confirmed one."""
    bases = dict.fromkeys(each.basis for each in criteria if each.basis != "confirmed")
    named = [Text(f"conclusion.basis.{basis}") for basis in bases]
    key = "conclusion.on_limits.one" if len(criteria) == 1 else "conclusion.on_limits.many"
    return Text(key, bases=named) if named else ""


def _by_cause(reasons: Sequence[Reason]) -> dict[str, list[Reason]]:
    grouped: dict[str, list[Reason]] = {}
    for reason in reasons:
        grouped.setdefault(reason.cause, []).append(reason)
    return grouped


def _subjects(reasons: Sequence[Reason]) -> list[Reason]:
    """The first reason for each rule or criterion, however many places it applies at."""
    firsts: dict[tuple[str, Text], Reason] = {}
    for reason in reasons:
        firsts.setdefault((reason.clause, reason.subject or reason.text), reason)
    return list(firsts.values())


def _names(reasons: Sequence[Reason], section: str) -> list[object]:
    if reasons[0].cause in ("too_few", "too_few_left"):
        return [each.text for each in reasons]
    return [
        each.subject or list(place(section, each.where)) or each.clause
        for each in _subjects(reasons)
    ]


def _some(names: Sequence[object]) -> Text:
    """The first few, with semicolons between them, since a name may have commas in it."""
    listed = Text("conclusion.name", name=names[0])
    for name in names[1:_MOST_NAMES]:
        listed = Text("conclusion.names", first=listed, second=name)
    more = len(names) - _MOST_NAMES
    return Text("conclusion.and_more", names=listed, count=more) if more > 0 else listed


def _counted(key: str, count: int, **params: object) -> Text:
    """Words that change with the count are under `<key>.one` and `<key>.many`."""
    if not _catalogue.has(key):
        key += ".one" if count == 1 else ".many"
    return Text(key, count=count, **params)
