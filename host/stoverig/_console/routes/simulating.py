"""The controls of `serve --simulate`."""

from typing import TYPE_CHECKING

from stoverig._console.console import Console
from stoverig._console.requests import PageRequest, get, malformed, post

if TYPE_CHECKING:
    from stoverig._simulator.session import Simulation


def _simulation(console: Console) -> "Simulation":
    if console.simulation is None:
        raise malformed()
    return console.simulation


def _steer(console: Console, request: PageRequest) -> None:
    simulation = _simulation(console)
    speeds = {str(speed): speed for speed in simulation.SPEEDS}
    if request.text("speed") not in speeds:
        raise malformed()
    simulation.steer(speeds[request.text("speed")], request.flag("automatic"))


def _take_up(console: Console, request: PageRequest) -> None:
    _simulation(console).take_up(console.store.tests.get(request.text("test")))


def _typed(console: Console, request: PageRequest) -> object:
    return {"values": _simulation(console).typed()}


def _next_day(console: Console, request: PageRequest) -> None:
    _simulation(console).pass_a_day()


def _fault(console: Console, request: PageRequest) -> None:
    if request.text("fault") not in ("sensor", "power"):
        raise malformed()
    _simulation(console).break_down(request.text("fault"))


ROUTES = [
    post("/simulation/steer", _steer),
    post("/simulation/take-up", _take_up),
    get("/simulation/typed", _typed),
    post("/simulation/next-day", _next_day),
    post("/simulation/fault", _fault),
]
