"""The Controlled Cooking Test: cooks take turns to make one recipe, as they would at home."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from shared_calc import Text
from shared_calc.cct import rules
from shared_calc.cct.record import Meal
from shared_calc.onboard.boiling import boiling_point_c
from stoverig._base.paths import Measurements, entry_kind
from stoverig._base.readings import water
from stoverig._base.readings.phase import minutes
from stoverig._methods._shared import common, fuels, hood_attached, pots, water_hints, weighing
from stoverig._methods._shared.bringing import briefing_step
from stoverig._methods._shared.screens import listed
from stoverig._methods.cct import recipe, unlikely
from stoverig._methods.cct.temperatures import first_and_highest_c
from stoverig._procedures.runs import PhaseRun
from stoverig._procedures.sheet import Procedure, TestSheet
from stoverig._procedures.steps import Advice, Field, Form, Hint, Phase, Readout, Step, Weigh

_COOKS, _MEALS = (int(rule.low or 1) for rule in (rules.COOKS, rules.MEALS_A_COOK))
_MOST_VESSELS = 5
# Noted as they happen, and summed.
_WHILE_COOKING = ("fuel_added_g", "water_added_g", "removed_g")
# A probe that never read so much was not in the food.
_COOKED_C = 50.0


def steps(sheet: TestSheet) -> Iterator[Step]:
    return fuels.for_its_fuel(sheet, _wood_steps(sheet))


def _wood_steps(sheet: TestSheet) -> Iterator[Step]:
    yield common.about_step(
        sheet,
        "dish",
        common.count_field("_cooks", _COOKS, 10),
        common.count_field("_meals", _MEALS, 10),
        common.count_field("_vessels", 1, _MOST_VESSELS),
        recipe.count_field(),
    )
    yield from fuels.setup_steps(sheet)
    cooks, each = sheet.entered("_cooks", _COOKS), sheet.entered("_meals", _MEALS)
    vessels = sheet.entered("_vessels", 1)
    food = Text("cct_steps.bring", meals=cooks * each, vessels=vessels)
    yield briefing_step(sheet, food, "fuel", "char", runs=[(rules.MEALS, each)])
    yield Step("agree", Text("cct_steps.say.agree"))
    yield from recipe.setup_steps(sheet, vessels)
    for index in range(cooks * each):
        meal = f"replicates.{index}"
        yield _cook_step(sheet, index, cooks)
        yield from _before_steps(sheet, meal, vessels)
        yield from listed("lighting", [_cooking(meal, vessels)])
        yield from listed("after", _after_steps(sheet, meal, vessels))
        yield common.review_step(meal, Text("cct_steps.say.review"))


def _cook_step(sheet: TestSheet, index: int, cooks: int) -> Form:
    """Taking turns spreads the weather and the wood evenly over the cooks."""
    in_turn = sheet.entered(f"replicates.{index - cooks}.cook", str(index % cooks + 1))
    field = Field(f"replicates.{index}.cook", True, in_turn)
    advise = partial(_meals_so_far, before=index)
    return Form(field.path, Text("cct_steps.say.cook"), fields=[field], advise=advise)


def _meals_so_far(sheet: TestSheet, before: int) -> Iterator[Hint]:
    codes = Counter(sheet.entered(f"replicates.{index}.cook") for index in range(before))
    if counts := [Text("cct_steps.by", count=n, cook=code) for code, n in codes.items() if code]:
        yield Advice("info", Text("cct_steps.so_far", counts=counts))


def _before_steps(sheet: TestSheet, meal: str, vessels: int) -> Iterator[Step]:
    yield from listed("scale", common.tare_steps(sheet, meal))
    yield from listed("scale", weighing.empty_steps(sheet, meal, meal, vessels))
    yield from recipe.weighing_steps(sheet, meal)
    fuel = weighing.fuel_step(f"{meal}.fuel_g.0", Text("cct_steps.say.fuel_before"))
    unread = {"air_c": f"{meal}.ambient_c", "pressure_pa": f"{meal}.pressure_pa"}
    fields = [path for channel, path in unread.items() if not sheet.has(channel)]
    say = "place" if sheet.has(water.probes(1)[0]) else "place_without_probe"
    place = Form(f"{meal}.place", Text(f"cct_steps.say.{say}"), fields=fields)
    yield from listed("lighting", [fuel, place])


def _cooking(meal: str, vessels: int) -> Phase:
    return Phase(
        meal,
        Text("procedures.say.light"),
        during=Text("cct_steps.say.cooking"),
        channels=water.probes(vessels),
        shown=water_hints.AIR_CHANNELS,
        readings=[_added_now(meal, key) for key in _WHILE_COOKING],
        advise=partial(_while_cooking, meal=meal),
    )


def _added_now(meal: str, key: str) -> Field:
    """A working value, so that the field does not open with the total so far."""
    grams = entry_kind(Meal, key)
    return Field(f"{meal}._{key}", kind=grams, label=Text(f"cct.label.{key}"))


def _total_g(run: PhaseRun, key: str) -> float | None:
    return sum(each.values.get(f"{run.path}._{key}") or 0 for each in run.readings) or None


def _while_cooking(sheet: TestSheet, meal: str) -> Iterator[Hint]:
    if not (run := sheet.run(meal)):
        return
    for number, channel in enumerate(water.probes_of(run), 1):
        if (food_c := sheet.live_value(channel)) is not None:
            yield Readout(Text("cct_steps.food_c", n=number), food_c, "°C")
    if (scale_g := sheet.live_value("scale_g")) is not None:
        yield Readout(Text("cct_steps.on_the_scale"), scale_g, "g", 0)
    for key in _WHILE_COOKING:
        if total_g := _total_g(run, key):
            yield Readout(Text(f"cct.label.{key}"), total_g, "g", 0)


def _after_steps(sheet: TestSheet, meal: str, vessels: int) -> Iterator[Step]:
    """What was added comes first, or the weights after it could not be believed."""
    keys = _WHILE_COOKING if recipe.indexes(sheet) else _WHILE_COOKING[:1]
    totals = [f"{meal}.{key}" for key in keys]
    yield Form(f"{meal}.added", Text("cct_steps.say.added"), fields=totals)
    count = len(recipe.indexes(sheet))
    for index in range(vessels):
        say = Text("cct_steps.say.cooked", n=index + 1)
        doubts = partial(unlikely.cooked, meal=meal, index=index, vessels=vessels, count=count)
        yield Weigh(f"{meal}.vessels.{index}.cooked_g", say, doubts=doubts)
    fuel, char = weighing.after_steps(sheet, meal, 0, ("char_g", Text("procedures.say.char")))
    yield replace(fuel, doubts=partial(unlikely.fuel_after, meal=meal))
    yield replace(char, doubts=partial(unlikely.char, meal=meal))
    needed = [f"{meal}.{key}" for key in ("duration_min", "ambient_c", "pressure_pa")]
    if recipe.indexes(sheet):
        needed += [f"{meal}.vessels.{i}.temp_c.{end}" for i in range(vessels) for end in (0, 1)]
    for step in common.lacking_steps(sheet, meal, needed):
        yield replace(step, say=Text("cct_steps.say.lacking"))
    yield from common.zero_check_steps(sheet, meal)


def measure(sheet: TestSheet) -> Measurements:
    yield from fuels.measure(sheet)
    yield from hood_attached.measure(sheet, [run.path for run in sheet.runs()])
    for run in sheet.runs():
        pressure_pa = pots.pressure_pa(sheet, run)
        yield f"{run.path}.duration_min", minutes(run.duration_s)
        yield f"{run.path}.ambient_c", common.at_ends(run, "air_c", 2)[0]
        yield f"{run.path}.pressure_pa", pressure_pa
        yield from ((f"{run.path}.{key}", _total_g(run, key)) for key in _WHILE_COOKING)
        yield from _temperatures(run, pressure_pa)


def _temperatures(run: PhaseRun, pressure_pa: float | None) -> Measurements:
    """A probe that lay beside the pot, or touched hot metal, leaves them to be typed."""
    boiling_c = boiling_point_c(pressure_pa) if pressure_pa else 100.0
    for index, channel in enumerate(water.probes_of(run)):
        first_c, highest_c = first_and_highest_c(run, channel)
        if highest_c is not None and highest_c >= _COOKED_C:
            is_food = rules.ABOVE_BOILING.allows(highest_c - boiling_c)
            yield f"{run.path}.vessels.{index}.temp_c", [first_c, highest_c if is_food else None]


PROCEDURE = Procedure(steps, measure, logged=hood_attached.curves)
