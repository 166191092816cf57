"""The equations of Gorritty, Torrico and Montenegro."""

import math
from collections.abc import Sequence

from shared_calc._core.constants import ZERO_CELSIUS_K, ppm_to_mg_m3
from shared_calc._core.statistics import mean, sample_sd, two_sided_p
from shared_calc._core.uncertainty import exp


def emission_factor_g_kg(emission_g_min: float, burn_rate_g_min: float) -> float:
    """The CO that a kilogram of wood gives (Gorritty et al., eq. 2).

    >>> emission_factor_g_kg(1.5, burn_rate_g_min=30)
    50.0
    """
    return 1000 * emission_g_min / burn_rate_g_min


def burn_rate_g_min(start_g: float, end_g: float, minutes: float) -> float:
    """The wood burned in a minute, moist as it is fired (Gorritty et al., 2.2).

    >>> burn_rate_g_min(3000, 1200, minutes=60)
    30.0
    """
    return (start_g - end_g) / minutes


def excess_after_ppm(
    hours: float, start_ppm: float, steady_ppm: float, air_changes_h: float
) -> float:
    """The room's CO some time later, on its way to a steady level (Gorritty et al., eq. 4).

    Every concentration is less the background. With `steady_ppm` at zero, it is eq. 5.

    >>> round(excess_after_ppm(0.25, start_ppm=120, steady_ppm=20, air_changes_h=4), 2)
    56.79
    """
    return steady_ppm + (start_ppm - steady_ppm) * exp(-air_changes_h * hours)


def removal_g_min_ppm(
    air_changes_h: float, volume_m3: float, pressure_pa: float, temp_c: float
) -> float:
    """The CO that the room's air carries out for each ppm in it (Gorritty et al., α V of eq. 6).

    Here 3 m³ leave each minute, and at 25 °C and one atmosphere a ppm is 1.145 mg/m³.

    >>> round(removal_g_min_ppm(6, volume_m3=30, pressure_pa=101325, temp_c=25), 5)
    0.00343
    """
    g_m3 = ppm_to_mg_m3(1.0, "co", pressure_pa, temp_c + ZERO_CELSIUS_K) / 1000
    return air_changes_h / 60 * volume_m3 * g_m3


def emission_g_min(excess_ppm: float, removal: float) -> float:
    """The CO that enters a steady room, which is what leaves it (Gorritty et al., eq. 6 and 7).

    >>> round(emission_g_min(200, removal=0.003), 3)
    0.6
    """
    return excess_ppm * removal


def leak_fraction(with_chimney_excess_ppm: float, without_chimney_excess_ppm: float) -> float:
    """The share of the stove's CO that its chimney lets into the room (Gorritty et al., eq. 8).

    >>> leak_fraction(6, 150)
    0.04
    """
    return with_chimney_excess_ppm / without_chimney_excess_ppm


def reduction_pct(concentration: float, reference: float) -> float:
    """How far a concentration lies below a reference or a limit (Gorritty et al., eq. 9).

    >>> reduction_pct(7, reference=35)
    80.0
    """
    return 100 * (reference - concentration) / reference


def t_test(first: Sequence[float], second: Sequence[float]) -> tuple[float, float] | None:
    """Whether two sets of burn rates differ: Student's t and its p (Gorritty et al., 3.2).

    It is pooled and two-sided, and None where there is no scatter. With two degrees of freedom,
    as here, p is 1 − t / √(t² + 2).

    >>> [round(each, 3) for each in t_test([31, 33], [27, 29])]
    [2.828, 0.106]
    """
    degrees = len(first) + len(second) - 2
    squares = sum((len(each) - 1) * sample_sd(each) ** 2 for each in (first, second) if each[1:])
    if degrees < 1 or squares < 1e-18:
        return None
    error = math.sqrt(squares / degrees * (1 / len(first) + 1 / len(second)))
    t = float(mean(first) - mean(second)) / error
    return t, two_sided_p(t, degrees)
