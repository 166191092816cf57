"""What the operator has said of the heater, its sampling trains and its runs."""

from typing import Any

from shared_calc import Text
from stoverig._procedures.sheet import TestSheet

PLATFORM = "platform_counts"
SURFACES = tuple(f"surface{n}_c" for n in range(1, 6))
# What a gas meter's dial may count in, in m³.
DIAL_UNITS = {"m³": 1.0, "L": 0.001, "ft³": 0.028316847}
# Typed once for all of a run's weighings.
WAITS = ("desiccated_h", "apart_h")


def say(key: str, /, **params: Any) -> Text:
    return Text(f"heater_steps.{key}", **params)


def burns_pellets(sheet: TestSheet) -> bool:
    return bool(sheet.entered("heater.kind") == "pellet")


def run_paths(sheet: TestSheet) -> list[str]:
    """Up to the last run that has been planned, though an earlier one may have been voided."""
    planned = [step.split(".")[1] for step in sheet.log.done if step.endswith(".plan")]
    return [f"runs.{index}" for index in range(max(map(int, planned), default=-1) + 1)]


def train_paths(sheet: TestSheet, path: str) -> list[str]:
    return [f"{path}.trains.{index}" for index in range(sheet.entered("_trains", 1))]


def earlier(path: str) -> str:
    """The same path in the run before."""
    _, index, *rest = path.split(".")
    return ".".join(("runs", str(int(index) - 1), *rest))


def containers(sheet: TestSheet) -> list[str]:
    """What is weighed for each train, in the order of its `weighings`."""
    probe = ["probe"] if sheet.entered("_probe_weighed") else ["rinse", "blank"]
    return ["filter", "filter", *probe, *(["impinger"] if sheet.entered("_impingers") else [])]


def has_gone_out(sheet: TestSheet, path: str) -> bool:
    return bool(sheet.entered(f"{path}._went_out"))
