"""For a method whose results are plain means of `replicates`: which of them count."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from shared_calc._core.concluding import voided
from shared_calc._core.conclusion import RequiredRuns
from shared_calc._core.results import Figures, Results
from shared_calc._core.rules import Rule
from shared_calc._core.text import Text, place


@dataclass(frozen=True)
class Replication:
    """`rule` has the least number of replicates, and a complete one gives the results at `keys`."""

    rule: Rule
    keys: tuple[str, ...]

    def counted(self, results: Results) -> list[Figures]:
        """The replicates to average: void ones are left out if enough others remain.

        With too few the test is invalid, and its means keep them all, so that no result is hidden.
        """
        complete, every = self._complete(results), _replicates_with(results)
        void = voided(results.checks, every)
        if len(set(complete.paths) - set(void)) >= complete.least:
            for path in void:
                results.leave_out(path)
                results.note(Text("conclusion.left_out", place=place(results.section, path)))
        return [results.get(path) for path in every if path not in results.left_out]

    def required(self, results: Results) -> Iterator[RequiredRuns]:
        """Enough complete replicates, and as many behind any main result that only some give."""
        complete = self._complete(results)
        yield complete
        for headline in results.headlines:
            key = headline.removeprefix("summary.").removesuffix(".mean")
            paths = _replicates_with(results, key)
            if set(complete.paths) - set(paths):
                name = Text("conclusion.replicates_with", what=place(results.section, key))
                yield replace(complete, name=name, paths=paths)

    def _complete(self, results: Results) -> RequiredRuns:
        return RequiredRuns(
            name=Text("conclusion.complete_replicates"),
            clause=self.rule.clause,
            least=int(self.rule.low or 1),
            paths=_replicates_with(results, *self.keys),
        )


def _replicates_with(results: Results, *keys: str) -> list[str]:
    """The paths of the replicates that gave all these results."""
    paths = (f"replicates.{index}" for index in range(len(results.get("replicates") or ())))
    return [path for path in paths if all(results.get(f"{path}.{key}") for key in keys)]
