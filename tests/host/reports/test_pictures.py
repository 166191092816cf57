"""Pictures that a record file names, from the file to the three kinds of report."""

import base64
import hashlib
import io
import random
import re
import zipfile

import pypdf
import pytest
from PIL import Image

from shared_calc import METHODS, InputError, calculate
from stoverig import read_record
from stoverig._base.images import reduced
from stoverig._reports import render_report, write_record_report
from tests.support.pictures import image, opened
from tests.support.reports import Page, cells, pdf_pages, workbook

CAPTION = '=1+1 <b>"Frente"</b> #strong[x]'


def write(folder, method="wbt", file="fotos/a.png", more=""):
    (folder / "fotos").mkdir(exist_ok=True)
    picture = f"[[pictures]]\nfile = '{file}'\ncaption = '{CAPTION}'\n{more}"
    (folder / "r.toml").write_text(f'method = "{method}"\n{picture}', encoding="utf-8")


def report(folder, fmt="html"):
    out = folder / f"r.{fmt}"
    issue, _ = write_record_report(folder / "r.toml", out, "es", folder / "data")
    return issue, out.read_bytes()


def test_every_format_shows_the_picture_its_caption_and_its_checksum(tmp_path):
    write(tmp_path, file="fotos\\a.png", more="shows = 'test.stove'")
    (tmp_path / "fotos/a.png").write_bytes(content := image())
    html, pdf, xlsx = (report(tmp_path, fmt)[1] for fmt in ("html", "pdf", "xlsx"))
    (encoded,) = re.findall(rb'<img src="data:image/png;base64,([^"]+)"', html)
    (in_pdf,) = (each for page in pypdf.PdfReader(io.BytesIO(pdf)).pages for each in page.images)
    in_xlsx = zipfile.ZipFile(io.BytesIO(xlsx)).read("xl/media/image1.png")
    for shown in (opened(base64.b64decode(encoded)), in_pdf.image, opened(in_xlsx)):
        assert (shown.size, shown.convert("RGB").getpixel((5, 5))) == ((120, 80), (255, 0, 0))
    in_cells = " ".join(str(cell.value) for cell in cells(workbook(xlsx)))
    for text in (Page(html).text, " ".join(pdf_pages(pdf)), in_cells):
        assert f"Imagen 1. Estufa. {CAPTION}" in text
        assert hashlib.sha256(content).hexdigest() in text.replace(" ", "")


@pytest.mark.parametrize("method", METHODS)
def test_another_picture_of_the_same_name_gives_another_number(tmp_path, method):
    write(tmp_path, method)
    numbers = []
    for colour in ("red", "red", "blue"):
        (tmp_path / "fotos/a.png").write_bytes(image(colour=colour))
        issue, html = report(tmp_path)
        numbers.append(issue.number)
    assert numbers[0] == numbers[1] != numbers[2]
    assert html.count(b"<img") == 1


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: b"", "is not a PNG or JPEG"),
        (lambda: image("GIF"), "is not a PNG or JPEG"),
        (lambda: b"<svg onload='x'/>", "is not a PNG or JPEG"),
        (lambda: image()[:-60], "is damaged"),
        (lambda: image("JPEG")[:-40], "is damaged"),
        (lambda: image() + bytes(20 * 2**20), "over 20 MB"),
        (lambda: image(size=(9000, 8000), mode="1", colour=0), "over 64 megapixels"),
    ],
)
def test_a_bad_file_is_refused_by_name_and_no_report_is_written(tmp_path, content, cause):
    write(tmp_path)
    (tmp_path / "fotos/a.png").write_bytes(content())
    with pytest.raises(InputError, match=rf"pictures\.0\.file.*a\.png.*{cause}"):
        report(tmp_path)
    assert not (tmp_path / "r.html").exists()


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"file": "b.png"}, "There is no file"),
        ({"file": "fotos"}, "There is no file"),
        ({"file": "x" * 5000}, "There is no file"),
        ({"file": "../outside.png"}, "in the record's folder"),
        ({"more": "sha256 = 'ab12'"}, "is not the file"),
        ({"more": "shows = 'test.colour'"}, "no key or table"),
        ({"more": "[[pictures]]\nfile = 'a'\ncaption = 'b'\n" * 40}, "at most 40"),
    ],
)
def test_a_bad_entry_is_refused(tmp_path, keys, cause):
    (folder := tmp_path / "test").mkdir()
    write(folder, **keys)
    for file in (folder / "fotos/a.png", tmp_path / "outside.png"):
        file.write_bytes(image())
    with pytest.raises(InputError, match=cause):
        report(folder)


def test_results_need_no_file_and_a_report_without_it_says_so(tmp_path):
    write(tmp_path)
    results = calculate(read_record(tmp_path / "r.toml"))
    assert "fotos/a.png is not at hand" in Page(render_report(results, "html", "en")).text


def test_a_phones_photograph_is_turned_upright_and_shrunk_and_loses_its_notes():
    exif = Image.Exif()
    exif[0x0112], exif[0x010E] = 6, "Casa 12"
    found = reduced(image("JPEG", (4000, 3000), exif=exif, comment="Casa 12"), "a.jpg", "")
    assert (found.format, opened(found.content).size) == ("jpeg", (1200, 1600))
    assert b"Casa 12" not in found.content


@pytest.mark.parametrize(
    ("mode", "colour", "shown"), [("RGBA", (0, 0, 0, 0), 255), ("I;16", 32768, 128), ("L", 9, 9)]
)
def test_a_drawing_keeps_its_shades_on_white(mode, colour, shown):
    found = reduced(image(mode=mode, colour=colour), "a.png", "")
    assert opened(found.content).getpixel((0, 0)) == (shown,) * 3


def test_a_spoiled_file_gives_an_image_or_a_refusal():
    rng, refused = random.Random(1), 0
    for _ in range(200):
        content = bytearray(image(rng.choice(["PNG", "JPEG"]), (24, 16)))
        for _ in range(rng.randint(1, 4)):
            content[rng.randrange(len(content))] = rng.randrange(256)
        try:
            assert opened(reduced(bytes(content), "a", "").content).mode == "RGB"
        except InputError:
            refused += 1
    assert 0 < refused < 200
