"""Measuring a phase from its readings, whether a rig or a logger took them. It needs no store."""
