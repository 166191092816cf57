"""A rig that is left in homes: its stays, and its readings for `usage`."""
