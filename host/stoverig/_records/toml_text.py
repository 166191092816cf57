"""Read a record's TOML, and name the likely cause when it is mistyped."""

import re
from typing import Any

# The source of `tomllib`, compiled: a large study is parsed in half the time.
import tomli

from shared_calc import InputError, Text
from shared_calc._core.reader import spelled_as
from shared_calc._methods import method_names
from stoverig._records.tight_lists import doubtful_list

_STRING_OR_COMMENT = re.compile(
    r'"""(?:\\.|[^\\])*?"""|\'\'\'.*?\'\'\'|"(?:\\.|[^"\\\n])*"|\'[^\'\n]*\'|#[^\n]*', re.DOTALL
)
_TIGHT_COMMA = re.compile(r"\d,\d")
_END_OF_KEY = re.compile(r"[=,]")
# The parser's time and memory grow as the square of a key's parts.
_MOST_KEY_PARTS = 64

# The first pattern found on the faulty line names the cause.
_CAUSES = {
    "curly_quotes": r"[“”‘’«»]",
    "odd_character": r"[^\x00-\x7f]",
    "no_value": r"=\s*$",
    "decimal_comma": r"\d,\d",
    "semicolon": r";",
    "thousands": r"\d \d{3}\b|\d\.\d{3}\.\d",
    "leading": r"[=\[,]\s*-?(\.\d|0\d)|\d\.(?!\d)",
    "unit": r"\d\s*[A-Za-z%]",
    "unquoted": r"=\s*[A-Za-z]",
}


def parse_toml(text: str, file_name: str) -> dict[str, Any]:
    _refuse_long_keys(text, file_name)
    try:
        data = tomli.loads(text)
    except tomli.TOMLDecodeError as error:
        raise InputError(_explain(text, str(error)), file_name) from None
    except (ValueError, RecursionError):
        raise InputError(Text("files.not_a_record"), file_name) from None
    if method := spelled_as(data.get("method"), method_names()):
        data["method"] = method
        if _TIGHT_COMMA.search(text):
            _refuse_split_numbers(text, data, file_name)
    return data


def _refuse_long_keys(text: str, file_name: str) -> None:
    lines = text.split("\n")
    if all(line.count(".") < _MOST_KEY_PARTS for line in lines):
        return
    for number, code in enumerate(_code_only(text).split("\n"), 1):
        if any(piece.count(".") >= _MOST_KEY_PARTS for piece in _END_OF_KEY.split(code)):
            # It may as well be a long list with no commas, which the usual causes name.
            cause = "semicolon" if ";" in code else "long_key"
            line = lines[number - 1].strip()
            raise InputError(_at_line(number, line, Text(f"files.cause.{cause}")), file_name)


def _code_only(text: str) -> str:
    """The text with its comments gone and its strings emptied, line for line."""

    def emptied(found: re.Match[str]) -> str:
        return ("" if found[0].startswith("#") else '""') + "\n" * found[0].count("\n")

    return _STRING_OR_COMMENT.sub(emptied, text)


def _explain(text: str, parser_message: str) -> Text:
    lines = text.split("\n")
    located = re.search(r"at line (\d+)", parser_message)
    number = int(located[1]) if located else len(text.rstrip().split("\n"))
    line = lines[number - 1].strip()
    if not line.replace("\t", " ").replace("\u00a0", " ").isprintable():
        return Text("files.not_a_record")
    code = _code_only(text).split("\n")[number - 1]
    if re.match("Cannot (overwrite|declare|mutate|redefine)|Duplicate", parser_message):
        cause = "twice"
    else:
        cause = next((name for name, sign in _CAUSES.items() if re.search(sign, code)), "syntax")
    return _at_line(number, line, Text(f"files.cause.{cause}"))


def _at_line(number: int, line: str, cause: Text) -> Text:
    shown = line if len(line) <= 100 else line[:99] + "…"
    return Text("files.at_line", number=number, line=shown, cause=cause)


def _refuse_split_numbers(text: str, data: dict[str, Any], file_name: str) -> None:
    code = _code_only(text)
    if found := doubtful_list(code, data):
        number = code.count("\n", 0, found.start()) + 1
        line = text.split("\n")[number - 1].strip()
        cause = Text("files.cause.split_number", name=found["key"])
        raise InputError(_at_line(number, line, cause), file_name)
