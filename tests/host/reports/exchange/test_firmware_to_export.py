import pytest

from stoverig._reports.exchange import export_test, import_test
from stoverig._rigs.station import Station
from stoverig._simulator import SimulatedRig, VirtualClock


def test_a_phase_with_a_power_cut_goes_from_the_firmware_to_another_laptop(tmp_path, office):
    clock = VirtualClock()
    with (
        Station(tmp_path / "field", clock=clock) as station,
        SimulatedRig(station, clock, world="still", params={"water1_c": 60.0}, seed=1) as rig,
    ):
        store = station.store
        rig.wait_until_online()
        rig.command("start_phase", label="cold", mode="record")
        started_s = rig.now_s
        rig.run(45)
        rig.cut_power(120)
        rig.run(160)
        rig.command("end_phase")
        lasted_s = rig.now_s - started_s
        rig.run(2)
        (phase,) = store.blocks.phases(rig.name)
        test = store.tests.create("wbt", rig.name, simulated=True)
        store.tests.use_span(test.id, phase.span)
        export_test(store, test.id, tmp_path / "test.zip")
        rig.run(30)
        original, checksum = store.recording(phase.span), store.checksum(test.id)
    import_test(office, tmp_path / "test.zip")
    copy = office.recording(phase.span)
    (outage,) = [gap for gap in copy.gaps if gap.cause != "sensor"]
    assert (outage.cause, copy.complete) == ("power", True)
    assert 120 <= outage.duration_s <= 133
    assert copy.duration_s == pytest.approx(lasted_s, abs=1.5)
    assert (copy.times_s, copy.values, copy.gaps) == (
        original.times_s,
        original.values,
        original.gaps,
    )
    assert office.checksum(test.id) == checksum
