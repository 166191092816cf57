"""Stoves side by side: intervals, savings against a baseline, and significance."""

from shared_calc.comparison._compare import compare
from shared_calc.comparison._model import (
    Answer,
    ByGroup,
    Comparison,
    Difference,
    Estimate,
    Group,
    Indicator,
    Stove,
)

__all__ = [
    "Answer",
    "ByGroup",
    "Comparison",
    "Difference",
    "Estimate",
    "Group",
    "Indicator",
    "Stove",
    "compare",
]
