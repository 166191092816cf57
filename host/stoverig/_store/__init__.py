"""The store: raw blocks, dates, tests and calibrations in one SQLite file."""

from stoverig._store.errors import DamagedError, StoreError
from stoverig._store.model import (
    AttachedSeries,
    Calibration,
    Event,
    JournalledPhase,
    LogEntry,
    Moment,
    RecordingGap,
    Span,
    StoredTest,
)
from stoverig._store.recording import Recording
from stoverig._store.store import STORE_NAME, Store

__all__ = [
    "STORE_NAME",
    "AttachedSeries",
    "Calibration",
    "DamagedError",
    "Event",
    "JournalledPhase",
    "LogEntry",
    "Moment",
    "Recording",
    "RecordingGap",
    "Span",
    "Store",
    "StoreError",
    "StoredTest",
]
