"""What a train caught: weighings to constant weight, and the acetone blank."""

from shared_calc.heater import equations as eq
from shared_calc.heater import rules
from shared_calc.heater._findings import Findings
from shared_calc.heater.record import Train, Weighing

# Less than two weighings may differ by (CH-5G 9.2.1) cannot be told from nothing.
_LEAST_FILTER_GAIN_MG = rules.constant_weight_tolerance_mg(0)
# Far under what a balance shows, and far over what subtracting a beaker's tare leaves.
_LEAST_DIFFERENCE_MG = 1e-6


def catch_mg(train: Train, out: Findings) -> float | None:
    """CH-5G 10.4. It may come out negative."""
    masses = _masses(train, out)
    out.check(rules.BLANK_VOLUME, train.blank_ml)
    if _may_have_a_rinse(train):
        out.check(rules.RINSE_LOST, train.rinse_lost_ml)
    if masses is None:
        return None
    if "filter" not in masses:
        out.results.has(train, "filters_mg")
        return None
    blank = masses.pop("blank", None)
    for container, mass in masses.items():
        key = "filters_mg" if container == "filter" else f"{container}_mg"
        out.put(key, "mg", "CH-5G 9.2", mass)
    catch = sum(masses.values())
    if "rinse" in masses:
        catch -= _rinse_blank(train, masses["rinse"], blank, out)
    elif "probe" not in masses:
        out.results.has(train, "rinse_mg")
        out.judge(rules.CATCH, False, "no_rinse")
    if train.kind == "impinger" and "impinger" not in masses:
        out.results.has(train, "impinger_mg")
        out.warn(rules.CATCH, "no_impinger")
    if catch <= eq.NIL:
        out.judge(rules.CATCH, False, "no_catch", catch=catch)
    elif masses["filter"] < _LEAST_FILTER_GAIN_MG:
        out.warn(rules.CATCH, "little_catch", filters=masses["filter"])
    return out.put("catch_mg", "mg", "CH-5G 10.4", catch)


def _may_have_a_rinse(train: Train) -> bool:
    """A probe that is weighed has no liquid to lose (CH-5G 11.2.4.1)."""
    containers = {weighing.container for weighing in train.weighings}
    is_weighed = train.probe_mg is not None or "probe" in containers
    is_rinsed = train.rinse_mg is not None or "rinse" in containers
    return is_rinsed or not is_weighed or train.rinse_lost_ml is not None


def _rinse_blank(train: Train, rinse_mg: float, blank_mg: float | None, out: Findings) -> float:
    """Never negative nor more than the rinse, or a dirty blank would cancel the filters' catch."""
    if blank_mg is not None and train.rinse_ml and train.blank_ml:
        share = eq.rinse_blank_mg(blank_mg, train.rinse_ml, train.blank_ml)
        out.put("blank_mg", "mg", "CH-5G 9.2.3", blank_mg)
        taken = min(max(0.0, share), max(0.0, rinse_mg))
        if abs(taken - share) > _LEAST_DIFFERENCE_MG:
            detail = "blank_negative" if share < 0 else "blank_above_rinse"
            out.warn(rules.BLANK, detail, share=share, rinse=rinse_mg)
            out.depart("blank")
        return out.put("rinse_blank_mg", "mg", "CH-5G eq. 5G-2", taken)
    out.results.has(train, "rinse_ml", "blank_ml")
    if blank_mg is None:
        out.results.has(train, "blank_mg")
    out.note("default.blank_mg")
    return 0.0


def _masses(train: Train, out: Findings) -> dict[str, float] | None:
    """Each kind of container's gain, typed or else weighed. None while one is still to weigh."""
    typed = {
        "filter": sum(train.filters_mg) if train.filters_mg else None,
        "rinse": train.rinse_mg,
        "probe": train.probe_mg,
        "impinger": train.impinger_mg,
        "blank": train.blank_mg,
    }
    masses = {container: mass for container, mass in typed.items() if mass is not None}
    out.check_if_broken(rules.RESIDUE, min([0.0, *train.filters_mg, *masses.values()]))
    if not train.weighings:
        out.judge(rules.CONSTANT_WEIGHT["filter"], None)
    gains: dict[str, list[float | None]] = {}
    for weighing in train.weighings:
        gain = _gain(weighing, out.item("weighings", weighing.path))
        gains.setdefault(weighing.container, []).append(gain)
    complete = True
    for container, each in gains.items():
        known = [gain for gain in each if gain is not None]
        if len(known) < len(each):
            complete = complete and container in masses
        elif container in masses:
            out.check(rules.TYPED_MASSES, abs(masses[container] - sum(known)))
        else:
            masses[container] = sum(known)
    return masses if complete else None


def _gain(weighing: Weighing, out: Findings) -> float | None:
    out.figures["container"] = weighing.container
    if weighing.container in ("filter", "probe"):
        out.check(rules.DESICCATION, weighing.desiccated_h)
    out.check(rules.WEIGHING_INTERVAL, weighing.apart_h)
    rule, gross = rules.CONSTANT_WEIGHT[weighing.container], weighing.gross_mg
    if not out.results.has(weighing, "tare_mg", "gross_mg") or not weighing.tare_mg:
        out.judge(rule, None)
        return None
    gain = out.put("gain_mg", "mg", "CH-5G 9.2", gross[-1] - weighing.tare_mg)
    out.check_if_broken(rules.RESIDUE, round(gain, 6))
    if len(gross) == 1:
        out.judge(rule, False, "weighed_once")
    else:
        change = out.put("last_change_mg", "mg", "CH-5G 9.2.1", abs(gross[-1] - gross[-2]))
        out.check_at_most(rule, change, rules.constant_weight_tolerance_mg(gain))
    return gain
