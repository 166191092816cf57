"""What a calibration or a verification found."""

from typing import NamedTuple

from shared_calc import Text
from stoverig._base.channels import channel_label
from stoverig._store.model import Json

Points = list[list[float]]
Cell = Text | str


class CheckedPoint(NamedTuple):
    """One step's true value, its raw reading, and how far off the result leaves or found it."""

    step: str
    true: float
    raw: float
    error: float | None


class ChannelOutcome(NamedTuple):
    """`figures` are standard uncertainties: "noise" and "offset" in `unit`, and "gain_pct"."""

    unit: str
    points: Points
    figures: dict[str, float]
    steps: list[CheckedPoint]


class CalibrationOutcome(NamedTuple):
    """`passed` is None where no tolerance applies. A `verification` changes no points."""

    method: str
    channels: dict[str, ChannelOutcome]
    notes: list[Text]
    passed: bool | None = None
    verification: Json | None = None


def figures(noise: float, offset: float, gain_pct: float) -> dict[str, float]:
    named = {"noise": noise, "offset": offset, "gain_pct": gain_pct}
    return {name: float(f"{figure:.2g}") for name, figure in named.items()}


def point(raw: float, true: float) -> list[float]:
    return [round(raw, 3), round(true, 3)]


def outcome_rows(outcome: CalibrationOutcome) -> list[list[Cell]]:
    """A table with its heading. A channel's uncertainty stands on its first row."""
    heads = ("channel", "step", "true", "raw", "error", "uncertainty")
    rows: list[list[Cell]] = [[Text(f"calibrate.column.{head}") for head in heads]]
    for channel, found in outcome.channels.items():
        unit = found.unit
        for index, step in enumerate(found.steps):
            stated = Text("calibrate.cell.uncertainty", unit=unit, **found.figures)
            error = Text("calibrate.cell.error", value=step.error, unit=unit)
            rows.append(
                [
                    "" if index else channel_label(channel),
                    Text(f"calibrate.step.{step.step}"),
                    Text("calibrate.cell.true", value=round(step.true, 2), unit=unit),
                    Text("calibrate.cell.raw", value=round(step.raw, 2)),
                    "" if step.error is None else error,
                    stated if found.figures and not index else "",
                ]
            )
    return rows
