from contextlib import ExitStack

import pytest

from stoverig._rigs.boards import rig_settings
from tests.support.rig import START_S, Site


@pytest.fixture
def home(tmp_path):
    """Gives a function that leaves a home kit on a still bench. `chip` is its clock's table."""

    def leave(board="pico-w", chip=None, kit=None, **options):
        settings = rig_settings(board, "home", **(kit or {"stove_probes": 1, "holders": 1}))
        if "clock" in settings:
            settings["clock"]["simulated"] = {"unix_s": START_S} if chip is None else chip
        return sites.enter_context(Site(tmp_path, settings=settings, **options))

    with ExitStack() as sites:
        yield leave
