"""Constructed Controlled Cooking Tests, in round figures."""


def meal(fuel_g, cook=None):
    return {
        "cook": cook,
        "boiling_point_c": 90,
        "ambient_c": 20,
        "duration_min": 60,
        "fuel_g": [2000, 2000 - fuel_g],
        "char_g": 50,
        "vessels": [{"tare_g": 500, "cooked_g": 3000, "temp_c": [20, 90]}],
        "ingredients": [{"mass_g": 2000}, {"mass_g": 1000}],
    }


def meals_record(stove, cooks):
    """`cooks` has the grams of wood that each of a cook's meals burned."""
    return {
        "method": "cct",
        "test": {"stove": stove},
        "fuel": {
            "moisture_wet_pct": 10,
            "net_heating_value_kj_kg": 18_000,
            "char_heating_value_kj_kg": 30_000,
        },
        "recipe": [
            {"name": "water", "mass_g": 2000, "specific_heat_kj_kg_k": 4.19},
            {"name": "rice", "mass_g": 1000, "specific_heat_kj_kg_k": 1.55},
        ],
        "replicates": [meal(g, cook) for cook, fuels_g in cooks.items() for g in fuels_g],
    }
