"""The order and room of its blank records."""

from shared_calc.plancha.record import Griddle
from stoverig._records.form import BlankForm

FORM = BlankForm(
    set_up=("test", "fuel", "griddles"),
    room={"replicates": 4, "griddles": 4, "certificates": 12, "water_c": 12},
    series={Griddle: (100, ())},
)
