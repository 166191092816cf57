"""Stoves side by side: intervals, savings against a baseline, and significance."""

from shared_calc.comparison._compare import compare
from shared_calc.comparison._model import Answer, Comparison, Difference, Estimate, Indicator, Stove

__all__ = ["Answer", "Comparison", "Difference", "Estimate", "Indicator", "Stove", "compare"]
