"""What the readings and the presses of a plancha test give its record."""

from shared_calc._core.schema import keys_of
from shared_calc.plancha import rules
from shared_calc.plancha._forms import Corrected
from shared_calc.plancha.record import PHASES
from stoverig._base.paths import Measurements
from stoverig._base.readings import water
from stoverig._base.readings.phase import minutes
from stoverig._methods._shared import common, weighing
from stoverig._methods.plancha import practice, sampling, sites
from stoverig._methods.plancha.water_values import boil_values, simmer_values
from stoverig._procedures.instruments import instruments_used
from stoverig._procedures.runs import PhaseRun
from stoverig._procedures.sheet import TestSheet

# The step that starts each clock.
_TIMINGS = {
    "filled_before_min": "vessels.0.gross_g.0",
    "fuel_weighed_before_min": "fuel_g.0",
    "vessels_placed_before_min": "place",
    "air_read_before_min": "air",
    "lighting_min": "light",
}


def clocks(sheet: TestSheet, replicate: str, name: str) -> dict[str, float | None]:
    """By timing key: the date from which it is counted up to the phase's start."""
    phase, keys = f"{replicate}.{name}", rules.PHASE_KEYS[name]
    found = {key: sheet.when(f"{phase}.{step}") for key, step in _TIMINGS.items() if key in keys}
    if name != "cold":
        before = sheet.run(f"{replicate}.{PHASES[PHASES.index(name) - 1]}")
        found["pause_min"] = before.ended_s if before else None
    return found


def measure(sheet: TestSheet) -> Measurements:
    yield from practice.measure(sheet)
    yield from sites.measure(sheet)
    yield from _corrected(sheet)
    for run in sheet.runs(sampling.BACKGROUND):
        yield f"{run.path}.duration_min", minutes(run.duration_s)
    yield from _pumps(sheet)
    for run in sheet.runs("replicates"):
        phase, channels = run.path, water.probes_of(run)
        replicate, _, name = phase.rpartition(".")
        pressures_pa = common.at_ends(run, "pressure_pa", 0)
        yield f"{phase}.pressure_pa", pressures_pa
        yield f"{phase}.ambient_c", common.at_ends(run, "air_c", 2)
        yield f"{phase}.duration_min", minutes(run.duration_s)
        yield from weighing.carried_tares(sheet, f"{replicate}.cold", phase, len(channels))
        yield from _timings(sheet, run)
        if name == "simmer":
            yield from simmer_values(run)
        else:
            yield from boil_values(run, sheet.entered(f"{phase}.pressure_pa.0", pressures_pa[0]))


def _corrected(sheet: TestSheet) -> Measurements:
    """The rig corrects what it reads by the calibration that it holds.

    An older test's record says so only if it has certificates, whose errors would else stand.
    """
    if sampling.was_offered(sheet) or sheet.entered("certificates.0.instrument"):
        used = instruments_used(sheet)
        for key in keys_of(Corrected):
            yield f"corrected.{key.name}", "calibrated_on" in used.get(key.name, {}) or None


def _pumps(sheet: TestSheet) -> Measurements:
    """A day's longest time from stopping the pumps to drawing the wood, of all three."""
    lapses_s: dict[str, list[float]] = {}
    for run in sheet.runs("replicates"):
        if (out_s := sheet.when(f"{run.path}.wood_out")) and run.ended_s and run.ended_s <= out_s:
            lapses_s.setdefault(run.path.rpartition(".")[0], []).append(out_s - run.ended_s)
    for replicate, each_s in lapses_s.items():
        if len(each_s) == len(PHASES):
            yield f"{replicate}.pumps_off_early_min", round(max(each_s) / 60, 2)


def _timings(sheet: TestSheet, run: PhaseRun) -> Measurements:
    """From the log's dates, which say nothing about a phase that was not started by a press."""
    phase, started_s, ended_s = run.path, run.started_s, run.ended_s
    replicate, _, name = phase.rpartition(".")
    if started_s is None or ended_s is None:
        return
    yield f"{phase}.started_at", f"{sheet.local_time(started_s):%H:%M}"
    if name == "cold":
        yield f"{replicate}.tested_on", sheet.local_time(started_s).date().isoformat()
    lapses = {key: (since_s, started_s) for key, since_s in clocks(sheet, replicate, name).items()}
    lapses["fuel_weighed_after_min"] = (ended_s, sheet.when(f"{phase}.fuel_g.1") or 0)
    lapses["air_read_after_min"] = (ended_s, sheet.when(f"{phase}.lacking") or 0)
    for key, (since_s, until_s) in lapses.items():
        if (run.is_live or key == "pause_min") and since_s is not None and since_s <= until_s:
            yield f"{phase}.{key}", round((until_s - since_s) / 60, 2)
    for end, key in enumerate(("air_read_before_min", "air_read_after_min")):
        paths = [f"{phase}.{name}.{end}" for name in ("ambient_c", "pressure_pa")]
        is_measured = run.series("air_c") and run.series("pressure_pa")
        if is_measured and all(sheet.entered(path) is None for path in paths):
            yield f"{phase}.{key}", 0.0
