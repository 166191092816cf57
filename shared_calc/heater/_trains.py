"""The sampling trains: volume, proportionality and emission rate."""

from collections.abc import Sequence
from dataclasses import replace

from shared_calc._core.results import Quantity
from shared_calc._core.statistics import mean, weighted_mean
from shared_calc.heater import equations as eq
from shared_calc.heater import rules
from shared_calc.heater._catch import catch_mg
from shared_calc.heater._findings import GIVEN, Findings, total
from shared_calc.heater.record import Run, Train

_SHORTEST_JUDGED_MIN = 1.0


def emission_rate(
    run: Run, pressure: float | None, flow: float | None, limit: float | None, out: Findings
) -> float | None:
    """The run's reported rate: the mean of its trains', once all of them have one."""
    rates = [
        _train_rate(run, train, pressure, flow, out.item("trains", train.path))
        for train in run.trains
    ]
    known = [rate for rate in rates if rate is not None]
    computed = mean(known) if known and len(known) == len(rates) else None
    if not run.trains:
        out.judge(rules.PROPORTIONALITY, None)
    if len(rates) != 1:
        _check_agreement(known if computed is not None else [], limit, out)
    if run.emission_g_h is not None:
        if computed is not None and computed > eq.NIL:
            out.check(rules.GIVEN_EMISSION, eq.change_pct(computed, run.emission_g_h))
        elif run.trains:
            out.check(rules.GIVEN_EMISSION, None)
        return out.put("emission_g_h", "g/h", GIVEN, run.emission_g_h)
    if computed is None:
        out.results.has(run, "interval_min", "dp_mmh2o", "tunnel_c", "trains")
        return None
    source = "CH-5G 11.2.5" if len(rates) > 1 else "CH-5G 10.6"
    return out.put("emission_g_h", "g/h", source, computed)


def interval_volumes_m3(run: Run, train: Train) -> Sequence[float]:
    """The gas meter's own if it was read at every interval, and else by the rotameter."""
    if train.total_volume_m3 is None or not (train.rotameter_l_min and run.interval_min):
        return train.volume_m3
    return eq.rotameter_volumes_m3(train.total_volume_m3, train.rotameter_l_min, run.interval_min)


def _check_agreement(rates: list[float], limit: float | None, out: Findings) -> None:
    if not rates:
        out.judge(rules.DUAL_TRAINS, None)
        return
    centre = mean(rates)
    deviation = max(abs(rate - centre) for rate in rates)
    tolerance = rules.dual_train_tolerance_g_h(centre, limit)
    out.put("train_deviation_g_h", "g/h", "CH-5G 11.2.5", deviation)
    out.put("train_tolerance_g_h", "g/h", "CH-5G 11.2.5", tolerance)
    out.check_at_most(rules.DUAL_TRAINS, deviation, tolerance)
    out.depart("dual_trains")
    if limit is None and deviation > tolerance:
        out.note("dual_trains_without_limit")


def _train_rate(
    run: Run, train: Train, pressure: float | None, flow: float | None, out: Findings
) -> float | None:
    is_dry = train.kind != "impinger"
    if train.kind is None:
        out.note("default.train_kind")
    volume = _sample_volume(run, train, pressure, out)
    _proportionality(run, train, out)
    if is_dry:
        _check_dry_train(run, train, out)
    if run.in_progress:
        return None
    out.judge(rules.LEAK_CHECKED, train.leak_m3_min is not None or None)
    catch = catch_mg(train, out)
    if volume is None or catch is None:
        return None
    concentration = eq.concentration_g_m3(max(0.0, catch), volume)
    out.put("concentration_g_m3", "g/m³", "CH-5G eq. 5G-3", concentration)
    if flow is None:
        return None
    rate = out.put("measured_g_h", "g/h", "CH-5G eq. 5G-4", eq.emission_g_h(concentration, flow))
    if not is_dry:
        return out.put("reported_g_h", "g/h", "CH-5G 11.1", rate)
    out.depart("adjustment")
    return out.put("reported_g_h", "g/h", "CH-5G eq. 5G-5", eq.adjusted_emission_g_h(rate))


def _sample_volume(run: Run, train: Train, pressure: float | None, out: Findings) -> float | None:
    meter_y = _meter_factor(run, train, out)
    is_total = train.total_volume_m3 is not None
    wanted = ("meter_c",) if is_total else ("volume_m3", "meter_c")
    if not out.results.has(train, *wanted) or not run.interval_min:
        out.check(rules.LEAK, None)
        return None
    metered = train.total_volume_m3 or total(train.volume_m3)
    out.put("meter_volume_m3", "m³", "CH-5G 10.1", metered)
    if is_total and out.results.has(train, "rotameter_l_min") and metered > eq.NIL:
        seen_l = weighted_mean(train.rotameter_l_min, run.interval_min) * total(run.interval_min)
        out.check(rules.ROTAMETER, eq.change_pct(metered, seen_l / 1000))
        out.depart("rotameter")
    meter_c = weighted_mean(train.meter_c, run.interval_min)
    out.put("meter_mean_c", "°C", "CH-5G 10.1", meter_c)
    corrected = _less_leak(run, train, metered, out)
    if meter_y is None or pressure is None:
        return None
    if train.orifice_mmh2o is None:
        out.note("default.orifice_mmh2o")
    at_meter = eq.absolute_pressure_mmhg(pressure, train.orifice_mmh2o or 0.0)
    out.put("meter_pressure_mmhg", "mmHg", "CH-5G eq. 5G-1", at_meter)
    volume = eq.sample_volume_m3(corrected, meter_y, at_meter, meter_c)
    if volume <= eq.NIL:
        out.judge(rules.SAMPLE_VOLUME, False, "no_volume")
        return None
    return out.put("sample_volume_m3", "m³", "CH-5G eq. 5G-1", volume)


