"""What is damaged in a store, or in what one test rests on."""

from collections.abc import Iterator

from shared_calc import Text
from stoverig._store.errors import DamagedError
from stoverig._store.model import StoredTest
from stoverig._store.store import Store


def damage_in(store: Store) -> list[Text]:
    """It reads the whole store."""
    found = store.file_damage()
    try:
        found += [fault for test in store.tests.all() for fault in _log_damage(store, test)]
    except DamagedError:
        found.append(Text("store.fault.file"))
    return list(dict.fromkeys(found))


def damage_under(store: Store, test: StoredTest) -> list[Text]:
    """What is left out whenever this test's data are read, but for its log."""
    found, spans = [], store.tests.spans(test.id)
    places = sorted({place for span in spans for place in store.blocks.damaged(span)})
    for rig in sorted({place.rig for place in places}):
        seqs = list(dict.fromkeys(str(place.seq) for place in places if place.rig == rig))
        found.append(Text("store.fault.blocks", rig=rig, seqs=seqs))
    for rig, start, end in spans:
        last = end if end and end.journal == start.journal else start
        boots = {(start.journal, boot) for boot in range(start.boot, last.boot + 1)}
        if any(store.boots.is_damaged(rig, *boot) for boot in {*boots, (end or start)[:2]}):
            found.append(Text("store.fault.boots", owner=rig))
    for owner in filter(None, (test.rig, test.id)):
        if store.calibrations.has_damaged(owner):
            found.append(Text("store.fault.calibrations", owner=test.rig or test.short_id))
    if _lacks_series(store, test):
        found.append(Text("store.fault.series", owner=test.short_id))
    return list(dict.fromkeys(found))


def _log_damage(store: Store, test: StoredTest) -> Iterator[Text]:
    try:
        if store.tests.stored_log(test.id).breaks():
            yield Text("store.fault.log", owner=test.short_id)
        elif _lacks_series(store, test):
            yield Text("store.fault.series", owner=test.short_id)
    except DamagedError:
        yield Text("store.fault.log", owner=test.short_id)


def _lacks_series(store: Store, test: StoredTest) -> bool:
    entries = store.tests.stored_log(test.id).entries
    named = [entry.data.get("series") for entry in entries if entry.kind == "series"]
    here = [series.id for series in store.tests.attached(test.id)]
    return any(series_id not in here for series_id in named)
