"""A heater test of a small simulated heater: a run in each category, then the weighings."""

import math

from shared_calc.heater import rules
from stoverig._base.paths import leaves, value_at
from stoverig._methods._shared.scenario import Scenario, Typed
from stoverig._methods.heater import traverse
from stoverig._procedures import StepView
from stoverig._store.model import Json

_AIR_FOR_CATEGORY = {1: 0.0, 2: 0.25, 3: 0.55, 4: 1.0}
_WARMING_S, _WRITING_S, _LOADING_S = 90, 5, 25
# From the lighting to the traverse's end, and a minute to spare.
_BEFORE_PREBURN_MIN = 6
_LOOK_S = 600
_AUDIT_G = 1000
_DESICCATED_H, _APART_H = 36, 6
# The fires before the first run, by phase: the air's opening, and the minutes that each lasts.
_EARLY_FIRES = {"aging": (0.4, 65), "secondary_air": (0.0, 160)}
_TRIAL_MOVES_MIN, _SECONDARY_AIR_OPENING = (50, 92, 134), 0.05
_CALLS = {
    "traverse": ("tunnel_steady",),
    "preburn": ("coal_bed_ready", "coal_bed_passed"),
    "runs": ("run_end", "burn_stalled"),
}
# What this operator always does, by its path in a run.
_HABITS = {
    "crib.moisture_age_h": 2,
    "air_speed_m_s": [0.08, 0.1],
    "preburn": {
        "smoke_captured": True,
        "last_adjustment_min": 60,
        "door_open_s": 0,
        "shortest_piece_m": 0.15,
    },
    "operation": {
        "door_closed_min": 1,
        "air_adjustments": 0,
        "auxiliary_adjustments": 0,
        "fuel_adjustments": 0,
        "pitot_leak_free": True,
    },
    "_desiccated_h": _DESICCATED_H,
    "_apart_h": _APART_H,
}
_LABORATORY = {
    "test": {"stove": "SIM-CH28", "operator": "stoverig"},
    "fuel": {"species": "Eucalyptus globulus", "air_dried_eucalyptus": True},
    "fuel.standard_spacers": True,
    "facility": {"flue_height_m": 2.6, "induced_draft_pa": 0.5},
    "tunnel": {"hood_diameter_m": 0.4, "hood_to_probe_m": 6.5},
    "tunnel.elbow_to_traverse_m": 1.4,
    "tunnel.traverse_to_probe_m": 1.3,
    "audits": {"balance_weight_mg": 100, "balance_read_mg": 100.01, "filter_tare_mg": 120},
    "audits.meters_leak_free": True,
    "instruments.balance": {"resolution_mg": 0.01, "noise_mg": 0.003},
    "secondary_air.exempt": True,
    "_probe_weighed": True,
}


