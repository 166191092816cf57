"""A phase's curves for a screen. A long one is drawn from its blocks' extremes, unread."""

from stoverig._base.evidence import Curve, PhaseEvidence
from stoverig._procedures.calibrations import CHANGES, true_value
from stoverig._procedures.evidence import curve_from, marks_of, phase_evidence, read_curve
from stoverig._procedures.runs import PhaseRun
from stoverig._store import Store
from stoverig._store.envelope import Envelope

_STEPS = 240
# A step then holds a whole block, and a reading of the slowest sensor.
_LONG_S = 3600


def phase_sketch(store: Store, run: PhaseRun) -> PhaseEvidence:
    """No result rests on it: a gap shorter than one of its steps does not show."""
    if run.span is None or (run.duration_s or 0) < _LONG_S:
        return phase_evidence(run)
    chart = store.chart(run.span, _STEPS)
    changed = {event.channel for event in run.events if event.kind in CHANGES}
    curves = [
        read_curve(run, name) if run.logger_of(name) or name in changed else _band(run, chart, name)
        for name in run.channels
    ]
    read = [curve for curve in curves if any(value is not None for value in curve.values)]
    return PhaseEvidence(run.path, run.started_s, read, marks_of(run))


def _band(run: PhaseRun, chart: Envelope, channel: str) -> Curve:
    """Each step's two extremes, the one nearer to the last step's first."""
    calibration = run.calibrations.get(channel, {"points": []})
    end_s = chart.timeline.seconds(chart.timeline.end)
    bounds_s = zip(chart.times_s, [*chart.times_s[1:], end_s], strict=True)
    extremes = zip(chart.lows.get(channel, ()), chart.highs.get(channel, ()), strict=True)
    times_s: list[float] = []
    raws: list[float | None] = []
    for (from_s, to_s), pair in zip(bounds_s, extremes, strict=False):
        last = (raws[-1] or 0) if raws else 0
        times_s += [from_s + share * (to_s - from_s) for share in (0.25, 0.75)]
        raws += sorted(pair, key=lambda raw: abs((raw or 0) - last))
    return curve_from(channel, times_s, [true_value(raw, channel, calibration) for raw in raws])
