"""The dilution tunnel: its traverse, velocity and flow."""

from collections.abc import Sequence
from typing import NamedTuple

from shared_calc._core.constants import share_of_sea_level_pressure
from shared_calc._core.statistics import mean, weighted_mean
from shared_calc.heater import equations as eq
from shared_calc.heater import rules
from shared_calc.heater._fields import PITOT_TUBE
from shared_calc.heater._findings import Findings
from shared_calc.heater.record import HeaterRecord, Run

# Wider than this is not the 0.15 m (6 in) duct of CH-5G 4.1.4.3.
_WIDEST_STANDARD_DUCT_M = 0.16


class _Gas(NamedTuple):
    """All that turns √Δp and a temperature into a flow."""

    pitot_cp: float
    diameter_m: float
    pressure_mmhg: float
    moisture_pct: float
    dry_g_mol: float


def barometric_pressure(record: HeaterRecord, run: Run, out: Findings) -> float | None:
    readings = [each for each in (run.pressure_mmhg, run.pressure_end_mmhg) if each]
    out.check_all(rules.ROOM_PRESSURE, readings)
    if not readings:
        return None
    pressure = out.put("pressure_mmhg", "mmHg", "CH-28 7.6.3", mean(readings))
    if (altitude_m := record.facility.altitude_m) is not None:
        usual = eq.STANDARD_PRESSURE_MMHG * share_of_sea_level_pressure(altitude_m)
        if eq.change_pct(usual, pressure) > 8:
            in_hpa = eq.change_pct(usual, pressure * 100 / eq.PA_PER_MMHG) <= 8
            name = "pressure_in_hpa" if in_hpa else "pressure_odd"
            out.note_here(name, pressure=pressure, altitude=altitude_m, usual=usual)
    return pressure


def tunnel_flow(
    record: HeaterRecord, run: Run, pressure: float | None, burn_rate: float | None, out: Findings
) -> float | None:
    """The run's mean flow, dry and at standard conditions, in m³/h."""
    traverse = run.traverse
    out.check(rules.TRAVERSE_POINTS, len(traverse.dp_mmh2o) or None)
    out.check(rules.STEADY_VELOCITY, traverse.velocity_change_pct)
    sampled = bool(run.interval_min and run.dp_mmh2o and run.tunnel_c)
    traversed = bool(traverse.dp_mmh2o and traverse.tunnel_c)
    gas = _gas(record, run, pressure, out) if sampled or traversed else None
    if gas and sampled:
        out.judge(rules.PITOT_KNOWN, bool(record.tunnel.pitot_cp) or None)
    if gas and traversed:
        part = out.part("traverse", traverse.path)
        points = [1.0] * len(traverse.dp_mmh2o)
        _flow(gas, traverse.dp_mmh2o, traverse.tunnel_c, points, burn_rate, part)
    factor = _center_factor(run, out) if traverse.pitot_at_center else 1.0
    if gas is None or factor is None or not sampled:
        out.check(rules.TUNNEL_FLOW, None)
        return None
    at_pitot = gas._replace(pitot_cp=gas.pitot_cp * factor)
    return _flow(at_pitot, run.dp_mmh2o, run.tunnel_c, run.interval_min, burn_rate, out)


def _gas(record: HeaterRecord, run: Run, pressure: float | None, out: Findings) -> _Gas | None:
    tunnel = record.tunnel
    if pressure is None:
        out.results.has(run, "pressure_mmhg")
    if not out.results.has(tunnel, "diameter_m") or not tunnel.diameter_m or pressure is None:
        return None
    for key, default in eq.USUAL_TUNNEL.items():
        if getattr(tunnel, key) is None:
            out.note(f"default.{key}", value=default)
    if run.static_mmh2o is None:
        out.note("default.static_mmh2o")
    out.depart("flow")
    usual_cp = record.instruments[PITOT_TUBE.key].reading(
        eq.USUAL_TUNNEL["pitot_cp"], "tunnel.pitot_cp"
    )
    gas = _Gas(
        tunnel.pitot_cp or usual_cp,
        tunnel.diameter_m,
        eq.absolute_pressure_mmhg(pressure, run.static_mmh2o or 0.0),
        tunnel.moisture_pct or eq.USUAL_TUNNEL["moisture_pct"],
        tunnel.dry_molar_mass_g_mol or eq.USUAL_TUNNEL["dry_molar_mass_g_mol"],
    )
    out.put("tunnel_pressure_mmhg", "mmHg", "CH-5G 10.1", gas.pressure_mmhg)
    shared = Findings(out.results, "", out.results.values).part("tunnel")
    shared.put("area_m2", "m²", "CH-5G 6.5.1", eq.area_m2(gas.diameter_m))
    shared.put("pitot_cp", "", "CH-5G 4.1.1.2", gas.pitot_cp)
    shared.put("moisture_pct", "%", "CH-5G 6.9", gas.moisture_pct)
    shared.put("dry_molar_mass_g_mol", "g/mol", "CH-5G 10.1", gas.dry_g_mol)
    wet = eq.wet_molar_mass_g_mol(gas.dry_g_mol, gas.moisture_pct)
    shared.put("wet_molar_mass_g_mol", "g/mol", "CH-2", wet)
    return gas


