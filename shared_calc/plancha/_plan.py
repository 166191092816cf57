"""Effective cooking areas (11.1.3), and the vessels and water that they call for (11.3.1)."""

from shared_calc._core.results import Figures, Results
from shared_calc._core.text import Text
from shared_calc.plancha import equations as eq
from shared_calc.plancha import rules
from shared_calc.plancha._checks import source, value_at
from shared_calc.plancha.record import Griddle, PlanchaRecord

_CIRCLE_NODES, _RECTANGLE_NODES = 29, 49


def add(record: PlanchaRecord, results: Results) -> None:
    if results.has(record, "griddles"):
        results.values["griddles"] = [_griddle(griddle, results) for griddle in record.griddles]
    griddles = record.griddles or [Griddle()]
    for griddle in griddles:
        count = len(griddle.node_temps_c)
        met = count in (_CIRCLE_NODES, _RECTANGLE_NODES) if count else None
        detail = Text("plancha.detail.node_count", count=count) if count else None
        results.checks.append(rules.NODE_COUNT.judge(met, griddle.path, detail))

    main = griddles[0]
    area_cm2 = value_at(results, "griddles.0.effective_area_cm2")
    whole_cm2 = None if area_cm2 is None else eq.whole_cm2(area_cm2)
    results.checks += [
        rules.NOMINAL_AREA.check(main.nominal_area_cm2, main.path),
        rules.EFFECTIVE_AREA.check(whole_cm2, main.path),
    ]
    if area_cm2 is not None and whole_cm2:
        _plan(results.values.part("plan"), area_cm2)
        results.depart(Text("plancha.departure.table_2"))
        if not rules.EFFECTIVE_AREA.allows(whole_cm2):
            results.note(Text("plancha.note.outside_table_2"))


def _griddle(griddle: Griddle, results: Results) -> Figures:
    out, temps_c = Figures(), griddle.node_temps_c
    if temps_c:
        out.update(node_count=len(temps_c), cold_node_count=eq.cold_node_count(temps_c))
        hottest_c = out.put("hottest_c", "°C", source("11.1.3.4"), max(temps_c))
        out["hottest_nodes"] = [n for n, temp_c in enumerate(temps_c, 1) if temp_c == hottest_c]
    if temps_c and griddle.nominal_area_cm2:
        area_cm2 = eq.effective_area_cm2(griddle.nominal_area_cm2, temps_c)
        if griddle.effective_area_cm2:
            results.note(Text("plancha.note.area_from_nodes"))
    elif griddle.effective_area_cm2:
        area_cm2 = griddle.effective_area_cm2
    else:
        results.has(griddle, "nominal_area_cm2", "node_temps_c")
        return out
    out.put("effective_area_cm2", "cm²", source("eq. 1"), area_cm2)
    return out


def _plan(out: Figures, area_cm2: float) -> None:
    beakers = eq.beakers(area_cm2)
    out.update(vessel_count=beakers.vessel_count, vessel_size=beakers.astm_size)
    out.put("vessel_capacity_ml", "mL", source("table 2"), beakers.capacity_ml)
    out.put("total_water_g", "g", source("eq. 2A"), eq.total_water_g(area_cm2))
    out.put("water_per_vessel_g", "g", source("eq. 2B"), eq.water_per_vessel_g(area_cm2))
