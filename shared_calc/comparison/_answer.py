"""The sentence that a comparison opens with: one stove against the baseline, on one quantity."""

from collections.abc import Sequence

from shared_calc import _catalogue
from shared_calc._core.conclusion import Standing
from shared_calc._core.text import Text, place
from shared_calc._methods import Method
from shared_calc.comparison import _indicators
from shared_calc.comparison._model import (
    Answer,
    AnswerStatus,
    Difference,
    Estimate,
    Indicator,
    Stove,
)
from shared_calc.comparison._statistics import MOST_REPLICATES
from shared_calc.comparison._wording import change_of, is_nil

_FEWEST_REPLICATES = 3
# The stove and then the baseline, by name.
_Pair = Sequence[tuple[str, Estimate]]


def answer(
    method: Method, stoves: Sequence[Stove], indicators: Sequence[Indicator], new: int, old: int
) -> Answer:
    """`new` and `old` index the stove and the baseline."""
    names = {"stove": stoves[new].name, "baseline": stoves[old].name}
    main = _main_indicator(method, indicators, new)
    if main is None:
        return Answer(new, "cannot_tell", _say("nothing_shared", **names))
    pair = [(stoves[i].name, estimate) for i in (new, old) if (estimate := main.estimates[i])]
    ours = pair[0][1]
    found = ours.deciding
    assert found
    if invalid := _tests_that_are("invalid", pair):
        return Answer(new, "invalid", _say("invalid", which=invalid, **names), main.path)
    size, span = change_of(found, main.unit)
    claim = _claim(method, main.path, found, size, names)
    status: AnswerStatus = "cannot_tell"
    if ours.is_confounded:
        message = Text(f"{method.section}.groups.confounded", claim=claim)
    elif found.verdict == "significant":
        status = "better" if found.is_better else "worse"
        message = _say("settled" if span else "settled_endless", claim=claim, span=span)
    elif found.verdict == "within_instruments":
        message = _say("within_instruments", claim=claim)
    elif not method.has_replicates:
        message = _say("no_replicates", claim=claim)
    else:
        why = _say("but", span=span) if span else _say(f"but_{found.verdict}")
        is_by_group = found is not ours.difference
        remedy = _more_groups(method, found) if is_by_group else _remedy(found, pair)
        message = _say("cannot_tell", claim=claim, why=why, remedy=remedy)
    if in_doubt := _tests_that_are("in_doubt", pair):
        key = "in_doubt_unsettled" if status == "cannot_tell" else "in_doubt"
        status, message = "in_doubt", _say(key, which=in_doubt, otherwise=message)
    return Answer(new, status, message, main.path)


def _tests_that_are(standing: Standing, pair: _Pair) -> Text | None:
    names = [name for name, estimate in pair if estimate.standing == standing]
    if len(names) == 1:
        return _say(f"one_{standing}", stove=names[0])
    return _say(f"both_{standing}") if names else None


def _main_indicator(method: Method, indicators: Sequence[Indicator], new: int) -> Indicator | None:
    """The first that the method lists, of those that have a better way and that both tests give.

    It is fixed beforehand: the most striking of many differences may be chance.
    """
    by_path = {each.path: each for each in indicators}
    for path in method.indicators:
        found = by_path.get(path)
        if found and found.better and (estimate := found.estimates[new]) and estimate.difference:
            return found
    return None


def _claim(method: Method, path: str, found: Difference, size: Text, names: dict[str, str]) -> Text:
    """As in "Justa uses 40 % less fuel than Open fire"."""
    if is_nil(found):
        return _say("same", **names)
    short = _indicators.short(path)
    if found.saving_pct is not None and _indicators.is_efficiency(path):
        return _say("uses", size=size, **names)
    for kind, sentence in (("emitted", "emits"), ("uses", "uses_what")):
        what = f"{method.section}.{kind}.{short}"
        if found.saving_pct is not None and _catalogue.has(what):
            return _say(sentence, size=size, what=Text(what), **names)
    return _say("gives", size=size, what=place(method.section, short), **names)


def _remedy(found: Difference, pair: _Pair) -> Text:
    """How many more replicates it would take to tell the two apart."""
    if found.verdict == "untested":
        # Identical replicates show no scatter either, so they count as one.
        counts = [len(each.replicates) if each.sd else 1 for _, each in pair]
        needed, key = _FEWEST_REPLICATES, "needs_at_least"
    elif found.replicates_needed is None:
        return _say("too_many", most=MOST_REPLICATES)
    else:
        counts = [len(each.replicates) for _, each in pair]
        needed, key = found.replicates_needed, "needs_about"
    more = [(name, needed - n) for (name, _), n in zip(pair, counts, strict=True) if n < needed]
    if len(more) == 1:
        return _say(key, more=_say("of_one", count=_replicates(more[0][1]), stove=more[0][0]))
    (first, count), (second, other) = more
    if count == other:
        return _say(key, more=_say("of_each", count=_replicates(count)))
    both = _say("of_both", count=_replicates(count), stove=first, other=other, baseline=second)
    return _say(key, more=both)


def _more_groups(method: Method, found: Difference) -> Text:
    count = found.replicates_needed
    key = "untested" if found.verdict == "untested" else "needs" if count else "too_many"
    return Text(f"{method.section}.groups.{key}", count=count, most=MOST_REPLICATES)


def _replicates(count: int) -> Text:
    return _say("one_more" if count == 1 else "more", count=count)


def _say(key: str, /, **params: object) -> Text:
    return Text(f"comparison.answer.{key}", **params)
