"""A seeded plan of faults, which goes through every kind before it repeats one."""

import random
from collections import Counter
from collections.abc import Iterable
from typing import TYPE_CHECKING

from stoverig._simulator.network import BREAKS, MESSAGE_FAULTS, OUTAGES

if TYPE_CHECKING:
    from stoverig._simulator.rig import SimulatedRig

# The mean time from one fault of a group to the next.
_EVERY_S = {"link": 120.0, "power": 1500.0, "sensors": 200.0}
_POWER_FAULTS = ("power_cut", "power_cut_mid_write")
_SHORTEST_S, _LONGEST_S = 3, 30
# An append erases a block and writes at least a page.
_WRITE_BYTES = 4096 + 256

FAULT_GROUPS = tuple(_EVERY_S)


class FaultPlan:
    def __init__(
        self, rig: "SimulatedRig", groups: Iterable[str], seed: int, every_s: float | None
    ) -> None:
        self._rig = rig
        self._random = random.Random(seed)
        self._every_s = {group: every_s or _EVERY_S[group] for group in sorted(groups)}
        self._due_s = {group: rig.now_s + self._interval_s(group) for group in self._every_s}
        self._waiting: dict[str, list[str]] = {group: [] for group in self._every_s}
        self._injected: Counter[str] = Counter()

    def next_due_s(self) -> float:
        return min(self._due_s.values(), default=float("inf"))

    def stop(self) -> None:
        self._due_s.clear()

    def counts(self) -> dict[str, int]:
        """Of each kind that took effect."""
        return dict(sorted((self._injected + self._rig.network.counts).items()))

    def inject_due(self) -> None:
        for group, due_s in self._due_s.items():
            if self._rig.now_s >= due_s:
                self._due_s[group] = self._rig.now_s + self._interval_s(group)
                self._inject(group, self._random.randint(_SHORTEST_S, _LONGEST_S))

    def _interval_s(self, group: str) -> float:
        return self._every_s[group] * self._random.uniform(0.5, 1.5)

    def _next_kind(self, group: str, kinds: Iterable[str]) -> str:
        if not self._waiting[group]:
            self._waiting[group] = sorted(kinds)
            self._random.shuffle(self._waiting[group])
        return self._waiting[group].pop()

    def _inject(self, group: str, seconds: int) -> None:
        if group == "link":
            kind = self._next_kind(group, MESSAGE_FAULTS + BREAKS + OUTAGES)
            self._rig.network.inject(kind, seconds, to_rig=self._random.random() < 0.5)
        elif group == "power":
            kind = self._next_kind(group, _POWER_FAULTS)
            after_bytes = self._random.randrange(_WRITE_BYTES) if kind != "power_cut" else None
            self._rig.cut_power(seconds, after_bytes)
            self._injected[kind] += 1
        else:
            self._inject_sensor_fault(seconds)

    def _inject_sensor_fault(self, seconds: int) -> None:
        faults = self._rig.sensor_faults()
        kind = self._next_kind("sensors", {kind for kinds in faults.values() for kind in kinds})
        channels = sorted(channel for channel, kinds in faults.items() if kind in kinds)
        in_use = [channel for channel in channels if self._rig.true_value(channel) is not None]
        self._rig.inject(self._random.choice(in_use or channels), kind, seconds)
        self._injected[kind] += 1
