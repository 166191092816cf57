"""Take an exported test into a store, or into an empty one to verify it."""

import tomllib
from contextlib import suppress
from pathlib import Path
from typing import Literal, NamedTuple

import tomli_w

from shared_calc import InputError, Text
from stoverig._base.files import scratch_folder
from stoverig._base.wire_format import unpacked_block
from stoverig._reports.exchange.content import Content
from stoverig._reports.exchange.reading import BrokenExportError, read_export, stated_record
from stoverig._reports.verifying import Finding, Verification, check_evidence, verify_test
from stoverig._reports.verifying.checking import check_chain, read_anchors
from stoverig._store import LogEntry, Store, StoredTest
from stoverig._store.model import Json, canonical

Outcome = Literal["added", "extended", "merged", "unchanged"]


class Imported(NamedTuple):
    """It was `merged` if each computer had entries that the other lacked."""

    test: StoredTest
    outcome: Outcome


def import_test(store: Store, path: Path) -> Imported:
    """All of the file is checked and stored in one transaction, or none of it."""
    content = read_export(path)
    check_chain(content.log, found := Verification(content.test))
    _refuse_if_altered(found, path)
    with store.transaction():
        outcome = _store(store, content)
        _refuse_if_altered(check_evidence(store, content.test), path)
    return Imported(content.test, outcome)


def verify_export(
    path: Path, number: str | None = None, fingerprint: str | None = None
) -> Verification:
    """As `verify_test`. Raises `InputError` for a file that is no export at all."""
    read_anchors(number, fingerprint)
    try:
        content = read_export(path)
    except BrokenExportError as error:
        return Verification(findings=[Finding("file", error.text)])
    if not check_chain(content.log, found := Verification(content.test)):
        return found
    with scratch_folder() as folder, Store(folder) as store:
        with store.transaction():
            _store(store, content)
        found = verify_test(store, content.test.id, number, fingerprint)
    found.add(_record_faults(found.record, stated_record(path)), Text("verify.file.holds"))
    return found


def _refuse_if_altered(found: Verification, path: Path) -> None:
    for finding in found.findings:
        if finding.stops:
            raise InputError(Text("exchange.unsound", path=str(path), fault=finding.text))


def _record_faults(record: Json | None, stated: bytes | None) -> list[Finding]:
    """An import derives its own record, but an auditor may calculate from the file's."""
    if stated is None:
        return []
    derived = tomli_w.dumps(record or {}).encode(errors="replace")
    # A text of any other size is not worth the risk of parsing.
    if len(stated) < 2 * len(derived):
        with suppress(ValueError, RecursionError):
            if tomllib.loads(stated.decode()) == tomllib.loads(derived.decode()):
                return []
    return [Finding("file", Text("verify.file.record"), stops=False)]


def _store(store: Store, content: Content) -> Outcome:
    test_id = content.test.id
    is_new = store.tests.adopt(content.test)
    if store.tests.get(test_id) != content.test:
        raise InputError(Text("exchange.rewritten", id=content.test.short_id, number=1))
    is_merge = _has_own_entries(store, content)
    added = store.tests.merge(test_id, content.log.chained())
    changes = _add_blocks(store, content)
    changes += [store.tests.use_spans(test_id, content.spans)] if content.spans else []
    changes += [store.tests.attach(test_id, series) for series in content.series]
    known = store.calibrations_of(test_id)
    missing = [item for item in content.calibrations if item not in known]
    changes += [store.calibrations.restore(item, test_id) for item in missing]
    changes += [store.blocks.add_damaged(place) for place in content.damaged]
    changes += [store.blocks.release(*each) for each in content.released]
    changes += [store.boots.save(boot_date) for boot_date in content.boot_dates]
    if is_new:
        return "added"
    return "merged" if added and is_merge else "extended" if added or any(changes) else "unchanged"


def _has_own_entries(store: Store, content: Content) -> bool:
    """Raises `InputError` if the two logs tell the same past differently.

    After an edit every later hash is another, so one press shows on both sides of the fork.
    """
    here, theirs = store.tests.entries(content.test.id), content.log.chained()
    shared = {entry.link.hash for entry in here} & {entry.link.hash for entry in theirs}
    own = [entry for entry in here if entry.link.hash not in shared]
    presses = {_press(entry) for entry in theirs if entry.link.hash not in shared}
    if any(_press(entry) in presses or (theirs and not shared) for entry in own):
        test = content.test
        raise InputError(Text("exchange.rewritten", id=test.short_id, number=own[0].number))
    return bool(own)


def _press(entry: LogEntry[object]) -> object:
    return entry.kind, entry.when_s, entry.key or canonical([entry.who, entry.why, entry.data])


def _add_blocks(store: Store, content: Content) -> list[bool]:
    seen, changes = set(), []
    for rig, raw in content.blocks:
        block = unpacked_block(raw)
        key = (rig, block.journal, block.boot, block.seq)
        outcome = store.blocks.add(rig, raw, block)
        if outcome == "conflict" and key not in seen:
            raise InputError(Text("exchange.other_readings", rig=rig))
        seen.add(key)
        changes.append(outcome == "stored")
    return changes
