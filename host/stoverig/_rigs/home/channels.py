"""The channels that a home rig may have."""

STOVE_CHANNELS = ("stove1_c", "stove2_c", "stove3_c")
HOLDER_CHANNELS = ("holder1_counts", "holder2_counts")
CHANNELS = STOVE_CHANNELS + HOLDER_CHANNELS
