"""When a home rig's readings were taken: its clock, the laptop's notes, and the dates."""
