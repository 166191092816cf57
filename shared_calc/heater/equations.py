"""The equations of Methods CH-28 and CH-5G, and those that CH-5G takes from Method CH-2."""

import math
from collections.abc import Sequence

from shared_calc._core.constants import PA_PER_MMHG as PA_PER_MMHG
from shared_calc._core.constants import ZERO_CELSIUS_K
from shared_calc._core.statistics import interpolate, weighted_mean

STANDARD_TEMP_K = 293.0
STANDARD_PRESSURE_MMHG = 760.0
MERCURY_SPECIFIC_GRAVITY = 13.6
LOADING_DENSITY_KG_M3 = 112.0
PA_PER_MMH2O = 9.80665
# What CH-5G lets a tunnel be taken to have, by a record's keys.
USUAL_TUNNEL = {"pitot_cp": 0.84, "moisture_pct": 4.0, "dry_molar_mass_g_mol": 29.0}

# Table 28-1, in thousandths, from 0.00 to 5.00 kg/h in steps of 0.05.
# fmt: off
_TABLE_28_1 = (
      0,   2,   7,  12,  16,  21,  28,  33,  41,  54,  65,  66, 100, 121, 150, 185, 220,
    254, 300, 328, 380, 407, 460, 490, 550, 572, 620, 654, 695, 722, 750, 779, 800, 825,
    840, 857, 875, 882, 895, 906, 912, 920, 925, 932, 936, 940, 945, 951, 956, 959, 964,
    968, 972, 975, 977, 979, 980, 981, 982, 984, 984, 985, 986, 987, 987, 988, 988, 989,
    989, 989, 990, 991, 991, 992, 992, 992, 993, 994, 994, 994, 994, 995, 995, 995, 995,
    995, 996, 996, 996, 996, 996, 996, 996, 996, 996, 997, 997, 997, 997, 997, 1000,
)
# fmt: on
_PROBABILITIES = [(row / 20, thousandths / 1000) for row, thousandths in enumerate(_TABLE_28_1)]

# Below this a flow or a volume is nil, and nothing can be divided by it.
NIL = 1e-9


def fuel_charge_kg(firebox_m3: float) -> float:
    """The moist wood that a firebox of this volume is loaded with (CH-28 7.8.4).

    >>> round(fuel_charge_kg(0.05), 3)
    5.6
    """
    return LOADING_DENSITY_KG_M3 * firebox_m3


def piece_length_m(firebox_length_m: float) -> float:
    """The length to cut the charge's pieces to: five sixths of the firebox's (CH-28 6.1.4).

    >>> round(piece_length_m(0.48), 3)
    0.4
    """
    return firebox_length_m * 5 / 6


def moisture_wet_pct(moisture_dry_pct: float) -> float:
    """Water as a share of the moist wood, from its share of the dry wood (CH-28 eq. 28-1).

    >>> moisture_wet_pct(25)
    20.0
    """
    return 100 * moisture_dry_pct / (100 + moisture_dry_pct)


def burn_rate_kg_h(burned_kg: float, duration_min: float, moisture_wet_pct: float) -> float:
    """The dry wood burned in an hour (CH-28 eq. 28-3).

    With what has burned so far, it is a run's projected rate.

    >>> round(burn_rate_kg_h(6, duration_min=240, moisture_wet_pct=16), 4)
    1.26
    """
    return 60 * burned_kg / duration_min * (100 - moisture_wet_pct) / 100


def probability(burn_rate_kg_h: float) -> float:
    """The share of homes' use that is at this burn rate or slower (CH-28 table 28-1).

    Between rows it is interpolated, and from 5 kg/h up it is 1.

    >>> round(probability(1.0), 3), round(probability(1.225), 3)
    (0.38, 0.561)
    """
    if burn_rate_kg_h >= _PROBABILITIES[-1][0]:
        return 1.0
    return interpolate(_PROBABILITIES, burn_rate_kg_h)


def weights(burn_rates_kg_h: Sequence[float]) -> list[float]:
    """Each run's weight K, in the order given (CH-28 eq. 28-2, with the example of 11.3).

    Runs of equal burn rate share theirs equally.

    >>> [round(k, 3) for k in weights([0.65, 0.90, 1.00, 1.45, 2.00])]
    [0.3, 0.259, 0.422, 0.532, 0.278]
    """
    levels = [round(rate, 9) for rate in burn_rates_kg_h]
    rate_at = dict(zip(levels, burn_rates_kg_h, strict=True))
    ordered = sorted(rate_at)
    ladder = [0.0, *(probability(rate_at[level]) for level in ordered), 1.0]
    spans = {level: ladder[rung + 2] - ladder[rung] for rung, level in enumerate(ordered)}
    return [spans[level] / levels.count(level) for level in levels]


