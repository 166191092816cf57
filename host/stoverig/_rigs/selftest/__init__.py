"""A rig's self-test: ask it, and judge what it says."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from shared_calc import Text
from stoverig._rigs.calibration import in_force, synchronise
from stoverig._rigs.connection import Connection
from stoverig._rigs.selftest.board import board_findings, restart_findings
from stoverig._rigs.selftest.calibrations import CheckMass, calibration_findings
from stoverig._rigs.selftest.clock import clock_findings
from stoverig._rigs.selftest.finding import Finding, Status, worst
from stoverig._rigs.selftest.sensors import sensor_findings

__all__ = ["Finding", "SelfTest", "run_selftest"]

# Enough to catch the slowest sensor's reading, and to tell a flicker from a lasting fault.
_LOOKS = 7


@dataclass(frozen=True)
class SelfTest:
    rig: str
    board: str
    kit: str
    simulated: bool
    findings: list[Finding]
    notes: list[Text]

    @property
    def status(self) -> Status:
        return worst(finding.status for finding in self.findings)


def run_selftest(connection: Connection, weighed: Sequence[CheckMass] = ()) -> SelfTest:
    """`weighed` are the known masses that the rig weighed in tests, oldest first."""
    notes = synchronise(connection)
    looks = [connection.selftest()]
    while len(looks) < _LOOKS:
        connection.wait(1)
        looks.append(connection.selftest())
    status, store = connection.status, connection.store
    clock = clock_findings(looks, store.clock())
    now = connection.now()
    calibrations = in_force(store, connection.rig, now)
    today = date.fromtimestamp(store.clock())
    findings = [
        *sensor_findings(looks),
        *clock,
        *board_findings(looks[-1], status, connection.link),
        *restart_findings(store.blocks.events_of_kind(connection.rig, "boot"), now),
        *calibration_findings(status["drivers"], calibrations, today, weighed),
    ]
    board, kit = str(status.get("board")), str(status.get("kit"))
    return SelfTest(connection.rig, board, kit, bool(connection.stepped), findings, notes)
