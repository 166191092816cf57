"""The method `kettle`, whose files stand outside the source."""

from pathlib import Path

import shared_calc
from shared_calc import _catalogue
from stoverig import _methods

HERE = Path(__file__).parent


def add_kettle(monkeypatch):
    """As if its package stood in `shared_calc/`, and its texts in the catalogue."""
    for package, folder in ((shared_calc, "shared_calc"), (_catalogue, "catalogue")):
        monkeypatch.setattr(package, "__path__", [*package.__path__, str(HERE / folder)])


def kettle_record(*wood_g):
    return {"method": "kettle", "replicates": [{"wood_g": g, "water_g": 2000} for g in wood_g]}


def add_kettle_to_the_host(monkeypatch):
    """As if its second package stood in the host's `_methods/`."""
    monkeypatch.setattr(_methods, "__path__", [*_methods.__path__, str(HERE / "methods")])
