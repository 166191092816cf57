"""Take an exported test into a store. Nothing is ever unpacked to the disk."""

import hashlib
import json
import zlib
from pathlib import Path
from typing import Literal, NamedTuple
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from shared_calc import InputError, Text
from stoverig._base.wire_format import wire
from stoverig._procedures.pictures import picture_files
from stoverig._reports.exchange import layout
from stoverig._reports.exchange.content import Content, from_json
from stoverig._reports.exchange.tables import TABLES, csv_chunks
from stoverig._store import Store, StoredTest
from stoverig._store.model import raw_checksum

# What the ZIP, JSON and block readers raise on bytes that are not what they expect.
_SIGNS_OF_DAMAGE = (
    ArithmeticError,
    AttributeError,
    BadZipFile,
    EOFError,
    LookupError,
    OSError,
    RuntimeError,
    TypeError,
    ValueError,
    zlib.error,
)


class Imported(NamedTuple):
    test: StoredTest
    outcome: Literal["added", "extended", "unchanged"]


def import_test(store: Store, path: Path) -> Imported:
    """All of the file is checked, then all of it is stored in one transaction, or none."""
    content = read_export(path)
    with store.transaction():
        is_new = store.tests.adopt(content.test)
        changes = [*_add_log(store, content), *_add_blocks(store, content)]
        test_id = content.test.id
        changes += [store.tests.use_span(test_id, span) for span in content.spans]
        changes += [store.tests.attach(test_id, series) for series in content.series]
        known = store.calibrations_of(test_id)
        missing = [item for item in content.calibrations if item not in known]
        changes += [store.calibrations.restore(item, test_id) for item in missing]
        changes += [store.blocks.add_damaged(place) for place in content.damaged]
        changes += [store.blocks.release(*each) for each in content.released]
        changes += [store.boots.save(boot_date) for boot_date in content.boot_dates]
    return Imported(
        content.test, "added" if is_new else "extended" if any(changes) else "unchanged"
    )


def read_export(path: Path) -> Content:
    with path.open("rb") as file:
        if path.stat().st_size > layout.MAX_FILE_BYTES:
            raise InputError(Text("exchange.too_large", path=str(path)))
        try:
            with ZipFile(file) as archive:
                return _verified(archive, str(path))
        except InputError:
            raise
        except wire.NewerVersionError as error:
            raise InputError(Text("store.newer", path=str(path))) from error
        except _SIGNS_OF_DAMAGE as error:
            raise InputError(Text("exchange.damaged", path=str(path))) from error


def _verified(archive: ZipFile, path: str) -> Content:
    manifest = json.loads(_read(archive, layout.MANIFEST, path))
    if manifest["format"] > layout.FORMAT:
        raise InputError(Text("store.newer", path=path))
    names = archive.namelist()
    for name in [*names, *(layout.MAX_MEMBER_BYTES.keys() - {layout.RECORD})]:
        if not layout.most_bytes(name) or names.count(name) != 1:
            raise _altered(path, name)
        _check_size(archive, name, path)
    stated = _read(archive, layout.CHECKSUMS, path)
    digests = {name: _digest(archive, name) for name in names if name != layout.CHECKSUMS}
    if layout.checksum_lines(digests) != stated:
        unlike = (n for n in digests if layout.checksum_lines({n: digests[n]}) not in stated)
        raise _altered(path, next(unlike, layout.CHECKSUMS))
    content = from_json(_read(archive, layout.CONTENT, path))
    pictures = picture_files(content.entries)
    for name in sorted({*names, *pictures} - layout.MAX_MEMBER_BYTES.keys()):
        if name not in names or _read(archive, name, path) != pictures.get(name):
            raise _altered(path, name)
    expected = (content.test._asdict(), raw_checksum(content.blocks, content.series))
    if (manifest["test"], manifest["raw_sha256"]) != expected:
        raise _altered(path, layout.CONTENT)
    for name in TABLES:
        with archive.open(name) as file:
            same = all(file.read(len(chunk)) == chunk for chunk in csv_chunks(name, content))
            if not same or file.read(1):
                raise _altered(path, name)
    return content


def _altered(path: str, member: str) -> InputError:
    return InputError(Text("exchange.altered", path=path, member=ascii(member[:80])))


def _check_size(archive: ZipFile, name: str, path: str) -> None:
    member = archive.getinfo(name)
    if member.file_size > layout.most_bytes(name):
        raise InputError(Text("exchange.too_large", path=path))
    # Only for these does `zipfile` stop unpacking at the size that was asked for.
    if member.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        raise _altered(path, name)


def _read(archive: ZipFile, name: str, path: str) -> bytes:
    _check_size(archive, name, path)
    with archive.open(name) as file:
        return file.read(layout.most_bytes(name))


def _digest(archive: ZipFile, name: str) -> str:
    digest = hashlib.sha256()
    with archive.open(name) as file:
        while chunk := file.read(1 << 20):
            digest.update(chunk)
    return digest.hexdigest()


def _add_log(store: Store, content: Content) -> list[bool]:
    """One log must be the beginning of the other: two histories are never mixed."""
    test = content.test
    here = store.tests.entries(test.id)
    if content.log.breaks():
        raise _altered(test.short_id, layout.CONTENT)
    pairs = zip(here, content.log.chained(), strict=False)
    differing = next((ours.number for ours, theirs in pairs if ours != theirs), None)
    if differing or store.tests.get(test.id) != test:
        raise InputError(Text("exchange.diverged", id=test.short_id, number=differing or 1))
    return [store.tests.merge(test.id, content.log.chained()) > 0]


def _add_blocks(store: Store, content: Content) -> list[bool]:
    seen, changes = set(), []
    for rig, raw in content.blocks:
        block = wire.decode_block(raw)
        key = (rig, block.journal, block.boot, block.seq)
        outcome = store.blocks.add(rig, raw, block)
        if outcome == "conflict" and key not in seen:
            raise InputError(Text("exchange.other_readings", rig=rig))
        seen.add(key)
        changes.append(outcome == "stored")
    return changes
