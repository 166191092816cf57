"""What the first page of an issue of format 1 said, worked out from what it stored.

It stored each verdict's status and the clauses that failed, but no conclusion.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple


class FormerVerdicts(NamedTuple):
    """Which of a method's verdicts were on the test, where the others were on the stove."""

    # When one of these clauses failed, the page said that the test was not valid.
    voiding_clauses: tuple[str, ...] = ()
    # The last verdict was on the set of runs, and the others allowed for broken rules.
    ends_with_the_runs: bool = False


def former_conclusion(stored: Mapping[str, Any], former: FormerVerdicts) -> str:
    """A green page counts as `pass`, and one that advised caution as `undecided`."""
    verdicts, failed = stored["verdicts"], stored["failed"]
    criteria = verdicts[:-1] if former.ends_with_the_runs else verdicts
    if any(clause in former.voiding_clauses for clause in failed):
        return "invalid"
    if "fail" in criteria:
        return "fail"
    if criteria:
        return "pass" if set(criteria) == {"pass"} else "undecided"
    return "undecided" if failed else "measured"
