from shared_calc import Text
from stoverig._procedures.sheet import Procedure
from stoverig._procedures.steps import Form


def steps(sheet):
    fields = ["replicates.0.wood_g", "replicates.0.water_g"]
    yield Form("boil", Text("kettle.title"), fields=fields)


PROCEDURE = Procedure(steps, measure=lambda sheet: iter(()))
