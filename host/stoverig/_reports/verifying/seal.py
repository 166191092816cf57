"""A test's fingerprint, and the list by which what it covered is found again later."""

import hashlib
from collections.abc import Iterable, Sequence
from typing import Any

from stoverig._procedures.rig_claims import calibrations_in
from stoverig._reports.issue import Seal
from stoverig._store import LogEntry, Store
from stoverig._store.chain import heads, sha256_of_json

# Enough of a checksum to pick its block out. The fingerprint covers the whole of it.
_PICKED_BY = 12


def seal_of(store: Store, test_id: str, entries: Sequence[LogEntry[Any]]) -> Seal:
    stamps = [(name, copy.get("stamp")) for e in entries for name, copy in calibrations_in(e)]
    used = [c for c in store.calibrations_of(test_id) if (c.channel, c.data.get("stamp")) in stamps]
    raw, calibrations = raw_digests(store, test_id), _calibration_digests(used)
    return Seal(
        heads=heads(entry.link for entry in entries),
        raw_sha256=_checksum(raw),
        calibrations_sha256=_checksum(calibrations),
        covers=" ".join(sorted(digest[:_PICKED_BY] for digest in [*raw, *calibrations])),
        inherited=all(entry.link.inherited for entry in entries),
    )


def changed_parts(store: Store, test_id: str, seal: Seal) -> list[str]:
    """Which of "raw" and "calibrations" are not as they were. What came since does not count."""
    covered = set(seal.covers.split())
    parts = {
        "raw": (raw_digests(store, test_id), seal.raw_sha256),
        "calibrations": (
            _calibration_digests(store.calibrations_of(test_id)),
            seal.calibrations_sha256,
        ),
    }
    return [
        name
        for name, (digests, stated) in parts.items()
        if _checksum(digest for digest in digests if digest[:_PICKED_BY] in covered) != stated
    ]


def covered_blocks(store: Store, test_id: str, seal: Seal) -> list[tuple[str, bytes]]:
    covered = set(seal.covers.split())
    blocks = store.raw_blocks(test_id)
    return [(rig, raw) for rig, raw in blocks if _digest(raw)[:_PICKED_BY] in covered]


def raw_digests(store: Store, test_id: str) -> list[str]:
    blocks = [_digest(raw) for _, raw in store.raw_blocks(test_id)]
    return blocks + [series.id for series in store.tests.attached(test_id)]


def _calibration_digests(calibrations: Iterable[Any]) -> set[str]:
    return {sha256_of_json([*each[:2], float(each.when_s), *each[3:]]) for each in calibrations}


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _checksum(digests: Iterable[str]) -> str:
    return _digest("".join(f"{digest}\n" for digest in sorted(digests)).encode())
