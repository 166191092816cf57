import gc
import os

import pytest
from hypothesis import HealthCheck, settings

from tests.support import thorough
from tests.support.paths import NO_REFERENCE


def pytest_configure(config):
    if config.getoption("--thorough"):
        os.environ[thorough.VARIABLE] = "1"
    settings.register_profile(
        "seeded",
        derandomize=True,
        database=None,
        deadline=None,
        max_examples=thorough.trials(20, 60),
        suppress_health_check=[HealthCheck.too_slow],
    )
    settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True, optionalhook=True)
def pytest_xdist_auto_num_workers():
    """Tests often wait for a browser or a broker, so a worker more keeps every core busy."""
    return (yield) + 1


def pytest_collection_modifyitems(config, items):
    if not thorough.is_thorough():
        config.hook.pytest_deselected(items=[i for i in items if i.get_closest_marker("thorough")])
        items[:] = [item for item in items if not item.get_closest_marker("thorough")]


@pytest.fixture(autouse=True, scope="session")
def _own_data_folder_and_english(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("STOVERIG_DATA", str(tmp_path_factory.mktemp("data")))
        patch.setenv("STOVERIG_LANG", "en")
        yield


def pytest_collection_finish():
    """Spares the garbage collector the modules and tests, which last until the end."""
    gc.freeze()
    gc.set_threshold(50_000)


def pytest_addoption(parser):
    parser.addoption("--thorough", action="store_true", help=thorough.__doc__)
    parser.addoption(
        "--no-skips",
        action="store_true",
        help="fail a test that skips for any reason but absent reference data",
    )


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    refused = report.skipped and item.config.getoption("--no-skips")
    if refused and NO_REFERENCE not in str(report.longrepr):
        report.outcome = "failed"
        report.longrepr = f"--no-skips: {report.longrepr}"
    return report
