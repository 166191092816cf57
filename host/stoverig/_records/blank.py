"""A blank record, with every key of its method commented out and explained."""

from collections.abc import Iterator, Sequence

from shared_calc import Text
from shared_calc._core.record import RECORD_FORMAT
from shared_calc._core.schema import INSTRUMENT_DETAILS, Key, Kind, Table, instruments_of, keys_of
from shared_calc._core.text import label, render, section_of
from shared_calc._methods import method_named, record_class
from stoverig._records.form import form_of

# Filled in already, or only ever by a rig.
_NOT_TYPED = ("method", "format", "gaps", "zero_checks", "simulated")
_PLACEHOLDERS = {"pair": "[ , ]", "list": "[ ]", "text": '""', "choice": '""'}


def blank_record(method: str, lang: str) -> str:
    title, form = method_named(method).title, form_of(method)
    lines = _comment(Text("files.blank_intro", title=title, method=method), lang)
    lines += [f'method = "{method}"', f"format = {RECORD_FORMAT}"]
    lines += _table_lines(
        record_class(method), "", section_of(method), lang, (*form.set_up, *form.repeated)
    )
    lines += _instrument_lines(record_class(method), section_of(method), lang)
    return "\n".join(lines) + "\n"


def describe_kind(kind: Kind) -> Text:
    """What may be typed for a key: its shape, unit and range."""
    if kind.item:
        return Text(f"files.kind.{kind.name}", item=describe_kind(kind.item))
    if kind.number:
        unit = f" {kind.number.unit}" if kind.number.unit else ""
        # As they are to be typed, whatever the language.
        low, high = (f"{limit:.12g}" for limit in (kind.number.low, kind.number.high))
        return Text("common.between", low=low, high=high, unit=unit)
    return Text(f"files.kind.{kind.name}", choices=kind.choices)


def _comment(text: Text, lang: str) -> list[str]:
    return [f"# {line}" for line in text.render(lang).split("\n")]


def _table_lines(
    cls: type[Table], prefix: str, section: str, lang: str, main: Sequence[str] = ()
) -> Iterator[str]:
    keys = [key for key in keys_of(cls) if key.name not in _NOT_TYPED]
    # TOML wants a table's own values before the tables within it.
    for key in keys:
        if not key.kind.innermost.table:
            yield _key_line(key, label(section, key.name), lang)
    tables = {key.name: key for key in keys if key.kind.innermost.table}
    if not prefix:
        for name in main:
            if name in tables:
                yield from _inner_lines(tables.pop(name), prefix, section, lang)
        yield from ("", *_comment(Text("files.blank_optional"), lang))
    for key in tables.values():
        yield from _inner_lines(key, prefix, section, lang)


def _inner_lines(key: Key, prefix: str, section: str, lang: str) -> Iterator[str]:
    inner, name, about = key.kind.innermost.table, prefix + key.name, label(section, key.name)
    assert inner
    heading = f"[[{name}]]" if key.kind.item else f"[{name}]"
    if key.kind.item:
        about = Text("files.blank_repeat", label=about)
    yield f"\n{heading}  # {render(about, lang)}"
    yield from _table_lines(inner, f"{name}.", section, lang)
    if key.kind.item:
        yield from _comment(Text("files.blank_end", heading=heading), lang)


def _key_line(key: Key, name: Text | str, lang: str) -> str:
    shape = "files.blank_required" if key.required else "files.blank_key"
    about = Text(shape, label=name, kind=describe_kind(key.kind)).render(lang)
    return f"# {key.name} = {_PLACEHOLDERS.get(key.kind.name, '')}  # {about}"


def _instrument_lines(cls: type[Table], section: str, lang: str) -> Iterator[str]:
    yield from ("", *_comment(Text("files.blank_instruments"), lang))
    for key, kind in INSTRUMENT_DETAILS.items():
        yield f"#   {key}: {render(label(section, key), lang)} ({describe_kind(kind).render(lang)})"
    for name, instrument in instruments_of(cls).items():
        yield f"\n[instruments.{name}]  # {render(label(section, name), lang)}"
        for key, figure in instrument.figure_keys().items():
            about = render(label(section, figure), lang)
            yield f"# {key} = {getattr(instrument, figure):g}  # {about}"
