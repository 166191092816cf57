"""What a cooking schedule would give in a kitchen."""

from shared_calc._core.constants import ppm_to_mg_m3
from shared_calc._core.figures import needed, not_negative
from shared_calc._core.results import Figures, Results
from shared_calc._core.text import Text, label
from shared_calc.box_model import equations as eq
from shared_calc.box_model import rules
from shared_calc.box_model._common import compare, depart, source
from shared_calc.box_model._schedule import Fire, daily_levels
from shared_calc.box_model.record import Kitchen, Room


def predict(results: Results, kitchen: Kitchen, room: Room, measured: Figures) -> Figures:
    tested = {
        key: getattr(room, key) for key in ("volume_m3", "pressure_pa", "temp_c", "background_ppm")
    }
    tested |= {key: measured.number(key) for key in ("air_changes_h", "indoor_emission_g_min")}
    borrowed = [key for key in tested if getattr(kitchen, key) is None and tested[key] is not None]
    known = {
        key: tested[key] if key in borrowed else needed(results, kitchen, key) for key in tested
    }
    out = Figures()
    if not results.has(kitchen, "meals") or None in known.values():
        return out
    if borrowed:
        names = [label(results.section, key) for key in borrowed]
        results.note(Text("box_model.as_tested", keys=names))
    air = (known[key] for key in ("air_changes_h", "volume_m3", "pressure_pa", "temp_c"))
    steady_ppm = known["indoor_emission_g_min"] / eq.removal_g_min_ppm(*air)
    fires = [Fire(meal.start_h, meal.duration_min / 60) for meal in kitchen.meals]
    for name, fraction in daily_levels(fires, known["air_changes_h"])._asdict().items():
        ppm = not_negative(known["background_ppm"] + steady_ppm * fraction)
        out.put(f"{name}_ppm", "ppm", source("eq. 4"), ppm)
        out.put(f"{name}_mg_m3", "mg/m³", source("eq. 4"), ppm_to_mg_m3(ppm, "co"))
    compare(results, out, out["worst_hour_mg_m3"].value, rules.HOUR_LIMITS, "prediction")
    compare(results, out, out["day_mean_mg_m3"].value, rules.DAY_LIMITS, "prediction")
    depart(results, "density")
    return out
