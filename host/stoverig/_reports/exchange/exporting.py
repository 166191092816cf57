"""Write a stored test to one file."""

import hashlib
import json
from collections.abc import Iterable
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import tomli_w

from shared_calc import InputError, Text
from stoverig import __version__
from stoverig._base.files import replacing
from stoverig._procedures import record_of
from stoverig._procedures.pictures import picture_files
from stoverig._reports.exchange import layout
from stoverig._reports.exchange.content import gather, to_json
from stoverig._reports.exchange.tables import TABLES, csv_chunks
from stoverig._reports.verifying import check_evidence
from stoverig._store import Store
from stoverig._store.damage import damage_under
from stoverig._store.model import raw_checksum


def export_test(store: Store, test_id: str, target: Path) -> list[Text]:
    """Write the file, whole or not at all. Gives warnings about what it could not hold."""
    members: dict[str, Iterable[bytes]] = {}
    warnings = []
    with store.snapshot():
        content = gather(store, store.tests.get(test_id))
        found = check_evidence(store, content.test)
        is_running = Text("verify.raw.running") in found.limits
        if is_running or not all(map(store.blocks.has_arrived, content.spans)):
            warnings.append(Text("exchange.incomplete"))
        warnings += damage_under(store, content.test)
        warnings += [finding.text for finding in found.findings if finding.stops]
        try:
            members |= _record(store, content.test.id)
        except InputError as error:
            # Raw data must be able to leave a laptop even when no record can be made of it.
            warnings.append(Text("exchange.no_record", cause=error.text))
    pictures = picture_files(content.log.chained())
    members |= {name: [image] for name, image in pictures.items()}
    manifest = {
        "format": layout.FORMAT,
        "software": f"stoverig {__version__}",
        "test": content.test._asdict(),
        "raw_sha256": raw_checksum(content.blocks, content.series),
    }
    members[layout.MANIFEST] = [json.dumps(manifest, indent=1).encode()]
    members[layout.CONTENT] = [to_json(content)]
    members |= {name: csv_chunks(name, content) for name in TABLES}
    with replacing(target) as draft, ZipFile(draft, "w") as archive:
        digests = {name: _write(archive, name, chunks) for name, chunks in members.items()}
        _write(archive, layout.CHECKSUMS, [layout.checksum_lines(digests)])
    return warnings


def _record(store: Store, test_id: str) -> dict[str, Iterable[bytes]]:
    record = record_of(store, test_id)
    return {layout.RECORD: [tomli_w.dumps(record).encode(errors="replace")]}


def _write(archive: ZipFile, name: str, chunks: Iterable[bytes]) -> str:
    # With no date on its members, the same test gives the same file.
    member = ZipInfo(name)
    member.compress_type = ZIP_DEFLATED
    member.external_attr = 0o644 << 16
    digest, size = hashlib.sha256(), 0
    with archive.open(member, "w") as file:
        for chunk in chunks:
            size += len(chunk)
            if size > layout.most_bytes(name):
                raise InputError(Text("exchange.too_long"))
            digest.update(chunk)
            file.write(chunk)
    return digest.hexdigest()
