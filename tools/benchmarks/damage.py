"""Flipped bits in a store, and kills during a backup or restore: `bench damage [FLIPS [KILLS]]`.

The store is small, so that a flip seldom misses: two constructed tests, each with weights, a
calibration, a power cut and another logger's file. Kills need `fork`, which Windows lacks.
"""

import json
import os
import random
import shutil
import signal
import sys
import time
import traceback
from collections import Counter
from contextlib import redirect_stderr
from importlib import import_module
from io import StringIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from shared_calc import InputError
from stoverig._base.wire_format import wire
from stoverig._cli.main import main as stoverig
from stoverig._procedures.evidence import evidence_from
from stoverig._procedures.memory import Memory
from stoverig._procedures.sheet import TestSheet
from stoverig._reports.exchange.content import gather, to_json
from stoverig._reports.verifying import check_evidence
from stoverig._store import STORE_NAME, AttachedSeries, Moment, Span, Store, StoredTest
from stoverig._store.backups.folder import Backups
from stoverig._store.boots import BootDate
from stoverig._store.damage import damage_in, damage_under

_COLD = "replicates.0.cold"
_DATE_S = 1_800_000_000
_NAMED_GAPS = ("damaged", "awaited")
# From the best to the worst.
OUTCOMES = ("unchanged", "named", "refused", "silently changed", "traceback")


def make_store(folder: Path) -> None:
    with Store(folder, lambda: _DATE_S) as store:
        for rig in ("rig1", "rig2"):
            _add_readings(store, rig)
            _add_test(store, rig)


def _add_readings(store: Store, rig: str) -> None:
    for seq in range(1, 21):
        boot, start_ms = (1, (seq - 1) * 10_000) if seq <= 10 else (2, (seq - 11) * 10_000)
        columns: dict[str, list[float | str]] = {"water1_c": [16 + 4 * seq] * 10}
        # The rig calls a boil some time after it began: here, after the phase's end.
        events = [{"kind": "boil", "ms": 55_000, "channel": "water1_c"}] if seq == 20 else []
        store.blocks.add(
            rig, wire.encode_block(wire.Block(7, seq, boot, start_ms, 1000, columns, {}, events))
        )
    for boot, zero_s in ((1, _DATE_S), (2, _DATE_S + 160)):
        store.boots.save(BootDate(rig, 7, boot, zero_s, zero_s, 1))
    store.calibrations.add(rig, "water1_c", {"stamp": "2027-01-15", "points": [[20, 21]]})


def _add_test(store: Store, rig: str) -> None:
    test = StoredTest(rig[-1] * 32, "wbt", rig, "Constructed", True, _DATE_S)
    span = Span(rig, Moment(7, 1, 5000), Moment(7, 2, 65_000))
    series = AttachedSeries("air_c", [_DATE_S + s for s in range(0, 250, 5)], [21.5] * 50, {})
    phase: dict[str, object] = {"step": _COLD, "attempt": "a", "how": "pressed", "rig": rig}
    phase |= {"start": span.start, "end": span.end, "channels": ["water1_c", "air_c"]}
    phase |= {"started_s": _DATE_S + 5, "ended_s": _DATE_S + 225}
    weights = {"fuel_g": [2000, 1500], "vessels.0.tare_g": 500, "vessels.0.gross_g": [5500, 5400]}
    values = {f"{_COLD}.{key}": value for key, value in weights.items()}
    store.tests.adopt(test)
    store.tests.take_over(test.id)
    store.tests.append(test.id, "begun", {"format": 1, "drivers": {"water1_c": "max31855"}})
    store.tests.append(test.id, "phase", phase)
    store.tests.append(test.id, "values", {"values": values})
    store.tests.append(test.id, "series", {"series": series.id})
    store.tests.use_span(test.id, span)
    # As a weighing has: no result rests on it, but the report's checksum does.
    store.tests.use_span(test.id, Span(rig, Moment(7, 2, 71_000), Moment(7, 2, 79_000)))
    store.tests.attach(test.id, series)


def _record(store: Store, test_id: str) -> tuple[object, bool]:
    """What `calc` and `report` work from, and whether the record names a gap."""
    test = store.tests.get(test_id)
    sheet = TestSheet(store, test, store.tests.entries(test_id), Memory())
    record = sheet.calculation.record
    is_named = any(gap["cause"] in _NAMED_GAPS for gap in record.get("gaps", []))
    evidence = evidence_from(sheet)
    return (record, repr(evidence._replace(checksum=""))), is_named


def _checksum(store: Store, test_id: str) -> tuple[object, bool]:
    """What a report prints of the raw data, and whether it names a fault in them."""
    found = check_evidence(store, store.tests.get(test_id))
    found.refuse_if_altered()
    return store.checksum(test_id), any(each.check == "raw" for each in found.findings)


def _export(store: Store, test_id: str) -> tuple[object, bool]:
    test = store.tests.get(test_id)
    content = gather(store, test)
    is_named = damage_under(store, test) or content.log.breaks() or _is_incomplete(store, test_id)
    document = json.loads(to_json(content))
    for entry in document["log"]:
        del entry["key"]  # It only keeps a press from counting twice.
    return document, bool(is_named)


def _is_incomplete(store: Store, test_id: str) -> bool:
    return not all(map(store.blocks.has_arrived, store.tests.spans(test_id)))


