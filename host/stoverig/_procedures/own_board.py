"""Which board a test belongs to. Two may bear its rig's name, but each has its own journal."""

from stoverig._procedures.log import Log
from stoverig._store import Moment, Store

# Dates of boots are no better than this.
_OVERLAP_S = 5


def own_journal(log: Log) -> int | None:
    """That of the board that last weighed or recorded for the test, else of the one it began on."""
    for entry in reversed(log.entries):
        data = entry.data
        if entry.kind == "phase" and (at := data.get("end") or data.get("start")):
            return int(at[0])
        if entry.kind == "step" and (at := (data.get("scale") or data.get("tare", {})).get("at")):
            return int(at[0])
    return log.begun.get("journal")


def ran_beside(store: Store, rig: str, own: int, at: Moment) -> bool:
    """Whether the journal of `at` began before `own` ended, as no board flashed again can do."""
    ours, theirs = store.blocks.ends(rig, own), store.blocks.ends(rig, at.journal)
    if at.journal == own or not (ours and theirs):
        return False
    ended_s = store.boots.date_s(rig, ours[1])
    begun_s = (store.boots.date_s(rig, first) for first in (theirs[0], at._replace(ms=0)))
    return ended_s is not None and any(s is not None and s < ended_s - _OVERLAP_S for s in begun_s)
