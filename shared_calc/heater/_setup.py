"""What holds for the whole test: the installation and the equipment."""

from datetime import date

from shared_calc._core.instruments import Instrument
from shared_calc._core.statistics import mean
from shared_calc._core.uncertainty import standard_uncertainty
from shared_calc.heater import equations as eq
from shared_calc.heater import rules
from shared_calc.heater._findings import Findings
from shared_calc.heater.record import HeaterRecord

# The coldest that a probe should read, where 1.5 % of the absolute temperature is least.
_COLDEST_C = 18.0


def check_setup(record: HeaterRecord, firebox_m3: float | None, test: Findings) -> None:
    charges = [run.fuel_charge_kg for run in record.runs if run.fuel_charge_kg]
    charges += [run.hopper_kg[0] - run.hopper_kg[1] for run in record.runs if run.hopper_kg]
    charge = eq.fuel_charge_kg(firebox_m3) if firebox_m3 else mean(charges) if charges else None
    charge = float(charge) if charge and charge > eq.NIL else None
    _installation(record, test)
    _audits(record, charge, test)
    _accuracies(record, charge, test)
    _calibrations(record, test)


def _installation(record: HeaterRecord, test: Findings) -> None:
    facility, tunnel = record.facility, record.tunnel
    draft = None if facility.induced_draft_pa is None else abs(facility.induced_draft_pa)
    for rule, value in (
        (rules.FLUE_HEIGHT, facility.flue_height_m),
        (rules.CHIMNEY_HEIGHT, facility.chimney_height_m),
        (rules.HOOD_DRAFT, draft),
        (rules.TUNNEL_DRAFT, draft),
        (rules.HOOD_DIAMETER, tunnel.hood_diameter_m),
        (rules.TUNNEL_DIAMETER, tunnel.diameter_m),
        (rules.ELBOW_TO_TRAVERSE, tunnel.elbow_to_traverse_m),
        (rules.TRAVERSE_TO_PROBE, tunnel.traverse_to_probe_m),
        (rules.HOOD_TO_PROBE, tunnel.hood_to_probe_m),
    ):
        test.check(rule, value)
    if record.heater.meets_definition is not None:
        test.judge(rules.DEFINITION, record.heater.meets_definition)
    if not record.burns_pellets:
        test.judge(rules.SPECIES, record.fuel.air_dried_eucalyptus)
        test.judge(rules.SPACERS, record.fuel.standard_spacers)


def _audits(record: HeaterRecord, charge: float | None, test: Findings) -> None:
    audits = record.audits
    test.judge(rules.METERS_LEAK_FREE, audits.meters_leak_free)
    weight, read = audits.scale_weight_kg, audits.scale_read_kg
    test.check(rules.SCALE_AUDIT_WEIGHT, 100 * weight / charge if weight and charge else None)
    error = abs(read - weight) if weight and read is not None else None
    test.check_at_most(rules.SCALE_AUDIT, error, rules.measurable_change_kg(charge or 0.0))
    weight, read, tare = audits.balance_weight_mg, audits.balance_read_mg, audits.filter_tare_mg
    test.check(rules.BALANCE_AUDIT_WEIGHT, 100 * weight / tare if weight and tare else None)
    test.check(rules.BALANCE_AUDIT, abs(read - weight) if weight and read else None)


def _accuracies(record: HeaterRecord, charge: float | None, test: Findings) -> None:
    def error(key: str, reading: float, per_unit: float = 1.0) -> float | None:
        return _expanded_error(record.instruments[key], reading, per_unit)

    allowed_kg = rules.measurable_change_kg(charge or 0.0)
    test.check_at_most(rules.SCALE_ACCURACY, error("platform_scale", charge or 0.0), allowed_kg)
    pct_per_c = 100 / eq.kelvin(_COLDEST_C)
    test.check(rules.SURFACE_PROBE_ACCURACY, error("surface_probe", _COLDEST_C, pct_per_c))
    test.check(rules.TUNNEL_PROBE_ACCURACY, error("tunnel_probe", _COLDEST_C, pct_per_c))
    pressure_pa = eq.STANDARD_PRESSURE_MMHG * eq.PA_PER_MMHG
    test.check(rules.BAROMETER_ACCURACY, error("barometer", pressure_pa, 1 / eq.PA_PER_MMHG))
    test.check(rules.DRAFT_GAUGE_ACCURACY, error("draft_gauge", rules.HOOD_DRAFT.high or 0))
    if not record.burns_pellets:
        test.check(rules.MOISTURE_METER_ACCURACY, error("moisture_meter", 20))


def _expanded_error(instrument: Instrument, reading: float, per_unit: float) -> float | None:
    """Two standard uncertainties. Our defaults say nothing about the laboratory's instrument."""
    if not instrument.stated:
        return None
    return 2 * per_unit * (standard_uncertainty(instrument.reading(reading, "")) or 0.0)


def _calibrations(record: HeaterRecord, test: Findings) -> None:
    days = [record.test.started_on, record.test.ended_on, *(run.started_on for run in record.runs)]
    known = [day for day in days if day]
    for key, months, rule in rules.CALIBRATIONS:
        calibrated = record.instruments[key].calibrated_on
        if calibrated is None or not known:
            test.judge(rule, None)
            continue
        met = calibrated <= min(known) and _is_within(calibrated, max(known), months)
        test.judge(rule, met, "calibrated", on=calibrated.isoformat(), months=months)


def _is_within(start: date, end: date, months: int) -> bool:
    passed = 12 * (end.year - start.year) + end.month - start.month
    return (passed, end.day) <= (months, start.day)