def _listing(store: Store, test_id: str) -> tuple[object, bool]:
    return [test for test in store.tests.all() if test.id == test_id], bool(
        store.tests.unreadable()
    )


_READINGS = (_listing, _record, _checksum, _export)


def read_all(folder: Path) -> dict[str, list[object]]:
    with Store(folder, read_only=True) as store, store.snapshot():
        tests = store.tests.all()
        return {test.id: [read(store, test.id)[0] for read in _READINGS] for test in tests}


def outcome_of(folder: Path, sound: dict[str, list[object]]) -> str:
    """The worst that comes of listing, calculating, reporting, exporting and checking."""
    found = set()
    try:
        with Store(folder, create=False) as store, store.snapshot():
            for test_id, expected in sound.items():
                for read, due in zip(_READINGS, expected, strict=True):
                    try:
                        got, is_named = read(store, test_id)
                        changed = "named" if is_named else "silently changed"
                        found.add("unchanged" if got == due else changed)
                    except InputError as error:
                        error.render("es")
                        found.add("refused")
            damage_in(store)
    except InputError:
        found.add("refused")
    except Exception:
        traceback.print_exc()
        found.add("traceback")
    return max(found, key=OUTCOMES.index)


def flips(rounds: int, seed: int = 1) -> dict[str, int]:
    """Half fall anywhere in the file. Much of it is free space, so half fall on bytes in use."""
    rng, counts = random.Random(seed), Counter(dict.fromkeys(OUTCOMES, 0))
    with TemporaryDirectory() as name:
        make_store(source := Path(name, "source"))
        sound, whole = read_all(source), (source / STORE_NAME).read_bytes()
        used = [at for at, byte in enumerate(whole) if byte]
        for number in range(rounds):
            at, bit = rng.choice(used if number % 2 else range(len(whole))), rng.randrange(8)
            outcome = flip(Path(name, "flipped"), whole, at, bit, sound)
            counts[outcome] += 1
            if outcome in OUTCOMES[-2:]:
                print(f"{outcome}: byte {at}, bit {bit}", file=sys.stderr)
    return dict(counts)


def flip(folder: Path, whole: bytes, at: int, bit: int, sound: dict[str, list[object]]) -> str:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    (folder / STORE_NAME).write_bytes(whole[:at] + bytes([whole[at] ^ 1 << bit]) + whole[at + 1 :])
    return outcome_of(folder, sound)


def kills(rounds: int, seed: int = 1) -> dict[str, int]:
    """Each kill falls at a random moment of a command. One that comes too late is tried again."""
    rng, counts = random.Random(seed), Counter({"whole": 0, "not whole": 0})
    with TemporaryDirectory() as name:
        make_store(older := Path(name, "older"))
        shutil.copytree(older, newer := Path(name, "newer"))
        with Store(newer) as store:
            store.tests.append(store.tests.create("wbt").id, "begun", {"format": 1})
        states, site = [read_all(older), read_all(newer)], Path(name, "site")
        commands = [
            ["backup", "-o", site / "stick"],
            ["backup", "--second", site / "stick"],
            ["restore", older],
            ["restore", older],
        ]
        # Loaded before forking, so that no kill falls on an import.
        for command in ("backup", "restore"):
            import_module(f"stoverig._cli.{command}_command")
        longest_s = [0.3] * len(commands)
        while (done := counts.total()) < rounds:
            shutil.rmtree(site, ignore_errors=True)
            shutil.copytree(newer, site / "data")
            (site / "stick").mkdir()
            turn = done % len(commands)
            words = [*map(str, commands[turn]), "--data", str(site / "data")]
            if ran_s := _run_and_kill(words, rng.uniform(0, longest_s[turn])):
                longest_s[turn] = ran_s
            else:
                counts["whole" if _is_whole(site, states) else "not whole"] += 1
    return dict(counts)


def _run_and_kill(words: list[str], after_s: float) -> float | None:
    """How long it ran, if it ended first."""
    start_s = time.monotonic()
    if not (child := os.fork()):
        try:
            with redirect_stderr(StringIO()):
                stoverig(words)
        finally:
            os._exit(0)
    while time.monotonic() - start_s < after_s:
        if os.waitpid(child, os.WNOHANG)[0]:
            return time.monotonic() - start_s
        time.sleep(0.0005)
    os.kill(child, signal.SIGKILL)
    return None if os.WIFSIGNALED(os.waitpid(child, 0)[1]) else after_s


def _is_whole(site: Path, states: list[dict[str, Any]]) -> bool:
    """The store is the older or the newer, the newer is kept, and a copy is whole or refused."""
    with Store(site / "data", create=False) as store:
        if damage_in(store):
            return False
    found = [read_all(site / "data")]
    listed = [backup.folder for backup in Backups(site / "data").all()]
    for folder in {*listed, *(path.parent for path in site.rglob(STORE_NAME))}:
        try:
            found.append(read_all(folder))
        except InputError as error:
            if error.text.key != "store.unfinished" or folder in listed:
                return False
    return all(each in states for each in found) and states[1] in found


if __name__ == "__main__":
    flip_rounds, kill_rounds = [*map(int, sys.argv[1:]), *[1000, 100][len(sys.argv) - 1 :]]
    figures = {"flips": flips(flip_rounds), "kills": kills(kill_rounds)}
    print(json.dumps(figures, indent=1))
    sys.exit(any([*map(figures["flips"].get, OUTCOMES[-2:]), figures["kills"]["not whole"]]))
