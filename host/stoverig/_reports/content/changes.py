"""What a supplement changes (plancha protocol, 17.6.4)."""

from collections.abc import Sequence

from stoverig._reports.content.writer import NOTHING, Writer
from stoverig._reports.document import Bullets, Cell, Paragraph, Section, TableBlock
from stoverig._reports.issue import Change
from stoverig._reports.result_tables import citation, subject_of


def changes_section(w: Writer) -> Section:
    title = w.text("changes")
    if not w.issue.earlier:
        return Section(title, [])
    history = [w.text("issued_on", number=n, day=day.isoformat()) for n, day in w.issue.earlier]
    columns = [w.words_column(key, size) for key, size in (("what", 4), ("was", 3), ("is", 3))]
    rows: list[Sequence[Cell] | str] = []
    for part in ("record", "evidence", "results"):
        changed = [_change_row(w, each) for each in w.issue.changes if each.part == part]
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
    if change.path == "verdicts":
        said = [[w.text(f"common.status.{status}") for status in end or ()] for end in ends]
        return [w.text("results.verdicts"), *(", ".join(each) or NOTHING for each in said)]
    if change.path == "failed":
        cited = [[citation(clause, w.lang) for clause in end or ()] for end in ends]
        return [w.text("failed_clauses"), *("; ".join(each) or NOTHING for each in cited)]
    name = w.place(subject_of(change.path) if change.part == "results" else change.path)
    return [name, *map(w.given, ends)]
