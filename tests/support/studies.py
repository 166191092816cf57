"""Constructed kitchen studies."""

import math
from random import Random

FUELS = [
    {"name": "wood", "net_heating_value_kj_kg": 18500, "moisture_wet_pct": 15},
    {"name": "lpg", "net_heating_value_kj_kg": 45800},
]
WOOD_MJ_KG = 18.5 * 0.85 - 2.443 * 0.15


def day(home, stage, number, wood_kg, **more):
    """One man's day."""
    fuels = [{"name": "wood", "used_kg": wood_kg}]
    return {"home": home, "stage": stage, "day": number, "men": 1, "fuels": fuels} | more


def study(baseline_kg, project_kg=(), design="paired", days=3):
    """Each home uses the same wood on each of its days."""
    groups = {"baseline": baseline_kg, "project": project_kg}
    return {
        "method": "kpt",
        "design": design,
        "fuels": [dict(fuel) for fuel in FUELS],
        "days": [
            day(f"{'H' if design == 'paired' else stage[0].upper()}{home}", stage, number, kg)
            for stage, homes in groups.items()
            for home, kg in enumerate(homes, 1)
            for number in range(1, days + 1)
        ],
    }


def skewed(random: Random, spread: float) -> float:
    """Log-normal, with a mean of 1."""
    return math.exp(random.gauss(-(spread**2) / 2, spread))
