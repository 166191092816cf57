"""A test's log in words: who did what, when and why. Nothing is ever taken out of it."""

from collections.abc import Iterator, Mapping
from datetime import datetime, timedelta, timezone

from shared_calc import InputError, Text
from shared_calc._methods import record_class
from stoverig._base.channels import channel_label
from stoverig._base.paths import entry_kind, is_fixed, within
from stoverig._console.console import Console
from stoverig._console.requests import PageRequest, get
from stoverig._procedures.dates import redated
from stoverig._procedures.items import changed_keys, item_words, own_keys, unit_of
from stoverig._procedures.log import ItemChange, Log
from stoverig._procedures.questions import place_of
from stoverig._procedures.view import Words
from stoverig._reports.issue import ISSUED
from stoverig._store import LogEntry
from stoverig._store.model import Json

_DECISIONS = ("note", "void", "mark", "chosen", "clock", "confirmed", "retaken", "restart")


def _history(console: Console, request: PageRequest) -> object:
    test = console.store.tests.get(request.text("test"))
    log = Log(redated(console.store.tests.entries(test.id)))
    zone = timezone(timedelta(seconds=log.begun.get("utc_offset_s", 0)))
    labels = console.guide.labels(test.id)
    corrected = {c.entry.number: c for c in log.item_changes if c.entry.data["item"]}
    lines = [
        {
            "what": Text(f"console.did.{kind}", number=entry.data.get("number")),
            "decision": kind in (*_DECISIONS, "corrected", "warned"),
            "when": f"{datetime.fromtimestamp(entry.when_s, zone):%Y-%m-%d %H:%M:%S}",
            "who": entry.who,
            "why": entry.why,
            "place": _place(test.method, entry),
            "values": [
                *_values(test.method, entry, labels),
                *_of_item(test.method, entry, corrected.get(entry.number)),
            ],
            "voided": _was_voided(entry, log),
        }
        for entry in reversed(log.entries)
        if (kind := "corrected" if entry.number in corrected else _kind(entry))
    ]
    return {"lines": lines}


def _kind(entry: LogEntry[Json]) -> str | None:
    """None for bookkeeping, such as a request to the scale."""
    data = entry.data
    if data.get("finished"):
        return "finished"
    if entry.kind == "step":
        kinds = {"skipped": "skipped", "scale": "weighed", "tare": "tared", "values": "typed"}
        kinds |= {"warned": "warned"}
        return next((kind for key, kind in kinds.items() if data.get(key)), None)
    if entry.kind == "phase":
        kinds = {"pressed": "started", "typed": "timed", "button": "attached"}
        return kinds.get(data.get("how", ""), "ended" if "ended_s" in data else None)
    if entry.kind == "values":
        return "corrected" if data.get("originals") else "typed"
    if entry.kind == "item":
        if data["item"] is None:
            return "void"
        return "confirmed" if "confirmed" in data else "weighed" if "weighings" in data else "typed"
    if entry.kind == "begun":
        # A later one only raises the log's format.
        return "begun" if entry.number == 1 else None
    plain = ("reading", "series", "picture", ISSUED)
    return entry.kind if entry.kind in (*plain, *_DECISIONS) else None


def _place(method: str, entry: LogEntry[Json]) -> Words:
    if entry.kind == "item":
        return item_words(method, entry.data["where"])
    return [] if "values" in entry.data else place_of(method, _path(entry))


def _of_item(method: str, entry: LogEntry[Json], change: ItemChange | None) -> Iterator[Json]:
    """All of a new one, and of a corrected one what changed."""
    original = change.original if change else None
    item = (change.entry.data["item"] if change else entry.data.get("item")) or {}
    for key in changed_keys(original, item) if original else own_keys(item):
        shown = {"words": item_words(method, key), "value": item.get(key), "unit": unit_of(key)}
        yield shown | {"original": original and original.get(key)}


def _path(entry: LogEntry[Json]) -> str:
    step = "" if entry.data.get("finished") else entry.data.get("step", "")
    return str(entry.data.get("where") or step)


def _values(method: str, entry: LogEntry[Json], labels: Mapping[str, Words]) -> Iterator[Json]:
    data = entry.data
    if entry.kind == "mark":
        words = [channel_label(data["channel"]), Text(f"report_charts.mark.{data['kind']}")]
        yield {"words": words, "value": round(data["time_s"] / 60, 2), "unit": "min"}
    for path, value in data.get("values", {}).items():
        if is_fixed(path):
            # A record's own gaps and zero checks, which its report puts in words.
            continue
        named = labels.get(path) or place_of(method, path) or [path]
        shown = {"words": named, "value": value, "unit": _unit(method, path)}
        yield shown | {"original": data.get("originals", {}).get(path)}


def _unit(method: str, path: str) -> str:
    try:
        number = entry_kind(record_class(method), path).innermost.number
    except InputError:
        return ""
    return number.unit if number else ""


def _was_voided(entry: LogEntry[Json], log: Log) -> bool:
    later = (void for void in log.voids if void.number > entry.number)
    is_voided = any(within(entry.data.get("step", ""), void.data["where"]) for void in later)
    for again in (each for each in (*log.answers, *log.restarts) if each.number > entry.number):
        of_its_phase = again.kind == "restart" and entry.kind != "restart"
        undone = [*again.data.get("redo", ()), *([again.data["step"]] if of_its_phase else [])]
        is_voided |= entry.kind != "retaken" and entry.data.get("step") in undone
    return is_voided or entry.link.hash in log.left_out


ROUTES = [get("/tests/{test}/history", _history)]
