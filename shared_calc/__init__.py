"""Stove test calculations: a record in, results out. No I/O, broker or database.

The names in `__all__` load on first use, so that a board can import `shared_calc.onboard` alone.
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from shared_calc._conversion import calculate_as
    from shared_calc._core.errors import InputError
    from shared_calc._core.results import Check, Quantity, Results
    from shared_calc._core.text import Text
    from shared_calc._methods import METHODS, calculate, parse_record

__all__ = [
    "METHODS",
    "Check",
    "InputError",
    "Quantity",
    "Results",
    "Text",
    "calculate",
    "calculate_as",
    "parse_record",
]

_HOMES = {
    "METHODS": "_methods",
    "calculate": "_methods",
    "calculate_as": "_conversion",
    "parse_record": "_methods",
    "Check": "_core.results",
    "Quantity": "_core.results",
    "Results": "_core.results",
    "InputError": "_core.errors",
    "Text": "_core.text",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(name)
        return getattr(__import__("shared_calc." + _HOMES[name], None, None, [name]), name)

    def __dir__() -> list[str]:
        return sorted(set(globals()) | set(__all__))
