"""Cooking events and fuel used in a home, from its stoves' temperatures and its fuels' weights."""

from shared_calc._usage.figures import Fuel, FuelUsage, Stove, StoveUsage
from shared_calc._usage.timeline import Day, Stretch
from shared_calc._usage.usage import Usage, work_out_usage

__all__ = ["Day", "Fuel", "FuelUsage", "Stove", "StoveUsage", "Stretch", "Usage", "work_out_usage"]
