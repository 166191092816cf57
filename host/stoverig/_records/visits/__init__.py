"""The table of visits to homes: a row for each home, day and fuel or stove. See kpt.md."""

from stoverig._records.visits.columns import COLUMNS
from stoverig._records.visits.reading import read_visits
from stoverig._records.visits.writing import rows_of, write_visits

__all__ = ["COLUMNS", "read_visits", "rows_of", "write_visits"]
