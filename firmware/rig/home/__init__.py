"""The home kit, which is left in a kitchen for a month. No other kit's board holds this code."""

# While no laptop listens. docs/developer/performance.md shows what a month of these takes.
DARK_PERIOD_MS = 60_000
