"""The Kitchen Performance Test: the fuel that homes use, before and after a new stove."""
