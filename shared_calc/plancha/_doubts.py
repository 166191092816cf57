"""Notes on readings that are possible, but more likely to be mistakes that no clause catches."""

from shared_calc._cooking.masses import note_maybe_kilograms
from shared_calc._cooking.times import doubt_minutes
from shared_calc._core.constants import REFERENCE_PRESSURE_PA, share_of_sea_level_pressure
from shared_calc._core.results import Results
from shared_calc._core.text import Text, place
from shared_calc.plancha.record import ColdStart, PlanchaRecord, Simmer

# Weather moves a barometer by less within a phase, and by less from the standard atmosphere.
_PRESSURE_DRIFT_PA = 1000
_PRESSURE_OFF_ALTITUDE = 0.06


def add(record: PlanchaRecord, results: Results) -> None:
    altitude_m = record.laboratory.altitude_m if record.laboratory else None
    for replicate in record.replicates:
        for phase in replicate.phases().values():
            _doubt_pressure(phase, altitude_m, results)
            for key, mass_g in phase.like_kilograms().items():
                note_maybe_kilograms(results, phase.at(key), mass_g)
            if isinstance(phase, ColdStart):
                for vessel in phase.vessels:
                    doubt_minutes(results, vessel.at("boil_min"), vessel.boil_min)


def _doubt_pressure(phase: ColdStart | Simmer, altitude_m: float | None, results: Results) -> None:
    if not phase.pressure_pa:
        return
    start_pa, end_pa = phase.pressure_pa
    if abs(end_pa - start_pa) > _PRESSURE_DRIFT_PA:
        where = place(results.section, phase.at("pressure_pa"))
        results.note(Text("plancha.note.pressure_drift", place=where, start=start_pa, end=end_pa))
    if altitude_m is not None:
        standard_pa = REFERENCE_PRESSURE_PA * share_of_sea_level_pressure(altitude_m)
        if abs(start_pa / standard_pa - 1) > _PRESSURE_OFF_ALTITUDE:
            usual_pa = round(standard_pa, -2)
            results.note(Text("plancha.note.altitude", altitude=altitude_m, usual=usual_pa))