def weighted_emission_g_h(emissions_g_h: Sequence[float], weights: Sequence[float]) -> float:
    """The heater's emission rate over all its runs (CH-28 eq. 28-2, with the example of 11.3).

    >>> k = [0.300, 0.259, 0.422, 0.532, 0.278]
    >>> round(weighted_emission_g_h([5.0, 4.7, 5.3, 3.8, 5.1], k), 2)
    4.69
    """
    return weighted_mean(emissions_g_h, weights)


def kelvin(temp_c: float) -> float:
    """The absolute temperature that the gas equations take (CH-5G 10.1).

    >>> round(kelvin(20), 2)
    293.15
    """
    return temp_c + ZERO_CELSIUS_K


def area_m2(diameter_m: float) -> float:
    """The cross-section of a round duct (CH-5G 6.5.1).

    >>> round(area_m2(0.2), 6)
    0.031416
    """
    return math.pi * diameter_m * diameter_m / 4


def absolute_pressure_mmhg(barometric_mmhg: float, gauge_mmh2o: float) -> float:
    """The pressure within the tunnel or the gas meter (CH-2's Ps, and CH-5G eq. 5G-1).

    >>> round(absolute_pressure_mmhg(710, gauge_mmh2o=-27.2), 3)
    708.0
    """
    return barometric_mmhg + gauge_mmh2o / MERCURY_SPECIFIC_GRAVITY


def wet_molar_mass_g_mol(dry_g_mol: float, moisture_pct: float) -> float:
    """The molar mass of the tunnel's gas with its water (CH-2's Ms).

    >>> round(wet_molar_mass_g_mol(29, moisture_pct=4), 3)
    28.56
    """
    return dry_g_mol * (1 - moisture_pct / 100) + 18.0 * moisture_pct / 100


def root(dp_mmh2o: float) -> float:
    """√Δp, since it is the roots that are averaged and never the pressures (CH-2 eq. 2-9).

    >>> root(2.25), root(-0.01)
    (1.5, 0.0)
    """
    return dp_mmh2o**0.5 if dp_mmh2o > NIL else 0.0


def velocity_m_s(
    pitot_cp: float, root_dp: float, tunnel_c: float, pressure_mmhg: float, molar_mass_g_mol: float
) -> float:
    """The speed of the tunnel's gas, with Δp in mm of water (CH-2 eq. 2-9).

    Here it is 34.97 × 0.84 × 1.5 × √(300 / (750 × 28.9)), and that root is 2 / 17.

    >>> round(velocity_m_s(0.84, 1.5, tunnel_c=26.85, pressure_mmhg=750, molar_mass_g_mol=28.9), 3)
    5.184
    """
    gas_factor: float = (kelvin(tunnel_c) / (pressure_mmhg * molar_mass_g_mol)) ** 0.5
    return 34.97 * pitot_cp * root_dp * gas_factor


def flow_m3_h(
    velocity_m_s: float, area_m2: float, tunnel_c: float, pressure_mmhg: float, moisture_pct: float
) -> float:
    """The tunnel's flow of dry gas, at 293 K and 760 mmHg (CH-2 eq. 2-10).

    Here it is 360 × 0.96 × 293 / 300 × 570 / 760.

    >>> round(flow_m3_h(5, 0.02, tunnel_c=26.85, pressure_mmhg=570, moisture_pct=4), 3)
    253.152
    """
    to_standard = STANDARD_TEMP_K / kelvin(tunnel_c) * pressure_mmhg / STANDARD_PRESSURE_MMHG
    return 3600 * (1 - moisture_pct / 100) * velocity_m_s * area_m2 * to_standard


def dilution_ratio(flow_m3_h: float, dry_g_mol: float, burn_rate_kg_h: float) -> float:
    """The kilograms of gas in the tunnel for each one of fuel (CH-5G 6.5.1, note).

    A kilomole fills 24.04 m³.

    >>> round(dilution_ratio(480.8, dry_g_mol=29, burn_rate_kg_h=4), 2)
    145.0
    """
    return flow_m3_h * dry_g_mol / 24.04 / burn_rate_kg_h


def allowed_leak_m3_min(sampling_rate_m3_min: float) -> float:
    """La, the leak that needs no correction: 4 % of the sampling rate, up to a cap (CH-5G 10.1).

    >>> round(allowed_leak_m3_min(0.010), 6), allowed_leak_m3_min(0.020)
    (0.0004, 0.00057)
    """
    return min(0.00057, 0.04 * sampling_rate_m3_min)


def leak_corrected_m3(
    meter_volume_m3: float, leak_m3_min: float, allowed_m3_min: float, duration_min: float
) -> float:
    """The metered volume, less what leaked in beyond the allowed rate (CH-5G 10.2, note).

    >>> round(leak_corrected_m3(2, leak_m3_min=0.0009, allowed_m3_min=0.0004, duration_min=200), 4)
    1.9
    """
    return meter_volume_m3 - max(0.0, leak_m3_min - allowed_m3_min) * duration_min


