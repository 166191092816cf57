"""The console with a full store, on constructed readings: `python -m tools.benchmarks.console`."""

import json
import random
import statistics
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from stoverig._store import Moment, Store
from tests.support.browser import Screen, chromium, find_chromium
from tests.support.console import Client, running_console
from tools.benchmarks.store import DATE_S, DAY_BLOCKS, add_test, noisy_block, numbered

_STORED_TESTS = 1000
_PHASE = "replicates.0.cold"
_RIG = "rig2"
_BLOCK_S = 10
_CHART_EVERY_S = 3


class _LongPhase:
    """A test whose one phase grows by a block at a time, as the clock goes on."""

    def __init__(self) -> None:
        self._rng, self._blocks = random.Random(1), 0
        self.now_s, self.is_running = float(DATE_S), True

    def begin(self, store: Store) -> None:
        self.test = store.tests.create("wbt", _RIG).id
        channels = list(noisy_block(self._rng).columns)
        store.tests.append(self.test, "begun", {"format": 1, "drivers": {"water1_c": "max31856"}})
        self._log(store, how="pressed", rig=_RIG, channels=channels, started_s=DATE_S)
        self._log(store, start=Moment(1, 1, 0))

    def grow(self, store: Store, to_blocks: int = 0) -> None:
        """By one block, unless told."""
        to_blocks = to_blocks or self._blocks + 1
        with store.transaction():
            for seq in range(self._blocks + 1, to_blocks + 1):
                block = noisy_block(self._rng)
                store.blocks.add(_RIG, numbered(block, seq), block)
        self._blocks, self.now_s = to_blocks, DATE_S + _BLOCK_S * to_blocks

    def end(self, store: Store) -> None:
        """Its last second has yet to arrive."""
        self.is_running = False
        end = Moment(1, 1, 1000 * _BLOCK_S * self._blocks)
        self._log(store, ended_s=self.now_s, end=end)

    def _log(self, store: Store, **data: object) -> None:
        store.tests.append(self.test, "phase", {"step": _PHASE, "attempt": "long", **data})


def measure() -> dict[str, float]:
    """Shares of one core are of processor time. A chart's time is by the wall clock."""
    figures, phase = {}, _LongPhase()
    with TemporaryDirectory() as name:
        folder = Path(name)
        with Store(folder, lambda: DATE_S - 86_400) as store, store.transaction():
            block = noisy_block(random.Random(1))
            for number in range(_STORED_TESTS):
                add_test(store, number, block)
        with running_console(folder, clock=lambda: phase.now_s) as console:
            store = console.server.store
            phase.begin(store)
            for hours in (1, 24):
                phase.grow(store, DAY_BLOCKS * hours // 24 - 1)
                share = _watching_share(console, phase)
                figures[f"watching_at_{hours}_h_core_share"] = share
            phase.end(store)
            figures["watching_an_awaited_day_core_share"] = _watching_share(console, phase)
        if find_chromium():
            figures["day_chart_drawn_s"] = _chart_drawn_s(folder, phase.test)
    return figures


def _watching_share(console: Client, phase: _LongPhase) -> float:
    """One screen's requests in the time of a block, with the cost of making them."""
    spent_s = 0.0
    for second in range(-1, _BLOCK_S):
        if second == 0 and phase.is_running:
            phase.grow(console.server.store)
        # Long enough for a view to be derived again.
        time.sleep(0.45)
        start_s = time.process_time()
        console.get("/pulse", test=phase.test)
        console.post(f"/tests/{phase.test}/view")
        if second % _CHART_EVERY_S == 0:
            assert console.get(f"/tests/{phase.test}/chart", where=_PHASE)["panels"]
        spent_s += (time.process_time() - start_s) * (second >= 0)
    return spent_s / _BLOCK_S


def _chart_drawn_s(folder: Path, test: str) -> float:
    """From the opening of a phase's results to its canvas, on a host that has not read it."""
    times_s = []
    with chromium() as browser:
        for _ in range(3):
            with running_console(folder, clock=lambda: DATE_S + 2 * 86_400) as console:
                screen = Screen(browser, console.url, start="phone")
                screen.page.locator("h1").wait_for()
                console.get("/pulse")
                start_s = time.monotonic()
                screen.open(f"tests/{test}/results/{_PHASE}")
                screen.page.wait_for_function("() => document.querySelector('.plot canvas')")
                times_s.append(time.monotonic() - start_s)
                screen.context.close()
    return statistics.median(times_s)


if __name__ == "__main__":
    print(json.dumps(measure(), indent=1))
