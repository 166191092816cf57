import pytest

from stoverig._store import AttachedSeries, Moment, Span, Store
from stoverig._store.boots import BootDate
from tests.support.link import JOURNAL, block


@pytest.fixture
def field(tmp_path):
    """A store with one constructed test, which has a power cut, a failed probe and a conflict."""
    with Store(tmp_path / "field", clock=lambda: 1_800_000_000.0) as store:
        plateau = {"kind": "plateau", "ms": 25_000, "temp_c": 91.25}
        blocks = [
            *map(block, (1, 2, 3)),
            block(4, water1_c=[-0.25, "open_probe", 92.5], scale_counts=[8_000_000, -5, 0]),
            block(5, 2, boot=2),
            block(6, 12, boot=2),
            block(7, 22, boot=2),
            block(3, water1_c=[1.0]),
            block(8, 35, events=[plateau]),
        ]
        for raw in blocks:
            store.blocks.add("rig1", raw)
        store.boots.save(BootDate("rig1", JOURNAL, 1, 1_800_000_000.25, 1_800_000_000.25, 1))
        store.boots.save(BootDate("rig1", JOURNAL, 2, 1_800_000_100.0, 1_800_000_100.0, 1))
        store.calibrations.add("rig1", "water1_c", {"points": [[0.5, 0.0]]}, who="técnica")
        test = store.tests.create("wbt", "rig1", "Fogón\x1b[2J mejorado", simulated=True)
        store.tests.append(test.id, "note", {"text": "leña;=1+1"}, who="=2+2", why=" @A1", key="k")
        span = Span("rig1", Moment(JOURNAL, 1, 22_000), Moment(JOURNAL, 2, 15_000))
        store.tests.use_span(test.id, span)
        store.tests.attach(test.id, AttachedSeries("co_ppm", [0, 0.1], [1 / 3, None], {"f": "a"}))
        yield store


@pytest.fixture
def test(field):
    return field.tests.all()[0]


@pytest.fixture
def office(tmp_path):
    with Store(tmp_path / "office") as store:
        yield store
