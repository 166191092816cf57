"""The usable firebox: its sides, less or more what CH-28 7.7 says."""

from shared_calc.heater import equations as eq
from shared_calc.heater import rules
from shared_calc.heater._findings import GIVEN, Findings
from shared_calc.heater.record import Firebox, HeaterRecord

_SIDES = ("firebox_length_m", "firebox_width_m", "firebox_height_m")


def usable_volume_m3(record: HeaterRecord, test: Findings) -> float | None:
    """A stated volume wins. It is compared with the sides only if their adjustments are given."""
    heater, is_adjusted = record.heater, record.firebox != Firebox(path=record.firebox.path)
    worked = _from_sides(record, test) if is_adjusted or not heater.firebox_m3 else None
    if heater.firebox_m3:
        if worked:
            test.check(rules.GIVEN_FIREBOX, eq.change_pct(worked, heater.firebox_m3))
        return test.part("plan").put("firebox_m3", "m³", GIVEN, heater.firebox_m3)
    if worked is None:
        test.results.has(heater, *(_SIDES if is_adjusted else ("firebox_m3",)))
        return None
    if not is_adjusted:
        test.note("firebox_from_sides")
    return test.part("plan").put("firebox_m3", "m³", "CH-28 7.7.1", worked)


def usable_length_m(record: HeaterRecord) -> float | None:
    length = record.heater.firebox_length_m
    if length and _is_within_bricks(record):
        return length - (record.firebox.brick_length_m or 0.0)
    return length


def _is_within_bricks(record: HeaterRecord) -> bool:
    bricks, height = record.firebox.brick_height_m, record.heater.firebox_height_m
    return bool(bricks and height and rules.bricks_take_room(bricks, height))


def _from_sides(record: HeaterRecord, test: Findings) -> float | None:
    box, length = record.firebox, usable_length_m(record)
    width, height = record.heater.firebox_width_m, record.heater.firebox_height_m
    if not (length and width and height):
        return None
    if _is_within_bricks(record):
        width -= box.brick_width_m or 0.0
    volume = length * width * height - (box.obstructions_m3 or 0) - (box.beyond_retainer_m3 or 0)
    if box.baffle_space_m3 and rules.baffle_space_counts(box.baffle_gap_m or 0.0):
        volume += box.baffle_space_m3
    if box.ash_lip_m3:
        may_count = rules.ash_lip_may_count(box.ash_lip_m3, volume - box.ash_lip_m3)
        if may_count and not test.results.has(box, "ash_lip_loaded"):
            return None
        if not (may_count and box.ash_lip_loaded):
            volume -= box.ash_lip_m3
    return volume
