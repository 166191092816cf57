"""What to buy for a rig."""

from collections import Counter
from typing import NamedTuple

from shared_calc._core.text import Text
from stoverig._rigs.boards.board import Board, Settings
from stoverig._rigs.boards.chips import CHIPS, CLOCK
from stoverig._rigs.boards.modules import modules


class Part(NamedTuple):
    """Its price is an estimate."""

    name: Text | str
    price_usd: float


_THERMOCOUPLE = Part(Text("boards.part.thermocouple"), 7.0)
_GOES_WITH = {
    "max31855": _THERMOCOUPLE,
    "max31856": _THERMOCOUPLE,
    "sdp810": Part(Text("boards.part.hose"), 5.0),
}
_SCALES = {
    "scale_counts": ("cell", 25.0),
    "platform_counts": ("platform", 120.0),
    "holder1_counts": ("holder", 20.0),
    "holder2_counts": ("holder", 20.0),
}
_BOX = Part(Text("boards.part.box"), 15.0)
_FOR_A_TEST = (Part(Text("boards.part.panel"), 3.0), _BOX, Part(Text("boards.part.power"), 20.0))
_FOR_A_HOME = (
    Part(Text("boards.part.quiet_panel"), 2.0),
    _BOX,
    Part(Text("boards.part.month_of_power"), 60.0),
)


def parts(settings: Settings, board: Board) -> Counter[Part]:
    needed = Counter([Part(board.title, board.price_usd)])
    for sensor in settings["sensors"]:
        chip = CHIPS[sensor["driver"]]
        needed[Part(Text("boards.part.module", chip=chip.title), chip.price_usd)] += 1
        if sensor["driver"] in _GOES_WITH:
            needed[_GOES_WITH[sensor["driver"]]] += 1
        for channel in _SCALES.keys() & sensor["channels"].values():
            kind, price_usd = _SCALES[channel]
            name = Text(f"boards.part.{kind}", kg=sensor["capacity_g"] / 1000)
            needed[Part(name, price_usd)] += 1
    for module in modules(settings, board):
        if module.title == "74HC138":
            needed[Part(Text("boards.part.decoder"), 0.5)] += 1
        elif module.title == CHIPS["ze07"].title and module.links[-1].terminal == "OUT":
            # Read through an ADS1115, it is not among the sensors.
            name = Text("boards.part.module", chip=module.title)
            needed[Part(name, CHIPS["ze07"].price_usd)] += 1
        for link in module.links:
            if resistor := link.series or link.pull.partition(" →")[0]:
                needed[Part(Text("boards.part.resistor", value=resistor), 0.1)] += 1
    if "clock" in settings:
        needed[Part(Text("boards.part.clock_module", chip=CLOCK.title), CLOCK.price_usd)] += 1
    needed.update(_FOR_A_HOME if settings["kit"] == "home" else _FOR_A_TEST)
    return needed
