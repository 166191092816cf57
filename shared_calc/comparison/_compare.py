"""From several tests' results to their comparison."""

from collections.abc import Iterator, Sequence

from shared_calc._core.errors import InputError
from shared_calc._core.results import Results
from shared_calc._core.text import Text, place
from shared_calc._methods import Method, method_named
from shared_calc.comparison import _indicators
from shared_calc.comparison._answer import answer
from shared_calc.comparison._contrast import indicator, is_comparable
from shared_calc.comparison._groups import with_groups
from shared_calc.comparison._model import Comparison, Indicator, Stove
from shared_calc.comparison._statistics import ALPHA, holm


def compare(
    tests: Sequence[Results], names: Sequence[str] | None = None, baseline: int = 0
) -> Comparison:
    """Set tests of one method against `tests[baseline]`. Raises `InputError`.

    Without `names`, each takes that of its record's stove.
    """
    if len(tests) < 2:
        raise InputError(Text("comparison.too_few"))
    if not 0 <= baseline < len(tests):
        raise InputError(
            Text("comparison.no_baseline", name=baseline, choices=[*range(len(tests))])
        )
    stoves = _stoves(tests, names or [each.record.test.stove or "" for each in tests])
    if len({each.method for each in tests}) > 1:
        which = [f"{stove.name} ({stove.results.method})" for stove in stoves]
        raise InputError(Text("comparison.mixed_methods", tests=which))
    method = method_named(tests[0].method)
    if method.not_compared:
        raise InputError(method.not_compared)
    paths = dict.fromkeys(p for each in tests for p in each.headlines if p in method.indicators)
    shared = [path for path in paths if sum(bool(each.get(path)) for each in tests) > 1]
    if not shared:
        raise InputError(Text("comparison.nothing_shared"))
    indicators = tuple(indicator(path, method.indicators[path], tests, baseline) for path in shared)
    if method.groups:
        indicators = tuple(with_groups(each, tests, baseline) for each in indicators)
    notes = [*_stove_notes(stoves), *method.comparison_notes([each.record for each in tests])]
    notes += _test_notes(method, stoves, indicators, baseline)
    if lone := [_name(method, path) for path in paths if path not in shared]:
        notes.append(Text("comparison.note.one_stove_only", quantities=lone))
    others = (index for index in range(len(stoves)) if index != baseline)
    answers = tuple(answer(method, stoves, indicators, index, baseline) for index in others)
    return Comparison(method.name, stoves, baseline, indicators, tuple(notes), answers)


def _stoves(tests: Sequence[Results], names: Sequence[str]) -> tuple[Stove, ...]:
    """A name that is absent or repeated gets its position."""
    return tuple(
        Stove(name if name and names.count(name) == 1 else f"{name} #{number}".strip(), results)
        for number, (name, results) in enumerate(zip(names, tests, strict=True), 1)
    )


def _stove_notes(stoves: Sequence[Stove]) -> Iterator[Text]:
    concerned = {
        "simulated": [stove.name for stove in stoves if stove.simulated],
        "converted": [stove.name for stove in stoves if stove.results.recorded_as],
    }
    for key, names in concerned.items():
        if names:
            yield Text(f"comparison.note.{key}", stoves=names)


def _test_notes(
    method: Method, stoves: Sequence[Stove], indicators: Sequence[Indicator], baseline: int
) -> Iterator[Text]:
    differences = [
        (each.path, stove.name, estimate.deciding)
        for each in indicators
        for stove, estimate in zip(stoves, each.estimates, strict=True)
        if estimate and estimate.deciding and is_comparable(estimate, each.estimates[baseline])
        if not estimate.is_confounded
    ]
    verdicts = {difference.verdict for _, _, difference in differences}
    yield from (
        Text(f"comparison.note.{verdict}")
        for verdict in ("within_instruments", "not_significant", "untested")
        if verdict in verdicts and method.has_replicates
    )
    tested = [(path, name, d.p_value) for path, name, d in differences if d.p_value is not None]
    if len({path for path, _, _ in tested}) > 1 and verdicts - {"not_significant", "untested"}:
        surviving = [
            Text("comparison.of_stove", quantity=_name(method, path), stove=name)
            for (path, name, _), p in zip(tested, holm([p for *_, p in tested]), strict=True)
            if p < ALPHA
        ]
        which = surviving or Text("comparison.none")
        yield Text("comparison.note.many_tests", count=len(tested), surviving=which)


def _name(method: Method, path: str) -> Text:
    return Text("comparison.quoted", words=place(method.section, _indicators.short(path)))
