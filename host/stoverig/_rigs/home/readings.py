"""A home rig's readings from the store, as the stretches that usage is worked out from."""

import time
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime, timedelta

from shared_calc import InputError, Text
from shared_calc._usage import Fuel, Stove, Stretch, Usage, work_out_usage
from stoverig._base.channels import cause_advice, channel_label
from stoverig._base.wire_format import wire
from stoverig._rigs.home.calibrating import Converter, is_holder
from stoverig._rigs.home.channels import CHANNELS
from stoverig._rigs.home.extent import handover, legs_of
from stoverig._rigs.home.stays import Stay
from stoverig._rigs.home_clock.dating import BootClock, date_boots
from stoverig._rigs.home_clock.notes import notes_of
from stoverig._store import Moment, Store
from stoverig._store.block_rows import LAST, BlockRow
from stoverig._store.blocks import Leg

Column = list[float | None]


@dataclass
class Boot:
    """One boot's rows. `start` is the home's time at `times_s` 0, or None if it is undated."""

    journal: int
    number: int
    start: datetime | None
    ms: list[int] = field(default_factory=list)
    times_s: list[float] = field(default_factory=list)
    raw: dict[str, Column] = field(default_factory=dict)
    # In °C and kg.
    values: dict[str, Column] = field(default_factory=dict)


@dataclass
class HomeReadings:
    """`names` has what each channel is called in the answer."""

    boots: list[Boot]
    names: dict[str, str]
    old: Sequence[str]
    cylinders: Sequence[str]
    notes: list[Text]

    def stretches(self) -> list[Stretch]:
        return [
            Stretch(b.times_s, {n: b.values[c] for c, n in self.names.items()}, b.start)
            for b in self.boots
        ]

    def usage(self, first_day: date | None = None, last_day: date | None = None) -> Usage:
        stoves = [Stove(name, c in self.old) for c, name in self.names.items() if not is_holder(c)]
        fuels = [Fuel(name, c in self.cylinders) for c, name in self.names.items() if is_holder(c)]
        usage = work_out_usage(self.stretches(), stoves, fuels, first_day, last_day)
        return replace(usage, notes=[*self.notes, *usage.notes])


def read_stay(store: Store, rig: str, stay: Stay | None) -> HomeReadings:
    """With no stay, all that the rig has ever sent."""
    with store.snapshot():
        reader = _Reader(store, rig, stay)
        cut = handover(store, stay) if stay else None
        for leg, seqs in legs_of(store, rig, stay):
            if cut and cut.journal == leg.journal:
                reader.read_until_handover(leg._replace(end=cut[1:]))
                break
            reader.read(leg, seqs)
    return reader.finish()


