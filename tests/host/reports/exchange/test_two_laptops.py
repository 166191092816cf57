"""One test, carried on in the field and at the office."""

import random
from contextlib import ExitStack
from hashlib import sha256
from itertools import count, permutations

import pytest
from PIL import Image

from shared_calc import InputError
from stoverig._procedures import Guide, record_of
from stoverig._procedures.log import Log
from stoverig._procedures.pictures import picture_files
from stoverig._procedures.questions import questions_of
from stoverig._reports import stored_report
from stoverig._reports.exchange import content, export_test, import_test
from stoverig._reports.verifying import verify_test
from stoverig._store import Store
from tests.host.reports.test_stored import ROOM
from tests.support.cli import stoverig_json
from tests.support.guided import WBT_ANSWERS, Operator
from tests.support.guided_bench import COLD, Bench
from tests.support.reports import Page
from tests.support.tampering import chain_afresh, kept_number, kept_store, sql

VOLUME = "room.volume_m3"


@pytest.fixture
def laptops(tmp_path):
    clock = count(1_800_000_000).__next__
    with Store(tmp_path / "field", clock) as field, Store(tmp_path / "office", clock) as office:
        yield field, office


@pytest.fixture
def test_id(laptops):
    field, office = laptops
    test = Guide(field).start("box-model")
    Guide(field).enter(test.id, ROOM)
    carry(field, office, test.id)
    return test.id


def carry(source, target, test_id):
    path = source.path.with_name("carried.zip")
    export_test(source, test_id, path)
    return import_test(target, path).outcome


def conflicts(store, test_id):
    return questions_of(store.tests.get(test_id), Log(store.tests.entries(test_id))).conflicts


def keep(store, test_id, words):
    versions = (each for conflict in conflicts(store, test_id) for each in conflict.versions)
    name = next(each.name for each in versions if words in " ".join(map(str, each.lines)))
    Guide(store).choose(test_id, name, "Se midió con cinta", who="Técnica")


def disagree(laptops, test_id):
    for store, volume in zip(laptops, ("25", "26"), strict=True):
        Guide(store).enter(test_id, {VOLUME: volume}, "Otra medida")


def test_a_report_issued_at_the_office_merges_with_the_fields_later_work(laptops, test_id):
    field, office = laptops
    Guide(field).enter(test_id, {"room.temp_c": "16"}, "Otro termómetro")
    issue = stored_report(office, test_id, "html", "en").issue
    Guide(field).note(test_id, "Llovió")
    assert [carry(field, office, test_id), carry(office, field, test_id)] == ["merged", "extended"]
    assert field.tests.entries(test_id) == office.tests.entries(test_id)
    assert record_of(office, test_id)["room"]["temp_c"] == 16
    assert stored_report(field, test_id, "html", "en").issue.original == issue.number
    for store in laptops:
        assert verify_test(store, test_id, issue.number, issue.seal.fingerprint).findings == []


def test_the_same_report_or_value_on_both_is_no_conflict(laptops, test_id):
    numbers = {stored_report(store, test_id, "html", "en").issue.number for store in laptops}
    for store in laptops:
        Guide(store).enter(test_id, {VOLUME: "25"}, "Otra medida")
    assert carry(*laptops, test_id) == "merged"
    assert verify_test(laptops[1], test_id, *numbers).findings == []


@pytest.mark.parametrize("volume", [25, 26])
def test_a_conflict_keeps_both_and_gives_nothing_until_one_is_chosen(laptops, test_id, volume):
    field, office = laptops
    disagree(laptops, test_id)
    Guide(field).enter(test_id, {"room.temp_c": "16"}, "Otro termómetro")
    carry(field, office, test_id)
    for refused in (record_of, lambda store, test: Guide(store).note(test, "Llovió")):
        with pytest.raises(InputError, match="must choose"):
            refused(office, test_id)
    assert "must choose" in Operator(Guide(office), test_id).advice("warn")
    assert [each.check for each in verify_test(office, test_id).findings] == ["question"]
    keep(office, test_id, f"= {volume}")
    carry(office, field, test_id)
    room = record_of(field, test_id)["room"]
    assert (room["volume_m3"], room["temp_c"]) == (volume, 16)
    logged = [entry.data.get("values", {}).get(VOLUME) for entry in field.tests.entries(test_id)]
    assert list(filter(None, logged)) == [24, 25, 26]
    assert "Se midió con cinta" in Page(stored_report(field, test_id, "html", "en").content).text


def test_opposite_choices_put_the_question_again(laptops, test_id):
    field, office = laptops
    disagree(laptops, test_id)
    carry(field, office, test_id)
    carry(office, field, test_id)
    keep(field, test_id, "= 25")
    keep(office, test_id, "= 26")
    carry(field, office, test_id)
    asked = ("settle", test_id, "--data", office.path.parent)
    (conflict,) = stoverig_json(*asked)["conflicts"]
    name = conflict["versions"][0]["name"]
    assert stoverig_json(*asked, "--keep", name, "--why", "Acordado")["conflicts"] == []
    assert record_of(office, test_id)["room"]["volume_m3"] == 25


