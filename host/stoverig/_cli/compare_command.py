"""`stoverig compare`: stoves side by side."""

from argparse import Namespace
from pathlib import Path

from shared_calc import InputError, Results, Text
from shared_calc.comparison import Comparison, compare
from stoverig._base.files import replacing
from stoverig._cli.comparison_view import comparison_text
from stoverig._cli.output import print_json, progress
from stoverig._cli.parser import Parser
from stoverig._cli.sources import add_source_options, results_of


def add_arguments(parser: Parser) -> None:
    parser.add(
        "sources", nargs="+", metavar="RECORD-OR-TEST", about=Text("comparison.help.sources")
    )
    parser.add("--baseline", metavar="STOVE", about=Text("comparison.help.baseline"))
    parser.add("-o", "--output", type=Path, metavar="FILE", about=Text("comparison.help.output"))
    add_source_options(parser)
    parser.add_json()


def run(args: Namespace) -> None:
    if args.output and args.output.suffix.lower() not in (".html", ".htm"):
        raise InputError(Text("comparison.not_html", path=str(args.output)))
    sources: list[str] = args.sources
    places = [Path(source).resolve() for source in sources]
    for source, place in zip(sources, places, strict=True):
        if places.count(place) > 1:
            raise InputError(Text("comparison.given_twice", name=source))
    tests = [_results(source, args) for source in sources]
    names = _names(sources, tests)
    comparison = compare(tests, names, _baseline(args.baseline, places, names))
    if args.output:
        _write_page(comparison, args.output, args.lang)
    if args.json:
        print_json(comparison.to_json(args.lang))
    else:
        print(comparison_text(comparison, args.lang))


def _results(source: str, args: Namespace) -> Results:
    try:
        return results_of(source, args.data, args.as_method)
    except InputError as error:
        if error.path == source:
            raise
        raise InputError(error.text, f"{source}: {error.path}" if error.path else source) from None


def _names(sources: list[str], tests: list[Results]) -> list[str]:
    """The stove's own name, and its file's where that does not tell it from the others."""
    stoves = [each.record.test.stove for each in tests]
    files = [Path(source).stem for source in sources]
    return [
        file if not stove else stove if stoves.count(stove) == 1 else f"{stove} ({file})"
        for stove, file in zip(stoves, files, strict=True)
    ]


def _baseline(typed: str | None, places: list[Path], names: list[str]) -> int:
    if typed is None:
        return 0
    for matches in (
        [place == Path(typed).resolve() for place in places],
        [name.casefold() == typed.casefold() for name in names],
        [str(number) == typed for number in range(1, len(names) + 1)],
    ):
        if matches.count(True) == 1:
            return matches.index(True)
    raise InputError(Text("comparison.no_baseline", name=typed, choices=names))


def _write_page(comparison: Comparison, path: Path, lang: str) -> None:
    from stoverig._reports.comparison.page import comparison_page

    with replacing(path) as draft:
        draft.write_text(comparison_page(comparison, lang), encoding="utf-8", errors="replace")
    progress(Text("files.written", path=str(path)), lang)
