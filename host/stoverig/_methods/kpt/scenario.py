"""A simulated village, whose homes burn a known share less wood with the new stove."""

import math
import random
from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar

from shared_calc import InputError
from shared_calc.kpt import equations as eq
from shared_calc.kpt.record import PEOPLE, STAGES
from stoverig._base.possible_dates import DAY_S
from stoverig._methods._shared.scenario import Scenario, Typed
from stoverig._methods.kpt.homes import homes_of
from stoverig._methods.kpt.study import Study
from stoverig._procedures import Guide, StepView
from stoverig._procedures.loads import SCALE, weigh_load, zero_scale
from stoverig._rigs.boards import rig_settings
from stoverig._rigs.connection import Connection
from stoverig._store.model import Json

_T = TypeVar("_T")

SAVING = 0.35
_MOST_TRIES = 10
_HOMES = 10
_KG_ADULT_DAY = 2.0
_MOISTURE_DRY_PCT = 18
_BUNDLE_KG = 25.0
# A stock is made up to `_STOCKED_DAYS` of use once it is under `_LOW_DAYS`.
_STOCKED_DAYS, _LOW_DAYS = 3.6, 1.4
_FOUND, _LEFT = "wood.found_kg", "wood.left_kg"


class Village(Scenario):
    """`burned` is the truth: by home and stage, each day's kg of wood for one adult and 24 h."""

    def __init__(self, method: str, params: Json, answers: Typed) -> None:
        super().__init__(method, params, answers)
        self.burned: dict[tuple[str, str], list[float]] = defaultdict(list)
        # By home: its true stock, and when that was.
        self._stocks: dict[str, tuple[float, float]] = {}

    def world_params(self) -> Json:
        return {}

    def settings(self) -> Json:
        return rig_settings("pico-w", self.kit, probe=self.probe, water_probes=1)

    def typed(self, step: StepView) -> Typed | None:
        return {"test.stove": "Simulated stove", "fuels.0.moisture_dry_pct": _MOISTURE_DRY_PCT}

    def gather(self, guide: Guide, test_id: str, who: str) -> bool:
        sheet = guide.sheet(test_id)
        homes, today = homes_of(sheet), sheet.local_time(sheet.now_s).date()
        codes = [f"H{number:02}" for number in range(1, self.params.get("homes", _HOMES) + 1)]
        each_stage = homes.days_wanted + 1
        to_do = [code for code in codes if len(homes.visits.get(code, ())) < 2 * each_stage]
        if not to_do or "wood" not in homes.fuels:
            return False
        home = min(to_do, key=lambda code: len(homes.visits.get(code, ())))
        visits = homes.visits.get(home, [])
        if visits and visits[-1].moment.date() >= today:
            self.rig.switch_off_for(
                max(60, self._stock(guide, test_id, home)[1] - sheet.now_s + DAY_S)
            )
            return True
        done = sum(len(homes.visits.get(code, ())) for code in codes)
        if done % len(codes) == 0:
            self.rig.act("set", **{SCALE: 0})
            self._insist(zero_scale)
        stage, is_first = STAGES[len(visits) // each_stage], len(visits) % each_stage == 0
        self._visit(guide, test_id, home, stage, is_first, who)
        return True

    def _visit(
        self, guide: Guide, test_id: str, home: str, stage: str, is_first: bool, who: str
    ) -> None:
        people, usual_kg = self._household(home, stage)
        stock_kg, since_s = self._stock(guide, test_id, home)
        if is_first:
            stock_kg = _STOCKED_DAYS * usual_kg
        else:
            day_kg = usual_kg * self._chance(home, stage, len(self.burned[home, stage])).uniform(
                0.8, 1.2
            )
            stock_kg -= day_kg * (self.store.clock() - since_s) / DAY_S
            self.burned[home, stage].append(day_kg / eq.standard_adults(*people))
        loads = {_FOUND: self._weigh(stock_kg)}
        if stock_kg < _LOW_DAYS * usual_kg:
            stock_kg = _STOCKED_DAYS * usual_kg
            loads[_LEFT] = self._weigh(stock_kg)
        self._stocks[home] = stock_kg, self.store.clock()
        typed = {"home": home, "stage": stage} | dict(zip(PEOPLE, map(str, people), strict=True))
        study = Study(guide, test_id)
        if questions := study.save_visit(typed, loads, who=who):
            study.save_visit(typed, loads, confirmed=[each.name for each in questions], who=who)

    def _weigh(self, stock_kg: float) -> list[str]:
        bundles = max(1, math.ceil(stock_kg / _BUNDLE_KG))
        names = []
        for _ in range(bundles):
            self._put_on_scale(stock_kg / bundles)
            names.append(self._insist(weigh_load)[0])
        return names

    def _insist(self, press: Callable[[Connection], _T]) -> _T:
        """As a technician does, whose rig has lost its power or its link."""
        for _ in range(_MOST_TRIES):
            with suppress(InputError):
                return press(self.connection)
            self.rig.run(10)
        return press(self.connection)

    def load_scale(self, guide: Guide, test_id: str, home: str, key: str) -> None:
        """For practice: what is left after a usual day, a full stock, or else a small bundle."""
        fuel, _, what = key.rpartition(".")
        visits = homes_of(guide.sheet(test_id)).visits.get(home)
        last_kg = visits[-1].left_kg(fuel) if visits else None
        chance = self._chance(home, key, self.store.clock())
        mass_kg = {"": 0, "found_kg": 20, "left_kg": 24}.get(what, 2) * chance.uniform(0.9, 1.1)
        if what == "found_kg" and visits and last_kg is not None:
            mass_kg = max(0, last_kg - self._household(home, visits[-1].stage)[1])
        self._put_on_scale(min(mass_kg, _BUNDLE_KG))

    def _put_on_scale(self, mass_kg: float) -> None:
        self.rig.act("set", **{SCALE: 1000 * mass_kg})
        self.rig.run(1)

    def _stock(self, guide: Guide, test_id: str, home: str) -> tuple[float, float]:
        """After a restart, or a person's own visit, the log's weight stands for the true one."""
        sheet = guide.sheet(test_id)
        if visits := homes_of(sheet).visits.get(home):
            zone = sheet.local_time(sheet.now_s).tzinfo
            visited_s = visits[-1].moment.replace(tzinfo=zone).timestamp()
            if self._stocks.get(home, (0, 0))[1] < visited_s:
                return visits[-1].left_kg("wood") or 0, visited_s
        return self._stocks.get(home, (0, 0))

    def _household(self, home: str, stage: str) -> tuple[tuple[int, int, int, int], float]:
        """Its people, and the wood that it burns on a usual day."""
        chance = self._chance(home)
        people = (chance.randint(0, 3), chance.randint(1, 2), 1, chance.randint(0, 1))
        usual_kg = _KG_ADULT_DAY * eq.standard_adults(*people) * chance.uniform(0.85, 1.15)
        saving = SAVING + chance.uniform(-0.08, 0.08)
        return people, usual_kg * (1 - saving if stage == "project" else 1)

    def _chance(self, *about: Any) -> random.Random:
        return random.Random(repr((self.rig.seed, *about)))


SCENARIO = Village
