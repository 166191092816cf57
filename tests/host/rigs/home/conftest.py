import pytest

from stoverig._simulator import VirtualClock
from stoverig._store import Store
from tests.support.home import NOW_S, Journal


@pytest.fixture
def journal(tmp_path):
    with Store(tmp_path / "data", VirtualClock(NOW_S)) as store:
        yield Journal(store)


@pytest.fixture
def left(journal):
    journal.calibrate(1, 0)
    journal.hear(1, 0, NOW_S)
    journal.leave(1, 0)
    return journal
