"""Rigs: boards, flashing, link, calibration and self-test, and the station that joins them."""