def _meter_factor(run: Run, train: Train, out: Findings) -> float | None:
    """CH-5G 8.2.3: after too much drift, the factor that gives the smaller volume."""
    out.results.has(train, "meter_y")
    factor, after = train.meter_y, train.meter_y_after
    drift = None
    if factor and after:
        drift = out.put("meter_drift_pct", "%", "CH-5G 8.2.3", eq.change_pct(factor, after))
        if not rules.METER_DRIFT.allows(drift):
            factor = min(factor, after)
            out.note_here("meter_drift", factor=factor)
    if not run.in_progress:
        out.judge(rules.METER_RECHECKED, bool(after) or None)
        out.check(rules.METER_DRIFT, drift)
    return factor and out.put("meter_y", "", "CH-5G 8.2.3", factor)


def _less_leak(run: Run, train: Train, metered: float, out: Findings) -> float:
    minutes = total(run.interval_min)
    rate = out.put("sampling_rate_m3_min", "m³/min", "CH-5G 10.1", metered / minutes)
    allowed = out.put("allowed_leak_m3_min", "m³/min", "CH-5G 10.1", eq.allowed_leak_m3_min(rate))
    if train.leak_before_m3_min is not None:
        out.check_at_most(rules.LEAK_BEFORE, train.leak_before_m3_min, allowed)
    if run.in_progress:
        return metered
    out.check_at_most(rules.LEAK, train.leak_m3_min, allowed)
    least_vacuum = max(rules.LEAK_VACUUM.low or 0, train.highest_vacuum_mmhg or 0)
    out.check(replace(rules.LEAK_VACUUM, low=least_vacuum), train.leak_vacuum_mmhg)
    if train.leak_m3_min is None:
        out.results.has(train, "leak_m3_min")
        out.note("default.leak_m3_min")
    corrected = eq.leak_corrected_m3(metered, train.leak_m3_min or 0.0, allowed, minutes)
    if corrected < metered:
        out.note_here("leak", volume=metered - corrected)
        out.depart("leak")
    return out.put("leak_corrected_m3", "m³", "CH-5G 10.2", corrected)


def _proportionality(run: Run, train: Train, out: Findings) -> None:
    volumes = interval_volumes_m3(run, train)
    lists = (run.interval_min, volumes, train.meter_c, run.dp_mmh2o, run.tunnel_c)
    if not all(lists):
        out.judge(rules.PROPORTIONALITY, None)
        return
    rates = _pooled(eq.proportionality_pct(*lists), run, out)
    source = "CH-5G eq. 5G-6"
    known = [rate for rate in rates if rate is not None]
    out.figures["proportionality_pct"] = [
        None if rate is None else Quantity(rate, "%", source) for rate in rates
    ]
    if known:
        out.put("proportionality_min_pct", "%", source, min(known))
        out.put("proportionality_max_pct", "%", source, max(known))
    if rates[0] and rates[0] > eq.NIL:
        out.check_all(rules.INITIAL_RATIO, [100 * rate / rates[0] for rate in known])
    if any(minutes != 10 for minutes in run.interval_min):
        out.depart("intervals")
    outside = rules.intervals_outside(rates)
    far = rules.intervals_outside(rates, rules.PROPORTIONALITY_EXTREME)
    counts = {"outside": outside, "far": far, "n": len(rates)}
    met = rules.is_proportional(rates)
    if run.in_progress and not met:
        out.warn(rules.PROPORTIONALITY, "intervals_outside", **counts)
    else:
        out.judge(rules.PROPORTIONALITY, met, "intervals_outside", **counts)


def _pooled(rates: list[float | None], run: Run, out: Findings) -> list[float | None]:
    """A run may end seconds after a reading, and a second's doubt would then void it."""
    last_two = [rate for rate in rates[-2:] if rate is not None]
    is_short = run.interval_min[-1] < _SHORTEST_JUDGED_MIN
    if not (run.pool_short_end and is_short and len(last_two) == 2):
        return rates
    out.depart("short_interval")
    pooled = weighted_mean(last_two, [float(each) for each in run.interval_min[-2:]])
    return [*rates[:-2], pooled, pooled]


def _check_dry_train(run: Run, train: Train, out: Findings) -> None:
    """An impinger train's temperatures and rates are those of Method CH-5H."""
    out.check_all(rules.FILTER_TEMPERATURE, train.filter_c)
    out.check_all(rules.DRYER_TEMPERATURE, train.dryer_c)
    intervals = zip(interval_volumes_m3(run, train), run.interval_min, strict=False)
    rates = [float(volume) / float(minutes) for volume, minutes in intervals]
    if len(run.trains) == 1:
        out.check(rules.FILTER_DIAMETER, train.filter_diameter_mm)
        out.check(rules.SAMPLING_RATE, rates[0] if rates else None)
        return
    fastest = None
    if rates and train.filter_diameter_mm:
        fastest = eq.face_velocity_mm_s(max(rates), train.filter_diameter_mm)
        out.put("face_velocity_mm_s", "mm/s", "CH-5G 11.2.1", fastest)
    out.check(rules.FACE_VELOCITY, fastest)
