"""A real spreadsheet program, to calculate workbooks anew."""

import shutil
import subprocess

import pytest
from python_calamine import CalamineWorkbook

needs_libreoffice = pytest.mark.skipif(
    not shutil.which("soffice"), reason="LibreOffice Calc (soffice) is not installed"
)


def recalculated(books, folder):
    """Each openpyxl workbook's rows by sheet, as LibreOffice calculates them in one start.

    openpyxl saves formulas without their values, so nothing stored can be taken for a result.
    """
    paths = {name: folder / f"{index}.xlsx" for index, name in enumerate(books)}
    for name, book in books.items():
        book.save(paths[name])
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "ods", "--outdir", folder]
    subprocess.run([*command, *paths.values()], check=True, capture_output=True, timeout=500)
    return {name: sheet_rows(path.with_suffix(".ods")) for name, path in paths.items()}


def sheet_rows(file):
    book = CalamineWorkbook.from_object(file)
    return {
        name: book.get_sheet_by_name(name).to_python(skip_empty_area=False)
        for name in book.sheet_names
    }
