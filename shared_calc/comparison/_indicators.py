"""An indicator's value in each replicate."""

import math

from shared_calc._core.conclusion import Standing
from shared_calc._core.results import Results
from shared_calc._methods import method_named


def short(path: str) -> str:
    """A summary's path as it stands within a replicate."""
    return path.removeprefix("summary.").removesuffix(".mean")


def is_efficiency(path: str) -> bool:
    return "efficiency" in path


def standing_of(results: Results, path: str) -> Standing:
    """That of the part of the test that gives this result, or else of the whole test."""
    whole = results.conclusion
    own = (p for p in whole.parts.values() for c in (*p.criteria, *p.references) if c.path == path)
    return next(own, whole).standing


def replicates_of(results: Results, path: str) -> tuple[tuple[float, ...], float | None]:
    """The values, and their mean's standard uncertainty from the errors that they all share."""
    value = results.quantity(path).value
    if replicate_values := method_named(results.method).replicate_values:
        values, own = replicate_values(results, path)
    elif path.startswith("summary.") and results.get("replicates"):
        count = len(results.get("replicates"))
        paths = (f"replicates.{index}" for index in range(count))
        found = (results.get(f"{p}.{short(path)}") for p in paths if results.left_out.get(p) != ())
        values, own = [each.value for each in found if each], ("replicates.", "scatter")
    else:
        values, own = [value], ()
    if len(values) < 2:
        # With no scatter to show them, the errors of single readings count too.
        own = ()
    shifts = [
        shift
        for (name, which), shift in getattr(value, "shifts", {}).items()
        if not (which or name).startswith(own)
    ]
    return tuple(map(float, values)), math.hypot(*shifts) if shifts else None