def _center_factor(run: Run, out: Findings) -> float | None:
    """CH-5G 6.5.2: the mean velocity over that at the centre, where the pitot stayed."""
    traverse = run.traverse
    if not out.results.has(traverse, "dp_mmh2o", "center_dp_mmh2o"):
        return None
    at_center = eq.root(traverse.center_dp_mmh2o or 0.0)
    if not at_center:
        out.note_here("no_center_flow")
        return None
    factor = mean([eq.root(dp) for dp in traverse.dp_mmh2o]) / at_center
    return out.put("center_factor", "", "CH-5G 6.5.2", factor)


def _flow(
    gas: _Gas,
    dp_mmh2o: Sequence[float],
    tunnel_c: Sequence[float],
    weights: Sequence[float],
    burn_rate: float | None,
    out: Findings,
) -> float:
    root_dp = weighted_mean([eq.root(dp) for dp in dp_mmh2o], weights)
    temp_c = weighted_mean(tunnel_c, weights)
    molar_mass = eq.wet_molar_mass_g_mol(gas.dry_g_mol, gas.moisture_pct)
    velocity = eq.velocity_m_s(gas.pitot_cp, root_dp, temp_c, gas.pressure_mmhg, molar_mass)
    area = eq.area_m2(gas.diameter_m)
    flow = eq.flow_m3_h(velocity, area, temp_c, gas.pressure_mmhg, gas.moisture_pct)
    out.put("mean_root_dp", "√mmH₂O", "CH-2 eq. 2-9", root_dp)
    out.put("tunnel_mean_c", "°C", "CH-5G 10.1", temp_c)
    out.put("velocity_m_s", "m/s", "CH-2 eq. 2-9", velocity)
    out.put("flow_m3_h", "m³/h", "CH-2 eq. 2-10", flow)
    _check_flow(gas, velocity, flow, burn_rate, out)
    return flow


def _check_flow(
    gas: _Gas, velocity: float, flow_m3_h: float, burn_rate: float | None, out: Findings
) -> None:
    flow_m3_min = flow_m3_h / 60
    is_usual = rules.TUNNEL_FLOW.allows(flow_m3_min)
    fast_burn = burn_rate is not None and burn_rate > rules.FAST_BURN_KG_H
    raised = fast_burn and not is_usual and rules.FAST_BURN_FLOW.allows(flow_m3_min)
    out.check(rules.FAST_BURN_FLOW if raised else rules.TUNNEL_FLOW, flow_m3_min)
    out.depart("flow_tolerance")
    if raised or gas.diameter_m > _WIDEST_STANDARD_DUCT_M:
        out.check(rules.TUNNEL_VELOCITY, 60 * velocity)
        if burn_rate and burn_rate > eq.NIL:
            ratio = eq.dilution_ratio(flow_m3_h, gas.dry_g_mol, burn_rate)
            out.check(rules.DILUTION, out.put("dilution_ratio", "kg/kg", "CH-5G 6.5.1", ratio))
    for unit, in_mmh2o in (("Pa", 1 / eq.PA_PER_MMH2O), ("inH₂O", 25.4)):
        if rules.TUNNEL_FLOW.allows(flow_m3_min * in_mmh2o**0.5):
            out.note_here("dp_unit", unit=unit)
