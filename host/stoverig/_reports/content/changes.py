"""What a supplement changes (plancha protocol, 17.6.4)."""

from collections.abc import Sequence

from shared_calc import Text
from stoverig._reports.content.writer import NOTHING, Writer
from stoverig._reports.document import Bullets, Cell, Paragraph, Section, TableBlock
from stoverig._reports.issue import Change
from stoverig._reports.result_tables import citation, subject_of


def supplement_statement(w: Writer) -> str:
    """What it is a supplement to and, if the conclusion has changed, why."""
    number, day = w.issue.earlier[0]
    sentences = [w.text("supplement_to", number=number, day=day.isoformat())]
    if former := w.issue.amended_conclusion:
        before, now = (_status(w, each) for each in (former, w.results.conclusion.status))
        cause = Text("report.because.rules" if w.issue.has_same_data else "report.because.data")
        sentences.append(w.text("conclusion_changed", before=before, now=now, because=cause))
    return " ".join([*sentences, w.text("see_changes")])


def _status(w: Writer, status: str) -> str:
    return w.text(f"conclusion.status.{status}")


def changes_section(w: Writer) -> Section:
    title = w.text("changes")
    if not w.issue.earlier:
        return Section(title, [])
    history = [w.text("issued_on", number=n, day=day.isoformat()) for n, day in w.issue.earlier]
    columns = [w.words_column(key, size) for key, size in (("what", 4), ("was", 3), ("is", 3))]
    # A bare list of verdicts tells a reader nothing that the conclusion does not.
    changes = [each for each in w.issue.changes if each.path != "verdicts"]
    rows: list[Sequence[Cell] | str] = []
    for part in ("record", "evidence", "results"):
        changed = [_change_row(w, each) for each in changes if each.part == part]
        rows += [w.text(f"part.{part}"), *changed] if changed else []
    intro = Paragraph(w.text("changes_intro", number=w.issue.earlier[-1][0]))
    return Section(
        title, [intro, TableBlock(columns, rows), w.heading("history"), Bullets(history)]
    )


def _change_row(w: Writer, change: Change) -> list[Cell]:
    ends = (change.before, change.after)
    if change.part == "evidence":
        short = [w.text("digest", digest=end[:12]) if end else NOTHING for end in ends]
        return [w.text(f"evidence.{change.path}"), *short]
    if change.path == "conclusion":
        return [w.text("conclusion.title"), *(_status(w, end) for end in ends)]
    if change.path == "failed":
        cited = [[citation(clause, w.lang) for clause in end or ()] for end in ends]
        return [w.text("failed_clauses"), *("; ".join(each) or NOTHING for each in cited)]
    name = w.place(subject_of(change.path) if change.part == "results" else change.path)
    return [name, *map(w.given, ends)]
