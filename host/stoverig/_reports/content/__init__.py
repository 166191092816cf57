"""What a report says, and in what order."""

from collections.abc import Mapping

from shared_calc import Results
from stoverig._base.evidence import Evidence
from stoverig._base.images import ReducedImage
from stoverig._reports.content.changes import changes_section
from stoverig._reports.content.first_page import first_page
from stoverig._reports.content.layout import layout_of
from stoverig._reports.content.pictures import pictures_section
from stoverig._reports.content.writer import Writer
from stoverig._reports.document import Document
from stoverig._reports.issue import Issue


def compose(
    results: Results,
    evidence: Evidence | None,
    issue: Issue,
    lang: str,
    images: Mapping[str, ReducedImage],
    is_workbook: bool = False,
) -> Document:
    w, record = Writer(results, evidence, issue, lang, is_workbook), results.record
    *sections, closing = layout_of(results.method).sections(w, record)
    sections += [pictures_section(w, images), closing]
    body = [section for section in (changes_section(w), *sections) if section.blocks]
    numbered = [each._replace(title=f"{n}. {each.title}") for n, each in enumerate(body, 1)]
    marks = [] if issue.state == "issued" else [f"mark.{issue.state}"]
    if record.test.simulated:
        marks.append("mark.simulated")
    title = "draft" if issue.state == "draft" else "supplement" if issue.earlier else "title"
    return Document(
        lang=lang,
        title=w.text(title),
        subtitle=w.say(w.method.title),
        number=issue.number,
        marks=" · ".join(map(w.text, marks)),
        paging=(w.text("page"), w.text("page_of")),
        sections=[first_page(w), *numbered],
    )
