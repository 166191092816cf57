"""What a reader must know before trusting a home's figures."""

from collections.abc import Iterator, Sequence

from shared_calc._core.text import Text
from shared_calc._usage.figures import FuelUsage, StoveUsage, Watched
from shared_calc._usage.series import DAY_S, HOUR_S, MINUTE_S, SLOWEST_STEP_S, Span
from shared_calc._usage.timeline import Day

# Sun that falls suddenly on a probe can warm it this much, and does so at one hour of the day.
SUN_RISE_C, SUN_HOURS, SUN_WITHIN_S, SUN_DAYS = 20.0, (7, 17), 15 * MINUTE_S, 3
# Drift is worth a word once it passes both this weight and this share of the use.
NOTABLE_DRIFT_KG, NOTABLE_DRIFT_SHARE = 0.3, 0.05
# No kitchen's holder has more, so these are grams or counts.
HEAVIEST_KG = 300.0


def day_notes(days: Sequence[Day]) -> Iterator[Text]:
    if undated := [(day.start_s, day.end_s) for day in days if day.date is None]:
        yield Text("usage.note.undated", hours=_hours(undated))


def gap_notes(sensors: Sequence[Watched]) -> Iterator[Text]:
    """One note serves all the sensors that a power cut stopped."""
    alike: dict[tuple[int, float], list[str]] = {}
    for sensor in sensors:
        if sensor.observed_days and (gaps := sensor.gaps):
            alike.setdefault((len(gaps), round(_hours(gaps), 1)), []).append(sensor.name)
    for (count, hours), names in alike.items():
        yield Text("usage.note.gaps", name=names, count=count, hours=hours)


def stove_notes(stove: StoveUsage, days: Sequence[Day]) -> Iterator[Text]:
    name = stove.name
    if stove.stuck:
        yield Text("usage.note.stuck", name=name, hours=_hours(stove.stuck))
    if _hours(stove.zeros) >= 0.1:
        yield Text("usage.note.zeros", name=name, hours=_hours(stove.zeros))
    yield from _coverage_notes(stove, days)
    if cut := sum(event.is_cut for event in stove.events):
        yield Text("usage.note.cut", name=name, count=cut)
    if sunlike := count_sunlike(stove, days):
        yield Text("usage.note.sun", name=name, count=sunlike)
    if rises := stove.unexplained:
        rise_c = max(each.rise_c for each in rises)
        yield Text("usage.note.unexplained", name=name, count=len(rises), rise=rise_c)


def fuel_notes(fuel: FuelUsage, days: Sequence[Day]) -> Iterator[Text]:
    name = fuel.name
    if fuel.stuck:
        yield Text("usage.note.stuck", name=name, hours=_hours(fuel.stuck))
    if fuel.used_kg is None:
        return
    if fuel.is_cylinder:
        yield Text("usage.note.cylinder", name=name)
    yield from _coverage_notes(fuel, days)
    if swaps := sum(change.kind == "swapped" for change in fuel.changes):
        yield Text("usage.note.swapped", name=name, count=swaps)
    for key, kg in (
        ("maybe_more", fuel.maybe_more_kg),
        ("maybe_less", fuel.maybe_less_kg),
        ("across_gaps", fuel.across_gaps_kg),
        ("put_back", fuel.total_kg("put_back")),
        ("taken_down", fuel.total_kg("taken_down")),
        ("without_cooking", fuel.without_cooking_kg),
    ):
        if kg:
            yield Text(f"usage.note.{key}", name=name, kg=kg)
    if abs(fuel.drift_kg) > max(NOTABLE_DRIFT_KG, NOTABLE_DRIFT_SHARE * fuel.used_kg):
        yield Text("usage.note.drift", name=name, kg=fuel.drift_kg)
    if (heaviest_kg := sorted(fuel.series.values)[len(fuel.series.values) // 2]) > HEAVIEST_KG:
        yield Text("usage.note.heavy", name=name, kg=heaviest_kg)
    if not fuel.is_cylinder and _looks_like_cylinder(fuel):
        yield Text("usage.note.like_cylinder", name=name)


def _coverage_notes(sensor: Watched, days: Sequence[Day]) -> Iterator[Text]:
    if (step_s := sensor.series.step_s()) > 1.1 * SLOWEST_STEP_S:
        yield Text("usage.note.slow", name=sensor.name, minutes=step_s / MINUTE_S)
    if sensor.observed_days and not any(map(sensor.is_whole, days)):
        yield Text("usage.note.no_whole_day", name=sensor.name)


def count_sunlike(stove: StoveUsage, days: Sequence[Day]) -> int:
    """The most weak events that begin at one hour of daylight, if they are enough to suspect."""
    midnight_s = next((day.zero_s for day in days if day.date), None)
    if midnight_s is None:
        return 0
    weak = [
        (each.start_s - midnight_s) % DAY_S for each in stove.events if each.rise_c < SUN_RISE_C
    ]
    by_day = [start_s for start_s in weak if SUN_HOURS[0] <= start_s / HOUR_S <= SUN_HOURS[1]]
    most = max((sum(abs(a - b) <= SUN_WITHIN_S for b in by_day) for a in by_day), default=0)
    return most if most >= max(SUN_DAYS, stove.observed_days / 2) else 0


def _looks_like_cylinder(fuel: FuelUsage) -> bool:
    """Its whole load, of a cylinder's weight, leaves the scale again and again."""
    top_kg = max(fuel.series.values)
    whole = [each for each in fuel.changes if each.kind == "used" and each.kg > 0.8 * top_kg]
    return top_kg > 5 and len(whole) > 1


def _hours(spans: Sequence[Span]) -> float:
    return sum(end_s - start_s for start_s, end_s in spans) / HOUR_S
