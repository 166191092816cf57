from dataclasses import field

from shared_calc._core.fields import Grams
from shared_calc._core.figures import summarise
from shared_calc._core.record import Record
from shared_calc._core.results import Figures
from shared_calc._core.rules import Rule
from shared_calc._core.schema import Table
from shared_calc._core.text import Text
from shared_calc._methods import Method

WOOD = Rule("1", Text("kettle.label.wood_g_l"), "g/L", high=200)
MEAN = "summary.wood_g_l.mean"


class Boil(Table):
    wood_g: Grams
    water_g: Grams


class KettleRecord(Record):
    replicates: list[Boil] = field(default_factory=list)


def evaluate(record, results):
    if results.has(record, "replicates"):
        boils = [Figures() for _ in record.replicates]
        for out, boil in zip(boils, record.replicates, strict=True):
            out.put("wood_g_l", "g/L", "kettle eq. 1", 1000 * boil.wood_g / boil.water_g)
        results.values.update(replicates=boils, summary=summarise(boils))
        results.verdicts.append(WOOD.check(results.quantity(MEAN).value))


METHOD = Method(
    name="kettle",
    record=KettleRecord,
    evaluate=evaluate,
    indicators={MEAN: "lower"},
)
