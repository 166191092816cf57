"""The room's air changes, from its decays."""

from operator import mul

from shared_calc._cooking.gas_sensors import CO2_SENSOR
from shared_calc._core.figures import given
from shared_calc._core.intervals import Means
from shared_calc._core.results import Figures, Results
from shared_calc._core.text import Text
from shared_calc._core.uncertainty import with_error
from shared_calc.box_model import rules
from shared_calc.box_model._common import depart, source
from shared_calc.box_model.decay import DecayFit, fit_decay
from shared_calc.box_model.record import BoxModelRecord, Decay, Room


def air_changes_h(
    results: Results, out: Figures, record: BoxModelRecord, means: Means
) -> float | None:
    decays = [_decay_figures(results, record.room, decay) for decay in record.decays]
    out.nest("decays", decays)
    rates_h = [decay["air_changes_h"].value for decay in decays if "air_changes_h" in decay]
    results.checks.append(rules.DECAYS.check(len(rates_h) if decays else None))
    rate_h, origin = means.of(rates_h, "decays") if rates_h else None, source("eq. 5")
    if record.room.air_changes_h is not None:
        rate_h, origin = record.room.air_changes_h, "room.air_changes_h"
        if decays:
            results.note(Text("box_model.stated_air_changes"))
    # One that does not fall enters no mean, and none does where the rate is stated.
    for decay, figures in zip(record.decays, decays, strict=True):
        if record.room.air_changes_h is not None or "air_changes_h" not in figures:
            results.leave_out(decay.path)
    flow_m3_h = given(mul, rate_h, record.room.volume_m3)
    results.checks.append(rules.ROOM_LIKE_REFERENCE.check(flow_m3_h))
    if rate_h is None:
        results.has(record.room, "air_changes_h")
        return None
    results.checks.append(rules.VENTILATION.check(rate_h))
    out.put("air_changes_h", "1/h", origin, rate_h)
    out.put("residence_min", "min", source("τ = 1 / α"), 60 / rate_h)
    return rate_h


def _decay_figures(results: Results, room: Room, decay: Decay) -> Figures:
    out, where = Figures(), decay.path
    holder = decay if decay.co2_ppm or decay.background_ppm is not None else room
    has_readings = results.has(decay, "minutes", "co2_ppm" if decay.co2_ppm else "co_ppm")
    if not results.has(holder, "background_ppm") or not has_readings:
        results.checks.append(rules.DECAY_FALLS.judge(None, where))
        return out
    background_ppm = float(holder.background_ppm or 0)
    fit = fit_decay(decay.minutes, decay.co2_ppm or decay.co_ppm, background_ppm)
    results.checks.append(rules.DECAY_FALLS.judge(fit is not None, where))
    if fit is None:
        return out
    depart(results, "fit")
    out.put("air_changes_h", "1/h", source("eq. 5"), _rate_h(results, decay, holder, fit))
    out.put("start_ppm", "ppm", source("eq. 5"), fit.start_ppm)
    out.put("mean_error_ppm", "ppm", source("3.1"), fit.mean_error_ppm)
    time_constants = fit.air_changes_h * (decay.minutes[-1] - decay.minutes[0]) / 60
    results.checks.append(rules.DECAY_LENGTH.check(time_constants, where))
    error_pct = 100 * fit.mean_error_ppm / (fit.start_ppm - background_ppm)
    results.checks.append(rules.DECAY_ERROR.check(error_pct, where))
    return out


def _rate_h(results: Results, decay: Decay, holder: Decay | Room, fit: DecayFit) -> float:
    """The sensor's zero and span cancel in the rate. An error in the background alone does not."""
    doubt_ppm = decay.background_uncertainty_ppm
    if doubt_ppm is None:
        doubt_ppm = (CO2_SENSOR if decay.co2_ppm else results.record.instruments["co_sensor"]).noise
        results.note(Text("box_model.background_doubt", value=doubt_ppm))
    rate_h = with_error(fit.air_changes_h, fit.uncertainty_h, ("decay_fit", decay.path))
    shift_h = fit.per_background_ppm * doubt_ppm
    return with_error(rate_h, shift_h, ("decay_background", holder.path))
