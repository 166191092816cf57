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
    "_methods": ("METHODS", "calculate", "parse_record"),
    "_conversion": ("calculate_as",),
    "_core.results": ("Check", "Quantity", "Results"),
    "_core.errors": ("InputError",),
    "_core.text": ("Text",),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for home, names in _HOMES.items():
            if name in names:
                return getattr(__import__("shared_calc." + home, None, None, [name]), name)
        raise AttributeError(name)

    def __dir__() -> list[str]:
        return sorted(set(globals()) | set(__all__))
