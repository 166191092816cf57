"""A blank field form as PDF. The template gets it as JSON, and so reads no text as markup."""

import json
from pathlib import Path
from typing import Any

import typst

from shared_calc import Text
from stoverig._records.paper.layout import ACROSS, paper_form

_TEMPLATE = Path(__file__).with_name("form.typ")
_WORDS = ("title", "order", "test", "number", "recorded_by", "signature", "date_signed", "page")


def blank_paper_form(method: str, lang: str) -> bytes:
    form = paper_form(method, lang)
    words = {key: Text(f"paper.{key}").render(lang) for key in (*_WORDS, "of", "copies")}
    words["help"] = Text("paper.help", method=method).render(lang)
    data = _plain(form) | {"lang": lang, "words": words, "across": ACROSS}
    inputs = {"form": json.dumps(data)}
    return typst.compile(
        str(_TEMPLATE), ignore_system_fonts=True, sys_inputs=inputs, pdf_tags=False
    )


def _plain(value: Any) -> Any:
    if hasattr(value, "_asdict"):
        return {key: _plain(each) for key, each in value._asdict().items()}
    return [_plain(each) for each in value] if isinstance(value, list | tuple) else value