def sample_volume_m3(
    meter_volume_m3: float, meter_y: float, meter_mmhg: float, meter_c: float
) -> float:
    """The dry gas sampled, at 293 K and 760 mmHg (CH-5G eq. 5G-1).

    >>> round(sample_volume_m3(2, meter_y=0.98, meter_mmhg=750, meter_c=26.85), 5)
    1.89042
    """
    return 0.3858 * meter_volume_m3 * meter_y * meter_mmhg / kelvin(meter_c)


def rinse_blank_mg(blank_mg: float, rinse_ml: float, blank_ml: float) -> float:
    """The part of a rinse's residue that the acetone itself left (CH-5G eq. 5G-2).

    >>> round(rinse_blank_mg(0.4, rinse_ml=75, blank_ml=50), 3)
    0.6
    """
    return blank_mg * rinse_ml / blank_ml


def concentration_g_m3(catch_mg: float, sample_volume_m3: float) -> float:
    """The particles in each standard m³ of the tunnel's dry gas (CH-5G eq. 5G-3).

    >>> round(concentration_g_m3(30, sample_volume_m3=2), 5)
    0.015
    """
    return 0.001 * catch_mg / sample_volume_m3


def emission_g_h(concentration_g_m3: float, flow_m3_h: float) -> float:
    """The particles that pass through the tunnel in an hour (CH-5G eq. 5G-4).

    >>> round(emission_g_h(0.015, flow_m3_h=240), 3)
    3.6
    """
    return concentration_g_m3 * flow_m3_h


def adjusted_emission_g_h(emission_g_h: float) -> float:
    """The rate that is reported for a dry train (CH-5G eq. 5G-5).

    Here it is 1.82 × 6.761, which is 10 to the power of 0.83.

    >>> round(adjusted_emission_g_h(10), 2)
    12.3
    """
    return 1.82 * emission_g_h**0.83 if emission_g_h > NIL else 0.0


def proportionality_pct(
    interval_min: Sequence[float],
    volume_m3: Sequence[float],
    meter_c: Sequence[float],
    dp_mmh2o: Sequence[float],
    tunnel_c: Sequence[float],
) -> list[float | None]:
    """How closely the sampling followed the tunnel's flow in each interval (CH-5G eq. 5G-6).

    Each counts by its own length, and is None where nothing flowed. Of eq. 2-9, only √(Δp T) is
    left in the ratio of two velocities.

    >>> rates = proportionality_pct([10, 10], [0.135, 0.165], [20, 20], [1, 1], [30, 30])
    >>> [round(rate) for rate in rates]
    [90, 110]
    """
    minutes = [float(each) for each in interval_min]
    meter_k = [kelvin(float(each)) for each in meter_c]
    tunnel_k = [kelvin(float(each)) for each in tunnel_c]
    roots = [root(float(each)) for each in dp_mmh2o]
    rate = math.fsum(volume_m3) / math.fsum(minutes) / weighted_mean(meter_k, minutes)
    flux = weighted_mean(roots, minutes) / math.sqrt(weighted_mean(tunnel_k, minutes))
    return [
        100 * (float(volume) / length / at_meter / rate) * flux / (root_dp / math.sqrt(in_tunnel))
        if root_dp and rate > NIL / 1000
        else None
        for length, volume, at_meter, root_dp, in_tunnel in zip(
            minutes, volume_m3, meter_k, roots, tunnel_k, strict=True
        )
    ]


def rotameter_volumes_m3(
    total_volume_m3: float, rotameter_l_min: Sequence[float], interval_min: Sequence[float]
) -> list[float]:
    """The gas meter's total, shared among the intervals as a rotameter saw it (CH-5G 6.10.3).

    >>> rotameter_volumes_m3(0.75, rotameter_l_min=[10, 10], interval_min=[10, 5])
    [0.5, 0.25]
    """
    litres = [rate * minutes for rate, minutes in zip(rotameter_l_min, interval_min, strict=True)]
    in_all = sum(litres)
    return [total_volume_m3 * each / in_all if in_all > NIL else 0.0 for each in litres]


def face_velocity_mm_s(sampling_rate_m3_min: float, exposed_diameter_mm: float) -> float:
    """The speed at which the sample meets its filter (CH-5G 11.2.1).

    Here 100 000 mm³/s pass through 1256.6 mm².

    >>> round(face_velocity_mm_s(0.006, exposed_diameter_mm=40), 1)
    79.6
    """
    return 1000 * sampling_rate_m3_min / 60 / area_m2(exposed_diameter_mm / 1000)


def change_pct(before: float, after: float) -> float:
    """The size of a meter's drift or of secondary air's effect (CH-5G 8.2.3, CH-28 7.10.3).

    >>> change_pct(before=2, after=1.5)
    25.0
    """
    return 100 * abs(after - before) / before
