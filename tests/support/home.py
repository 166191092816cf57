"""A home rig's blocks and statuses, constructed and handed to a real collector and store."""

from datetime import UTC, datetime
from types import SimpleNamespace

from stoverig._base.wire_format import wire
from stoverig._rigs.home.readings import read_stay
from stoverig._rigs.home.stays import stays_of
from stoverig._rigs.home_clock.notes import add_note
from tests.support.link import JOURNAL, block

RIG = "casa"
NOW_S = int(datetime(2026, 3, 2, 9, tzinfo=UTC).timestamp())
NAMES = {"stove1_c": "Plancha", "holder1_counts": "Leña"}
# A count is a gram.
POINTS = [[0, 0], [20_000, 20_000]]


def event(kind, second, **keys):
    return {"kind": kind, "ms": round(1000 * second), **keys}


class Journal:
    def __init__(self, store):
        self.store, self.seq = store, 1

    def write(self, boot, start_s, counts=(9000,) * 10, events=(), is_sent=True):
        """A block, with a row a minute."""
        columns = {"stove1_c": [20.0] * len(counts), "holder1_counts": list(counts)}
        raw = block(self.seq, start_s, boot=boot, period_ms=60_000, events=events, **columns)
        self.seq += 1
        if is_sent:
            self.store.blocks.add(RIG, raw)

    def calibrate(self, boot, second, points=POINTS):
        keys = {"channel": "holder1_counts", "points": points, "date": f"2026-03-02 {second}"}
        self.write(boot, second, (), [event("calibration", second, **keys)])

    def status(self, boot, second, **more):
        place = {"journal": JOURNAL, "boot": boot, "ms": 1000 * second}
        return {**place, "kit": "home", "first": self.seq, "next": self.seq, **more}

    def hear(self, boot, second, laptop_s):
        add_note(self.store, RIG, "heard", self.status(boot, second), {"laptop_s": laptop_s})

    def leave(self, boot, second, home="H1"):
        data = {"home": home, "names": NAMES, "old": [], "cylinders": [], "utc_offset_s": 0}
        add_note(self.store, RIG, "left", self.status(boot, second), data)

    def read(self, number=1):
        return read_stay(self.store, RIG, stays_of(self.store, RIG)[number - 1])


def hours(journal, boot, start_s, *levels):
    """An hour at each level."""
    for half, level in enumerate(level for level in levels for _ in range(2)):
        journal.write(boot, start_s + 1800 * half, [level] * 30)


def used_kg(readings):
    return readings.usage().fuels[0].used_kg


def keys(readings):
    return [note.key.removeprefix("homes.") for note in readings.notes]


def tell(collector, status):
    """Gives the commands that the laptop sent in answer."""
    sent, handled = [], collector.traffic(RIG)[0]
    link = SimpleNamespace(name="usb", send=lambda *given: sent.append(given[2]))
    collector.receive(link, RIG, "status", wire.encode_message(status))
    assert collector.wait_handled(RIG, handled + 1, 60)
    return [wire.decode_message(payload) for payload in sent]
