"""The store's speed, on constructed readings: `python -m tools.benchmarks.store [TESTS]`."""

import itertools
import json
import random
import statistics
import sys
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

from stoverig._base.wire_format import wire
from stoverig._procedures import Guide
from stoverig._store import Moment, Span, Store
from stoverig._store.backups.folder import Backups

_PROBES = [
    *(f"{kind}{n}_c" for kind in ("water", "surface") for n in range(1, 6)),
    "air_c",
    "stack_c",
    "tunnel_c",
]
DAY_BLOCKS = 8640
_TEST_BLOCKS = 60
DATE_S = 1_800_000_000


def noisy_block(rng: random.Random) -> "wire.Block":
    """Ten seconds of 16 channels."""
    columns: dict[str, list[float | str]] = {
        name: [round(rng.gauss(80, 0.3), 2) for _ in range(10)] for name in _PROBES
    }
    columns["scale_counts"] = [round(rng.gauss(400_000, 40)) for _ in range(10)]
    columns["pressure_pa"] = [round(rng.gauss(74_000, 3)) for _ in range(10)]
    columns["humidity_pct"] = [round(rng.gauss(40, 0.1), 2) for _ in range(10)]
    return wire.Block(1, 1, 1, 0, 1000, columns, dict.fromkeys(_PROBES, 25.0), [])


def numbered(block: "wire.Block", seq: int) -> bytes:
    block.seq, block.start_ms = seq, (seq - 1) * 10_000
    return wire.encode_block(block)


def measure(tests: int = 1000) -> dict[str, float]:
    """CPU time in ms, as the median of several runs."""
    rng = random.Random(1)
    block = noisy_block(rng)
    figures = {}
    with TemporaryDirectory() as folder, Store(Path(folder)) as store:
        for wanted in (100, tests):
            with store.transaction():
                for number in range(len(store.tests.all()), wanted):
                    add_test(store, number, block)
            test_id = store.tests.all()[wanted // 2].short_id
            figures[f"open_one_of_{wanted}_ms"] = _median_ms(_open, Path(folder), test_id)
            figures[f"guided_one_of_{wanted}_ms"] = _median_ms(_open_guided, Path(folder), test_id)
        day = _span(0, DAY_BLOCKS)
        figures["day_chart_ms"] = _median_ms(store.chart, day)
        figures |= _during_a_backup(store, block)
        figures["day_on_disk_mb"] = (
            store.path.stat().st_size / 1e6 * DAY_BLOCKS / tests / _TEST_BLOCKS
        )
    return figures


def _during_a_backup(store: Store, block: "wire.Block") -> dict[str, float]:
    """The backup's processor time, and the wall time of storing a block meanwhile and before."""
    seqs = itertools.count(1)

    def store_block_ms() -> float:
        time.sleep(0.02)
        start_s = time.monotonic()
        store.blocks.add("rig2", numbered(block, next(seqs)))
        return 1000 * (time.monotonic() - start_s)

    def back_up_ms() -> float:
        Backups(store.path.parent).make(store)
        return 1000 * time.thread_time()

    idle_ms = [store_block_ms() for _ in range(50)]
    with ThreadPoolExecutor(1) as pool:
        backup = pool.submit(back_up_ms)
        busy_ms = [store_block_ms()]
        while not backup.done():
            busy_ms.append(store_block_ms())
    return {
        "backup_ms": backup.result(),
        "block_stored_ms": statistics.median(idle_ms),
        "block_stored_during_backup_ms": statistics.median(busy_ms),
        "slowest_block_during_backup_ms": max(busy_ms),
    }


def _span(first_block: int, blocks: int) -> Span:
    start_ms, end_ms = first_block * 10_000, (first_block + blocks) * 10_000 - 1000
    return Span("rig1", Moment(1, 1, start_ms), Moment(1, 1, end_ms))


def add_test(store: Store, number: int, block: "wire.Block") -> None:
    """With a phase that has ended, and as many tares and weighings as blocks."""
    test = store.tests.create("wbt", "rig1", simulated=True)
    first = number * _TEST_BLOCKS
    store.tests.append(test.id, "begun", {"format": 1, "drivers": {"scale_counts": "hx711"}})
    for seq in range(first + 1, first + _TEST_BLOCKS + 1):
        event = {"kind": "weight" if seq % 2 else "tare", "ms": (seq - 1) * 10_000, "id": str(seq)}
        block.events = [event | {"channel": "scale_counts", "tare_g": 0}]
        store.blocks.add("rig1", numbered(block, seq), block)
        store.tests.append(test.id, "note", {"where": ""})
    span = _span(first, _TEST_BLOCKS)
    phase = {"step": "replicates.0.cold", "attempt": "a", "how": "pressed", "rig": "rig1"}
    times = {"started_s": DATE_S, "ended_s": DATE_S + 600, "start": span.start, "end": span.end}
    store.tests.append(test.id, "phase", {**phase, **times, "channels": ["water1_c"]})
    weighing = {"step": "replicates.0.cold.vessels.0.gross_g.1", "id": "awaited"}
    store.tests.append(test.id, "weighing", weighing)
    store.tests.use_span(test.id, span)


def _open_guided(folder: Path, short_id: str) -> None:
    with Store(folder) as store:
        step = Guide(store).view(short_id).step
        assert step
        assert step.state == "waiting"


def _open(folder: Path, short_id: str) -> None:
    with Store(folder) as store:
        test = store.tests.get(short_id)
        store.tests.entries(test.id)
        store.checksum(test.id)
        for span in store.tests.spans(test.id):
            store.recording(span)


def _median_ms(work: Callable[..., object], *arguments: object) -> float:
    times_ms = []
    for _ in range(5):
        start_s = time.process_time()
        work(*arguments)
        times_ms.append(1000 * (time.process_time() - start_s))
    return statistics.median(times_ms)


if __name__ == "__main__":
    print(json.dumps(measure(*map(int, sys.argv[1:])), indent=1))