def test_steps_taken_on_both_are_one_question(laptops):
    field, office = laptops
    test_id = Guide(field).start("wbt").id
    Operator(Guide(field), test_id).go_to(f"{COLD}.vessels.0.tare_g", WBT_ANSWERS)
    carry(field, office, test_id)
    other = {f"{COLD}.vessels.0.tare_g": "810", f"{COLD}.fuel_g.0": "2100"}
    for store, answers in ((field, WBT_ANSWERS), (office, WBT_ANSWERS | other)):
        Operator(Guide(store), test_id).go_to(COLD, answers)
    carry(field, office, test_id)
    assert len(conflicts(office, test_id)) == 1
    keep(office, test_id, "= 810")
    operator = Operator(Guide(office), test_id)
    assert operator.step.id == COLD
    assert Log(office.tests.entries(test_id)).values[f"{COLD}.fuel_g.0"] == 2100


def test_a_void_conflicts_with_a_correction_under_it(laptops):
    field, office = laptops
    test_id = Guide(field).start("wbt").id
    Operator(Guide(field), test_id).go_to(COLD, WBT_ANSWERS)
    carry(field, office, test_id)
    Guide(field).void(test_id, COLD, "Se derramó")
    Guide(office).enter(test_id, {f"{COLD}.fuel_g.0": "2100"}, "Mal leído")
    carry(field, office, test_id)
    assert len(conflicts(office, test_id)) == 1


def test_two_pictures_of_one_name_travel_until_one_is_chosen(laptops, test_id, tmp_path):
    field, office = laptops
    for store, caption, size in ((field, "Campo", (40, 30)), (office, "Oficina", (30, 40))):
        Image.new("RGB", size).save(tmp_path / "a.png")
        Guide(store).add_picture(test_id, tmp_path / "a.png", caption)
    carry(field, office, test_id)
    carry(office, field, test_id)
    keep(field, test_id, "Campo")
    carry(field, office, test_id)
    (picture,) = record_of(office, test_id)["pictures"]
    image = picture_files(office.tests.entries(test_id))[picture["file"]]
    assert (picture["caption"], picture["sha256"]) == ("Campo", sha256(image).hexdigest())


def test_any_order_of_imports_among_three_laptops_gives_one_log(laptops, test_id, tmp_path):
    rng = random.Random(1)
    with Store(tmp_path / "third", laptops[0].clock) as third:
        stores = [*laptops, third]
        carry(laptops[0], third, test_id)
        for round_ in range(12):
            Guide(rng.choice(stores)).note(test_id, f"Nota {round_}")
            carry(*rng.sample(stores, 2), test_id)
        for source, target in permutations(stores, 2):
            carry(source, target, test_id)
        first, *others = (store.tests.entries(test_id) for store in stores)
    assert len(first) == 14
    assert others == [first, first]


def test_a_rewritten_past_is_not_merged(laptops, test_id):
    field, office = laptops
    Guide(field).note(test_id, "Llovió")
    carry(field, office, test_id)
    before = office.tests.entries(test_id)
    sql(field.path.parent, "UPDATE entries SET data = replace(data, '24', '42') WHERE number = 2")
    chain_afresh(field.path.parent, test_id)
    with pytest.raises(InputError, match="from entry 2 on: one of the two was rewritten"):
        carry(field, office, test_id)
    assert office.tests.entries(test_id) == before


def test_two_copies_of_a_version_1_test_merge(tmp_path):
    test_id, _ = (kept_store(tmp_path / name, 1) for name in ("field", "office"))
    with Store(tmp_path / "field") as field, Store(tmp_path / "office") as office:
        Guide(field).note(test_id, "Del campo")
        Guide(office).note(test_id, "De la oficina")
        assert carry(field, office, test_id) == "merged"
        assert verify_test(office, test_id, kept_number(1)).findings == []


def test_an_export_holds_the_running_phase_and_a_later_one_adds_to_it(tmp_path):
    def seconds_held(store):
        return len(Guide(store).curves(operator.id, COLD).curves[0].times_s)

    with ExitStack() as parts, Store(tmp_path / "office") as office:
        bench = Bench(parts, tmp_path / "field")
        operator, field = bench.begin(), bench.station.store
        operator.press("start")
        for outcome, at_least_s in (("added", 80), ("extended", 170)):
            bench.run(operator, 90)
            assert carry(field, office, operator.id) == outcome
            assert seconds_held(office) == seconds_held(field) >= at_least_s
        assert verify_test(office, operator.id).findings == []
        operator.press("end")
        bench.run(operator, 30)
        carry(field, office, operator.id)
        assert office.checksum(operator.id) == field.checksum(operator.id)
        assert record_of(office, operator.id) == bench.record(operator)
        assert verify_test(office, operator.id).findings == []


def test_a_version_1_export_without_its_running_phase_still_imports(tmp_path, monkeypatch):
    monkeypatch.setattr(content, "blocks_of", lambda store, test, _: store.raw_blocks(test.id))
    with ExitStack() as parts, Store(tmp_path / "office") as office:
        bench = Bench(parts, tmp_path / "field")
        operator = bench.begin()
        operator.press("start")
        bench.run(operator, 30)
        assert carry(bench.station.store, office, operator.id) == "added"
        assert verify_test(office, operator.id).findings == []
