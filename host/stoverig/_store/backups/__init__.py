"""Backups: each a data folder of its own, made by hand or by the keeper, and restoring one."""
