from contextlib import ExitStack

import pytest

from stoverig._simulator import VirtualClock
from stoverig._store import Store
from tests.support.visiting import NOW_S, Laptop


@pytest.fixture
def new_store(tmp_path):
    """Names of different lengths give clocks that differ, as two laptops' do."""
    with ExitStack() as stores:
        yield lambda name: stores.enter_context(
            Store(tmp_path / name, VirtualClock(NOW_S + len(name)))
        )


@pytest.fixture
def new_laptop(new_store):
    return lambda name, **options: Laptop(new_store(name), **options)


@pytest.fixture
def laptop(new_laptop):
    return new_laptop("a")
