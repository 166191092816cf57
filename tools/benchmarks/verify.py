"""What `verify` finds, and how soon: `python -m tools.benchmarks.verify [PART] [--rounds N]`.

Every test is simulated, and every choice is seeded.
"""

import argparse
import json
import os
import random
import shutil
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from stoverig._base.wire_format import wire
from stoverig._procedures import Guide, record_of
from stoverig._reports import stored_report
from stoverig._reports.exchange import export_test, import_test, verify_export
from stoverig._reports.verifying import verify_test
from stoverig._simulator.autopilot import Autopilot
from stoverig._simulator.bench import open_rig, scenario_for, simulated_station
from stoverig._store import STORE_NAME, Store
from tests.support.tampering import chain_afresh, chained_store, sql

_NAMES = {"test.laboratory": "Laboratorio", "test.client": "Programa", "test.model": "A"}


def flips(folder: Path, rounds: int = 1000) -> Counter[str]:
    """One bit of an export each time. An exception here is a traceback for a user."""
    rng, outcomes = random.Random(1), Counter[str]()
    test_id, number = _issued(folder)
    path = folder / "test.zip"
    with Store(folder) as store:
        export_test(store, test_id, path)
        truth = record_of(store, test_id), store.checksum(test_id), store.tests.entries(test_id)
    sound = path.read_bytes()
    for _ in range(rounds):
        damaged = bytearray(sound)
        damaged[rng.randrange(len(sound))] ^= 1 << rng.randrange(8)
        path.write_bytes(damaged)
        if not verify_export(path, number).holds:
            outcomes["found"] += 1
            continue
        with TemporaryDirectory() as office, Store(Path(office)) as store:
            import_test(store, path)
            now = record_of(store, test_id), store.checksum(test_id), store.tests.entries(test_id)
        outcomes["harmless" if now == truth else "silently changed"] += 1
    return outcomes


def edits(folder: Path, rounds: int = 200) -> Counter[str]:
    """Half of the log's changes are a forger's, who chains it afresh and reseals its report."""
    rng, outcomes = random.Random(1), Counter[str]()
    test_id, number = _issued(folder)
    # Neither a copy nor chaining afresh is what gets found.
    chain_afresh(folder, test_id, reseal=True)
    with Store(folder) as store:
        assert verify_test(store, test_id, number).holds
    kinds = [_edit_entry] * 5 + [_delete_entry] * 3 + [_edit_reading, _edit_description]
    for round_ in range(rounds):
        with TemporaryDirectory() as name:
            shutil.copy(folder / STORE_NAME, copy := Path(name))
            change, is_forged = kinds[round_ // 2 % len(kinds)], round_ % 2 == 1
            change(copy, rng)
            if is_forged:
                chain_afresh(copy, test_id, reseal=True)
            with Store(copy) as store:
                outcome = "missed" if verify_test(store, test_id, number).holds else "found"
        outcomes[f"{change.__name__[1:]}{', chained afresh' * is_forged}: {outcome}"] += 1
    return outcomes


def speed(folder: Path, rounds: int = 3) -> dict[str, float]:
    """Whole processes, on a plancha test of three replicates, a day each."""
    scenario = scenario_for("plancha", {}, {"_replicates": 3})
    with simulated_station(folder) as (station, clock), open_rig(scenario, station, clock) as rig:
        guide, store = Guide(station.store, station.collector), station.store
        test = guide.start("plancha", rig.name, simulated=True)
        Autopilot(guide, test.id, scenario).run()
        guide.enter(test.id, _NAMES, "For the report")
        number = stored_report(store, test.id, "html", "en").issue.number
        export_test(store, test.id, folder / "test.zip")
        figures: dict[str, float] = {
            "entries": store.tests.count(test.id),
            "blocks": len(store.raw_blocks(test.id)),
        }
    for name, source in {"store": test.id, "export": folder / "test.zip"}.items():
        asked = [sys.executable, "-m", "stoverig", "verify", str(source), "--report", number]
        times = [_timed([*asked, "--data", str(folder)]) for _ in range(rounds)]
        processor_s, wall_s = (sorted(each)[rounds // 2] for each in zip(*times, strict=True))
        figures |= {f"{name}_processor_s": processor_s, f"{name}_wall_s": wall_s}
    return figures


def _timed(command: list[str]) -> tuple[float, float]:
    before, start_s = os.times(), time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    after = os.times()
    used_s = sum(after[2:4]) - sum(before[2:4])
    return round(used_s, 2), round(time.perf_counter() - start_s, 2)


def _issued(folder: Path) -> tuple[str, str]:
    test_id = chained_store(folder)
    with Store(folder) as store:
        return test_id, stored_report(store, test_id, "html", "en").issue.number


def _edit_entry(folder: Path, rng: random.Random) -> None:
    """Any value of an entry that the report covers, with its author, date and reason."""
    query = "SELECT number, who, when_s, why, data FROM entries WHERE kind != 'report_issued'"
    number, *said, data = rng.choice(sql(folder, query))
    entry = [*said, json.loads(data)]
    holder, key = rng.choice(list(_places(entry)))
    holder[key] = _changed(holder[key])
    query = "UPDATE entries SET who = ?, when_s = ?, why = ?, data = ? WHERE number = ?"
    sql(folder, query, *entry[:3], json.dumps(entry[3]), number)


def _delete_entry(folder: Path, rng: random.Random) -> None:
    numbers = sql(folder, "SELECT number FROM entries ORDER BY number")
    # The last is the report's own.
    (number,) = numbers[-1] if rng.random() < 0.2 else rng.choice(numbers)
    sql(folder, "DELETE FROM entries WHERE number = ?", number)


def _edit_reading(folder: Path, rng: random.Random) -> None:
    """With the block's own checksum made again."""
    with Store(folder) as store:
        raws = [raw for _, raw in store.raw_blocks(store.tests.all()[0].id)]
    raw = rng.choice([raw for raw in raws if wire.decode_block(raw).rows])
    block = wire.decode_block(raw)
    column = block.columns[rng.choice(sorted(block.columns))]
    column[0] = 1 if isinstance(column[0], str) else column[0] + 1
    sql(folder, "UPDATE blocks SET raw = ? WHERE raw = ?", wire.encode_block(block), raw)


def _edit_description(folder: Path, rng: random.Random) -> None:
    change = rng.choice(["title = 'Otra'", "simulated = 0", "created_s = created_s + 60"])
    sql(folder, f"UPDATE tests SET {change}")


def _places(node: Any) -> Iterator[tuple[Any, Any]]:
    for key, child in node.items() if isinstance(node, dict) else enumerate(node):
        yield from _places(child) if isinstance(child, dict | list) else [(node, key)]


def _changed(value: Any) -> object:
    if isinstance(value, str):
        return value + "1"
    return not value if value is None or isinstance(value, bool) else value + 1


def main() -> None:
    parts = {part.__name__: part for part in (flips, edits, speed)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", nargs="?", choices=parts)
    parser.add_argument("--rounds", type=int)
    args = parser.parse_args()
    for name in [args.part] if args.part else parts:
        with TemporaryDirectory() as folder:
            figures = parts[name](Path(folder), *([args.rounds] if args.rounds else []))
        print(name, json.dumps(dict(sorted(figures.items())), indent=1), flush=True)


if __name__ == "__main__":
    main()
