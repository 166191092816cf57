"""Constructed readings of stoves and fuel holders, as functions of the hour."""

import math
import random
from datetime import datetime

from shared_calc._usage import Fuel, Stove, Stretch, work_out_usage

MIDNIGHT = datetime(2026, 3, 15)


def air(hour, swing_c=8):
    return 14 + swing_c / 2 * math.cos(2 * math.pi * (hour - 15) / 24)


def fire(hour, start_h, end_h, rise_c, heating_h=0.15, cooling_h=0.4):
    if hour < start_h:
        return 0
    reached_c = rise_c * (1 - math.exp(-(min(hour, end_h) - start_h) / heating_h))
    return reached_c * math.exp(-max(0, hour - end_h) / cooling_h)


def stock(*levels):
    """From pairs of an hour and the kg that hang from then on."""
    return lambda hour: next(kg for from_h, kg in reversed(levels) if hour >= from_h)


def stretch(reading, hours=24, step_s=60, noise=0.0, digit=1e-4, start=MIDNIGHT):
    draw = random.Random(1)
    times_s = range(0, int(hours * 3600), step_s)
    values = [reading(time_s / 3600) for time_s in times_s]
    values = [v and round((v + draw.gauss(0, noise)) / digit) * digit for v in values]
    return Stretch(times_s, {"x": values}, start)


def cooked(reading, hours=24, step_s=60, noise=0.15, digit=0.5):
    return work_out_usage([stretch(reading, hours, step_s, noise, digit)], [Stove("x")], [])


def burnt(reading, hours=24, step_s=60, noise=0.003, digit=0.001, is_cylinder=False):
    readings = stretch(reading, hours, step_s, noise, digit)
    return work_out_usage([readings], [], [Fuel("x", is_cylinder)])


def noted(usage):
    return {note.key.removeprefix("usage.note.") for note in usage.notes}
