import io
import tomllib
from itertools import chain

import pypdf
import pytest

from shared_calc import METHODS, Text, calculate
from shared_calc._catalogue import LANGUAGES
from shared_calc._core.schema import keys_below
from shared_calc._core.text import label, render
from shared_calc._methods import method_named
from stoverig import read_record
from stoverig._cli.main import main
from stoverig._records.form import form_of
from stoverig._records.paper.layout import Grid, paper_form
from stoverig._records.paper.writer import blank_paper_form
from stoverig._reports.recalculation.traced import READING, nodes_under
from stoverig._reports.recalculation.tracing import trace
from tests.support.cli import refusal
from tests.support.records import example
from tests.support.reports import pdf_pages
from tests.support.workbooks import Form

MOST_PAGES = {"plancha": 9, "heater": 9, "box-model": 4, "carbon-balance": 4}


def labels_of(method):
    for part in paper_form(method, "en").parts:
        for block in (*(each for section in part.sections for each in section), *part.logs):
            fields = block.fields if isinstance(block, Grid) else chain(*block.rows)
            yield from (field.label.rpartition(" · ")[2] for field in fields)


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("method", METHODS)
def test_every_method_has_a_short_form_in_each_language(tmp_path, method, lang):
    path = tmp_path / "form.PDF"
    assert main(["new", method, "-o", str(path), "--lang", lang]) == 0
    pages = pdf_pages(path.read_bytes())
    assert len(pages) <= MOST_PAGES.get(method, 3)
    assert Text("paper.order").render(lang) in pages[0]
    assert all(method_named(method).title.render(lang) in page for page in pages)
    signed = sum(Text("paper.signature").render(lang) in page for page in pages)
    assert signed == len(paper_form(method, lang).parts)


@pytest.mark.parametrize("method", METHODS)
def test_nothing_runs_off_a_page(method):
    heights_pt = []

    def note(text, matrix, text_matrix, *_):
        if text.strip():
            heights_pt.append(text_matrix[5] * matrix[3] + matrix[5])

    for page in pypdf.PdfReader(io.BytesIO(blank_paper_form(method, "es"))).pages:
        heights_pt.clear()
        page.extract_text(visitor_text=note)
        # Only the footer's one line is within the bottom margin of 14 mm.
        assert len({round(height) for height in heights_pt if height < 39}) == 1


@pytest.mark.parametrize("name", ["plancha-complete", "wbt", "iso19867", "heater", "box-model"])
def test_the_form_asks_for_every_reading_of_the_main_results_or_leaves_it_on_purpose(name):
    results = calculate(example(name))
    found, paper = trace(results), form_of(results.method).paper
    asked = set(labels_of(results.method))
    # These tables are filled at a desk.
    elsewhere = {*paper.left_out, "kitchen", "quantification_limits", "burn_rate_g_min"}
    for node in nodes_under(found.steps[path] for path in found.main):
        keys = [key for key in node.about.split(".") if not key.isdecimal()]
        if node.op == READING and elsewhere.isdisjoint(keys):
            assert render(label(results.section, keys[-1]), "en") in asked, node.about


@pytest.mark.parametrize("method", METHODS)
def test_a_form_names_only_keys_that_its_record_has(method):
    paper = form_of(method).paper
    named = (*paper.set_up, *paper.left_out, *paper.last, *paper.boxed, *paper.room)
    keys = {key.name for key in keys_below(method_named(method).record)}
    assert {key for name in named for key in name.split(".")} <= keys


def test_a_wbt_replicate_has_its_date_its_simmer_log_and_a_signature():
    replicate = " ".join(pdf_pages(blank_paper_form("wbt", "es"))[1:])
    order = ["Fecha", "Inicio en frío", "Inicio en caliente", "Fuego lento", "45 min", "Firma"]
    assert sorted(order, key=replicate.index) == order

    form = Form({"method": "wbt", "replicates": [{}, {}]})
    sheet = form.cell("replicates.1.tested_on").parent
    last = form.cell("replicates.1.simmer.water_log_c.9")
    above = (sheet.cell(last.row - up, last.column).value for up in (1, 2))
    assert "45 min" in above
    assert "Firma" in (cell.value for cell in sheet["A"])


@pytest.mark.parametrize("method", [each for each in METHODS if each not in ("box-model", "kpt")])
def test_a_name_typed_where_a_workbook_is_signed_is_not_read(tmp_path, method):
    form = Form({"method": method, form_of(method).repeated[0]: [{}]})
    (row,) = (row for sheet in form.book for row in sheet.iter_rows() if row[0].value == "Anotó")
    row[2].value = "Técnica de turno"
    assert read_record(form.save(tmp_path / "signed.xlsx")) == {"method": method}


def test_an_ending_decides_what_is_written(tmp_path, capsys):
    assert ".pdf for a form to print" in refusal("new", "wbt", "-o", tmp_path / "form.docx")
    assert not list(tmp_path.iterdir())
    assert main(["new", "wbt", "-o", str(tmp_path / "day.1")]) == 0
    assert "written as TOML" in capsys.readouterr().err
    assert tomllib.loads((tmp_path / "day.1").read_text("utf-8"))["method"] == "wbt"
