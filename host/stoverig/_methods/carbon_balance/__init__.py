"""Emission factors by carbon balance."""
