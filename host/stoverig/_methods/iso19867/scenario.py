"""A simulated rocket stove at each of its power levels."""

from collections.abc import Iterator
from typing import Any

from stoverig._methods._shared.cook import with_windows
from stoverig._methods._shared.gas_cook import GasCook
from stoverig._methods._shared.scenario import ReplayedPhase
from stoverig._procedures import StepView


def _replayed(record: Any) -> Iterator[ReplayedPhase]:
    for replicate in record.replicates:
        yield from with_windows(replicate, replicate.phases, "boil")


class Iso(GasCook):
    replayed = _replayed

    def power(self, step: StepView) -> str:
        """The one that the instruction names."""
        return str(step.say.params["power"])


SCENARIO = Iso
