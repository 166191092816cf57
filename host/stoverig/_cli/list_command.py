"""`stoverig list`: the stored tests."""

from argparse import Namespace
from datetime import UTC, datetime, timedelta

from shared_calc import Text
from shared_calc._methods import method_names
from stoverig._cli.output import aligned, print_json
from stoverig._cli.parser import Parser, data_folder
from stoverig._store import Store, StoredTest
from stoverig._store.store import is_store_expected

_COLUMNS = ("id", "started", "method", "rig", "title")


def add_arguments(parser: Parser) -> None:
    parser.add("--method", choices=method_names(), about=Text("exchange.help.method"))
    parser.add_data()
    parser.add_json()


def run(args: Namespace) -> None:
    folder = data_folder(args.data)
    tests: list[StoredTest] = []
    unreadable: list[str] = []
    # A folder that is not there is a slip of the keyboard, unless it is the default one.
    if is_store_expected(folder) or (args.data and not folder.is_dir()):
        with Store(folder, create=False) as store:
            tests = [test for test in store.tests.all() if args.method in (None, test.method)]
            unreadable = store.tests.unreadable()
    if args.json:
        damaged = {"unreadable": unreadable} if unreadable else {}
        print_json({"tests": [_as_json(test) for test in tests], **damaged})
    elif tests or unreadable:
        heads = [Text(f"exchange.column.{name}").render(args.lang) for name in _COLUMNS]
        rows = [_as_row(test, args.lang) for test in tests]
        said = Text("exchange.unreadable").render(args.lang)
        print(aligned([heads, *rows, *([each[:8], "-", "-", "-", said] for each in unreadable)]))
    else:
        print(Text("exchange.no_tests", path=str(folder)).render(args.lang))


def _started(test: StoredTest) -> datetime:
    moment = datetime(1970, 1, 1, tzinfo=UTC) + timedelta(seconds=round(test.created_s))
    try:
        return moment.astimezone()
    except (OSError, OverflowError):
        return moment  # Windows has no local time for 1970, where a dead clock battery leaves it.


def _as_json(test: StoredTest) -> dict[str, object]:
    fields = {name: value for name, value in test._asdict().items() if name != "created_s"}
    return fields | {"short_id": test.short_id, "started": _started(test).isoformat()}


def _as_row(test: StoredTest, lang: str) -> list[str]:
    title = Text("exchange.simulated", title=test.title).render(lang) if test.simulated else None
    started = f"{_started(test):%Y-%m-%d %H:%M}"
    return [test.short_id, started, test.method, test.rig or "-", title or test.title]
