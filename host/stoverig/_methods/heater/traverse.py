"""The velocity traverse of CH-5G 6.5.1, read by the rig's own gauge or typed."""

from statistics import fmean

from shared_calc.heater import equations as eq
from shared_calc.heater import rules
from shared_calc.onboard.heater import TUNNEL_STEADY_S
from stoverig._base.readings.phase import TypedReading
from stoverig._methods.heater import intervals
from stoverig._procedures.runs import PhaseRun
from stoverig._store.model import Json

POINTS = int(rules.TRAVERSE_POINTS.low or 0)
CENTER = POINTS + 1
# The pitot is held this long at a point before its reading is saved.
HOLD_S = 15
_STEP_S = 10


def points_read(run: PhaseRun | None) -> dict[int, TypedReading]:
    """A point that is read again takes its last reading."""
    return {each.values[f"{run.path}._point"]: each for each in run.readings} if run else {}


def next_point(run: PhaseRun | None) -> int | None:
    read = points_read(run)
    return next((point for point in range(1, CENTER + 1) if point not in read), None)


def measure(run: PhaseRun) -> Json:
    heads, temps_c = {}, {}
    for point, (time_s, values) in sorted(points_read(run).items()):
        held_s = (time_s - HOLD_S + 1, time_s)
        typed = values.get(f"{run.path}._dp_mmh2o")
        # A moment earlier or later, the pitot was somewhere else.
        head = intervals.heads_mmh2o(run, held_s, reach_s=0)[0] if typed is None else typed
        if head is not None:
            heads[point], temps_c[point] = head, intervals.means(run, "tunnel_c", held_s)[0]
    across = [point for point in heads if point != CENTER]
    return {
        "dp_mmh2o": [heads[point] for point in across],
        "tunnel_c": intervals.whole([temps_c[point] for point in across]),
        "center_dp_mmh2o": heads.get(CENTER),
        "velocity_change_pct": _change_pct(run),
    }


def _change_pct(run: PhaseRun) -> float | None:
    """In the minute that ended when the rig called the flow steady, else at the first point."""
    if not run.readings:
        return None
    first_s = run.readings[0].time_s - HOLD_S
    calls_s = [e.time_s for e in run.events if e.kind == "tunnel_steady" and e.time_s <= first_s]
    end_s = calls_s[-1] if calls_s else first_s
    edges_s = [end_s - before_s for before_s in range(TUNNEL_STEADY_S, -1, -_STEP_S)]
    heads = intervals.heads_mmh2o(run, edges_s, reach_s=0)
    speeds = [eq.root(head) for head in heads if head]
    if len(speeds) < len(heads):
        return None
    return round(min(100, 100 * (max(speeds) - min(speeds)) / fmean(speeds)), 1)