class HeaterScenario(Scenario):
    """Besides the world's, `params` may hold `categories` (those to run, in order),
    `pitot_at_center`, `smother_after_s` (the first run's fire then goes out) and `preburn_min`
    (to cut the method's hour short).
    """

    world = "heater"
    kit = "heater"
    # The fuel that the last fire before the runs began with.
    _lit_g = 0.0

    def world_params(self) -> Json:
        own = ("categories", "pitot_at_center", "smother_after_s", "preburn_min")
        return {key: value for key, value in self.params.items() if key not in own}

    def prepare(self, step: StepView) -> None:
        act = self.rig.act
        if step.name == "aging" or step.id == "secondary_air.charge":
            opening, minutes = _EARLY_FIRES[step.id.partition(".")[0]]
            act("set_air", opening=opening)
            act("preburn", minutes=minutes)
            self._lit_g = self.rig.truth()["fuel_g"]
        elif step.id == "runs.0.plan" and self._lit_g:
            act("empty")
        elif step.name == "traverse":
            act("prepare_charge")
            act("set_air", opening=_AIR_FOR_CATEGORY[self._category(step)])
            act("preburn", minutes=self._preburn_min() + _BEFORE_PREBURN_MIN)
            act("blower")
            act("move_pitot", point=traverse.CENTER)
        elif step.name == "pitot":
            act("move_pitot", point=traverse.CENTER if self.params.get("pitot_at_center") else 0)
        elif step.name == "weights" and not _index(step):
            self.rig.switch_off_for(3600 * (_DESICCATED_H + _APART_H))

    def wait_s(self, step: StepView) -> float:
        return {"traverse": _WARMING_S, "pitot": _WRITING_S, "stop": _WRITING_S}.get(step.name, 0)

    def typed(self, step: StepView) -> Typed | None:
        if step.name == "lacking" or (step.name == "tare" and _index(step)):
            return None
        if step.id.startswith(tuple(_EARLY_FIRES)):
            return self._of_early_fire(step)
        told = self.rig.act("describe")
        if not step.id.startswith("runs."):
            audit = self._audit() if step.name == "checks" else {}
            trains = {"_trains": len(told["trains"])}
            return _flat("", _LABORATORY) | _flat("", told) | audit | trains
        path = f"runs.{_index(step)}"
        return _flat(path, _HABITS) | _flat(path, self._of_run(step, told))

    def started(self, step: StepView) -> None:
        if step.name == "traverse":
            # The tunnel has warmed since the lighting, which thins its gas.
            self.rig.act("blower")
        elif step.name == "runs":
            self.rig.act("start_sampling", run=_index(step) + 1)
            if not self._burns_pellets():
                self.rig.run(_LOADING_S)
                self.rig.act("load")

    def reading(self, step: StepView) -> Typed | None:
        if step.name == "secondary_air":
            return self._move_secondary_air(step)
        if step.name == "traverse":
            point = _next_point(step)
            if point is None or not step.elapsed_s:
                return None
            if point == 1:
                self._is_called(step, _LOOK_S)
            self.rig.act("move_pitot", point=point)
            self.rig.run(traverse.HOLD_S + 1)
            return {f"{step.id}._point": point}
        if step.name != "runs" or _left_s(step, "reading") > 0:
            return None
        dials = enumerate(self.rig.act("read_meters"))
        return {f"{step.id}.trains.{train}._reading": m3 for train, m3 in dials}

    def tend(self, step: StepView) -> float | None:
        """A wait of 0 is for a fresh look at the step."""
        if not step.elapsed_s:
            # The acts at the start have taken time since this look.
            return _WRITING_S
        if step.name in _EARLY_FIRES:
            returns = (minute + rules.TRIAL_PERIOD_MIN for minute in _TRIAL_MOVES_MIN)
            looks_min = (*_TRIAL_MOVES_MIN, *returns) if step.name == "secondary_air" else ()
            waits_s = (60 * m - step.elapsed_s for m in (*looks_min, _EARLY_FIRES[step.name][1]))
            return min((wait_s for wait_s in waits_s if wait_s > _WRITING_S), default=None)
        if step.name == "traverse":
            return 0 if _next_point(step) else None
        wait_s = _left_s(step, "reading") if step.name == "runs" else _LOOK_S
        if wait_s <= 0:
            return 0
        left_s = 0.0
        if step.name == "preburn":
            left_s = 60 * self._preburn_min() - (step.elapsed_s or 0)
        elif self._burns_pellets():
            left_s = _left_s(step, "end") + _WRITING_S
        if left_s > 0:
            return min(wait_s, left_s)
        smother_s = self.params.get("smother_after_s", math.inf)
        if step.id == "runs.0" and (step.elapsed_s or 0) >= smother_s:
            self.rig.act("smother")
        return None if self._burns_pellets() or self._is_called(step, wait_s) else 0

    def ended(self, step: StepView) -> None:
        if step.name == "runs":
            self.rig.act("stop_sampling")

    def _is_called(self, step: StepView, within_s: float) -> bool:
        """Waits for the call of the rig that this phase is waiting for."""
        calls = _CALLS[step.name]

        def is_called() -> bool:
            events = self.store.blocks.events_of_kind(self.rig.name, "phase_started", *calls)
            return bool(events) and events[-1].kind in calls

        return self.rig.run(within_s, until=is_called)

    def _burns_pellets(self) -> bool:
        return self.params.get("kind") == "pellet"

    def _preburn_min(self) -> float:
        return float(self.params.get("preburn_min", rules.AIR_SET.low or 0))

    def _categories(self) -> list[int]:
        return list(self.params.get("categories", _AIR_FOR_CATEGORY))

    def _category(self, step: StepView) -> int:
        return self._categories()[_index(step) % len(self._categories())]

    def _of_early_fire(self, step: StepView) -> Json:
        truth = self.rig.truth()
        known = {
            "_charge_kg": round(self._lit_g / 1000, 2),
            "burned_kg": round((self._lit_g - truth["fuel_g"]) / 1000, 2),
            "moisture_wet_pct": round(truth["moisture_wet_pct"], 1),
            "_another": False,
        }
        return _flat(step.id.rpartition(".")[0], known)

    def _move_secondary_air(self, step: StepView) -> Typed | None:
        minute = round((step.elapsed_s or 0) / 60)
        if minute - rules.TRIAL_PERIOD_MIN in _TRIAL_MOVES_MIN:
            self.rig.act("set_air", opening=0.0)
        if minute not in _TRIAL_MOVES_MIN:
            return None
        self.rig.act("set_air", opening=_SECONDARY_AIR_OPENING)
        return {"secondary_air._moved_min": minute}

    def _audit(self) -> Json:
        shown_g = []
        for mass_g in (0, _AUDIT_G):
            self.rig.act("weigh", mass_g=mass_g)
            self.rig.run(10)
            shown_g.append((self.rig.live() or {}).get("values", {}).get("platform_g"))
        self.rig.act("weigh", mass_g=0)
        read_kg = None if None in shown_g else round((shown_g[1] - shown_g[0]) / 1000, 2)
        return {"audits.scale_weight_kg": _AUDIT_G / 1000, "audits.scale_read_kg": read_kg}

    def _of_run(self, step: StepView, told: Json) -> Json:
        act, category = self.rig.act, self._category(step)
        trains, dials_m3 = told["trains"], act("read_meters")
        for index, weighings in enumerate(act("weigh_samples", run=_index(step) + 1)):
            leak_m3_min = act("leak_check", train=index + 1)
            trains[index] |= {
                "leak_before_m3_min": leak_m3_min,
                "leak_m3_min": leak_m3_min,
                "leak_vacuum_mmhg": 150,
                "highest_vacuum_mmhg": 90,
                "meter_y_after": trains[index]["meter_y"],
                "_dial": [dials_m3[index]] * 2,
                "weighings": weighings,
            }
        return {
            **(act("prepare_charge") if step.name == "charge" else {}),
            "max_burn": category == max(_AIR_FOR_CATEGORY),
            "lowest_air": category == min(_AIR_FOR_CATEGORY),
            "operation.primary_air_setting": f"{100 * _AIR_FOR_CATEGORY[category]:.0f} %",
            "traverse.pitot_at_center": self.params.get("pitot_at_center", False),
            "static_mmh2o": told["static_mmh2o"],
            "trains": trains,
            "_another": _index(step) + 1 < len(self._categories()),
            "_repeat": False,
        }


def _flat(path: str, data: Json) -> Json:
    """By path: each plain value, and each list of them whole."""
    flat = dict(leaves(path, data))
    for item in [each for each in flat if each.endswith(".0")]:
        flat[item[:-2]] = value_at(flat, item[:-2])
    return flat


def _index(step: StepView) -> int:
    return int(step.id.split(".")[1])


def _next_point(step: StepView) -> int | None:
    point = step.actions[1].fields[0].value
    return point if isinstance(point, int) else None


def _left_s(step: StepView, until: str) -> float:
    """With rotameters, no reading is ever due."""
    return next((c.left_s for c in step.countdowns if c.label.key.endswith(until)), _LOOK_S)


SCENARIO = HeaterScenario
