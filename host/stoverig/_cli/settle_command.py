"""`stoverig settle`: show, and answer, a test's conflicts and doubtful dates."""

from argparse import Namespace

from shared_calc import Text
from stoverig._cli.output import print_json, printable
from stoverig._cli.parser import Parser, data_folder
from stoverig._procedures import Guide, plain
from stoverig._procedures.log import Log
from stoverig._procedures.questions import Questions, questions_of
from stoverig._store import Store


def add_arguments(parser: Parser) -> None:
    parser.add("test", metavar="TEST", about=Text("exchange.help.test"))
    parser.add("--keep", metavar="NAME", about=Text("settle.help.keep"))
    parser.add("--date", nargs=2, metavar=("NAME", "WHEN"), about=Text("settle.help.date"))
    parser.add("--why", default="", metavar="TEXT", about=Text("settle.help.why"))
    parser.add("--who", default="", metavar="TEXT", about=Text("settle.help.who"))
    parser.add_data()
    parser.add_json()


def run(args: Namespace) -> None:
    with Store(data_folder(args.data), create=False) as store:
        test, guide = store.tests.get(args.test), Guide(store)
        with store.transaction():
            if args.keep is not None:
                guide.choose(test.id, args.keep, args.why, who=args.who)
            if args.date:
                name, when = args.date
                guide.correct_date(test.id, name, when, args.why, who=args.who)
        questions = questions_of(test, Log(store.tests.entries(test.id)))
    if args.json:
        print_json(plain(questions, args.lang))
    else:
        _print(questions, args.lang)


def _print(questions: Questions, lang: str) -> None:
    lines = []
    for conflict in questions.conflicts:
        lines.append(conflict.text.render(lang))
        for version in conflict.versions:
            lines.append(f"  --keep {version.name}")
            lines += [f"    {line.render(lang)}" for line in version.lines]
    lines += [f"--date {each.name}  {each.text.render(lang)}" for each in questions.dates]
    if not questions.open:
        lines.append(Text("settle.nothing").render(lang))
    print("\n".join(map(printable, lines)))
