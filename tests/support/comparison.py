from copy import deepcopy

from tests.support.records import example


def wbt_record(name, *fuels_g, **more):
    """A cold start for each mass of fuel burned. All heat the same water."""
    vessel = {"tare_g": 500, "gross_g": [5500, 5300], "water_c": [20, 90]}
    replicates = [
        {
            "boiling_point_c": 90,
            "ambient_c": 20,
            "cold": {
                "duration_min": 30,
                "fuel_g": [2000, 2000 - fuel_g],
                "char_g": 0,
                "vessels": [vessel],
            },
        }
        for fuel_g in fuels_g
    ]
    fuel = {"moisture_wet_pct": 10, "net_heating_value_kj_kg": 18000}
    return {
        "method": "wbt",
        "test": {"stove": name, **more},
        "fuel": fuel,
        "replicates": replicates,
    }


def whole_wbt(name, *fuel_shares):
    """A sound test. Each replicate is the example's first, with this share of its fuel burned."""
    data = example("wbt")
    data["test"] |= {"stove": name, "simulated": False}
    data.pop("gaps")
    first, data["replicates"] = data["replicates"][0], []
    for share in fuel_shares:
        replicate = deepcopy(first)
        for phase in (replicate[key] for key in ("cold", "hot", "simmer")):
            start_g, end_g = phase["fuel_g"]
            phase["fuel_g"] = [start_g, start_g - share * (start_g - end_g)]
            phase["char_g"] *= share
        data["replicates"].append(replicate)
    return data
