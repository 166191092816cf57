"""The curves of a phase, or of all the phases under a path, thinned for a screen."""

import re
from collections.abc import Iterator, Sequence

from shared_calc import Text, _catalogue
from stoverig._base.channels import channel_label
from stoverig._base.evidence import Curve, PhaseEvidence
from stoverig._base.paths import within
from stoverig._console.console import Console
from stoverig._console.requests import PageRequest, get
from stoverig._reports.content.curves import thinned
from stoverig._store.model import Json

# A probe's number or a site's letter: channels that differ only by it share a chart.
_MEMBER = re.compile(r"\d(?=_c$)|_[abc](?=_)")
_INDEX = re.compile(r"\d+")


def _chart(console: Console, request: PageRequest) -> object:
    test = console.store.tests.get(request.text("test"))
    places, where = console.guide.begun(test.id), request.text("where")
    # A phase may hold others, as a heater's run holds its preburn.
    wanted = [where] if where in places else [path for path in places if within(path, where)]
    parts = [found for path in wanted if (found := console.guide.sketch(test.id, path))]
    panels: dict[str, Json] = {}
    spans, marks = [], list[Json]()
    for found, offset_s in zip(parts, _offsets_s(parts), strict=True):
        for curve in found.curves:
            _add(panels, curve, offset_s, channel_label(curve.channel), is_earlier=False)
        spans.append({"label": places[found.path][-1], "from": offset_s / 60})
        marks += _marks(found, offset_s)
    earlier = _earlier(wanted[0], list(places)) if len(wanted) == 1 else None
    if earlier and (behind := console.guide.sketch(test.id, earlier)):
        for curve in behind.curves:
            if _family(curve.channel) in panels:
                _add(panels, curve, 0, places[earlier][0], is_earlier=True)
    shown = [panel | {"series": list(panel["series"].values())} for panel in panels.values()]
    return {"panels": shown, "marks": marks, "spans": spans if len(spans) > 1 else []}


def _family(channel: str) -> str:
    return _MEMBER.sub("", channel)


def _add(
    panels: dict[str, Json], curve: Curve, offset_s: float, label: Text | str, is_earlier: bool
) -> None:
    family = _family(curve.channel)
    key = f"console.family.{family}"
    title = Text(key) if _catalogue.has(key) else channel_label(curve.channel)
    panel = panels.setdefault(family, {"key": family, "title": title, "unit": curve.unit})
    blank: Json = {
        "channel": curve.channel,
        "label": label,
        "earlier": is_earlier,
        "x": [],
        "y": [],
    }
    series = panel.setdefault("series", {}).setdefault((curve.channel, is_earlier), blank)
    if series["x"]:
        series["x"].append(series["x"][-1] + 0.001)
        series["y"].append(None)
    for time_s, value in thinned(curve.times_s, curve.values):
        minutes = round((offset_s + time_s) / 60, 4)
        # A break bears the time of the reading before it, and a chart needs times that rise.
        series["x"].append(max(minutes, series["x"][-1] + 0.0001) if series["x"] else minutes)
        series["y"].append(value and round(value, 3))


def _offsets_s(phases: Sequence[PhaseEvidence]) -> Iterator[float]:
    """By their dates. An undated phase follows the one before it."""
    first_s, reached_s = phases[0].started_s if phases else None, 0.0
    for phase in phases:
        is_dated = first_s is not None and phase.started_s is not None
        offset_s = max(reached_s, (phase.started_s or 0) - (first_s or 0) if is_dated else 0)
        reached_s = offset_s + max((c.times_s[-1] for c in phase.curves if c.times_s), default=0)
        yield offset_s


def _marks(phase: PhaseEvidence, offset_s: float) -> Iterator[Json]:
    for mark in phase.marks:
        if _catalogue.has(key := f"report_charts.mark.{mark.kind}"):
            words = [Text(key), *([channel_label(mark.channel)] if mark.channel else [])]
            words += [Text("console.by_operator")] if mark.by_operator else []
            yield {"at": (offset_s + mark.time_s) / 60, "words": words}


def _earlier(path: str, begun: Sequence[str]) -> str | None:
    """The same phase of the latest replicate, or run, before this one's."""
    pattern = _INDEX.sub("", path, count=1)
    before = begun[: begun.index(path)]
    return next((p for p in reversed(before) if _INDEX.sub("", p, count=1) == pattern), None)


ROUTES = [get("/tests/{test}/chart", _chart)]
