"""Dated calibrations. A later one supersedes an earlier one, and both stay."""

import json
from typing import Any

from stoverig._store.boots import Clock
from stoverig._store.database import Database
from stoverig._store.model import Calibration, Json, canonical
from stoverig._store.seals import OWNERS


class Calibrations:
    """Those that came with an imported test stay with it: its "rig1" is not the one here."""

    def __init__(self, database: Database, clock: Clock) -> None:
        self._database, self._clock = database, clock

    def add(self, rig: str, channel: str, data: Json, who: str = "") -> Calibration:
        calibration = Calibration(rig, channel, self._clock(), who, data)
        self.restore(calibration, "")
        return calibration

    def restore(self, calibration: Calibration, came_with_test: str) -> bool:
        row = (*calibration[:4], canonical(calibration.data), came_with_test)
        return self._database.insert("calibrations", row)

    def of_rig(self, rig: str) -> list[Calibration]:
        """Every one made here, in the order made, whatever the clock said."""
        return self._select(rig)

    def latest(self, rig: str) -> dict[str, Calibration]:
        return {calibration.channel: calibration for calibration in self.of_rig(rig)}

    def imported_with(self, test_id: str) -> list[Calibration]:
        return self._select(test_id)

    def has_damaged(self, rig_or_test: str) -> bool:
        return self._read(rig_or_test)[1]

    def _select(self, rig_or_test: str) -> list[Calibration]:
        """A damaged one is left out. Its rig still holds its points, and so does a test's log."""
        rows, _ = self._read(rig_or_test)
        return [Calibration(*row[:5])._replace(data=json.loads(row[4])) for row in rows]

    def _read(self, owner: str) -> tuple[list[Any], bool]:
        owned = OWNERS["calibrations"].format(row="calibrations")
        clauses = f"NOT INDEXED WHERE {owned} = ? ORDER BY rowid"
        return self._database.sealed_rows("calibrations", owner, clauses, owner)
