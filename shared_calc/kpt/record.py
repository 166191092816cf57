"""The record of a Kitchen Performance Test."""

import datetime
from dataclasses import field, replace
from typing import Annotated, Literal

from shared_calc._cooking import fuels
from shared_calc._core.fields import typed_in
from shared_calc._core.instruments import MOISTURE_METER, Instrument
from shared_calc._core.record import Record
from shared_calc._core.schema import Number, Table
from shared_calc._core.text import Text, label

Stage = Literal["baseline", "project"]
Design = Literal["paired", "independent"]
STAGES: tuple[Stage, Stage] = ("baseline", "project")

# Assumed for a hanging scale.
FUEL_SCALE = Instrument(key="fuel_scale", unit="kg", suffix="kg", gain_pct=0.5)

_KG = Number("kg", 0, 1000, FUEL_SCALE, (typed_in("g", 0.001),), never_grouped=True, is_bulk=True)
_MOISTURE = Number("%", 0, 70, MOISTURE_METER, is_bulk=True)
Kg = Annotated[float, _KG]
# A guest at one meal of three may count as a third.
People = Annotated[float, Number("", 0, 100)]
Hours = Annotated[float, Number("h", 1, 744, slips=(typed_in("min", 1 / 60),))]
DayNumber = Annotated[int, Number("", 0, 1000)]

PEOPLE = ("children", "women", "men", "older_men")


def fuel_label(name: str) -> Text | str:
    """A fuel that goes by its kind is called so in the reader's language."""
    return label("kpt", name) if name in fuels.USUAL else name


def fuel_key(name: str) -> str:
    """Equal for the ways in which one fuel's name may be typed."""
    return name.strip().casefold()


class Fuel(fuels.Properties):
    """A fuel that some home uses. Its moisture serves for the days that give none."""

    def validate(self) -> None:
        super().validate()
        if not (self.name or "").strip():
            raise self.error("name", Text("record.required"))


class DayFuel(Table):
    """One fuel on one day. `used_kg` is a logger's figure, in place of the stocks.

    The logger could not tell whether it was up to `maybe_more_kg` more, or `maybe_less_kg` less.
    """

    name: str
    stock_kg: tuple[Kg, Kg] | None = None
    added_kg: Kg | None = None
    removed_kg: Kg | None = None
    used_kg: Kg | None = None
    maybe_more_kg: Kg | None = None
    maybe_less_kg: Kg | None = None
    moisture_wet_pct: Annotated[float, _MOISTURE] | None = None
    moisture_dry_pct: Annotated[float, replace(_MOISTURE, high=230)] | None = None

    def validate(self) -> None:
        fuels.check_moisture(self, self.moisture_wet_pct, self.moisture_dry_pct)


class StoveDay(Table):
    """How much one stove was used on one day. `old` marks the one that was to be replaced."""

    name: str
    old: bool | None = None
    events: Annotated[int, Number("", 0, 1000)] | None = None
    minutes: Annotated[float, Number("min", 0, 44_640)] | None = None


class Day(Table):
    """From one weighing of a home's stocks to the next. With no `length_h` that is 24 hours.

    Where any people are counted, a kind that is left out had none.
    """

    home: str
    stage: Stage
    day: DayNumber | None = None
    date: datetime.date | None = None
    length_h: Hours | None = None
    children: People | None = None
    women: People | None = None
    men: People | None = None
    older_men: People | None = None
    fuels: list[DayFuel] = field(default_factory=list)
    stoves: list[StoveDay] = field(default_factory=list)

    def validate(self) -> None:
        if not self.home.strip():
            raise self.error("home", Text("record.required"))
        if self.day is None and self.date is None:
            raise self.error("day", Text("kpt.error.no_day"))
        _refuse_repeats(self.fuels)
        _refuse_repeats(self.stoves)


class Exclusion(Table):
    """A home that does not count, or one of its stages or days."""

    home: str
    stage: Stage | None = None
    day: DayNumber | None = None
    date: datetime.date | None = None
    reason: str

    def validate(self) -> None:
        if not self.reason.strip():
            raise self.error("reason", Text("record.required"))


class KptRecord(Record):
    """`visits` names tables of visits, which `stoverig.read_record` turns into `days`."""

    design: Design | None = None
    visits: list[str] = field(default_factory=list)
    fuels: list[Fuel] = field(default_factory=list)
    days: list[Day] = field(default_factory=list)
    excluded: list[Exclusion] = field(default_factory=list)

    def validate(self) -> None:
        if self.visits:
            raise self.error("visits", Text("kpt.error.visits_unread"))
        _refuse_repeats(self.fuels)


def _refuse_repeats(tables: list[Fuel] | list[DayFuel] | list[StoveDay]) -> None:
    seen = set()
    for table in tables:
        if (key := fuel_key(table.name or "")) in seen:
            raise table.error("name", Text("kpt.error.name_twice", name=table.name))
        seen.add(key)
