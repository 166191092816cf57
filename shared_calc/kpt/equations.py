"""The equations of the Kitchen Performance Test, as secondary sources give them."""

import math

from shared_calc._cooking.fuel_equations import as_fired_heating_value_kj_kg
from shared_calc._core.statistics import t_quantile


def standard_adults(children: float, women: float, men: float, older_men: float) -> float:
    """The people fed, as men of 15 to 59 years (KPT, standard adult factors).

    Children are up to 14 years old, and older men over 59.

    >>> round(standard_adults(children=3, women=2, men=1, older_men=1), 1)
    4.9
    """
    return 0.5 * children + 0.8 * women + men + 0.8 * older_men


def used_kg(start_kg: float, end_kg: float, added_kg: float = 0, removed_kg: float = 0) -> float:
    """The fuel that left a stock for the fire (KPT, daily weighing).

    >>> used_kg(20, 22, added_kg=10, removed_kg=1)
    7
    """
    return start_kg + added_kg - removed_kg - end_kg


def dry_kg(moist_kg: float, moisture_wet_pct: float) -> float:
    """A fuel's mass without its water (KPT, dry fuel).

    >>> dry_kg(10, moisture_wet_pct=25)
    7.5
    """
    return moist_kg * (1 - moisture_wet_pct / 100)


def energy_mj(moist_kg: float, net_dry_kj_kg: float, moisture_wet_pct: float) -> float:
    """The heat in a fuel as it is fired (ISO 19867-1, B q).

    >>> round(energy_mj(2, 18000, moisture_wet_pct=10), 3)
    31.911
    """
    return moist_kg * as_fired_heating_value_kj_kg(net_dry_kj_kg, moisture_wet_pct) / 1000


def precision_pct(mean: float, standard_error: float, degrees: float) -> float:
    """Half the two-sided 90 % interval, as a share of the mean (Student's t at 0.95).

    >>> round(precision_pct(4.5, 1.5 / 48**0.5, degrees=47), 2)
    8.07
    """
    return 100 * t_quantile(0.95, degrees) * standard_error / abs(mean)


def lower_bound(saving: float, standard_error: float, degrees: float) -> float:
    """What the saving exceeds with 90 % confidence, one-sided (Student's t at 0.90).

    >>> round(lower_bound(10, 2, degrees=11), 2)
    7.27
    """
    return saving - t_quantile(0.90, degrees) * standard_error


def welch_degrees(error_a: float, count_a: int, error_b: float, count_b: int) -> float:
    """The degrees of freedom of a difference of two groups' means (Welch-Satterthwaite).

    >>> welch_degrees(1, 10, 1, 10)
    18.0
    """
    both = error_a**2 + error_b**2
    return both**2 / (error_a**4 / (count_a - 1) + error_b**4 / (count_b - 1))


def saving_interval_pct(
    baseline: float, project: float, errors: tuple[float, float, float], t: float
) -> tuple[float, float] | None:
    """The interval of a saving as a share of a baseline that is itself uncertain (Fieller).

    `errors` are the standard errors of the baseline, the project and their difference. It is None
    where the baseline's own interval holds zero.

    >>> saving_interval_pct(40, 30, errors=(0, 2, 2), t=2)
    (15.0, 35.0)
    """
    of_baseline, of_project, of_saving = (error**2 for error in errors)
    covariance = (of_baseline + of_project - of_saving) / 2
    # The ratios r for which project - r × baseline is within t errors of zero: a r² - 2 b r + c.
    a = baseline**2 - t**2 * of_baseline
    b = baseline * project - t**2 * covariance
    c = project**2 - t**2 * of_project
    if a <= 0:
        return None
    root = math.sqrt(max(0.0, b**2 - a * c))
    return 100 * (a - b - root) / a, min(100.0, 100 * (a - b + root) / a)
