"""A study's short set-up. Its visits are no steps: see `study.py`."""

from collections.abc import Iterator

from shared_calc import Text
from shared_calc._cooking.fuels import USUAL, FuelKind
from stoverig._base.paths import Measurements
from stoverig._methods._shared import common
from stoverig._methods.kpt.homes import DAYS_A_HOME, OFFERED_KJ_KG, USUAL_DAYS, Homes
from stoverig._procedures.sheet import Procedure, TestSheet
from stoverig._procedures.steps import Field, Form, Gather, Step

_FUELS = "_fuels"
# The likeliest first.
_KINDS: list[FuelKind] = ["wood", "lpg", "charcoal", "kerosene", "alcohol"]


def steps(sheet: TestSheet) -> Iterator[Step]:
    yield common.about_step(
        sheet,
        Field("design", True, "paired"),
        common.count_field(DAYS_A_HOME, USUAL_DAYS, 30)._replace(label=Text("study.days_a_home")),
        common.count_field(_FUELS, 1, len(_KINDS))._replace(label=Text("study.fuel_count")),
    )
    kinds: list[Field | str] = []
    properties: list[Field | str] = []
    for path, usual_kind in zip(_fuel_paths(sheet), _KINDS, strict=False):
        kind = sheet.entered(f"{path}.kind", usual_kind)
        kinds += [Field(f"{path}.kind", True, usual_kind), f"{path}.name"]
        # A fuel with a name of its own, such as dung, may be far from its kind's value.
        offered = None if sheet.entered(f"{path}.name") else OFFERED_KJ_KG.get(kind)
        properties.append(Field(f"{path}.net_heating_value_kj_kg", True, offered))
        properties += [f"{path}.moisture_dry_pct"] if USUAL[kind].is_solid else []
    yield Form("kinds", Text("study.say.kinds"), fields=kinds)
    yield Form("properties", Text("study.say.properties"), fields=properties)
    yield Gather("visiting", Text("study.say.visiting"), button=Text("study.close"))


def _fuel_paths(sheet: TestSheet) -> list[str]:
    return [f"fuels.{index}" for index in range(sheet.entered(_FUELS, 1))]


def measure(sheet: TestSheet) -> Measurements:
    """A fuel that was given no name goes by its kind. The visits date the study."""
    for path, kind in sheet.log.values.items():
        if path.startswith("fuels.") and path.endswith(".kind"):
            yield path.replace(".kind", ".name"), kind
    items = (entry.data["item"] or {} for entry in sheet.log.items.values())
    if dates := [date for item in items if (date := item.get("_date") or item.get("date"))]:
        yield "test.started_on", min(dates)
        yield "test.ended_on", max(dates)


PROCEDURE = Procedure(steps, measure, gather=Homes)
