"""Find what a method adds to a part of the host, which so never names a method.

A method's package in `_methods` may hold these modules, each with its own name in capitals:

    procedure.py      PROCEDURE      the steps of a guided test
    details.py        DETAILS        what may wait until its report, or be copied to a new test
    report.py         REPORT         its report's number, sections and charts
    formulas.py       FORMULAS       the steps that its XLSX report cannot give as formulas
    form.py           FORM           the order and room of its blank records
    from_loggers.py   FROM_LOGGERS   how its tables are filled from loggers' files
    check_masses.py   CHECK_MASSES   the known masses that its log weighed, and whether each passed
    scenario.py       SCENARIO       what its operator does in a demo
    help.py           HELP           the manual's section and drawing for each step
    study.py          STUDY          the visits of a study of homes, which come in any order

Only the module asked for is loaded, so reading a record never loads a procedure.
"""

from importlib import import_module
from importlib.util import find_spec
from typing import Any, Literal

from shared_calc import METHODS, InputError, Text
from shared_calc._core.text import section_of
from shared_calc._methods import method_names

Part = Literal[
    "procedure",
    "details",
    "report",
    "formulas",
    "form",
    "from_loggers",
    "scenario",
    "check_masses",
    "help",
    "study",
]


def methods_with(part: Part) -> list[str]:
    return [method for method in method_names() if _has(method, part)]


def part_of(method: str, part: Part, default: object = None) -> Any:
    """With no default, a method that lacks the part is refused."""
    if (method in METHODS or method in method_names()) and _has(method, part):
        return getattr(import_module(f"{_package(method)}.{part}"), part.upper())
    if default is None:
        raise InputError(Text("procedures.error.method", name=method, choices=methods_with(part)))
    return default


def _has(method: str, part: Part) -> bool:
    return bool(find_spec(_package(method)) and find_spec(f"{_package(method)}.{part}"))


def _package(method: str) -> str:
    return f"stoverig._methods.{section_of(method)}"