class _Reader:
    def __init__(self, store: Store, rig: str, stay: Stay | None) -> None:
        self._store, self._rig, self._stay = store, rig, stay
        self._channels = [c for c in CHANNELS if not stay or c in stay.names]
        self._until_s = stay.until_s if stay else None
        self._offset_s = time.localtime().tm_gmtoff
        if stay:
            self._offset_s = stay.left.data["utc_offset_s"]
        self._boots: list[Boot] = []
        self._notes: list[Text] = []
        self._causes: dict[str, str] = {}
        self._fitted: set[str] = set()
        self._is_over = self._was_handed_over = False

    def read_until_handover(self, leg: Leg) -> None:
        self.read(leg, range(0))
        self._was_handed_over = not self._is_over

    def read(self, leg: Leg, seqs: range) -> None:
        store, rig = self._store, self._rig
        rows = store.blocks.sound(leg._replace(start=(0, 0), end=(LAST, LAST)))
        last_ms: dict[int, int] = {}
        for row in rows:
            last_ms[row.boot] = max(row.last_ms, last_ms.get(row.boot, 0))
        dating = date_boots(store, rig, leg.journal, last_ms, notes_of(store, rig))
        start, end = Moment(leg.journal, *leg.start), Moment(leg.journal, *leg.end)
        converters = {c: Converter(store, rig, c, start, end) for c in self._channels}
        by_boot: dict[int, list[BlockRow]] = {}
        for row in rows:
            if leg.start <= (row.boot, row.last_ms) and (row.boot, row.first_ms) <= leg.end:
                by_boot.setdefault(row.boot, []).append(row)
        for number, its_rows in sorted(by_boot.items()):
            if self._read_boot(leg, its_rows, dating.clocks.get(number), converters):
                self._notes += [doubt for doubt in [dating.doubts.get(number)] if doubt]
        for channel, converter in converters.items():
            if converter.lacked_calibration:
                self._notes.append(Text("homes.not_calibrated", what=self._label(channel)))
            if converter.was_recalibrated:
                self._notes.append(Text("homes.recalibrated", what=self._label(channel)))
        self._note_missing_blocks(leg, seqs, {row.seq for row in rows})

    def finish(self) -> HomeReadings:
        stay, notes = self._stay, self._notes
        if not self._boots or self._fitted.isdisjoint(self._channels):
            key = "all_elsewhere" if self._was_handed_over else "no_readings"
            raise InputError(Text(f"homes.{key}", rig=self._rig))
        channels = [channel for channel in self._channels if channel in self._fitted]
        for channel in channels:
            if all(raw is None for boot in self._boots for raw in boot.raw[channel]):
                cause = cause_advice(self._causes.get(channel, ""))
                notes.append(Text("homes.never_read", what=self._label(channel), cause=cause))
        if stay is None:
            notes.insert(0, Text("homes.no_stay"))
        elif self._was_handed_over:
            notes.insert(0, Text("homes.handed_over"))
        elif not stay.collected:
            notes.insert(0, Text("homes.not_collected"))
        elif not any(note.at for note in stay.notes[stay.notes.index(stay.collected) :]):
            notes.insert(0, Text("homes.not_heard_since"))
        elif self._until_s is not None:
            until = stay.end_text
            is_sure = all(boot.start for boot in self._boots[-2:])
            notes.append(Text("homes.cut_at" if is_sure else "homes.cut_unsure", until=until))
        if stay and any(note.kind == "stayed" for note in stay.amendments):
            notes.append(Text("homes.vouched"))
        if stay and stay.end_offset_s != self._offset_s:
            notes.append(Text("homes.hour_changed"))
        names = {channel: stay.names[channel] if stay else channel for channel in channels}
        marks = stay.left.data if stay else {"old": [], "cylinders": []}
        once = [note for place, note in enumerate(notes) if note not in notes[:place]]
        return HomeReadings(self._boots, names, marks["old"], marks["cylinders"], once)

    def _read_boot(
        self,
        leg: Leg,
        rows: list[BlockRow],
        clock: BootClock | None,
        converters: dict[str, Converter],
    ) -> bool:
        """Says whether it had any reading."""
        boot = Boot(leg.journal, rows[0].boot, None, raw={c: [] for c in converters})
        for row in rows:
            block = wire.decode_block(row.raw)
            self._fitted.update(block.columns)
            for place, ms in enumerate(block.times_ms):
                if clock and self._until_s is not None and clock.date_s(ms) > self._until_s:
                    self._is_over = True
                is_later = not boot.ms or ms > boot.ms[-1]
                if is_later and not self._is_over and leg.start <= (boot.number, ms) <= leg.end:
                    boot.ms.append(ms)
                    for channel, column in boot.raw.items():
                        column.append(self._reading(block, channel, place))
        if not boot.ms:
            return False
        moments = [Moment(leg.journal, boot.number, ms) for ms in boot.ms]
        for channel, converter in converters.items():
            boot.values[channel] = list(map(converter.convert, moments, boot.raw[channel]))
        rate = clock.rate if clock else 1
        boot.times_s = [round(rate * (ms - boot.ms[0]) / 1000, 1) for ms in boot.ms]
        if clock:
            local_s = round(clock.date_s(boot.ms[0]) + self._offset_s)
            boot.start = self._after_the_last(datetime(1970, 1, 1) + timedelta(seconds=local_s))
        self._boots.append(boot)
        return True

    def _reading(self, block: "wire.Block", channel: str, place: int) -> float | None:
        reading = block.columns[channel][place] if channel in block.columns else "not_fitted"
        if isinstance(reading, str):
            self._causes[channel] = reading
            return None
        return reading

    def _after_the_last(self, start: datetime) -> datetime:
        """Two clocks that agree may still put a boot a little before the last one's end."""
        for boot in reversed(self._boots):
            if boot.start:
                return max(start, boot.start + timedelta(seconds=int(boot.times_s[-1]) + 1))
        return start

    def _note_missing_blocks(self, leg: Leg, seqs: range, here: set[int]) -> None:
        released = self._store.blocks.released(self._rig, leg.journal)
        missing = [seq for seq in seqs if seq not in here]
        # The rig sends its oldest first, so those after the newest here are still to come.
        newest = max(released - 1, *here, 0)
        if awaited := sum(seq > newest for seq in missing):
            self._notes.append(Text("homes.awaited", count=awaited))
        if len(missing) > awaited:
            self._notes.append(Text("homes.blocks_lost", count=len(missing) - awaited))

    def _label(self, channel: str) -> Text | str:
        return self._stay.names[channel] if self._stay else channel_label(channel)
